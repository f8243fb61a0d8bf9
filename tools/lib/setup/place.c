// SPDX-License-Identifier: GPL-2.0
/*
 * Finds a display's chip or bus, and checks that nothing else has its lines.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <stdio.h>
#include <string.h>

#include "setup/attach.h"

static unsigned int lines_needed(const struct setup *setup)
{
	int pin, lines = 0;

	for (pin = 0; pin < PINS; pin++)
		if (setup->pins[pin] >= lines)
			lines = setup->pins[pin] + 1;
	return lines;
}

char *place_find(const struct setup *setup, struct place *place)
{
	const struct setting *settings = setup->settings;
	char *problem;

	if (setup->is_virtual) {
		virtual_place(place);
		return NULL;
	}
	*place = (struct place) { };
	if (setup->bus == ON_I2C) {
		problem = adapter_find(settings[I2C].text, settings[I2C_PATH].text, &place->bus);
		sprintf(place->device, "i2c-%u", place->bus);
		sprintf(place->item, "lcmctl-i2c-%u-0x%02x", place->bus, setup->address);
	} else {
		problem = chip_find(settings[CHIP].text, lines_needed(setup), &place->chip);
		sprintf(place->device, "%s", place->chip.name);
		sprintf(place->item, "lcmctl-%s-%d", place->chip.name, setup->pins[PIN_EN]);
	}
	return problem;
}

static char *check_address(const struct setup *setup, const struct place *place)
{
	AUTO_FREE char *client = format_text("/sys/bus/i2c/devices/%u-%04x", place->bus,
					     setup->address);
	AUTO_GLOB glob_t displays = files_matching("%s/lcm/lcm*", client);
	AUTO_FREE char *name = file_text("%s/name", client);

	if (!name)
		return NULL;
	return format_text("addr=0x%02x on I2C bus %u is taken by %s", setup->address, place->bus,
			   displays.gl_pathc ? basename(displays.gl_pathv[0]) : name);
}

/* Names every line that cannot be had, so that one try tells them all. */
static char *check_lines(const struct setup *setup, const struct gpiochip_info *chip)
{
	enum parameter_id pin;
	char *all = NULL;

	for (pin = 0; pin < PINS; pin++) {
		AUTO_FREE char *problem = NULL, *named = NULL;

		if (setup->pins[pin] == NOT_WIRED)
			continue;
		if (setup->pins[pin] < (int)chip->lines)
			problem = pin_problem(chip, setup->pins[pin]);
		else
			problem = format_text("%s has no GPIO %d, only 0 to %u", chip->label,
					      setup->pins[pin], chip->lines - 1);
		if (!problem)
			continue;
		named = format_text("%s%s: %s", parameters[pin].name,
				    setup->settings[pin].given ? "" : " (by default)", problem);
		append_word(&all, "\n", named);
	}
	return all;
}

char *place_check(const struct setup *setup, const struct place *place)
{
	if (setup->number && file_exists(CLASS_DIRECTORY "/lcm%u", setup->number))
		return format_text("lcm%u is taken by another display", setup->number);
	if (setup->is_virtual)
		return NULL;
	if (setup->bus == ON_I2C)
		return check_address(setup, place);
	return check_lines(setup, &place->chip);
}

char *place_silence(const struct setup *setup, const struct place *place)
{
	AUTO_FREE char *advice = address_advice(place->bus, setup->address);

	return format_text("nothing answers at addr=0x%02x on I2C bus %u: %s", setup->address,
			   place->bus, advice);
}

/* Makes @setup name this chip or bus in a way that outlasts a reboot, which renumbers them. */
void place_pin_down(struct setup *setup, const struct place *place)
{
	AUTO_FREE char *name = NULL;

	if (setup->bus == ON_GPIO) {
		/* Unnamed, the header is also found after the card has moved to another Pi. */
		if (setup->settings[CHIP].given || !chip_is_pi_header(place->chip.label))
			setup_take(setup, "chip", place->chip.label);
		return;
	}
	if (setup->settings[I2C_PATH].given)
		return;
	name = adapter_lasting_name(place->bus);
	setup_take(setup, "i2c", name);
}
