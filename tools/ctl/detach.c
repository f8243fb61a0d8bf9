// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl detach.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "ctl/commands.h"
#include "setup/attach.h"

/* Whether the file's display is absent, and would be called @display. */
static bool would_become(const char *path, const char *display)
{
	struct setup setup;

	AUTO_FREE char *problem = saved_read(path, &setup);
	AUTO_FREE char *name = format_text("lcm%u", setup.number);
	AUTO_FREE char *present = NULL;
	struct place place;

	if (problem || setup_is_empty(&setup) || strcmp(name, display))
		return false;
	problem = place_find(&setup, &place);
	if (!problem)
		present = configfs_display_of(place.item);
	return !present;
}

/* For a display that was detached before, or is unplugged. */
static void forget_absent(const char *display)
{
	AUTO_GLOB glob_t paths = saved_files();
	AUTO_FREE char *candidates = NULL;
	unsigned int count = 0;
	size_t i;

	for (i = 0; i < paths.gl_pathc; i++) {
		if (!would_become(paths.gl_pathv[i], display))
			continue;
		append_word(&candidates, " or ", paths.gl_pathv[i]);
		count++;
	}
	if (!count)
		errx(EXIT_FAILURE, "there is no %s, nor a file for it in %s", display,
		     SAVED_DIRECTORY);
	if (count > 1)
		errx(EXIT_FAILURE, "there is no %s; to forget a display, remove %s", display,
		     candidates);
	saved_remove(candidates);
}

static void forget_item(const char *item, const char *display)
{
	char *path = saved_file_of(item);

	if (!path)
		warnx("no file in %s describes %s, so none was removed", SAVED_DIRECTORY, display);
	for (; path; path = saved_file_of(item)) {
		saved_remove(path);
		free(path);
	}
}

void command_detach(int argc, char **argv)
{
	AUTO_FREE char *node = file_target("%s", device_path);
	const char *problem, *display = basename(node ?: device_path);
	AUTO_FREE char *item = NULL;
	bool forget = argc > 1;

	if (forget && strcmp(argv[1], "--forget"))
		usage_error("detach takes only --forget; name the display with -d");
	configfs_require_root("detach");
	configfs_lock();

	item = configfs_item_of(display);
	if (!item && file_exists(CLASS_DIRECTORY "/%s", display))
		errx(EXIT_FAILURE,
		     "%s was not attached, but is in the device tree: take its dtoverlay line out of config.txt, and reboot",
		     display);
	if (!item && !forget)
		errx(EXIT_FAILURE, "there is no %s; 'lcmctl list' shows the displays", display);
	if (!item) {
		forget_absent(display);
		return;
	}

	if (forget)
		forget_item(item, display);
	problem = configfs_remove(item);
	if (problem)
		errx(EXIT_FAILURE, "%s", problem);
}
