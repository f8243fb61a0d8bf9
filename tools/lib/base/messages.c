// SPDX-License-Identifier: GPL-2.0
/*
 * What the command-line tools have in common.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "cli.h"
#include "parse.h"

noreturn void usage_error(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	if (format)
		vwarnx(format, arguments);
	va_end(arguments);
	fprintf(stderr, "Try '%s --help'.\n", program_invocation_short_name);
	exit(EXIT_USAGE);
}

/* The result is never NULL, and the caller frees it. */
char *format_text(const char *format, ...)
{
	va_list arguments;
	char *text;

	va_start(arguments, format);
	if (vasprintf(&text, format, arguments) < 0)
		err(EXIT_FAILURE, NULL);
	va_end(arguments);
	return text;
}

/* Appends @word to the allocated @text, which may be NULL, after @separator unless it is first. */
void append_word(char **text, const char *separator, const char *word)
{
	char *longer = format_text("%s%s%s", *text ?: "", *text ? separator : "", word);

	free(*text);
	*text = longer;
}

unsigned int number_argument(const char *what, const char *text, unsigned int lowest,
			     unsigned int highest)
{
	struct amount amount;

	if (!parse_amount(text, &amount) || amount.percent || amount.value < lowest ||
	    amount.value > highest || amount.value != (unsigned int)amount.value)
		usage_error("%s must be a number from %u to %u, not '%s'", what, lowest, highest,
			    text);
	return amount.value;
}

bool switch_argument(const char *what, const char *text)
{
	bool on;

	if (!parse_switch(text, &on))
		usage_error("%s must be on or off, not '%s'", what, text);
	return on;
}

/* Flushes standard output, and returns the exit status. */
int finish_output(void)
{
	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "standard output");
	return EXIT_SUCCESS;
}
