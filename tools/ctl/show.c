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
	size_t length;

	while ((length = device_read(bytes, sizeof(bytes))))
		fwrite(bytes, 1, length, stdout);
}
