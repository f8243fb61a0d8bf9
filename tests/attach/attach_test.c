// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl attach, detach, list and doctor, with the driver.
 *
 * Copyright (C) 2026 The lcm project
 */

#include "fixture.h"

PANELS_FIXTURE(attach)

#define SIMULATED	"/sys/devices/platform/lcm-sim.*"

TEST(modules_are_loaded_and_configfs_is_mounted)
{
	struct rig rig;

	rig_add(&rig, "front", GPIO_PANEL);
	shell("rmmod lcm_configfs; umount /sys/kernel/config; rmmod configfs");
	RUN("mv /lib/modules /lib/hidden");
	SAYS_AMONG("cannot load the module lcm-configfs; 'lcmctl doctor' says why\n[1]",
		   "lcmctl attach " ON_CHIP);
	RUN("mv /lib/hidden /lib/modules; umount /sys/kernel/config 2>&-; true");
	PRINTS("/dev/lcm0\n", "lcmctl attach " ON_CHIP);
	RUN("printf Hello >/dev/lcm0");
	EXPECT_GLASS(&rig, "Hello");
	RUN("umount /sys/kernel/config && lcmctl -d /dev/lcm0 detach");
	EXPECT_DOWN(&rig);
}

TEST_F(attach, displays_are_attached_listed_and_detached)
{
	char wanted[256];

	PRINTS("/dev/lcm0\n", "lcmctl attach i2c=%d addr=0x27", BUS);
	PRINTS("/dev/lcm2\n", "lcmctl attach " ON_CHIP " label=front,lcm2 'boot_message=Hi, you'");
	EXPECT_STREQ("Hi, you", rig_await_glass(GPIO, "Hi, you"));
	RUN("printf 21°C >/dev/lcm0");
	EXPECT_GLASS(I2C, "21<DF>C");
	snprintf(wanted, sizeof(wanted), "lcm0  16x2  -            i2c=%d addr=0x27 %s\n%s", BUS,
		 "backpack=common  # not saved", "lcm2  20x4  front        chip=my chip pin_");
	SAYS_AMONG(wanted, "lcmctl list");

	SAYS_AMONG("No such device", "exec 3>/dev/lcm2; lcmctl -d front detach && echo x >&3");
	RUN("lcmctl detach; lcmctl list");
	SAYS_AMONG("there is no lcm0", "lcmctl detach");
	EXPECT_NOTHING_LEFT();
}

TEST_F(attach, chip_and_bus_have_several_names)
{
	static const char *const names[] = {
		"chip=$(basename " SIMULATED "/gpiochip*) " PINS,
		"chip=/dev/$(basename " SIMULATED "/gpiochip*) " PINS,
		/* The arm64 machine's own chip has too few lines. */
		PINS,
		"i2c=USB-I2C",
		"'i2c=usb-i2c at bus 001 device 005'",
		"i2c=/dev/$(basename " SIMULATED "/i2c-*)",
	};

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		struct rig *rig = strstr(names[i], "i2c=") ? I2C : GPIO;

		PRINTS("/dev/lcm0\n", "lcmctl attach %s && printf here >/dev/lcm0", names[i]);
		EXPECT_GLASS(rig, "here")
			TH_LOG("%s", names[i]);
		RUN("lcmctl detach");
	}
}

/* The driver lists only pins that differ from the backpack's, so this compares the two tables. */
TEST_F(attach, each_backpack_has_its_address_and_pins)
{
	static const char *const backpacks[][2] = {
		{ "common", "pin_rs=0 pin_rw=1 pin_en=2 pin_d4=4 pin_bl=3" },
		{ "robot", "pin_rs=0 pin_rw=1 pin_en=2 pin_d4=4 pin_bl=3" },
		{ "mjkdz", "pin_rs=6 pin_rw=5 pin_en=4 pin_d4=0 pin_bl=7" },
		{ "lcdxio", "pin_rs=4 pin_rw=5 pin_en=6 pin_d4=0" },
		{ "adafruit", "pin_rs=1 pin_en=2 pin_d4=3 pin_bl=7" },
	};
	char text[64];
	struct rig rig;

	for (size_t i = 0; i < ARRAY_SIZE(backpacks); i++) {
		snprintf(text, sizeof(text), "size=16,2 backpack=%s", backpacks[i][0]);
		rig_add(&rig, "other", text);
		PRINTS("/dev/lcm0\n", "lcmctl attach i2c=other backpack=%s %s; echo ok >/dev/lcm0",
		       backpacks[i][0], backpacks[i][1]);
		EXPECT_GLASS(&rig, "ok");
		snprintf(text, sizeof(text), " backpack=%s  #", backpacks[i][0]);
		SAYS_AMONG(text, "lcmctl list; lcmctl detach");
		EXPECT_DOWN(&rig);
	}
}

TEST_F(attach, other_parameters_reach_the_driver)
{
	PRINTS("/dev/lcm0\n", "lcmctl attach 'chip=my chip' " PINS " module=pc2004 pin_rw=9 %s",
	       "pin_bl=12 backlight_inverted allow_reads refresh_ms=9000 command_us=80 clear_us=4000");
	SAYS("20\ncyrillic\n9000\n80\n4000\n",
	     "cd /sys/class/lcm/lcm0; cat columns rom refresh_interval_ms c*d_time_us clear_time_us");
	SAYS_AMONG("reads: yes", "echo >/dev/lcm0; lcmctl info");
	EXPECT_EQ(0, rig_look(GPIO)->backlight);
	SAYS_AMONG("columns: 16\nrows: 1\nbuffer-columns: 16\nrom: st7066-0b",
		   "lcmctl attach i2c=usb rom=st7066-0b display_height=1 split_row; lcmctl -d1 info");
}

TEST_F(attach, failure_is_named_and_leaves_nothing)
{
	static const char *const failures[][2] = {
		{ "i2c=usb adr=0x27", "'adr' is no parameter; did you mean addr?" },
		{ ON_CHIP " pwm_backlight=12", "pwm_backlight needs PWM" },
		{ "i2c=usb addr=0x3f", "nothing answers at addr=0x3f on I2C bus" },
		{ "i2c=usb addr=0x3f", ": did you mean addr=0x27? Something answers there" },
		{ "i2c=usb addr=27", "did you mean addr=0x27?" },
		{ "i2c=99", "there is no I2C bus '99'; the buses are " },
		{ "i2c=usb backpack=adafruit", "nothing answers at addr=0x20" },
		{ "chip=yours", "no GPIO chip has the label 'yours'; the chips are " },
		{ "chip=gpiochip99", "/dev/gpiochip99: No such file" },
		{ "", "no GPIO chip has all the pins; name one with chip=" },
		{ "'chip=my chip'", "pin_en (by default): my chip has no GPIO 21" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(failures); i++) {
		SAYS_AMONG(failures[i][1], "! lcmctl attach --save %s || echo", failures[i][0]);
		EXPECT_NOTHING_LEFT();
	}
	SAYS_AMONG("No such file", "ls /etc/lcm");
	SAYS("lcmctl: only root can attach a display: use sudo\n[1]",
	     AS_NOBODY("lcmctl attach i2c=usb"));
	SAYS_AMONG("only root can detach", AS_NOBODY("lcmctl detach"));
}

TEST_F(attach, wiring_is_reported_with_whether_it_is_saved)
{
	const char *said = shell("lcmctl attach pin_rw=9 allow_reads " PINS);

	EXPECT_HOLDS("lcmctl: lcm0 has size=16x2 chip=my chip pin_rs=8 pin_rw=9 pin_en=10 ", said);
	EXPECT_HOLDS("\nlcmctl: it is not saved; to keep it across reboots, repeat the ", said);
	SAYS_AMONG("pin_d7=7 allow_reads  # not saved\n", "lcmctl list");
	SAYS_AMONG("pin_d7=7 allow_reads  # not saved\n", "lcmctl doctor");
	shell("lcmctl attach --save pin_rw=9 allow_reads " PINS "; lcmctl attach --save i2c=usb");
	SAYS_AMONG("allow_reads  # saved in /etc/lcm/gpio.conf\n", "lcmctl list");
	SAYS_AMONG("backpack=common  # saved in /etc/lcm/i2c.conf\n", AS_NOBODY("lcmctl list"));
	/* This user cannot tell which chip the file means. */
	SAYS_AMONG("pin_d7=7 allow_reads\n", AS_NOBODY("lcmctl list"));
}

TEST_F(attach, ambiguous_name_is_refused)
{
	struct rig chip, bus;

	rig_add(&chip, "twin", GPIO_PANEL);
	rig_add(&bus, "other", "size=16,2 backpack=common label=usb-i2c+too");
	SAYS_AMONG("several GPIO chips fit; name one with chip=", "lcmctl attach " PINS);
	SAYS_AMONG("several GPIO chips have the label 'my chip'", "lcmctl attach " ON_CHIP);
	SAYS_AMONG("several I2C buses match 'usb'", "lcmctl attach i2c=usb");
	EXPECT_DOWN(&chip);
	EXPECT_DOWN(&bus);
}

TEST_F(attach, what_is_busy_is_named_with_its_holder)
{
	PRINTS("/dev/lcm1\n/dev/lcm0\n", "lcmctl attach " ON_CHIP " lcm1; lcmctl attach i2c=usb");
	SAYS_AMONG("pin_en=10 is busy: lcm1 is attached there", "lcmctl attach " ON_CHIP);
	SAYS_AMONG("addr=0x27 is busy: lcm0 is attached there", "lcmctl attach i2c=usb");
	SAYS_AMONG("lcmctl: pin_rs: GPIO 8 is held by lcm1\nlcmctl: pin_d4: GPIO 4",
		   "lcmctl attach " ON_CHIP " pin_en=11");
	SAYS_AMONG("lcm1 is taken", "lcmctl attach i2c=usb addr=0x20 lcm1");
	RUN("echo dummy 0x21 >/sys/bus/i2c/devices/i2c-%d/new_device", BUS);
	SAYS_AMONG("is taken by dummy", "lcmctl attach i2c=usb addr=0x21");
	RUN("echo 0x21 >/sys/bus/i2c/devices/i2c-%d/delete_device", BUS);
	SAYS("2\n", "ls " ITEMS " | wc -l");
}

TEST_F(attach, of_several_at_once_one_wins)
{
	PRINTS("/dev/lcm0\n", "for i in 1 2 3; do lcmctl attach i2c=usb & done; wait");
}

TEST_F(attach, doctor_finds_what_keeps_text_away)
{
	SAYS_AMONG("\n[1]", "lcmctl doctor");
	PRINTS("/dev/lcm0\n", "lcmctl attach i2c=usb");
	SAYS_AMONG("wrong characters mean.\n0\n", "lcmctl doctor; echo $?");

	SAYS_AMONG("nobody has no permission to write to /dev/lcm0", AS_NOBODY("lcmctl doctor"));
	SAYS_AMONG("nobody has no permission", "SUDO_UID=65534 lcmctl doctor");
	SAYS_AMONG("lcmctl -d lcm0 display on\n[1]", "lcmctl display off; lcmctl doctor");
	SAYS_AMONG("lcmctl -d lcm0 backlight on\n[1]",
		   "lcmctl display on; lcmctl backlight off; lcmctl doctor");
	RUN("lcmctl backlight on");

	rig_control(I2C, "plugged 0");
	SAYS_AMONG("keeps failing", "echo x 2>&- >/dev/lcm0; lcmctl doctor");
	rig_control(I2C, "plugged 1");
	SAYS_AMONG("The software is in order", "lcmctl resync; lcmctl doctor");
	rig_control(I2C, "forgive");
}

TEST_F(attach, info_and_doctor_count_what_was_mended)
{
	PRINTS("/dev/lcm0\n", "lcmctl attach i2c=usb; printf whole >/dev/lcm0");
	SAYS_AMONG("\nhealing: reads\nrefresh-ms: 8000\nmended: 0\n", "lcmctl info");
	rig_control(I2C, "brown-out");
	EXPECT_STREQ("whole", rig_await_glass(I2C, "whole"));
	SAYS_AMONG("\nmended: 1\n", "sleep 1; lcmctl info");
	SAYS_AMONG("seen and mended: 1.", "lcmctl doctor");
	rig_control(I2C, "forgive");
}

TEST_HARNESS_MAIN
