// SPDX-License-Identifier: GPL-2.0
/*
 * What is worth knowing about displays that work.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <string.h>

#include "ctl/doctor/doctor.h"
#include "display/display.h"
#include "setup/parameters.h"

#define PLATE_KEYS	"/sys/bus/platform/devices/lcm-plate-keys"

static bool wiring_has(const char *path, const char *words)
{
	AUTO_FREE char *wiring = file_text("%s/wiring", path);

	return wiring && strstr(wiring, words);
}

static void note_plate_buttons(void)
{
	struct gpiochip_info chip;

	AUTO_FREE char *problem = NULL;
	const char *name = "gpiochipN";

	if (!file_exists(PLATE_KEYS) || file_exists(PLATE_KEYS "/driver"))
		return;
	problem = chip_find("mcp23017", 0, &chip);
	if (!problem)
		name = chip.name;
	note("the plate's buttons are no input device: that needs gpio-keys-polled,\n"
	     "which a Raspberry Pi's kernels lack. They are lines 0 to 4 of the mcp23017:\n"
	     "gpioget --active-low --chip %s 0 1 2 3 4\n"
	     "With libgpiod 1, leave out the word --chip.", name);
}

static void note_healing(const char *path)
{
	AUTO_FREE char *healing = file_text("%s/healing", path);
	AUTO_FREE char *interval = file_text("%s/refresh_interval_ms", path);
	AUTO_FREE char *mended = file_text("%s/mended", path);
	AUTO_FREE char *how = NULL;

	/* A virtual display has nothing to heal. */
	if (!healing || !interval || !mended || wiring_has(path, "virtual"))
		return;
	if (!strcmp(healing, "off"))
		how = format_text("is not checked, so garbage stays: refresh_ms is 0");
	else if (!strcmp(healing, "reads"))
		how = format_text("is checked by reading, and restored every %s ms", interval);
	else
		how = format_text("is not read, but restored blindly every %s ms", interval);

	if (!strcmp(mended, "0"))
		note("%s %s.\nThe driver has seen no fault.", basename(path), how);
	else
		note("%s %s.\nFaults seen and mended: %s. If that keeps rising,\n"
		     "look for a loose or long wire, a weak supply, or a relay or motor nearby.",
		     basename(path), how, mended);
}

/* A controller on I2C acknowledges a backpack's bytes too, so all seems well. */
static void note_shared_address(const char *path)
{
	AUTO_FREE char *words = format_text("addr=0x%02x backpack=", SHARED_ADDRESS);
	AUTO_FREE char *healing = file_text("%s/healing", path);

	if (wiring_has(path, words) && !(healing && !strcmp(healing, "reads")))
		note("%s is driven as a backpack, but a display with none has that address too.\n"
		     "If it is blank, switch it off and on, and run 'sudo lcmctl setup'.",
		     basename(path));
}

void print_notes(void)
{
	AUTO_GLOB glob_t displays = displays_present();
	size_t i;

	for (i = 0; i < displays.gl_pathc; i++) {
		note_healing(displays.gl_pathv[i]);
		note_shared_address(displays.gl_pathv[i]);
	}
	note_plate_buttons();
}
