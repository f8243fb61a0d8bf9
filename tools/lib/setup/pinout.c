// SPDX-License-Identifier: GPL-2.0
/*
 * Finds a PCF8574's pinout: only on the right pins does the LCD give back an address that it
 * was given. Each byte is a message of its own, which an MCP23008 takes for a register's number,
 * so that none of its pins moves.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <unistd.h>

#include "setup/attach.h"

#define WAKE_UP			0x3
#define FOUR_BITS		0x2
#define SET_DDRAM_ADDRESS	0x80
#define POWER_ON_US		100000
#define WAKE_UP_US		5000
#define COMMAND_US		200

/* E is low in every pinout. As a register's number, it is one that holds 0. */
#define TELLING_BYTE		0x03

struct port {
	int fd;
	const struct choice *pins;
	/* The first failure. */
	int error;
};

static void put(struct port *port, unsigned char levels)
{
	port->error = port->error ?: i2c_write_byte(port->fd, levels);
}

static unsigned char get(struct port *port)
{
	int levels = port->error ?: i2c_read_byte(port->fd);

	if (levels < 0)
		port->error = levels;
	return levels;
}

/* With RS and E low. The backlight's pin stays high, as it is at power-on. */
static unsigned char levels_for(const struct choice *pins, unsigned int nibble, bool reads)
{
	return ~(1 << pins->rs | 1 << pins->enable | !reads << pins->rw |
		 (~nibble & 0xf) << pins->d4);
}

static void write_nibble(struct port *port, unsigned int nibble, unsigned int wait_us)
{
	unsigned char levels = levels_for(port->pins, nibble, false);

	put(port, levels);
	put(port, levels | 1 << port->pins->enable);
	put(port, levels);
	usleep(wait_us);
}

static unsigned int read_nibble(struct port *port)
{
	unsigned char answer, levels = levels_for(port->pins, 0xf, true);

	put(port, levels);
	put(port, levels | 1 << port->pins->enable);
	answer = get(port);
	put(port, levels);
	return answer >> port->pins->d4 & 0xf;
}

static bool gives_back(struct port *port, unsigned int address)
{
	unsigned int upper;

	write_nibble(port, (SET_DDRAM_ADDRESS | address) >> 4, 0);
	write_nibble(port, address & 0xf, COMMAND_US);
	upper = read_nibble(port);
	return (upper << 4 | read_nibble(port)) == address;
}

static bool pinout_fits(struct port *port)
{
	/* A slow instruction may be running. */
	usleep(WAKE_UP_US);
	write_nibble(port, WAKE_UP, WAKE_UP_US);
	write_nibble(port, WAKE_UP, WAKE_UP_US);
	write_nibble(port, WAKE_UP, COMMAND_US);
	write_nibble(port, FOUR_BITS, COMMAND_US);
	return gives_back(port, 0x25) && gives_back(port, 0x1a);
}

/* The next PCF8574 whose signals are on other pins; after the last, the first. */
const struct choice *pinout_after(const struct choice *backpack)
{
	const struct choice *next;

	for (next = backpack + 1; next->name; next++)
		if (next->rw != NOT_WIRED && next->enable != backpack->enable)
			return next;
	return parameters[BACKPACK].choices;
}

static enum expander examine(struct port *port)
{
	const struct choice *first = port->pins;

	/* It may just have been plugged in. */
	usleep(POWER_ON_US);
	put(port, TELLING_BYTE);
	if (!(get(port) & TELLING_BYTE))
		return MCP230XX;
	do {
		if (pinout_fits(port))
			return PCF8574_THAT_READS;
		port->pins = pinout_after(port->pins);
	} while (port->pins != first);
	return PCF8574_THAT_CANNOT_READ;
}

/* This writes to the address. It gives @setup the pinout that reads, or else the common one. */
char *pinout_find(struct setup *setup, const struct place *place, enum expander *expander)
{
	struct port port = { .pins = parameters[BACKPACK].choices };
	char *problem = place_check(setup, place) ?: i2c_open(place->bus, &port.fd);

	if (problem)
		return problem;
	port.error = i2c_select(port.fd, setup->address);
	*expander = examine(&port);
	close(port.fd);
	if (port.error)
		return place_silence(setup, place);
	setup_take(setup, parameters[BACKPACK].name, port.pins->name);
	return NULL;
}
