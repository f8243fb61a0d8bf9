/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TOOLS_OPTIONS_H
#define _TOOLS_OPTIONS_H

#include "display/pager.h"
#include "input/input.h"

#define MAX_FILES	64

struct options {
	struct decoder decoder;
	const char *files[MAX_FILES + 1];
	struct field field;
	struct layout layout;
	bool in_field, positioned, aligned, whole_row;
	bool no_newline, vertical, follow;
	unsigned int for_ms, interval_ms, timeout_ms;
	double max;
};

extern struct options options;

int options_take(int argc, char **argv, const char *allowed, bool only_first);
bool option_wants_value(const char *argument, const char *allowed);
void options_print(const char *allowed);

#endif /* _TOOLS_OPTIONS_H */
