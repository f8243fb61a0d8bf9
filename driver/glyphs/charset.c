// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * Gives CGRAM slots to the characters that the ROM lacks.
 *
 * When there are too few, they go to those that a stand-in would harm most. Among
 * equals a glyph keeps its slot, and newcomers are served in reading order.
 *
 * So that a blinking sign makes no letter flicker, a glyph that has lost its slot
 * twice waits until there is one to spare, or until lcm_charset_calm().
 */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "glyphs/charset.h"
#include "glyphs/font.h"
#include "glyphs/rom.h"
#include "glyphs/stand_in.h"
#include "screen/unicode.h"

/* More different glyphs than this on one screen are not considered for a slot. */
#define LCM_MAX_WANTS		48

#define LCM_FLICKER_EVICTIONS	2

/**
 * struct lcm_want - a glyph that visible cells would like a slot for
 * @picture: the glyph
 * @simpler: the glyph that they can fall back to, or 0
 * @harm: the &enum lcm_harm of their falling back to the ROM
 * @simpler_harm: that of falling back to @simpler
 * @rank: its claim to a slot; 0 once it has been given one, or if it has none
 */
struct lcm_want {
	u16 picture;
	u16 simpler;
	u8 harm;
	u8 simpler_harm;
	u8 rank;
};

struct lcm_wants {
	struct lcm_want list[LCM_MAX_WANTS];
	unsigned int count;
};

static const struct lcm_form *lcm_charset_form(struct lcm_charset *charset, enum lcm_rom rom,
					       u32 character)
{
	struct lcm_form *form = &charset->forms[character % LCM_CACHED_FORMS];

	if (form->character != character)
		lcm_form_find(form, rom, character);
	return form;
}

static int lcm_charset_slot_of(const struct lcm_charset *charset, u32 picture)
{
	int slot;

	for (slot = 0; slot < HD44780_SLOTS && picture; slot++)
		if (charset->slots.character[slot] == picture)
			return slot;
	return -ENOENT;
}

/* A slot that a cell names by its code is the user's too, defined or not. */
static u8 lcm_charset_user_slots(const struct lcm_screen *screen, bool tall)
{
	unsigned int i;
	u8 slots = 0;

	for (i = 0; i < HD44780_SLOTS; i++)
		if (screen->user_slots & BIT(i))
			slots |= hd44780_slots_of(i, tall);
	for (i = 0; i < lcm_geometry_cells(&screen->geometry); i++)
		if (lcm_unicode_is_code(screen->cells[i]))
			slots |= hd44780_slots_of(screen->cells[i] & 0xff, tall);
	return slots;
}

static struct lcm_want *lcm_wants_find(struct lcm_wants *wants, u32 picture)
{
	unsigned int i;

	for (i = 0; i < wants->count; i++)
		if (wants->list[i].picture == picture)
			return &wants->list[i];
	return NULL;
}

static void lcm_wants_add(struct lcm_wants *wants, const struct lcm_form *form)
{
	if (!form->glyphs[0].picture || wants->count == LCM_MAX_WANTS ||
	    lcm_wants_find(wants, form->glyphs[0].picture))
		return;

	wants->list[wants->count++] = (struct lcm_want) {
		.picture = form->glyphs[0].picture,
		.simpler = form->glyphs[1].picture,
		.harm = max(form->glyphs[0].harm, form->glyphs[1].harm),
		.simpler_harm = form->glyphs[0].harm,
	};
}

/* Lists the glyphs of the visible cells, in reading order. */
static void lcm_charset_survey(struct lcm_charset *charset, const struct lcm_screen *screen,
			       struct lcm_wants *wants)
{
	unsigned int row, column;

	wants->count = 0;
	for (row = 0; row < screen->geometry.rows; row++) {
		for (column = 0; column < screen->geometry.columns; column++) {
			int cell = lcm_screen_visible_cell(screen, column, row);
			u32 character = cell < 0 ? ' ' : screen->cells[cell];

			if (!lcm_rom_has_ascii(screen->rom, character))
				lcm_wants_add(wants,
					      lcm_charset_form(charset, screen->rom, character));
		}
	}
}

/* Forgets the evictions of glyphs that have left the screen. */
static void lcm_charset_prune_evictions(struct lcm_charset *charset, struct lcm_wants *wants)
{
	unsigned int i, kept = 0;

	for (i = 0; i < charset->slots.evictions; i++)
		if (lcm_wants_find(wants, charset->slots.evicted[i]))
			charset->slots.evicted[kept++] = charset->slots.evicted[i];
	charset->slots.evictions = kept;
}

static bool lcm_charset_flickers(const struct lcm_charset *charset, u32 picture)
{
	unsigned int i, count = 0;

	for (i = 0; i < charset->slots.evictions; i++)
		count += charset->slots.evicted[i] == picture;
	return count >= LCM_FLICKER_EVICTIONS;
}

/* Call this when the screen has not been crowded for a while. */
void lcm_charset_calm(struct lcm_charset *charset)
{
	if (!charset->slots.crowded)
		charset->slots.evictions = 0;
}

static void lcm_charset_rank(const struct lcm_charset *charset, struct lcm_wants *wants,
			     unsigned int slots)
{
	unsigned int i;

	for (i = 0; i < wants->count; i++) {
		struct lcm_want *want = &wants->list[i];
		bool has_slot = lcm_charset_slot_of(charset, want->picture) >= 0;
		u8 harm = lcm_wants_find(wants, want->simpler) ? want->simpler_harm : want->harm;

		if (has_slot || wants->count < slots ||
		    !lcm_charset_flickers(charset, want->picture))
			want->rank = 1 + 2 * harm + has_slot;
	}
}

/* Takes the first of the highest rank off the list. Returns its picture, or 0. */
static u32 lcm_wants_take_best(struct lcm_wants *wants)
{
	struct lcm_want *want, *best = wants->list;

	for (want = wants->list; want < wants->list + wants->count; want++)
		if (want->rank > best->rank)
			best = want;
	if (!wants->count || !best->rank)
		return 0;
	best->rank = 0;
	return best->picture;
}

/*
 * Users count their glyphs from 0, so start from the other end. An empty slot
 * goes first, since the character in another may well come back.
 */
static int lcm_charset_free_slot(const struct lcm_charset *charset, u8 taken)
{
	int slot, found = -ENOSPC, step = charset->slots.tall ? 2 : 1;

	for (slot = HD44780_SLOTS - step; slot >= 0; slot -= step) {
		if (taken & BIT(slot))
			continue;
		if (!charset->slots.character[slot])
			return slot;
		found = slot;
	}
	return found;
}

static void lcm_charset_fill_slot(struct lcm_charset *charset, struct lcm_wants *wants, int slot,
				  u32 picture)
{
	u32 old = charset->slots.character[slot];

	if (lcm_wants_find(wants, old) && charset->slots.evictions < LCM_EVICTIONS)
		charset->slots.evicted[charset->slots.evictions++] = old;

	charset->slots.character[slot] = picture;
	lcm_font_draw(picture, charset->slots.dots[slot]);
	if (charset->slots.tall) {
		charset->slots.character[slot + 1] = picture;
		memset(charset->slots.dots[slot + 1], 0, HD44780_SLOT_SIZE);
	}
}

void lcm_charset_assign_slots(struct lcm_charset *charset, const struct lcm_screen *screen)
{
	bool tall = lcm_screen_is_tall(screen);
	u8 taken = lcm_charset_user_slots(screen, tall);
	unsigned int i, slots = (HD44780_SLOTS - hweight8(taken)) / (tall ? 2 : 1);
	unsigned int count = 0;
	u32 newcomers[HD44780_SLOTS];
	struct lcm_wants wants;
	int slot;

	for (i = 0; i < HD44780_SLOTS; i++)
		if ((taken & BIT(i)) || tall != charset->slots.tall)
			charset->slots.character[i] = 0;
	charset->slots.tall = tall;

	lcm_charset_survey(charset, screen, &wants);
	charset->slots.crowded = wants.count > slots;
	lcm_charset_prune_evictions(charset, &wants);
	lcm_charset_rank(charset, &wants, slots);

	/* Those that keep their slots must be known before any newcomer is placed. */
	for (i = 0; i < slots; i++) {
		u32 picture = lcm_wants_take_best(&wants);

		slot = lcm_charset_slot_of(charset, picture);
		if (slot >= 0)
			taken |= hd44780_slots_of(slot, tall);
		else if (picture)
			newcomers[count++] = picture;
	}

	for (i = 0; i < count; i++) {
		slot = lcm_charset_free_slot(charset, taken);
		taken |= hd44780_slots_of(slot, tall);
		lcm_charset_fill_slot(charset, &wants, slot, newcomers[i]);
	}
}

static struct lcm_look lcm_charset_look_of_code(enum lcm_rom rom, u8 code)
{
	return (struct lcm_look) {
		.code = code,
		.stand_in = code < HD44780_CGRAM_CODES ? ' ' : code,
		.character = lcm_rom_character(rom, code),
	};
}

/* How a cell shows with the slots as they are. */
struct lcm_look lcm_charset_look(struct lcm_charset *charset, enum lcm_rom rom, u32 cell)
{
	const struct lcm_form *form;
	u8 code = cell & 0xff;
	int i, slot;

	if (cell >= LCM_UNDEFINED_GLYPH && code < HD44780_CGRAM_CODES &&
	    charset->slots.character[code % HD44780_SLOTS])
		return lcm_charset_look_of_code(rom, ' ');
	if (cell >= LCM_UNDEFINED_GLYPH || lcm_unicode_is_code(cell) ||
	    lcm_rom_has_ascii(rom, cell))
		return lcm_charset_look_of_code(rom, code);

	form = lcm_charset_form(charset, rom, cell);
	for (i = 0; i < LCM_FORM_GLYPHS; i++) {
		slot = lcm_charset_slot_of(charset, form->glyphs[i].picture);
		if (slot >= 0)
			return (struct lcm_look) { slot, form->code, form->glyphs[i].character };
	}
	return (struct lcm_look) { form->code, form->code, form->code_character };
}
