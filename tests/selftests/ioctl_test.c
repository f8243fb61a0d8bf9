// SPDX-License-Identifier: GPL-2.0
/*
 * What each ioctl and sysfs file does to the module.
 */

#include "fixture.h"

RIG_FIXTURE(plain, "rw_unused")
RIG_FIXTURE(one_row, "lcd16x1")
RIG_FIXTURE(pwm, "pwm")
RIG_FIXTURE(inverted, "pwm-inverted")
RIG_FIXTURE(dac, "pwm-dac")
RIG_FIXTURE(switched, "lcd16x2")

#define CHIP		(rig_look(RIG)->chip[0])
#define CLASS_BACKLIGHT	"/sys/class/backlight/lcm0/"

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

TEST_F(plain, modes_in_sysfs_are_those_of_the_ioctl)
{
	EXPECT_EQ(7, ioctl_get(RIG->fd, LCM_IOC_GET_MODES));
	EXPECT_EQ(0, rig_store(RIG, "wrap", "0\n"));
	EXPECT_EQ(0, rig_store(RIG, "scroll", "off"));
	EXPECT_EQ(LCM_MODE_UTF8, ioctl_get(RIG->fd, LCM_IOC_GET_MODES));
	rig_set_modes(RIG, LCM_MODE_UTF8, 0);
	EXPECT_STREQ("0\n", rig_attribute(RIG, "utf8"));

	SEND(RIG, "\n0123456789abcdefghi\nä\\");
	EXPECT_GLASS(RIG, "<C3><A4>\\|0123456789abcdef");
	EXPECT_EQ(0, rig_store(RIG, "utf8", "1"));
	EXPECT_STREQ("1\n", rig_attribute(RIG, "utf8"));
}

TEST_F(plain, sysfs_refuses_bad_values)
{
	static const char *const bad[][2] = {
		{ "wrap", "2" }, { "resync", "0" }, { "contrast", "101" }, { "contrast", "dark" },
		{ "command_time_us", "0" }, { "command_time_us", "2001" },
		{ "clear_time_us", "-1" }, { "refresh_interval_ms", "3600001" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(bad); i++)
		EXPECT_EQ(EINVAL, rig_store(RIG, bad[i][0], bad[i][1]));
	EXPECT_STREQ("62\n", rig_attribute(RIG, "command_time_us"));
	EXPECT_STREQ("3000\n", rig_attribute(RIG, "clear_time_us"));
	EXPECT_STREQ("0\n", rig_attribute(RIG, "refresh_interval_ms"));
}

TEST_F(plain, longer_times_suit_an_old_module)
{
	EXPECT_EQ(0, rig_store(RIG, "command_time_us", "120"));
	EXPECT_EQ(0, rig_store(RIG, "clear_time_us", "4900"));
	rig_control(RIG, "khz 95");
	rig_control(RIG, "clear-us 4800");
	SEND(RIG, "\033[LIold");
	EXPECT_GLASS(RIG, "old");
}

TEST_F(plain, what_is_not_wired_is_not_supported)
{
	EXPECT_EQ(EOPNOTSUPP, SET(RIG->fd, LCM_IOC_GET_CONTRAST, 0));
	EXPECT_EQ(EOPNOTSUPP, SET(RIG->fd, LCM_IOC_SET_CONTRAST, 1));
	EXPECT_EQ(EOPNOTSUPP, SET(RIG->fd, LCM_IOC_GET_BACKLIGHT, 0));
	EXPECT_EQ(EOPNOTSUPP, SET(RIG->fd, LCM_IOC_SET_BACKLIGHT, 0));
	EXPECT_EQ(EOPNOTSUPP, rig_store(RIG, "contrast", "1"));
	EXPECT_STREQ(strerror(EOPNOTSUPP), rig_attribute(RIG, "contrast"));
	EXPECT_EQ(-1, access(CLASS_BACKLIGHT, F_OK));
	SEND(RIG, "\033[L+\033[L*ok");
	EXPECT_GLASS(RIG, "ok");
}

TEST_F(pwm, higher_contrast_is_less_duty_within_the_range)
{
	EXPECT_EQ(75, ioctl_get(RIG->fd, LCM_IOC_GET_CONTRAST));
	EXPECT_EQ(1500, rig_look(RIG)->duty[0]);
	EXPECT_EQ(0, SET(RIG->fd, LCM_IOC_SET_CONTRAST, 0));
	EXPECT_EQ(3000, rig_look(RIG)->duty[0]);
	EXPECT_EQ(0, rig_store(RIG, "contrast", "99"));
	EXPECT_EQ(1020, rig_look(RIG)->duty[0]);

	rig_control(RIG, "fail-after 0");
	EXPECT_EQ(EIO, rig_store(RIG, "contrast", "5"));
	rig_control(RIG, "fail-after -1");
	EXPECT_STREQ("99\n", rig_attribute(RIG, "contrast"));
}

TEST_F(inverted, outputs_may_be_inverted)
{
	EXPECT_EQ(0, SET(RIG->fd, LCM_IOC_SET_CONTRAST, 80));
	EXPECT_EQ(8000, rig_look(RIG)->duty[0]);
	EXPECT_EQ(0, SET(RIG->fd, LCM_IOC_SET_BACKLIGHT, 30));
	EXPECT_EQ(7000, rig_look(RIG)->duty[1]);
}

TEST_F(dac, contrast_goes_through_iio)
{
	EXPECT_EQ(2000, rig_look(RIG)->dac);
	EXPECT_EQ(0, SET(RIG->fd, LCM_IOC_SET_CONTRAST, 100));
	EXPECT_EQ(1000, rig_look(RIG)->dac);
}

TEST_F(pwm, backlight_is_one_for_ioctl_class_and_escapes)
{
	EXPECT_EQ(10000, rig_look(RIG)->duty[1]);
	EXPECT_EQ(0, SET(RIG->fd, LCM_IOC_SET_BACKLIGHT, 25));
	EXPECT_EQ(2500, rig_look(RIG)->duty[1]);
	EXPECT_STREQ("25\n", file_read(CLASS_BACKLIGHT "brightness"));

	EXPECT_EQ(0, file_write("40", CLASS_BACKLIGHT "brightness"));
	EXPECT_EQ(40, ioctl_get(RIG->fd, LCM_IOC_GET_BACKLIGHT));
	SEND(RIG, "\033[L-");
	EXPECT_EQ(0, rig_look(RIG)->duty[1]);
	EXPECT_EQ(0, rig_look(RIG)->backlight);
	EXPECT_STREQ("0\n", file_read(CLASS_BACKLIGHT "brightness"));
	SEND(RIG, "\033[L+");
	EXPECT_EQ(4000, rig_look(RIG)->duty[1]);
	EXPECT_EQ(1, rig_look(RIG)->backlight);
}

TEST_F(switched, backlight_on_a_gpio_has_two_levels)
{
	EXPECT_STREQ("1\n", file_read(CLASS_BACKLIGHT "max_brightness"));
	EXPECT_EQ(0, file_write("4", CLASS_BACKLIGHT "bl_power"));
	EXPECT_EQ(0, rig_look(RIG)->backlight);
	EXPECT_EQ(0, file_write("0", CLASS_BACKLIGHT "bl_power"));
	EXPECT_EQ(1, rig_look(RIG)->backlight);
	EXPECT_EQ(0, SET(RIG->fd, LCM_IOC_SET_BACKLIGHT, 0));
	EXPECT_EQ(0, rig_look(RIG)->backlight);
}

TEST_HARNESS_MAIN
