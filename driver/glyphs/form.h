/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_FORM_H
#define _LCM_FORM_H

#include <linux/lcmdev.h>
#include <linux/types.h>

#define LCM_FORM_GLYPHS		2

/**
 * struct lcm_form - the ways in which a ROM and the font can show a character
 * @character: the character
 * @glyphs: what the font can draw for it, best first; zeroes after the last
 * @glyphs.character: the character or a stand-in, as read() gives it
 * @glyphs.picture: the same as a slot knows it, which is by its last twin
 * @glyphs.harm: the &enum lcm_harm of falling back to the next glyph, or to @code
 * @code: the ROM code for when none of those has a slot
 * @code_character: the character or stand-in that @code shows
 */
struct lcm_form {
	u32 character;
	struct {
		u32 character;
		u16 picture;
		u8 harm;
	} glyphs[LCM_FORM_GLYPHS];
	u8 code;
	u32 code_character;
};

void lcm_form_find(struct lcm_form *form, enum lcm_rom rom, u32 character);

#endif /* _LCM_FORM_H */
