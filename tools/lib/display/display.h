/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TOOLS_DISPLAY_H
#define _TOOLS_DISPLAY_H

#include <linux/lcmdev.h>
#include <poll.h>
#include <wchar.h>

#include "base/base.h"

#define MAX_WIDTH	80
#define MAX_ROWS	4

enum alignment {
	ALIGN_LEFT,
	ALIGN_CENTER,
	ALIGN_RIGHT,
};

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

/* What a field or a row is to show: blanks, and then whole clusters. */
struct strip {
	unsigned int width, indent;
	struct cluster clusters[MAX_WIDTH];
	unsigned int count, cells;
};

/* A line that goes round and round, if it is too long. */
struct scroller {
	const wchar_t *text;
	size_t length;
	size_t start;		/* of the cluster at the left edge; past @length in the gap */
	unsigned int hidden;	/* the cells of that cluster that have left */
	unsigned int rounds;
	long long due_ms;	/* of the next step; NEVER if it stands still */
};

/* measure.c */
struct cluster cluster_at(const wchar_t *text, size_t length);
unsigned int cells_that_fit(const wchar_t *text, size_t length, unsigned int room);

/* strip.c */
bool strip_add(struct strip *strip, struct cluster cluster);
void strip_fill(struct strip *strip, enum alignment alignment, const wchar_t *text, size_t length);

/* scroller.c */
void scroller_start(struct scroller *scroller, const wchar_t *text, size_t length,
		    unsigned int width, long long due_ms);
void scroller_step(struct scroller *scroller, unsigned int most_rounds, long long due_ms);
unsigned int scroller_steps(const struct scroller *scroller);
void scroller_fill(const struct scroller *scroller, struct strip *strip);

/* field.c */
void field_place(struct field *field, bool at_cursor, bool fill);
void field_put(const struct field *field, const struct strip *strip);
void field_show(const struct field *field, const wchar_t *text, size_t length);

/* screen.c */
void screen_put(const struct strip *rows);

/* device.c: the display is opened on first use. These exit on failure. */
extern const char *device_name, *device_path;
extern bool device_was_named;

const struct lcm_info *device_info(void);
void device_ioctl(unsigned long request, void *argument);
unsigned int device_get(unsigned long request);
void device_set(unsigned long request, unsigned int value);
void device_end_flash(void);
bool device_measure(struct lcm_put *put);
void device_write(const char *bytes, size_t length);
size_t device_read(char *bytes, size_t size);
void device_outlast(void);
bool device_wait(short events, struct pollfd *others, unsigned int count, long long until_ms);
void device_check_position(unsigned int column, unsigned int row, unsigned int columns);
unsigned int device_glyph_height(void);
unsigned int device_glyph_argument(const char *text);

/* find.c */
glob_t displays_present(void);
char *display_find(const char *name);
char *display_path(const char *name);

/* pattern.c */
unsigned char pattern_code(unsigned int column, unsigned int row, unsigned int columns);
const char *pattern_rom_letter(enum lcm_rom rom);
void pattern_print(unsigned int columns, unsigned int rows, enum lcm_rom rom);
void pattern_advise(void);

#endif /* _TOOLS_DISPLAY_H */
