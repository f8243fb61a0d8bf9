// SPDX-License-Identifier: GPL-2.0
/*
 * A command on a terminal.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <poll.h>
#include <pty.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../selftests/system.h"
#include "dialogue.h"

#define PATIENCE_MS	120000

struct dialogue dialogue;

void dialogue_start(const char *format, ...)
{
	char command[512], line[520];

	FORMAT(command, format);
	snprintf(line, sizeof(line), "exec %s", command);
	if (!mkdir("/dev/pts", 0755) && mount("devpts", "/dev/pts", "devpts", 0, NULL))
		err(EXIT_FAILURE, "devpts");
	dialogue = (struct dialogue) { };
	dialogue.pid = forkpty(&dialogue.fd, NULL, NULL, NULL);
	if (dialogue.pid < 0)
		err(EXIT_FAILURE, "forkpty");
	if (!dialogue.pid)
		_exit(execl("/bin/sh", "sh", "-c", line, NULL));
}

/* Returns false once the command has ended. */
static bool listen_for_more(void)
{
	size_t length = strlen(dialogue.said);
	ssize_t got;

	if (poll(&(struct pollfd) { dialogue.fd, POLLIN }, 1, PATIENCE_MS) != 1)
		errx(EXIT_FAILURE, "it hangs, after: %s", dialogue.said);
	got = read(dialogue.fd, dialogue.said + length, sizeof(dialogue.said) - 1 - length);
	dialogue.said[length + (got > 0 ? got : 0)] = '\0';
	return got > 0;
}

/* A prompt is a last line that has a question mark, and ends in a blank. */
static bool is_prompting(void)
{
	const char *line = strrchr(dialogue.said, '\n') ?: dialogue.said;

	return strchr(line, '?') && line[strlen(line) - 1] == ' ';
}

void dialogue_await(const char *words)
{
	while (!is_prompting() && listen_for_more())
		;
	if (!is_prompting() || !strstr(dialogue.said, words))
		errx(EXIT_FAILURE, "no question with '%s' in: %s", words, dialogue.said);
}

void dialogue_type(const char *keys)
{
	dialogue.said[0] = '\0';
	if (write(dialogue.fd, keys, strlen(keys)) < 0)
		err(EXIT_FAILURE, "cannot type");
}

void dialogue_answer(const char *words, const char *answer)
{
	dialogue_await(words);
	dialogue.questions++;
	dialogue_type(answer);
	dialogue_type("\r");
}

void dialogue_choose(const char *words, const char *label)
{
	const char *line;
	char number[16];

	dialogue_await(words);
	line = strstr(strstr(dialogue.said, words), label);
	if (!line)
		errx(EXIT_FAILURE, "no choice with '%s' in: %s", label, dialogue.said);
	while (line > dialogue.said && line[-1] != '\n')
		line--;
	snprintf(number, sizeof(number), "%ld", strtol(line, NULL, 10));
	dialogue_answer(words, number);
}

void dialogue_hang_up(void)
{
	close(dialogue.fd);
	dialogue.fd = -1;
}

int dialogue_end(void)
{
	int status;

	while (dialogue.fd >= 0 && listen_for_more())
		;
	dialogue_hang_up();
	waitpid(dialogue.pid, &status, 0);
	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
