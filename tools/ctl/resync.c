// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl resync.
 *
 * Copyright (C) 2026 The lcm project
 */

#include "ctl/commands.h"

void command_resync(int argc, char **argv)
{
	device_ioctl(LCM_IOC_RESYNC, NULL);
}
