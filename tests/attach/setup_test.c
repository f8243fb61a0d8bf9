// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl setup on a terminal, with answers that are read off the glass.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <signal.h>

#include "dialogue.h"
#include "fixture.h"

SEARCH_FIXTURE(setup)

#define RULER_16X2	"...4...8..12..16|================"
#define DATA_PINS	"pin_d4=4 pin_d5=5 pin_d6=6 pin_d7=7"

/* The file on one line, with the size as 16x2. */
#define SAVED		"sed '/^#/d; s/ = /=/' /etc/lcm/* | xargs | " JOIN_SIZE
#define JOIN_SIZE	"sed 's/display_width=//; s/ display_height=/x/'"

/* The line that it has printed last must give the same file. */
#define EXPECT_READY(parameters)						\
	do {									\
		EXPECT_EQ(0, dialogue_end());					\
		RUN("printf ready >/dev/lcm0");					\
		EXPECT_GLASS(RIG, "ready");					\
		SAYS(parameters "\n", SAVED);					\
		ASSERT_NE(NULL, printed_command());				\
		PRINTS("/dev/lcm0\n", "lcmctl detach --forget; %s", printed_command()); \
		SAYS(parameters "\n", SAVED);					\
	} while (0)

static const char *printed_command(void)
{
	char *command = strstr(dialogue.said, "lcmctl attach --save");

	if (command)
		*strchrnul(command, '\r') = '\0';
	return command;
}

static void finish_with(const char *size)
{
	dialogue_choose("What does it show?", "That pattern");
	dialogue_answer("What is its size", size);
	dialogue_answer("Which letter follows", "");
	dialogue_answer("Then it is saved", "");
}

static void start_at(const char *address)
{
	dialogue_start("lcmctl setup i2c=front");
	dialogue_choose("Where is the display?", address);
}

TEST_F(setup, common_backpack_takes_five_questions)
{
	rig_add(OTHER, "camera", "address=0x27");
	rig_add(RIG, "header", "size=20,4 address=0x3f");
	PRETEND_PI();
	dialogue_start("lcmctl setup");
	dialogue_await("1  At 0x3f on I2C bus 1");
	EXPECT_EQ(0, rig_look(RIG)->count.longest_message);
	dialogue_answer("Where is the display?", "");
	dialogue_await("turn the contrast");
	EXPECT_HOLDS("...4...8..12..16..20|====================|..24..28", rig_glass(RIG));
	dialogue_answer("What does it show?", "");
	dialogue_answer("What is its size", "20x4");
	dialogue_await("Which letter follows");
	EXPECT_HOLDS("ABDHP0<E4>890123456789>|b234", rig_glass(RIG));
	dialogue_choose("Which letter follows", "ф");
	dialogue_answer("ABDHP0ф890123456789>", "");
	EXPECT_EQ(5, dialogue.questions);
	EXPECT_READY("i2c=header addr=0x3f backpack=common 20x4 rom=cyrillic");
	EXPECT_HOLDS(" size=20x4 ", printed_command());
	EXPECT_EQ(0, rig_look(OTHER)->count.operations);
}

TEST_F(setup, i2c_is_turned_on_when_asked)
{
	rig_add(OTHER, "camera", "address=0x27");
	PRETEND_PI();
	dialogue_start("lcmctl setup");
	dialogue_choose("Where is the display?", "turn them on");
	EXPECT_EQ(1, dialogue_end());
	EXPECT_HOLDS("add dtparam=i2c_arm=on to config.txt", dialogue.said);

	RUN("cd /usr/bin; printf '#!/bin/sh\\necho $* >/tmp/asked; sleep 1' >raspi-config");
	RUN("chmod +x /usr/bin/raspi-config");
	dialogue_start("lcmctl setup");
	dialogue_choose("Where is the display?", "turn them on");
	SAYS("nonint do_i2c 0\n", "until [ -s /tmp/asked ]; do sleep 0.1; done; cat /tmp/asked");
	rig_add(RIG, "header", "address=0x27");
	dialogue_choose("Where is the display?", "0x27 on I2C bus 1");
	finish_with("16x2");
	EXPECT_EQ(0, dialogue_end());
	RUN("rm /usr/bin/raspi-config /tmp/asked");
}

TEST_F(setup, other_pinouts_are_found_by_reading)
{
	rig_add(RIG, "front", "backpack=mjkdz");
	start_at("0x27");
	dialogue_await("pinout 'mjkdz'");
	EXPECT_GLASS(RIG, RULER_16X2);
	EXPECT_EQ(1, rig_look(RIG)->backlight);
	finish_with("16x2");
	EXPECT_READY("i2c=front addr=0x27 backpack=mjkdz 16x2");

	shell("lcmctl detach --forget");
	rig_add(RIG, "front", "backpack=lcdxio size=8,2");
	start_at("0x27");
	finish_with("8x2");
	EXPECT_READY("i2c=front addr=0x27 backpack=lcdxio 8x2");
	/* The wrong guesses have pulsed its pins. */
	rig_control(RIG, "forgive");
}

TEST_F(setup, dark_backlight_is_inverted)
{
	rig_add(RIG, "front", "backpack=robot");
	start_at("0x27");
	dialogue_await("What does it show?");
	EXPECT_EQ(0, rig_look(RIG)->backlight);
	dialogue_choose("What does it show?", "light is off");
	finish_with("16x2");
	EXPECT_READY("i2c=front addr=0x27 backpack=robot 16x2");
	EXPECT_EQ(1, rig_look(RIG)->backlight);
}

TEST_F(setup, pinout_that_cannot_be_read_is_found_by_looking)
{
	rig_add(RIG, "front", "backpack=mjkdz expander-bits=6,16,4,0,1,2,3,7");
	start_at("0x27");
	dialogue_await("cannot be read");
	EXPECT_STRNE(RULER_16X2, rig_glass(RIG));
	dialogue_choose("What does it show?", "Nothing");
	dialogue_await("Trying the pinout 'mjkdz'");
	EXPECT_GLASS(RIG, RULER_16X2);
	finish_with("16x2");
	EXPECT_READY("i2c=front addr=0x27 backpack=mjkdz 16x2");
	rig_control(RIG, "forgive");
}

TEST_F(setup, mcp_is_a_backpack_or_the_plate)
{
	rig_add(RIG, "front", "backpack=adafruit");
	rig_add(OTHER, "plate", "backpack=rgb-plate address=0x21 on-bus=front");
	start_at("0x21");
	dialogue_choose("no PCF8574", "five buttons");
	EXPECT_EQ(1, dialogue_end());
	EXPECT_HOLDS("dtoverlay=lcm-rgb-plate,addr=0x21", dialogue.said);
	EXPECT_EQ(0, rig_look(OTHER)->count.pulses);

	start_at("0x20");
	dialogue_choose("no PCF8574", "Adafruit");
	finish_with("1602");
	EXPECT_READY("i2c=front addr=0x20 backpack=adafruit 16x2");
}

TEST_F(setup, oled_is_started_in_its_own_way)
{
	rig_add(RIG, "front", "datasheet=ws0010");
	start_at("0x27");
	dialogue_choose("What does it show?", "OLED");
	dialogue_await("What does it show?");
	rig_control(RIG, "forgive");
	EXPECT_GLASS(RIG, RULER_16X2);
	finish_with("16x2");
	EXPECT_READY("i2c=front addr=0x27 backpack=common controller=ws0010 16x2");
}

TEST_F(setup, row_in_two_halves_is_told_by_its_end)
{
	rig_add(RIG, "front", "size=16,1 split");
	start_at("0x27");
	dialogue_answer("What does it show?", "");
	EXPECT_GLASS(RIG, "...4...8========");
	dialogue_answer("What is its size", "8x1");
	dialogue_answer("end in ====", "yes");
	dialogue_answer("Which letter follows", "");
	dialogue_await("Then it is saved");
	EXPECT_GLASS(RIG, "ABDHP0<E4>89012345>");
	dialogue_answer("Then it is saved", "y");
	EXPECT_READY("i2c=front addr=0x27 backpack=common 16x1 split_row=on");
}

TEST_F(setup, wrong_answers_are_asked_again)
{
	rig_add(RIG, "front", "size=16,4");
	dialogue_start("lcmctl setup");
	dialogue_answer("Where is the display?", "");
	dialogue_answer("Which of 1 to 4?", "5");
	dialogue_answer("Which of 1 to 4?", "2");
	dialogue_answer("0 (front)", "back");
	dialogue_answer("there is no I2C bus 'back'", "0");
	dialogue_choose("Where is the display?", "0x27");
	dialogue_answer("What does it show?", "");
	dialogue_answer("What is its size", "");
	dialogue_answer("size must be COLUMNSxROWS", "40x4");
	dialogue_answer("need pin_en2", "20x4");
	dialogue_answer("Which letter follows", "");
	dialogue_answer("Then it is saved", "what");
	dialogue_answer("Then it is saved", "n");
	dialogue_await("What is its size");
	EXPECT_HOLDS(RULER_16X2 "|..20", rig_glass(RIG));
	dialogue_answer("What is its size", " 16 x 4 ");
	dialogue_answer("Which letter follows", "");
	dialogue_answer("Then it is saved", "");
	EXPECT_READY("i2c=front addr=0x27 backpack=common 16x4");
}

TEST_F(setup, adapter_that_cannot_scan_needs_the_address)
{
	rig_add(RIG, "front", "address=0x3f");
	rig_control(RIG, "no-quick");
	dialogue_start("lcmctl setup i2c=front module=pc1602 label=hall");
	dialogue_choose("cannot be scanned", "an address that you know");
	dialogue_answer("Which address?", "0x3f");
	dialogue_answer("What does it show?", "");
	dialogue_answer("Then it is saved", "");
	EXPECT_READY("i2c=front addr=0x3f backpack=common module=pc1602 label=hall");
}

TEST_F(setup, gpio_pins_are_asked_for)
{
	rig_add(RIG, "front", "size=40,4 gpio-controller");
	rig_add(OTHER, "other", "gpio-controller");
	dialogue_start("lcmctl setup");
	dialogue_choose("Where is the display?", "GPIO");
	dialogue_answer("R/W (pin 5) has to be on ground", "8 10 4");
	dialogue_answer("give six numbers", "8 8 4 5 6 7");
	dialogue_answer("are both GPIO 8", "8, 10, 4, 5, 6, 7, 12");
	dialogue_answer("Which chip?", "front");
	dialogue_await("What does it show?");
	EXPECT_HOLDS("..36..40|====", rig_glass(RIG));
	dialogue_answer("What does it show?", "");
	dialogue_answer("What is its size", "40x4");
	dialogue_answer("the second E?", "13");
	dialogue_answer("Which letter follows", "");
	dialogue_answer("Then it is saved", "n");
	dialogue_answer("What is its size", "40x4");
	dialogue_answer("the second E?", "11");
	dialogue_answer("Which letter follows", "");
	dialogue_await("Then it is saved");
	EXPECT_HOLDS(">|d234", rig_glass(RIG));
	dialogue_answer("Then it is saved", "");
	EXPECT_READY("chip=front 40x4 pin_en=10 pin_en2=11 pin_rs=8 " DATA_PINS " pin_bl=12");
	EXPECT_EQ(0, rig_look(OTHER)->count.operations);
}

TEST_F(setup, shared_address_is_asked_about_before_any_read)
{
	rig_add(RIG, "front", "address=0x3e");
	start_at("0x3e");
	dialogue_answer("Several kinds", "");
	dialogue_await("Which of 1 to");
	EXPECT_EQ(0, rig_look(RIG)->count.longest_message);
	dialogue_answer("Which of 1 to", "1");
	finish_with("16x2");
	EXPECT_READY("i2c=front addr=0x3e backpack=common 16x2");
}

TEST_F(setup, product_with_no_backpack_is_lit_and_never_read)
{
	rig_add(RIG, "front", "backpack=aip31068 lamp-address=0x62");
	start_at("0x3e");
	dialogue_choose("Several kinds", "Grove LCD RGB");
	dialogue_await("What does it show?");
	EXPECT_GLASS(RIG, RULER_16X2);
	dialogue_answer("What does it show?", "");
	dialogue_answer("any character for the '?'", "");
	EXPECT_READY("i2c=front addr=0x3e module=grove-rgb");
	SAYS_AMONG("backlight: dimmable", "lcmctl info");
}

TEST_F(setup, st7032_on_5_volts_loses_its_booster)
{
	rig_add(RIG, "front", "backpack=st7032 size=8,2");
	start_at("0x3e");
	dialogue_choose("Several kinds", "Another with an ST7032");
	dialogue_await("What does it show?");
	EXPECT_EQ(1, rig_look(RIG)->chip[0].booster);
	dialogue_choose("What does it show?", "5 V");
	dialogue_await("What does it show?");
	EXPECT_GLASS(RIG, "...4...8|========");
	dialogue_answer("What does it show?", "");
	dialogue_answer("What is its size", "8x2");
	dialogue_answer("Then it is saved", "");
	EXPECT_READY("i2c=front addr=0x3e controller=st7032 8x2 booster_off=on");
	EXPECT_EQ(0, rig_look(RIG)->chip[0].booster);
}

TEST_F(setup, file_that_an_early_echo_made_is_removed)
{
	rig_add(RIG, "front", "address=0x27");
	RUN("echo too early >/dev/lcm0");
	dialogue_start("lcmctl setup i2c=front addr=0x27 size=16x2 rom=a02");
	dialogue_answer("/dev/lcm0 is a plain file", "");
	dialogue_answer("What does it show?", "");
	dialogue_answer("Then it is saved", "");
	EXPECT_READY("i2c=front addr=0x27 backpack=common 16x2 rom=a02");
}

static void interrupt_in_way(unsigned int way)
{
	if (way < 2)
		dialogue_type(way ? "\004" : "\003");
	else if (way == 2)
		kill(dialogue.pid, SIGTERM);
	else
		dialogue_hang_up();
}

TEST_F(setup, interruption_at_any_question_leaves_nothing)
{
	static const char *const answers[] = { "", "", "16x2", "", "" };
	char before[1024];

	rig_add(RIG, "front", "address=0x27");
	snprintf(before, sizeof(before), "%s", traces());
	for (unsigned int way = 0; way < 4; way++) {
		for (unsigned int last = 0; last < ARRAY_SIZE(answers); last++) {
			dialogue_start("lcmctl setup i2c=front");
			for (unsigned int i = 0; i < last; i++)
				dialogue_answer("?", answers[i]);
			dialogue_await("?");
			interrupt_in_way(way);
			EXPECT_NE(0, dialogue_end());
			EXPECT_STREQ(before, traces());
			EXPECT_GLASS(RIG, "");
			RUN("ls " ITEMS "; [ ! -e /etc/lcm ]");
		}
	}
}

TEST_F(setup, display_that_is_set_up_again_loses_nothing)
{
	rig_add(RIG, "front", "size=20,4");
	shell("lcmctl attach --save i2c=front label=hall");
	start_at("set lcm0 up again");
	dialogue_answer("What does it show?", "");
	dialogue_await("What is its size");
	dialogue_type("\003");
	EXPECT_EQ(1, dialogue_end());
	SAYS_AMONG("lcm0  16x2  hall  ", "lcmctl list | grep '# saved in'");

	dialogue_start("lcmctl setup i2c=front addr=0x27");
	dialogue_answer("lcm0 is there. Set it up again?", "");
	finish_with("20x4");
	EXPECT_EQ(0, dialogue_end());
	SAYS_AMONG("lcm0  20x4  hall  ", "lcmctl list | grep '# saved in'");
}

TEST_F(setup, saved_setting_is_not_dropped_unasked)
{
	rig_add(RIG, "front", "address=0x27");
	shell("lcmctl attach --save i2c=front controller=ks0066 allow_reads");
	start_at("set lcm0 up again");
	dialogue_answer("saved with controller=ks0066 allow_reads. Go on", "n");
	EXPECT_EQ(1, dialogue_end());
	SAYS("i2c=front controller=ks0066 allow_reads=on\n", SAVED);

	dialogue_start("lcmctl setup i2c=front allow_reads");
	dialogue_choose("Where is the display?", "set lcm0 up again");
	dialogue_answer("saved with controller=ks0066. Go on", "");
	finish_with("16x2");
	EXPECT_EQ(0, dialogue_end());
	SAYS_AMONG("i2c=front allow_reads=on ", SAVED);
}

TEST_F(setup, running_service_does_not_draw_over_the_ruler)
{
	rig_add(RIG, "front", "address=0x27");
	start_at("0x27");
	dialogue_await("What does it show?");
	RUN("lcmctl page clock; lcmctl backlight off");
	EXPECT_GLASS(RIG, RULER_16X2);
	EXPECT_EQ(1, rig_look(RIG)->backlight);
	finish_with("16x2");
	EXPECT_EQ(0, dialogue_end());
}

TEST_HARNESS_MAIN
