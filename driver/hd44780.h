/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_HD44780_H
#define _LCM_HD44780_H

#include <linux/bits.h>
#include <linux/types.h>

/* An instruction is DB0 to DB7, with RS in bit 8. */
#define HD44780_CLEAR			0x001
#define HD44780_HOME			0x002
#define HD44780_ENTRY_MODE		0x004
#define   HD44780_INCREMENT		BIT(1)
#define HD44780_DISPLAY_CONTROL		0x008
#define   HD44780_DISPLAY_ON		BIT(2)
#define   HD44780_CURSOR_ON		BIT(1)
#define   HD44780_BLINK_ON		BIT(0)
#define   HD44780_ANY_CURSOR		(HD44780_CURSOR_ON | HD44780_BLINK_ON)
#define HD44780_SHIFT_LEFT		0x018
#define HD44780_SHIFT_RIGHT		0x01c
#define HD44780_FUNCTION_SET		0x020
#define   HD44780_8_BIT			BIT(4)
#define   HD44780_TWO_LINES		BIT(3)
#define   HD44780_FONT_5X10		BIT(2)
#define HD44780_SET_CGRAM_ADDRESS	0x040
#define HD44780_SET_DDRAM_ADDRESS	0x080
#define HD44780_DATA			0x100

/* The WS0010 has this in the bits that the shift instructions leave unused. */
#define WS0010_CHARACTERS_AND_POWER	0x017

#define HD44780_BUSY_FLAG		BIT(7)

#define HD44780_LINE_LENGTH		40
#define WS0010_LINE_LENGTH		64
#define HD44780_SECOND_LINE		0x40
#define HD44780_DDRAM_ADDRESSES		128

#define HD44780_CGRAM_SIZE		64
#define HD44780_CGRAM_CODES		16
#define HD44780_CGRAM_DOTS		GENMASK(4, 0)
#define HD44780_SLOTS			8
#define HD44780_SLOT_SIZE		8
#define HD44780_5X10_ROWS		11

static inline bool hd44780_is_function_set(u16 instruction)
{
	return instruction >> 5 == HD44780_FUNCTION_SET >> 5;
}

/* The CGRAM slots that a character code shows, as a mask. */
static inline u8 hd44780_slots_of(u8 code, bool tall)
{
	if (code >= HD44780_CGRAM_CODES)
		return 0;
	return tall ? 3 << (code & 6) : BIT(code & 7);
}

#endif /* _LCM_HD44780_H */
