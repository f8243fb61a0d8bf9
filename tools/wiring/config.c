// SPDX-License-Identifier: GPL-2.0
/*
 * Prints the parameters as lines for config.txt, or as a command.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <stdio.h>
#include <string.h>

#include "wiring/wiring.h"

#define COMFORTABLE_LENGTH	80

static bool is_needed(const struct setup *setup, enum parameter_id id)
{
	/* Even with its default, one of DB0 to DB3 selects the 8-bit bus. */
	if (setup->bus == ON_GPIO && id < PINS && (id < PIN_D0 || id >= PIN_D4))
		return setup->pins[id] != usual_gpios[id];
	return setup->settings[id].given;
}

/* A config.txt is for the Raspberry Pi's header, so it needs no name for that. */
static bool is_implied(const struct setup *setup, enum parameter_id id)
{
	return id == CHIP || (id == I2C && !strcmp(setup->settings[id].text, "1"));
}

/* Returns false, with @setup->problem set, if config.txt cannot express a parameter. */
bool check_for_config(struct setup *setup)
{
	enum parameter_id id;

	for (id = 0; id < PARAMETERS; id++) {
		const char *name = parameters[id].name, *value = setup->settings[id].text;

		if (!is_needed(setup, id) || is_implied(setup, id))
			continue;
		if (id == I2C)
			return setup_fail(setup, "config.txt names other buses with i2c-path");
		if (strpbrk(value, ",\r\n") ||
		    strlen("dtparam==") + strlen(name) + strlen(value) > MAX_CONFIG_LINE)
			return setup_fail(setup,
					  "in config.txt, %s can have no comma, and must fit a line of %d characters",
					  name, MAX_CONFIG_LINE);
	}
	return true;
}

void print_config(const struct setup *setup)
{
	AUTO_FREE char *text = format_text("dtoverlay=%s", overlay_of_bus(setup->bus));
	size_t line_start = 0;
	unsigned int i;

	for (i = 0; i < PARAMETERS; i++) {
		enum parameter_id id = parameter_in_order(i);
		AUTO_FREE char *word = setup_word(setup, id);
		bool fits = strlen(text + line_start) + 1 + strlen(word) <= COMFORTABLE_LENGTH;

		if (!is_needed(setup, id) || is_implied(setup, id))
			continue;
		if (!fits)
			line_start = strlen(text) + 1;
		append_word(&text, fits ? "," : "\ndtparam=", word);
	}
	puts(text);
}

/* Prints nothing if a parameter is only for the overlay. */
void print_attach_command(const struct setup *setup)
{
	AUTO_FREE char *command = NULL;
	struct setup copy = *setup;
	enum parameter_id id;

	if (!setup_finish(&copy, ATTACH))
		return;
	for (id = 0; id < PARAMETERS; id++)
		copy.settings[id].given = is_needed(setup, id);
	command = setup_as_command(&copy);
	printf("\nIf it looks right, this gives you the display now and after each boot:\n\n%s\n",
	       command);
}
