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
#include <sys/param.h>

#include "input/input.h"

#define LAST_CHARACTER	0x10ffff
#define BAD_BYTE	(LAST_CHARACTER + 1)
#define STAND_IN	'?'
#define CSI		0x9b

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

/* Follows ECMA-48. A line end stops any sequence, so one that is cut off costs only its line. */
static bool is_in_sequence(enum sequence *sequence, wchar_t character)
{
	enum sequence before = *sequence;

	*sequence = NO_SEQUENCE;
	if (character == '\033' || character == CSI) {
		*sequence = character == CSI ? IN_CONTROL_SEQUENCE : AFTER_ESCAPE;
		return true;
	}
	if (!before || is_line_end(character))
		return false;
	if (before == IN_STRING) {
		if (character >= ' ' && character != 0x9c)
			*sequence = IN_STRING;
		return true;
	}
	if (character < ' ' || character > '~')
		return false;

	if (before == IN_CONTROL_SEQUENCE ? character < '@' :
	    before == AFTER_ESCAPE && character == '[')
		*sequence = IN_CONTROL_SEQUENCE;
	else if (before == AFTER_ESCAPE && strchr("]PX^_", character))
		*sequence = IN_STRING;
	else if (character < '0')
		*sequence = IN_SHORT_SEQUENCE;
	return true;
}

/* Returns whether to go on. */
static bool forgive(struct decoder *decoder, wchar_t character)
{
	if (!*decoder->problem)
		snprintf(decoder->problem, sizeof(decoder->problem),
			 "line %u is not %s text; name its encoding, as in --encoding %s, or use --raw",
			 decoder->line + 1, decoder->charset, character ? "CP1252" : "UTF-16LE");
	return decoder->forgiving || decoder->stream;
}

/*
 * Drops escape sequences, and makes every line end a newline and every other control a
 * blank. Returns the new length, or -1.
 */
static long make_safe(struct decoder *decoder, wchar_t *text, size_t length)
{
	bool keep_returns = decoder->keep_returns && decoder->stream;
	size_t from, to = 0;

	for (from = 0; from < length; from++) {
		wchar_t character = text[from];
		bool rest_of_crlf = decoder->after_return && character == '\n';

		if ((!character && !decoder->escapes) || (unsigned int)character > LAST_CHARACTER) {
			if (!forgive(decoder, character))
				return -1;
			character = STAND_IN;
		}
		if (!decoder->escapes && is_in_sequence(&decoder->sequence, character))
			continue;
		decoder->after_return = character == '\r';
		decoder->line += is_line_end(character) && !rest_of_crlf;

		if (decoder->escapes || (keep_returns && (character == '\r' || rest_of_crlf)))
			text[to++] = character;
		else if (!is_line_end(character))
			text[to++] = character < ' ' || character == 0x7f ? ' ' : character;
		else if (!rest_of_crlf)
			text[to++] = '\n';
	}
	return to;
}

/* So many bytes have to be skipped together, or all that follows would be garbled. */
static size_t code_unit(const char *charset)
{
	if (strcasestr(charset, "UTF-32") || strcasestr(charset, "UCS-4"))
		return 4;
	return strcasestr(charset, "UTF-16") || strcasestr(charset, "UCS-2") ? 2 : 1;
}

/* Leaves BAD_BYTE for what is no character. Returns the number of characters. */
static size_t convert(struct decoder *decoder, char **bytes, size_t *length, bool last,
		      wchar_t *text)
{
	size_t skipped, room = (*length * DECODE_GROWTH + 1) * sizeof(*text);
	char *end = (char *)text;

	while (iconv(decoder->converter, bytes, length, &end, &room) == (size_t)-1 &&
	       errno != E2BIG && (errno != EINVAL || last) && room) {
		skipped = MIN(errno == EINVAL ? *length : code_unit(decoder->charset), *length);
		*bytes += skipped;
		*length -= skipped;
		*(wchar_t *)end = BAD_BYTE;
		end += sizeof(*text);
		room -= sizeof(*text);
	}
	/* Some code pages hold a letter back in case an accent follows. */
	if (last)
		iconv(decoder->converter, NULL, NULL, &end, &room);
	return (wchar_t *)end - text;
}

/*
 * Converts what it can of @bytes into @text, which has room for DECODE_GROWTH
 * characters a byte and one more, and leaves an unfinished character for the next
 * call. Returns the number of characters, or -1.
 */
long decode(struct decoder *decoder, char **bytes, size_t *length, bool last, wchar_t *text)
{
	const char *charset;
	size_t i;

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
	return make_safe(decoder, text, convert(decoder, bytes, length, last, text));
}

/* Prepares the decoder for another file. */
void decoder_reset(struct decoder *decoder)
{
	if (decoder->charset)
		iconv_close(decoder->converter);
	decoder->charset = NULL;
	decoder->line = 0;
	decoder->sequence = NO_SEQUENCE;
	*decoder->problem = '\0';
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
