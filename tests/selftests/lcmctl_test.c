// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl, from the shell to the glass.
 *
 * Copyright (C) 2026 The lcm project
 */

#include "fixture.h"

RIG_FIXTURE(lcmctl, "pwm")
RIG_FIXTURE(russian, "pc1602_4")

#define RUN(command)		EXPECT_STREQ("", shell("%s", command))
#define SAYS(output, command)	EXPECT_STREQ(output, shell("%s", command))
#define SAYS_AMONG(output, command)	EXPECT_HOLDS(output, shell("%s", command))

TEST(help_version_and_mistakes)
{
	SAYS_AMONG("Usage: lcmctl", "lcmctl write --help");
	SAYS_AMONG("lcmctl 1.", "lcmctl --version");
	SAYS("lcmctl: unknown command 'dance'\nTry 'lcmctl --help'.\n[2]", "lcmctl dance");
	SAYS_AMONG("[2]", "lcmctl");
	SAYS_AMONG("[2]", "lcmctl clear now");
	SAYS_AMONG("[2]", "lcmctl write --max 3 x");
	SAYS_AMONG("no /dev/lcm0: run 'sudo lcmctl setup'", "lcmctl clear");
	SAYS("lcmctl: /dev/null is no lcm display; name one with -d\n[1]",
	     "lcmctl -d /dev/null info");
}

TEST_F(lcmctl, info_write_show_and_clear)
{
	SAYS("device: /dev/lcm0\nlabel: front\ncolumns: 16\nrows: 2\nbuffer-columns: 40\n"
	     "rom: a00\nbus-width: 4\nreads: no\ncontrast: yes\nbacklight: dimmable\n",
	     "lcmctl info | head -n 10");
	SAYS_AMONG("dimmable\nhealing: ", "lcmctl info");
	RUN("lcmctl write 21°C now; lcmctl write -n -d /dev/lcm0 -- -d");
	EXPECT_GLASS(RIG, "21<DF>C now|-d");
	SAYS("21°C now        \n-d              \n", "lcmctl show");
	RUN("lcmctl clear");
	EXPECT_GLASS(RIG, "");
}

TEST_F(russian, files_as_people_have_them)
{
	static const char *const commands[] = {
		"printf 'Да\\nok\\n' | lcmctl write",
		"printf '\\357\\273\\277Да\\r\\nok\\r\\n' | lcmctl write",
		"printf 'Да\\rok\\r' >/tmp/f; lcmctl write -f /tmp/f",
		"printf '\\377\\376\\24\\4\\60\\4\\r\\0\\n\\0o\\0k\\0' | lcmctl write",
		"printf '\\376\\377\\4\\24\\4\\60\\0\\n\\0o\\0k' | lcmctl write --encoding KOI8-R",
		"printf '\\304\\340\\r\\nok' | lcmctl write --encoding CP1251",
		"(printf '\\320'; sleep 1; printf '\\224а\\r'; sleep 1; echo '\nok') | lcmctl write",
		"echo Да >/tmp/f; echo ok | lcmctl write -f /tmp/f -f -",
		"printf '\\340a\\nok' | lcmctl write --raw",
	};

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		SEND(RIG, "\f");
		RUN(commands[i]);
		EXPECT_GLASS(RIG, "<E0>a|ok")
			TH_LOG("%s", commands[i]);
	}
}

TEST_F(lcmctl, text_that_is_not_utf8_is_refused_with_the_cure)
{
	SAYS_AMONG("f: line 2 is not UTF-8",
		   "printf 'a\\nb\\344c' >/tmp/f; lcmctl write -f /tmp/f");
	SAYS_AMONG("--encoding CP1252, or use --raw\n[1]", "lcmctl write $(printf '\\344c')");
	SAYS_AMONG("unknown encoding 'nonesuch'", "lcmctl write --encoding nonesuch x");
	SAYS_AMONG("/tmp/none: No such file or directory\n[1]", "lcmctl write -f /tmp/none");
	EXPECT_GLASS(RIG, "");
}

TEST_F(lcmctl, text_stays_text_unless_escapes_are_asked_for)
{
	RUN("lcmctl write -n a; printf '\\f\\033[L-\\033[Hb\\1' | lcmctl write");
	EXPECT_GLASS(RIG, "a -b");
	RUN("printf '\\033[L-' | lcmctl write --raw");
	EXPECT_GLASS(RIG, "a -b <1B>[L-");
	EXPECT_EQ(1, rig_look(RIG)->backlight);
	RUN("printf '\\f\\033[L-b\\1' | lcmctl write --escapes");
	EXPECT_GLASS(RIG, "b<01>");
	EXPECT_EQ(0, rig_look(RIG)->backlight);
}

TEST_F(lcmctl, fields_leave_the_rest_alone)
{
	SEND(RIG, "................................");
	RUN("lcmctl write --at 1,0 --width 4 ä; lcmctl write --at 6,0 --width 4 too long");
	RUN("echo 42 | lcmctl write --at 11,0 --align right");
	RUN("lcmctl write --at 2,1 --width 7 --align center mid; lcmctl write --at 14,1 x");
	EXPECT_GLASS(RIG, ".<E1>   .too .   42|..  mid  .....x.");
	SAYS_AMONG("rows to 1", "lcmctl write --at 0,2 x");
	SAYS_AMONG("at most 10", "lcmctl write --at 30,0 --width 11 x");
}

TEST_F(lcmctl, marquee_scrolls_one_field)
{
	SEND(RIG, "top\n<    >");
	RUN("lcmctl marquee --at 1,1 --width 4 --delay 1000 --count 1 abcde >&- 2>&- &");
	EXPECT_STREQ("top|<bcde>", rig_await_glass(RIG, "top|<bcde>"));
	EXPECT_STREQ("top|<   a>", rig_await_glass(RIG, "top|<   a>"));
	EXPECT_STREQ("top|<abcd>", rig_await_glass(RIG, "top|<abcd>"));
	RUN("lcmctl marquee short");
	EXPECT_GLASS(RIG, "short|<abcd>");
}

TEST_F(lcmctl, bars_are_exact_to_a_dot)
{
	RUN("lcmctl bar --width 4 60; lcmctl bar --at 0,1 --max 8 --vertical 8 0 3");
	EXPECT_STREQ("1818181818181818", rig_glyph(RIG, 2, 0));
	EXPECT_STREQ("00000000001f1f1f", rig_glyph(RIG, 2, 1));
	EXPECT_GLASS(RIG, "<FF><FF><07>|<FF> <06>");
}

TEST_F(lcmctl, bars_take_values_as_scripts_give_them)
{
	static const char *const runs[][2] = {
		{ "lcmctl bar --width 2 49,9", "<FF>" },
		{ "lcmctl bar --width 2 100.4", "<FF><FF>" },
		{ "lcmctl bar --width 2 -3", "" },
		{ "lcmctl bar --width 2 --max 0,5 50 %", "<FF>" },
		{ "printf ' 10\\r\\n100 %%\\r\\n\\r\\n' | lcmctl bar --width 2", "<FF><FF>" },
		{ "printf 50 | lcmctl bar --width 2", "<FF>" },
		{ "echo '200, -1; 99,9 100%' | lcmctl bar --vertical", "<FF> <FF><FF>" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(runs); i++) {
		RUN(runs[i][0]);
		EXPECT_GLASS(RIG, runs[i][1])
			TH_LOG("%s", runs[i][0]);
	}
	SAYS_AMONG("line 2: bar takes one number, or several with --vertical, not 'N/A'\n[1]",
		   "printf '0\\nN/A\\n25\\n' | lcmctl bar --width 4");
	SAYS_AMONG("with blanks between, not '1,2,3'", "lcmctl bar --vertical 1,2,3");
	SAYS_AMONG("bar needs a value", "lcmctl bar </dev/null");
	SAYS_AMONG("is empty", "lcmctl bar ''");
	EXPECT_GLASS(RIG, "<FF>");
}

TEST_F(lcmctl, minus_and_a_digit_is_text)
{
	RUN("lcmctl write -5°C -n -.5; t=-5; lcmctl write --at 0,1 \"$t\"");
	RUN("lcmctl marquee -12 --at 4,1");
	EXPECT_GLASS(RIG, "-5<DF>C -.5|-5  -12");
	SAYS_AMONG("lcmctl: write has no option '-x'", "lcmctl write -x");
	SAYS_AMONG("lcmctl: --at needs a value", "lcmctl write --at");
	SAYS_AMONG("lcmctl: contrast must be", "lcmctl contrast -5");
}

TEST_F(lcmctl, display_is_named_by_number_or_label)
{
	RUN("for d in 0 lcm0 FRONT /dev/lcm/by-label/front; do lcmctl -d $d write -n x; done");
	RUN("lcmctl -d front write -n x");
	RUN("lcmctl -d0 write -n y; cd /dev; lcmctl --device=./lcm0 write -n z");
	EXPECT_GLASS(RIG, "xxxxxyz");
	SAYS_AMONG("no display has the label 'back'", "lcmctl -d back clear");
	SAYS_AMONG("no /dev/lcm7", "lcmctl -d 7 clear");
}

#define FEED(pipe, text, glass)						\
	do {								\
		EXPECT_LT(0, dprintf(fileno(pipe), "%s", text));	\
		EXPECT_STREQ(glass, rig_await_glass(RIG, glass));	\
	} while (0)

TEST_F(lcmctl, pipe_shows_each_line_as_it_arrives)
{
	FILE *pipe = popen("lcmctl write --at 1,1", "w");

	SEND(RIG, "\n.........");
	FEED(pipe, "first\n", "|.first...");
	FEED(pipe, "2\r\nunfini", "|.2    ...");
	FEED(pipe, "sh\n", "|.unfinish");
	EXPECT_EQ(0, pclose(pipe));

	SEND(RIG, "\f");
	pipe = popen("lcmctl bar --width 2", "w");
	FEED(pipe, "100\n", "<FF><FF>");
	FEED(pipe, "50\n", "<FF>");
	EXPECT_EQ(0, pclose(pipe));

	pipe = popen("lcmctl marquee --width 4 --delay 1000", "w");
	FEED(pipe, "abcdefgh\n", "bcde");
	FEED(pipe, "abcdefgh\n", "cdef");
	FEED(pipe, "ok\n", "ok");
	EXPECT_EQ(0, pclose(pipe));
}

TEST_F(lcmctl, regular_file_is_one_text_in_a_field)
{
	RUN("printf 'one\\ntwo\\n\\n' >/tmp/f; lcmctl write --align right -f /tmp/f");
	EXPECT_GLASS(RIG, "         one two");
	RUN("lcmctl write --width 12 </dev/null");
	EXPECT_GLASS(RIG, "             two");
}

/* Either input would need 8 MiB as characters. */
TEST_F(lcmctl, endless_input_needs_no_more_memory)
{
	RUN("(yes 0123456789abcdef | head -c 2000016; echo; echo end) >/tmp/lines");
	RUN("tr -d '\\n' </tmp/lines >/tmp/line");
	RUN("cat /tmp/lines | (ulimit -d 2048; lcmctl write --at 0,0 --width 4)");
	RUN("cat /tmp/line | (ulimit -d 2048; lcmctl write --at 4,0 --width 4)");
	RUN("(cat /tmp/line; echo; echo next) | (ulimit -d 2048; lcmctl marquee --at 0,1)");
	EXPECT_GLASS(RIG, "end 0123|next");
	SAYS_AMONG("too long for a glyph", "yes | lcmctl glyph 0 -");
	RUN("rm /tmp/line /tmp/lines");
}

TEST_F(lcmctl, fields_count_cells_and_split_no_character)
{
	SEND(RIG, "................................");
	RUN("lcmctl write --at 0,0 --width 5 --align right 21℃");
	RUN("lcmctl write --at 6,0 --width 3 21℃");
	RUN("lcmctl write --at 10,0 --width 2 スカ\u3099");
	RUN("lcmctl write --at 13,0 --width 2 スｶﾞ");
	RUN("lcmctl write --at 0,1 ガ; lcmctl write --at 3,1 --width 2 xa\u0308y");
	EXPECT_GLASS(RIG, " 21<DF>C.21 .<BD> .<BD> .|<B6><DE>.x<E1>...........");
}

#define MARQUEE	"lcmctl marquee --width 3 --delay 700 --count 1 "

TEST_F(lcmctl, marquee_moves_by_cells_and_splits_no_character)
{
	static const char *const steps[] = {
		"a<DF>C", "<DF>C<E1>", " <E1>", "<E1><B6><DE>", "<B6><DE>", "",
		"  a", " a", "a<DF>C",
	};
	FILE *output = popen(MARQUEE "a℃a\u0308カ\u3099", "r");

	for (size_t i = 0; i < ARRAY_SIZE(steps); i++)
		ASSERT_STREQ(steps[i], rig_await_glass(RIG, steps[i]));
	EXPECT_EQ(0, pclose(output));

	/* Three characters, but four cells. */
	output = popen(MARQUEE "ab℃", "r");
	EXPECT_STREQ("b<DF>C", rig_await_glass(RIG, "b<DF>C"));
	EXPECT_EQ(0, pclose(output));
}

TEST_F(lcmctl, field_takes_more_bytes_than_one_put)
{
	const char *cluster = "a\u200b\u200b\u200b\u200b\u200b\u200b\u200b";

	EXPECT_STREQ("", shell("lcmctl write --at 0,0 $(printf '%s%%.0s' $(seq 15))z", cluster));
	EXPECT_GLASS(RIG, "aaaaaaaaaaaaaaaz");
}

TEST_F(lcmctl, glyphs_as_hex_or_as_pictures)
{
	RUN("lcmctl glyph 0 " HEART " 1 '.##../#..#./#..#./.##../...../...../.....'");
	RUN("lcmctl glyph 0 | lcmctl glyph 5 -; printf '\\0\\1\\5' | lcmctl write --raw");
	EXPECT_STREQ(HEART, rig_glyph(RIG, 0, 0));
	EXPECT_STREQ(DEGREE, rig_glyph(RIG, 1, 0));
	EXPECT_STREQ(HEART, rig_glyph(RIG, 2, 0));
	SAYS("1 .##../#..#./#..#./.##../...../...../...../.....\n",
	     "lcmctl release 0 5; lcmctl glyph");
	SAYS_AMONG("glyph 2: row 2 must be hex from 00 to 1f", "lcmctl glyph 2 0020");
	RUN("lcmctl release ALL; lcmctl glyph");
	RUN("lcmctl glyph 0 { B01100, B10010, B10010, B01100, 0, 0, 0 } 1 " HEART);
	EXPECT_STREQ(DEGREE, rig_glyph(RIG, 0, 0));
	EXPECT_STREQ(HEART, rig_glyph(RIG, 1, 0));
	SAYS_AMONG("glyph 1 needs a picture", "lcmctl glyph 0 " HEART " 1");
}

TEST_F(lcmctl, settings_are_set_and_printed)
{
	SAYS("3,1 blink\n", "lcmctl cursor 3,1 blink; lcmctl cursor");
	EXPECT_STREQ("3,1", rig_cursor(RIG));
	SAYS("100\n", "lcmctl contrast 100; lcmctl contrast");
	EXPECT_EQ(1000, rig_look(RIG)->duty[0]);
	SAYS("0\n", "lcmctl backlight off; lcmctl backlight");
	SAYS("100\n", "lcmctl backlight ON; lcmctl backlight");
	SAYS("1\n", "lcmctl backlight 1; lcmctl backlight");
	SAYS("43\n", "lcmctl contrast ' 42,5 % '; lcmctl contrast");
	SAYS("40\n", "lcmctl backlight 40; lcmctl backlight");
	EXPECT_EQ(4000, rig_look(RIG)->duty[1]);
	SAYS("4\n", "lcmctl shift to 3; lcmctl shift left 2; lcmctl shift right; lcmctl shift");
	EXPECT_EQ(4, rig_look(RIG)->chip[0].shift);
	SAYS_AMONG("wrap=off\nscroll=on\n", "lcmctl mode wrap=off; lcmctl mode");
	SAYS_AMONG("font-5x10 needs one-line=on", "lcmctl mode font-5x10=on");
	RUN("lcmctl mode one-line=on font-5x10=on");
	EXPECT_EQ(1, rig_look(RIG)->chip[0].tall_font);
	SAYS("off\n", "lcmctl display off; lcmctl display");
	EXPECT_EQ(0, rig_look(RIG)->chip[0].display);
	RUN("lcmctl resync");
	EXPECT_EQ(2, rig_counter(RIG, "resyncs"));
}

TEST_F(russian, what_cannot_work_says_why)
{
	SAYS_AMONG("has no contrast control", "lcmctl contrast 5");
	SAYS_AMONG("from 0 to 1, not '50'", "lcmctl backlight 50");
	SAYS_AMONG("columns go from 0 to 15", "lcmctl cursor 16,0");
	SAYS_AMONG("run 'lcmctl mode utf8=on'", "lcmctl mode utf8=off; lcmctl write Да");
}

TEST_F(russian, test_pattern_is_what_it_says)
{
	SAYS_AMONG("    ABDHP0ф89012345>\n    b23456789012345>\n", "lcmctl test");
	EXPECT_GLASS(RIG, "ABDHP0<E4>89012345>|b23456789012345>");
}

TEST_HARNESS_MAIN
