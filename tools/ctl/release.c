// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl release.
 *
 * Copyright (C) 2026 The lcm project
 */

#include "ctl/commands.h"
#include "input/parse.h"

#define ALL_GLYPHS	((1U << LCM_GLYPHS) - 1)

void command_release(int argc, char **argv)
{
	unsigned int mask = 0;

	if (argc == 1)
		usage_error("release takes the glyphs' numbers, or 'all'");
	while (*++argv)
		mask |= is_word(*argv, "all") ? ALL_GLYPHS : 1U << device_glyph_argument(*argv);
	device_set(LCM_IOC_RELEASE_GLYPHS, mask);
}
