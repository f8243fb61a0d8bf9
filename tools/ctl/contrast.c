// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl contrast.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "ctl/commands.h"
#include "input/parse.h"

void command_contrast(int argc, char **argv)
{
	if (!(device_info()->capabilities & LCM_CAP_CONTRAST))
		errx(EXIT_FAILURE,
		     "%s has no contrast control: turn its potentiometer, or wire pwm_contrast",
		     device_path);
	if (argc == 1)
		printf("%u\n", device_get(LCM_IOC_GET_CONTRAST));
	else
		device_set(LCM_IOC_SET_CONTRAST,
			   level_argument("contrast", argv[1], LCM_CONTRAST_MAX));
}
