// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl backlight.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "ctl/commands.h"
#include "input/parse.h"

static void set_level(unsigned int level)
{
	device_set(LCM_IOC_SET_BACKLIGHT, level);
	device_end_flash();
}

void command_backlight(int argc, char **argv)
{
	unsigned int max = device_info()->max_backlight;
	unsigned int level;
	bool on;

	if (options.for_ms && (argc == 1 || !parse_switch(argv[1], &on) || !on))
		usage_error("--for goes only with 'backlight on'");
	if (!max)
		errx(EXIT_FAILURE, "%s has no backlight control: wire pin_bl or pwm_backlight",
		     device_path);
	if (options.for_ms)
		device_set(LCM_IOC_FLASH, options.for_ms);
	else if (argc == 1)
		printf("%u\n", device_get(LCM_IOC_GET_BACKLIGHT));
	else if (!parse_number(argv[1], &level) && parse_switch(argv[1], &on))
		set_level(on ? max : 0);
	else
		set_level(level_argument("backlight, if not on or off,", argv[1], max));
}
