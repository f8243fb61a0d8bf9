// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl shift.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <stdio.h>

#include "ctl/commands.h"
#include "input/parse.h"

void command_shift(int argc, char **argv)
{
	struct lcm_shift shift = { .columns = 1 };

	if (argc == 1) {
		printf("%u\n", device_get(LCM_IOC_GET_SHIFT));
		return;
	}

	if (argc == 3)
		shift.columns = number_argument("a shift", argv[2], 0, 80);
	if (is_word(argv[1], "right"))
		shift.columns = -shift.columns;
	else if (is_word(argv[1], "to") && argc == 3)
		shift.flags = LCM_SHIFT_ABSOLUTE;
	else if (!is_word(argv[1], "left"))
		usage_error("shift takes 'left [N]', 'right [N]' or 'to N'");
	device_ioctl(LCM_IOC_SHIFT, &shift);
}
