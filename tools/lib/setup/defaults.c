// SPDX-License-Identifier: GPL-2.0
/*
 * Fills in the overlays' defaults, and checks the parameters against each other.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <string.h>

#include "setup/setup.h"

#define USUAL_COLUMNS		16
#define USUAL_ROWS		2
#define PLATE_ADDRESS		0x20
#define BACKPACK_PINS		8
/* Four rows share the two lines of one controller. */
#define MAX_COLUMNS_OF_4_ROWS	20

static bool is_given(const struct setup *setup, enum parameter_id id)
{
	return setup->settings[id].given;
}

static unsigned int number_or(const struct setup *setup, enum parameter_id id, unsigned int usual)
{
	return is_given(setup, id) ? setup->settings[id].number : usual;
}

/* The first choice is the default. */
static const struct choice *chosen(const struct setup *setup, enum parameter_id id)
{
	return &parameters[id].choices[setup->settings[id].number];
}

/* If it has an address, it is on I2C itself. */
const struct choice *setup_model(const struct setup *setup)
{
	return chosen(setup, is_given(setup, MODULE) ? MODULE : CONTROLLER);
}

const struct choice *setup_backpack(const struct setup *setup)
{
	return chosen(setup, BACKPACK);
}

bool setup_names_bus(const struct setup *setup)
{
	return is_given(setup, I2C) || is_given(setup, I2C_PATH);
}

/* Call this before setup_finish(), which fills in the default pins. */
bool setup_names_wiring(const struct setup *setup)
{
	enum parameter_id id;

	for (id = 0; id <= CHIP; id++)
		if (is_given(setup, id))
			return true;
	return setup->bus || setup_model(setup)->address;
}

bool setup_names_pinout(const struct setup *setup)
{
	enum parameter_id pin;

	for (pin = 0; pin < PINS; pin++)
		if (is_given(setup, pin))
			return true;
	return is_given(setup, BACKPACK);
}

/* After setup_finish(): whether it is only by default that the address is taken for a backpack. */
bool setup_is_ambiguous(const struct setup *setup)
{
	return setup->has_backpack && setup->address == SHARED_ADDRESS &&
	       !setup_names_pinout(setup) && !is_given(setup, MODULE) &&
	       !is_given(setup, CONTROLLER);
}

/* Of two parameters that conflict, the later one in the file is at fault. */
static struct setup *blame(struct setup *setup, enum parameter_id one, enum parameter_id other)
{
	setup->line = setup->settings[one].line;
	if (setup->settings[other].line > setup->line)
		setup->line = setup->settings[other].line;
	return setup;
}

static bool check_taker(struct setup *setup, enum parameter_id id, unsigned int takers)
{
	const struct parameter *parameter = &parameters[id];

	if (!is_given(setup, id) || parameter->takers & takers & setup->bus)
		return true;
	blame(setup, id, id);
	if (setup->bus == ON_PLATE)
		return setup_fail(setup, "the plate's overlay has no %s", parameter->name);
	if (!(parameter->takers & setup->bus))
		return setup_fail(setup, "%s is only for %s", parameter->name,
				  setup->bus == ON_I2C ? "a display on GPIO lines, not a backpack" :
				  "a backpack, which is dtoverlay=lcm-i2c");
	if (takers & OVERLAYS)
		return setup_fail(setup, "the overlay has no %s; that is for lcmctl attach",
				  parameter->name);
	return setup_fail(setup, "%s needs PWM, which only dtoverlay=lcm in config.txt can set up",
			  parameter->name);
}

static bool check_model_on_i2c(struct setup *setup)
{
	enum parameter_id id, model = is_given(setup, MODULE) ? MODULE : CONTROLLER;
	const char *name = setup->settings[model].text;

	if (setup->bus && setup->bus != ON_I2C)
		return setup_fail(blame(setup, model, model),
				  "%s is on I2C itself, so it needs dtoverlay=lcm-i2c", name);
	for (id = 0; id < PARAMETERS; id++)
		if (is_given(setup, id) && (id < PINS || id == BACKPACK || id == CHIP ||
					    id == BACKLIGHT_INVERTED || id == ALLOW_READS))
			return setup_fail(blame(setup, model, id),
					  "%s is on I2C itself, so it takes no %s", name,
					  parameters[id].name);
	setup->bus = ON_I2C;
	return true;
}

static bool finish_bus(struct setup *setup, unsigned int takers)
{
	unsigned int own_address = setup_model(setup)->address;
	enum parameter_id id;

	if (own_address && !check_model_on_i2c(setup))
		return false;
	for (id = 0; id < PARAMETERS && !setup->bus; id++)
		if (is_given(setup, id) && !(parameters[id].takers & ON_GPIO))
			setup->bus = ON_I2C;
	if (!setup->bus)
		setup->bus = ON_GPIO;
	if (!(setup->bus & takers))
		return setup_fail(setup, "the RGB plate needs its overlay, in config.txt");

	for (id = 0; id < PARAMETERS; id++)
		if (!check_taker(setup, id, takers))
			return false;
	if (is_given(setup, I2C) && is_given(setup, I2C_PATH))
		return setup_fail(blame(setup, I2C, I2C_PATH), "give either i2c or i2c-path");
	setup->address = number_or(setup, ADDR, setup->bus == ON_PLATE ? PLATE_ADDRESS :
				   own_address ?: setup_backpack(setup)->address);
	setup->has_backpack = setup->bus == ON_I2C && !own_address;
	return true;
}

static void default_pins(struct setup *setup)
{
	const struct choice *backpack = setup_backpack(setup);
	enum parameter_id pin;
	bool wide = false;

	memcpy(setup->pins, usual_gpios, sizeof(setup->pins));
	for (pin = PIN_D0; pin < PIN_D4; pin++)
		wide |= is_given(setup, pin);
	for (pin = PIN_D0; pin < PIN_D4 && !wide; pin++)
		setup->pins[pin] = NOT_WIRED;
	/* No parameter moves the plate's pins, so any that do not clash will do for it. */
	if (setup->bus == ON_GPIO)
		return;

	setup->pins[PIN_RS] = backpack->rs;
	setup->pins[PIN_RW] = backpack->rw;
	setup->pins[PIN_EN] = backpack->enable;
	setup->pins[PIN_BL] = setup_model(setup)->address ? NOT_WIRED : backpack->backlight;
	for (pin = PIN_D4; pin < PIN_BL; pin++)
		setup->pins[pin] = backpack->d4 + pin - PIN_D4;
}

/* The line that a parameter takes, or NOT_WIRED. */
static int line_of(const struct setup *setup, enum parameter_id id)
{
	if (id < PINS)
		return setup->pins[id];
	if (id == PWM_CONTRAST || id == PWM_BACKLIGHT)
		return number_or(setup, id, NOT_WIRED);
	return NOT_WIRED;
}

static bool check_clash(struct setup *setup, enum parameter_id one, enum parameter_id other)
{
	enum parameter_id usual = is_given(setup, one) ? other : one;
	const char *unit = setup->bus == ON_GPIO ? "GPIO" : "pin";
	int line = line_of(setup, one);

	if (line == NOT_WIRED || line != line_of(setup, other))
		return true;
	blame(setup, one, other);
	if (is_given(setup, usual))
		return setup_fail(setup, "%s and %s are both %s %d", parameters[one].name,
				  parameters[other].name, unit, line);
	return setup_fail(setup, "%s and %s are both %s %d, which is the default of %s",
			  parameters[one].name, parameters[other].name, unit, line,
			  parameters[usual].name);
}

static bool finish_pins(struct setup *setup)
{
	enum parameter_id id, other;

	default_pins(setup);
	for (id = 0; id < PINS; id++) {
		if (is_given(setup, id) && setup->settings[BACKPACK].is_auto)
			return setup_fail(setup, "give either backpack=auto or %s",
					  parameters[id].name);
		setup->pins[id] = number_or(setup, id, setup->pins[id]);
		if (setup->bus == ON_I2C && setup->pins[id] >= BACKPACK_PINS)
			return setup_fail(blame(setup, id, id),
					  "%s must be from 0 to %d on a backpack, not %d",
					  parameters[id].name, BACKPACK_PINS - 1, setup->pins[id]);
	}
	for (id = 0; id < PARAMETERS; id++)
		for (other = 0; other < id; other++)
			if (!check_clash(setup, other, id))
				return false;
	if (setup->settings[ALLOW_READS].number && setup->pins[PIN_RW] == NOT_WIRED)
		return setup_fail(blame(setup, ALLOW_READS, BACKPACK), "allow_reads needs pin_rw");
	return true;
}

static bool finish_model(struct setup *setup)
{
	const struct choice *model = setup_model(setup);

	if (is_given(setup, MODULE) && is_given(setup, CONTROLLER))
		return setup_fail(blame(setup, MODULE, CONTROLLER),
				  "give either module or controller");
	if (setup->settings[BOOSTER_OFF].number && !model->has_booster)
		return setup_fail(blame(setup, BOOSTER_OFF, BOOSTER_OFF),
				  "booster_off is only for an ST7032");
	setup->compatible = model->compatible;
	setup->rom = number_or(setup, ROM, model->rom);
	setup->columns = number_or(setup, DISPLAY_WIDTH, model->columns ?: USUAL_COLUMNS);
	setup->rows = number_or(setup, DISPLAY_HEIGHT, model->rows ?: USUAL_ROWS);
	if (model->rows && (setup->columns != model->columns || setup->rows != model->rows))
		return setup_fail(blame(setup, DISPLAY_WIDTH, DISPLAY_HEIGHT),
				  "module=%s is %ux%u: leave out display_width and display_height",
				  model->name, model->columns, model->rows);
	return true;
}

static bool check_size(struct setup *setup)
{
	bool second_e = setup->pins[PIN_EN2] != NOT_WIRED;

	if (second_e && setup->rows != 4)
		return setup_fail(blame(setup, PIN_EN2, DISPLAY_HEIGHT),
				  "pin_en2 needs display_height=4");
	if (!second_e && !setup->is_virtual && setup->rows > 2 &&
	    setup->columns > MAX_COLUMNS_OF_4_ROWS)
		return setup_fail(blame(setup, DISPLAY_WIDTH, DISPLAY_HEIGHT),
				  "four rows wider than %d need pin_en2, on GPIO lines",
				  MAX_COLUMNS_OF_4_ROWS);
	if (setup->settings[SPLIT_ROW].number && (setup->rows != 1 || setup->columns % 2))
		return setup_fail(blame(setup, SPLIT_ROW, SPLIT_ROW),
				  "split_row needs display_height=1 and an even width");
	return true;
}

static bool finish_number(struct setup *setup)
{
	enum parameter_id id;

	setup->number = 0;
	for (id = LCM1; id <= LCM3; id++) {
		if (!setup->settings[id].number)
			continue;
		if (setup->number)
			return setup_fail(blame(setup, id, LCM1 + setup->number - 1),
					  "give only one of lcm1, lcm2 and lcm3");
		setup->number = id - LCM1 + 1;
	}
	return true;
}

/* @takers is a set of enum taker: whom the parameters are for. */
bool setup_finish(struct setup *setup, unsigned int takers)
{
	return finish_bus(setup, takers) && finish_pins(setup) && finish_model(setup) &&
	       check_size(setup) && finish_number(setup);
}
