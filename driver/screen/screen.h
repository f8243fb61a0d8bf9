/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_SCREEN_H
#define _LCM_SCREEN_H

#include <linux/lcmdev.h>
#include <linux/types.h>

#include "screen/geometry.h"

/*
 * A cell of this plus a CGRAM code, beyond Unicode, names a glyph that the user had
 * not defined. Unlike the plain code, it does not take the slot from the font.
 */
#define LCM_UNDEFINED_GLYPH	0x110000

/* A cell of this, a writer's number times 256 and a ROM code: a byte that may begin UTF-8. */
#define LCM_LEAD_BYTE		0x80000000

/**
 * struct lcm_cursor - where the next character goes
 * @column: always a cell of the row
 * @row: always a row of the display
 * @row_full: the row's last cell is written; the next character wraps
 * @scroll_due: a newline has left the last row; the next character scrolls
 */
struct lcm_cursor {
	u8 column;
	u8 row;
	bool row_full;
	bool scroll_due;
};

/**
 * struct lcm_screen - what the display should show
 * @geometry: the LCD's size and layout
 * @rom: its character ROM
 * @cells: code points, ROM codes among them, in lcm_geometry_cell() order
 * @cgram: the glyphs that the user has defined
 * @user_slots: the CGRAM slots that the user holds
 * @modes: a set of &enum lcm_mode
 * @cursor_style: a set of &enum lcm_cursor_style
 * @on: the display is on
 * @shift: columns that the text has moved left, modulo the DDRAM's size
 * @cursor: where the next character goes
 * @saved: the position that an escape sequence has saved
 * @before_return: the cursor before a carriage return, for a newline after it
 * @returned: the last edit was a carriage return
 * @printed_at: the cell of the last character, for an accent after it
 * @printed: the last edit was that character
 * @joiner: a zero-width joiner has followed it
 * @lead: an %LCM_LEAD_BYTE that shows at the cursor, but has not been printed; or 0
 * @greeting: @cells hold the boot message, which the first text replaces
 */
struct lcm_screen {
	struct lcm_geometry geometry;
	enum lcm_rom rom;
	u32 cells[LCM_MAX_CELLS];
	u8 cgram[HD44780_CGRAM_SIZE];
	u8 user_slots;
	u8 modes;
	u8 cursor_style;
	bool on;
	u8 shift;
	struct lcm_cursor cursor;
	struct lcm_cursor saved;
	struct lcm_cursor before_return;
	bool returned;
	struct lcm_cursor printed_at;
	bool printed;
	bool joiner;
	u32 lead;
	bool greeting;
};

/* In the order of ECMA-48's parameter. */
enum lcm_erase {
	LCM_ERASE_FROM_CURSOR,
	LCM_ERASE_TO_CURSOR,
	LCM_ERASE_ALL,
};

void lcm_screen_init(struct lcm_screen *screen, const struct lcm_geometry *geometry,
		     enum lcm_rom rom);
void lcm_screen_reset(struct lcm_screen *screen);
void lcm_screen_set_modes(struct lcm_screen *screen, u8 mask, u8 values);
void lcm_screen_shift(struct lcm_screen *screen, int columns);
int lcm_screen_visible_cell(const struct lcm_screen *screen, unsigned int column,
			    unsigned int row);

void lcm_screen_move(struct lcm_screen *screen, int column, int row);
void lcm_screen_home(struct lcm_screen *screen);
void lcm_screen_step(struct lcm_screen *screen, int direction);
void lcm_screen_restore(struct lcm_screen *screen, struct lcm_cursor cursor);
void lcm_screen_return(struct lcm_screen *screen);

void lcm_screen_print(struct lcm_screen *screen, u32 character);
void lcm_screen_print_group(struct lcm_screen *screen, const u32 *cells, unsigned int count);
void lcm_screen_print_lead(struct lcm_screen *screen);
void lcm_screen_unprint(struct lcm_screen *screen);
void lcm_screen_newline(struct lcm_screen *screen);
void lcm_screen_backspace(struct lcm_screen *screen);
void lcm_screen_erase_in_row(struct lcm_screen *screen, enum lcm_erase part);
void lcm_screen_erase_in_display(struct lcm_screen *screen, enum lcm_erase part);
void lcm_screen_clear(struct lcm_screen *screen);
void lcm_screen_drop_greeting(struct lcm_screen *screen);
void lcm_screen_define_glyph(struct lcm_screen *screen, unsigned int slot, const u8 *rows,
			     unsigned int count);

static inline u32 *lcm_screen_at(struct lcm_screen *screen, unsigned int column,
				 unsigned int row)
{
	return &screen->cells[lcm_geometry_cell(&screen->geometry, column, row)];
}

/* The cell that was printed last, or NULL if another edit has come since. */
static inline u32 *lcm_screen_last_printed(struct lcm_screen *screen)
{
	if (!screen->printed)
		return NULL;
	return lcm_screen_at(screen, screen->printed_at.column, screen->printed_at.row);
}

/* The columns that the cursor may use. */
static inline unsigned int lcm_screen_width(const struct lcm_screen *screen)
{
	if (screen->modes & LCM_MODE_AUTOSHIFT)
		return screen->geometry.buffer_columns;
	return screen->geometry.columns;
}

static inline unsigned int lcm_screen_line_length(const struct lcm_screen *screen)
{
	return screen->geometry.line_length * (screen->modes & LCM_MODE_ONE_LINE ? 2 : 1);
}

/* With two lines, the controller ignores the choice of font. */
static inline bool lcm_screen_is_tall(const struct lcm_screen *screen)
{
	return (screen->modes & LCM_MODE_FONT_5X10) && (screen->modes & LCM_MODE_ONE_LINE);
}

#endif /* _LCM_SCREEN_H */
