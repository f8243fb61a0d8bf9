/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TOOLS_DISPLAY_H
#define _TOOLS_DISPLAY_H

#include <linux/lcmdev.h>
#include <wchar.h>

#include "base/base.h"

#define MAX_WIDTH	80

struct field {
	unsigned int column, row, width;
};

/* A character and its combining marks. It takes one cell or several, and is never split. */
struct cluster {
	size_t length;		/* the characters that it has in the text */
	unsigned int cells;
	char bytes[32];		/* UTF-8; marks that do not fit are dropped */
	unsigned int size;
};

/* measure.c */
struct cluster cluster_at(const wchar_t *text, size_t length);
unsigned int cells_that_fit(const wchar_t *text, size_t length, unsigned int room);

/* field.c */
void field_place(struct field *field, bool at_cursor, bool fill);
void field_show(const struct field *field, unsigned int indent, const wchar_t *text, size_t length);

/* device.c: the display is opened on first use. These exit on failure. */
extern const char *device_path;
extern bool device_was_named;

const struct lcm_info *device_info(void);
void device_ioctl(unsigned long request, void *argument);
unsigned int device_get(unsigned long request);
void device_set(unsigned long request, unsigned int value);
bool device_measure(struct lcm_put *put);
void device_write(const char *bytes, size_t length);
size_t device_read(char *bytes, size_t size);
void device_check_position(unsigned int column, unsigned int row, unsigned int columns);
unsigned int device_glyph_height(void);
unsigned int device_glyph_argument(const char *text);

/* find.c */
glob_t displays_present(void);
char *display_path(const char *name);

/* pattern.c */
unsigned char pattern_code(unsigned int column, unsigned int row, unsigned int columns);
void pattern_explain(unsigned int columns, unsigned int rows, enum lcm_rom rom);

#endif /* _TOOLS_DISPLAY_H */
