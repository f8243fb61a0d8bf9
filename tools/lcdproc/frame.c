// SPDX-License-Identifier: GPL-2.0
/*
 * A frame of LCDd, and the bytes that show it in one write().
 *
 * Copyright (C) 2026 The lcm project
 */

#include <assert.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "lcdproc/frame.h"

/* It clears the kernel's copy, and releases the glyphs. Only differences reach the LCD. */
#define RESET		"\033c"
#define WRAP_OFF	"\033[?7l"
#define WRAP_ON		"\033[?7h"
#define UNDERLINE_ON	"\033[LC"
#define BLINK_ON	"\033[LB"

#define CELL_MAX_BYTES	sizeof("\033[4;40H🔔")
#define GLYPH_BYTES	sizeof("\033[LG01f1f1f1f1f1f1f1f;")

static_assert(sizeof(RESET WRAP_OFF WRAP_ON UNDERLINE_ON BLINK_ON) + LCM_GLYPHS * GLYPH_BYTES +
	      (FRAME_MAX_ROWS * FRAME_MAX_COLUMNS + 1) * CELL_MAX_BYTES <= FRAME_MAX_BYTES,
	      "a frame must fit in one update");

void frame_clear(struct frame *frame)
{
	int row, column;

	for (row = 0; row < frame->rows; row++)
		for (column = 0; column < frame->columns; column++)
			frame->cells[row][column] = (struct cell) { .character = ' ' };
	frame->cursor_style = 0;
}

/* A cell that is off the screen is dropped. */
void frame_set(struct frame *frame, int column, int row, struct cell cell)
{
	if (column >= 0 && column < frame->columns && row >= 0 && row < frame->rows)
		frame->cells[row][column] = cell;
}

static int find_slot(const uint64_t *slots, uint64_t dots)
{
	int slot;

	for (slot = 0; slot < LCM_GLYPHS; slot++)
		if (slots[slot] == dots)
			return slot;
	return -1;
}

static bool needs_slot(const struct cell *cell, const struct lcm_info *display)
{
	if (cell->dots == DOTS_FULL)
		return display->rom != LCM_ROM_A00 && display->rom != LCM_ROM_CYRILLIC;
	return cell->dots;
}

/* Lists the different glyphs of the frame, as many as there are slots. */
static void choose_glyphs(const struct frame *frame, const struct lcm_info *display,
			  uint64_t *chosen)
{
	int i, count = 0;
	enum rank rank;

	for (rank = 0; rank < RANKS; rank++) {
		for (i = 0; i < frame->rows * frame->columns && count < LCM_GLYPHS; i++) {
			int row = i / frame->columns, column = i % frame->columns;
			const struct cell *cell = &frame->cells[row][column];

			if (cell->rank == rank && needs_slot(cell, display) &&
			    find_slot(chosen, cell->dots) < 0)
				chosen[count++] = cell->dots;
		}
	}
}

/*
 * A glyph keeps its slot from frame to frame, so that it is not sent again.
 * The slots that stay empty are the kernel's, for letters that the ROM lacks.
 */
static void assign_slots(struct frame *frame, const struct lcm_info *display)
{
	uint64_t chosen[LCM_GLYPHS] = { };
	int i;

	choose_glyphs(frame, display, chosen);
	for (i = 0; i < LCM_GLYPHS; i++)
		if (find_slot(chosen, frame->slots[i]) < 0)
			frame->slots[i] = 0;
	for (i = 0; i < LCM_GLYPHS && chosen[i]; i++)
		if (find_slot(frame->slots, chosen[i]) < 0)
			frame->slots[find_slot(frame->slots, 0)] = chosen[i];
}

static char *put_utf8(char *end, uint32_t character)
{
	int tail = (character > 0x7f) + (character > 0x7ff) + (character > 0xffff);

	*end++ = tail ? (0xff80 >> tail & 0xff) | character >> 6 * tail : character;
	while (tail--)
		*end++ = 0x80 | (character >> 6 * tail & 0x3f);
	return end;
}

static char *put_move(char *end, unsigned int column, unsigned int row)
{
	return end + sprintf(end, "\033[%u;%uH", row + 1, column + 1);
}

static char *put_glyphs(char *end, const struct frame *frame)
{
	int slot;

	for (slot = 0; slot < LCM_GLYPHS; slot++)
		if (frame->slots[slot])
			end += sprintf(end, "\033[LG%d%016llx;", slot,
				       (unsigned long long)frame->slots[slot]);
	return end;
}

static char *put_row(char *end, const struct frame *frame, int row, int columns)
{
	bool in_place = false;
	int column;

	for (column = 0; column < columns; column++) {
		const struct cell *cell = &frame->cells[row][column];
		int slot = cell->dots ? find_slot(frame->slots, cell->dots) : -1;
		uint32_t character = slot < 0 ? cell->character : (uint32_t)slot;

		if (!in_place)
			end = put_move(end, column, row);
		end = put_utf8(end, character);
		/* Beyond ASCII, a character may take no cell or several; LCDd counts one. */
		in_place = character < 0x80;
	}
	return end;
}

static char *put_cursor(char *end, const struct frame *frame, unsigned int columns,
			unsigned int rows)
{
	if (!frame->cursor_style || frame->cursor.column >= columns || frame->cursor.row >= rows)
		return end;
	end = put_move(end, frame->cursor.column, frame->cursor.row);
	if (frame->cursor_style & LCM_CURSOR_UNDERLINE)
		end = stpcpy(end, UNDERLINE_ON);
	if (frame->cursor_style & LCM_CURSOR_BLINK)
		end = stpcpy(end, BLINK_ON);
	return end;
}

/**
 * frame_encode() - say all of a frame, whatever the display held before
 * @frame: the frame
 * @display: the display, which may have been swapped for a smaller one
 * @bytes: room for %FRAME_MAX_BYTES
 *
 * Return: the number of bytes.
 */
size_t frame_encode(struct frame *frame, const struct lcm_info *display, char *bytes)
{
	int columns = MIN(frame->columns, (int)display->columns);
	int row, rows = MIN(frame->rows, (int)display->rows);
	char *end = stpcpy(bytes, RESET WRAP_OFF);

	assign_slots(frame, display);
	end = put_glyphs(end, frame);
	for (row = 0; row < rows; row++)
		end = put_row(end, frame, row, columns);
	end = stpcpy(end, WRAP_ON);
	return put_cursor(end, frame, columns, rows) - bytes;
}
