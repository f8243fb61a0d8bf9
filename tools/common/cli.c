// SPDX-License-Identifier: GPL-2.0
/*
 * What the command-line tools have in common.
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

unsigned int number_argument(const char *what, const char *text, unsigned int lowest,
			     unsigned int highest)
{
	unsigned int number;

	if (!parse_number(text, &number) || number < lowest || number > highest)
		usage_error("%s must be a number from %u to %u, not '%s'", what, lowest, highest,
			    text);
	return number;
}

/* Returns the exit status of a program that has done all else. */
int finish_output(void)
{
	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "standard output");
	return EXIT_SUCCESS;
}
