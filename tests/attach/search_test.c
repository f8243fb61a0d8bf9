// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl scan, addr=auto and backpack=auto.
 *
 * Copyright (C) 2026 The lcm project
 */

#include "dialogue.h"
#include "fixture.h"

SEARCH_FIXTURE(search)

#define EXPECT_ONLY_KNOCKED(rig)					\
	do {								\
		EXPECT_NE(0, rig_look(rig)->count.operations);		\
		EXPECT_EQ(0, rig_look(rig)->count.longest_message);	\
	} while (0)

TEST_F(search, scan_sends_nothing_but_the_addresses_of_displays)
{
	struct rig outside;

	rig_add(RIG, "front", "address=0x3f");
	rig_add(OTHER, "relays", "address=0x20 on-bus=front");
	rig_add(&outside, "outside", "address=0x28 on-bus=front");
	shell("rmmod i2c_dev");
	SAYS_AMONG("; use sudo\n[1]", AS_NOBODY("lcmctl scan i2c=front"));
	SAYS("0x20\n0x3f\n", "lcmctl scan i2c=front");
	EXPECT_ONLY_KNOCKED(RIG);
	EXPECT_ONLY_KNOCKED(OTHER);
	EXPECT_EQ(0, rig_look(&outside)->count.operations);
	EXPECT_DOWN(&outside);

	rig_control(RIG, "smbus-byte");
	SAYS("0x20\n0x3f\n", "lcmctl scan port=front");
	PRINTS("/dev/lcm0\n0x20\n0x3f lcm0\n", "lcmctl attach i2c=0 addr=0x3f; lcmctl scan i2c=0");
	RUN("echo dummy 0x20 >/sys/bus/i2c/devices/i2c-0/new_device");
	SAYS("0x3f lcm0\n", "lcmctl scan i2c=0");
}

TEST_F(search, scan_says_why_it_finds_nothing)
{
	rig_add(RIG, "front", "address=0x27");
	SAYS_AMONG("name one with i2c=: 0 (front)\n[1]", "lcmctl scan");
	SAYS_AMONG("scan takes only a bus", "lcmctl scan addr=0x27");
	rig_control(RIG, "no-quick");
	SAYS_AMONG("I2C bus 0 cannot be scanned", "lcmctl scan i2c=0");
	SAYS_AMONG("cannot be scanned", "lcmctl attach i2c=0 addr=auto");
	EXPECT_EQ(0, rig_look(RIG)->count.operations);
	SAYS_AMONG("try 0x27, 0x3f and 0x20", "lcmctl attach i2c=0 addr=0x3f");

	rig_add(OTHER, "back", "address=0x27");
	rig_control(OTHER, "plugged 0");
	SAYS_AMONG("no display answers: check SDA", "lcmctl scan i2c=back");
	rig_control(OTHER, "stall-ms 1");
	rig_control(OTHER, "fail-after 0");
	SAYS_AMONG("I2C bus 1 is stuck", "lcmctl scan i2c=back");
}

TEST_F(search, on_a_pi_only_the_header_is_searched_unasked)
{
	rig_add(OTHER, "camera", "address=0x27");
	PRETEND_PI();
	SAYS_AMONG("the header's I2C is off", "lcmctl scan");
	rig_add(RIG, "header", "address=0x3f");
	SAYS("0x3f i2c=1\n", "lcmctl scan");
	SAYS_AMONG("setup\n         Something answers at i2c=1 addr=0x3f", "lcmctl doctor");
	SAYS_AMONG("did you mean addr=0x3f?", "lcmctl attach addr=0x27");
	EXPECT_ONLY_KNOCKED(RIG);

	PRINTS("/dev/lcm0\n", "lcmctl attach addr=auto; printf found >/dev/lcm0");
	EXPECT_GLASS(RIG, "found");
	SAYS_AMONG("lcm0 is at addr=0x3f", "lcmctl attach addr=0x27");
	EXPECT_EQ(0, rig_look(OTHER)->count.operations);
}

TEST_F(search, auto_takes_only_a_single_candidate)
{
	rig_add(RIG, "front", "address=0x3f");
	rig_add(OTHER, "other", "backpack=adafruit on-bus=front");
	SAYS("lcmctl: several addresses answer: give addr=0x20 or addr=0x3f\n[1]",
	     "lcmctl attach i2c=front addr=auto");
	EXPECT_ONLY_KNOCKED(RIG);
	EXPECT_ONLY_KNOCKED(OTHER);

	PRINTS("/dev/lcm0\n", "lcmctl attach i2c=front addr=auto backpack=adafruit");
	PRINTS("/dev/lcm1\n", "lcmctl attach --save i2c=front addr=auto");
	SAYS_AMONG("several addresses answer: give one", "lcmctl attach i2c=front addr=auto");
	SAYS("i2c = front\naddr = 0x3f\nlcm1 = on\n", "grep -v '^#' /etc/lcm/i2c.conf");
	SAYS_AMONG("line 6: addr=auto is only for attach",
		   "echo addr = auto >>/etc/lcm/i2c.conf; lcmctl attach --saved");
}

TEST_F(search, shared_address_is_not_guessed)
{
	rig_add(RIG, "front", "address=0x3e");
	SAYS_AMONG("may be a backpack, or a controller", "lcmctl attach i2c=front addr=auto");
	EXPECT_ONLY_KNOCKED(RIG);
	SAYS_AMONG("may be a backpack, or a controller", "lcmctl attach i2c=front addr=0x3e");
	SAYS("blind\n", "printf given >/dev/lcm0; cat /sys/class/lcm/lcm0/healing");
	EXPECT_GLASS(RIG, "given");
	RUN("lcmctl detach");
	PRINTS("/dev/lcm0\n", "lcmctl attach i2c=front addr=0x3e backpack=common; lcmctl detach");

	/* The first release saved a backpack so. */
	RUN("mkdir /etc/lcm; printf 'i2c = front\\naddr = 0x3e\\n' >/etc/lcm/i2c.conf");
	RUN("lcmctl attach --saved; printf kept >/dev/lcm0");
	EXPECT_GLASS(RIG, "kept");
}

/* A read would be a breach. */
TEST_F(search, controller_on_i2c_is_found_and_never_read)
{
	rig_add(RIG, "front", "backpack=aip31068");
	rig_add(OTHER, "relays", "address=0x27 on-bus=front");
	SAYS("0x27\n0x3e\n", "lcmctl scan i2c=front");
	SAYS_AMONG("controller=aip31068", "lcmctl attach i2c=front addr=0x3e");
	SAYS_AMONG("a display with none", "sleep 2; echo x >/dev/lcm0; lcmctl doctor");
	RUN("lcmctl detach");
	EXPECT_EQ(0, rig_look(RIG)->count.breaches[SIM_FORBIDDEN_READ]);
	rig_control(RIG, "forgive");
	SAYS_AMONG("lcm0 has size=16x2 i2c=0 addr=0x3e controller=aip31068\n",
		   "lcmctl attach --save i2c=front addr=auto controller=aip31068");
	RUN("lcmctl detach; lcmctl attach --saved; printf native >/dev/lcm0");
	EXPECT_GLASS(RIG, "native");
	SAYS_AMONG("The software is in order", "lcmctl doctor");
	EXPECT_ONLY_KNOCKED(OTHER);
}

TEST_F(search, each_pinout_is_found_and_saved)
{
	static const char *const pinouts[] = { "mjkdz", "lcdxio", "common" };
	char text[64];

	for (size_t i = 0; i < ARRAY_SIZE(pinouts); i++) {
		snprintf(text, sizeof(text), "backpack=%s", pinouts[i]);
		rig_add(RIG, "front", text);
		/* The second time, the LCD is on four bits and out of step. */
		for (int round = 0; round < 2; round++) {
			PRINTS("/dev/lcm0\n", "lcmctl attach i2c=front addr=0x27 backpack=auto");
			PRINTS("/dev/lcm0\n", "lcmctl attach --save i2c=front backpack=auto");
			RUN("printf found >/dev/lcm0");
			EXPECT_GLASS(RIG, "found");
			snprintf(text, sizeof(text), "addr = 0x27\nbackpack = %s\n", pinouts[i]);
			SAYS_AMONG(text, "cat /etc/lcm/i2c.conf; lcmctl detach --forget");
			rig_control(RIG, "half-byte 4");
		}
	}
	rig_control(RIG, "forgive");
}

TEST_F(search, pinout_is_sought_only_at_a_confirmed_address)
{
	rig_add(RIG, "front", "address=0x3f");
	SAYS_AMONG("has to be given: i2c=0 addr=0x3f answers\n[1]",
		   "lcmctl attach i2c=front addr=auto backpack=auto");
	dialogue_start("lcmctl attach i2c=front backpack=auto");
	dialogue_answer("Is 0x3f on I2C bus 0 a backpack?", "");
	EXPECT_EQ(1, dialogue_end());
	EXPECT_ONLY_KNOCKED(RIG);
	SAYS_AMONG("did you mean addr=0x3f?", "lcmctl attach i2c=front addr=0x27 backpack=auto");

	dialogue_start("lcmctl attach i2c=front backpack=auto");
	dialogue_answer("a backpack?", "y");
	EXPECT_EQ(0, dialogue_end());
	EXPECT_HOLDS("addr=0x3f backpack=common", dialogue.said);
}

TEST_F(search, pinout_that_cannot_be_read_is_not_guessed)
{
	rig_add(RIG, "front", "expander-bits=0,16,2,4,5,6,7,3");
	rig_add(OTHER, "other", "backpack=adafruit");
	SAYS_AMONG("no LCD can be read at 0x27", "lcmctl attach i2c=front addr=0x27 backpack=auto");
	rig_control(RIG, "forgive");
	SAYS_AMONG("give backpack=adafruit", "lcmctl attach i2c=other addr=0x20 backpack=auto");
	EXPECT_EQ(0, rig_look(OTHER)->count.pulses);
}

TEST_F(search, forgotten_wiring_is_asked_about)
{
	rig_add(RIG, "front", "address=0x27");
	PRINTS("/dev/lcm0\n", "lcmctl attach i2c=front");
	dialogue_start("lcmctl attach --save");
	dialogue_await("addr=0x27");
	dialogue_answer("Add another display, on the default GPIO pins?", "");
	EXPECT_EQ(1, dialogue_end());
	EXPECT_HOLDS("nothing is attached", dialogue.said);

	/* This machine has no chip with the default pins. */
	dialogue_start("lcmctl attach --save");
	dialogue_answer("Add another display", "y");
	EXPECT_EQ(1, dialogue_end());
	EXPECT_HOLDS("no GPIO chip has all the pins", dialogue.said);
}

/* The bus's clock chip takes any byte, so it can stand for a multiplexer that parts nothing. */
TEST_F(search, channel_of_a_multiplexer_is_saved_by_its_name)
{
	rig_add(RIG, "front", "address=0x27");
	RUN("modprobe i2c-mux-pca954x; echo pca9548 0x68 >/sys/bus/i2c/devices/i2c-0/new_device");
	SAYS("0x27\n", "lcmctl scan 'i2c=chan_id 2'");
	PRINTS("/dev/lcm0\n", "lcmctl attach --save 'i2c=chan_id 2' addr=auto; lcmctl detach");
	SAYS_AMONG("i2c = \"i2c-0-mux (chan_id 2)\"\n", "cat /etc/lcm/i2c.conf");
	RUN("lcmctl attach --saved; printf muxed >/dev/lcm0");
	EXPECT_GLASS(RIG, "muxed");
}

TEST_HARNESS_MAIN
