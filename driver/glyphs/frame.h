/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_FRAME_H
#define _LCM_FRAME_H

#include <linux/types.h>

#include "hd44780.h"

/**
 * struct lcm_frame - all that one controller holds, or should hold
 * @ddram: character codes, in the order that the address counter visits them
 * @stand_in: for each, a ROM code that the cell can show while its glyph is drawn
 * @cgram: the glyphs
 * @slot_character: the character drawn in each CGRAM slot, or 0 for a user glyph
 * @function: the Function Set instruction, without the bus width
 * @entry_mode: the Entry Mode Set instruction
 * @control: the Display Control instruction
 * @shift: columns that the text has moved left, less than a line
 * @cursor: the cursor's index in @ddram, if @control shows it
 */
struct lcm_frame {
	u8 ddram[HD44780_DDRAM_ADDRESSES];
	u8 stand_in[HD44780_DDRAM_ADDRESSES];
	u8 cgram[HD44780_CGRAM_SIZE];
	u32 slot_character[HD44780_SLOTS];
	u8 function;
	u8 entry_mode;
	u8 control;
	u8 shift;
	u8 cursor;
};

#endif /* _LCM_FRAME_H */
