// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl info.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <stdio.h>
#include <string.h>

#include "ctl/commands.h"
#include "setup/parameters.h"
#include "system/system.h"

/* An older driver has no such files. */
static void print_healing(void)
{
	static const char *const files[][2] = {
		{ "healing", "healing" }, { "refresh-ms", "refresh_interval_ms" },
		{ "mended", "mended" },
	};
	AUTO_FREE char *node = file_target("%s", device_path);
	size_t i;

	for (i = 0; node && i < COUNT_OF(files); i++) {
		AUTO_FREE char *value = file_text(CLASS_DIRECTORY "/%s/%s", basename(node),
						  files[i][1]);

		if (value)
			printf("%s: %s\n", files[i][0], value);
	}
}

void command_info(int argc, char **argv)
{
	const struct lcm_info *info = device_info();

	printf("device: %s\nlabel: %s\ncolumns: %u\nrows: %u\nbuffer-columns: %u\n",
	       device_path, info->label, info->columns, info->rows, info->buffer_columns);
	printf("rom: %s\nbus-width: %u\nreads: %s\ncontrast: %s\nbacklight: %s\n",
	       rom_name(info->rom), info->bus_width,
	       info->capabilities & LCM_CAP_READS ? "yes" : "no",
	       info->capabilities & LCM_CAP_CONTRAST ? "yes" : "no",
	       info->max_backlight > 1 ? "dimmable" : info->max_backlight ? "switched" : "no");
	print_healing();
}
