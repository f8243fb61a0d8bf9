/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCDPROC_FRAME_H
#define _LCDPROC_FRAME_H

#include <linux/lcmdev.h>
#include <stddef.h>
#include <stdint.h>

#define FRAME_MAX_COLUMNS	40
#define FRAME_MAX_ROWS		4
/* The kernel makes one update of a write up to this long. */
#define FRAME_MAX_BYTES		4096

#define CELL_WIDTH		5
#define CELL_HEIGHT		8

/* A glyph's dots have a byte for each row, the top row highest. */
#define DOTS_FULL		0x1f1f1f1f1f1f1f1fULL

/* When there are too few glyph slots, they are given out in this order. */
enum rank {
	RANK_BAR,
	RANK_DIGIT,
	RANK_ICON,
	RANKS,
};

/**
 * struct cell - one place on the screen
 * @character: its text, or what stands in for @dots if they get no slot
 * @dots: its glyph, or 0 for text
 * @rank: how much @dots need a slot
 */
struct cell {
	uint32_t character;
	uint64_t dots;
	enum rank rank;
};

/**
 * struct frame - the screen that LCDd is drawing
 * @columns: the width that LCDd was told
 * @rows: and the height
 * @cells: by row and column
 * @cursor: where the cursor is
 * @cursor_style: a set of &enum lcm_cursor_style
 * @slots: the dots that each glyph slot was last given, or 0
 */
struct frame {
	int columns, rows;
	struct cell cells[FRAME_MAX_ROWS][FRAME_MAX_COLUMNS];
	struct lcm_position cursor;
	unsigned int cursor_style;
	uint64_t slots[LCM_GLYPHS];
};

void frame_clear(struct frame *frame);
void frame_set(struct frame *frame, int column, int row, struct cell cell);
size_t frame_encode(struct frame *frame, const struct lcm_info *display, char *bytes);

#endif /* _LCDPROC_FRAME_H */
