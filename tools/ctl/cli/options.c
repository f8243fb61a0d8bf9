// SPDX-License-Identifier: GPL-2.0
/*
 * The options of write, marquee and bar.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <getopt.h>
#include <string.h>

#include "ctl/cli/options.h"
#include "input/parse.h"

static const struct option long_options[] = {
	{ "file", required_argument, NULL, 'f' },
	{ "encoding", required_argument, NULL, 'c' },
	{ "raw", no_argument, NULL, 'r' },
	{ "escapes", no_argument, NULL, 'e' },
	{ "no-newline", no_argument, NULL, 'n' },
	{ "at", required_argument, NULL, 'a' },
	{ "width", required_argument, NULL, 'w' },
	{ "align", required_argument, NULL, 'l' },
	{ "delay", required_argument, NULL, 'D' },
	{ "count", required_argument, NULL, 'C' },
	{ "max", required_argument, NULL, 'm' },
	{ "vertical", no_argument, NULL, 'v' },
	{ }
};

static double max_argument(const char *text)
{
	struct amount amount;

	if (!parse_amount(text, &amount) || amount.value <= 0 || amount.value > 1e18)
		usage_error("--max must be a number more than 0, not '%s'", text);
	return amount.value;
}

static enum alignment alignment_argument(const char *text)
{
	if (is_word(text, "right"))
		return ALIGN_RIGHT;
	if (is_word(text, "center") || is_word(text, "centre"))
		return ALIGN_CENTER;
	if (!is_word(text, "left"))
		usage_error("--align must be left, center or right, not '%s'", text);
	return ALIGN_LEFT;
}

static void take_option(struct options *options, int option)
{
	size_t i;

	switch (option) {
	case 'f':
		for (i = 0; options->files[i]; i++)
			;
		if (i == MAX_FILES)
			usage_error("more than %d files", MAX_FILES);
		options->files[i] = optarg;
		break;
	case 'c':
		options->decoder.encoding = optarg;
		break;
	case 'r':
		options->decoder.raw = true;
		break;
	case 'e':
		options->decoder.escapes = true;
		break;
	case 'n':
		options->no_newline = true;
		break;
	case 'a':
		if (!parse_position(optarg, &options->field.column, &options->field.row))
			usage_error("--at must be COLUMN,ROW, not '%s'", optarg);
		options->positioned = true;
		break;
	case 'w':
		options->field.width = number_argument("--width", optarg, 1, MAX_WIDTH);
		break;
	case 'l':
		options->alignment = alignment_argument(optarg);
		options->aligned = true;
		break;
	case 'D':
		options->delay_ms = number_argument("--delay", optarg, 1, 60000);
		break;
	case 'C':
		options->rounds = number_argument("--count", optarg, 1, 1000000);
		break;
	case 'm':
		options->max = max_argument(optarg);
		break;
	case 'v':
		options->vertical = true;
		break;
	}
}

/* A minus sign before a number, as in -5°C or -.5, starts no option. */
static bool is_operand(const char *argument)
{
	struct amount amount;

	return argument[0] != '-' || !argument[1] || take_amount(argument, &amount);
}

/* Takes the options in argv[optind], which is one long option or several letters. */
static void take_options(struct options *options, int argc, char **argv, const char *allowed)
{
	const struct option *known;
	int option, start = optind;

	while (optind == start) {
		option = getopt_long(argc, argv, "+:f:n", long_options, NULL);
		if (option == ':')
			usage_error("%s needs a value", argv[start]);
		if (option == '?')
			usage_error("%s has no option '%s'; text that starts so goes after --",
				    argv[0], argv[start]);
		for (known = long_options; known->val != option; known++)
			;
		if (!strchr(allowed, option))
			usage_error("%s has no --%s", argv[0], known->name);
		take_option(options, option);
	}
}

/* @allowed lists the options that the command has. Returns its other arguments. */
char **options_take(struct options *options, int argc, char **argv, const char *allowed)
{
	char **operands = argv + 1;
	bool ended = false;
	int count = 0;

	*options = (struct options) { .delay_ms = 300, .max = 100 };
	while (optind < argc) {
		if (ended || is_operand(argv[optind])) {
			operands[count++] = argv[optind++];
		} else if (!strcmp(argv[optind], "--")) {
			ended = true;
			optind++;
		} else {
			take_options(options, argc, argv, allowed);
		}
	}
	operands[count] = NULL;

	options->in_field = options->positioned || options->aligned || options->field.width;
	if (options->decoder.raw && options->decoder.encoding)
		usage_error("--raw and --encoding exclude each other");
	if (options->in_field && options->decoder.escapes)
		usage_error("a field takes no --escapes");
	if (options->files[0] && count)
		usage_error("give either text or --file");
	return operands;
}
