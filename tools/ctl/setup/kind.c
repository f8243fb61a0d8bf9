// SPDX-License-Identifier: GPL-2.0
/*
 * Tells what is at an I2C address: which backpack, or a controller with none.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "ctl/setup/setup.h"

#define A_BACKPACK	(-1)

/* A value in the menu stands for a parameter and one of its choices. */
static void offer_models(struct menu *menu, enum parameter_id id)
{
	const struct choice *model, *models = parameters[id].choices;

	for (model = models; model->name; model++)
		if (model->address)
			menu_add(menu, (model - models) * PARAMETERS + id, "%s",
				 model->product ?: model->name);
}

/* Only a read could tell, and that is reported to lock a controller up. */
void ask_kind_at_shared_address(struct setup *setup)
{
	const struct parameter *parameter;
	struct menu menu = { };
	int answer;

	menu_add(&menu, A_BACKPACK, "It has a backpack: a small board soldered to its 16 pins");
	offer_models(&menu, MODULE);
	offer_models(&menu, CONTROLLER);
	answer = ask_menu(&menu, "Several kinds of display have that address. Which is it?");
	if (answer == A_BACKPACK)
		return;
	parameter = &parameters[answer % PARAMETERS];
	setup_take(setup, parameter->name, parameter->choices[answer / PARAMETERS].name);
	if (!setup_finish(setup, ATTACH))
		errx(EXIT_FAILURE, "%s", setup->problem);
}

static void ask_which_mcp(struct setup *setup)
{
	struct menu menu = { .has_default = true };

	menu_add(&menu, false, "Adafruit's backpack, or one like it");
	menu_add(&menu, true, "A plate with five buttons");
	if (ask_menu(&menu, "That is no PCF8574, but may be an MCP230xx. Which is it?"))
		errx(EXIT_FAILURE,
		     "the plate needs its overlay: add this line to config.txt, and reboot\n"
		     "dtoverlay=%s,addr=0x%02x", overlay_of_bus(ON_PLATE), setup->address);
	setup_take(setup, parameters[BACKPACK].name, "adafruit");
}

/* Returns false if the pinout is only a guess. */
bool find_backpack(struct setup *setup, const struct place *place)
{
	enum expander expander;

	exit_on(pinout_find(setup, place, &expander));
	if (expander == MCP230XX)
		ask_which_mcp(setup);
	else if (expander == PCF8574_THAT_READS)
		printf("\nAn LCD answers, with the pinout '%s'.\n", setup->settings[BACKPACK].text);
	else
		puts("\nThe LCD cannot be read, so its pinout has to be found by looking.");
	return expander != PCF8574_THAT_CANNOT_READ;
}
