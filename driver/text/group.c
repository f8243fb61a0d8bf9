// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * The cells that a character takes: none for an accent, which joins its letter, and
 * several for a ligature or a voiced kana.
 */

#include "glyphs/font.h"
#include "glyphs/rom.h"
#include "text/group.h"

/* The forms of the two voicing marks that have a cell of their own. */
#define LCM_SPACING_DAKUTEN		0x309b
#define LCM_SPACING_HANDAKUTEN		0x309c
#define LCM_HALF_WIDTH_DAKUTEN		0xff9e
#define LCM_HALF_WIDTH_HANDAKUTEN	0xff9f

static bool lcm_group_is_kana(u32 character)
{
	return (character >= 0x3041 && character <= 0x3096) ||	/* ぁ to ゖ */
	       (character >= 0x309d && character <= 0x30fe) ||	/* ゝ to ヾ */
	       (character >= 0xff66 && character <= 0xff9d);	/* ｦ to ﾝ */
}

static bool lcm_group_is_digit(u32 character)
{
	return character >= '0' && character <= '9';
}

/* If @character voices the kana @previous, returns the cell that follows that, else 0. */
u32 lcm_group_voicing_mark(enum lcm_rom rom, u32 previous, u32 character)
{
	if (!lcm_rom_has_kana(rom) || !lcm_group_is_kana(previous))
		return 0;

	switch (character) {
	case LCM_DAKUTEN:
		return LCM_SPACING_DAKUTEN;
	case LCM_HANDAKUTEN:
		return LCM_SPACING_HANDAKUTEN;
	case LCM_SPACING_DAKUTEN:
	case LCM_SPACING_HANDAKUTEN:
	case LCM_HALF_WIDTH_DAKUTEN:
	case LCM_HALF_WIDTH_HANDAKUTEN:
		return character;
	default:
		return 0;
	}
}

static unsigned int lcm_group_spell_kana(enum lcm_rom rom, u32 kana, u32 *cells)
{
	u32 mark;

	cells[0] = lcm_unicode_decompose(kana, &mark);
	cells[1] = lcm_group_voicing_mark(rom, cells[0], mark);
	if (cells[1])
		return 2;
	cells[0] = kana;
	return 1;
}

/**
 * lcm_group_spell() - find the cells of a character that has a width
 * @rom: the display's ROM
 * @previous: the cell before it, or 0
 * @character: the character
 * @cells: room for %LCM_MAX_GROUP
 *
 * The result does not depend on free slots, so that a layout never changes later.
 *
 * Return: the number of cells.
 */
unsigned int lcm_group_spell(enum lcm_rom rom, u32 previous, u32 character, u32 *cells)
{
	u32 parts[LCM_MAX_EXPANSION];
	u8 rows[HD44780_SLOT_SIZE];
	unsigned int i, count, blank;

	if (lcm_group_is_kana(character))
		return lcm_group_spell_kana(rom, character, cells);

	count = lcm_unicode_expand(character, parts);
	if (!count || lcm_rom_find(rom, character) >= 0 || lcm_font_draw(character, rows)) {
		cells[0] = character;
		return 1;
	}

	/* Two and an eighth must not read as 21/8. */
	blank = lcm_group_is_digit(previous) && lcm_group_is_digit(parts[0]);
	cells[0] = ' ';
	for (i = 0; i < count; i++)
		cells[blank + i] = parts[i];
	return blank + count;
}

void lcm_group_print(struct lcm_screen *screen, u32 character)
{
	u32 *last = lcm_screen_last_printed(screen);
	u32 cells[LCM_MAX_GROUP], previous = last ? *last : 0;
	u32 mark = lcm_group_voicing_mark(screen->rom, previous, character);

	if (mark) {
		/* The kana may have to move to the next row with its mark. */
		lcm_screen_unprint(screen);
		lcm_screen_print_group(screen, (u32[]) { previous, mark }, 2);
	} else if (!lcm_unicode_joins(previous, screen->joiner, character)) {
		lcm_screen_print_group(screen, cells,
				       lcm_group_spell(screen->rom, previous, character, cells));
	} else if (last) {
		*last = lcm_unicode_compose(*last, character);
	}
	screen->joiner = character == LCM_ZERO_WIDTH_JOINER;
}

/* Fills a cell that was kept for a character. It can grow only if nothing has followed. */
void lcm_group_replace(struct lcm_screen *screen, unsigned int column, unsigned int row,
		       u32 character)
{
	unsigned int before = column + (screen->modes & LCM_MODE_RIGHT_TO_LEFT ? 1 : -1);
	u32 previous = before < lcm_screen_width(screen) ? *lcm_screen_at(screen, before, row) : 0;
	u32 *cell = lcm_screen_at(screen, column, row);
	u32 mark = lcm_group_voicing_mark(screen->rom, previous, character);
	bool accent = !mark && lcm_unicode_is_zero_width(character);

	*cell = accent ? ' ' : mark ?: character;
	if (accent && previous)
		*lcm_screen_at(screen, before, row) = lcm_unicode_compose(previous, character);
	if (mark || cell != lcm_screen_last_printed(screen))
		return;

	lcm_screen_unprint(screen);
	screen->printed = false;
	lcm_group_print(screen, character);
}
