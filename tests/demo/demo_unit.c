// SPDX-License-Identifier: GPL-2.0
/*
 * The drawing of a panel, from states that the tests make up.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <kselftest_harness.h>
#include <locale.h>

#include "font.h"
#include "rom.h"
#include "svg.h"
#include "terminal.h"

static const unsigned char heart[FONT_HEIGHT] = { 0x00, 0x0a, 0x1f, 0x1f, 0x0e, 0x04 };
static char output[65536];

/* The first row shows @codes. */
static struct view panel(int columns, int rows, const char *codes)
{
	struct view view = {
		.state = {
			.columns = columns, .rows = rows, .chips = 1, .rom = "cyrillic",
			.cursor_column = -1, .cursor_row = -1, .duty = { 5000, 10000 },
			.chip[0].two_lines = rows > 1,
		},
	};
	int row, column;

	setlocale(LC_CTYPE, "C.UTF-8");
	for (row = 0; row < rows; row++)
		for (column = 0; column < columns; column++)
			view.state.glass[row][column] = !row && *codes ? *codes++ & 0xff : ' ';
	return view;
}

static void define(struct view *view, int chip, int slot, const unsigned char *rows)
{
	memcpy(view->state.chip[chip].cgram + slot * FONT_HEIGHT, rows, FONT_HEIGHT);
}

static const char *drawn(const struct view *view, enum form form)
{
	FILE *out = fmemopen(output, sizeof(output), "w");

	terminal_draw(view, form, false, out);
	fclose(out);
	return output;
}

/* A cell's dark dots, two hex digits for each row. */
static const char *dots(const struct view *view, int column, int row, int height)
{
	int x, y, bits;

	for (y = 0; y < height; y++) {
		for (bits = 0, x = 0; x < FONT_WIDTH; x++)
			bits = bits << 1 | (view_dot(view, column * VIEW_CELL_WIDTH + x,
						     row * VIEW_CELL_HEIGHT + y) == DOT_DARK);
		sprintf(output + 2 * y, "%02x", bits);
	}
	return output;
}

#define EXPECT_HOLDS(part, text)	EXPECT_NE(NULL, strstr(text, part)) TH_LOG("%s", output)

TEST(half_blocks_show_rom_and_cgram)
{
	struct view view = panel(2, 1, "L\x03");

	define(&view, 0, 3, heart);
	EXPECT_STREQ("┌─────────────┐\n"
		     "│ ▄           │\n"
		     "│ █     ▄█▄█▄ │\n"
		     "│ █     ▀███▀ │\n"
		     "│ █▄▄▄▄   ▀   │\n"
		     "│             │\n"
		     "│             │\n"
		     "│             │\n"
		     "└─────────────┘\n"
		     "backlight 100%, contrast 50%, simulated; ROM dots approximate\n",
		     drawn(&view, FORM_BLOCKS));
}

TEST(braille_shows_rom_and_cgram)
{
	struct view view = panel(2, 2, "L");

	define(&view, 0, 3, heart);
	view.state.glass[1][1] = 8 + 3;
	EXPECT_HOLDS("│⡇     │\n"
		     "│⠧⠤⠄   │\n"
		     "│      │\n"
		     "│   ⣴⣴⡄│\n"
		     "│   ⠈⠋ │\n└", drawn(&view, FORM_BRAILLE));
}

TEST(plain_text_names_the_drivers_glyphs_and_shades_the_users)
{
	struct view view = panel(8, 1, "21\7C\1\2\3\xb2");

	define(&view, 0, 1, heart);
	define(&view, 0, 2, (unsigned char []) { 24, 24, 24, 24, 24, 24, 24, 24 });
	define(&view, 0, 3, (unsigned char []) { 0, 0, 0, 0, 0, 31, 31, 31 });
	/* For a code of the ROM, the glass counts and not the driver. */
	view_set_meant(&view, "99°9\uf001\uf002\uf0039\n");
	EXPECT_STREQ("┌────────┐\n"
		     "│21°C▒▍▃б│\n"
		     "└────────┘\n"
		     "backlight 100%, contrast 50%, simulated\n", drawn(&view, FORM_TEXT));
}

TEST(a_backpack_is_readable_without_pwm)
{
	struct view view = panel(2, 1, "L");

	view.state.i2c_address = 0x27;
	view.state.duty[0] = -1;
	view.state.duty[1] = -1;
	EXPECT_HOLDS("backlight off, simulated", drawn(&view, FORM_TEXT));
	view.state.backlight = 1;
	EXPECT_HOLDS("backlight on, simulated", drawn(&view, FORM_TEXT));
	EXPECT_EQ(0, view_colour(&view, DOT_DARK).green);
	EXPECT_LT(150, view_colour(&view, DOT_CLEAR).green);
}

TEST(the_form_is_the_largest_that_leaves_room_for_a_shell)
{
	struct view view = panel(20, 4, "");

	EXPECT_EQ(FORM_BLOCKS, terminal_choose_form(&view, 123, 28));
	EXPECT_EQ(FORM_BRAILLE, terminal_choose_form(&view, 122, 28));
	EXPECT_EQ(FORM_BRAILLE, terminal_choose_form(&view, 123, 27));
	EXPECT_EQ(FORM_BRAILLE, terminal_choose_form(&view, 80, 24));
	EXPECT_EQ(FORM_TEXT, terminal_choose_form(&view, 61, 24));
	EXPECT_EQ(FORM_TEXT, terminal_choose_form(&view, 80, 19));
	EXPECT_EQ(FORM_TEXT, terminal_choose_form(&view, 0, 0));
}

TEST(the_cursor_underlines_or_blinks)
{
	struct view view = panel(2, 2, "L");

	view.state.cursor_column = 0;
	view.state.cursor_row = 0;
	view.state.chip[0].cursor = true;
	EXPECT_STREQ("1010101010101f1f", dots(&view, 0, 0, 8));
	view.state.chip[0].cursor = false;
	view.state.chip[0].blink = true;
	EXPECT_STREQ("1010101010101f00", dots(&view, 0, 0, 8));
	view.blink_phase = true;
	EXPECT_STREQ("1f1f1f1f1f1f1f1f", dots(&view, 0, 0, 8));
	EXPECT_STREQ("0000000000000000", dots(&view, 1, 0, 8));
}

TEST(the_lower_rows_of_a_40x4_have_their_own_glyphs)
{
	struct view view = panel(40, 4, "\1");

	view.state.chips = 2;
	view.state.glass[3][39] = 1;
	define(&view, 1, 1, heart);
	EXPECT_STREQ("0000000000000000", dots(&view, 0, 0, 8));
	EXPECT_STREQ("000a1f1f0e040000", dots(&view, 39, 3, 8));
}

TEST(a_tall_glyph_has_eleven_rows_from_two_slots)
{
	struct view view = panel(2, 2, "\3");

	view.state.chip[0].two_lines = false;
	view.state.chip[0].tall_font = true;
	view.state.glass[1][0] = SIM_UNLIT;
	define(&view, 0, 2, heart);
	define(&view, 0, 3, (unsigned char []) { 1, 2, 3, 4, 5, 6, 7, 8 });
	EXPECT_STREQ("000a1f1f0e04000001020300", dots(&view, 0, 0, 12));
}

TEST(every_known_character_of_a_rom_has_dots)
{
	static const char *const roms[] = { "a00", "cyrillic" };
	unsigned char rows[FONT_HEIGHT];
	unsigned int i, code, known = 0;

	for (i = 0; i < ARRAY_SIZE(roms); i++) {
		for (code = 0; code < 256; code++) {
			wchar_t character = rom_character(roms[i], code);

			if (character == ' ' || character == ROM_UNKNOWN)
				continue;
			known++;
			EXPECT_TRUE(font_draw(character, rows)) TH_LOG("%s %#x", roms[i], code);
		}
	}
	EXPECT_GT(known, 340);
	EXPECT_EQ(L'°', rom_character("a00", 0xdf));
	EXPECT_EQ(L'ｱ', rom_character("a00", 0xb1));
}

TEST(svg_has_the_dots_and_says_that_it_is_simulated)
{
	struct view view = panel(2, 1, " \1");
	FILE *out = fmemopen(output, sizeof(output), "w");

	define(&view, 0, 1, heart);
	svg_draw(&view, out);
	fclose(out);
	EXPECT_HOLDS("d=\"\nM7 1h1M9 1h1\nM6 2h5\nM6 3h5\nM7 4h3\nM8 5h1\n\n", output);
	EXPECT_HOLDS(">Simulated", output);
}

TEST_HARNESS_MAIN
