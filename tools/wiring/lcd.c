// SPDX-License-Identifier: GPL-2.0
/*
 * Drives the LCD without the driver, slowly enough for any controller and cable.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display/display.h"
#include "wiring/wiring.h"

#define EDGE_US		50
#define COMMAND_WAIT_US	200
#define CLEAR_WAIT_US	8000
#define POWER_ON_US	100000

/* This also turns its internal supply on. */
#define WS0010_CHARACTER_MODE	0x17

static int checked(enum parameter_id pin, int result)
{
	if (result < 0)
		err(EXIT_FAILURE, "cannot use the line for %s", parameters[pin].name);
	return result;
}

void pin_set(const struct wiring *wiring, enum parameter_id pin, bool level)
{
	if (wiring->lines[pin])
		checked(pin, line_set(wiring->lines[pin], level));
}

static bool has_8_bits(const struct wiring *wiring)
{
	return wiring->lines[PIN_D0];
}

static bool is_split(const struct wiring *wiring)
{
	return wiring->setup.settings[SPLIT_ROW].number;
}

/* One pulse of E. Returns the data lines if @read. */
static unsigned int pulse(const struct wiring *wiring, enum parameter_id enable, bool read)
{
	unsigned int byte = 0;
	enum parameter_id pin;

	usleep(EDGE_US);
	pin_set(wiring, enable, true);
	usleep(EDGE_US);
	for (pin = PIN_D0; read && pin < PIN_BL; pin++)
		if (wiring->lines[pin])
			byte |= checked(pin, line_get(wiring->lines[pin])) << (pin - PIN_D0);
	pin_set(wiring, enable, false);
	usleep(COMMAND_WAIT_US);
	return byte;
}

static void write_once(const struct wiring *wiring, enum parameter_id enable, unsigned int byte)
{
	enum parameter_id pin;

	for (pin = PIN_D0; pin < PIN_BL; pin++)
		pin_set(wiring, pin, byte >> (pin - PIN_D0) & 1);
	pulse(wiring, enable, false);
}

static void write_byte(const struct wiring *wiring, enum parameter_id enable, bool data,
		       unsigned int byte)
{
	pin_set(wiring, PIN_RS, data);
	write_once(wiring, enable, byte);
	if (!has_8_bits(wiring))
		write_once(wiring, enable, byte << 4);
}

static void turn_bus(const struct wiring *wiring, bool read)
{
	enum parameter_id pin;

	pin_set(wiring, PIN_RW, false);
	for (pin = PIN_D0; pin < PIN_BL; pin++)
		if (wiring->lines[pin])
			checked(pin, line_set_output(wiring->lines[pin], !read));
	pin_set(wiring, PIN_RW, read);
}

static unsigned int read_data(const struct wiring *wiring, enum parameter_id enable)
{
	unsigned int byte;

	turn_bus(wiring, true);
	pin_set(wiring, PIN_RS, true);
	byte = pulse(wiring, enable, true);
	if (!has_8_bits(wiring))
		byte |= pulse(wiring, enable, true) >> 4;
	turn_bus(wiring, false);
	return byte;
}

/* Brings the bus into step from any state. A WS0010 on four lines needs its own way. */
static void synchronise(const struct wiring *wiring, enum parameter_id enable, bool ws0010)
{
	bool with_zeros = ws0010 && !has_8_bits(wiring);
	int i;

	pin_set(wiring, PIN_RS, false);
	for (i = 0; i < (with_zeros ? 5 : 3); i++) {
		write_once(wiring, enable, with_zeros ? 0x00 : 0x30);
		usleep(CLEAR_WAIT_US);
	}
	if (!has_8_bits(wiring))
		write_once(wiring, enable, 0x20);
}

static void start_controller(const struct wiring *wiring, enum parameter_id enable)
{
	bool ws0010 = !strcmp(wiring->setup.settings[CONTROLLER].text, "ws0010");
	bool two_lines = wiring->setup.rows > 1 || is_split(wiring);

	synchronise(wiring, enable, ws0010);
	/* Function Set, Clear, increment, display on. */
	write_byte(wiring, enable, false, 0x20 | has_8_bits(wiring) << 4 | two_lines << 3);
	if (ws0010)
		write_byte(wiring, enable, false, WS0010_CHARACTER_MODE);
	write_byte(wiring, enable, false, 0x01);
	usleep(CLEAR_WAIT_US);
	write_byte(wiring, enable, false, 0x06);
	write_byte(wiring, enable, false, 0x0c);
}

/* Sets the address of a cell, and returns the E line of its controller. */
static enum parameter_id seek(const struct wiring *wiring, unsigned int column, unsigned int row)
{
	enum parameter_id enable = row >= 2 && wiring->lines[PIN_EN2] ? PIN_EN2 : PIN_EN;
	unsigned int address = row % 2 * 0x40 + column;

	if (row >= 2 && enable == PIN_EN)
		address += wiring->setup.columns;
	if (is_split(wiring) && column >= wiring->setup.columns / 2)
		address += 0x40 - wiring->setup.columns / 2;
	write_byte(wiring, enable, false, 0x80 | address);
	return enable;
}

void lcd_show_pattern(const struct wiring *wiring)
{
	unsigned int column, row;

	pin_set(wiring, PIN_BL, !wiring->setup.settings[BACKLIGHT_INVERTED].number);
	usleep(POWER_ON_US);
	start_controller(wiring, PIN_EN);
	if (wiring->lines[PIN_EN2])
		start_controller(wiring, PIN_EN2);

	for (row = 0; row < wiring->setup.rows; row++)
		for (column = 0; column < wiring->setup.columns; column++)
			write_byte(wiring, seek(wiring, column, row), true,
				   pattern_code(column, row, wiring->setup.columns));
}

bool lcd_holds_pattern(const struct wiring *wiring)
{
	unsigned int column, row, sent, held;

	for (row = 0; row < wiring->setup.rows; row++) {
		for (column = 0; column < wiring->setup.columns; column++) {
			sent = pattern_code(column, row, wiring->setup.columns);
			held = read_data(wiring, seek(wiring, column, row));
			if (held == sent)
				continue;
			warnx("cell %u,%u reads back as 0x%02x, not 0x%02x: check the wiring",
			      column, row, held, sent);
			return false;
		}
	}
	return true;
}
