// SPDX-License-Identifier: GPL-2.0
/*
 * What a tool says about its usage, and how its output ends.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/base.h"

#define EXIT_USAGE	2
#define TERM_WIDTH	22

const char *help_command = "--help";

noreturn void usage_error(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	if (format)
		vwarnx(format, arguments);
	va_end(arguments);
	fprintf(stderr, "Try '%s %s'.\n", program_invocation_short_name, help_command);
	exit(EXIT_USAGE);
}

/* Prints each line of the message after the program's name, and frees it. */
void report_problem(const char *source, char *problem)
{
	char *line, *rest = problem;

	while ((line = strsep(&rest, "\n")))
		warnx("%s%s%s", source ?: "", source ? ": " : "", line);
	free(problem);
}

void exit_on(char *problem)
{
	if (!problem)
		return;
	report_problem(NULL, problem);
	exit(EXIT_FAILURE);
}

/* The completion offers what stands first on these lines. */
void print_help_line(const char *term, const char *meaning)
{
	if (strlen(term) > TERM_WIDTH) {
		printf("  %s\n", term);
		term = "";
	}
	printf("  %-*s  %s\n", TERM_WIDTH, term, meaning);
}

/* Flushes standard output, and returns the exit status. */
int finish_output(void)
{
	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "standard output");
	return EXIT_SUCCESS;
}
