/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TOOLS_DECODE_H
#define _TOOLS_DECODE_H

#include <iconv.h>
#include <stdbool.h>
#include <stddef.h>
#include <wchar.h>

/* Turns one file or argument, a piece at a time, into characters that are safe to show. */
struct decoder {
	/* The caller's choices. */
	const char *encoding;	/* NULL for UTF-8; a byte-order mark overrules it */
	bool raw;		/* bytes are ROM codes */
	bool escapes;		/* control characters pass */

	iconv_t converter;
	const char *charset;	/* what @converter reads, once it is open */
	unsigned int line;
	bool after_return;
	char problem[160];	/* set when decode() fails */
};

/* No byte gives more characters than this. */
#define DECODE_GROWTH	4

#define MAX_UTF8_BYTES	4

long decode(struct decoder *decoder, char **bytes, size_t *length, bool last, wchar_t *text);
void decoder_reset(struct decoder *decoder);
size_t encode_utf8(wchar_t character, char *bytes);

#endif /* _TOOLS_DECODE_H */
