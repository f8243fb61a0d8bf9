// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl write.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "ctl/commands.h"

#define ERASE_ROW	"\033[K"
#define LOOK_MS		1000

/* For a display whose utf8 mode is off. */
static char as_rom_code(wchar_t character)
{
	int code = character - LCM_ROM_CODE_BASE;

	if (character < 0x80)
		return character;
	if (code < 0 || code > 0xff || code == '\033')
		errx(EXIT_FAILURE, "%s takes only ASCII and ROM codes; run 'lcmctl mode utf8=on'",
		     device_path);
	/* Codes 8 to 15 repeat 0 to 7, but would be taken as controls. */
	return code < 16 ? code % 8 : code;
}

static void write_text(const wchar_t *text, size_t length)
{
	bool utf8 = device_get(LCM_IOC_GET_MODES) & LCM_MODE_UTF8;
	static bool after_return;

	AUTO_FREE char *bytes = allocate(length + 1, MAX_UTF8_BYTES + strlen(ERASE_ROW));
	size_t i, size = 0;

	for (i = 0; i < length; i++) {
		/* A progress meter's row goes only when there is something to replace it. */
		if (after_return && text[i] != '\r' && text[i] != '\n')
			size = stpcpy(bytes + size, ERASE_ROW) - bytes;
		after_return = text[i] == '\r' && !options.decoder.escapes;
		if (utf8)
			size += encode_utf8(text[i], bytes + size);
		else
			bytes[size++] = as_rom_code(text[i]);
	}
	device_write(bytes, size);
}

/* A field with no --width grows to the longest line, so that a shorter one leaves no rest. */
static void grow_field(struct field *field, const wchar_t *text, size_t length)
{
	unsigned int cells = cells_that_fit(text, length,
					    device_info()->buffer_columns - field->column);

	if (cells > field->width)
		field->width = cells;
}

static void show_aligned(struct strip *strip, const wchar_t *text, size_t length)
{
	*strip = (struct strip) { options.field.width };
	strip_fill(strip, options.layout.alignment, text, length);
	field_put(&options.field, strip);
}

static void write_words(char **words)
{
	struct strip strip;
	size_t length;
	wchar_t *text = input_words(&options.decoder, words, &length);

	if (options.in_field) {
		while (length && text[length - 1] == '\n')
			length--;
		if (!options.field.width)
			grow_field(&options.field, text, length);
		show_aligned(&strip, text, length);
	} else {
		text[length] = '\n';
		write_text(text, length + !options.no_newline);
	}
	free(text);
}

static void write_files_to_field(bool fills_row)
{
	AUTO_FREE struct lines *lines = lines_open(&options.decoder, options.files, true);
	bool grows = !options.field.width, outlasting = false;
	const struct line *line;
	struct strip strip;

	if (options.whole_row)
		service_start();
	do {
		line = lines_next(lines, outlasting ? LOOK_MS : -1);
		if (outlasting && device_wait(0, NULL, 0, 0)) {
			if (fills_row)
				options.field.width = device_info()->columns;
			field_put(&options.field, &strip);
		}
		if (line && grows)
			grow_field(&options.field, line->text, line->length);
		if (!line || lines_next_is_ready(lines))
			continue;
		show_aligned(&strip, line->text, line->length);
		/* Only now, so that a script with just one line learns of a failure. */
		outlasting = options.whole_row;
		if (outlasting)
			device_outlast();
	} while (line || !input_has_ended(&lines->input));
}

static void write_files(void)
{
	static struct input input;

	options.decoder.keep_returns = true;
	input_start(&input, &options.decoder, options.files);
	while (!input_has_ended(&input) && input_read(&input, -1))
		write_text(input.text, input.length);
}

void command_write(int argc, char **argv)
{
	bool fills_row = options.whole_row && !options.field.width;
	char **words = argv + 1;

	/* Report a missing display before waiting for input. */
	device_info();
	if (options.in_field)
		field_place(&options.field, !options.positioned && !options.whole_row,
			    options.aligned || options.whole_row);

	if (*words)
		write_words(words);
	else if (options.in_field)
		write_files_to_field(fills_row);
	else
		write_files();
}
