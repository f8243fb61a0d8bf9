// SPDX-License-Identifier: GPL-2.0
/*
 * Gathers a text of several lines, in constant memory.
 *
 * Copyright (C) 2026 The lcm project
 */

#include "input/input.h"

/* What follows a CR replaces its line, as a progress meter means it to. */
void text_add(struct text *text, const wchar_t *characters, size_t length)
{
	for (; length && !text->full; length--, characters++) {
		if (*characters != '\r' && *characters != '\n' && text->after_return)
			while (text->length && text->characters[text->length - 1] != '\n')
				text->length--;
		text->after_return = *characters == '\r';
		text->full = text->length == COUNT_OF(text->characters);
		if (!text->after_return && !text->full)
			text->characters[text->length++] = *characters;
	}
}

/* Each is a line, or several. */
void text_add_lines(struct text *text, struct decoder *decoder, char **lines)
{
	for (; *lines; lines++) {
		char *words[2] = { *lines };
		size_t length;

		AUTO_FREE wchar_t *line = input_words(decoder, words, &length);

		if (!length || line[length - 1] != '\n')
			line[length++] = '\n';
		text_add(text, line, length);
	}
}

/* Each file starts a line. Endless input is read only until the text is full. */
void text_add_files(struct text *text, const struct decoder *decoder, const char *const *paths)
{
	AUTO_FREE struct input *input = allocate(1, sizeof(*input));

	input_start(input, decoder, paths);
	while (!text->full && !input_has_ended(input) && input_read(input, -1)) {
		text_add(text, input->text, input->length);
		if (input->fd < 0 && text->length && text->characters[text->length - 1] != '\n')
			text_add(text, L"\n", 1);
	}
	input_close(input);
}
