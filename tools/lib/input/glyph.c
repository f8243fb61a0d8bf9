// SPDX-License-Identifier: GPL-2.0
/*
 * Parses a glyph: hex digits, a picture, or the source code that glyph editors give.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "input/parse.h"

#define GLYPH_WIDTH	5

struct syntax {
	/* Returns what follows the row, or NULL if it is wrong. */
	const char *(*take_row)(const char *text, unsigned char *row);
	const char *expected;
};

static const char *take_picture_row(const char *text, unsigned char *row)
{
	int i;

	if (strspn(text, "#.") != GLYPH_WIDTH)
		return NULL;
	for (i = 0; i < GLYPH_WIDTH; i++)
		*row = *row << 1 | (text[i] == '#');
	return text + GLYPH_WIDTH;
}

static const char *take_hex_row(const char *text, unsigned char *row)
{
	char digits[3] = "";

	if (!strncasecmp(text, "0x", 2))
		text += 2;
	if (!isxdigit((unsigned char)text[0]))
		return NULL;
	digits[0] = *text++;
	if (isxdigit((unsigned char)*text))
		digits[1] = *text++;
	*row = strtoul(digits, NULL, 16);
	return *row >> GLYPH_WIDTH ? NULL : text;
}

/* Returns the digits of B01010, 0b01010 or a bare 01010, or else NULL. */
static const char *binary_digits(const char *text)
{
	size_t prefix = toupper((unsigned char)*text) == 'B', count;

	if (!strncasecmp(text, "0b", 2))
		prefix = 2;
	count = strspn(text + prefix, "01");
	if (prefix ? !count || count > 8 : count != GLYPH_WIDTH)
		return NULL;
	return text + prefix;
}

static const char *take_source_row(const char *text, unsigned char *row)
{
	const char *digits = binary_digits(text);
	unsigned long value;
	char *end;

	if (digits)
		value = strtoul(digits, &end, 2);
	else if (!strncasecmp(text, "0x", 2))
		value = strtoul(text, &end, 16);
	else if (isdigit((unsigned char)text[0]) &&
		 (text[0] != '0' || !isdigit((unsigned char)text[1])))
		value = strtoul(text, &end, 10);
	else
		return NULL;
	*row = value;
	return value >> GLYPH_WIDTH || isalnum((unsigned char)*end) ? NULL : end;
}

static const struct syntax picture = { take_picture_row, "five of '#' and '.'" };
static const struct syntax hex = { take_hex_row, "hex from 00 to 1f" };
static const struct syntax source = { take_source_row, "five dots, as in B01010, 0x0A or 10" };

static const char *skip_separators(const char *text, const struct syntax *syntax)
{
	for (;;) {
		text = skip_blanks(text);
		if (syntax == &source && (*text == '#' || !strncmp(text, "//", 2)))
			text = strchrnul(text, '\n');
		else if (syntax == &source && !strncmp(text, "/*", 2) && strstr(text, "*/"))
			text = strstr(text, "*/") + 2;
		else if (*text && strchr(",;/", *text))
			text++;
		else
			return text;
	}
}

static const char *take_rows(const char *text, const struct syntax *syntax, unsigned char *rows,
			     unsigned int height)
{
	static char problem[80];
	unsigned int count;

	memset(rows, 0, height);
	for (count = 0; ; count++) {
		text = skip_separators(text, syntax);
		if (!*text || strchr("}])", *text) || count == height)
			break;
		text = syntax->take_row(text, &rows[count]);
		if (text)
			continue;
		snprintf(problem, sizeof(problem), "row %u must be %s", count + 1,
			 syntax->expected);
		return problem;
	}
	if ((!*text || (syntax == &source && strchr("}])", *text))) && count + 1 >= height)
		return NULL;
	snprintf(problem, sizeof(problem), "it must have %u or %u rows", height - 1, height);
	return problem;
}

/* Returns the inside of the array in C or Python source, or NULL if there is no bracket. */
static const char *find_array(const char *text)
{
	const char *bracket = strchr(text, '{');

	if (!bracket)
		bracket = strpbrk(strchr(text, '=') ?: text, "[(");
	return bracket ? bracket + strspn(bracket, "{[(") : NULL;
}

/* Fills @height rows, of which the last, the cursor's, may be left out. Returns what is wrong. */
const char *parse_glyph(const char *text, unsigned char *rows, unsigned int height)
{
	const char *array = find_array(text), *digits, *problem;

	if (array)
		return take_rows(array, &source, rows, height);

	/* Hex comes first, since its rows 0b and 01 can look like one binary number. */
	problem = take_rows(text, strpbrk(text, "#.") ? &picture : &hex, rows, height);
	digits = binary_digits(skip_blanks(text));
	if (problem && digits && !isalnum((unsigned char)digits[strspn(digits, "01")]))
		return take_rows(text, &source, rows, height);
	return problem;
}
