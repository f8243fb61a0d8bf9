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

/* What getopt_long() returns for the first of the table, beyond all letters. */
#define FIRST_LONG	(UCHAR_MAX + 1)

struct options options = { .layout.delay_ms = 300, .interval_ms = 2000, .max = 100 };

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

static void take_row(const char *text)
{
	options.field.row = number_argument("--row", text, 0, MAX_ROWS - 1);
}

static void take_alignment(const char *text)
{
	if (is_word(text, "right"))
		options.layout.alignment = ALIGN_RIGHT;
	else if (is_word(text, "center") || is_word(text, "centre"))
		options.layout.alignment = ALIGN_CENTER;
	else if (is_word(text, "left"))
		options.layout.alignment = ALIGN_LEFT;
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
	/* Any of these: a flag to set, a function for the value, a number from 1, or a time. */
	bool *given;
	void (*take)(const char *text);
	unsigned int *number, highest, *ms;
	char letter;
} known[] = {
	{ "--file", "FILE", "read FILE; - is standard input", .take = take_file, .letter = 'f' },
	{ "--encoding", "NAME", "the text is not UTF-8 and has no byte-order mark",
	  .take = take_encoding },
	{ "--raw", NULL, "the bytes are ROM codes", &options.decoder.raw },
	{ "--escapes", NULL, "obey control characters and sequences", &options.decoder.escapes },
	{ "--no-newline", NULL, "add no newline to TEXT", &options.no_newline, .letter = 'n' },
	{ "--at", "COLUMN,ROW", "where the field starts", &options.positioned, take_position },
	{ "--row", "N", "a field that is all of that row", &options.whole_row, take_row },
	{ "--width", "N", "its cells; shorter text is padded, longer is cut",
	  .number = &options.field.width, MAX_WIDTH },
	{ "--align", "left|center|right", "where a short text lies", &options.aligned,
	  take_alignment },
	{ "--wrap", NULL, "break long lines at blanks", &options.layout.wrap },
	{ "--scroll", NULL, "move each row that is too long", &options.layout.scroll },
	{ "--turn", "SECONDS", "show a screenful at a time", .ms = &options.layout.turn_ms },
	{ "--delay", "MS", "the time for a step (300)", .number = &options.layout.delay_ms, 60000 },
	{ "--count", "N", "stop after N rounds", .number = &options.layout.rounds, 1000000 },
	{ "--interval", "SECONDS", "from one run to the next (2)", .ms = &options.interval_ms,
	  .letter = 'n' },
	{ "--timeout", "SECONDS", "give up on a run (10, or the interval if that is longer)",
	  .ms = &options.timeout_ms },
	{ "--for", "SECONDS", "only for so long", .ms = &options.for_ms },
	{ "--follow", NULL, "in a frame, and again at each change", &options.follow },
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

/* Whether the next argument is this one's value. getopt_long() takes any start of a name. */
bool option_wants_value(const char *argument, const char *allowed)
{
	const struct known_option *option;

	for (option = known; option < known + COUNT_OF(known); option++) {
		if (!option->value || !strstr(allowed, option->name) || strlen(argument) < 2)
			continue;
		if (!strncmp(option->name, argument, strlen(argument)) ||
		    !strcmp(argument, (char []) { '-', option->letter, '\0' }))
			return true;
	}
	return false;
}

/* Takes argv[optind], or the next of its letters. A letter may mean one thing to each command. */
static const struct known_option *next_option(int argc, char **argv, const char *allowed)
{
	struct option names[COUNT_OF(known) + 1] = { }, *name = names;
	char letters[2 * COUNT_OF(known) + sizeof("+:")] = "+:";
	const char *argument = argv[optind];
	const struct known_option *option;
	int found;

	for (option = known; option < known + COUNT_OF(known); option++) {
		if (!strstr(allowed, option->name))
			continue;
		*name++ = (struct option) { option->name + 2, !!option->value, NULL,
					    FIRST_LONG + (option - known) };
		strcat(letters, (char []) { option->letter, option->value ? ':' : '\0', '\0' });
	}
	found = getopt_long(argc, argv, letters, names, NULL);
	if (found == ':')
		usage_error("%s needs a value", argument);
	for (name = names; name->name; name++) {
		option = &known[name->val - FIRST_LONG];
		if (found == name->val || found == option->letter)
			return option;
	}
	usage_error("%s has no option '%s'%s", argv[0], argument,
		    strstr(allowed, "--encoding") ? "; text that starts so goes after --" : "");
}

static void take_option(const struct known_option *option)
{
	if (option->given)
		*option->given = true;
	if (option->take)
		option->take(optarg);
	if (option->number)
		*option->number = number_argument(option->name, optarg, 1, option->highest);
	if (option->ms)
		*option->ms = seconds_argument(option->name, optarg);
}

static void check_options(bool has_operands)
{
	if (options.decoder.raw && options.decoder.encoding)
		usage_error("--raw and --encoding exclude each other");
	if (options.whole_row && options.positioned)
		usage_error("--row and --at exclude each other");
	if (options.layout.wrap && options.layout.scroll)
		usage_error("--wrap and --scroll exclude each other");
	if (options.in_field && options.decoder.escapes)
		usage_error("a field takes no --escapes");
	if (options.files[0] && has_operands)
		usage_error("give either text or --file");
}

/*
 * Takes the options out of the arguments of the command argv[0]; with @only_first, just those
 * before its first operand. Returns the new @argc.
 */
int options_take(int argc, char **argv, const char *allowed, bool only_first)
{
	bool ended = false;
	int count = 1;

	while (optind < argc) {
		if (ended || is_operand(argv[optind])) {
			argv[count++] = argv[optind++];
			ended |= only_first;
		} else if (!strcmp(argv[optind], "--")) {
			ended = true;
			optind++;
		} else {
			take_option(next_option(argc, argv, allowed));
		}
	}
	argv[count] = NULL;

	options.in_field = options.positioned || options.whole_row || options.aligned ||
			   options.field.width;
	check_options(count > 1);
	return count;
}
