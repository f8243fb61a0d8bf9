// SPDX-License-Identifier: GPL-2.0
/*
 * The options of the commands.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <getopt.h>
#include <limits.h>
#include <string.h>

#include "ctl/cli/options.h"
#include "input/parse.h"

struct options options = { .delay_ms = 300, .max = 100 };

static void take_file(const char *text)
{
	static unsigned int count;

	if (count == MAX_FILES)
		usage_error("more than %d files", MAX_FILES);
	options.files[count++] = text;
}

static void take_encoding(const char *text)
{
	options.decoder.encoding = text;
}

static void take_position(const char *text)
{
	if (!parse_position(text, &options.field.column, &options.field.row))
		usage_error("--at must be COLUMN,ROW, not '%s'", text);
}

static void take_alignment(const char *text)
{
	if (is_word(text, "right"))
		options.alignment = ALIGN_RIGHT;
	else if (is_word(text, "center") || is_word(text, "centre"))
		options.alignment = ALIGN_CENTER;
	else if (is_word(text, "left"))
		options.alignment = ALIGN_LEFT;
	else
		usage_error("--align must be left, center or right, not '%s'", text);
}

static void take_max(const char *text)
{
	struct amount amount;

	if (!parse_amount(text, &amount) || amount.value <= 0 || amount.value > 1e18)
		usage_error("--max must be a number more than 0, not '%s'", text);
	options.max = amount.value;
}

static const struct known_option {
	const char *name, *value, *meaning;
	/* Any of these: a flag to set, a function for the value, or a number from 1. */
	bool *given;
	void (*take)(const char *text);
	unsigned int *number, highest;
	char letter;
} known[] = {
	{ "--file", "FILE", "read FILE; - is standard input", .take = take_file, .letter = 'f' },
	{ "--encoding", "NAME", "the text is not UTF-8 and has no byte-order mark",
	  .take = take_encoding },
	{ "--raw", NULL, "the bytes are ROM codes", &options.decoder.raw },
	{ "--escapes", NULL, "obey control characters and sequences", &options.decoder.escapes },
	{ "--no-newline", NULL, "add no newline to TEXT", &options.no_newline, .letter = 'n' },
	{ "--at", "COLUMN,ROW", "where the field starts", &options.positioned, take_position },
	{ "--width", "N", "its cells; shorter text is padded, longer is cut",
	  .number = &options.field.width, MAX_WIDTH },
	{ "--align", "left|center|right", "where the text lies in the field", &options.aligned,
	  take_alignment },
	{ "--delay", "MS", "the time for a step (300)", .number = &options.delay_ms, 60000 },
	{ "--count", "N", "stop after N rounds", .number = &options.rounds, 1000000 },
	{ "--max", "N", "the value of a full bar (100)", .take = take_max },
	{ "--vertical", NULL, "an upright bar for each of several values", &options.vertical },
};

/* Prints those that @allowed names. */
void options_print(const char *allowed)
{
	const struct known_option *option;

	for (option = known; option < known + COUNT_OF(known); option++) {
		char letter[] = { option->letter ? '-' : '\0', option->letter, ',', ' ', '\0' };

		AUTO_FREE char *term = format_text("%s%s %s", letter, option->name,
						   option->value ?: "");

		if (strstr(allowed, option->name))
			print_help_line(term, option->meaning);
	}
}

/* A minus sign before a number, as in -5°C or -.5, starts no option. */
static bool is_operand(const char *argument)
{
	struct amount amount;

	return argument[0] != '-' || !argument[1] || take_amount(argument, &amount);
}

/* Takes argv[optind], or the next of its letters. */
static void take_option(int argc, char **argv, const char *allowed)
{
	struct option names[COUNT_OF(known) + 1] = { };
	const char *argument = argv[optind];
	const struct known_option *option;
	int i, found;

	for (i = 0; i < (int)COUNT_OF(known); i++)
		names[i] = (struct option) { known[i].name + 2, !!known[i].value, NULL,
					     known[i].letter ?: UCHAR_MAX + 1 + i };
	found = getopt_long(argc, argv, "+:f:n", names, NULL);
	if (found == ':')
		usage_error("%s needs a value", argument);
	if (found == '?')
		usage_error("%s has no option '%s'; text that starts so goes after --", argv[0],
			    argument);
	for (i = 0; names[i].val != found; i++)
		;
	option = &known[i];
	if (!strstr(allowed, option->name))
		usage_error("%s has no %s", argv[0], option->name);

	if (option->given)
		*option->given = true;
	if (option->take)
		option->take(optarg);
	if (option->number)
		*option->number = number_argument(option->name, optarg, 1, option->highest);
}

/* Takes the options out of the arguments of the command argv[0]. Returns the new @argc. */
int options_take(int argc, char **argv, const char *allowed)
{
	bool ended = false;
	int count = 1;

	while (optind < argc) {
		if (ended || is_operand(argv[optind])) {
			argv[count++] = argv[optind++];
		} else if (!strcmp(argv[optind], "--")) {
			ended = true;
			optind++;
		} else {
			take_option(argc, argv, allowed);
		}
	}
	argv[count] = NULL;

	options.in_field = options.positioned || options.aligned || options.field.width;
	if (options.decoder.raw && options.decoder.encoding)
		usage_error("--raw and --encoding exclude each other");
	if (options.in_field && options.decoder.escapes)
		usage_error("a field takes no --escapes");
	if (options.files[0] && count > 1)
		usage_error("give either text or --file");
	return count;
}
