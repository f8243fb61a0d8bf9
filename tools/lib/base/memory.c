// SPDX-License-Identifier: GPL-2.0
/*
 * Memory and texts. A tool that runs out of memory exits.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/base.h"

/* The result is zeroed, and never NULL. */
void *allocate(size_t count, size_t size)
{
	void *memory = calloc(count, size);

	if (!memory)
		err(EXIT_FAILURE, NULL);
	return memory;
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

void free_pointer(void *pointer)
{
	free(*(void **)pointer);
}
