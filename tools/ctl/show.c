// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl show.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "ctl/commands.h"

#define SCREEN_BYTES	(MAX_ROWS * (MAX_WIDTH * MAX_UTF8_BYTES + 1) + 1)

/* No eye follows more frames, and an old driver's poll() never sleeps. */
#define FRAME_MS	20

/* A shade, for a user's glyph or a ROM code that is no character. */
#define NAMELESS	0x2592

static void print_edge(const char *left, int width, const char *right)
{
	fputs(left, stdout);
	while (width--)
		fputs("─", stdout);
	puts(right);
}

/* Kana take two of a terminal's columns, so the frame is as wide as the widest row. */
static void print_frame(wchar_t *text)
{
	int i, count = 0, width = 0;
	wchar_t *rows[MAX_ROWS], *rest;

	for (i = 0; text[i]; i++)
		if (text[i] >> 8 == LCM_ROM_CODE_BASE >> 8 ||
		    (text[i] != '\n' && wcwidth(text[i]) < 0))
			text[i] = NAMELESS;
	while (count < MAX_ROWS && (rows[count] = wcstok(count ? NULL : text, L"\n", &rest))) {
		width = MAX(width, wcswidth(rows[count], SCREEN_BYTES));
		count++;
	}

	print_edge("┌", width, "┐");
	for (i = 0; i < count; i++)
		printf("│%ls%*s│\n", rows[i], width - wcswidth(rows[i], SCREEN_BYTES), "");
	print_edge("└", width, "┘");
}

/* On a terminal each frame replaces the last; elsewhere they follow one another. */
static void follow(void)
{
	char bytes[SCREEN_BYTES], shown[SCREEN_BYTES] = "";
	wchar_t text[SCREEN_BYTES];

	setlocale(LC_CTYPE, "C.UTF-8");
	device_outlast();
	for (;;) {
		bytes[device_read(bytes, sizeof(bytes) - 1)] = '\0';
		if (*bytes && strcmp(bytes, shown) &&
		    mbstowcs(text, bytes, SCREEN_BYTES) != (size_t)-1) {
			if (*shown && isatty(STDOUT_FILENO))
				printf("\033[%uF\033[J", device_info()->rows + 2);
			print_frame(text);
			finish_output();
			memcpy(shown, bytes, sizeof(shown));
		}
		poll(NULL, 0, FRAME_MS);
		/* The warnings of a display that went and came back have moved the cursor. */
		if (device_wait(POLLIN, NULL, 0, NEVER))
			*shown = '\0';
	}
}

void command_show(int argc, char **argv)
{
	char bytes[SCREEN_BYTES];

	if (options.follow)
		follow();
	fwrite(bytes, 1, device_read(bytes, sizeof(bytes)), stdout);
}
