// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl info.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <stdio.h>

#include "ctl/commands.h"
#include "setup/parameters.h"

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
}
