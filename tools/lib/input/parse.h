/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TOOLS_PARSE_H
#define _TOOLS_PARSE_H

#include "base/base.h"

/* A number that may have a sign, a decimal point or comma, and a percent sign. */
struct amount {
	double value;
	bool percent;
};

/* parse.c */
const char *skip_blanks(const char *text);
bool parse_number(const char *text, unsigned int *number);
bool parse_position(const char *text, unsigned int *column, unsigned int *row);
const char *take_amount(const char *text, struct amount *amount);
bool parse_amount(const char *text, struct amount *amount);
bool is_word(const char *text, const char *word);
int find_word(const char *text, const char *const *words, size_t count);
bool parse_switch(const char *text, bool *on);
unsigned int number_argument(const char *what, const char *text, unsigned int lowest,
			     unsigned int highest);
bool switch_argument(const char *what, const char *text);
unsigned int level_argument(const char *what, const char *text, unsigned int highest);
unsigned int seconds_argument(const char *what, const char *text);

/* glyph.c */
const char *parse_glyph(const char *text, unsigned char *rows, unsigned int height);

#endif /* _TOOLS_PARSE_H */
