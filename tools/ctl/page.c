// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl page.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>

#include "ctl/commands.h"

void command_page(int argc, char **argv)
{
	bool moves = options.layout.scroll || options.layout.turn_ms;
	static struct pager pager;
	static struct text text;

	if (options.layout.rounds && !moves)
		usage_error("--count needs --scroll or --turn");
	/* Report a missing display before waiting for input. */
	device_info();
	if (moves)
		device_outlast();

	options.decoder.forgiving = true;
	options.decoder.keep_returns = true;
	if (argc > 1)
		text_add_lines(&text, &options.decoder, argv + 1);
	else
		text_add_files(&text, &options.decoder, options.files);
	if (text.full && moves)
		warnx("only the first %zu characters are shown", text.length);

	pager.layout = options.layout;
	pager_show(&pager, text.characters, text.length);
	while (moves && !pager_has_finished(&pager))
		pager_wait(&pager, NULL, 0, NEVER);
}
