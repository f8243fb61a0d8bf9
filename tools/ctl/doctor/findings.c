// SPDX-License-Identifier: GPL-2.0
/*
 * Prints what the doctor finds.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ctl/doctor/doctor.h"

unsigned int findings;

/* Further lines of the text are indented to match the first. */
static void print_text(const char *heading, const char *format, va_list arguments)
{
	AUTO_FREE char *text = NULL;
	char *line, *rest;

	if (vasprintf(&text, format, arguments) < 0)
		err(EXIT_FAILURE, NULL);
	for (rest = text; (line = strsep(&rest, "\n")); heading = "")
		printf("%8s %s\n", heading, line);
}

void finding(const char *format, ...)
{
	va_list arguments;

	if (findings++)
		putchar('\n');
	va_start(arguments, format);
	print_text("Problem:", format, arguments);
	va_end(arguments);
}

/* For what is worth knowing, but keeps no text away. */
void note(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	print_text("Note:", format, arguments);
	va_end(arguments);
	putchar('\n');
}

void cure(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	print_text("Cure:", format, arguments);
	va_end(arguments);
}
