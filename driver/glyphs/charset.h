/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_CHARSET_H
#define _LCM_CHARSET_H

#include <linux/lcmdev.h>
#include <linux/types.h>

#include "glyphs/form.h"
#include "screen/screen.h"

#define LCM_CACHED_FORMS	64
#define LCM_EVICTIONS		16

/**
 * struct lcm_slots - the glyphs of the font that are in CGRAM; all zeroes is none
 * @character: their pictures by slot; 0 where there is none
 * @dots: their dots
 * @tall: the slots were given out in pairs, for the 5x10 font
 * @crowded: the screen has more glyphs than slots
 * @evicted: a glyph for each time that one lost its slot, while it is still visible
 * @evictions: how many of those there are
 */
struct lcm_slots {
	u32 character[HD44780_SLOTS];
	u8 dots[HD44780_SLOTS][HD44780_SLOT_SIZE];
	bool tall;
	bool crowded;
	u16 evicted[LCM_EVICTIONS];
	unsigned int evictions;
};

/* The forms of recent characters are kept, since one takes long to find. */
struct lcm_charset {
	struct lcm_slots slots;
	struct lcm_form forms[LCM_CACHED_FORMS];
};

/**
 * struct lcm_look - how a cell shows
 * @code: its code in DDRAM
 * @stand_in: a code that needs no slot, for while its glyph is drawn
 * @character: what read() gives for it
 */
struct lcm_look {
	u8 code;
	u8 stand_in;
	u32 character;
};

void lcm_charset_assign_slots(struct lcm_charset *charset, const struct lcm_screen *screen);
void lcm_charset_calm(struct lcm_charset *charset);
struct lcm_look lcm_charset_look(struct lcm_charset *charset, enum lcm_rom rom, u32 cell);

#endif /* _LCM_CHARSET_H */
