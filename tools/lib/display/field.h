/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TOOLS_FIELD_H
#define _TOOLS_FIELD_H

#include "options.h"

/* A character and its combining marks. It takes one cell or several, and is never split. */
struct cluster {
	size_t length;		/* the characters that it has in the text */
	unsigned int cells;
	char bytes[32];		/* UTF-8; marks that do not fit are dropped */
	unsigned int size;
};

/* cluster.c */
struct cluster cluster_at(const wchar_t *text, size_t length);
unsigned int cells_that_fit(const wchar_t *text, size_t length, unsigned int room);

/* field.c */
void field_place(struct options *options, bool fill);
void field_show(const struct field *field, unsigned int indent, const wchar_t *text, size_t length);

#endif /* _TOOLS_FIELD_H */
