// SPDX-License-Identifier: GPL-2.0
/*
 * Controllers that are on I2C themselves, and their backlights. A read is a breach.
 *
 * Copyright (C) 2026 The lcm project
 */

#include "fixture.h"

#define SCENE	"\033[LG2" HEART ";one \2 ä\ntwo\033[LL"

WIRING_VARIANTS(native);
HEALING_FIXTURE(native, variant->node)

ON_WIRING(native, aip_400);
ON_WIRING(native, grove_4);
ON_WIRING(native, st_100);
ON_WIRING(native, st_400);
ON_WIRING(native, st_5v);

WIRING_VARIANTS(lit);
RIG_FIXTURE(lit, variant->node)

ON_WIRING(lit, grove_4);
ON_WIRING(lit, grove_5);
ON_WIRING(lit, waveshare);
ON_WIRING(lit, waveshare_rgb);

RIG_FIXTURE(st7032, "st_400")

TEST_F(native, anything_is_mended_within_ten_seconds)
{
	static const char *const faults[] = {
		"brown-out", "plugged 1", "scramble-ddram 1", "instruction 0x31",
	};
	struct sim_state right;

	SEND(RIG, SCENE);
	EXPECT_GLASS(RIG, "ne <02> <07>|wo");
	EXPECT_STREQ("blind\n", rig_attribute(RIG, "healing"));
	right = *rig_look(RIG);
	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		rig_control(RIG, faults[i]);
		EXPECT_TRUE(rig_await_state(RIG, &right, 10000))
			TH_LOG("after %s: '%s'", faults[i], rig_glass(RIG));
	}
	EXPECT_EQ(0, rig_look(RIG)->count.breaches[SIM_FORBIDDEN_READ]);
	rig_control(RIG, "forgive");
}

TEST_F(native, comes_back_after_suspend)
{
	struct sim_state right;

	SEND(RIG, SCENE);
	right = *rig_look(RIG);
	ASSERT_EQ(0, suspend_and_resume());
	EXPECT_EQ(0, rig_look(RIG)->lit_at_suspend);
	EXPECT_TRUE(rig_await_state(RIG, &right, 1000));
}

TEST(any_adapter_that_can_send_two_bytes_will_do)
{
	static const char *const limits[] = { "smbus-word", "max-write 2", "bus-khz 1000" };
	struct rig rig;

	for (size_t i = 0; i < ARRAY_SIZE(limits); i++) {
		rig_power(&rig, "st_5v");
		rig_control(&rig, limits[i]);
		ASSERT_EQ(0, rig_bind(&rig, "lcm"));
		rig_open(&rig);
		SEND(&rig, "some text");
		EXPECT_GLASS(&rig, "some text");
		EXPECT_EQ(0, rig_look(&rig)->chip[0].booster);
		EXPECT_DOWN(&rig);
	}
	rig_power(&rig, "st_5v");
	rig_control(&rig, "smbus-byte");
	EXPECT_EQ(EOPNOTSUPP, rig_bind(&rig, "lcm"));
	EXPECT_DOWN(&rig);
}

TEST_F(st7032, contrast_is_the_drivers_and_starts_readable)
{
	EXPECT_EQ(40, rig_look(RIG)->chip[0].contrast);
	EXPECT_EQ(1, rig_look(RIG)->chip[0].booster);
	EXPECT_HOLDS("addr=0x3e controller=st7032\n", rig_attribute(RIG, "wiring"));
	ASSERT_EQ(0, SET(RIG->fd, LCM_IOC_SET_CONTRAST, 100));
	EXPECT_EQ(63, rig_look(RIG)->chip[0].contrast);
	SEND(RIG, SCENE);
	EXPECT_STREQ(HEART, rig_glyph(RIG, 3, 0));

	rig_control(RIG, "plugged 0");
	EXPECT_EQ(EIO, SET(RIG->fd, LCM_IOC_SET_CONTRAST, 10));
	rig_control(RIG, "plugged 1");
	ASSERT_EQ(0, SET(RIG->fd, LCM_IOC_SET_CONTRAST, 30));
	EXPECT_EQ(19, rig_look(RIG)->chip[0].contrast);
	EXPECT_GLASS(RIG, "ne <02> <07>|wo");
}

TEST_F(lit, backlight_is_white_and_dims)
{
	EXPECT_EQ(7, rig_look(RIG)->colours);
	EXPECT_EQ(10000, rig_look(RIG)->duty[1]);
	ASSERT_EQ(0, SET(RIG->fd, LCM_IOC_SET_BACKLIGHT, 20));
	EXPECT_EQ(2000, rig_look(RIG)->duty[1]);
	SEND(RIG, "\033[L-");
	EXPECT_EQ(0, rig_look(RIG)->colours);
	SEND(RIG, "\033[L+");
	rig_unbind(RIG);
	EXPECT_EQ(0, rig_look(RIG)->colours);
}

TEST(bare_controller_or_a_silent_chip_gives_no_backlight)
{
	static const char *const nodes[] = { "aip_100", "grove_unlit" };
	struct rig rig;

	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		kernel_log("");
		rig_up(&rig, nodes[i]);
		EXPECT_EQ(i, count_lines(kernel_log("backlight's chip")));
		EXPECT_EQ(EOPNOTSUPP, SET(rig.fd, LCM_IOC_SET_BACKLIGHT, 1));
		EXPECT_EQ(0, rig_look(&rig)->colours);
		EXPECT_STREQ("", shell("ls -d /sys/bus/i2c/devices/*-00[36][02] 2>&-; true"));
		EXPECT_DOWN(&rig);
	}
}

TEST_HARNESS_MAIN
