// SPDX-License-Identifier: GPL-2.0
/*
 * Is each saved display attached?
 *
 * Copyright (C) 2026 The lcm project
 */

#include <stddef.h>

#include "ctl/doctor/doctor.h"
#include "setup/attach.h"

static void examine_place(const char *path, const struct setup *setup, bool has_displays)
{
	AUTO_FREE char *display = NULL, *problem = NULL;
	struct place place;

	if (setup->bus == ON_GPIO && !chips_are_visible()) {
		if (has_displays)
			return;
		finding("%s is not attached, and only root can see why.", path);
		cure("sudo lcmctl doctor");
		return;
	}

	problem = place_find(setup, &place);
	if (problem) {
		finding("%s: %s.", path, problem);
		cure("plug the adapter in, or correct or remove that file.");
		return;
	}
	display = configfs_display_of(place.item);
	if (display)
		return;

	problem = place_check(setup, &place);
	if (!problem && setup->bus == ON_I2C && address_is_silent(place.bus, setup->address))
		problem = place_silence(setup, &place);
	finding("%s is not attached%s%s.", path, problem ? ": " : "", problem ?: "");
	cure("%ssudo lcmctl attach --saved", problem ? "mend that, then: " : "");
}

static void report_doubt(const char *doubt, const char *advice)
{
	finding("%s.", doubt);
	cure("%s", advice);
}

unsigned int examine_saved(bool has_displays)
{
	AUTO_GLOB glob_t paths = saved_files();
	unsigned int count = 0;
	struct setup setup;
	size_t i;

	for (i = 0; i < paths.gl_pathc; i++) {
		AUTO_FREE char *problem = saved_read(paths.gl_pathv[i], &setup);

		if (problem) {
			finding("%s", problem);
			cure("correct that, then: sudo lcmctl attach --saved");
		} else if (setup_is_empty(&setup)) {
			continue;
		} else {
			examine_place(paths.gl_pathv[i], &setup, has_displays);
		}
		count++;
	}
	saved_doubts(report_doubt);
	return count;
}
