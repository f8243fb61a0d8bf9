// SPDX-License-Identifier: GPL-2.0
/*
 * Asks for the bus and the address, or for the pins. Nothing is written to a display yet.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "ctl/setup/setup.h"

#define BUS_POLL_US	100000
#define BUS_POLLS	50

/* The menu's other values are the indexes of the responders. */
enum answer {
	TURN_ON_I2C = MAX_RESPONDERS,
	LOOK_AGAIN,
	OTHER_BUS,
	GIVE_ADDRESS,
	GPIO_PINS,
};

static void ask_value(struct setup *setup, enum parameter_id id, const char *question)
{
	for (;;) {
		AUTO_FREE char *answer = ask("%s", question);

		if (setup_take(setup, parameters[id].name, answer))
			return;
		warnx("%s", setup->problem);
	}
}

static void turn_on_i2c(void)
{
	int i;

	if (!program_run((char *[]) { "raspi-config", "nonint", "do_i2c", "0", NULL }))
		errx(EXIT_FAILURE,
		     "there is no raspi-config: add dtparam=i2c_arm=on to config.txt, and reboot");
	for (i = 0; i < BUS_POLLS && adapter_of_header_is_off(); i++)
		usleep(BUS_POLL_US);
	if (adapter_of_header_is_off())
		errx(EXIT_FAILURE, "I2C is still off: reboot, and run this again");
}

static void ask_bus(struct setup *setup)
{
	AUTO_FREE char *all = adapters_describe();
	struct place place;
	char *problem;

	setup->bus = ON_I2C;
	setup->settings[I2C_PATH] = (struct setting) { };
	printf("The I2C buses are %s.\n", all ?: "gone");
	for (;;) {
		ask_value(setup, I2C, "Which bus?");
		problem = place_find(setup, &place);
		if (!problem)
			return;
		report_problem(NULL, problem);
	}
}

/* Returns false if a bus could not be scanned. */
static bool look(const struct setup *setup, struct scan *scan)
{
	struct place place;
	char *problem;

	if (setup_names_bus(setup))
		problem = place_find(setup, &place) ?: scan_bus(scan, place.bus);
	else
		problem = scan_usual_buses(scan);
	if (problem && !adapter_of_header_is_off())
		printf("Not searched: %s.\n", problem);
	else if (!problem && !scan->count)
		puts("Nothing answers on I2C that could be a display.");
	free(problem);
	return !problem;
}

static void offer_responders(struct menu *menu, const struct scan *scan)
{
	unsigned int i;

	for (i = 0; i < scan->count; i++) {
		const struct responder *found = &scan->found[i];

		AUTO_FREE char *item = configfs_item_of(found->display);

		if (!*found->display)
			menu_add(menu, i, "At 0x%02x on I2C bus %u, where something answers",
				 found->address, found->bus);
		else if (item)
			menu_add(menu, i, "At 0x%02x on I2C bus %u: set %s up again",
				 found->address, found->bus, found->display);
		else
			printf("%s, at 0x%02x on I2C bus %u, is set up in the device tree.\n",
			       found->display, found->address, found->bus);
	}
	menu->has_default = menu->count == 1;
}

static int ask_place(const struct setup *setup, struct scan *scan)
{
	AUTO_FREE char *buses = adapters_describe();
	bool has_looked = look(setup, scan);
	struct menu menu = { };

	offer_responders(&menu, scan);
	if (menu.count)
		puts("The address that you choose is written to: mind any relay board.");
	if (adapter_of_header_is_off())
		menu_add(&menu, TURN_ON_I2C, "On the header's I2C pins: turn them on");
	else
		menu_add(&menu, LOOK_AGAIN, "On I2C: check SDA, SCL and the power, and look again");
	if (buses)
		menu_add(&menu, OTHER_BUS, "On another I2C bus");
	if (buses && !has_looked && !adapter_of_header_is_off())
		menu_add(&menu, GIVE_ADDRESS, "On I2C, at an address that you know");
	if (setup->bus != ON_I2C)
		menu_add(&menu, GPIO_PINS, "On GPIO pins, with six wires or more");
	return ask_menu(&menu, "Where is the display?");
}

static bool take_pins(struct setup *setup, char *answer)
{
	static const enum parameter_id order[] = {
		PIN_RS, PIN_EN, PIN_D4, PIN_D4 + 1, PIN_D4 + 2, PIN_D4 + 3, PIN_BL,
	};
	size_t count = 0;
	char *word;

	for (word = strtok(answer, " \t,;"); word && count < COUNT_OF(order);
	     word = strtok(NULL, " \t,;"))
		if (!setup_take(setup, parameters[order[count++]].name, word))
			return false;
	if (word || (count && count < COUNT_OF(order) - 1))
		return setup_fail(setup, "give six numbers, or seven");
	return setup_finish(setup, ATTACH);
}

static char *try_pins(struct setup *setup, char *answer)
{
	AUTO_FREE char *display = NULL;
	struct place place;
	char *problem;

	if (!take_pins(setup, answer))
		return format_text("%s", setup->problem);
	problem = place_find(setup, &place);
	if (problem && strstr(problem, "chip=")) {
		report_problem(NULL, problem);
		ask_value(setup, CHIP, "Which chip?");
		problem = place_find(setup, &place);
	}
	display = configfs_display_of(place.item);
	return problem ?: display ? NULL : place_check(setup, &place);
}

static void ask_pins(struct setup *setup)
{
	const int *usual = usual_gpios;

	puts("\nR/W (pin 5) has to be on ground, or the LCD can put 5 V on the GPIO pins.\n"
	     "Give the GPIO numbers, not the header's, of RS, E, DB4, DB5, DB6 and DB7,\n"
	     "and then that of the backlight's transistor if there is one.");
	for (;;) {
		AUTO_FREE char *answer = ask("Which pins? [%d %d %d %d %d %d]", usual[PIN_RS],
					     usual[PIN_EN], usual[PIN_D4], usual[PIN_D4 + 1],
					     usual[PIN_D4 + 2], usual[PIN_D4 + 3]);
		struct setup attempt = *setup;
		char *problem = try_pins(&attempt, answer);

		if (!problem) {
			*setup = attempt;
			return;
		}
		report_problem(NULL, problem);
	}
}

/* Returns whether the user has been told of a display that is there. */
static bool ask_wiring(struct setup *setup)
{
	for (;;) {
		struct scan scan = { };
		int answer = ask_place(setup, &scan);

		switch (answer) {
		case TURN_ON_I2C:
			turn_on_i2c();
			break;
		case LOOK_AGAIN:
			break;
		case OTHER_BUS:
			ask_bus(setup);
			break;
		case GIVE_ADDRESS:
			if (!setup_names_bus(setup))
				ask_bus(setup);
			ask_value(setup, ADDR, "Which address? Most are at 0x27, 0x3f or 0x20.");
			return false;
		case GPIO_PINS:
			ask_pins(setup);
			return false;
		default:
			if (!setup->settings[I2C_PATH].given)
				setup_take_number(setup, I2C, scan.found[answer].bus);
			setup_take_number(setup, ADDR, scan.found[answer].address);
			return true;
		}
	}
}

void ask_where(struct setup *setup)
{
	AUTO_FREE char *display = NULL;
	bool is_told = false;
	struct place place;

	if (setup->bus == ON_GPIO && !setup_names_pinout(setup))
		ask_pins(setup);
	else if (setup->bus != ON_GPIO && !setup->settings[ADDR].given)
		is_told = ask_wiring(setup);
	if (!setup_finish(setup, ATTACH))
		errx(EXIT_FAILURE, "%s", setup->problem);
	exit_on(place_find(setup, &place));
	display = configfs_display_of(place.item);
	if (display && !is_told && !ask_yes(true, "%s is there. Set it up again?", display))
		exit(EXIT_FAILURE);
}
