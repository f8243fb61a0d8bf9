// SPDX-License-Identifier: GPL-2.0
/*
 * Shows patterns, and asks what only the eye can tell.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ctl/setup/setup.h"
#include "display/display.h"

/* Both lines of a controller, of which every smaller glass shows a part. */
#define RULER		"...4...8..12..16..20..24..28..32..36..40"
#define RULER_COLUMNS	(sizeof(RULER) - 1)
#define HALF_ROW	8

enum sight {
	THE_RULER,
	NO_RULER,
	NO_LIGHT,
	AN_OLED,
	TOO_DARK,
};

static unsigned char ruler_code(unsigned int column, unsigned int row, unsigned int columns)
{
	return row % 2 ? '=' : RULER[column];
}

static bool is_given(const struct setup *setup, enum parameter_id id)
{
	return setup->settings[id].given;
}

static bool knows_size(const struct setup *setup)
{
	return is_given(setup, MODULE) ||
	       (is_given(setup, DISPLAY_WIDTH) && is_given(setup, DISPLAY_HEIGHT));
}

static void show_ruler(const struct setup *setup)
{
	struct setup widest = *setup;

	if (!knows_size(setup)) {
		setup_take_number(&widest, DISPLAY_WIDTH, RULER_COLUMNS);
		setup_take_number(&widest, DISPLAY_HEIGHT, is_given(setup, PIN_EN2) ? 4 : 2);
		setup_take_number(&widest, SPLIT_ROW, false);
	}
	trial_show(&widest, ruler_code);
}

static void invert_light(struct setup *setup)
{
	bool inverted = setup->has_backpack && setup_backpack(setup)->backlight_is_inverted;
	bool is_set = is_given(setup, BACKLIGHT_INVERTED);

	if (is_set)
		inverted = setup->settings[BACKLIGHT_INVERTED].number;
	if (!is_set && !strcmp(setup->settings[BACKPACK].text, "common"))
		setup_take(setup, parameters[BACKPACK].name, "robot");
	else
		setup_take_number(setup, BACKLIGHT_INVERTED, !inverted);
}

static enum sight ask_sight(const struct setup *setup)
{
	struct menu menu = { .has_default = true };

	printf("\nThe top row should now start with %.8s\n", RULER);
	if (!setup_model(setup)->address)
		printf("If it is blank or has boxes, turn the contrast from end to end:\n%s.\n",
		       setup->has_backpack ? "it is the small screw on the backpack" :
		       "it is the potentiometer on pin 3");
	menu_add(&menu, THE_RULER, "That pattern");
	menu_add(&menu, NO_RULER, "Nothing, boxes or other characters");
	if (setup->pins[PIN_BL] != NOT_WIRED)
		menu_add(&menu, NO_LIGHT, "Its light is off");
	if (!is_given(setup, MODULE) && !is_given(setup, CONTROLLER))
		menu_add(&menu, AN_OLED, "It is an OLED (WS0010), and no LCD");
	if (setup_model(setup)->has_booster && !setup->settings[BOOSTER_OFF].number)
		menu_add(&menu, TOO_DARK, "Every dot is dark, or it is on 5 V");
	return ask_menu(&menu, "What does it show?");
}

static void try_something_else(struct setup *setup, bool pinout_is_guessed)
{
	if (pinout_is_guessed) {
		const char *next = pinout_after(setup_backpack(setup))->name;

		setup_take(setup, parameters[BACKPACK].name, next);
		setup->settings[BACKLIGHT_INVERTED] = (struct setting) { };
		printf("Trying the pinout '%s'.\n", next);
	} else if (setup->bus == ON_GPIO) {
		puts("Check the power, each wire, and that R/W is on ground. Ctrl-C leaves;\n"
		     "'lcm-wiring walk' then raises one line at a time, for a multimeter.");
	} else if (setup->settings[BOOSTER_OFF].number) {
		setup->settings[BOOSTER_OFF] = (struct setting) { };
		puts("Trying with the booster on, as 3.3 V needs.");
	} else {
		puts("Check that it has the voltage that it is made for. Ctrl-C leaves.");
	}
}

void ask_until_visible(struct setup *setup, bool pinout_is_guessed)
{
	enum sight sight;

	do {
		setup_finish(setup, ATTACH);
		show_ruler(setup);
		sight = ask_sight(setup);
		if (sight == NO_RULER)
			try_something_else(setup, pinout_is_guessed);
		else if (sight == NO_LIGHT)
			invert_light(setup);
		else if (sight == AN_OLED)
			setup_take(setup, parameters[CONTROLLER].name, "ws0010");
		else if (sight == TOO_DARK)
			setup_take_number(setup, BOOSTER_OFF, true);
	} while (sight != THE_RULER);
}

static bool take_size(struct setup *setup, const char *answer)
{
	const struct setting *settings = setup->settings;

	AUTO_FREE char *pin = NULL;

	setup->settings[SPLIT_ROW] = (struct setting) { };
	if (!setup_take(setup, SIZE_WORD, answer))
		return false;
	if (settings[DISPLAY_HEIGHT].number == 1 && ask_yes(false, "Does the row end in ====?")) {
		setup_take(setup, parameters[SPLIT_ROW].name, "on");
		if (settings[DISPLAY_WIDTH].number == HALF_ROW)
			setup_take_number(setup, DISPLAY_WIDTH, 2 * HALF_ROW);
	}
	if (setup->bus == ON_GPIO && !is_given(setup, PIN_EN2) &&
	    settings[DISPLAY_WIDTH].number * settings[DISPLAY_HEIGHT].number > 2 * RULER_COLUMNS &&
	    settings[DISPLAY_HEIGHT].number == 4) {
		pin = ask("It has two controllers. Which GPIO is the second E?");
		if (!setup_take(setup, parameters[PIN_EN2].name, pin))
			return false;
	}
	return setup_finish(setup, ATTACH);
}

static void ask_size(struct setup *setup)
{
	puts("\nThe last number in the top row counts the columns. Count the rows too.");
	for (;;) {
		AUTO_FREE char *answer = ask("What is its size, as 16x2 or 20x4?");
		struct setup attempt = *setup;

		if (take_size(&attempt, answer)) {
			*setup = attempt;
			return;
		}
		warnx("%s", attempt.problem);
	}
}

static void ask_rom(struct setup *setup)
{
	const struct choice *rom, *roms = parameters[ROM].choices;
	struct menu menu = { .has_default = true };

	for (rom = roms; rom->name; rom++)
		if (pattern_rom_letter(rom - roms))
			menu_add(&menu, rom - roms, "%s  (the font %s)",
				 pattern_rom_letter(rom - roms), rom->name);
	rom = &roms[ask_menu(&menu, "Which letter follows ABDHP0 in the top row?")];
	setup->settings[ROM] = (struct setting) { };
	if (rom != &roms[setup_model(setup)->rom])
		setup_take(setup, parameters[ROM].name, rom->name);
}

void ask_size_and_rom(struct setup *setup)
{
	bool needs_size = !knows_size(setup);
	bool needs_rom = !is_given(setup, ROM) && !is_given(setup, MODULE) &&
			 !setup_model(setup)->address;
	struct setting second_e = setup->settings[PIN_EN2];

	for (;;) {
		if (needs_size)
			ask_size(setup);
		trial_show(setup, pattern_code);
		if (needs_rom)
			ask_rom(setup);
		setup_finish(setup, ATTACH);
		putchar('\n');
		pattern_print(setup->columns, setup->rows, setup->rom);
		if (ask_yes(true, "\nDoes it? Then it is saved."))
			return;

		pattern_advise();
		if (!needs_size && !needs_rom)
			errx(EXIT_FAILURE, "nothing is saved");
		if (!needs_size)
			continue;
		setup->settings[DISPLAY_WIDTH] = (struct setting) { };
		setup->settings[PIN_EN2] = second_e;
		show_ruler(setup);
	}
}
