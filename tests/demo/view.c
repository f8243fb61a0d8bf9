// SPDX-License-Identifier: GPL-2.0
/*
 * What an eye would see on a simulated panel: dots, characters and colours.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <linux/lcmdev.h>
#include <stdlib.h>
#include <string.h>

#include "font.h"
#include "rom.h"
#include "view.h"

#define CGRAM_CODES	16
#define TALL_HEIGHT	11
#define FULL_ROW	0x1f
/* A backpack has a screw for it, which is taken to be well set. */
#define SCREW_CONTRAST	60

/* @text is what read() gives of the display. */
void view_set_meant(struct view *view, const char *text)
{
	unsigned int column = 0, row = 0;
	wchar_t character;
	int length;

	memset(view->meant, 0, sizeof(view->meant));
	for (; (length = mbtowc(&character, text, MB_CUR_MAX)) > 0; text += length) {
		if (character == '\n') {
			column = 0;
			row++;
		} else if (row < view->state.rows && column < view->state.columns) {
			view->meant[row][column++] = character;
		}
	}
}

static const struct sim_registers *chip_of(const struct view *view, int row)
{
	return &view->state.chip[view->state.chips > 1 ? row / 2 : 0];
}

static int height_of(const struct view *view, int row)
{
	const struct sim_registers *chip = chip_of(view, row);

	return chip->tall_font && !chip->two_lines ? TALL_HEIGHT : FONT_HEIGHT;
}

/* Fills %TALL_HEIGHT rows with a cell's character, without the cursor. */
static void draw_cell(const struct view *view, int column, int row, unsigned char *rows)
{
	unsigned int code = view->state.glass[row][column];
	int i, height = height_of(view, row);
	/* A tall glyph takes two slots. */
	int slot = code & (height == TALL_HEIGHT ? 6 : 7);

	memset(rows, 0, TALL_HEIGHT);
	if (code < CGRAM_CODES)
		for (i = 0; i < height; i++)
			rows[i] = chip_of(view, row)->cgram[slot * FONT_HEIGHT + i] & FULL_ROW;
	else if (code != SIM_UNLIT)
		rom_draw(view->state.rom, code, rows);
}

static bool is_dark(const struct view *view, int column, int row, int x, int y)
{
	const struct sim_registers *chip = chip_of(view, row);
	unsigned char rows[TALL_HEIGHT];

	if (column == view->state.cursor_column && row == view->state.cursor_row) {
		if (chip->blink && view->blink_phase)
			return true;
		if (chip->cursor && y == height_of(view, row) - 1)
			return true;
	}
	draw_cell(view, column, row, rows);
	return rows[y] >> (FONT_WIDTH - 1 - x) & 1;
}

int view_width(const struct view *view)
{
	return view->state.columns * VIEW_CELL_WIDTH - 1;
}

/* A single row has room for the tall font. */
int view_height(const struct view *view)
{
	return view->state.rows == 1 ? TALL_HEIGHT : view->state.rows * VIEW_CELL_HEIGHT - 1;
}

/* A dot of one row of characters, counted from that row's top. */
enum dot view_row_dot(const struct view *view, int row, int x, int y)
{
	if (x < 0 || x >= view_width(view) || x % VIEW_CELL_WIDTH >= FONT_WIDTH ||
	    row >= (int)view->state.rows || y < 0 || y >= height_of(view, row))
		return DOT_GAP;
	if (is_dark(view, x / VIEW_CELL_WIDTH, row, x % VIEW_CELL_WIDTH, y))
		return DOT_DARK;
	return DOT_CLEAR;
}

/* A dot of the whole panel. All around the panel is a gap. */
enum dot view_dot(const struct view *view, int x, int y)
{
	int row = y / VIEW_CELL_HEIGHT;

	/* The tall font reaches into the row below, which is then unlit. */
	if (row % 2 == 1 && height_of(view, row) == TALL_HEIGHT)
		row--;
	return view_row_dot(view, row, x, y - row * VIEW_CELL_HEIGHT);
}

/* For a glyph without a name: the nearest block if it is a piece of a bar, else a shade. */
static wchar_t nearest_block(const unsigned char *rows)
{
	static const unsigned char from_left[] = { 0x00, 0x10, 0x18, 0x1c, 0x1e, 0x1f };
	const unsigned char *width = memchr(from_left, rows[0], sizeof(from_left));
	int i, same = 0, empty = 0, full = 0;

	for (i = 0; i < FONT_HEIGHT; i++) {
		same += rows[i] == rows[0];
		empty += !rows[i] && !full;
		full += rows[i] == FULL_ROW;
	}
	if (width && same == FONT_HEIGHT)
		return L" ▎▍▋▊█"[width - from_left];
	if (empty + full == FONT_HEIGHT)
		return L" ▁▂▃▄▅▆▇█"[full];
	return L'▒';
}

wchar_t view_character(const struct view *view, int column, int row)
{
	unsigned int code = view->state.glass[row][column];
	wchar_t meant = view->meant[row][column];
	unsigned char rows[TALL_HEIGHT];

	if (code == SIM_UNLIT)
		return ' ';
	if (code >= CGRAM_CODES)
		return rom_character(view->state.rom, code);
	if (meant && (meant & ~0xff) != LCM_ROM_CODE_BASE)
		return meant;
	draw_cell(view, column, row, rows);
	return nearest_block(rows);
}

static bool is_on_i2c(const struct view *view)
{
	return view->state.i2c_address;
}

static int backlight_percent(const struct view *view)
{
	if (is_on_i2c(view))
		return view->state.backlight * 100;
	return view->state.duty[1] < 0 ? 0 : view->state.duty[1] / 100;
}

/* A lower VO is darker. */
static int contrast_percent(const struct view *view)
{
	if (is_on_i2c(view))
		return SCREW_CONTRAST;
	return view->state.duty[0] < 0 ? 0 : 100 - view->state.duty[0] / 100;
}

struct colour view_colour(const struct view *view, enum dot dot)
{
	int light = backlight_percent(view), contrast = contrast_percent(view);
	/* The share of the light that gets through, in percent. */
	int passed = 100;

	if (dot == DOT_CLEAR)
		passed = 100 - contrast / 6;
	if (dot == DOT_DARK)
		passed = contrast > 60 ? 0 : (60 - contrast) * 100 / 60;
	return (struct colour) {
		.red = (70 + light) * passed / 100,
		.green = (80 + light * 13 / 10) * passed / 100,
		.blue = (60 - light / 3) * passed / 100,
	};
}

void view_print_caption(const struct view *view, FILE *out)
{
	if (is_on_i2c(view))
		fprintf(out, "backlight %s, simulated", view->state.backlight ? "on" : "off");
	else
		fprintf(out, "backlight %d%%, contrast %d%%, simulated", backlight_percent(view),
			contrast_percent(view));
}
