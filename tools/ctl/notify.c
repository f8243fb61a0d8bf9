// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl notify.
 *
 * Copyright (C) 2026 The lcm project
 */

#include "ctl/commands.h"

#define USUAL_MS	5000
/* For a text that needs several screenfuls. */
#define TURN_MS		2500

static void take_text(struct text *text, char **words)
{
	AUTO_FREE wchar_t *joined = NULL;
	size_t length;

	options.decoder.forgiving = true;
	options.decoder.keep_returns = true;
	if (!*words) {
		text_add_files(text, &options.decoder, options.files);
		return;
	}
	joined = input_words(&options.decoder, words, &length);
	text_add(text, joined, length);
}

static void open_window(void)
{
	device_ioctl(LCM_IOC_SET_WINDOW, &(struct lcm_window) {
		.columns = device_info()->columns,
		.rows = device_info()->rows,
		.flags = LCM_WINDOW_LIGHT,
	});
}

void command_notify(int argc, char **argv)
{
	static struct pager pager = {
		.layout = { ALIGN_CENTER, .wrap = true, .middle = true, .turn_ms = TURN_MS },
		.prepare = open_window,
	};
	static struct text text;
	long long end_ms;

	device_outlast();
	take_text(&text, argv + 1);
	if (!text.length)
		usage_error("notify needs a text, as arguments or on standard input");

	end_ms = now_ms() + (options.for_ms ?: USUAL_MS);
	pager.layout.rounds = !options.for_ms;
	open_window();
	pager_show(&pager, text.characters, text.length);
	while (pager.layout.rounds && !pager_has_finished(&pager))
		pager_wait(&pager, NULL, 0, NEVER);
	while (now_ms() < end_ms)
		pager_wait(&pager, NULL, 0, end_ms);
	/* Unlike close(), this waits until the glass shows what was below. */
	device_ioctl(LCM_IOC_SET_WINDOW, &(struct lcm_window) { });
}
