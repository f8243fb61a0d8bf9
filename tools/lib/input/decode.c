// SPDX-License-Identifier: GPL-2.0
/*
 * Decodes untrusted text, in any encoding and with any line ends.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <errno.h>
#include <linux/lcmdev.h>
#include <stdio.h>
#include <string.h>

#include "input/input.h"

#define LAST_CHARACTER	0x10ffff

static const struct {
	const char *charset, *bytes;
	size_t length;
} marks[] = {
	{ "UTF-32LE", "\xff\xfe\0\0", 4 }, { "UTF-32BE", "\0\0\xfe\xff", 4 },
	{ "UTF-8", "\xef\xbb\xbf", 3 },
	{ "UTF-16LE", "\xff\xfe", 2 }, { "UTF-16BE", "\xfe\xff", 2 },
};

/* Takes any byte-order mark. Returns NULL if it is too early to tell. */
static const char *detect_charset(const struct decoder *decoder, char **bytes, size_t *length,
				  bool last)
{
	size_t i;

	for (i = 0; i < COUNT_OF(marks); i++) {
		if (*length < marks[i].length) {
			if (!last && !memcmp(*bytes, marks[i].bytes, *length))
				return NULL;
		} else if (!memcmp(*bytes, marks[i].bytes, marks[i].length)) {
			*bytes += marks[i].length;
			*length -= marks[i].length;
			return marks[i].charset;
		}
	}
	return decoder->encoding ?: "UTF-8";
}

static bool open_converter(struct decoder *decoder, const char *charset)
{
	decoder->converter = iconv_open("WCHAR_T", charset);
	if (decoder->converter != (iconv_t)-1) {
		decoder->charset = charset;
		return true;
	}
	snprintf(decoder->problem, sizeof(decoder->problem),
		 "unknown encoding '%s'; 'iconv -l' lists the names", charset);
	return false;
}

static bool is_line_end(wchar_t character)
{
	return character == '\n' || character == '\r' || character == 0x85 ||
	       character == 0x2028 || character == 0x2029;
}

static wchar_t rom_code(const struct decoder *decoder, unsigned char byte)
{
	if (byte == '\n' || byte == '\r' || (decoder->escapes && byte < 0x7f))
		return byte;
	return LCM_ROM_CODE_BASE + byte;
}

/* Makes every line end a newline and every other control a blank. Returns the new length. */
static long make_safe(struct decoder *decoder, wchar_t *text, size_t length)
{
	size_t from, to = 0;

	for (from = 0; from < length; from++) {
		wchar_t character = text[from];
		bool rest_of_crlf = decoder->after_return && character == '\n';

		if ((!character && !decoder->escapes) || (unsigned int)character > LAST_CHARACTER)
			return -1;
		decoder->after_return = character == '\r';
		decoder->line += is_line_end(character) && !rest_of_crlf;

		if (decoder->escapes)
			text[to++] = character;
		else if (!is_line_end(character))
			text[to++] = character < ' ' || character == 0x7f ? ' ' : character;
		else if (!rest_of_crlf)
			text[to++] = '\n';
	}
	return to;
}

/*
 * Converts what it can of @bytes into @text, which has room for DECODE_GROWTH
 * characters a byte and one more, and leaves an unfinished character for the next
 * call. Returns the number of characters, or -1.
 */
long decode(struct decoder *decoder, char **bytes, size_t *length, bool last, wchar_t *text)
{
	size_t i, room = (*length * DECODE_GROWTH + 1) * sizeof(*text);
	char *end = (char *)text;
	const char *charset;
	bool valid;
	long count;

	if (decoder->raw) {
		for (i = 0; *length; i++, (*length)--)
			text[i] = rom_code(decoder, *(*bytes)++);
		return make_safe(decoder, text, i);
	}

	if (!decoder->charset) {
		charset = detect_charset(decoder, bytes, length, last);
		if (!charset)
			return 0;
		if (!open_converter(decoder, charset))
			return -1;
	}

	valid = iconv(decoder->converter, bytes, length, &end, &room) != (size_t)-1 ||
		(errno == EINVAL && !last);
	/* Some code pages hold a letter back in case an accent follows. */
	if (last)
		iconv(decoder->converter, NULL, NULL, &end, &room);

	count = make_safe(decoder, text, (wchar_t *)end - text);
	if (valid && count >= 0)
		return count;
	snprintf(decoder->problem, sizeof(decoder->problem),
		 "line %u is not %s text; name its encoding, as in --encoding %s, or use --raw",
		 decoder->line + 1, decoder->charset, count < 0 ? "UTF-16LE" : "CP1252");
	return -1;
}

/* Prepares the decoder for another file. */
void decoder_reset(struct decoder *decoder)
{
	if (decoder->charset)
		iconv_close(decoder->converter);
	decoder->charset = NULL;
	decoder->line = 0;
	decoder->after_return = false;
}

/* The driver takes UTF-8 in every locale, so wcrtomb() will not do. */
size_t encode_utf8(wchar_t character, char *bytes)
{
	static const unsigned char leads[] = { 0x00, 0xc0, 0xe0, 0xf0 };
	int tail = (character > 0x7f) + (character > 0x7ff) + (character > 0xffff);
	int i;

	bytes[0] = leads[tail] | character >> 6 * tail;
	for (i = 1; i <= tail; i++)
		bytes[i] = 0x80 | (character >> 6 * (tail - i) & 0x3f);
	return tail + 1;
}
