/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TOOLS_INPUT_H
#define _TOOLS_INPUT_H

#include <iconv.h>
#include <wchar.h>

#include "base/base.h"

/* How far an escape sequence has come. */
enum sequence {
	NO_SEQUENCE,
	AFTER_ESCAPE,
	IN_SHORT_SEQUENCE,
	IN_CONTROL_SEQUENCE,
	IN_STRING,
};

/* Turns one file or argument, a piece at a time, into characters that are safe to show. */
struct decoder {
	/* The caller's choices. */
	const char *encoding;	/* NULL for UTF-8; a byte-order mark overrules it */
	bool raw;		/* bytes are ROM codes */
	bool escapes;		/* control characters pass */
	bool forgiving;		/* a bad byte gets a stand-in; in a stream it always does */
	bool keep_returns;	/* in a stream, CR passes, for a meter that redraws its line */

	bool stream;		/* it reads a pipe or a terminal, and no regular file */
	enum sequence sequence;
	iconv_t converter;
	const char *charset;	/* what @converter reads, once it is open */
	unsigned int line;
	bool after_return;
	char problem[160];	/* set when decode() fails, or has used a stand-in */
};

/* No byte gives more characters than this. */
#define DECODE_GROWTH	4

#define MAX_UTF8_BYTES	4

/* decode.c */
long decode(struct decoder *decoder, char **bytes, size_t *length, bool last, wchar_t *text);
void decoder_reset(struct decoder *decoder);
size_t encode_utf8(wchar_t character, char *bytes);

/* A field, a marquee or a bar drops what a line has beyond this many characters. */
#define MAX_LINE_LENGTH	65536

#define INPUT_PIECE_SIZE	4096

/* Files, read one after another and a piece at a time. All failures exit. */
struct input {
	struct decoder decoder;
	const char *const *paths;	/* those not yet opened; "-" is standard input */
	const char *name;		/* of the current file, for messages */
	int fd;				/* negative between files */
	char bytes[INPUT_PIECE_SIZE];
	size_t undecoded;
	wchar_t text[INPUT_PIECE_SIZE * DECODE_GROWTH + 1];
	size_t length;			/* of the latest piece, in @text */
};

struct line {
	wchar_t text[MAX_LINE_LENGTH + 1];
	size_t length;
};

/* The input as lines, in constant memory. */
struct lines {
	struct input input;
	bool join_files;	/* all the lines of regular files count as one */
	size_t taken;		/* how much of the latest piece has been used */
	struct line line;
	bool complete;		/* @line has been returned */
	bool overlong;		/* @line was too long, and the rest of it is dropped */
	unsigned int number;	/* of @line, from 1 */
};

/* Several lines, as far as there is room. It starts out zeroed. */
struct text {
	wchar_t characters[MAX_LINE_LENGTH];
	size_t length;
	bool after_return;
	bool full;		/* something had no room */
};

/* input.c */
wchar_t *input_words(struct decoder *decoder, char **words, size_t *length);
void input_start(struct input *input, const struct decoder *decoder, const char *const *paths);
void input_start_pipe(struct input *input, const struct decoder *decoder, int fd, const char *name);
void input_close(struct input *input);
bool input_has_ended(const struct input *input);
bool input_read(struct input *input, int timeout_ms);

/* lines.c */
struct lines *lines_open(const struct decoder *decoder, const char *const *paths, bool join_files);
const struct line *lines_next(struct lines *lines, int timeout_ms);
bool lines_next_is_ready(const struct lines *lines);
char *line_as_utf8(const struct line *line);

/* text.c */
void text_add(struct text *text, const wchar_t *characters, size_t length);
void text_add_lines(struct text *text, struct decoder *decoder, char **lines);
void text_add_files(struct text *text, const struct decoder *decoder, const char *const *paths);

#endif /* _TOOLS_INPUT_H */
