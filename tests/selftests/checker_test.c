// SPDX-License-Identifier: GPL-2.0
/*
 * lcm-wiring, on the simulated panel's /dev/gpiochipN.
 *
 * Copyright (C) 2026 The lcm project
 */

#include "fixture.h"

#define PINS_4	"pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7 pin_rs=8 pin_en=10"
#define PINS_8	PINS_4 " pin_d0=0 pin_d1=1 pin_d2=2 pin_d3=3"
#define CHIP	"--chip /dev/$(basename /sys/devices/platform/%s/gpiochip*)"

static const char *check(struct rig *rig, const char *arguments)
{
	return shell("lcm-wiring " CHIP " %s", rig->panel, arguments);
}

TEST(pattern_shows_on_each_kind_of_module_without_a_read)
{
	static const char *const runs[][3] = {
		{ "lcd16x2", PINS_4 " pin_rw=9", "ABDHP0<E4>89012345>|b23456789012345>" },
		{ "pc0802_8", PINS_8 " module=pc0802", "ABDHP0<E4>>|b234567>" },
		{ "split16x1", PINS_4 " display_height=1 split_row", "ABDHP0<E4>89012345>" },
		{ "lcd16x4", PINS_4 " display_height=4", ">|c23456789012345>|d23456789012345>" },
		{ "lcd40x4", PINS_4 " display_width=40 display_height=4 pin_en2=11",
		  "89>|d23456789012345678901234567890123456789>" },
	};
	struct rig rig;

	for (size_t i = 0; i < ARRAY_SIZE(runs); i++) {
		rig_power(&rig, runs[i][0]);
		rig_control(&rig, "half-byte 0");
		EXPECT_HOLDS("put this in config.txt:\n\ndtoverlay=lcm,", check(&rig, runs[i][1]));
		EXPECT_HOLDS(runs[i][2], rig_glass(&rig));
		EXPECT_EQ(0, rig_look(&rig)->count.rw_rises);
		EXPECT_DOWN(&rig);
	}
}

TEST(read_back_tells_right_wiring_from_wrong)
{
	struct rig rig;

	rig_power(&rig, "lcd16x2");
	EXPECT_HOLDS("--read needs pin_rw", check(&rig, PINS_4 " --read"));
	EXPECT_HOLDS("reads back correctly", check(&rig, PINS_4 " pin_rw=9 --read"));
	EXPECT_STREQ("", rig_breaches(&rig));
	EXPECT_HOLDS("check the wiring",
		     check(&rig, PINS_4 " pin_rw=9 --read pin_d4=7 pin_d7=4"));
	rig_down(&rig);
}

TEST(busy_line_is_named_with_its_holder_and_left_alone)
{
	struct rig rig;

	rig_up(&rig, "lcd16x2");
	EXPECT_HOLDS("pin_rw: GPIO 9 is free\npin_rs: GPIO 8 is held by ",
		     check(&rig, "lines " PINS_4 " pin_rw=9"));
	EXPECT_HOLDS("'sudo modprobe -r lcm-configfs lcm' frees the lines.\n[1]",
		     check(&rig, PINS_4));
	EXPECT_HOLDS("the chip has no GPIO 21", check(&rig, "lines"));
	EXPECT_EQ(0, rig_look(&rig)->count.pulses);
	EXPECT_DOWN(&rig);
}

TEST(walk_raises_one_line_at_a_time)
{
	static const int order[] = { SIM_E1, SIM_RW, SIM_RS, 4, 5, 6, 7, SIM_BACKLIGHT };
	char command[256];
	struct rig rig;
	FILE *keys;

	rig_power(&rig, "lcd16x2");
	usleep(100000);
	snprintf(command, sizeof(command),
		 "lcm-wiring " CHIP " walk " PINS_4 " pin_rw=9 pin_bl=12 >/tmp/walk", rig.panel);
	keys = popen(command, "w");
	for (size_t i = 0; i < ARRAY_SIZE(order); i++) {
		/* DB0 to DB3 are not wired, and float high. */
		unsigned int wanted = 1 << order[i] | 0x0f;

		for (int waited = 0; waited < 500 && rig_look(&rig)->pins != wanted; waited++)
			usleep(20000);
		EXPECT_EQ(wanted, rig_look(&rig)->pins);
		fputc('\n', keys);
		fflush(keys);
	}
	EXPECT_EQ(0, pclose(keys));
	EXPECT_HOLDS("pin_rs: GPIO 8 is high, and should reach RS (pin 4).",
		     file_read("/tmp/walk"));
	EXPECT_DOWN(&rig);
}

TEST(config_lines_are_short_and_leave_out_the_defaults)
{
	EXPECT_STREQ("dtoverlay=lcm\n", shell("lcm-wiring config pin_rs=20"));
	EXPECT_STREQ("dtoverlay=lcm,module=pc2004,pin_en=10,pin_rs=8,pin_d0=0,pin_d1=1,pin_d2=2\n"
		     "dtparam=pin_d3=3,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7\n",
		     shell("lcm-wiring config module=pc2004 " PINS_8));
	EXPECT_HOLDS("pin_en and pin_rs are both GPIO 21", shell("lcm-wiring config pin_rs=21"));
	EXPECT_HOLDS("pin_d5 and pwm_backlight are both GPIO 13",
		     shell("lcm-wiring config pwm_backlight=13"));
	EXPECT_STREQ("dtoverlay=lcm,pin_d0=22\n", shell("lcm-wiring config pin_d0=22"));
	EXPECT_STREQ("dtoverlay=lcm-i2c,addr=0x3f,lcm1\n",
		     shell("lcm-wiring config i2c=1 addr=63 lcm1"));
	EXPECT_HOLDS("label can have no comma", shell("lcm-wiring config label=a,b"));
	EXPECT_HOLDS("a backpack has no wires to check", shell("lcm-wiring i2c=1"));
	EXPECT_HOLDS("no GPIO chip", shell("lcm-wiring"));
}

TEST(chip_is_named_by_its_label_and_a_ws0010_is_started)
{
	struct rig rig;

	rig_add(&rig, "oled", "size=16,2 gpio-controller datasheet=ws0010 label=my+chip");
	rig_control(&rig, "half-byte 0");
	EXPECT_HOLDS("sudo lcmctl attach --save 'chip=my chip' controller=ws0010 pin_en=10 ",
		     shell("lcm-wiring 'chip=my chip' controller=ws0010 " PINS_4));
	EXPECT_GLASS(&rig, "ABDHP0<E4>89012345>|b23456789012345>");
	EXPECT_DOWN(&rig);
}

TEST_HARNESS_MAIN
