// SPDX-License-Identifier: GPL-2.0
/*
 * The input is a choice of options, and text for each of lcmctl's parsers.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <stdlib.h>
#include <string.h>

#include "fuzz.h"
#include "input/input.h"
#include "input/parse.h"
#include "setup/setup.h"

static void fuzz_decoder(unsigned int options, char *bytes, size_t length)
{
	static const char *const encodings[] = { NULL, "CP1255", "UTF-16", "SHIFT_JIS" };
	struct decoder decoder = { encodings[options & 3], options & 4, options & 8,
				   .forgiving = length % 2 };
	size_t pending = 0, piece = options / 16 + 1;
	long i, count = 0;
	char utf8[4];

	while (length && count >= 0) {
		wchar_t *text;

		piece = piece < length ? piece : length;
		length -= piece;
		pending += piece;
		text = calloc(pending * DECODE_GROWTH + 1, sizeof(*text));
		count = decode(&decoder, &bytes, &pending, !length, text);
		for (i = 0; i < count; i++) {
			assert(decoder.escapes || text[i] >= ' ' || text[i] == '\n');
			assert(encode_utf8(text[i], utf8) <= sizeof(utf8));
		}
		free(text);
	}
	assert(count < 0 ? *decoder.problem : !pending);
	decoder_reset(&decoder);
}

/* Whatever a file looks like, an update makes it say what it is told. */
static void fuzz_update(const struct setup *old, const char *text, size_t length)
{
	struct setup setup = { .bus = old->bus }, again = { };
	char *updated, *wanted, *got;

	assert(setup_take_words(&setup, (char *[]) { "label=a #b", "lcm1", "rom=a02", NULL }));
	updated = setup_update_file(&setup, text, length);
	assert(setup_take_file(&again, updated, strlen(updated)) && setup_finish(&again, ATTACH));
	wanted = setup_as_file(&setup);
	got = setup_as_file(&again);
	assert(!strcmp(wanted, got));
	free(updated);
	free(wanted);
	free(got);
}

/* What is taken must come back the same from the file that is saved of it. */
static void fuzz_setup(bool as_file, char *text, size_t length)
{
	struct setup setup = { }, again = { };
	char *saved, *saved_again;

	if (as_file ? !setup_take_file(&setup, text, length) :
	    !setup_take_words(&setup, (char *[]) { text, NULL }))
		return;
	if (!setup_finish(&setup, ATTACH))
		return;
	if (as_file)
		fuzz_update(&setup, text, length);
	saved = setup_as_file(&setup);
	assert(setup_take_file(&again, saved, strlen(saved)) && setup_finish(&again, ATTACH));
	saved_again = setup_as_file(&again);
	assert(!strcmp(saved, saved_again));
	free(saved);
	free(saved_again);
}

int fuzz_one(const unsigned char *bytes, size_t length)
{
	unsigned int i, column, row;
	unsigned char rows[11];
	char *text;
	bool on;

	if (!length)
		return 0;
	text = calloc(length, 1);
	memcpy(text, bytes + 1, length - 1);

	parse_position(text, &column, &row);
	parse_switch(text, &on);
	parse_amount(text, &(struct amount) { });
	if (!parse_glyph(text, rows, sizeof(rows)))
		for (i = 0; i < sizeof(rows); i++)
			assert(rows[i] < 0x20);
	fuzz_setup(bytes[0] & 1, text, length - 1);
	fuzz_decoder(bytes[0], text, length - 1);
	free(text);
	return 0;
}
