// SPDX-License-Identifier: GPL-2.0
/*
 * Bars, big digits and icons, as cells of a frame.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <stdbool.h>
#include <sys/param.h>

#include "lcdproc/lcdd.h"
#include "lcdproc/widgets.h"

#define DOTS_LEFT_COLUMN	0x1010101010101010ULL
#define DOTS_BOTTOM_ROW		0x000000000000001fULL

/* The pieces of a big digit. Clients set digits side by side, so the gap is inside. */
#define DOTS_LEFT_STROKE	0x0707070707070707ULL
#define DOTS_RIGHT_STROKE	0x1c1c1c1c1c1c1c1cULL
#define DOTS_TOP_STROKE		0x1f1f000000000000ULL
#define DOTS_BOTTOM_STROKE	0x0000000000001f1fULL
#define DOTS_POINT		0x0000000e0e000000ULL

#define DIGIT_COLUMNS		3

enum segment {
	TOP		= 1 << 0,
	UPPER_LEFT	= 1 << 1,
	UPPER_RIGHT	= 1 << 2,
	MIDDLE		= 1 << 3,
	LOWER_LEFT	= 1 << 4,
	LOWER_RIGHT	= 1 << 5,
	BOTTOM		= 1 << 6,
	LEFT		= UPPER_LEFT | LOWER_LEFT,
	RIGHT		= UPPER_RIGHT | LOWER_RIGHT,
	ACROSS		= TOP | MIDDLE | BOTTOM,
};

static const unsigned char digit_segments[] = {
	[0] = TOP | LEFT | RIGHT | BOTTOM,
	[1] = RIGHT,
	[2] = ACROSS | UPPER_RIGHT | LOWER_LEFT,
	[3] = ACROSS | RIGHT,
	[4] = UPPER_LEFT | MIDDLE | RIGHT,
	[5] = ACROSS | UPPER_LEFT | LOWER_RIGHT,
	[6] = ACROSS | LEFT | LOWER_RIGHT,
	[7] = TOP | RIGHT,
	[8] = ACROSS | LEFT | RIGHT,
	[9] = ACROSS | UPPER_LEFT | RIGHT,
};

/*
 * An icon without dots is text, which the kernel finds in the ROM or draws.
 * Both hearts have dots, so that the heartbeat holds one slot all the time
 * and does not make a letter flicker.
 */
static const struct icon {
	int number;
	uint16_t characters[2];
	uint64_t dots;
} icons[] = {
	{ LCDD_BLOCK_FILLED,		{ u'█' }, DOTS_FULL },
	{ LCDD_HEART_OPEN,		{ '-' }, 0x000a15110a040000 },
	{ LCDD_HEART_FILLED,		{ u'♥' }, 0x000a1f1f0e040000 },
	{ LCDD_ARROW_UP,		{ u'↑' }, 0 },
	{ LCDD_ARROW_DOWN,		{ u'↓' }, 0 },
	{ LCDD_ARROW_LEFT,		{ u'←' }, 0 },
	{ LCDD_ARROW_RIGHT,		{ u'→' }, 0 },
	{ LCDD_CHECKBOX_OFF,		{ 'N' }, 0x001f1111111f0000 },
	{ LCDD_CHECKBOX_ON,		{ 'Y' }, 0x001f1f1f1f1f0000 },
	{ LCDD_CHECKBOX_GRAY,		{ 'o' }, 0x001f1115111f0000 },
	{ LCDD_SELECTOR_AT_LEFT,	{ u'▶' }, 0 },
	{ LCDD_SELECTOR_AT_RIGHT,	{ u'◀' }, 0 },
	{ LCDD_ELLIPSIS,		{ u'…' }, 0 },
	{ LCDD_STOP,			{ '#', ' ' }, 0x001f1f1f1f1f0000 },
	{ LCDD_PAUSE,			{ '"', ' ' }, 0x001b1b1b1b1b0000 },
	{ LCDD_PLAY,			{ u'▶', ' ' }, 0 },
	{ LCDD_PLAY_BACKWARD,		{ u'◀', ' ' }, 0 },
	{ LCDD_FAST_FORWARD,		{ u'▶', u'▶' }, 0 },
	{ LCDD_FAST_BACKWARD,		{ u'◀', u'◀' }, 0 },
	{ LCDD_NEXT,			{ u'▶', '|' }, 0 },
	{ LCDD_PREVIOUS,		{ '|', u'◀' }, 0 },
	{ LCDD_RECORD,			{ 'o', ' ' }, 0x000e1f1f1f0e0000 },
};

/*
 * A client gives a bar in dots, and LCDd rounds that down to a promille. On 40
 * cells that loses a fifth of a dot at most, so the nearest dot is the client's.
 */
static int bar_dots(int cells, int dots_per_cell, int promille)
{
	promille = MAX(0, MIN(promille, LCDD_PROMILLE));
	return (cells * dots_per_cell * promille + LCDD_PROMILLE / 2) / LCDD_PROMILLE;
}

void draw_horizontal_bar(struct frame *frame, int column, int row, int cells, int promille)
{
	int left, i;

	for (left = bar_dots(cells, CELL_WIDTH, promille); left > 0; left -= CELL_WIDTH) {
		struct cell cell = { left > CELL_WIDTH / 2 ? u'█' : ' ', 0, RANK_BAR };

		for (i = 0; i < MIN(left, CELL_WIDTH); i++)
			cell.dots |= DOTS_LEFT_COLUMN >> i;
		frame_set(frame, column++, row, cell);
	}
}

void draw_vertical_bar(struct frame *frame, int column, int row, int cells, int promille)
{
	int left, i;

	for (left = bar_dots(cells, CELL_HEIGHT, promille); left > 0; left -= CELL_HEIGHT) {
		struct cell cell = { left > CELL_HEIGHT / 2 ? u'█' : '_', 0, RANK_BAR };

		for (i = 0; i < MIN(left, CELL_HEIGHT); i++)
			cell.dots |= DOTS_BOTTOM_ROW << (8 * i);
		frame_set(frame, column, row--, cell);
	}
}

/* One cell of a digit that is @rows high: 2 or 4. */
static struct cell digit_cell(unsigned int segments, int column, int row, int rows)
{
	struct cell cell = { ' ', 0, RANK_DIGIT };
	bool upper = row < rows / 2;

	if (column == 0 && (segments & (upper ? UPPER_LEFT : LOWER_LEFT)))
		return (struct cell) { u'█', DOTS_LEFT_STROKE, RANK_DIGIT };
	if (column == 2 && (segments & (upper ? UPPER_RIGHT : LOWER_RIGHT)))
		return (struct cell) { u'█', DOTS_RIGHT_STROKE, RANK_DIGIT };
	if (column != 1)
		return cell;

	if (row == 0 && (segments & TOP)) {
		cell.character = '-';
		cell.dots |= DOTS_TOP_STROKE;
	}
	if ((row == rows / 2 - 1 && (segments & MIDDLE)) ||
	    (row == rows - 1 && (segments & BOTTOM))) {
		cell.character = cell.dots ? '=' : '_';
		cell.dots |= DOTS_BOTTOM_STROKE;
	}
	return cell;
}

static void draw_big_colon(struct frame *frame, int column, int rows)
{
	const struct cell blank = { ' ', 0, RANK_DIGIT }, point = { '.', DOTS_POINT, RANK_DIGIT };
	int row;

	for (row = 0; row < rows; row++)
		frame_set(frame, column, row,
			  row == rows / 2 - 1 || row == rows / 2 ? point : blank);
}

void draw_big_digit(struct frame *frame, int column, int digit)
{
	int i, row, rows = frame->rows >= 4 ? 4 : 2;

	if (digit < 0 || digit > LCDD_COLON)
		return;

	if (frame->rows == 1) {
		frame_set(frame, digit == LCDD_COLON ? column : column + 1, 0,
			  (struct cell) { .character = "0123456789:"[digit] });
	} else if (digit == LCDD_COLON) {
		draw_big_colon(frame, column, rows);
	} else {
		for (row = 0; row < rows; row++)
			for (i = 0; i < DIGIT_COLUMNS; i++)
				frame_set(frame, column + i, row,
					  digit_cell(digit_segments[digit], i, row, rows));
	}
}

/* Returns 0, or -1 for an unknown icon, in whose place LCDd then puts text. */
int draw_icon(struct frame *frame, int column, int row, int number)
{
	const struct icon *icon;

	for (icon = icons; icon < icons + sizeof(icons) / sizeof(*icons); icon++) {
		if (icon->number != number)
			continue;
		frame_set(frame, column, row,
			  (struct cell) { icon->characters[0], icon->dots, RANK_ICON });
		if (icon->characters[1])
			frame_set(frame, column + 1, row,
				  (struct cell) { .character = icon->characters[1] });
		return 0;
	}
	return -1;
}
