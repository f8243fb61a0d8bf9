/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_GROUP_H
#define _LCM_GROUP_H

#include <linux/types.h>

#include "screen/screen.h"
#include "screen/unicode.h"

/* An expansion, and a blank before it. */
#define LCM_MAX_GROUP	(LCM_MAX_EXPANSION + 1)

unsigned int lcm_group_spell(enum lcm_rom rom, u32 previous, u32 character, u32 *cells);
u32 lcm_group_voicing_mark(enum lcm_rom rom, u32 previous, u32 character);
void lcm_group_print(struct lcm_screen *screen, u32 character);
void lcm_group_replace(struct lcm_screen *screen, unsigned int column, unsigned int row,
		       u32 character);

#endif /* _LCM_GROUP_H */
