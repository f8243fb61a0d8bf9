// SPDX-License-Identifier: GPL-2.0
/*
 * What lcmctl reads: numbers, glyphs and text.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <kselftest_harness.h>

#include "input/input.h"
#include "input/parse.h"

TEST(numbers_and_positions_are_whole_or_refused)
{
	static const char *const bad[] = { "", "-1", "+1", "1 1", "0x1", "1.5", "4294967297" };
	unsigned int column, row;

	ASSERT_TRUE(parse_position("010,3", &column, &row));
	EXPECT_EQ(10, column);
	EXPECT_EQ(3, row);
	EXPECT_TRUE(parse_position(" 1 , 2\r\n", &column, &row));
	EXPECT_FALSE(parse_position("1", &column, &row));
	EXPECT_FALSE(parse_position("1,2,3", &column, &row));
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++) {
		EXPECT_FALSE(parse_number(bad[i], &row))
			TH_LOG("'%s'", bad[i]);
	}
}

TEST(refused_text_leaves_the_result_alone)
{
	unsigned int column = 5, row = 6;
	bool on = true;

	EXPECT_FALSE(parse_number("21a0000.i2c", &row));
	EXPECT_FALSE(parse_position("1,x", &column, &row));
	EXPECT_FALSE(parse_switch("maybe", &on));
	EXPECT_EQ(5, column);
	EXPECT_EQ(6, row);
	EXPECT_TRUE(on);
}

static const char *amount(const char *text)
{
	static char result[32];
	struct amount amount;

	if (!parse_amount(text, &amount))
		return "refused";
	snprintf(result, sizeof(result), "%g%s", amount.value, amount.percent ? "%" : "");
	return result;
}

TEST(amounts_are_taken_as_any_locale_prints_them)
{
	static const char *const bad[] = {
		"", " ", "%", ".", "-", "--1", "+-1", "nan", "inf", "1,234.5", "1.234,5", "1 2",
		"5%%", "5°C", "1,",
	};

	EXPECT_STREQ("42.5", amount("42,5"));
	EXPECT_STREQ("42.5", amount("\t+42.5 \r\n"));
	EXPECT_STREQ("42.5%", amount("42,5\u00a0%"));
	EXPECT_STREQ("7%", amount(" 7 % "));
	EXPECT_STREQ("-0.5", amount("-,5"));
	EXPECT_STREQ("-5", amount("\u22125"));
	EXPECT_STREQ("1500", amount("1,5e3"));
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++) {
		EXPECT_STREQ("refused", amount(bad[i]))
			TH_LOG("'%s'", bad[i]);
	}
}

TEST(switches_are_taken_in_any_case)
{
	bool on;

	EXPECT_TRUE(parse_switch("ON", &on) && on);
	EXPECT_TRUE(parse_switch(" Off\r", &on) && !on);
	EXPECT_TRUE(parse_switch("True", &on) && on);
	EXPECT_TRUE(parse_switch("no", &on) && !on);
	EXPECT_FALSE(parse_switch("only", &on));
	EXPECT_FALSE(parse_switch("", &on));
}

static const char *glyph(const char *text)
{
	unsigned char rows[8];
	const char *problem = parse_glyph(text, rows, sizeof(rows));
	static char hex[17];

	for (size_t i = 0; i < sizeof(rows); i++)
		sprintf(hex + 2 * i, "%02x", rows[i]);
	return problem ?: hex;
}

TEST(glyph_is_hex_or_a_picture)
{
	EXPECT_STREQ("000a1f1f0e040001", glyph("000A1f1f0e040001"));
	EXPECT_STREQ("000a1f1f0e040000", glyph("0x0, 0xA, 0x1f, 0x1F, 0xe, 0x4, 0x0"));
	EXPECT_STREQ("1008040201001f00",
		     glyph("#....\r\n.#...\r\n..#../...#./....# ..... #####\n"));
	EXPECT_STREQ("row 2 must be hex from 00 to 1f", glyph("0020000000000000"));
	EXPECT_STREQ("row 2 must be five of '#' and '.'", glyph("#####/####"));
	EXPECT_STREQ("it must have 7 or 8 rows", glyph("000000000000"));
	EXPECT_STREQ("it must have 7 or 8 rows", glyph("000000000000000000"));
}

TEST(glyph_is_taken_as_editors_give_it)
{
	static const char *const hearts[] = {
		"{ B00000, B01010, B11111, B11111, B01110, B00100, B00000, B00000 }",
		"B00000,B01010,B11111,B11111,B01110,B00100,B00000,B00000",
		"0b00000 0b01010 0b11111 0b11111 0b01110 0b00100 0b00000",
		"00000 01010 11111 11111 01110 00100 00000 00000",
		"{0x00,0x0A,0x1F,0x1F,0x0E,0x04,0x00,0x00};",
		"uint8_t heart[8] = {0, 10, 31, 31, 14, 4, 0, 0};",
		"byte c[] = {\r\n B0, // 1.\r\n B1010, /* .#.#. */ B11111, B11111,\r\n 14, 4, 0,\r\n};",
		"heart = bytearray([0x00,0x0A,0x1F,0x1F,0x0E,0x04,0x00,0x00])",
		"heart = (\n0b0, # top\n0b01010, 0b00011111, 0b11111, 0b01110, 0b00100, 0b0, 0b0,\n)",
	};

	for (size_t i = 0; i < ARRAY_SIZE(hearts); i++) {
		EXPECT_STREQ("000a1f1f0e040000", glyph(hearts[i]))
			TH_LOG("'%s'", hearts[i]);
	}
	EXPECT_STREQ("0b01010000000000", glyph("0b01010000000000"));
	EXPECT_STREQ("0b01101100000000", glyph("0b01 1011 0000 0000"));
	EXPECT_STREQ("1010101010101000", glyph("10,10,10,10,10,10,10"));
	EXPECT_STREQ("row 2 must be five dots, as in B01010, 0x0A or 10", glyph("B0, B111111"));
	EXPECT_STREQ("row 2 must be five dots, as in B01010, 0x0A or 10", glyph("{B0, B01210}"));
	EXPECT_STREQ("row 1 must be five dots, as in B01010, 0x0A or 10", glyph("{04, 10}"));
	EXPECT_STREQ("it must have 7 or 8 rows", glyph("{ B00100, B01110 }"));
	EXPECT_STREQ("it must have 7 or 8 rows", glyph("{1, 2, 3, 4, 5, 6, 7, 8, 9}"));
}

/* Gives the decoder @piece more bytes each time. Returns UTF-8, or the problem. */
static const char *decoded(struct decoder decoder, char *bytes, size_t total, size_t piece)
{
	wchar_t characters[64 * DECODE_GROWTH + 1];
	size_t given = 0, pending = 0, length = 0;
	static char text[256];
	long i, count = 0;

	while (given < total && count >= 0) {
		size_t more = piece < total - given ? piece : total - given;

		given += more;
		pending += more;
		count = decode(&decoder, &bytes, &pending, given == total, characters);
		for (i = 0; i < count; i++)
			length += encode_utf8(characters[i], text + length);
	}
	text[length] = '\0';
	if (count < 0)
		snprintf(text, sizeof(text), "%s", decoder.problem);
	decoder_reset(&decoder);
	return text;
}

static void check_text(struct __test_metadata *_metadata, struct decoder decoder, char *bytes,
		       size_t length, const char *text)
{
	EXPECT_STREQ(text, decoded(decoder, bytes, length, length));
	EXPECT_STREQ(text, decoded(decoder, bytes, length, 1));
}

#define EXPECT_TEXT(text, input, ...) \
	check_text(_metadata, (struct decoder) { __VA_ARGS__ }, input, sizeof(input) - 1, text)

TEST(text_is_taken_as_people_have_it)
{
	EXPECT_TEXT("é🔔\n", "\xef\xbb\xbfé🔔\r\n");
	EXPECT_TEXT("é\nz", "\xff\xfe\xe9\0\r\0\n\0z\0");
	EXPECT_TEXT("П🔔", "\xfe\xff\x04\x1f\xd8\x3d\xdd\x14");
	EXPECT_TEXT("1\n2\n\n3\n4", "1\r2\r\r\n3\u20284");
	EXPECT_TEXT("€П", "\x88\xcf", .encoding = "CP1251");
	EXPECT_TEXT("é", "\xef\xbb\xbfé", .encoding = "CP1251");
	EXPECT_TEXT("\uf0df\uf01b\n", "\xdf\033\r\n", .raw = true);
}

TEST(controls_are_blanks_unless_asked_for)
{
	EXPECT_TEXT("a   b", "a\033[2J\f\b\177b");
	EXPECT_TEXT("a\033[2J\f\r", "a\033[2J\f\r", .escapes = true);
}

TEST(escape_sequences_are_dropped_whole)
{
	EXPECT_TEXT("OK!", "\033[1;32mOK\033[0m\033(B\033[m!");
	EXPECT_TEXT("ab", "\0337a\033[?25l\302\2332Kb\0338");
	EXPECT_TEXT("link.", "\033]8;;file:///é\033\\link\033]0;title\a.");
	EXPECT_TEXT("a\nb\né", "a\033]0;cut off\nb\033[3\n\033é");
	EXPECT_TEXT("a\n", "a\r\033[K\n");
}

TEST(stream_has_a_stand_in_for_each_bad_byte)
{
	EXPECT_TEXT("Bj?rk\né", "Bj\xf6rk\né", .stream = true);
	EXPECT_TEXT("a?b?", "a\0b\xe2\x82", .stream = true);
	EXPECT_TEXT("a?b", "\377\376a\0\x14\335b\0", .stream = true);
	EXPECT_TEXT("?!", "\x81!", .encoding = "CP1252", .forgiving = true);
}

TEST(return_is_kept_only_in_a_stream)
{
	EXPECT_TEXT("1\r2\r\n", "1\r2\r\n", .keep_returns = true, .stream = true);
	EXPECT_TEXT("1\n2\n", "1\r2\r\n", .keep_returns = true);
}

#define CURE(encoding)	" text; name its encoding, as in --encoding " encoding ", or use --raw"

TEST(wrong_text_names_the_line_and_the_cure)
{
	EXPECT_TEXT("line 2 is not UTF-8" CURE("CP1252"), "ok\r\ncaf\xe9!");
	EXPECT_TEXT("line 1 is not UTF-8" CURE("CP1252"), "cut \xe2\x82");
	EXPECT_TEXT("line 1 is not UTF-8" CURE("UTF-16LE"), "o\0k\0");
	EXPECT_TEXT("unknown encoding 'none'; 'iconv -l' lists the names", "a", .encoding = "none");
}

TEST_HARNESS_MAIN
