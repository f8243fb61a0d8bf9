// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * The view: the screen with its windows, as one screen to be rendered.
 *
 * While a window shows, the view is never shifted or off. It has just the cells that can be
 * seen, so hidden text and hidden glyphs take no slot of CGRAM.
 */

#include <linux/string.h>

#include "screen/unicode.h"
#include "screen/view.h"

/* No character is 0: glyph 0 is a ROM code. */
#define LCM_UNCOVERED	0

/*
 * Each layer has its own user glyphs. One whose slot is taken moves to the next that is
 * free. Those in @spared come last, so that the screen's own glyphs need not move.
 */
static u32 lcm_view_glyph(struct lcm_screen *to, const struct lcm_screen *from, unsigned int glyph,
			  u8 spared)
{
	const u8 *rows = from->cgram + glyph * HD44780_SLOT_SIZE;
	unsigned int i, slot;

	for (i = 0; i < 2 * HD44780_SLOTS; i++) {
		slot = (glyph + i) % HD44780_SLOTS;
		if (i < HD44780_SLOTS && (spared & BIT(slot)))
			continue;
		if (!(to->user_slots & BIT(slot)))
			lcm_screen_define_glyph(to, slot, rows, HD44780_SLOT_SIZE);
		if (!memcmp(to->cgram + slot * HD44780_SLOT_SIZE, rows, HD44780_SLOT_SIZE))
			return lcm_unicode_from_code(slot);
	}
	return ' ';
}

/* A glyph that a window has not defined is that of the screen @below. */
static u32 lcm_view_cell(struct lcm_screen *to, const struct lcm_screen *from,
			 const struct lcm_screen *below, u32 cell)
{
	unsigned int glyph = cell % HD44780_SLOTS;

	if ((cell & 0xff) >= HD44780_CGRAM_CODES ||
	    (!lcm_unicode_is_code(cell) && cell < LCM_UNDEFINED_GLYPH))
		return cell;
	if (from != below && (from->user_slots & BIT(glyph)))
		return lcm_view_glyph(to, from, glyph, below->user_slots);
	return lcm_view_glyph(to, below, glyph, 0);
}

/* A copy of one screen with its lead byte printed, until the view is next used. */
const struct lcm_screen *lcm_view_layer(struct lcm_view *view, const struct lcm_screen *screen)
{
	view->layer = *screen;
	lcm_screen_print_lead(&view->layer);
	return &view->layer;
}

/* Fills the cells that no layer above has covered. The topmost cursor that can be seen shows. */
static void lcm_view_add(struct lcm_view *view, const struct lcm_screen *from,
			 const struct lcm_screen *below, unsigned int left, unsigned int top)
{
	const struct lcm_screen *layer = lcm_view_layer(view, from);
	struct lcm_screen *to = &view->screen;
	unsigned int column, row;
	int cell, cursor;

	cursor = lcm_geometry_cell(&layer->geometry, layer->cursor.column, layer->cursor.row);

	for (row = 0; row < layer->geometry.rows; row++) {
		for (column = 0; column < layer->geometry.columns; column++) {
			u32 *place = lcm_screen_at(to, left + column, top + row);

			if (*place != LCM_UNCOVERED)
				continue;
			cell = layer->on ? lcm_screen_visible_cell(layer, column, row) : -1;
			*place = cell < 0 ? ' ' :
					    lcm_view_cell(to, from, below, layer->cells[cell]);
			if (cell == cursor && !to->cursor_style) {
				to->cursor_style = layer->cursor_style;
				lcm_screen_move(to, left + column, top + row);
			}
		}
	}
}

static bool lcm_view_has_windows(const struct lcm_panes *panes)
{
	unsigned int i;

	for (i = 0; i < panes->count; i++)
		if (panes->list[i]->shown)
			return true;
	return false;
}

const struct lcm_screen *lcm_view_compose(struct lcm_view *view, const struct lcm_screen *screen,
					  const struct lcm_panes *panes)
{
	struct lcm_screen *to = &view->screen;
	const struct lcm_pane *pane;
	unsigned int i;

	if (!lcm_view_has_windows(panes)) {
		*to = *screen;
		lcm_screen_print_lead(to);
		return to;
	}

	lcm_screen_init(to, &screen->geometry, screen->rom);
	memcpy(to->cgram, screen->cgram, sizeof(to->cgram));
	memset32(to->cells, LCM_UNCOVERED, LCM_MAX_CELLS);
	for (i = panes->count; i--;) {
		pane = panes->list[i];
		if (pane->shown)
			lcm_view_add(view, &pane->screen, screen, pane->window.column,
				     pane->window.row);
	}
	lcm_view_add(view, screen, screen, 0, 0);

	for (i = 0; i < LCM_MAX_CELLS; i++)
		if (to->cells[i] == LCM_UNCOVERED)
			to->cells[i] = ' ';
	return to;
}
