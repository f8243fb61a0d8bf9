// SPDX-License-Identifier: GPL-2.0
/*
 * Is each saved display attached?
 *
 * Copyright (C) 2026 The lcm project
 */

#include <unistd.h>

#include "ctl/doctor/doctor.h"
#include "setup/attach.h"

static bool may_see_chips(void)
{
	AUTO_GLOB glob_t chips = files_matching("/dev/gpiochip*");

	return !chips.gl_pathc || !access(chips.gl_pathv[0], R_OK);
}

static void examine_place(const char *path, const struct setup *setup, bool has_displays)
{
	AUTO_FREE char *display = NULL, *problem = NULL;
	struct place place;

	if (setup->bus == ON_GPIO && !may_see_chips()) {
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
	finding("%s is not attached%s%s.", path, problem ? ": " : "", problem ?: "");
	cure("%ssudo lcmctl attach --saved", problem ? "mend that, then: " : "");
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
	return count;
}
