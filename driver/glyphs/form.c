// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * Follows a character's stand-ins down to the ROM, and notes the glyphs on the way.
 */

#include "glyphs/font.h"
#include "glyphs/form.h"
#include "glyphs/rom.h"
#include "glyphs/stand_in.h"
#include "glyphs/twins.h"
#include "hd44780.h"

/* The pictures from here on are for emoji, which read() gives as they were written. */
#define LCM_PRIVATE_USE		0xe000

void lcm_form_find(struct lcm_form *form, enum lcm_rom rom, u32 character)
{
	u8 rows[HD44780_SLOT_SIZE];
	unsigned int count = 0;
	enum lcm_harm harm;
	int code;

	*form = (struct lcm_form) { .character = character };

	while ((code = lcm_rom_find(rom, character)) < 0) {
		u32 picture = lcm_twin_last(character);

		if (count < LCM_FORM_GLYPHS && picture != form->glyphs[0].picture &&
		    lcm_font_draw(picture, rows)) {
			form->glyphs[count].character =
				character < LCM_PRIVATE_USE ? character : form->character;
			form->glyphs[count++].picture = picture;
		}
		character = lcm_stand_in(character, &harm);
		if (count && harm > form->glyphs[count - 1].harm)
			form->glyphs[count - 1].harm = harm;
	}
	form->code = code;
	form->code_character = character;
}
