// SPDX-License-Identifier: GPL-2.0
/*
 * Cuts a text into rows.
 *
 * Copyright (C) 2026 The lcm project
 */

#include "display/pager.h"

/* The characters that stay on the row. Only a word that is longer than a row is broken. */
static size_t wrapped_length(const wchar_t *text, size_t length, unsigned int width)
{
	struct cluster cluster;
	size_t i, word_end = 0;
	unsigned int cells = 0;

	for (i = 0; i < length && text[i] != '\n'; i += cluster.length) {
		cluster = cluster_at(text + i, length - i);
		if (i && text[i] == ' ' && text[i - 1] != ' ')
			word_end = i;
		cells += cluster.cells;
		if (i && cells > width)
			return word_end ?: i;
	}
	return i;
}

/*
 * Returns the length of the text's first row, without blanks at its end. The next row starts
 * at @used. With @wrap_at 0, a row is a whole line.
 */
size_t row_take(const wchar_t *text, size_t length, unsigned int wrap_at, size_t *used)
{
	size_t end = wrap_at ? wrapped_length(text, length, wrap_at) : 0;

	while (!wrap_at && end < length && text[end] != '\n')
		end++;
	for (*used = end; *used < length && text[*used] == ' '; )
		++*used;
	if (*used < length && text[*used] == '\n')
		++*used;
	while (end && text[end - 1] == ' ')
		end--;
	return end;
}
