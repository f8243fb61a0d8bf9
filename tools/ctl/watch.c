// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl watch.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <string.h>
#include <sys/param.h>
#include <sys/wait.h>

#include "ctl/cli/child.h"
#include "ctl/commands.h"

#define USUAL_TIMEOUT_MS	10000

static struct pager pager;
static struct text output;
static bool is_failing;

/* The failure is the first row, so that no output can hide it. */
static void show_failure(const wchar_t *format, int number)
{
	AUTO_FREE wchar_t *text = allocate(MAX_WIDTH + output.length, sizeof(*text));
	int length = swprintf(text, MAX_WIDTH, format, number);

	wmemcpy(text + length, output.characters, output.length);
	if (!is_failing)
		pager_rewind(&pager);
	is_failing = true;
	pager_show(&pager, text, length + output.length);
}

static void show_output(void)
{
	is_failing = false;
	pager_show(&pager, output.characters, output.length);
}

/* Returns whether the command has exited, rather than run out of time or room. */
static bool gather_output(const struct child *child)
{
	unsigned int timeout_ms = options.timeout_ms ?: MAX(options.interval_ms, USUAL_TIMEOUT_MS);
	struct pollfd files[] = { { child->exited, POLLIN }, { child->output, POLLIN } };
	long long end_ms = now_ms() + timeout_ms;
	static struct input input;

	input_start_pipe(&input, &options.decoder, child->output, "the command's output");
	while (!files[0].revents && !output.full && now_ms() < end_ms) {
		files[1].fd = input.fd;
		pager_wait(&pager, files, COUNT_OF(files), end_ms);
		while (input.fd >= 0 && !output.full && input_read(&input, 0)) {
			text_add(&output, input.text, input.length);
			if (now_ms() >= end_ms)
				break;
		}
	}
	input_close(&input);
	return files[0].revents;
}

/* One that is stuck in a driver outlives the kill. No other starts meanwhile. */
static void abandon(const struct child *child)
{
	struct pollfd exited = { child->exited, POLLIN };

	child_kill(child);
	if (output.full)
		show_output();
	else
		show_failure(L"Failed: timeout\n", 0);
	while (!exited.revents)
		pager_wait(&pager, &exited, 1, NEVER);
	child_reap(child);
}

static void run(char *line)
{
	struct child child;
	int status, error = child_start(&child, line);

	output.length = 0;
	output.full = false;
	if (error) {
		warnx("cannot start the command: %s", strerror(error));
		show_failure(L"Failed to start", 0);
		return;
	}
	if (!gather_output(&child)) {
		abandon(&child);
		return;
	}

	status = child_reap(&child);
	if (WIFSIGNALED(status))
		show_failure(L"Failed: signal %d\n", WTERMSIG(status));
	else if (status)
		show_failure(L"Failed: exit %d\n", WEXITSTATUS(status));
	else
		show_output();
}

/* Where nothing is to move, a round is a run. */
static bool has_finished(unsigned int runs)
{
	if (options.layout.scroll || options.layout.turn_ms)
		return pager_has_finished(&pager);
	return options.layout.rounds && runs == options.layout.rounds;
}

void command_watch(int argc, char **argv)
{
	long long now, due_ms = now_ms();
	unsigned int runs = 0;

	AUTO_FREE char *line = NULL;

	while (*++argv)
		append_word(&line, " ", *argv);
	if (!line || !*line)
		usage_error("watch needs a command");
	device_outlast();
	options.decoder.keep_returns = true;
	pager.layout = options.layout;

	while (!has_finished(runs)) {
		pager_wait(&pager, NULL, 0, due_ms);
		if (now_ms() < due_ms)
			continue;
		run(line);
		runs++;
		/* From start to start, or a clock would skip a second now and then. */
		now = now_ms();
		due_ms = MAX(due_ms + options.interval_ms, now);
	}
}
