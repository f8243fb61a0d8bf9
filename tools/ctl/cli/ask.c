// SPDX-License-Identifier: GPL-2.0
/*
 * Questions to the user.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <ctype.h>
#include <err.h>
#include <poll.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "ctl/cli/ask.h"
#include "input/parse.h"

#define MAX_LINE	1024

static sigset_t blocked_while_waiting;

bool can_ask(void)
{
	return isatty(STDIN_FILENO) && isatty(STDERR_FILENO);
}

static void end_the_wait(int signal)
{
}

/* From now on a signal ends the program only at a question, and through exit(). */
void ask_defer_signals(void)
{
	static const int endings[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };
	sigset_t deferred;
	size_t i;

	sigemptyset(&deferred);
	for (i = 0; i < COUNT_OF(endings); i++) {
		sigaddset(&deferred, endings[i]);
		signal(endings[i], end_the_wait);
	}
	sigprocmask(SIG_BLOCK, &deferred, &blocked_while_waiting);
}

static char read_byte(void)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };
	char byte;

	/* With input waiting, ppoll() would leave a signal pending. So it is first asked alone. */
	if (ppoll(NULL, 0, &(struct timespec) { }, &blocked_while_waiting) ||
	    ppoll(&input, 1, NULL, &blocked_while_waiting) < 0 || read(input.fd, &byte, 1) != 1) {
		fputc('\n', stderr);
		errx(EXIT_FAILURE, "stopped with no answer");
	}
	return byte;
}

/* The answer is allocated, and has no blanks around it. */
char *ask(const char *format, ...)
{
	char byte, line[MAX_LINE];
	size_t length = 0;

	FORMAT_INTO(line);
	fflush(stdout);
	fprintf(stderr, "%s ", line);
	while ((byte = read_byte()) != '\n')
		if (length < MAX_LINE - 1)
			line[length++] = byte;
	while (length && isspace((unsigned char)line[length - 1]))
		length--;
	line[length] = '\0';
	return format_text("%s", skip_blanks(line));
}

bool ask_yes(bool usual, const char *format, ...)
{
	char question[MAX_LINE];

	FORMAT_INTO(question);
	for (;;) {
		AUTO_FREE char *answer = ask("%s [%s]", question, usual ? "Y/n" : "y/N");

		if (!*answer || parse_switch(answer, &usual))
			return usual;
	}
}

void menu_add(struct menu *menu, int value, const char *format, ...)
{
	char label[MAX_LINE];

	FORMAT_INTO(label);
	menu->labels[menu->count] = format_text("%s", label);
	menu->values[menu->count++] = value;
}

/* Returns the value of the choice, and frees the labels. */
int ask_menu(struct menu *menu, const char *question)
{
	unsigned int i, choice = 0;

	printf("\n%s\n", question);
	for (i = 0; i < menu->count; i++) {
		printf("  %u  %s\n", i + 1, menu->labels[i]);
		free(menu->labels[i]);
	}
	while (choice < 1 || choice > menu->count) {
		AUTO_FREE char *answer = ask("Which of 1 to %u?%s", menu->count,
					     menu->has_default ? " [1]" : "");

		if (!*answer)
			choice = menu->has_default;
		else
			parse_number(answer, &choice);
	}
	return menu->values[choice - 1];
}
