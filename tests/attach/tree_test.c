// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl beside the device tree of tree.dts.
 *
 * Copyright (C) 2026 The lcm project
 */

#include "fixture.h"

#define PLATFORM	"/sys/bus/platform/"

TEST(pin_of_a_peripheral_is_refused)
{
	struct rig rig;

	rig_power(&rig, "header");
	SAYS_AMONG("pin_rs: GPIO 2 is used by I2C (i2c-user); to free it, ",
		   "lcmctl attach chip=header_sim " PINS " pin_rs=2");
	EXPECT_EQ(0, rig_look(&rig)->count.pulses);
	PRINTS("/dev/lcm0\n", "lcmctl attach chip=header_sim " PINS " pin_bl=3; lcmctl detach");
	EXPECT_DOWN(&rig);
}

TEST(display_of_the_tree_is_not_detached)
{
	struct rig rig;

	rig_up(&rig, "header");
	SAYS_AMONG("lcm0 was not attached, but is in the device tree", "lcmctl detach");
	SAYS_AMONG("  # in the device tree\n", "lcmctl list");
	SAYS_AMONG("pin_bl of lcm0 is GPIO 2, which I2C (i2c-user) also has", "lcmctl doctor");
	SAYS_AMONG("GPIO 10 is held by lcm0", "lcmctl attach chip=header_sim " PINS);
	SAYS_AMONG("the contrast of lcm0 is 0", "lcmctl contrast 0; lcmctl doctor");
	EXPECT_DOWN(&rig);
}

TEST(doctor_says_why_a_probe_failed_or_waits)
{
	struct rig rig, bus;

	rig_power(&rig, "header");
	file_write("header-slow", PLATFORM "drivers/lcm/bind");
	SAYS_AMONG("must be a number from 1 to 2000\n   Cure: correct command_us", "lcmctl doctor");
	SAYS_AMONG("header has no driver", "lcmctl doctor");
	PRINTS("/dev/lcm0\n", "lcmctl attach chip=header_sim " PINS);
	EXPECT_EQ(EBUSY, rig_bind(&rig, "lcm"));
	SAYS_AMONG("Cure: something else holds pin_", "lcmctl doctor; lcmctl detach");
	EXPECT_DOWN(&rig);

	file_write("header", PLATFORM "drivers_probe");
	SAYS_AMONG("the probe of header is deferred: ", "lcmctl doctor");

	rig_power(&bus, "backpack");
	shell("echo %d-0026 >/sys/bus/i2c/drivers/lcm/bind", rig_look(&bus)->i2c_bus);
	SAYS_AMONG("Cure: did you mean addr=0x27?", "lcmctl doctor");
	PRINTS("/dev/lcm0\n", "lcmctl attach i2c-path=/backpack_sim; lcmctl detach");
	rig_add(&rig, "reseated", "address=0x26 on-bus=backpack_sim");
	SAYS_AMONG("Cure: it answers now", "lcmctl doctor");
	EXPECT_DOWN(&rig);
	EXPECT_DOWN(&bus);
}

TEST(usb_adapter_is_searched_unasked)
{
	struct rig usb, other;
	char wanted[64];

	rig_power(&usb, "usb1");
	rig_add(&other, "other", "address=0x20");
	snprintf(wanted, sizeof(wanted), "0x27 i2c=%d\n", rig_look(&usb)->i2c_bus);
	SAYS(wanted, "lcmctl scan");
	EXPECT_EQ(0, rig_look(&other)->count.operations);
	EXPECT_DOWN(&other);
	EXPECT_DOWN(&usb);
}

TEST_HARNESS_MAIN
