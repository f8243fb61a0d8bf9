// SPDX-License-Identifier: GPL-2.0
/*
 * WS0010 character OLEDs, which have their own way back into step.
 *
 * Copyright (C) 2026 The lcm project
 */

#include "fixture.h"

WIRING_VARIANTS(oled);
RIG_FIXTURE(oled, variant->node)

ON_WIRING(oled, oled_4);
ON_WIRING(oled, oled_reads);
ON_WIRING(oled, oled_i2c);

RIG_FIXTURE(wide, "oled_8")
RIG_FIXTURE(ordinary, "oled_4-ordinary")

static void warm_reboot(struct rig *rig, const char *fault)
{
	rig_unbind(rig);
	rig_control(rig, fault);
	rig_bind(rig, "lcm");
	rig_open(rig);
	SEND(rig, "warm\nboot");
}

TEST_F(ordinary, procedure_leaves_rubbish_after_a_warm_reboot)
{
	SEND(RIG, "cold");
	EXPECT_GLASS(RIG, "cold");
	warm_reboot(RIG, "half-byte 8");
	EXPECT_STRNE("warm|boot", rig_glass(RIG));
	rig_unbind(RIG);
	rig_control(RIG, "forgive");
}

TEST_F(oled, starts_right_after_a_warm_reboot)
{
	static const char *const faults[] = {
		"half-byte 8", "instruction 0x1b", "instruction 0x2a",
	};

	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		warm_reboot(RIG, faults[i]);
		EXPECT_GLASS(RIG, "warm|boot");
		EXPECT_EQ(0, rig_look(RIG)->chip[0].font_table);
	}
}

TEST_F(oled, resync_mends_any_half_byte)
{
	struct sim_state right;

	rig_store(RIG, "refresh_interval_ms", "0");
	SEND(RIG, "\033[LG2" HEART ";one \2\ntwo\033[LL\033[LC");
	right = *rig_look(RIG);
	for (int half = 0; half < 16; half++) {
		rig_control(RIG, "half-byte %d", half);
		ASSERT_EQ(0, IOCTL(RIG->fd, LCM_IOC_RESYNC, NULL));
		EXPECT_TRUE(rig_states_match(&right, rig_look(RIG)))
			TH_LOG("after %d: '%s'", half, rig_glass(RIG));
		/* The byte that gets completed may be an address that does not exist. */
		if (!strcmp(rig_breaches(RIG), "bad address"))
			rig_control(RIG, "forgive");
	}
	EXPECT_EQ(0, rig_look(RIG)->count.clears);
}

TEST_F(oled, second_row_is_64_cells_on)
{
	SEND(RIG, "First row\nSecond row");
	EXPECT_GLASS(RIG, "First row|Second row");
	ASSERT_EQ(0, IOCTL(RIG->fd, LCM_IOC_RESYNC, NULL));
	EXPECT_GLASS(RIG, "First row|Second row");
	EXPECT_EQ('S', rig_look(RIG)->chip[0].ddram[0x40]);
	EXPECT_EQ(' ', rig_look(RIG)->chip[0].ddram[0x28]);
}

TEST_F(wide, column_39_is_not_followed_by_the_second_row)
{
	rig_put(RIG, 39, 0, "x");
	rig_put(RIG, 0, 1, "second");
	EXPECT_GLASS(RIG, "|second");
}

TEST_F(wide, shift_has_a_period_of_64)
{
	rig_put(RIG, 61, 1, "end");
	SEND(RIG, "start");
	ASSERT_EQ(0, IOCTL(RIG->fd, LCM_IOC_SHIFT, &(struct lcm_shift) { 61 }));
	EXPECT_GLASS(RIG, "   start|end");
	EXPECT_STREQ("   start        \nend             \n", rig_read(RIG));
	ASSERT_EQ(0, IOCTL(RIG->fd, LCM_IOC_SHIFT, &(struct lcm_shift) { 3 }));
	EXPECT_GLASS(RIG, "start");
	EXPECT_EQ(0, ioctl_get(RIG->fd, LCM_IOC_GET_SHIFT));
}

TEST_F(oled, lines_change_in_an_initialisation)
{
	SEND(RIG, "one\ntwo\033[Ln");
	EXPECT_EQ(0, rig_look(RIG)->chip[0].two_lines);
	SEND(RIG, "\033[LN");
	EXPECT_GLASS(RIG, "one|two");
}

TEST_F(wide, clear_is_given_its_longer_time)
{
	EXPECT_LE(6200, atoi(rig_attribute(RIG, "clear_time_us")));
	/* With slow commands, Clear is the quicker way to a blank screen. */
	ASSERT_EQ(0, rig_store(RIG, "command_time_us", "1000"));
	rig_print(RIG, "%032d", 0);
	SEND(RIG, "\fnew");
	EXPECT_EQ(1, rig_look(RIG)->count.clears);
	EXPECT_GLASS(RIG, "new");
}

TEST_HARNESS_MAIN
