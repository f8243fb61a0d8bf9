// SPDX-License-Identifier: GPL-2.0
/*
 * How a tool ends: with a complaint about its usage, or with its output.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/base.h"

#define EXIT_USAGE	2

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

/* Flushes standard output, and returns the exit status. */
int finish_output(void)
{
	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "standard output");
	return EXIT_SUCCESS;
}
