// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl bar.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <stdlib.h>

#include "ctl/commands.h"
#include "input/parse.h"

#define DOTS_PER_CELL	5
#define DOTS_PER_ROW	8

/* Indexed by their rows, or columns, of dots. */
static const wchar_t upright_bars[] = L" ▁▂▃▄▅▆▇█";
static const wchar_t level_bars[] = L" ▏▍▋▊█";

struct bar {
	wchar_t cells[MAX_WIDTH];
	size_t length;
};

/* A value beyond the range is a full or an empty bar. */
static unsigned int dots_of(struct amount amount, unsigned int full)
{
	double part = amount.value / (amount.percent ? 100 : options.max);

	if (part <= 0)
		return 0;
	return part < 1 ? part * full + 0.5 : full;
}

static char *draw_level(const char *value, struct bar *bar)
{
	unsigned int dots, step;
	struct amount amount;

	if (!parse_amount(value, &amount))
		return format_text("bar takes one number, or several with --vertical, not '%.40s'",
				   value);
	for (dots = dots_of(amount, options.field.width * DOTS_PER_CELL); dots;
	     dots -= step) {
		step = dots < DOTS_PER_CELL ? dots : DOTS_PER_CELL;
		bar->cells[bar->length++] = level_bars[step];
	}
	return NULL;
}

static char *draw_upright(const char *values, struct bar *bar)
{
	struct amount amount;
	const char *rest;

	for (; *(values = skip_blanks(values)); values = rest) {
		rest = take_amount(values, &amount);
		if (rest && *rest == ',')
			rest++;
		/* In 1,2,3 the commas could be decimal ones. */
		if (!rest || (*rest && *rest != ';' && skip_blanks(rest) == rest))
			return format_text("give numbers with blanks between, not '%.40s'",
					   values);
		if (*rest == ';')
			rest++;
		if (bar->length == options.field.width)
			return format_text("there is room for only %zu values", bar->length);
		bar->cells[bar->length++] = upright_bars[dots_of(amount, DOTS_PER_ROW)];
	}
	return NULL;
}

/* Returns NULL, or an allocated message. */
static char *draw(const char *values, struct bar *bar)
{
	bar->length = 0;
	if (options.vertical)
		return draw_upright(values, bar);
	return draw_level(values, bar);
}

/* One bad reading of a sensor does not end the bar, but the exit status tells of it. */
static void follow_input(void)
{
	bool failed = false, pending = false, shown = false;

	AUTO_FREE struct lines *lines = lines_open(&options.decoder, NULL, false);
	const struct line *line;
	struct bar bar, next;

	while ((line = lines_next(lines, -1))) {
		AUTO_FREE char *values = line_as_utf8(line);
		AUTO_FREE char *problem = NULL;

		if (*skip_blanks(values)) {
			problem = draw(values, &next);
			if (problem) {
				warnx("standard input: line %u: %s", lines->number, problem);
				failed = true;
			} else {
				bar = next;
				pending = true;
			}
		}
		if (pending && !lines_next_is_ready(lines)) {
			field_show(&options.field, bar.cells, bar.length);
			pending = false;
			shown = true;
		}
	}
	if (failed)
		exit(EXIT_FAILURE);
	if (!shown)
		usage_error("bar needs a value, as an argument or on standard input");
}

void command_bar(int argc, char **argv)
{
	char **words = argv + 1;
	AUTO_FREE char *values = NULL;
	const char *problem;
	struct bar bar;

	field_place(&options.field, false, true);
	if (!*words) {
		follow_input();
		return;
	}

	for (; *words; words++) {
		if (!*skip_blanks(*words))
			usage_error("a value of the bar is empty");
		append_word(&values, " ", *words);
	}
	problem = draw(values, &bar);
	if (problem)
		usage_error("%s", problem);
	field_show(&options.field, bar.cells, bar.length);
}
