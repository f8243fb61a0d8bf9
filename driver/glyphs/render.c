// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * Turns the screen into frames for the controllers, and into text for read().
 */

#include <linux/string.h>

#include "glyphs/render.h"

static void lcm_render_ddram(struct lcm_charset *charset, const struct lcm_screen *screen,
			     unsigned int controller, struct lcm_frame *frame)
{
	unsigned int i, size = lcm_geometry_ddram_size(&screen->geometry);
	const u32 *cells = screen->cells + controller * size;

	for (i = 0; i < size; i++) {
		struct lcm_look look = lcm_charset_look(charset, screen->rom, cells[i]);

		frame->ddram[i] = look.code;
		frame->stand_in[i] = look.stand_in;
	}
}

static void lcm_render_cgram(const struct lcm_charset *charset, const struct lcm_screen *screen,
			     struct lcm_frame *frame)
{
	unsigned int slot;

	memcpy(frame->cgram, screen->cgram, sizeof(frame->cgram));
	memcpy(frame->slot_character, charset->slots.character, sizeof(frame->slot_character));
	for (slot = 0; slot < HD44780_SLOTS; slot++)
		if (charset->slots.character[slot])
			memcpy(frame->cgram + slot * HD44780_SLOT_SIZE, charset->slots.dots[slot],
			       HD44780_SLOT_SIZE);
}

static void lcm_render_modes(const struct lcm_screen *screen, unsigned int controller,
			     struct lcm_frame *frame)
{
	unsigned int cursor = lcm_geometry_cell(&screen->geometry, screen->cursor.column,
						screen->cursor.row);
	unsigned int size = lcm_geometry_ddram_size(&screen->geometry);
	u8 style = cursor / size == controller ? screen->cursor_style : 0;

	frame->function = HD44780_FUNCTION_SET |
			  (screen->modes & LCM_MODE_ONE_LINE ? 0 : HD44780_TWO_LINES) |
			  (lcm_screen_is_tall(screen) ? HD44780_FONT_5X10 : 0);
	frame->entry_mode = HD44780_ENTRY_MODE |
			    (screen->modes & LCM_MODE_RIGHT_TO_LEFT ? 0 : HD44780_INCREMENT);
	frame->control = HD44780_DISPLAY_CONTROL | (screen->on ? HD44780_DISPLAY_ON : 0) |
			 (style & LCM_CURSOR_UNDERLINE ? HD44780_CURSOR_ON : 0) |
			 (style & LCM_CURSOR_BLINK ? HD44780_BLINK_ON : 0);
	frame->shift = screen->shift % lcm_screen_line_length(screen);
	frame->cursor = cursor % size;
}

/* Fills one frame for each controller. */
void lcm_render_frames(struct lcm_charset *charset, const struct lcm_screen *screen,
		       struct lcm_frame *frames)
{
	unsigned int i;

	lcm_charset_assign_slots(charset, screen);
	for (i = 0; i < screen->geometry.controllers; i++) {
		lcm_render_ddram(charset, screen, i, &frames[i]);
		lcm_render_cgram(charset, screen, &frames[i]);
		lcm_render_modes(screen, i, &frames[i]);
	}
}

/*
 * The glass after the next update as UTF-8, in at most LCM_TEXT_MAX_BYTES. Returns the
 * length. The slots stay as they are, so that a reader changes nothing.
 */
size_t lcm_render_text(struct lcm_charset *charset, const struct lcm_screen *screen, char *text)
{
	const struct lcm_slots slots = charset->slots;
	unsigned int row, column;
	size_t length = 0;

	lcm_charset_assign_slots(charset, screen);
	for (row = 0; row < screen->geometry.rows; row++) {
		for (column = 0; column < screen->geometry.columns; column++) {
			int cell = lcm_screen_visible_cell(screen, column, row);
			u32 character = screen->on && cell >= 0 ? screen->cells[cell] : ' ';
			struct lcm_look look = lcm_charset_look(charset, screen->rom, character);

			length += lcm_utf8_encode(look.character, text + length);
		}
		text[length++] = '\n';
	}
	charset->slots = slots;
	return length;
}
