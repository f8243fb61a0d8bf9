// SPDX-License-Identifier: GPL-2.0
/*
 * The backlight and the contrast.
 *
 * Copyright (C) 2026 The lcm project
 */

#include "fixture.h"

RIG_FIXTURE(plain, "rw_unused")
RIG_FIXTURE(pwm, "pwm")
RIG_FIXTURE(inverted, "pwm-inverted")
RIG_FIXTURE(dac, "pwm-dac")
RIG_FIXTURE(switched, "lcd16x2")

#define CLASS_BACKLIGHT	"/sys/class/backlight/lcm0/"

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

	EXPECT_EQ(0, rig_store_backlight(RIG, "brightness", "40"));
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
	EXPECT_EQ(0, rig_store_backlight(RIG, "bl_power", "4"));
	EXPECT_EQ(0, rig_look(RIG)->backlight);
	EXPECT_EQ(0, rig_store_backlight(RIG, "bl_power", "0"));
	EXPECT_EQ(1, rig_look(RIG)->backlight);
	EXPECT_EQ(0, SET(RIG->fd, LCM_IOC_SET_BACKLIGHT, 0));
	EXPECT_EQ(0, rig_look(RIG)->backlight);
}

TEST_F(switched, blanking_does_not_undo_an_escape)
{
	EXPECT_EQ(0, rig_store_backlight(RIG, "bl_power", "4"));
	EXPECT_EQ(0, ioctl_get(RIG->fd, LCM_IOC_GET_BACKLIGHT));
	SEND(RIG, "\033[L-");
	EXPECT_EQ(0, rig_store_backlight(RIG, "bl_power", "0"));
	EXPECT_EQ(0, rig_look(RIG)->backlight);
	EXPECT_STREQ("0\n", file_read(CLASS_BACKLIGHT "brightness"));

	EXPECT_EQ(0, rig_store_backlight(RIG, "bl_power", "4"));
	SEND(RIG, "\033[L+");
	EXPECT_EQ(0, rig_look(RIG)->backlight);
	EXPECT_EQ(0, ioctl_get(RIG->fd, LCM_IOC_GET_BACKLIGHT));
	EXPECT_EQ(0, rig_store_backlight(RIG, "bl_power", "0"));
	EXPECT_EQ(1, rig_look(RIG)->backlight);
	EXPECT_EQ(1, ioctl_get(RIG->fd, LCM_IOC_GET_BACKLIGHT));
}

static long count_uevents(void)
{
	/* The worker may send it after the caller has returned. */
	usleep(time_limit_ms(10) * 1000);
	return atol(file_read("/sys/kernel/uevent_seqnum"));
}

TEST_F(pwm, only_a_change_of_the_backlight_sends_a_uevent)
{
	long before = count_uevents();

	EXPECT_EQ(0, SET(RIG->fd, LCM_IOC_SET_BACKLIGHT, 100));
	SEND(RIG, "\033[L+");
	EXPECT_EQ(before, count_uevents());
	EXPECT_EQ(0, SET(RIG->fd, LCM_IOC_SET_BACKLIGHT, 30));
	EXPECT_EQ(0, SET(RIG->fd, LCM_IOC_SET_BACKLIGHT, 30));
	EXPECT_EQ(before + 1, count_uevents());
	SEND(RIG, "\033[L-");
	SEND(RIG, "\033[L-");
	EXPECT_EQ(0, SET(RIG->fd, LCM_IOC_SET_BACKLIGHT, 0));
	EXPECT_EQ(before + 2, count_uevents());
}

TEST_F(pwm, flood_of_changes_sends_few_uevents_and_one_after_the_last)
{
	long during, before = count_uevents();
	double start = now_ms();

	rig_set_waiting(RIG, false);
	for (int i = 0; i < 1000; i++)
		EXPECT_EQ(0, SET(RIG->fd, LCM_IOC_SET_BACKLIGHT, i % 100));
	during = atol(file_read("/sys/kernel/uevent_seqnum"));
	EXPECT_GE(5 + (now_ms() - start) / 40, during - before);
	usleep(500000);
	EXPECT_LT(during, count_uevents());
}

TEST_F(pwm, waiting_caller_gets_the_error_and_keeps_the_old_contrast)
{
	struct sim_state right = *rig_look(RIG);

	rig_control(RIG, "fail-after 0");
	EXPECT_EQ(EIO, SET(RIG->fd, LCM_IOC_SET_CONTRAST, 5));
	EXPECT_EQ(75, ioctl_get(RIG->fd, LCM_IOC_GET_CONTRAST));
	rig_control(RIG, "fail-after -1");
	EXPECT_TRUE(rig_await_state(RIG, &right, 1000));

	rig_control(RIG, "fail-after 0");
	EXPECT_EQ(EIO, SET(RIG->fd, LCM_IOC_SET_BACKLIGHT, 5));
	EXPECT_EQ(EIO, rig_store_backlight(RIG, "brightness", "6"));
	rig_control(RIG, "fail-after -1");
	EXPECT_EQ(0, fsync(RIG->fd));
	EXPECT_EQ(100 * ioctl_get(RIG->fd, LCM_IOC_GET_BACKLIGHT), rig_look(RIG)->duty[1]);
}

TEST_F(dac, level_that_nobody_waits_for_is_tried_again)
{
	struct sim_state right = *rig_look(RIG);

	rig_set_waiting(RIG, false);
	rig_control(RIG, "fail-after 0 2");
	EXPECT_EQ(0, SET(RIG->fd, LCM_IOC_SET_CONTRAST, 100));
	right.dac = 1000;
	EXPECT_TRUE(rig_await_state(RIG, &right, 1000));
	EXPECT_EQ(100, ioctl_get(RIG->fd, LCM_IOC_GET_CONTRAST));
}

TEST_HARNESS_MAIN
