// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl doctor: why is there no text? It changes no setting.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "ctl/commands.h"
#include "ctl/doctor/doctor.h"

/* Root's "echo > /dev/lcm0" makes such a file while there is no display. */
static void examine_nodes(void)
{
	AUTO_GLOB glob_t nodes = files_matching("/dev/lcm[0-9]*");
	struct stat status;
	size_t i;

	for (i = 0; i < nodes.gl_pathc; i++) {
		if (stat(nodes.gl_pathv[i], &status) || !S_ISREG(status.st_mode))
			continue;
		finding("%s is a plain file, made by writing to it while there was no display.",
			nodes.gl_pathv[i]);
		cure("sudo rm %s; then attach the display again, or reboot.", nodes.gl_pathv[i]);
	}
}

static void report_no_display(void)
{
	struct scan scan = { };

	AUTO_FREE char *problem = scan_usual_buses(&scan), *found = scan_unattached(&scan, -1);

	finding("no display is set up: none is attached or saved%s.",
		boot_directory() ? ",\nand config.txt has no dtoverlay=lcm or lcm-i2c" : "");
	cure("sudo lcmctl setup%s%s", found ? "\nSomething answers at " : "", found ?: "");
}

static void examine_displays(const glob_t *displays)
{
	AUTO_FREE char *node = file_target("%s", device_path);
	const char *named = basename(node ?: device_path);
	size_t i;

	if (!device_was_named) {
		for (i = 0; i < displays->gl_pathc; i++)
			examine_display(basename(displays->gl_pathv[i]));
	} else if (file_exists(CLASS_DIRECTORY "/%s", named)) {
		examine_display(named);
	} else if (displays->gl_pathc) {
		finding("there is no %s, though there are other displays.", named);
		cure("'lcmctl list' shows their names.");
	}
}

static void report_all_well(void)
{
	command_list(0, NULL);
	puts("\nThe software is in order. It cannot see the LCD, so if there is no text:\n"
	     "  - Turn the contrast from end to end; on a backpack it is the small screw.\n"
	     "    An ST7032 has 'lcmctl contrast' instead.\n"
	     "  - A row of boxes means power but no data: check the wiring against the\n"
	     "    line above, and that R/W is on ground if it has no pin. With a backpack,\n"
	     "    'sudo lcmctl setup' finds the pinout.\n"
	     "  - 'lcmctl test' shows a pattern, and says what wrong characters mean.");
}

void command_doctor(int argc, char **argv)
{
	AUTO_GLOB glob_t displays = displays_present();
	unsigned int wanted = displays.gl_pathc;

	print_notes();
	if (examine_module(displays.gl_pathc))
		wanted += examine_probes(displays.gl_pathc);
	wanted += examine_saved(displays.gl_pathc);
	wanted += examine_overlays(wanted, displays.gl_pathc);
	examine_nodes();
	examine_displays(&displays);
	if (!wanted || (!displays.gl_pathc && !findings))
		report_no_display();

	if (findings) {
		finish_output();
		exit(EXIT_FAILURE);
	}
	report_all_well();
}
