// SPDX-License-Identifier: GPL-2.0
/*
 * The frame and the widgets on the host, under the sanitizers.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <kselftest_harness.h>

#include "lcdproc/lcdd.h"
#include "lcdproc/widgets.h"

static const struct lcm_info largest = { .columns = 40, .rows = 4, .rom = LCM_ROM_A00 };
static char bytes[FRAME_MAX_BYTES];

static struct frame blank(int columns, int rows)
{
	struct frame frame = { .columns = columns, .rows = rows };

	frame_clear(&frame);
	return frame;
}

static int lit_dots(const struct frame *frame)
{
	int row, column, count = 0;

	for (row = 0; row < frame->rows; row++)
		for (column = 0; column < frame->columns; column++)
			count += __builtin_popcountll(frame->cells[row][column].dots);
	return count;
}

TEST(every_length_of_bar_survives_the_rounding_of_lcdd)
{
	struct frame frame;
	int cells, dots;

	for (cells = 1; cells <= 40; cells++) {
		for (dots = 0; dots <= cells * CELL_WIDTH; dots++) {
			frame = blank(40, 4);
			draw_horizontal_bar(&frame, 0, 0, cells, 1000 * dots / cells / CELL_WIDTH);
			ASSERT_EQ(dots * CELL_HEIGHT, lit_dots(&frame));
		}
	}
	for (cells = 1; cells <= 4; cells++) {
		for (dots = 0; dots <= cells * CELL_HEIGHT; dots++) {
			frame = blank(40, 4);
			draw_vertical_bar(&frame, 0, 3, cells, 1000 * dots / cells / CELL_HEIGHT);
			ASSERT_EQ(dots * CELL_WIDTH, lit_dots(&frame));
		}
	}
}

TEST(bars_get_slots_before_icons_and_the_rest_become_text)
{
	struct frame frame = blank(10, 2);
	size_t length;
	int i;

	draw_icon(&frame, 0, 0, LCDD_CHECKBOX_OFF);
	for (i = 1; i < CELL_HEIGHT; i++)
		draw_vertical_bar(&frame, i - 1, 1, 1, i * 125);
	draw_horizontal_bar(&frame, 7, 1, 1, 200);
	draw_horizontal_bar(&frame, 8, 1, 1, 800);

	length = frame_encode(&frame, &largest, bytes);
	EXPECT_NE(NULL, memmem(bytes, length, "\033[1;1HN ", 8));
	EXPECT_NE(NULL, memmem(bytes, length, "\033[2;1H\0\1\2\3\4\5\6\7█", 17));
}

TEST(a_glyph_keeps_its_slot_when_another_goes)
{
	struct frame frame = blank(16, 2);
	__u64 checkbox;

	draw_horizontal_bar(&frame, 0, 0, 1, 400);
	draw_icon(&frame, 0, 1, LCDD_CHECKBOX_OFF);
	frame_encode(&frame, &largest, bytes);
	checkbox = frame.cells[1][0].dots;
	EXPECT_EQ(checkbox, frame.slots[1]);

	frame_clear(&frame);
	draw_icon(&frame, 0, 1, LCDD_CHECKBOX_OFF);
	frame_encode(&frame, &largest, bytes);
	EXPECT_EQ(0, frame.slots[0]);
	EXPECT_EQ(checkbox, frame.slots[1]);
}

TEST(one_row_shows_big_digits_as_text)
{
	struct frame frame = blank(8, 1);

	draw_big_digit(&frame, 0, 7);
	draw_big_digit(&frame, 3, LCDD_COLON);
	draw_big_digit(&frame, 4, 11);
	bytes[frame_encode(&frame, &largest, bytes)] = '\0';
	EXPECT_NE(NULL, strstr(bytes, "H 7 :    \033"));
}

TEST(widgets_off_the_screen_draw_nothing)
{
	static const int places[][2] = { { -9, 0 }, { 16, 1 }, { 0, -1 }, { 0, 9 }, { 999, 999 } };
	struct frame frame = blank(16, 2);
	size_t i;

	for (i = 0; i < ARRAY_SIZE(places); i++) {
		draw_horizontal_bar(&frame, places[i][0], places[i][1], 4, INT32_MAX);
		draw_vertical_bar(&frame, places[i][0], places[i][1], 4, INT32_MAX);
		draw_icon(&frame, places[i][0], places[i][1], LCDD_RECORD);
	}
	draw_horizontal_bar(&frame, 0, 0, 4, INT32_MIN);
	draw_big_digit(&frame, 16, 8);
	EXPECT_EQ(-1, draw_icon(&frame, 0, 0, 0x999));
	EXPECT_EQ(0, lit_dots(&frame));
}

TEST_HARNESS_MAIN
