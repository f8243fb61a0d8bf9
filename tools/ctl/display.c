// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl display.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <stdio.h>

#include "ctl/commands.h"
#include "input/parse.h"

void command_display(int argc, char **argv)
{
	if (argc == 1)
		puts(device_get(LCM_IOC_GET_DISPLAY) ? "on" : "off");
	else
		device_set(LCM_IOC_SET_DISPLAY, switch_argument("display", argv[1]));
}
