// SPDX-License-Identifier: GPL-2.0
/*
 * Cuts the input into lines.
 *
 * Copyright (C) 2026 The lcm project
 */

#include "input/input.h"

/* The result is allocated. */
struct lines *lines_open(const struct decoder *decoder, const char *const *paths, bool join_files)
{
	struct lines *lines = allocate(1, sizeof(*lines));

	input_start(&lines->input, decoder, paths);
	lines->join_files = join_files;
	return lines;
}

static bool is_joining(const struct lines *lines)
{
	return lines->join_files && !lines->input.decoder.stream;
}

/* Takes from the latest piece. Returns whether that completes a line. */
static bool take_characters(struct lines *lines)
{
	struct line *line = &lines->line;

	while (lines->taken < lines->input.length) {
		wchar_t character = lines->input.text[lines->taken++];

		if (character == '\n' && !is_joining(lines)) {
			if (!lines->overlong)
				return true;
			lines->overlong = false;
		} else if (!lines->overlong) {
			line->text[line->length++] = character;
			/* Its end may never come, so it is shown now. */
			lines->overlong = line->length == MAX_LINE_LENGTH;
			if (lines->overlong)
				return true;
		}
	}
	return false;
}

/*
 * Returns the next line without its newline, which stays valid until the next call.
 * NULL means that the input has ended or, unless @timeout_ms is negative, that no
 * whole line has come yet.
 */
const struct line *lines_next(struct lines *lines, int timeout_ms)
{
	struct line *line = &lines->line;
	bool has_read = false;

	if (lines->complete)
		line->length = 0;
	lines->complete = false;

	while (!take_characters(lines)) {
		if (input_has_ended(&lines->input)) {
			/* Empty input is one empty line, which blanks a field. */
			if (!line->length && lines->number)
				return NULL;
			break;
		}
		if (has_read && timeout_ms >= 0)
			return NULL;
		if (!input_read(&lines->input, timeout_ms))
			return NULL;
		has_read = true;
		lines->taken = 0;
	}

	while (line->length && line->text[line->length - 1] == '\n')
		line->length--;
	lines->complete = true;
	lines->number++;
	return line;
}

/* Whether another whole line has been read already, and would replace this one at once. */
bool lines_next_is_ready(const struct lines *lines)
{
	return !lines->overlong &&
	       wmemchr(lines->input.text + lines->taken, '\n', lines->input.length - lines->taken);
}

/* The result is allocated. */
char *line_as_utf8(const struct line *line)
{
	char *bytes = allocate(line->length + 1, MAX_UTF8_BYTES);
	size_t i, size = 0;

	for (i = 0; i < line->length; i++)
		size += encode_utf8(line->text[i], bytes + size);
	return bytes;
}
