// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * What Unicode says of characters: width, accents and plainer forms.
 */

#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "screen/unicode.h"

#define LCM_REPLACEMENT_CHARACTER	0xfffd
#define LCM_WHITE_FLAG			0x1f3f3

/* A canonical decomposition. Without a mark, the two are the same character. */
struct lcm_decomposition {
	u16 character;
	u16 letter;
	u16 mark;
};

/* A full-width form, a subscript, a hiragana, a heavy box line and the like. */
struct lcm_plain_form {
	u16 character;
	u16 plain;
};

/* A ligature, a unit or a fraction. Unused parts are 0. */
struct lcm_expansion {
	u16 character;
	u16 parts[LCM_MAX_EXPANSION];
};

/*
 * Tables of those three, sorted by character; and lcm_compositions[], which is
 * indices of lcm_decompositions[] sorted by letter and mark.
 */
#include "screen/unicode_tables.h"

/* Combining marks, joiners, direction marks, the byte-order mark and the like. */
static const struct {
	u32 first, last;
} lcm_zero_width[] = {
	{ 0x0080, 0x009f }, { 0x00ad, 0x00ad }, { 0x0300, 0x036f }, { 0x0483, 0x0489 },
	{ 0x061c, 0x061c }, { 0x180b, 0x180f }, { 0x1ab0, 0x1aff }, { 0x1dc0, 0x1dff },
	{ 0x200b, 0x200f }, { 0x202a, 0x202e }, { 0x2060, 0x206f }, { 0x20d0, 0x20ff },
	{ 0x3099, 0x309a }, { 0xfe00, 0xfe0f }, { 0xfe20, 0xfe2f }, { 0xfeff, 0xfeff },
	{ 0x1f3fb, 0x1f3ff }, { 0xe0000, 0xe0fff },
};

bool lcm_unicode_is_zero_width(u32 character)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(lcm_zero_width) && character >= lcm_zero_width[i].first; i++)
		if (character <= lcm_zero_width[i].last)
			return true;
	return false;
}

static bool lcm_unicode_is_emoji(u32 character)
{
	return (character >= 0x2190 && character <= 0x2bff) ||
	       (character >= 0x1f000 && character <= 0x1faff);
}

/* Two of these regional indicators are a country's flag. */
static bool lcm_unicode_is_half_flag(u32 character)
{
	return character >= 0x1f1e6 && character <= 0x1f1ff;
}

/* Whether @character takes no cell after the cell @previous, with or without a @joiner between. */
bool lcm_unicode_joins(u32 previous, bool joiner, u32 character)
{
	return lcm_unicode_is_zero_width(character) ||
	       (joiner && lcm_unicode_is_emoji(previous) && lcm_unicode_is_emoji(character)) ||
	       (lcm_unicode_is_half_flag(previous) && lcm_unicode_is_half_flag(character));
}

/* Whether a character with this mark would mean something else without it. */
bool lcm_unicode_changes_meaning(u32 mark)
{
	switch (mark) {
	case 0x0337: /* short slash */
	case 0x0338: /* long slash, as in "not equal" */
	case 0x20d2: /* long vertical line, its other form */
	case 0x20e0: /* prohibition sign */
	case 0x20e5: /* backslash */
	case LCM_DAKUTEN:
	case LCM_HANDAKUTEN:
		return true;
	default:
		return false;
	}
}

/* An entry of any of the three tables begins with its character. */
static int lcm_unicode_compare(const void *character, const void *entry)
{
	return *(const u32 *)character - *(const u16 *)entry;
}

/* Returns the character without its last accent, which goes to @mark, or 0 if it has none. */
u32 lcm_unicode_decompose(u32 character, u32 *mark)
{
	const struct lcm_decomposition *found;

	found = bsearch(&character, lcm_decompositions, ARRAY_SIZE(lcm_decompositions),
			sizeof(*found), lcm_unicode_compare);
	*mark = found ? found->mark : 0;
	return found ? found->letter : 0;
}

static int lcm_unicode_compare_parts(const void *key, const void *index)
{
	const struct lcm_decomposition *entry = &lcm_decompositions[*(const u16 *)index];
	const u32 *parts = key;

	if (parts[0] != entry->letter)
		return parts[0] - entry->letter;
	return parts[1] - entry->mark;
}

/* Returns the character that decomposes into exactly these two, or 0. */
u32 lcm_unicode_compose_pair(u32 letter, u32 mark)
{
	const u32 parts[] = { letter, mark };
	const u16 *index;

	index = bsearch(parts, lcm_compositions, ARRAY_SIZE(lcm_compositions), sizeof(*index),
			lcm_unicode_compare_parts);
	return index ? lcm_decompositions[*index].character : 0;
}

/* Vietnamese is often typed with the dot below last, though Unicode puts it first. */
static u32 lcm_unicode_compose_beneath(u32 accented, u32 mark)
{
	u32 letter, accent;

	letter = lcm_unicode_decompose(accented, &accent);
	if (!accent)
		return 0;
	return lcm_unicode_compose_pair(lcm_unicode_compose_pair(letter, mark), accent);
}

/*
 * Returns the letter with the mark. If Unicode has no such character, the mark is
 * dropped, unless that would change the meaning.
 */
u32 lcm_unicode_compose(u32 letter, u32 mark)
{
	u32 composed, none;

	if (lcm_unicode_is_half_flag(mark))
		return LCM_WHITE_FLAG;

	/* A few marks are second codes of others. */
	mark = lcm_unicode_decompose(mark, &none) ?: mark;

	composed = lcm_unicode_compose_pair(letter, mark);
	if (composed)
		return composed;
	composed = lcm_unicode_compose_beneath(letter, mark);
	if (composed)
		return composed;
	return lcm_unicode_changes_meaning(mark) ? LCM_REPLACEMENT_CHARACTER : letter;
}

/* Returns the one character of which this is a variant, or 0. */
u32 lcm_unicode_plain_form(u32 character)
{
	const struct lcm_plain_form *found;

	found = bsearch(&character, lcm_plain_forms, ARRAY_SIZE(lcm_plain_forms), sizeof(*found),
			lcm_unicode_compare);
	return found ? found->plain : 0;
}

/* Writes the characters that this one is made of, and returns how many, or 0. */
unsigned int lcm_unicode_expand(u32 character, u32 *parts)
{
	const struct lcm_expansion *found;
	unsigned int count;

	found = bsearch(&character, lcm_expansions, ARRAY_SIZE(lcm_expansions), sizeof(*found),
			lcm_unicode_compare);
	for (count = 0; found && count < LCM_MAX_EXPANSION && found->parts[count]; count++)
		parts[count] = found->parts[count];
	return count;
}
