// SPDX-License-Identifier: GPL-2.0
/*
 * Finds what in the saved files is no error, but does not have the effect that was meant.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <string.h>

#include "setup/attach.h"

/* The endings that an editor adds, or that people expect. A backup's are left out. */
#define WRONG_ENDINGS	"{txt,TXT,CONF,Conf,cfg,cnf,config,ini}"

static bool describes_a_display(const char *path, struct setup *setup)
{
	AUTO_FREE char *problem = saved_read(path, setup);

	return !problem && !setup_is_empty(setup);
}

static void doubt_names(doubt_reporter *report)
{
	AUTO_GLOB glob_t paths = files_matching(SAVED_DIRECTORY "/*." WRONG_ENDINGS);
	struct setup setup;
	size_t i;

	for (i = 0; i < paths.gl_pathc; i++) {
		AUTO_FREE char *doubt = format_text("%s is not read: only *.conf is",
						    paths.gl_pathv[i]);

		if (describes_a_display(paths.gl_pathv[i], &setup))
			report(doubt, "rename it, or remove it");
	}
}

static void doubt_repeats(const char *path, const struct setup *setup, doubt_reporter *report)
{
	static const enum parameter_id places[] = { I2C, I2C_PATH, ADDR, CHIP, PIN_EN };
	size_t i;

	for (i = 0; i < COUNT_OF(places); i++) {
		const struct setting *setting = &setup->settings[places[i]];

		AUTO_FREE char *doubt = NULL;

		if (!setting->earlier_line)
			continue;
		doubt = format_text("%s has %s on lines %u and %u, and only the last counts", path,
				    parameters[places[i]].name, setting->earlier_line,
				    setting->line);
		report(doubt, "give each display a file of its own");
		return;
	}
}

static void doubt_effect(const char *path, const struct setup *setup, doubt_reporter *report)
{
	struct place place;

	AUTO_FREE char *problem = place_find(setup, &place);
	AUTO_FREE char *first = problem ? NULL : saved_file_of(place.item);
	AUTO_FREE char *display = configfs_display_of(place.item);
	AUTO_FREE char *doubt = NULL, *advice = NULL;

	if (first && strcmp(first, path)) {
		doubt = format_text("%s is not used, since %s describes the same display", path,
				    first);
		report(doubt, "remove one of them");
	} else if (first && display && !attributes_match(setup, &place)) {
		doubt = format_text("%s differs from %s as it is attached", path, display);
		advice = format_text("to apply it: sudo lcmctl -d %s detach && %s", display,
				     "sudo lcmctl attach --saved");
		report(doubt, advice);
	}
}

void saved_doubts(doubt_reporter *report)
{
	AUTO_GLOB glob_t paths = saved_files();
	struct setup setup;
	size_t i;

	for (i = 0; i < paths.gl_pathc; i++) {
		if (!describes_a_display(paths.gl_pathv[i], &setup))
			continue;
		doubt_repeats(paths.gl_pathv[i], &setup, report);
		doubt_effect(paths.gl_pathv[i], &setup, report);
	}
	doubt_names(report);
}
