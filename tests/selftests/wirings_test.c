// SPDX-License-Identifier: GPL-2.0
/*
 * What must hold on every module, size and wiring, at the slowest oscillator.
 *
 * Copyright (C) 2026 The lcm project
 */

#include "fixture.h"

FIXTURE_VARIANT(wiring) {
	const char *node;
};

#define WIRING(name)	FIXTURE_VARIANT_ADD(wiring, name) { #name }

RIG_FIXTURE(wiring, variant->node)

WIRING(pc0802_4);
WIRING(pc0802_8);
WIRING(pc0802_so_4);
WIRING(pc0802_so_8);
WIRING(pc1602_4);
WIRING(pc1602_8);
WIRING(pc2004_4);
WIRING(pc2004_8);
WIRING(pc2402_4);
WIRING(pc2402_8);
WIRING(lcd8x1);
WIRING(lcd16x1);
WIRING(split16x1);
WIRING(lcd40x1);
WIRING(lcd8x2);
WIRING(lcd12x2);
WIRING(lcd16x2);
WIRING(lcd20x2);
WIRING(lcd24x2);
WIRING(lcd40x2);
WIRING(lcd16x4);
WIRING(lcd20x4);
WIRING(lcd40x4);
WIRING(a02);
WIRING(rw_unused);
WIRING(reads_4);
WIRING(reads_8);
WIRING(reads_40x4);
WIRING(posted);
WIRING(posted_reads);
WIRING(active_low);
WIRING(expander_4);
WIRING(expander_8);
WIRING(fast_expander);
WIRING(backpack);
WIRING(pcf857x);
WIRING(lcm);
WIRING(robot);
WIRING(mjkdz);
WIRING(lcdxio);
WIRING(adafruit_100);
WIRING(own_pins);
WIRING(oled_4);
WIRING(oled_8);
WIRING(oled_i2c);
WIRING(aip_100);
WIRING(aip_400);
WIRING(st_100);
WIRING(st_400);

static char letter(unsigned int cell)
{
	return 'A' + cell % 26 + cell / 26 % 2 * ('a' - 'A');
}

static void print_letters(struct rig *rig, unsigned int first, unsigned int count)
{
	char text[200];
	unsigned int i;

	for (i = 0; i < count; i++)
		text[i] = letter(first + i);
	rig_write(rig, text, count);
}

/* The first cell that does not hold its letter, or -1. */
static int first_wrong_cell(struct rig *rig, unsigned int first, unsigned int count)
{
	const struct sim_state *state = rig_look(rig);
	unsigned int i;

	for (i = 0; i < state->columns * state->rows; i++)
		if (state->glass[i / state->columns][i % state->columns] !=
		    (i < count ? letter(first + i) : ' '))
			return i;
	return -1;
}

TEST_F(wiring, starts_blank_and_echo_shows_text)
{
	struct sim_state panel = *rig_look(RIG);
	struct lcm_info info;

	ASSERT_EQ(0, IOCTL(RIG->fd, LCM_IOC_GET_INFO, &info));
	EXPECT_EQ(panel.columns, info.columns);
	EXPECT_EQ(panel.rows, info.rows);
	EXPECT_HOLDS(panel.rom, rig_attribute(RIG, "rom"));
	EXPECT_EQ(-1, first_wrong_cell(RIG, 0, 0));
	EXPECT_STREQ("hidden", rig_cursor(RIG));
	if (info.max_backlight) {
		EXPECT_EQ(1, panel.backlight);
	}

	EXPECT_STREQ("", shell("echo Hello >%s", RIG->device));
	EXPECT_GLASS(RIG, "Hello");
}

TEST_F(wiring, text_fills_in_reading_order_then_scrolls)
{
	unsigned int columns = rig_look(RIG)->columns, cells = columns * rig_look(RIG)->rows;

	print_letters(RIG, 0, cells);
	EXPECT_EQ(-1, first_wrong_cell(RIG, 0, cells));
	EXPECT_EQ(cells, rig_look(RIG)->count.data_writes);
	print_letters(RIG, cells, 1);
	EXPECT_EQ(-1, first_wrong_cell(RIG, columns, cells - columns + 1));
	SEND(RIG, "\f");
	EXPECT_EQ(-1, first_wrong_cell(RIG, 0, 0));
}

TEST_F(wiring, last_cell_takes_a_glyph_and_the_cursor_and_survives_resync)
{
	struct sim_state before = *rig_look(RIG);
	unsigned int column = before.columns - 1, row = before.rows - 1;
	struct lcm_info info;

	rig_print(RIG, "ab\033[LG3" HEART ";\033[LC\033[Lx%uy%u;\3", column, row);
	EXPECT_STREQ(HEART, rig_glyph(RIG, column, row));
	before = *rig_look(RIG);
	EXPECT_EQ(column, before.cursor_column);
	EXPECT_EQ(row, before.cursor_row);
	EXPECT_EQ(1, before.chip[0].cursor + before.chip[1].cursor);

	rig_control(RIG, "scramble-ddram 1 0");
	rig_control(RIG, "scramble-cgram 2 1");
	EXPECT_EQ(0, IOCTL(RIG->fd, LCM_IOC_RESYNC, NULL));
	EXPECT_TRUE(rig_states_match(&before, rig_look(RIG)));

	ASSERT_EQ(0, IOCTL(RIG->fd, LCM_IOC_GET_INFO, &info));
	if (!(info.capabilities & LCM_CAP_READS)) {
		EXPECT_EQ(0, rig_look(RIG)->count.rw_rises);
	}
}

TEST_HARNESS_MAIN
