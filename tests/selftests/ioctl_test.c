// SPDX-License-Identifier: GPL-2.0
/*
 * What each ioctl does to the LCD.
 *
 * Copyright (C) 2026 The lcm project
 */

#include "fixture.h"

RIG_FIXTURE(plain, "rw_unused")
RIG_FIXTURE(one_row, "lcd16x1")
RIG_FIXTURE(pwm, "pwm")

WIRING_VARIANTS(function);
RIG_FIXTURE(function, variant->node)

ON_WIRING(function, lcd16x2);
ON_WIRING(function, lcd12x2);
ON_WIRING(function, reads_40x4);

#define CHIP	(rig_look(RIG)->chip[0])

static int shift(struct rig *rig, int columns, __u32 flags)
{
	return IOCTL(rig->fd, LCM_IOC_SHIFT, &(struct lcm_shift) { columns, flags });
}

TEST_F(pwm, info_describes_the_display)
{
	struct lcm_info info;

	ASSERT_EQ(0, IOCTL(RIG->fd, LCM_IOC_GET_INFO, &info));
	EXPECT_EQ(40, info.buffer_columns);
	EXPECT_EQ(LCM_ROM_A00, info.rom);
	EXPECT_EQ(4, info.bus_width);
	EXPECT_EQ(LCM_CAP_BACKLIGHT | LCM_CAP_CONTRAST, info.capabilities);
	EXPECT_EQ(100, info.max_backlight);
	EXPECT_STREQ("front", info.label);
	EXPECT_STREQ("front\n", rig_attribute(RIG, "label"));
	EXPECT_STREQ("16\n", rig_attribute(RIG, "columns"));
	EXPECT_STREQ("2\n", rig_attribute(RIG, "rows"));
}

TEST_F(plain, cursor_moves_and_changes_style)
{
	struct lcm_position position = { 7, 1 };
	__u32 style;

	EXPECT_EQ(0, IOCTL(RIG->fd, LCM_IOC_SET_CURSOR, &position));
	for (style = 0; style < 4; style++) {
		EXPECT_EQ(0, SET(RIG->fd, LCM_IOC_SET_CURSOR_STYLE, style));
		EXPECT_EQ(style, ioctl_get(RIG->fd, LCM_IOC_GET_CURSOR_STYLE));
		EXPECT_EQ(style, CHIP.cursor * LCM_CURSOR_UNDERLINE +
			  CHIP.blink * LCM_CURSOR_BLINK);
		EXPECT_STREQ(style ? "7,1" : "hidden", rig_cursor(RIG));
	}
	SEND(RIG, "x");
	EXPECT_EQ(0, IOCTL(RIG->fd, LCM_IOC_GET_CURSOR, &position));
	EXPECT_EQ(8, position.column);
	EXPECT_EQ(1, position.row);
}

TEST_F(plain, display_off_keeps_the_text)
{
	SEND(RIG, "kept");
	EXPECT_EQ(0, SET(RIG->fd, LCM_IOC_SET_DISPLAY, 0));
	EXPECT_EQ(0, ioctl_get(RIG->fd, LCM_IOC_GET_DISPLAY));
	EXPECT_EQ(0, CHIP.display);
	EXPECT_EQ(34, strspn(rig_read(RIG), " \n"));
	EXPECT_EQ(0, SET(RIG->fd, LCM_IOC_SET_DISPLAY, 1));
	EXPECT_GLASS(RIG, "kept");
}

TEST_F(plain, clear_blanks_homes_and_undoes_the_shift)
{
	rig_put(RIG, 30, 0, "hidden");
	SEND(RIG, "one\ntwo\033[LL");
	EXPECT_EQ(0, IOCTL(RIG->fd, LCM_IOC_CLEAR, NULL));
	SEND(RIG, "x");
	EXPECT_GLASS(RIG, "x");
	EXPECT_EQ(' ', CHIP.ddram[30]);
}

TEST_F(plain, put_leaves_the_cursor_and_obeys_nothing)
{
	SEND(RIG, "ab");
	rig_put(RIG, 1, 1, "\033[Ld\f\nä\1");
	SEND(RIG, "c");
	EXPECT_GLASS(RIG, "abc|  [Ld  <E1><01>");
}

TEST_F(plain, shift_shows_the_columns_off_the_screen)
{
	rig_put(RIG, 12, 0, "on, off screen");
	rig_put(RIG, 38, 1, "end");
	EXPECT_GLASS(RIG, "            on,");
	EXPECT_EQ(0, shift(RIG, 12, 0));
	EXPECT_GLASS(RIG, "on, off screen");
	EXPECT_HOLDS("on, off screen  \n", rig_read(RIG));
	EXPECT_EQ(0, shift(RIG, -14, 0));
	EXPECT_EQ(38, ioctl_get(RIG->fd, LCM_IOC_GET_SHIFT));
	EXPECT_GLASS(RIG, "              on|en");
	EXPECT_EQ(0, shift(RIG, 16, LCM_SHIFT_ABSOLUTE));
	EXPECT_GLASS(RIG, "off screen");
}

TEST_F(plain, glyphs_are_the_users_until_released)
{
	struct lcm_glyphs glyphs = { .mask = 0xff }, back;
	int i;

	for (i = 0; i < 64; i++)
		glyphs.rows[i / 8][i % 8] = i % 32;
	EXPECT_EQ(0, IOCTL(RIG->fd, LCM_IOC_SET_GLYPHS, &glyphs));
	EXPECT_EQ(0, IOCTL(RIG->fd, LCM_IOC_GET_GLYPHS, &back));
	EXPECT_EQ(0, memcmp(&glyphs, &back, sizeof(back)));
	SEND(RIG, "\7\\");
	EXPECT_GLASS(RIG, "<07>/");

	/* Glyph 7 is on the glass, so releasing it frees nothing yet. */
	EXPECT_EQ(0, SET(RIG->fd, LCM_IOC_RELEASE_GLYPHS, 0x80));
	EXPECT_GLASS(RIG, "<07>/");
	EXPECT_EQ(0, SET(RIG->fd, LCM_IOC_RELEASE_GLYPHS, 0x04));
	EXPECT_STREQ("18191a1b1c1d1e1f", rig_glyph(RIG, 0, 0));
	EXPECT_STREQ(BACKSLASH, rig_glyph(RIG, 1, 0));
	EXPECT_EQ(0, IOCTL(RIG->fd, LCM_IOC_GET_GLYPHS, &back));
	EXPECT_EQ(0x7b, back.mask);
}

TEST_F(one_row, tall_font_has_four_glyphs_of_eleven_rows)
{
	struct lcm_glyphs glyphs = { .mask = 4, .rows[2] = { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 } };
	struct lcm_glyphs back;

	rig_set_modes(RIG, LCM_MODE_FONT_5X10, LCM_MODE_FONT_5X10);
	EXPECT_EQ(1, CHIP.tall_font);
	EXPECT_EQ(0, IOCTL(RIG->fd, LCM_IOC_SET_GLYPHS, &glyphs));
	SEND(RIG, "\2\\");
	EXPECT_STREQ("0102030405060708090a0b", rig_glyph(RIG, 0, 0));
	EXPECT_STREQ(BACKSLASH "000000", rig_glyph(RIG, 1, 0));
	EXPECT_EQ(0, IOCTL(RIG->fd, LCM_IOC_GET_GLYPHS, &back));
	EXPECT_EQ(0, memcmp(&glyphs, &back, sizeof(back)));
	glyphs.mask = 2;
	EXPECT_EQ(EINVAL, IOCTL(RIG->fd, LCM_IOC_SET_GLYPHS, &glyphs));
}

TEST_F(plain, modes_that_were_read_can_be_set_again)
{
	SEND(RIG, "\033[LFa\nb");
	rig_set_modes(RIG, 0x7f, ioctl_get(RIG->fd, LCM_IOC_GET_MODES));
	EXPECT_GLASS(RIG, "a|b");
}

TEST_F(plain, one_line_mode_hides_the_second_row)
{
	SEND(RIG, "one\ntwo");
	rig_set_modes(RIG, LCM_MODE_ONE_LINE, LCM_MODE_ONE_LINE);
	EXPECT_EQ(0, CHIP.two_lines);
	EXPECT_GLASS(RIG, "one");
	rig_set_modes(RIG, LCM_MODE_ONE_LINE, 0);
	EXPECT_GLASS(RIG, "one|two");
}

TEST_F(plain, right_to_left_sets_the_entry_mode)
{
	rig_set_modes(RIG, LCM_MODE_RIGHT_TO_LEFT, LCM_MODE_RIGHT_TO_LEFT);
	SEND(RIG, "\fab\\\nc");
	EXPECT_EQ(0, CHIP.increment);
	EXPECT_GLASS(RIG, "             <07>ba|               c");
	EXPECT_STREQ(BACKSLASH, rig_glyph(RIG, 13, 0));
}

TEST_F(plain, autoshift_keeps_the_cursor_still)
{
	rig_set_modes(RIG, LCM_MODE_AUTOSHIFT, LCM_MODE_AUTOSHIFT);
	SEND(RIG, "\033[LC\033[Lx15;ticker");
	EXPECT_GLASS(RIG, "         ticker");
	EXPECT_STREQ("15,0", rig_cursor(RIG));
}

/* The simulator counts any other change of them as a breach. */
TEST_F(function, lines_and_font_change_only_in_an_initialisation)
{
	const __u32 tall = LCM_MODE_ONE_LINE | LCM_MODE_FONT_5X10;

	SEND(RIG, "ab\ncd");
	rig_set_modes(RIG, LCM_MODE_ONE_LINE, LCM_MODE_ONE_LINE);
	EXPECT_EQ(0, CHIP.two_lines);
	SEND(RIG, "\033[LF\033[Hx");
	EXPECT_EQ(1, CHIP.tall_font);
	EXPECT_GLASS(RIG, "xb");
	EXPECT_STREQ("", rig_breaches(RIG));

	/* A resync in the same update starts with the new setting. */
	rig_set_waiting(RIG, false);
	rig_set_modes(RIG, tall, 0);
	EXPECT_EQ(0, IOCTL(RIG->fd, LCM_IOC_RESYNC, NULL));
	EXPECT_EQ(0, fsync(RIG->fd));
	EXPECT_GLASS(RIG, "xb|cd");
	EXPECT_EQ(0, rig_look(RIG)->count.blankings);
}

TEST_F(plain, put_takes_no_slot_from_the_text)
{
	static const char *const fields[] = {
		"\uf000\uf001\uf002\uf003\uf004\uf005\uf006\uf007", "\uf008\uf00f", "\1\2\7",
		"êëìíîïòó",
	};
	char glyphs[8][32];
	int i, column;

	SEND(RIG, "àáâãåçèé");
	for (column = 0; column < 8; column++)
		snprintf(glyphs[column], sizeof(*glyphs), "%s", rig_glyph(RIG, column, 0));
	for (i = 0; i < ARRAY_SIZE(fields); i++) {
		rig_put(RIG, 0, 1, fields[i]);
		EXPECT_HOLDS("àáâãåçèé", rig_read(RIG));
		for (column = 0; column < 8; column++)
			EXPECT_STREQ(glyphs[column], rig_glyph(RIG, column, 0))
				TH_LOG("field %d, column %d", i, column);
	}
}

/* The width, or the negative errno. */
static int measure(int fd, __u32 flags, const char *text)
{
	struct lcm_put put = { .column = 99, .row = 99, .flags = flags, .length = strlen(text) };

	memcpy(put.text, text, put.length);
	return ioctl(fd, LCM_IOC_MEASURE, &put) ? -errno : put.width;
}

TEST_F(plain, measure_needs_no_write_access_and_changes_nothing)
{
	int fd = open(RIG->device, O_RDONLY);
	long updates;

	SEND(RIG, "kept");
	updates = rig_counter(RIG, "updates");
	EXPECT_EQ(0, measure(fd, 0, ""));
	EXPECT_EQ(4, measure(fd, 0, "21℃"));
	EXPECT_EQ(3, measure(fd, 0, "ガé"));
	EXPECT_EQ(1, measure(fd, 0, "e\xcc\x81"));
	EXPECT_EQ(5, measure(fd, LCM_PUT_RAW, "21℃"));
	EXPECT_EQ(44, measure(fd, 0, "a text that is longer than any row can be..."));
	usleep(20000);
	EXPECT_EQ(updates, rig_counter(RIG, "updates"));
	EXPECT_HOLDS("kept            \n                \n", rig_read(RIG));
	close(fd);
}

TEST_F(plain, measure_keeps_its_number_and_refuses_bad_arguments)
{
	static const struct lcm_put read_only = { .length = 1, .text = "x" };

	EXPECT_EQ(0xc118d415, LCM_IOC_MEASURE);
	EXPECT_EQ(-EINVAL, measure(RIG->fd, 8, "x"));
	EXPECT_EQ(EINVAL, IOCTL(RIG->fd, LCM_IOC_MEASURE, &(struct lcm_put) { .padding = 1 }));
	EXPECT_EQ(EINVAL, IOCTL(RIG->fd, LCM_IOC_MEASURE,
				&(struct lcm_put) { .length = LCM_PUT_MAX_BYTES + 1 }));
	EXPECT_EQ(EFAULT, IOCTL(RIG->fd, LCM_IOC_MEASURE, NULL));
	EXPECT_EQ(EFAULT, IOCTL(RIG->fd, LCM_IOC_MEASURE, &read_only));
}

RIG_FIXTURE(window, "lcd16x2")

#define SET_WINDOW(fd, ...)	IOCTL(fd, LCM_IOC_SET_WINDOW, &(struct lcm_window) { __VA_ARGS__ })

TEST_F(window, comes_and_goes_in_one_update_each_and_lights_the_display)
{
	struct rig alert = *RIG;

	SEND(RIG, "12:00\033[L-");
	rig_open(&alert);
	ASSERT_EQ(0, SET_WINDOW(alert.fd, 2, 0, 6, 2, LCM_WINDOW_LIGHT));
	EXPECT_EQ(0, rig_look(RIG)->count.operations);

	rig_put(&alert, 0, 0, "alert");
	EXPECT_EQ(5, rig_look(RIG)->count.data_writes);
	EXPECT_EQ(1, rig_look(RIG)->backlight);
	SEND(RIG, "\r13:01");
	EXPECT_GLASS(RIG, "13alert");
	EXPECT_EQ(0, strncmp("13alert ", rig_read(RIG), 8));
	EXPECT_EQ(EINVAL, IOCTL(alert.fd, LCM_IOC_SET_CURSOR, &(struct lcm_position) { 6, 0 }));

	ASSERT_EQ(0, suspend_and_resume());
	ASSERT_EQ(0, fsync(RIG->fd));
	EXPECT_GLASS(RIG, "13alert");
	ASSERT_EQ(0, IOCTL(alert.fd, LCM_IOC_CLEAR, NULL));
	EXPECT_GLASS(RIG, "13");

	close(alert.fd);
	EXPECT_GLASS(RIG, "13:01");
	EXPECT_EQ(0, rig_look(RIG)->backlight);
}

TEST_F(window, goes_when_its_program_is_killed_or_gives_it_up)
{
	pid_t pid;

	SEND(RIG, "below");
	pid = fork();
	if (!pid) {
		rig_open(RIG);
		SET_WINDOW(RIG->fd, 0, 0, 16, 2);
		SEND(RIG, "above");
		pause();
	}
	EXPECT_STREQ("above", rig_await_glass(RIG, "above"));
	kill(pid, SIGKILL);
	waitpid(pid, NULL, 0);
	EXPECT_STREQ("below", rig_await_glass(RIG, "below"));

	ASSERT_EQ(0, SET_WINDOW(RIG->fd, 0, 0, 2, 1));
	SEND(RIG, "x\xc3");
	EXPECT_GLASS(RIG, "x<C3>low");
	ASSERT_EQ(0, SET_WINDOW(RIG->fd, 0));
	SEND(RIG, "!");
	EXPECT_GLASS(RIG, "below!");
}

TEST_F(window, must_fit_and_there_are_at_most_sixteen)
{
	int i, fds[LCM_MAX_WINDOWS];

	EXPECT_EQ(EINVAL, SET_WINDOW(RIG->fd, 1, 0, 16, 1));
	EXPECT_EQ(EINVAL, SET_WINDOW(RIG->fd, 0, 1, 1, 2));
	EXPECT_EQ(EINVAL, SET_WINDOW(RIG->fd, -1, 0, 2, 1));
	EXPECT_EQ(EINVAL, SET_WINDOW(RIG->fd, 0, 0, 0, 1));
	EXPECT_EQ(EINVAL, SET_WINDOW(RIG->fd, 0, 0, 1, 1, 2));
	EXPECT_EQ(EINVAL, SET_WINDOW(RIG->fd, 0, 0, 1, 1, 0, { 0, 0, 1 }));

	for (i = 0; i < LCM_MAX_WINDOWS; i++) {
		fds[i] = open(RIG->device, O_WRONLY);
		ASSERT_EQ(0, SET_WINDOW(fds[i], i, 1, 1, 1));
		dprintf(fds[i], "%x", i);
	}
	EXPECT_EQ(ENOSPC, SET_WINDOW(RIG->fd, 0, 0, 1, 1));
	SEND(RIG, "still the screen");
	EXPECT_GLASS(RIG, "still the screen|0123456789abcdef");
	close(fds[0]);
	EXPECT_EQ(0, SET_WINDOW(RIG->fd, 0, 0, 1, 1));

	rig_unbind(RIG);
	EXPECT_GLASS(RIG, "");
	EXPECT_EQ(ENODEV, SET_WINDOW(fds[1], 0));
	for (i = 1; i < LCM_MAX_WINDOWS; i++)
		EXPECT_EQ(0, close(fds[i]));
}

TEST_F(window, flash_lights_it_for_a_time_and_zero_ends_that)
{
	struct sim_state dark;

	SEND(RIG, "\033[L-");
	dark = *rig_look(RIG);
	ASSERT_EQ(0, SET(RIG->fd, LCM_IOC_FLASH, time_limit_ms(100)));
	EXPECT_EQ(1, rig_look(RIG)->backlight);
	EXPECT_TRUE(rig_await_state(RIG, &dark, 200));
	ASSERT_EQ(0, SET(RIG->fd, LCM_IOC_FLASH, -1));
	EXPECT_EQ(1, rig_look(RIG)->backlight);
	ASSERT_EQ(0, SET(RIG->fd, LCM_IOC_FLASH, 0));
	EXPECT_EQ(0, rig_look(RIG)->backlight);
}

TEST_HARNESS_MAIN
