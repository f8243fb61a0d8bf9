// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl show.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <stdio.h>

#include "ctl/commands.h"

void command_show(int argc, char **argv)
{
	char bytes[1024];

	fwrite(bytes, 1, device_read(bytes, sizeof(bytes)), stdout);
}
