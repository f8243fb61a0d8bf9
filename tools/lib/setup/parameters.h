/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TOOLS_PARAMETERS_H
#define _TOOLS_PARAMETERS_H

#include <linux/lcmdev.h>

#include "base/base.h"

#define NOT_WIRED	(-1)
#define MAX_TEXT	511
/* The controllers that are on I2C themselves have it, and a PCF8574A can have it too. */
#define SHARED_ADDRESS	0x3e
/* The Raspberry Pi's firmware cuts a longer line of config.txt. */
#define MAX_CONFIG_LINE	98
/* No parameter of its own: it gives display_width and display_height. */
#define SIZE_WORD	"size"

enum parameter_id {
	/* In the order in which it is safe to take their lines. */
	PIN_EN,
	PIN_EN2,
	PIN_RW,
	PIN_RS,
	PIN_D0,
	PIN_D4 = PIN_D0 + 4,
	PIN_BL = PIN_D0 + 8,
	PINS,

	I2C = PINS,
	I2C_PATH,
	ADDR,
	BACKPACK,
	CHIP,
	MODULE,
	CONTROLLER,
	DISPLAY_WIDTH,
	DISPLAY_HEIGHT,
	SPLIT_ROW,
	ROM,
	BACKLIGHT_INVERTED,
	BOOSTER_OFF,
	ALLOW_READS,
	REFRESH_MS,
	COMMAND_US,
	CLEAR_US,
	LABEL,
	BOOT_MESSAGE,
	HALT_MESSAGE,
	LCM1,
	LCM3 = LCM1 + 2,
	PWM_CONTRAST,
	PWM_BACKLIGHT,
	CONTRAST,
	CONTRAST_MIN_DUTY,
	CONTRAST_MAX_DUTY,
	CONTRAST_INVERTED,
	PARAMETERS,
};

enum parameter_kind {
	NUMBER,
	SWITCH,
	CHOICE,
	TEXT,
};

/* Who takes a parameter. */
enum taker {
	GPIO_OVERLAY	= 1 << 0,
	I2C_OVERLAY	= 1 << 1,
	PLATE_OVERLAY	= 1 << 2,
	GPIO_ATTACH	= 1 << 3,
	I2C_ATTACH	= 1 << 4,

	OVERLAYS	= GPIO_OVERLAY | I2C_OVERLAY | PLATE_OVERLAY,
	ATTACH		= GPIO_ATTACH | I2C_ATTACH,
	ON_GPIO		= GPIO_OVERLAY | GPIO_ATTACH,
	ON_I2C		= I2C_OVERLAY | I2C_ATTACH,
	ON_PLATE	= PLATE_OVERLAY,
	/* The plate's wiring is fixed. */
	OWN_WIRING	= ON_GPIO | ON_I2C,
	EVERYONE	= OWN_WIRING | ON_PLATE,
};

/* A value of a CHOICE, with what it implies. A list of them ends in one with no name. */
struct choice {
	const char *name;
	/* For a module or a controller. */
	const char *compatible;
	unsigned int columns, rows;
	enum lcm_rom rom;
	/* For a backpack, and for a module or a controller that is on I2C itself. */
	unsigned int address;
	/* For a backpack. */
	int rs, rw, enable, d4, backlight;
	bool backlight_is_inverted;
	/* RPLCD's word for it. */
	const char *synonym;
	/* How a model that is on I2C itself is sold. */
	const char *product;
	bool has_booster;
};

struct parameter {
	const char *name, *meaning;
	enum parameter_kind kind;
	unsigned int takers;
	/* The property that it sets, which is also its attribute in configfs. */
	const char *property;
	/* For a TEXT, these limit its bytes. */
	unsigned int lowest, highest;
	const struct choice *choices;
};

extern const struct parameter parameters[PARAMETERS];
/* The defaults on a GPIO chip. */
extern const int usual_gpios[PINS];

/* parameters.c */
unsigned int bus_of_overlay(const char *name);
const char *overlay_of_bus(unsigned int bus);
enum parameter_id parameter_in_order(unsigned int index);
void parameters_print(unsigned int takers);
const char *rom_name(unsigned int rom);

/* names.c */
bool is_synonym(const char *name);
int parameter_find(const char *name);
const char *parameter_resembling(const char *name);
const char *parameter_nearest(const char *name);
bool is_misspelling(const char *text, const char *word);

#endif /* _TOOLS_PARAMETERS_H */
