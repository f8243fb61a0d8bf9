// SPDX-License-Identifier: GPL-2.0
/*
 * What is worth knowing about displays that work.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <stddef.h>

#include "ctl/doctor/doctor.h"

#define PLATE_KEYS	"/sys/bus/platform/devices/lcm-plate-keys"

static void note_plate_buttons(void)
{
	struct gpiochip_info chip;

	AUTO_FREE char *problem = NULL;
	const char *name = "gpiochipN";

	if (!file_exists(PLATE_KEYS) || file_exists(PLATE_KEYS "/driver"))
		return;
	problem = chip_find("mcp23017", 0, &chip);
	if (!problem)
		name = chip.name;
	note("the plate's buttons are no input device: that needs gpio-keys-polled,\n"
	     "which a Raspberry Pi's kernels lack. They are lines 0 to 4 of the mcp23017:\n"
	     "gpioget --active-low --chip %s 0 1 2 3 4\n"
	     "With libgpiod 1, leave out the word --chip.", name);
}

void print_notes(void)
{
	note_plate_buttons();
}
