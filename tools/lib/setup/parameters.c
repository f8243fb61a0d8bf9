// SPDX-License-Identifier: GPL-2.0
/*
 * The overlays' parameters, which lcmctl attach and lcm-wiring take too.
 * The tests hold this table to the overlays, the binding, configfs and the manual.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <stdio.h>
#include <string.h>

#include "setup/parameters.h"

#define MAX_GPIO	1023

/* In the order of enum lcm_rom. */
static const struct choice roms[] = {
	{ "a00" }, { "a02" }, { "cyrillic" }, { "st7066-0b", .synonym = "st0b" }, { "a00-core" },
	{ }
};

static const struct choice modules[] = {
	{ "pc0802", "powertip,pc0802-nh", 8, 2, LCM_ROM_CYRILLIC },
	{ "pc0802-so", "powertip,pc0802-so", 8, 2, LCM_ROM_A00 },
	{ "pc1602", "powertip,pc1602-nh", 16, 2, LCM_ROM_CYRILLIC },
	{ "pc2004", "powertip,pc2004-nh", 20, 4, LCM_ROM_CYRILLIC },
	{ "pc2402", "powertip,pc2402-nh", 24, 2, LCM_ROM_CYRILLIC },
	{ "grove", "seeed,grove-lcd", 16, 2, LCM_ROM_A00_CORE, SHARED_ADDRESS,
	  .product = "Grove 16x2, in one colour" },
	{ "grove-rgb", "seeed,grove-lcd-rgb", 16, 2, LCM_ROM_A00_CORE, SHARED_ADDRESS,
	  .product = "Grove LCD RGB Backlight" },
	{ "waveshare", "waveshare,lcd1602-i2c", 16, 2, LCM_ROM_A00_CORE, SHARED_ADDRESS,
	  .product = "Waveshare LCD1602 I2C" },
	{ "waveshare-rgb", "waveshare,lcd1602-rgb", 16, 2, LCM_ROM_A00_CORE, SHARED_ADDRESS,
	  .product = "Waveshare LCD1602 RGB" },
	{ "aqm0802", "xiamen-zettler,aqm0802", 8, 2, LCM_ROM_A00_CORE, SHARED_ADDRESS,
	  .product = "AQM0802", .has_booster = true },
	{ "aqm1602", "xiamen-zettler,aqm1602", 16, 2, LCM_ROM_A00_CORE, SHARED_ADDRESS,
	  .product = "AQM1602", .has_booster = true },
	{ }
};

static const struct choice controllers[] = {
	{ "hd44780", "hit,hd44780u" },
	{ "ks0066", "samsung,ks0066" },
	{ "nt3881", "novatek,nt3881" },
	{ "st7066", "sitronix,st7066u" },
	{ "ws0010", "winstar,ws0010" },
	{ "aip31068", "icore,aip31068", .rom = LCM_ROM_A00_CORE, SHARED_ADDRESS,
	  .product = "Another with an AiP31068, such as DFRobot's" },
	{ "st7032", "sitronix,st7032", .rom = LCM_ROM_A00_CORE, SHARED_ADDRESS,
	  .product = "Another with an ST7032", .has_booster = true },
	{ }
};

/* After the address come the bits of RS, R/W, E, DB4 and the backlight. */
static const struct choice backpacks[] = {
	{ "common", .address = 0x27, 0, 1, 2, 4, 3, .synonym = "pcf8574" },
	{ "robot", .address = 0x27, 0, 1, 2, 4, 3, .backlight_is_inverted = true },
	{ "mjkdz", .address = 0x27, 6, 5, 4, 0, 7, .backlight_is_inverted = true },
	{ "lcdxio", .address = 0x27, 4, 5, 6, 0, NOT_WIRED },
	{ "adafruit", .address = 0x20, 1, NOT_WIRED, 2, 3, 7, .synonym = "mcp23008" },
	{ }
};

const int usual_gpios[PINS] = {
	[PIN_EN] = 21, [PIN_EN2] = NOT_WIRED, [PIN_RW] = NOT_WIRED, [PIN_RS] = 20,
	[PIN_D0] = 22, 23, 24, 25, 6, 13, 19, 26,
	[PIN_BL] = NOT_WIRED,
};

/* A pin's property is the one that it has on a backpack. */
const struct parameter parameters[PARAMETERS] = {
	{ "pin_en", "E (pin 6)", NUMBER, OWN_WIRING, "enable-pin", 0, MAX_GPIO },
	{ "pin_en2", "the second E", NUMBER, ON_GPIO, NULL, 0, MAX_GPIO },
	{ "pin_rw", "R/W (pin 5)", NUMBER, OWN_WIRING, "rw-pin", 0, MAX_GPIO },
	{ "pin_rs", "RS (pin 4)", NUMBER, OWN_WIRING, "rs-pin", 0, MAX_GPIO },
	{ "pin_d0", "DB0 (pin 7)", NUMBER, ON_GPIO, NULL, 0, MAX_GPIO },
	{ "pin_d1", "DB1 (pin 8)", NUMBER, ON_GPIO, NULL, 0, MAX_GPIO },
	{ "pin_d2", "DB2 (pin 9)", NUMBER, ON_GPIO, NULL, 0, MAX_GPIO },
	{ "pin_d3", "DB3 (pin 10)", NUMBER, ON_GPIO, NULL, 0, MAX_GPIO },
	{ "pin_d4", "DB4 (pin 11)", NUMBER, OWN_WIRING, "d4-pin", 0, MAX_GPIO },
	{ "pin_d5", "DB5 (pin 12)", NUMBER, OWN_WIRING, "d5-pin", 0, MAX_GPIO },
	{ "pin_d6", "DB6 (pin 13)", NUMBER, OWN_WIRING, "d6-pin", 0, MAX_GPIO },
	{ "pin_d7", "DB7 (pin 14)", NUMBER, OWN_WIRING, "d7-pin", 0, MAX_GPIO },
	{ "pin_bl", "the backlight's transistor", NUMBER, OWN_WIRING, "backlight-pin",
	  0, MAX_GPIO },

	[I2C] = { "i2c", "the I2C bus: its number, or a part of its name (1)",
		  TEXT, I2C_ATTACH, NULL, 1, MAX_TEXT },
	[I2C_PATH] = { "i2c-path", "the bus by its path in the device tree",
		       TEXT, ON_I2C | ON_PLATE, NULL, 1, MAX_TEXT },
	[ADDR] = { "addr", "its address (0x27; adafruit 0x20; no backpack 0x3e)",
		   NUMBER, ON_I2C | ON_PLATE, NULL, 0x08, 0x77 },
	[BACKPACK] = { "backpack", "its pinout, in which pin_* move single lines (common)",
		       CHOICE, ON_I2C, "backpack", .choices = backpacks },
	[CHIP] = { "chip", "a GPIO chip's label, or gpiochipN (a Pi's header)",
		   TEXT, GPIO_ATTACH, NULL, 1, MAX_TEXT },

	[MODULE] = { "module", "the size, controller and ROM of a known part",
		     CHOICE, EVERYONE, .choices = modules },
	[CONTROLLER] = { "controller", "the LCD's controller (hd44780)",
			 CHOICE, EVERYONE, .choices = controllers },
	[DISPLAY_WIDTH] = { "display_width", "columns (16)",
			    NUMBER, EVERYONE, "display-width-chars", 1, 40 },
	[DISPLAY_HEIGHT] = { "display_height", "rows (2)",
			     NUMBER, EVERYONE, "display-height-chars", 1, 4 },
	[SPLIT_ROW] = { "split_row", "one row, wired as halves", SWITCH, EVERYONE, "split-row" },
	[ROM] = { "rom", "its font (a00)", CHOICE, EVERYONE, "character-rom", .choices = roms },
	[BACKLIGHT_INVERTED] = { "backlight_inverted", "the light is on when its line is low",
				 SWITCH, OWN_WIRING, "backlight-active-low" },
	[BOOSTER_OFF] = { "booster_off", "an ST7032 is on 5 V", SWITCH, ON_I2C, "booster-off" },
	[ALLOW_READS] = { "allow_reads", "use the busy flag; an LCD on 5 V then damages a Pi",
			  SWITCH, EVERYONE, "allow-reads" },
	{ "refresh_ms", "the interval of the refresh",
	  NUMBER, EVERYONE, "refresh-interval-ms", 0, 3600000 },
	{ "command_us", "a slow LCD's time", NUMBER, EVERYONE, "command-time-us", 1, 2000 },
	{ "clear_us", "its time to clear", NUMBER, EVERYONE, "clear-time-us", 1, 50000 },
	{ "label", "a name, for lcmctl -d", TEXT, EVERYONE, "label", 0, LCM_LABEL_SIZE - 1 },
	{ "boot_message", "shown at the start", TEXT, EVERYONE, "boot-message", 0, MAX_TEXT },
	{ "halt_message", "left at shutdown", TEXT, EVERYONE, "halt-message", 0, MAX_TEXT },
	[LCM1] = { "lcm1", "be /dev/lcm1, not the lowest that is free", SWITCH, EVERYONE },
	{ "lcm2", "be /dev/lcm2", SWITCH, EVERYONE },
	{ "lcm3", "be /dev/lcm3", SWITCH, EVERYONE },

	[PWM_CONTRAST] = { "pwm_contrast", "VO's GPIO", NUMBER, GPIO_OVERLAY, NULL, 12, 13 },
	[PWM_BACKLIGHT] = { "pwm_backlight", "a dimmer GPIO", NUMBER, GPIO_OVERLAY, NULL, 12, 13 },
	{ "contrast", "its first level", NUMBER, GPIO_OVERLAY, "default-level", 0, 100 },
	{ "contrast_min_duty", "in percent", NUMBER, GPIO_OVERLAY, "output-range", 0, 100 },
	{ "contrast_max_duty", "in percent", NUMBER, GPIO_OVERLAY, "output-range", 0, 100 },
	{ "contrast_inverted", "more duty is darker", SWITCH, GPIO_OVERLAY },
};

/* ON_GPIO, ON_I2C or ON_PLATE; or 0 if it is no overlay of lcm's. */
unsigned int bus_of_overlay(const char *name)
{
	if (!strcmp(name, overlay_of_bus(ON_GPIO)))
		return ON_GPIO;
	if (!strcmp(name, overlay_of_bus(ON_I2C)))
		return ON_I2C;
	return strcmp(name, overlay_of_bus(ON_PLATE)) ? 0 : ON_PLATE;
}

const char *overlay_of_bus(unsigned int bus)
{
	if (bus == ON_PLATE)
		return "lcm-rgb-plate";
	return bus == ON_I2C ? "lcm-i2c" : "lcm";
}

/* The order in which they are printed, with the pins last. */
enum parameter_id parameter_in_order(unsigned int index)
{
	return (PINS + index) % PARAMETERS;
}

/* As NAME=ONE|OTHER; NULL if it has no such choice. */
static char *choices_term(const struct parameter *parameter, bool on_i2c_itself)
{
	AUTO_FREE char *names = NULL;
	const struct choice *choice;

	for (choice = parameter->choices; choice && choice->name; choice++)
		if (!!choice->product == on_i2c_itself)
			append_word(&names, "|", choice->name);
	return names ? format_text("%s=%s", parameter->name, names) : NULL;
}

/* For the help. @takers is a set of enum taker. */
void parameters_print(unsigned int takers)
{
	static const char *const values[] = { [NUMBER] = "=N", "", "", [TEXT] = "=TEXT" };
	unsigned int i;

	puts("\nParameters, with blanks or commas between. Pins are GPIO numbers, or a\n"
	     "backpack's bits; any of pin_d0 to pin_d3 selects the 8-bit bus.");
	for (i = 0; i < PARAMETERS; i++) {
		enum parameter_id id = parameter_in_order(i);
		const struct parameter *parameter = &parameters[id];

		AUTO_FREE char *term = choices_term(parameter, false) ?:
			format_text("%s%s", parameter->name, values[parameter->kind]);
		AUTO_FREE char *on_i2c = choices_term(parameter, true);
		AUTO_FREE char *meaning = id < PINS && usual_gpios[id] != NOT_WIRED ?
			format_text("%s, by default GPIO %d", parameter->meaning, usual_gpios[id]) :
			NULL;

		if (id == DISPLAY_WIDTH)
			print_help_line(SIZE_WORD "=COLUMNSxROWS", "both of the next, as 20x4");
		if (parameter->takers & takers)
			print_help_line(term, meaning ?: parameter->meaning);
		if (on_i2c)
			print_help_line(on_i2c, "those that are on I2C with no backpack");
	}
}

const char *rom_name(unsigned int rom)
{
	return rom < COUNT_OF(roms) - 1 ? roms[rom].name : "unknown";
}
