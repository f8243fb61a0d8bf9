// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl clear.
 *
 * Copyright (C) 2026 The lcm project
 */

#include "ctl/commands.h"

void command_clear(int argc, char **argv)
{
	if (options.whole_row) {
		field_place(&options.field, false, true);
		field_show(&options.field, L"", 0);
	} else {
		device_ioctl(LCM_IOC_CLEAR, NULL);
	}
}
