// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl marquee.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <poll.h>
#include <stdlib.h>
#include <time.h>

#include "ctl/commands.h"

#define GAP		L"   "

struct marquee {
	/* The line, a gap and the line again, so that each step shows a plain slice. */
	wchar_t text[2 * MAX_LINE_LENGTH + sizeof(GAP)];
	size_t line_length, round_length;
	size_t start;		/* of the cluster at the left edge */
	unsigned int hidden;	/* the cells of that cluster that have left the field */
	unsigned int rounds;
	bool moving;
	long long next_step_ms;
};

static long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

static struct cluster first_cluster(const struct marquee *marquee)
{
	return cluster_at(marquee->text + marquee->start, marquee->round_length - marquee->start);
}

static void show(struct marquee *marquee)
{
	size_t start = marquee->start;
	size_t end = marquee->line_length + (marquee->moving ? marquee->round_length : 0);
	unsigned int indent = 0;

	/* Half of a cluster would read as another character, so its rest is blank. */
	if (marquee->hidden) {
		struct cluster cluster = first_cluster(marquee);

		indent = cluster.cells - marquee->hidden;
		start += cluster.length;
	}
	field_show(&options.field, indent, marquee->text + start, end - start);
	marquee->next_step_ms = now_ms() + options.delay_ms;
}

static void set_line(struct marquee *marquee, const wchar_t *line, size_t length)
{
	unsigned int width = options.field.width;

	while (length && line[length - 1] == '\n')
		length--;
	if (length > MAX_LINE_LENGTH)
		length = MAX_LINE_LENGTH;
	/* A script that repeats its line must not send the marquee back to the start. */
	if (marquee->moving && length == marquee->line_length &&
	    !wmemcmp(marquee->text, line, length))
		return;

	marquee->line_length = length;
	marquee->round_length = length + wcslen(GAP);
	wmemcpy(marquee->text, line, length);
	wmemcpy(marquee->text + length, GAP, wcslen(GAP));
	wmemcpy(marquee->text + marquee->round_length, line, length);
	marquee->start = 0;
	marquee->hidden = 0;
	marquee->rounds = 0;
	marquee->moving = cells_that_fit(line, length, width + MAX_WIDTH) > width;
	show(marquee);
}

static void step(struct marquee *marquee)
{
	struct cluster cluster = first_cluster(marquee);

	if (++marquee->hidden >= cluster.cells) {
		marquee->hidden = 0;
		marquee->start += cluster.length;
	}
	if (marquee->start == marquee->round_length) {
		marquee->start = 0;
		if (options.rounds)
			marquee->moving = ++marquee->rounds < options.rounds;
	}
	show(marquee);
}

/* Takes a step if one is due. Returns the time until the next, or -1 if there is none. */
static int keep_moving(struct marquee *marquee)
{
	long long left_ms;

	if (marquee->moving && marquee->next_step_ms <= now_ms())
		step(marquee);
	if (!marquee->moving)
		return -1;
	left_ms = marquee->next_step_ms - now_ms();
	return left_ms > 0 ? left_ms : 0;
}

static void follow_input(struct marquee *marquee)
{
	AUTO_FREE struct lines *lines = lines_open(&options.decoder, options.files, true);
	const struct line *line;

	do {
		line = lines_next(lines, keep_moving(marquee));
		if (line && !lines_next_is_ready(lines))
			set_line(marquee, line->text, line->length);
	} while (line || !input_has_ended(&lines->input));
}

void command_marquee(int argc, char **argv)
{
	static struct marquee marquee;
	char **words = argv + 1;
	wchar_t *text;
	size_t length;
	int wait_ms;

	field_place(&options.field, false, true);
	if (*words) {
		text = input_words(&options.decoder, words, &length);
		set_line(&marquee, text, length);
		free(text);
	} else {
		follow_input(&marquee);
	}
	while ((wait_ms = keep_moving(&marquee)) >= 0)
		poll(NULL, 0, wait_ms);
}
