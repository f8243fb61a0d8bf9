// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl attach virtual.
 *
 * Copyright (C) 2026 The lcm project
 */

#include "fixture.h"

PANELS_FIXTURE(virtual)

TEST_F(virtual, display_needs_no_hardware_and_reads_back)
{
	SAYS("/dev/lcm0\n", "lcmctl attach virtual");
	SAYS("21°C            \n                \n", "lcmctl page 21°C; cat /dev/lcm0");
	SAYS("70\n", "lcmctl contrast 70; lcmctl contrast");
	SAYS("0\n", "lcmctl backlight off; lcmctl backlight");
	SAYS("/dev/lcm1\n", "lcmctl attach virtual,display_width=40,display_height=4 label=big");
	SAYS("lcm0  16x2  -            virtual\nlcm1  40x4  big          virtual\n", "lcmctl list");
	RUN("lcmctl detach; lcmctl -d big detach");
	EXPECT_NOTHING_LEFT();
}

TEST_F(virtual, wiring_is_only_a_description)
{
	SAYS("/dev/lcm0\n", "lcmctl attach virtual addr=0x3f backpack=robot allow_reads");
	SAYS("virtual i2c=1 addr=0x3f backpack=robot\n", "cat /sys/class/lcm/lcm0/wiring");
	SAYS("/dev/lcm1\n", "lcmctl attach " ON_CHIP " virtual");
	SAYS("virtual chip=my chip pin_en=10 pin_rs=8 pin_d4=4 pin_d5=5 pin_d6=6 pin_d7=7\n",
	     "cat /sys/class/lcm/lcm1/wiring");
	RUN("echo unseen >/dev/lcm1");
	EXPECT_EQ(0, rig_look(GPIO)->count.pulses);
	SAYS_AMONG("/dev/lcm2\n", "lcmctl attach " ON_CHIP);

	SAYS_AMONG("cannot be saved", "lcmctl attach virtual --save");
	SAYS_AMONG("lcm1 is taken", "lcmctl attach virtual lcm1");
}

TEST_F(virtual, watch_finds_its_label_under_another_number)
{
	RUN("lcmctl attach virtual label=hall >/dev/null");
	RUN("lcmctl -d hall watch -n 600 echo here >/dev/null 2>&1 & echo $! >/tmp/pid");
	RUN("sleep 1; lcmctl detach; lcmctl attach virtual >/dev/null");
	SAYS("/dev/lcm1\n", "lcmctl attach virtual label=hall display_width=3 display_height=1");
	usleep(time_limit_ms(1000) * 1000);
	SAYS("her\n", "cat /dev/lcm1; grep here /dev/lcm0; kill $(cat /tmp/pid)");
}

TEST_F(virtual, description_has_the_pinout_or_the_controller)
{
	SAYS("/dev/lcm0\n", "lcmctl attach virtual backpack=adafruit backlight_inverted");
	SAYS("/dev/lcm1\n", "lcmctl attach virtual module=aqm0802");
	SAYS("/dev/lcm2\n", "lcmctl attach virtual module=grove");
	SAYS("virtual i2c=1 addr=0x20 backpack=adafruit backlight_inverted=1\n"
	     "virtual i2c=1 addr=0x3e controller=st7032\n"
	     "virtual i2c=1 addr=0x3e controller=aip31068\n", "cat /sys/class/lcm/lcm?/wiring");
}

TEST(row_on_a_pipe_follows_a_display_that_changes_its_size)
{
	shell("mkfifo /tmp/fifo /tmp/fifo2; lcmctl attach virtual size=16x4");
	RUN("exec 3<>/tmp/fifo >/dev/null 2>&1; echo one >&3; %s",
	    "lcmctl write --row 3 <&3 & echo $! >/tmp/pid");
	RUN("exec 3<>/tmp/fifo2 >/dev/null 2>&1; echo two >&3; %s",
	    "lcmctl write --row 0 --width 16 <&3 & echo $! >>/tmp/pid");
	RUN("until grep -q one /dev/lcm0 && grep -q two /dev/lcm0; do sleep 0.1; done");
	shell("lcmctl detach; lcmctl attach virtual size=8x3; sleep 3");
	shell("lcmctl detach; lcmctl attach virtual size=20x4; sleep 3");
	RUN("echo 0123456789abcdefghij 1<>/tmp/fifo");
	RUN("for i in $(seq 99); do grep -q hij /dev/lcm0 && exit; sleep 0.1; done; false");
	SAYS_AMONG("two", "cat /dev/lcm0");
	RUN("kill $(cat /tmp/pid); lcmctl detach; rm /tmp/fifo* /tmp/pid");
}

TEST_HARNESS_MAIN
