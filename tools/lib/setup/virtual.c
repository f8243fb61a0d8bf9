// SPDX-License-Identifier: GPL-2.0
/*
 * A display with no hardware. Its wiring is only a description, by which scripts find it.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <stdio.h>
#include <string.h>

#include "setup/attach.h"

/* Any number of them can be attached, so each takes the first item that is free. */
void virtual_place(struct place *place)
{
	unsigned int number = 0;

	*place = (struct place) { .device = "virtual" };
	do {
		sprintf(place->item, "lcmctl-virtual-%u", number++);
	} while (file_exists(ITEMS "/%s", place->item));
}

/* A script's bytes mean what the pinout or the controller says. */
static char *describe_i2c(const struct setup *setup)
{
	const struct setting *settings = setup->settings;
	char *words = format_text("i2c=%s addr=0x%02x",
				  settings[I2C].given ? settings[I2C].text : "1", setup->address);
	enum parameter_id id;

	if (!setup->has_backpack)
		append_word(&words, " ", setup_model(setup)->has_booster ?
			    "controller=st7032" : "controller=aip31068");
	for (id = 0; id < PARAMETERS && setup->has_backpack; id++) {
		AUTO_FREE char *word = NULL;

		if (id == BACKLIGHT_INVERTED)
			word = format_text("%s=%u", parameters[id].name, settings[id].number);
		else if (id < PINS || id == BACKPACK)
			word = setup_word(setup, id);
		if (word && settings[id].given)
			append_word(&words, " ", word);
	}
	return words;
}

/* The value of its attribute in configfs: the words that a real display would have, or 1. */
char *virtual_description(const struct setup *setup)
{
	const struct setting *settings = setup->settings;
	bool described = settings[CHIP].given;
	enum parameter_id pin;
	char *words = NULL;

	if (setup->bus == ON_I2C)
		return describe_i2c(setup);

	for (pin = 0; pin < PINS; pin++)
		described |= settings[pin].given;
	if (!described)
		return format_text("1");

	if (settings[CHIP].given)
		words = setup_word(setup, CHIP);
	for (pin = 0; pin < PINS; pin++) {
		AUTO_FREE char *word = format_text("%s=%d", parameters[pin].name, setup->pins[pin]);

		if (setup->pins[pin] != NOT_WIRED)
			append_word(&words, " ", word);
	}
	return words;
}
