// SPDX-License-Identifier: GPL-2.0
/*
 * Numbers, positions and switches, as people type them.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <stdlib.h>
#include <string.h>

#include "input/parse.h"

#define MAX_DIGITS	9
#define MAX_SECONDS	86400
#define DIGITS		"0123456789"

static bool skip_prefix(const char **text, const char *prefix)
{
	if (strncmp(*text, prefix, strlen(prefix)))
		return false;
	*text += strlen(prefix);
	return true;
}

/* Many locales put a no-break space before a percent sign. */
const char *skip_blanks(const char *text)
{
	do {
		text += strspn(text, " \t\r\n");
	} while (skip_prefix(&text, "\u00a0") || skip_prefix(&text, "\u202f"));
	return text;
}

/* Returns what follows the number and its blanks, or NULL if there is none. */
static const char *take_number(const char *text, unsigned int *number)
{
	size_t digits;

	text = skip_blanks(text);
	digits = strspn(text, DIGITS);
	if (!digits || digits > MAX_DIGITS)
		return NULL;
	*number = strtoul(text, NULL, 10);
	return skip_blanks(text + digits);
}

/* Like a position and a switch, the number is stored only on success. */
bool parse_number(const char *text, unsigned int *number)
{
	unsigned int value;

	text = take_number(text, &value);
	if (!text || *text)
		return false;
	*number = value;
	return true;
}

bool parse_position(const char *text, unsigned int *column, unsigned int *row)
{
	unsigned int value;

	text = take_number(text, &value);
	if (!text || *text != ',' || !parse_number(text + 1, row))
		return false;
	*column = value;
	return true;
}

/* Returns what follows the amount and its percent sign, or NULL if there is none. */
const char *take_amount(const char *text, struct amount *amount)
{
	char copy[64] = "", *end;
	bool negative;
	size_t whole;

	text = skip_blanks(text);
	negative = skip_prefix(&text, "-") || skip_prefix(&text, "\u2212");
	if (!negative)
		skip_prefix(&text, "+");

	strncat(copy, text, sizeof(copy) - 1);
	whole = strspn(copy, DIGITS);
	if (copy[whole] == ',' && strspn(copy + whole + 1, DIGITS))
		copy[whole] = '.';
	/* strtod() would also take "nan", "inf" and a second sign. */
	if (!whole && copy[0] != '.')
		return NULL;
	amount->value = strtod(copy, &end);
	if (end == copy)
		return NULL;
	if (negative)
		amount->value = -amount->value;

	text += end - copy;
	amount->percent = *skip_blanks(text) == '%';
	return amount->percent ? skip_blanks(text) + 1 : text;
}

bool parse_amount(const char *text, struct amount *amount)
{
	text = take_amount(text, amount);
	return text && !*skip_blanks(text);
}

/* In any case, and with any blanks around it. */
bool is_word(const char *text, const char *word)
{
	text = skip_blanks(text);
	return !strncasecmp(text, word, strlen(word)) && !*skip_blanks(text + strlen(word));
}

/* Returns the index in @words, or -1. */
int find_word(const char *text, const char *const *words, size_t count)
{
	while (count && !is_word(text, words[count - 1]))
		count--;
	return (int)count - 1;
}

bool parse_switch(const char *text, bool *on)
{
	static const char *const words[] = {
		"off", "on", "0", "1", "no", "yes", "n", "y", "false", "true",
	};
	int index = find_word(text, words, COUNT_OF(words));

	if (index < 0)
		return false;
	*on = index % 2;
	return true;
}

/* These exit with a message that names @what. */
unsigned int number_argument(const char *what, const char *text, unsigned int lowest,
			     unsigned int highest)
{
	struct amount amount;

	if (!parse_amount(text, &amount) || amount.percent || amount.value < lowest ||
	    amount.value > highest || amount.value != (unsigned int)amount.value)
		usage_error("%s must be a number from %u to %u, not '%s'", what, lowest, highest,
			    text);
	return amount.value;
}

bool switch_argument(const char *what, const char *text)
{
	bool on;

	if (!parse_switch(text, &on))
		usage_error("%s must be on or off, not '%s'", what, text);
	return on;
}

/* Rounds to a level, but never down to 0, which would turn a backlight off. */
unsigned int level_argument(const char *what, const char *text, unsigned int highest)
{
	struct amount amount;
	double level;

	if (!parse_amount(text, &amount) || amount.value < 0 ||
	    amount.value > (amount.percent ? 100 : highest))
		usage_error("%s must be a percentage or a number from 0 to %u, not '%s'", what,
			    highest, text);
	level = amount.percent ? amount.value * highest / 100 : amount.value;
	return level > 0 && level < 1 ? 1 : level + 0.5;
}

/* Returns milliseconds. A unit may follow, as in 30s. */
unsigned int seconds_argument(const char *what, const char *text)
{
	struct amount amount;
	const char *rest = take_amount(text, &amount);

	if (!rest || (*skip_blanks(rest) && !is_word(rest, "s")) || amount.percent ||
	    amount.value < 0.01 || amount.value > MAX_SECONDS)
		usage_error("%s must be a number of seconds from 0.01 to %u, not '%s'", what,
			    MAX_SECONDS, text);
	return amount.value * 1000 + 0.5;
}
