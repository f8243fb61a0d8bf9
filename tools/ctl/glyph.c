// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl glyph.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "ctl/commands.h"
#include "input/parse.h"

#define MAX_PICTURE_BYTES	8192

/* The output is valid input for the same command. */
static void print_glyph(const unsigned char *rows, char separator)
{
	unsigned int row, dot, height = device_glyph_height();

	for (row = 0; row < height; row++) {
		for (dot = 0x10; dot; dot >>= 1)
			putchar(rows[row] & dot ? '#' : '.');
		putchar(row + 1 < height ? separator : '\n');
	}
}

static void print_glyphs(const char *only)
{
	struct lcm_glyphs glyphs;
	unsigned int glyph;

	device_ioctl(LCM_IOC_GET_GLYPHS, &glyphs);
	if (only) {
		print_glyph(glyphs.rows[device_glyph_argument(only)], '\n');
		return;
	}
	for (glyph = 0; glyph < LCM_GLYPHS; glyph++) {
		if (!(glyphs.mask & 1 << glyph))
			continue;
		printf("%u ", glyph);
		print_glyph(glyphs.rows[glyph], '/');
	}
}

static char *picture_from_input(void)
{
	AUTO_FREE struct lines *lines = lines_open(&(struct decoder) { }, NULL, false);
	const struct line *line;
	char *picture = NULL;

	while ((line = lines_next(lines, -1))) {
		AUTO_FREE char *text = line_as_utf8(line);

		append_word(&picture, "\n", text);
		if (strlen(picture) > MAX_PICTURE_BYTES)
			usage_error("standard input is too long for a glyph");
	}
	return picture ?: format_text("%s", "");
}

static bool starts_next_glyph(char **arguments)
{
	return !*arguments || (isdigit((unsigned char)**arguments) && !(*arguments)[1]);
}

/* Source code that is pasted without quotes is many arguments. Returns the ones after it. */
static char **take_picture(char **arguments, unsigned int glyph, unsigned char *rows)
{
	AUTO_FREE char *picture = NULL;
	unsigned int height = device_glyph_height();
	const char *problem;

	while (*arguments) {
		AUTO_FREE char *input = strcmp(*arguments, "-") ? NULL : picture_from_input();

		append_word(&picture, " ", input ?: *arguments);
		if (!starts_next_glyph(++arguments))
			continue;
		/* Inside braces, a digit is a row. */
		if (*arguments && strchr(picture, '{') && !strchr(picture, '}'))
			continue;
		problem = parse_glyph(picture, rows, height);
		if (problem)
			usage_error("glyph %u: %s", glyph, problem);
		return arguments;
	}
	usage_error("glyph %u needs a picture", glyph);
}

void command_glyph(int argc, char **argv)
{
	struct lcm_glyphs glyphs = { };
	unsigned int glyph;

	if (argc <= 2) {
		print_glyphs(argv[1]);
		return;
	}

	for (argv++; *argv; ) {
		glyph = device_glyph_argument(*argv);
		argv = take_picture(argv + 1, glyph, glyphs.rows[glyph]);
		glyphs.mask |= 1 << glyph;
	}
	device_ioctl(LCM_IOC_SET_GLYPHS, &glyphs);
}

void explain_glyph(void)
{
	puts("PICTURE is hex, two digits a row; rows as in ...../.#.#./#####/...;\n"
	     "an editor's {B01010, ...}; or - for standard input.");
}
