// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl clear.
 *
 * Copyright (C) 2026 The lcm project
 */

#include "ctl/commands.h"

void command_clear(int argc, char **argv)
{
	device_ioctl(LCM_IOC_CLEAR, NULL);
}
