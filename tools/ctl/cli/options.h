/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TOOLS_OPTIONS_H
#define _TOOLS_OPTIONS_H

#include "display/display.h"
#include "input/input.h"

#define MAX_FILES	64

enum alignment {
	ALIGN_LEFT,
	ALIGN_CENTER,
	ALIGN_RIGHT,
};

struct options {
	struct decoder decoder;
	const char *files[MAX_FILES + 1];
	struct field field;
	enum alignment alignment;
	bool in_field, positioned, aligned;
	bool no_newline, vertical;
	unsigned int delay_ms, rounds;
	double max;
};

extern struct options options;

int options_take(int argc, char **argv, const char *allowed);
void options_print(const char *allowed);

#endif /* _TOOLS_OPTIONS_H */
