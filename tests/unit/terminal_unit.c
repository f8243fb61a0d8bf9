// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * The bytes of write(), and the text of a field.
 */

#include "stream.h"
#include "text/field.h"
#include "unit.h"

#define ON_8X2(...)	EXAMPLES(8, 2, LCM_ROM_A00, __VA_ARGS__)
#define FULL		"abcdefghijklmnop"

TEST(control_bytes)
{
	ON_8X2({ "one\ntwo", "one|two" },
	       { "longer\rab", "abnger" },
	       { "longer\033[Hab\n", "ab" },
	       { "longer\r\nab", "longer|ab" },
	       { "longer\r\r\nab", "longer|ab" },
	       { "abc\b\bx", "ax" },
	       { "\b\bab", "ab" },
	       { "abcdefgh\bx", "abcdefgx" },
	       { "abc\ra\tb", "a b" },
	       { "one\ntwo\fx", "x" },
	       { "\1\7\16\37\177", "<01><07><0E><1F><7F>" });
}

TEST(wrap_and_scroll_are_deferred)
{
	ON_8X2({ "abcdefghi", "abcdefgh|i" },
	       { "abcdefgh\ni", "abcdefgh|i" },
	       { FULL, "abcdefgh|ijklmnop" },
	       { FULL "\n", "abcdefgh|ijklmnop" },
	       { FULL "q", "ijklmnop|q" },
	       { "1\n2\n\n", "2" },
	       { "1\n2\n3", "2|3" },
	       { "1\n2\n\033[K\b", "1|2" },
	       { "1\n2\n\033[2;2H3", "1|23" },
	       { "1\n2\n\r3", "2|3" },
	       { "1\n2\n\033[A3", "1|3" },
	       { "1\n2\n\0337\033[H0\0338x", "2|x" },
	       { "abcdefgh\0337\033[HA\0338i", "Abcdefgh|i" },
	       { "abcdefgh\033[Dx", "abcdefxh" });
}

TEST(modes_may_be_off)
{
	struct model model;

	model_init(&model, 8, 2, LCM_ROM_A00);
	lcm_screen_set_modes(&model.screen, LCM_MODE_WRAP | LCM_MODE_SCROLL | LCM_MODE_UTF8, 0);
	model_print(&model, "abcdefghij\n\\°\n1");
	EXPECT_GLASS(&model, "1bcdefgh|\\<C2><B0>");
}

TEST(scroll_that_is_due_follows_the_mode_of_the_moment)
{
	struct model model;

	model_init(&model, 8, 2, LCM_ROM_A00);
	model_print(&model, "1\n2\n");
	lcm_screen_set_modes(&model.screen, LCM_MODE_SCROLL, 0);
	model_print(&model, "3");
	EXPECT_GLASS(&model, "3|2");
}

TEST(ecma48_moves_and_erases)
{
	EXAMPLES(8, 4, LCM_ROM_A00,
		 { "\033[2;3Hx\033[;2fy", " y|  x" },
		 { "\033[99;99Hx", "|||       x" },
		 { "\033[3;4H\033[Aa\033[2Bb\033[4Dc\033[2Cd", "|   a|| c  d" },
		 { "ab\033[2Ec\033[Fd\033[5Ge\033[4df", "ab|d   e|c|     f" },
		 { "a\0337\033[3Hb\0338c\033[s\033[2Hd\033[ue", "ace|d|b" },
		 { "abcde\033[3G\033[K", "ab" },
		 { "abcde\033[3G\033[1K", "   de" },
		 { "abcde\033[3G\033[2Kx", "  x" },
		 { "aa\nbbb\ncc\033[2;2H\033[J", "aa|b" },
		 { "aa\nbbb\ncc\033[2;2H\033[1J", "|  b|cc" },
		 { "aa\nbb\033[2Jx", "x" },
		 { "\033[?7labcdefghij\n\033[?7habcdefghij", "abcdefgh|abcdefgh|ij" },
		 { "ab\033[Ld\033[LL\033cx", "x" });
}

TEST(cursor_shows_and_hides)
{
	struct model model;

	model_init(&model, 8, 2, LCM_ROM_A00);
	model_print(&model, "ab\033[?12;25h");
	EXPECT_EQ(2, model_look(&model)->cursor_column);
	model_print(&model, "\033[LB\033[?25l");
	EXPECT_EQ(-1, model_look(&model)->cursor_column);
}

TEST(other_sequences_are_swallowed_whole)
{
	ON_8X2({ "a\033[1;38;5;208mb\033[0mc", "abc" },
	       { "a\033[38:2::1:2:3mb\033[>0cc\033[2 qd", "abcd" },
	       { "a\033]0;tïtle\ab\033]8;;x\033\\c\033Pq#0\033\\d", "abcd" },
	       { "a\033(Bb\033=c\033#8d", "abcd" },
	       { "a\033[3Jb\033[5Kc\033[?1049hd\033[Lze", "abcde" });
}

TEST(bad_sequence_is_dropped_and_the_text_after_it_shows)
{
	ON_8X2({ "a\033[12\nb", "a|b" },
	       { "a\033]no end\nb", "a|b" },
	       { "a\033]no end\fb", "b" },
	       { "a\033[Lx1\nb", "a|b" },
	       { "a\033[LG0ff\nb", "a|b" },
	       { "a\033\nb", "a|b" },
	       { "a\033[1\033[2;1Hb", "a|b" },
	       { "a\033[2\030Jb", "aJb" },
	       { "a\033[Lx1hello", "ahello" },
	       { "a\033[Lxy1;b", "ab" },
	       { "a\033[1°", "a<DF>" },
	       { "\033[99999999999999999999Cx", "       x" });
}

TEST(sequence_has_at_most_32_bytes_of_parameters)
{
	ON_8X2({ "\033[00000000000000000000000000000002Hx", "|x" },
	       { "\033[000000000000000000000000000000002Hx", "x" },
	       { "\033[Ly0000000000000000000000000000001;x", "|x" },
	       { "\033[Ly00000000000000000000000000000001;x", "x" });
}

TEST(commands_of_dev_lcd)
{
	ON_8X2({ "ab\033[Ld", "" },
	       { "ab\033[Ld\033[LD", "ab" },
	       { "abc\033[Ll\033[Llx\033[Lry", "axcy" },
	       { "abcd\033[Lx1;\033[Lk", "a" },
	       { "ab\033[Ly1;c\033[Lx99y0;d", "ab     d|  c" },
	       { "abc\033[LL", "bc" },
	       { "abc\033[LR", " abc" },
	       { "a\nb\033[Ln", "a" },
	       { "a\nb\033[Ln\033[LN", "a|b" },
	       { "a\nb\033[LL\033[LIx", "x" });
}

TEST(backlight_and_resync_are_left_to_the_caller)
{
	struct model model;

	model_init(&model, 8, 2, LCM_ROM_A00);
	model_print(&model, "\033[L+\033[L-");
	EXPECT_EQ(LCM_REQUEST_BACKLIGHT_OFF, model.requests);
	model_print(&model, "\033[L-\033[L+\033[L*\033[LI");
	EXPECT_EQ(LCM_REQUEST_BACKLIGHT_ON | LCM_REQUEST_FLASH | LCM_REQUEST_RESYNC,
		  model.requests);
	model_print(&model, "text");
	EXPECT_EQ(0, model.requests);
}

TEST(glyph_with_few_rows_keeps_the_others)
{
	struct model model;

	model_init(&model, 8, 2, LCM_ROM_A00);
	model_print(&model, "\3\033[LG3" HEART ";\033[LG3FF1;\033[LG8" HEART ";");
	EXPECT_STREQ("1f0a1f1f0e040000", glass_glyph(model_look(&model), 0, 0));
	EXPECT_EQ(BIT(3), model.screen.user_slots);
}

TEST(invalid_utf8_is_rom_codes)
{
	ON_8X2({ "\xdfx\xff\x80", "<DF>x<FF><80>" },
	       { "\xc0\xafx", "<C0><AF>x" },
	       { "\xe0\x80\xafx", "<E0><80><AF>x" },
	       { "\xed\xa0\x80x", "<ED><A0><80>x" },
	       { "\xf4\x90\x80\x80x", "<F4><90><80><80>x" },
	       { "\xe2\x82\nx", "<E2><82>|x" },
	       { "\xe1\xc3\xa4", "<E1><E1>" },
	       { "\xe1\033[2Hx", "<E1>|x" },
	       { "\uf0df\uf001", "<DF><01>" });
}

TEST(accents_and_marks_take_no_cell)
{
	ON_8X2({ "a\u0308b", "<E1>b" },
	       { "abcdefga\u0308", "abcdefg<E1>" },
	       { FULL "\ufeff\u200b", "abcdefgh|ijklmnop" },
	       { "\u0308a\n\u0308q\u0308", "a|q" },
	       { "\ufeffa\ufe0f\u00adb", "ab" });
}

TEST(lead_byte_is_replaced_where_another_writer_has_scrolled_it)
{
	struct lcm_terminal other = { };
	struct model model;

	model_init(&model, 8, 2, LCM_ROM_A00);
	model_print(&model, "\n21\xc2");
	EXPECT_GLASS(&model, "|21<C2>");
	lcm_terminal_write(&other, &model.screen, "\nlog", 4);
	model_print(&model, "\xb0!");
	EXPECT_GLASS(&model, "21<DF>|log!");

	model_print(&model, "\xc2");
	lcm_terminal_write(&other, &model.screen, "\n1\n2", 4);
	model_print(&model, "\xb0");
	EXPECT_GLASS(&model, "1|2");
}

TEST(split_accent_joins_its_letter_after_another_writer_has_edited)
{
	struct lcm_put clock = { .row = 1, .length = 2, .text = "12" };
	struct model model;

	model_init(&model, 8, 2, LCM_ROM_A00);
	model_print(&model, "a\xcc");
	ASSERT_EQ(0, lcm_field_put(&model.screen, &clock));
	model_print(&model, "\x88x");
	EXPECT_GLASS(&model, "<E1>x|12");
}

TEST(two_writers_each_complete_their_own_lead_byte)
{
	struct lcm_terminal other = { .number = 1 };
	struct model model;

	model_init(&model, 8, 2, LCM_ROM_A00);
	model_print(&model, "\xc3");
	lcm_terminal_write(&other, &model.screen, "-\xc3", 2);
	model_print(&model, "\xa4");
	EXPECT_GLASS(&model, "<E1>-<C3>");
	lcm_terminal_write(&other, &model.screen, "\xb6", 1);
	model_print(&model, "!");
	EXPECT_GLASS(&model, "<E1>-<EF>!");
}

TEST(split_accent_at_the_start_of_a_row_joins_no_other_row)
{
	struct lcm_terminal other = { .number = 1 };
	struct model model;

	model_init(&model, 20, 4, LCM_ROM_A00);
	model_print(&model, "\033[3;20Ha\033[2H\xcc");
	lcm_terminal_write(&other, &model.screen, "x", 1);
	model_print(&model, "\x88");
	EXPECT_GLASS(&model, "| x|                   a");
}

TEST(field_replaces_a_lead_byte_that_is_never_completed)
{
	struct lcm_put field = { .length = 3, .text = "off" };
	struct model model;

	model_init(&model, 8, 2, LCM_ROM_A00);
	model_print(&model, "21\xdf");
	ASSERT_EQ(0, lcm_field_put(&model.screen, &field));
	model_print(&model, "!");
	EXPECT_GLASS(&model, "off!");
}

TEST(any_split_of_a_stream_gives_the_same_screen)
{
	struct model whole, split;
	size_t length, at, piece;
	char bytes[400];

	for (unsigned int round = 0, seed; round < 3000; round++) {
		seed = round;
		length = stream_fill(&seed, bytes, sizeof(bytes));
		model_init_shape(&whole, round);
		model_init_shape(&split, round);
		lcm_terminal_write(&whole.terminal, &whole.screen, bytes, length);
		for (at = 0; at < length; at += piece) {
			piece = min(1 + stream_random(&seed, 5), length - at);
			lcm_terminal_write(&split.terminal, &split.screen, bytes + at, piece);
		}
		ASSERT_EQ(0, memcmp(&whole.screen, &split.screen, sizeof(whole.screen)))
			TH_LOG("seed %u", round);
	}
}

static const char *put(struct lcm_put field, const char *text)
{
	struct model model;

	model_init(&model, 8, 2, LCM_ROM_A00);
	model_print(&model, "........");
	field.length = strlen(text);
	memcpy(field.text, text, field.length);
	if (lcm_field_put(&model.screen, &field))
		return "refused";
	model_update(&model);
	return model_glass(&model);
}

#define PUT(text, ...)	put((struct lcm_put) { __VA_ARGS__ }, text)

TEST(field_is_cut_padded_and_aligned)
{
	EXPECT_STREQ("..ab....", PUT("ab", .column = 2));
	EXPECT_STREQ(".ab  ...", PUT("ab", .column = 1, .width = 4));
	EXPECT_STREQ(".abc....", PUT("abcdef", .column = 1, .width = 3));
	EXPECT_STREQ("   a<E1>...", PUT("aa\u0308", .width = 5, .flags = LCM_PUT_ALIGN_RIGHT));
	EXPECT_STREQ(" ab  ...", PUT("ab", .width = 5, .flags = LCM_PUT_ALIGN_CENTER));
	EXPECT_STREQ("<01>   [H..", PUT("\1\n\f\033[H"));
	EXPECT_STREQ("<0A><C2><B0>.....", PUT("\n°", .flags = LCM_PUT_RAW));
	EXPECT_STREQ("refused", PUT("a", .column = 39, .width = 2));
	EXPECT_STREQ("refused", PUT("a", .column = 1, .width = -1));
	EXPECT_STREQ("refused", PUT("a", .row = 2));
}

TEST_HARNESS_MAIN
