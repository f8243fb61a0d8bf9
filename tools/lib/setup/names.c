// SPDX-License-Identifier: GPL-2.0
/*
 * The names of the parameters, as people spell them.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <ctype.h>
#include <string.h>

#include "setup/parameters.h"

#define MOST_EDITS	2

struct synonym {
	const char *word;
	enum parameter_id id;
};

/* Mostly RPLCD's. */
static const struct synonym synonyms[] = {
	{ "cols", DISPLAY_WIDTH }, { "columns", DISPLAY_WIDTH }, { "rows", DISPLAY_HEIGHT },
	{ "port", I2C }, { "bus", I2C }, { "address", ADDR },
	{ "charmap", ROM }, { "i2c_expander", BACKPACK },
};

/* These are only pointed out: RPLCD's pins, for one, may be counted along the header. */
static const struct synonym relatives[] = {
	{ "e", PIN_EN }, { "enable", PIN_EN }, { "data", PIN_D4 }, { "backlight", PIN_BL },
	{ "lines", DISPLAY_HEIGHT }, { "expander", BACKPACK }, { "pinout", BACKPACK },
	{ "font", ROM }, { "name", LABEL }, { "pin_backlight", PIN_BL },
};

static int fold(char letter)
{
	return letter == '-' ? '_' : tolower((unsigned char)letter);
}

/* Whether @edits insertions, deletions, changes or swaps of letters turn @text into @word. */
static bool is_within(const char *text, const char *word, unsigned int edits)
{
	for (; *text && fold(*text) == fold(*word); text++)
		word++;
	if (!*text || !*word)
		return strlen(text) + strlen(word) <= edits;
	if (!edits--)
		return false;
	return is_within(text + 1, word, edits) || is_within(text, word + 1, edits) ||
	       is_within(text + 1, word + 1, edits) ||
	       (text[0] == word[1] && text[1] == word[0] && is_within(text + 2, word + 2, edits));
}

static unsigned int tolerance(const char *word)
{
	return strlen(word) > 6 ? 2 : 1;
}

bool is_misspelling(const char *text, const char *word)
{
	return strcmp(text, word) && is_within(text, word, tolerance(word));
}

/* The first parameter whose name is so few @edits away, or -1. */
static int find_name(const char *name, unsigned int edits)
{
	int id;

	for (id = 0; id < PARAMETERS; id++)
		if (edits <= tolerance(parameters[id].name) &&
		    is_within(name, parameters[id].name, edits))
			return id;
	return -1;
}

static int find_among(const struct synonym *row, size_t count, const char *name, bool roughly)
{
	for (; count; count--, row++)
		if (is_within(name, row->word, roughly ? tolerance(row->word) : 0))
			return row->id;
	return -1;
}

bool is_synonym(const char *name)
{
	return find_among(synonyms, COUNT_OF(synonyms), name, false) >= 0;
}

/* In any case, with '-' and '_' alike, or by a synonym. Returns an enum parameter_id, or -1. */
int parameter_find(const char *name)
{
	int id = find_name(name, 0);

	return id >= 0 ? id : find_among(synonyms, COUNT_OF(synonyms), name, false);
}

/* The parameter that @name is or was probably meant to be, or NULL. */
const char *parameter_resembling(const char *name)
{
	int id = parameter_find(name);
	unsigned int edits;

	for (edits = 1; edits <= MOST_EDITS && id < 0; edits++)
		id = find_name(name, edits);
	if (id >= 0)
		return parameters[id].name;
	/* As "width" for "display_width", or "rs" for "pin_rs". */
	for (id = 0; id < PARAMETERS; id++) {
		const char *last_word = strchr(parameters[id].name, '_');

		if (last_word && !strcasecmp(last_word + 1, name))
			return parameters[id].name;
	}
	return NULL;
}

/* A wider guess, for a word that is known to be wrong: "lcd_rs" or "i2c_adress". Or NULL. */
const char *parameter_nearest(const char *name)
{
	const char *rest = strpbrk(name, "_-");
	int id = parameter_find(name);

	if (id < 0)
		id = find_among(relatives, COUNT_OF(relatives), name, false);
	if (id < 0)
		id = find_among(synonyms, COUNT_OF(synonyms), name, true);
	if (id >= 0)
		return parameters[id].name;
	if (parameter_resembling(name))
		return parameter_resembling(name);
	if (is_misspelling(name, SIZE_WORD))
		return SIZE_WORD;
	return rest ? parameter_nearest(rest + 1) : NULL;
}
