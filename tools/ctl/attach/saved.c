// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl attach --saved.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "ctl/attach/attach.h"

/* Returns false if it has reported a failure. */
static bool attach_file(const char *path, const char *only_on)
{
	AUTO_FREE char *display = NULL;
	struct setup setup;
	struct place place;
	char *problem = saved_read(path, &setup);

	if (problem) {
		report_problem(NULL, problem);
		return false;
	}
	if (setup_is_empty(&setup))
		return true;

	problem = place_find(&setup, &place);
	if (only_on && (problem || strcmp(place.device, only_on))) {
		free(problem);
		return true;
	}
	if (!problem) {
		configfs_load();
		display = configfs_display_of(place.item);
		if (!display)
			problem = configfs_add(&setup, &place);
	}
	if (problem)
		report_problem(path, problem);
	return !problem;
}

static void report_doubt(const char *doubt, const char *advice)
{
	warnx("%s; %s", doubt, advice);
}

/* One bad file does not keep the other displays dark. */
void attach_saved(const char *only_on)
{
	AUTO_GLOB glob_t paths = saved_files();
	bool all_well = true;
	size_t i;

	configfs_require_root("attach");
	configfs_lock();
	for (i = 0; i < paths.gl_pathc; i++)
		all_well &= attach_file(paths.gl_pathv[i], only_on);
	if (!only_on)
		saved_doubts(report_doubt);
	if (!all_well)
		exit(EXIT_FAILURE);
}
