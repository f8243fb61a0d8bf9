// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl list.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <stdio.h>
#include <string.h>

#include "ctl/commands.h"
#include "setup/attach.h"

static bool allows_reads(const char *display)
{
	AUTO_FREE char *item = configfs_item_of(display);
	AUTO_FREE char *value = item ? file_text(ITEMS "/%s/allow-reads", item) : NULL;

	return (value && !strcmp(value, "1")) ||
	       file_exists(CLASS_DIRECTORY "/%s/device/of_node/allow-reads", display);
}

void command_list(int argc, char **argv)
{
	AUTO_GLOB glob_t displays = displays_present();
	size_t i;

	for (i = 0; i < displays.gl_pathc; i++) {
		const char *path = displays.gl_pathv[i];

		AUTO_FREE char *columns = file_text("%s/columns", path);
		AUTO_FREE char *rows = file_text("%s/rows", path);
		AUTO_FREE char *label = file_text("%s/label", path);
		AUTO_FREE char *wiring = file_text("%s/wiring", path);
		AUTO_FREE char *state = saved_state(basename(path));

		/* Otherwise it has just been detached. */
		if (columns && rows && label)
			printf("%-5s %2sx%s  %-12s %s%s%s%s\n", basename(path), columns, rows,
			       *label ? label : "-", wiring ?: "-",
			       allows_reads(basename(path)) ? " allow_reads" : "",
			       state ? "  # " : "", state ?: "");
	}
}
