// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl cursor.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <stdio.h>

#include "ctl/commands.h"
#include "input/parse.h"

/* Indexed by a set of enum lcm_cursor_style. */
static const char *const cursor_names[] = { "off", "underline", "blink", "both" };

void command_cursor(int argc, char **argv)
{
	struct lcm_position position;
	bool move = false;
	int style = -1;

	if (argc == 1) {
		device_ioctl(LCM_IOC_GET_CURSOR, &position);
		printf("%u,%u %s\n", position.column, position.row,
		       cursor_names[device_get(LCM_IOC_GET_CURSOR_STYLE) % COUNT_OF(cursor_names)]);
		return;
	}

	while (*++argv) {
		if (parse_position(*argv, &position.column, &position.row)) {
			move = true;
			continue;
		}
		style = find_word(is_word(*argv, "on") ? "underline" : *argv, cursor_names,
				  COUNT_OF(cursor_names));
		if (style < 0)
			usage_error("'%s' is not COL,ROW, off, underline, blink or both", *argv);
	}

	if (move) {
		device_check_position(position.column, position.row,
				      device_get(LCM_IOC_GET_MODES) & LCM_MODE_AUTOSHIFT ?
				      device_info()->buffer_columns : device_info()->columns);
		device_ioctl(LCM_IOC_SET_CURSOR, &position);
	}
	if (style >= 0)
		device_set(LCM_IOC_SET_CURSOR_STYLE, style);
}
