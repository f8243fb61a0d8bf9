// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * LCM_IOC_PUT: text that fills part of a row, with no control characters or escapes.
 */

#include <linux/errno.h>
#include <linux/limits.h>

#include "screen/unicode.h"
#include "text/field.h"
#include "text/group.h"

#define LCM_PUT_ALIGNMENTS	(LCM_PUT_ALIGN_RIGHT | LCM_PUT_ALIGN_CENTER)

/**
 * struct lcm_field - a text as cells
 * @cells: those cells; a text that is only measured may be longer, and wraps round
 * @count: how many there are
 * @room: how many there may be
 * @joiner: the last character was a zero-width joiner
 */
struct lcm_field {
	u32 cells[LCM_MAX_BUFFER_COLUMNS];
	unsigned int count;
	unsigned int room;
	bool joiner;
};

/* Decodes the character at @offset, and returns the offset of the next. */
static size_t lcm_field_next(const struct lcm_put *put, size_t offset, u32 *character)
{
	const u8 *bytes = (const u8 *)put->text + offset;
	int size = lcm_utf8_decode(bytes, put->length - offset, character);

	if ((put->flags & LCM_PUT_RAW) || size <= 0 || *character < LCM_GLYPHS) {
		*character = lcm_unicode_from_code(*bytes);
		return offset + 1;
	}
	if (*character < ' ' || *character == 0x7f)
		*character = ' ';
	return offset + size;
}

/* Adds the cells of a character. Returns false, with none of them added, if they do not fit. */
static bool lcm_field_add(struct lcm_field *field, enum lcm_rom rom, u32 character)
{
	u32 *last = &field->cells[(field->count - 1) % LCM_MAX_BUFFER_COLUMNS];
	u32 group[LCM_MAX_GROUP], previous = field->count ? *last : 0;
	u32 mark = lcm_group_voicing_mark(rom, previous, character);
	unsigned int i, count = 0;

	if (mark) {
		/* The kana is added again, now with its mark. */
		field->count--;
		group[count++] = previous;
		group[count++] = mark;
	} else if (!lcm_unicode_joins(previous, field->joiner, character)) {
		count = lcm_group_spell(rom, previous, character, group);
	} else if (previous) {
		*last = lcm_unicode_compose(previous, character);
	}
	field->joiner = character == LCM_ZERO_WIDTH_JOINER;

	if (count > field->room - field->count)
		return false;
	for (i = 0; i < count; i++)
		field->cells[field->count++ % LCM_MAX_BUFFER_COLUMNS] = group[i];
	return true;
}

static void lcm_field_decode(struct lcm_field *field, enum lcm_rom rom, const struct lcm_put *put,
			     unsigned int room)
{
	size_t offset = 0;
	u32 character;

	field->count = 0;
	field->room = room;
	field->joiner = false;
	while (offset < put->length) {
		offset = lcm_field_next(put, offset, &character);
		if (!lcm_field_add(field, rom, character))
			break;
	}
}

static bool lcm_field_text_is_valid(const struct lcm_put *put)
{
	return !put->padding && put->length <= sizeof(put->text) &&
	       !(put->flags & ~(LCM_PUT_RAW | LCM_PUT_ALIGNMENTS)) &&
	       (put->flags & LCM_PUT_ALIGNMENTS) != LCM_PUT_ALIGNMENTS;
}

static bool lcm_field_fits(const struct lcm_geometry *geometry, const struct lcm_put *put)
{
	return put->row < geometry->rows && put->column < geometry->buffer_columns &&
	       put->width <= geometry->buffer_columns - put->column;
}

/* Sets the width to the cells that the whole text takes. */
int lcm_field_measure(const struct lcm_screen *screen, struct lcm_put *put)
{
	struct lcm_field field;

	if (!lcm_field_text_is_valid(put))
		return -EINVAL;

	lcm_field_decode(&field, screen->rom, put, U32_MAX);
	put->width = field.count;
	return 0;
}

/* A field must not change other cells, as it would by taking a slot that they use. */
static u32 lcm_field_cell(const struct lcm_screen *screen, u32 character)
{
	u8 slots = hd44780_slots_of(character & 0xff, lcm_screen_is_tall(screen));

	if (lcm_unicode_is_code(character) && slots && !(slots & screen->user_slots))
		return LCM_UNDEFINED_GLYPH + (character & 0xff);
	return character;
}

int lcm_field_put(struct lcm_screen *screen, const struct lcm_put *put)
{
	unsigned int width, i, indent = 0;
	struct lcm_field field;

	if (!lcm_field_text_is_valid(put) || !lcm_field_fits(&screen->geometry, put))
		return -EINVAL;

	lcm_field_decode(&field, screen->rom, put,
			 put->width ?: screen->geometry.buffer_columns - put->column);
	width = put->width ?: field.count;
	if (put->flags & LCM_PUT_ALIGN_RIGHT)
		indent = width - field.count;
	if (put->flags & LCM_PUT_ALIGN_CENTER)
		indent = (width - field.count) / 2;

	/* A lead byte that waits must not show over the field, or seem to scroll it. */
	if (put->row == screen->cursor.row || screen->cursor.row_full || screen->cursor.scroll_due)
		lcm_screen_print_lead(screen);
	lcm_screen_drop_greeting(screen);
	for (i = 0; i < width; i++)
		*lcm_screen_at(screen, put->column + i, put->row) = ' ';
	for (i = 0; i < field.count; i++)
		*lcm_screen_at(screen, put->column + indent + i, put->row) =
			lcm_field_cell(screen, field.cells[i]);
	return 0;
}
