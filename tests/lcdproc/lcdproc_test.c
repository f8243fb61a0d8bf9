// SPDX-License-Identifier: GPL-2.0
/*
 * lcm.so in Debian's LCDd, judged by the simulated glass.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <signal.h>
#include <sys/wait.h>

#include "fixture.h"
#include "server.h"

#define SERVER		(&self->server)
#define SAY(...)	server_say(SERVER, __VA_ARGS__)
#define FULL		"1f1f1f1f1f1f1f1f"
#define OPEN_HEART	"000a15110a040000"
#define FAILED		W_EXITCODE(EXIT_FAILURE, 0)

#define START(node, lines)	(rig_up(RIG, node), server_start(SERVER, lines))

FIXTURE(lcdd) {
	struct rig rig;
	struct server server;
};

FIXTURE_SETUP(lcdd)
{
}

FIXTURE_TEARDOWN(lcdd)
{
	EXPECT_EQ(0, server_stop(SERVER));
	EXPECT_DOWN(RIG);
}

/* A cell's dots as hex. Of the ROM's characters, only the blank and the block have any. */
static const char *dots_at(struct rig *rig, int column, int row)
{
	const struct sim_state *state = rig_look(rig);

	if (state->glass[row][column] == ' ')
		return "0000000000000000";
	if (state->glass[row][column] == 0xff && strcmp(state->rom, "a02"))
		return FULL;
	return rig_glyph(rig, column, row);
}

/* The glass with a letter for each piece of a big digit, and a newline between rows. */
static const char *pieces(struct rig *rig, int first_column, int columns)
{
	static const char *const known[] = {
		" 0000000000000000", "[0707070707070707", "]1c1c1c1c1c1c1c1c", "^1f1f000000000000",
		"_0000000000001f1f", "=1f1f000000001f1f", "o0000000e0e000000", NULL,
	};
	int row, column, i, rows = rig_look(rig)->rows;
	static char text[256];
	char *end = text;

	for (row = 0; row < rows; row++) {
		for (column = first_column; column < first_column + columns; column++) {
			const char *dots = dots_at(rig, column, row);

			for (i = 0; known[i] && strcmp(known[i] + 1, dots); i++)
				;
			*end++ = known[i] ? known[i][0] : '?';
		}
		*end++ = '\n';
	}
	end[-1] = '\0';
	return text;
}

/* Four rows in which every cell changes with every frame. */
static void start_scrollers(struct server *server)
{
	int row;

	for (row = 1; row <= 4; row++)
		server_say(server, "widget_add s r%d scroller\n"
			   "widget_set s r%d 1 %d 20 %d m 1 abcdefghijklmnopqrstuvwxyz",
			   row, row, row, row);
}

TEST_F(lcdd, text_fills_the_size_that_the_device_has)
{
	START("lcd40x4", "GoodBye=Bye\n[lcm]\nSize=16x2");
	EXPECT_HOLDS("wid 40 hgt 4 cellwid 5 cellhgt 8", self->server.hello);
	SAY("widget_add s a string\nwidget_set s a 1 1 first\n"
	    "widget_add s b string\nwidget_set s b 37 4 {last and beyond}");
	EXPECT_GLASS(RIG, "first|||                                    last");
	EXPECT_STREQ("", server_log());

	EXPECT_EQ(0, server_stop(SERVER));
	EXPECT_STREQ("Bye", rig_await_glass(RIG, "Bye"));
	EXPECT_STREQ("1\n", rig_attribute(RIG, "wrap"));
}

TEST_F(lcdd, text_is_latin_1_and_obeys_no_control_character)
{
	int byte;

	START("lcd20x4", "");
	SAY("widget_add s a string\nwidget_set s a 1 1 {21\xb0 \xe4\xc9\\\\}\n"
	    "widget_add s b string\nwidget_set s b 1 2 {a\033[2Jb\f\001\177\205\255c}");
	EXPECT_HOLDS("21° äÉ\\ ", rig_read(RIG));
	EXPECT_STREQ(BACKSLASH, dots_at(RIG, 6, 0));
	EXPECT_HOLDS("|a [2Jb    -c", rig_glass(RIG));

	for (byte = 0xa0; byte <= 0xff; byte += 2) {
		SAY("widget_set s a 1 1 {%cx}\nwidget_set s b 19 1 {y%c}", byte, byte + 1);
		EXPECT_EQ('x', rig_look(RIG)->glass[0][1]);
		EXPECT_EQ('y', rig_look(RIG)->glass[0][18]);
		EXPECT_EQ(' ', rig_look(RIG)->glass[1][0]);
	}
}

TEST_F(lcdd, charset_chooses_another_encoding_or_the_rom)
{
	START("lcd20x4", "[lcm]\nCharset=KOI8-R");
	SAY("widget_add s a string\nwidget_set s a 1 1 {\xf0\xd2\xc9\xd7\xc5\xd4}");
	EXPECT_HOLDS("Привет ", rig_read(RIG));

	server_stop(SERVER);
	server_start(SERVER, "[lcm]\nCharset=rom");
	SAY("widget_add s a string\nwidget_set s a 1 1 {\xdf\xff\001\033\x7e}");
	EXPECT_GLASS(RIG, "<DF><FF> <1B>~");
}

TEST_F(lcdd, utf8_has_a_cell_for_each_character_and_none_for_a_piece)
{
	START("lcd20x4", "[lcm]\nCharset=UTF-8");
	SAY("widget_add s a string\nwidget_set s a 1 1 {Björk ス\U00020000.}\n"
	    "widget_add s b string\nwidget_set s b 1 2 {\xb6rk Bj\xc3}\n"
	    "widget_add s c string\nwidget_set s c 1 3 {Bj\xf6rk e\u0301\xc0\x9b[2J}");
	EXPECT_GLASS(RIG, "Bj<EF>rk <BD>?.|rk Bj|Bj?rk e [2J");
}

TEST_F(lcdd, window_covers_the_frames_which_go_on_below)
{
	struct lcm_window window = { .column = 2, .columns = 5, .rows = 1 };
	int fd;

	START("lcd20x4", "");
	SAY("widget_add s a string\nwidget_set s a 1 1 ..........");
	fd = open(RIG->device, O_WRONLY);
	ASSERT_EQ(0, IOCTL(fd, LCM_IOC_SET_WINDOW, &window));
	EXPECT_EQ(5, write(fd, "alert", 5));
	SAY("widget_set s a 1 1 0123456789");
	EXPECT_GLASS(RIG, "01alert789");
	close(fd);
	EXPECT_STREQ("0123456789", rig_await_glass(RIG, "0123456789"));
}

TEST_F(lcdd, horizontal_bar_is_exact_to_a_column)
{
	static const char *const ends[] = {
		"0000000000000000", "1010101010101010", "1818181818181818", "1c1c1c1c1c1c1c1c",
		"1e1e1e1e1e1e1e1e",
	};
	int dots;

	START("lcd40x2", "");
	SAY("widget_add s a hbar");
	for (dots = 1; dots < 195; dots += dots < 10 ? 1 : 23) {
		SAY("widget_set s a 2 2 %d", dots);
		EXPECT_STREQ(dots < 5 ? ends[0] : FULL, dots_at(RIG, dots / 5, 1));
		EXPECT_STREQ(ends[dots % 5], dots_at(RIG, 1 + dots / 5, 1));
	}
	SAY("widget_set s a 38 1 999999");
	EXPECT_GLASS(RIG, "                                     <FF><FF><FF>");
}

TEST_F(lcdd, vertical_bars_of_every_height_fit_even_without_a_block_in_the_rom)
{
	char wanted[] = "0000000000000000";
	int i;

	START("a02", "");
	for (i = 1; i <= 8; i++)
		SAY("widget_add s v%d vbar\nwidget_set s v%d %d 2 %d", i, i, i, 8 + i);
	SAY("screen_set s -heartbeat on");
	for (i = 1; i <= 8; i++) {
		memcpy(wanted + 16 - 2 * i, "1f", 2);
		EXPECT_STREQ(wanted, dots_at(RIG, i - 1, 0));
		EXPECT_STREQ(FULL, dots_at(RIG, i - 1, 1));
	}
}

TEST_F(lcdd, bars_and_icons_mix_and_leave_the_other_slots_to_letters)
{
	START("lcd20x4", "");
	SAY("widget_add s a string\nwidget_set s a 1 1 {\xc0\xc1\xc2\xc3\xc8}\n"
	    "widget_add s h hbar\nwidget_set s h 1 2 7\n"
	    "widget_add s v vbar\nwidget_set s v 1 4 2\n"
	    "widget_add s i icon\nwidget_set s i 1 3 CHECKBOX_GRAY");
	EXPECT_STREQ("1818181818181818", dots_at(RIG, 1, 1));
	EXPECT_STREQ("001f1115111f0000", dots_at(RIG, 0, 2));
	EXPECT_STREQ("0000000000001f1f", dots_at(RIG, 0, 3));
	EXPECT_HOLDS("ÀÁÂÃÈ ", rig_read(RIG));

	SAY("widget_set s a 1 1 {\xc0\xc1\xc2\xc3\xc8\xc9\xca\xcb}");
	EXPECT_HOLDS("ÀÁÂÃÈEEE ", rig_read(RIG));
	SAY("widget_del s h\nwidget_del s v\nwidget_del s i");
	EXPECT_HOLDS("ÀÁÂÃÈÉÊË ", rig_read(RIG));
}

TEST_F(lcdd, icons_are_drawn)
{
	static const struct {
		const char *name, *text, *dots;
	} icons[] = {
		{ "BLOCK_FILLED", "█x" }, { "ELLIPSIS", "…x" },
		{ "ARROW_UP", "↑x" }, { "ARROW_DOWN", "↓x" },
		{ "ARROW_LEFT", "←x" }, { "ARROW_RIGHT", "→x" },
		{ "SELECTOR_AT_LEFT", "▶x" }, { "SELECTOR_AT_RIGHT", "◀x" },
		{ "PLAY", "▶ x" }, { "PLAYR", "◀ x" }, { "FF", "▶▶x" }, { "FR", "◀◀x" },
		{ "NEXT", "▶|x" }, { "PREV", "|◀x" },
		{ "HEART_OPEN", "\uf000x", OPEN_HEART }, { "HEART_FILLED", "\uf000x", HEART },
		{ "CHECKBOX_OFF", "\uf000x", "001f1111111f0000" },
		{ "CHECKBOX_ON", "\uf000x", "001f1f1f1f1f0000" },
		{ "STOP", "\uf000 x", "001f1f1f1f1f0000" },
		{ "PAUSE", "\uf000 x", "001b1b1b1b1b0000" },
		{ "REC", "\uf000 x", "000e1f1f1f0e0000" },
	};
	size_t i;

	START("lcd16x2", "");
	SAY("widget_add s a string\nwidget_set s a 1 1 xxx\nwidget_add s i icon");
	for (i = 0; i < ARRAY_SIZE(icons); i++) {
		SAY("widget_set s i 1 1 %s", icons[i].name);
		EXPECT_HOLDS(icons[i].text, rig_read(RIG));
		if (icons[i].dots)
			EXPECT_STREQ(icons[i].dots, dots_at(RIG, 0, 0));
	}
}

static void show_all_digits(struct server *server)
{
	int digit;

	for (digit = 0; digit <= 10; digit++)
		server_say(server, "widget_add s d%d num\nwidget_set s d%d %d %d", digit, digit,
			   1 + 3 * digit, digit);
}

TEST_F(lcdd, big_digits_on_four_rows)
{
	START("lcd40x4", "");
	show_all_digits(SERVER);
	EXPECT_STREQ("[^]  ] ^] ^][ ][^ [^  ^][^][^] \n"
		     "[ ]  ] _] _][_][_ [_   ][_][_]o\n"
		     "[ ]  ][    ]  ]  ][ ]  ][ ]  ]o\n"
		     "[_]  ][_  _]  ] _][_]  ][_] _] ", pieces(RIG, 0, 31));
}

TEST_F(lcdd, big_digits_on_two_rows)
{
	START("lcd40x2", "");
	show_all_digits(SERVER);
	EXPECT_STREQ("[^]  ] =] =][_][= [=  ^][=][=]o\n"
		     "[_]  ][_  _]  ] _][_]  ][_] _]o", pieces(RIG, 0, 31));
}

TEST_F(lcdd, heartbeat_beats_and_makes_no_letter_flicker)
{
	int i, open = 0, filled = 0;

	START("lcd16x2", "");
	SAY("screen_set s -heartbeat on");
	SAY("widget_add s a string\nwidget_set s a 1 2 {\xc0\xc1\xc2\xc3\xc8\xc9\xca\xcb}");
	for (i = 0; i < 16; i++) {
		usleep(FRAME_US);
		open += !strcmp(OPEN_HEART, dots_at(RIG, 15, 0));
		filled += !strcmp(HEART, dots_at(RIG, 15, 0));
		EXPECT_HOLDS("ÀÁÂÃÈÉÊE ", rig_read(RIG));
	}
	EXPECT_GT(open, 0);
	EXPECT_GT(filled, 0);
}

TEST_F(lcdd, cursor_is_the_controllers_own)
{
	START("lcd20x4", "");
	SAY("screen_set s -cursor_x 20\nscreen_set s -cursor_y 3\nscreen_set s -cursor under");
	EXPECT_STREQ("19,2", rig_cursor(RIG));
	EXPECT_TRUE(rig_look(RIG)->chip[0].cursor && !rig_look(RIG)->chip[0].blink);
	SAY("screen_set s -cursor block");
	EXPECT_TRUE(!rig_look(RIG)->chip[0].cursor && rig_look(RIG)->chip[0].blink);
	SAY("screen_set s -cursor off");
	EXPECT_STREQ("hidden", rig_cursor(RIG));
}

TEST_F(lcdd, switched_backlight_ignores_the_brightness)
{
	START("lcd16x2", "[lcm]\nBrightness=200\nOffBrightness=300\nContrast=800");
	EXPECT_EQ(1, rig_look(RIG)->backlight);
	SAY("screen_set s -backlight off");
	EXPECT_EQ(0, rig_look(RIG)->backlight);
	SAY("screen_set s -backlight on");
	EXPECT_EQ(1, rig_look(RIG)->backlight);
	EXPECT_STREQ("", server_log());
}

TEST_F(lcdd, brightness_and_contrast_come_from_the_configuration)
{
	START("pwm", "[lcm]\nBrightness=800\nOffBrightness=1\nContrast=400");
	EXPECT_EQ(8000, rig_look(RIG)->duty[1]);
	EXPECT_STREQ("40\n", rig_attribute(RIG, "contrast"));
	SAY("screen_set s -backlight off");
	EXPECT_EQ(100, rig_look(RIG)->duty[1]);
}

static void press(const int *keys)
{
	for (; *keys; keys++)
		server_press(*keys);
}

TEST_F(lcdd, menu_adjusts_contrast_and_brightness)
{
	START("pwm", KEYBOARD);
	EXPECT_STREQ("75\n", rig_attribute(RIG, "contrast"));

	/* Options, its last entry "lcm", Contrast; each step is 25 promille. */
	press((int []) { KEY_ESC, KEY_ENTER, KEY_UP, KEY_ENTER, KEY_ENTER, KEY_UP, KEY_UP, 0 });
	EXPECT_STREQ("80\n", rig_attribute(RIG, "contrast")) TH_LOG("%s", rig_glass(RIG));
	press((int []) { KEY_ENTER, KEY_DOWN, KEY_ENTER, KEY_DOWN, KEY_DOWN, 0 });
	EXPECT_EQ(9500, rig_look(RIG)->duty[1]) TH_LOG("%s", rig_glass(RIG));
}

/* LCDd's frames and the display's updates during @frames of time. */
static void count(struct rig *rig, struct server *server, int frames, long *writes, long *updates)
{
	int sign;

	*writes = 0;
	*updates = 0;
	for (sign = -1; sign <= 1; sign += 2) {
		kill(server->pid, SIGSTOP);
		usleep(FRAME_US);
		*writes += sign * server_writes(server);
		*updates += sign * rig_counter(rig, "updates");
		kill(server->pid, SIGCONT);
		if (sign < 0)
			usleep(frames * FRAME_US);
	}
}

TEST_F(lcdd, a_frame_is_one_update)
{
	long writes, updates;

	START("lcd20x4", "");
	SAY("widget_add s a scroller\nwidget_set s a 1 1 9 1 m 1 {caf\xe9 cr\xe8me 12345}\n"
	    "widget_add s h hbar\nwidget_set s h 1 2 7\nwidget_add s d num\nwidget_set s d 12 8\n"
	    "screen_set s -heartbeat on\nscreen_set s -cursor under");
	count(RIG, SERVER, 40, &writes, &updates);
	EXPECT_GE(writes, 40);
	EXPECT_LE(writes, 42);
	/* Once it is continued, LCDd makes up for a frame, which may merge with the next. */
	EXPECT_GE(writes, updates);
	EXPECT_LE(writes - 1, updates);
}

TEST_F(lcdd, an_unchanged_frame_costs_the_bus_nothing)
{
	START("lcd16x2", "");
	SAY("widget_add s a string\nwidget_set s a 1 1 {caf\xe9}\n"
	    "widget_add s h hbar\nwidget_set s h 1 2 7");
	rig_control(RIG, "zero-counters");
	server_settle();
	EXPECT_EQ(0, rig_look(RIG)->count.operations);

	/* What another program has done lasts until the next frame. */
	SEND(RIG, "\fother\033[LL\033[Ld");
	server_settle();
	EXPECT_GLASS(RIG, "caf<07>|<FF><00>");
}

TEST_F(lcdd, a_slow_bus_skips_frames_and_does_not_stall)
{
	long writes, updates;

	START("lcd20x4", "");
	start_scrollers(SERVER);
	ASSERT_EQ(0, rig_store(RIG, "command_time_us", "2000"));
	count(RIG, SERVER, 40, &writes, &updates);
	EXPECT_GE(writes, 40);
	EXPECT_LE(updates, 10);
}

TEST_F(lcdd, a_bus_that_times_out_does_not_stall_and_the_glass_catches_up)
{
	long writes, updates;

	START("lcm", "");
	rig_control(RIG, "stall-ms 1000");
	rig_control(RIG, "fail-after 0");
	SAY("widget_add s a string\nwidget_set s a 1 1 meanwhile\nscreen_set s -backlight flash");
	count(RIG, SERVER, 20, &writes, &updates);
	EXPECT_GE(writes, 20);
	SAY("screen_set s -backlight off");
	EXPECT_GLASS(RIG, "");

	rig_control(RIG, "fail-after -1");
	EXPECT_STREQ("meanwhile", rig_await_glass(RIG, "meanwhile"));
	EXPECT_EQ(0, rig_look(RIG)->backlight);
}

TEST_F(lcdd, bad_settings_are_refused_with_the_reason)
{
	static const char *const cases[][2] = {
		{ "Device=/dev/null", "cannot use /dev/null: it is not a display of the lcm" },
		{ "Device=/dev/lcm9", "cannot use /dev/lcm9: there is no such display" },
		{ "Size=41x2", "Size=41x2 must be COLUMNSxROWS" },
		{ "Size=16x2x", "Size=16x2x must be COLUMNSxROWS" },
		{ "Contrast=high", "Contrast=high must be a number from 0 to 1000" },
		{ "Brightness=1001", "Brightness=1001 must be a number from 0 to 1000" },
		{ "Charset=UTF-16", "it must be UTF-8, or one byte a character" },
		{ "Charset=klingon", "Charset=klingon must be rom, or a name" },
		{ "Group=lcd", "cannot join the group lcd: there is none" },
	};
	char lines[64];
	size_t i;

	rig_up(RIG, "lcd16x2");
	SEND(RIG, "kept");
	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		snprintf(lines, sizeof(lines), "[lcm]\n%s", cases[i][0]);
		server_spawn(SERVER, lines);
		EXPECT_EQ(FAILED, server_wait(SERVER));
		EXPECT_HOLDS(cases[i][1], server_log());
	}
	EXPECT_GLASS(RIG, "kept");
}

TEST_F(lcdd, a_second_instance_is_refused_and_the_first_works)
{
	START("lcd16x2", "Driver=second\n[second]\nFile=lcm.so");
	SAY("widget_add s a string\nwidget_set s a 1 1 first");
	EXPECT_GLASS(RIG, "first");
	EXPECT_HOLDS("one LCDd drives one display", server_log());
}

TEST_F(lcdd, start_waits_for_a_late_display)
{
	rig_power(RIG, "lcd16x2");
	server_spawn(SERVER, "");
	sleep(2);
	rig_bind(RIG, "lcm");
	rig_open(RIG);
	server_connect(SERVER);
	EXPECT_HOLDS("wid 16 hgt 2", self->server.hello);
}

static void run_client(const char *screen)
{
	shell("[ ! -e /tmp/client ] || kill $(cat /tmp/client)\n"
	      "lcdproc -f -s 127.0.0.1 %s >/dev/null 2>&1 & echo $! >/tmp/client", screen);
	sleep(2);
}

/* The client ends when LCDd does. */
TEST_F(lcdd, real_client_shows_its_big_clock_and_its_memory_gauge)
{
	rig_up(RIG, "lcd20x4");
	server_spawn(SERVER, "ServerScreen=no\nHeartbeat=off");
	server_connect(SERVER);
	SAY("screen_del s");

	shell("date -s 12:34:00");
	run_client("BigClock");
	EXPECT_STREQ("  ] ^]\n  ] _]\n  ][  \n  ][_ ", pieces(RIG, 0, 6));
	EXPECT_STREQ(" ^][ ]\n _][_]\n  ]  ]\n _]  ]", pieces(RIG, 7, 6));

	run_client("Memory");
	EXPECT_HOLDS("<FF>  MEM <FF>", rig_glass(RIG));
	EXPECT_HOLDS("Totl", rig_glass(RIG));
	/* The kernel alone takes enough for the gauge's first column. */
	EXPECT_EQ(0x10, strtol(dots_at(RIG, 1, 3) + 14, NULL, 16) & 0x10);
}

static void replace_display(struct rig *rig, const char *node)
{
	rig_down(rig);
	server_settle();
	rig_up(rig, node);
}

TEST_F(lcdd, a_display_that_it_may_not_open_is_reported_once)
{
	START("lcd16x2", "");
	replace_display(RIG, "lcd16x2");
	usleep(40 * FRAME_US);
	EXPECT_STREQ("/dev/lcm0 has gone\nwaiting for /dev/lcm0: permission denied; "
		     "Group= in [lcm] must name a group that may write to it\n", server_log());
}

/* udev stays from here on, so this test is the last. */
TEST_F(lcdd, as_nobody_it_follows_a_display_that_comes_and_goes)
{
	const char *glass = "caf<07>|<FF><00>";

	rig_power(RIG, "pwm");
	shell("/lib/systemd/systemd-udevd --daemon >/dev/null 2>&1");
	server_start(SERVER, "[lcm]\nSize=16x2\nBrightness=500\nContrast=400");
	EXPECT_HOLDS("Uid:\t65534\t65534", file_read("/proc/%d/status", self->server.pid));
	SAY("widget_add s a string\nwidget_set s a 1 1 {caf\xe9}\n"
	    "widget_add s h hbar\nwidget_set s h 1 2 7");

	replace_display(RIG, "pwm");
	EXPECT_STREQ(glass, rig_await_glass(RIG, glass));
	replace_display(RIG, "pwm");
	EXPECT_STREQ(glass, rig_await_glass(RIG, glass));
	EXPECT_STREQ("1818181818181818", dots_at(RIG, 1, 1));
	EXPECT_EQ(5000, rig_look(RIG)->duty[1]);
	EXPECT_STREQ("40\n", rig_attribute(RIG, "contrast"));

	replace_display(RIG, "lcd8x1");
	EXPECT_STREQ("caf<07>", rig_await_glass(RIG, "caf<07>"));
	EXPECT_HOLDS("/dev/lcm0 is 8x1, but LCDd draws 16x2", server_log());
}

TEST_HARNESS_MAIN
