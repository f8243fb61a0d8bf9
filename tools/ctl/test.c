// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl test.
 *
 * Copyright (C) 2026 The lcm project
 */

#include "ctl/commands.h"

void command_test(int argc, char **argv)
{
	const struct lcm_info *info = device_info();
	struct lcm_put field = { .flags = LCM_PUT_RAW, .length = info->columns };
	unsigned int column;

	device_ioctl(LCM_IOC_CLEAR, NULL);
	for (field.row = 0; field.row < info->rows; field.row++) {
		for (column = 0; column < info->columns; column++)
			field.text[column] = pattern_code(column, field.row, info->columns);
		device_ioctl(LCM_IOC_PUT, &field);
	}
	device_set(LCM_IOC_SET_DISPLAY, 1);
	/* The wiring may have been mended since the driver started the LCD. */
	device_ioctl(LCM_IOC_RESYNC, NULL);
	pattern_print(info->columns, info->rows, info->rom);
	pattern_advise();
}
