/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_ROM_H
#define _LCM_ROM_H

#include <linux/lcmdev.h>
#include <linux/types.h>

#define LCM_ROMS	(LCM_ROM_A00_CORE + 1)

extern const char *const lcm_rom_names[LCM_ROMS];

bool lcm_rom_has_ascii(enum lcm_rom rom, u32 character);
int lcm_rom_find(enum lcm_rom rom, u32 character);
u32 lcm_rom_character(enum lcm_rom rom, u8 code);

static inline bool lcm_rom_has_kana(enum lcm_rom rom)
{
	return rom == LCM_ROM_A00 || rom == LCM_ROM_A00_CORE;
}

#endif /* _LCM_ROM_H */
