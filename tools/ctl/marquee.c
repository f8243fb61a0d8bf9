// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl marquee.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <stdlib.h>

#include "ctl/commands.h"

struct marquee {
	wchar_t text[MAX_LINE_LENGTH];
	struct scroller scroller;
};

static void show(struct scroller *scroller)
{
	struct strip strip = { options.field.width };

	scroller_fill(scroller, &strip);
	field_put(&options.field, &strip);
}

static void set_line(struct marquee *marquee, const wchar_t *line, size_t length)
{
	struct scroller *scroller = &marquee->scroller;

	while (length && line[length - 1] == '\n')
		length--;
	if (length > MAX_LINE_LENGTH)
		length = MAX_LINE_LENGTH;
	/* A script that repeats its line must not send the marquee back to the start. */
	if (scroller->due_ms != NEVER && length == scroller->length &&
	    !wmemcmp(marquee->text, line, length))
		return;

	scroller_start(scroller, wmemcpy(marquee->text, line, length), length, options.field.width,
		       now_ms() + options.layout.delay_ms);
	show(scroller);
}

/* Takes a step if one is due. Returns the time until the next, or -1 if there is none. */
static int keep_moving(struct marquee *marquee)
{
	struct scroller *scroller = &marquee->scroller;

	if (scroller->due_ms <= now_ms()) {
		scroller_step(scroller, options.layout.rounds, now_ms() + options.layout.delay_ms);
		show(scroller);
	}
	return ms_until(scroller->due_ms);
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

	marquee.scroller.due_ms = NEVER;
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
