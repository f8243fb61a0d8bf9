// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * The screen in memory, and the edits that every interface makes to it.
 */

#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen/screen.h"

static int lcm_screen_direction(const struct lcm_screen *screen)
{
	return screen->modes & LCM_MODE_RIGHT_TO_LEFT ? -1 : 1;
}

static unsigned int lcm_screen_first_column(const struct lcm_screen *screen)
{
	return lcm_screen_direction(screen) > 0 ? 0 : lcm_screen_width(screen) - 1;
}

static unsigned int lcm_screen_last_column(const struct lcm_screen *screen)
{
	return lcm_screen_width(screen) - 1 - lcm_screen_first_column(screen);
}

void lcm_screen_init(struct lcm_screen *screen, const struct lcm_geometry *geometry,
		     enum lcm_rom rom)
{
	memset(screen, 0, sizeof(*screen));
	screen->geometry = *geometry;
	screen->rom = rom;
	lcm_screen_reset(screen);
}

void lcm_screen_reset(struct lcm_screen *screen)
{
	screen->modes = LCM_MODE_WRAP | LCM_MODE_SCROLL | LCM_MODE_UTF8;
	if (lcm_geometry_is_one_line(&screen->geometry))
		screen->modes |= LCM_MODE_ONE_LINE;
	screen->on = true;
	screen->cursor_style = 0;
	screen->user_slots = 0;
	memset(screen->cgram, 0, sizeof(screen->cgram));
	lcm_screen_clear(screen);
	screen->saved = screen->cursor;
}

void lcm_screen_set_modes(struct lcm_screen *screen, u8 mask, u8 values)
{
	u8 changed = (screen->modes ^ values) & mask;

	screen->modes ^= changed;
	/* These modes change a row's first or last column. */
	if (changed & (LCM_MODE_RIGHT_TO_LEFT | LCM_MODE_AUTOSHIFT))
		lcm_screen_move(screen, screen->cursor.column, screen->cursor.row);
}

void lcm_screen_shift(struct lcm_screen *screen, int columns)
{
	unsigned int size = lcm_geometry_ddram_size(&screen->geometry);

	screen->shift = (screen->shift + columns + size) % size;
}

/* The cell that the glass shows at a position, or -1 where no line is driven. */
int lcm_screen_visible_cell(const struct lcm_screen *screen, unsigned int column,
			    unsigned int row)
{
	unsigned int cell = lcm_geometry_cell(&screen->geometry, column, row);
	unsigned int length = lcm_screen_line_length(screen);

	if ((screen->modes & LCM_MODE_ONE_LINE) && cell / screen->geometry.line_length % 2)
		return -1;
	return cell - cell % length + (cell + screen->shift) % length;
}

/* Clamps to the display, and cancels a pending wrap or scroll. */
void lcm_screen_move(struct lcm_screen *screen, int column, int row)
{
	screen->cursor = (struct lcm_cursor) {
		.column = clamp_t(int, column, 0, lcm_screen_width(screen) - 1),
		.row = clamp_t(int, row, 0, screen->geometry.rows - 1),
	};
	screen->returned = false;
	screen->printed = false;
}

void lcm_screen_home(struct lcm_screen *screen)
{
	lcm_screen_move(screen, lcm_screen_first_column(screen), 0);
}

/* Moves one cell left (-1) or right (1). The place after a full row counts as a cell. */
void lcm_screen_step(struct lcm_screen *screen, int direction)
{
	struct lcm_cursor from = screen->cursor;
	bool forward = direction == lcm_screen_direction(screen);

	lcm_screen_move(screen, from.column + (from.row_full ? 0 : direction), from.row);
	screen->cursor.row_full = forward && from.column == lcm_screen_last_column(screen);
}

/* Restores a saved cursor, with its pending wrap or scroll. */
void lcm_screen_restore(struct lcm_screen *screen, struct lcm_cursor cursor)
{
	lcm_screen_move(screen, cursor.column, cursor.row);
	screen->cursor.scroll_due = cursor.scroll_due;
	screen->cursor.row_full = cursor.row_full &&
				  screen->cursor.column == lcm_screen_last_column(screen);
}

/* A carriage return. After a newline on the last row, the scroll stays pending. */
void lcm_screen_return(struct lcm_screen *screen)
{
	struct lcm_cursor start = {
		.column = lcm_screen_first_column(screen),
		.row = screen->cursor.row,
		.scroll_due = screen->cursor.scroll_due,
	};

	if (!screen->returned)
		screen->before_return = screen->cursor;
	lcm_screen_restore(screen, start);
	screen->returned = true;
}

static void lcm_screen_blank(struct lcm_screen *screen, unsigned int row, unsigned int one_end,
			     unsigned int other_end)
{
	unsigned int column;

	for (column = min(one_end, other_end); column <= max(one_end, other_end); column++)
		*lcm_screen_at(screen, column, row) = ' ';
}

static void lcm_screen_blank_row(struct lcm_screen *screen, unsigned int row)
{
	lcm_screen_blank(screen, row, 0, lcm_screen_width(screen) - 1);
}

static void lcm_screen_scroll(struct lcm_screen *screen)
{
	unsigned int row;

	/* Only a single row can be split, so these rows are contiguous. */
	for (row = 1; row < screen->geometry.rows; row++)
		memcpy(lcm_screen_at(screen, 0, row - 1), lcm_screen_at(screen, 0, row),
		       lcm_screen_width(screen) * sizeof(screen->cells[0]));
	lcm_screen_blank_row(screen, screen->geometry.rows - 1);
}

static void lcm_screen_next_row(struct lcm_screen *screen)
{
	unsigned int row = screen->cursor.row + 1;
	bool below = row == screen->geometry.rows;

	lcm_screen_move(screen, lcm_screen_first_column(screen), row);
	screen->cursor.scroll_due = below;
	if (below && !(screen->modes & LCM_MODE_SCROLL))
		lcm_screen_home(screen);
}

static void lcm_screen_scroll_if_due(struct lcm_screen *screen)
{
	if (!screen->cursor.scroll_due)
		return;
	screen->cursor.scroll_due = false;
	if (screen->modes & LCM_MODE_SCROLL)
		lcm_screen_scroll(screen);
	else
		lcm_screen_home(screen);
}

/* Puts one cell at the cursor. */
void lcm_screen_print(struct lcm_screen *screen, u32 character)
{
	struct lcm_cursor *cursor = &screen->cursor;

	lcm_screen_drop_greeting(screen);
	screen->returned = false;
	screen->printed = false;
	if (cursor->row_full) {
		if (!(screen->modes & LCM_MODE_WRAP))
			return;
		lcm_screen_next_row(screen);
	}
	lcm_screen_scroll_if_due(screen);

	*lcm_screen_at(screen, cursor->column, cursor->row) = character;
	screen->printed_at = *cursor;
	screen->printed = true;

	if (cursor->column == lcm_screen_last_column(screen))
		cursor->row_full = true;
	else
		cursor->column += lcm_screen_direction(screen);
	if (screen->modes & LCM_MODE_AUTOSHIFT)
		lcm_screen_shift(screen, lcm_screen_direction(screen));
}

/* Prints cells that belong together. If the rest of the row is too short, it is blanked. */
void lcm_screen_print_group(struct lcm_screen *screen, const u32 *cells, unsigned int count)
{
	struct lcm_cursor *cursor = &screen->cursor;
	int last = lcm_screen_last_column(screen);
	unsigned int i, room = abs(last - cursor->column) + 1;

	if (count > room && count <= lcm_screen_width(screen)) {
		lcm_screen_erase_in_row(screen, LCM_ERASE_FROM_CURSOR);
		cursor->column = last;
		cursor->row_full = true;
	}
	for (i = 0; i < count; i++)
		lcm_screen_print(screen, cells[i]);
}

/* For the copy that is rendered, and before anything else uses the cursor. */
void lcm_screen_print_lead(struct lcm_screen *screen)
{
	if (screen->lead)
		lcm_screen_print(screen, screen->lead);
	screen->lead = 0;
}

/* Moves the cursor back onto the cell just printed, so that it can be printed again. */
void lcm_screen_unprint(struct lcm_screen *screen)
{
	screen->cursor = screen->printed_at;
	if (screen->modes & LCM_MODE_AUTOSHIFT)
		lcm_screen_shift(screen, -lcm_screen_direction(screen));
}

void lcm_screen_newline(struct lcm_screen *screen)
{
	if (screen->returned)
		screen->cursor = screen->before_return;
	lcm_screen_scroll_if_due(screen);
	lcm_screen_erase_in_row(screen, LCM_ERASE_FROM_CURSOR);
	lcm_screen_next_row(screen);
}

void lcm_screen_backspace(struct lcm_screen *screen)
{
	lcm_screen_drop_greeting(screen);
	if (screen->cursor.scroll_due)
		return;
	lcm_screen_step(screen, -lcm_screen_direction(screen));
	*lcm_screen_at(screen, screen->cursor.column, screen->cursor.row) = ' ';
}

void lcm_screen_erase_in_row(struct lcm_screen *screen, enum lcm_erase part)
{
	const struct lcm_cursor *cursor = &screen->cursor;

	lcm_screen_drop_greeting(screen);
	screen->returned = false;
	screen->printed = false;
	/* The cursor's row is then the blank one that has yet to scroll in. */
	if (cursor->scroll_due)
		return;

	if (part == LCM_ERASE_ALL)
		lcm_screen_blank_row(screen, cursor->row);
	else if (part == LCM_ERASE_TO_CURSOR)
		lcm_screen_blank(screen, cursor->row, lcm_screen_first_column(screen),
				 cursor->column);
	else if (!cursor->row_full)
		lcm_screen_blank(screen, cursor->row, cursor->column,
				 lcm_screen_last_column(screen));
}

void lcm_screen_erase_in_display(struct lcm_screen *screen, enum lcm_erase part)
{
	unsigned int cursor_row = screen->cursor.row + screen->cursor.scroll_due;
	unsigned int row;

	if (part == LCM_ERASE_ALL) {
		lcm_screen_clear(screen);
		return;
	}
	lcm_screen_erase_in_row(screen, part);
	for (row = 0; row < screen->geometry.rows; row++)
		if (part == LCM_ERASE_TO_CURSOR ? row < cursor_row : row > cursor_row)
			lcm_screen_blank_row(screen, row);
}

static void lcm_screen_blank_all(struct lcm_screen *screen)
{
	memset32(screen->cells, ' ', LCM_MAX_CELLS);
	screen->greeting = false;
}

void lcm_screen_clear(struct lcm_screen *screen)
{
	lcm_screen_blank_all(screen);
	screen->shift = 0;
	lcm_screen_home(screen);
}

/* Every edit of a cell begins with this. */
void lcm_screen_drop_greeting(struct lcm_screen *screen)
{
	if (screen->greeting)
		lcm_screen_blank_all(screen);
}

void lcm_screen_define_glyph(struct lcm_screen *screen, unsigned int slot, const u8 *rows,
			     unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++)
		screen->cgram[slot * HD44780_SLOT_SIZE + i] = rows[i] & HD44780_CGRAM_DOTS;
	screen->user_slots |= hd44780_slots_of(slot, lcm_screen_is_tall(screen));
}
