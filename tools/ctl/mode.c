// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl mode.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <stdio.h>
#include <string.h>

#include "ctl/commands.h"
#include "input/parse.h"

/* Indexed by the bit numbers of enum lcm_mode. */
static const char *const mode_names[] = {
	"wrap", "scroll", "utf8", "right-to-left", "autoshift", "one-line", "font-5x10",
};

void command_mode(int argc, char **argv)
{
	unsigned int i, now = device_get(LCM_IOC_GET_MODES);
	struct lcm_modes modes = { };

	if (argc == 1) {
		for (i = 0; i < COUNT_OF(mode_names); i++)
			printf("%s=%s\n", mode_names[i], now & 1 << i ? "on" : "off");
		return;
	}

	while (*++argv) {
		const char *name = strsep(argv, "=");
		int bit = find_word(name, mode_names, COUNT_OF(mode_names));

		if (bit < 0)
			usage_error("there is no mode '%s'; 'lcmctl mode' lists them", name);
		modes.mask |= 1 << bit;
		modes.values &= ~(1 << bit);
		modes.values |= switch_argument(name, *argv ?: "") << bit;
	}
	if ((modes.values & LCM_MODE_FONT_5X10) &&
	    !(((now & ~modes.mask) | modes.values) & LCM_MODE_ONE_LINE))
		usage_error("font-5x10 needs one-line=on");
	device_ioctl(LCM_IOC_SET_MODES, &modes);
}

void explain_mode(void)
{
	size_t i;

	for (i = 0; i < COUNT_OF(mode_names); i++)
		printf("  %s=on|off\n", mode_names[i]);
}
