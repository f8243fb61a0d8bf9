// SPDX-License-Identifier: GPL-2.0
/*
 * Finds the addresses that could be a display. Relay boards and sensors have them too, and a
 * read can lock a controller up, so nothing but the address is sent.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "system/system.h"

#define MAX_BUSES	16

/* The PCF8574's and the MCP23008's; then the PCF8574A's, among which the controllers are. */
static const unsigned char display_addresses[] = {
	0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x27,
	0x38, 0x39, 0x3a, 0x3b, 0x3c, 0x3d, 0x3e, 0x3f,
};

static char *open_for_knocking(unsigned int bus, int *fd)
{
	char *problem = i2c_open(bus, fd);

	if (problem || i2c_can_knock(*fd))
		return problem;
	close(*fd);
	return format_text("I2C bus %u cannot be scanned: it sends no address without data", bus);
}

/* Returns 0 if something answers, or a negative errno. */
static int knock(int fd, unsigned int address)
{
	return i2c_select(fd, address) ?: i2c_knock(fd);
}

static void add_responder(struct scan *scan, unsigned int bus, unsigned int address,
			  const char *display)
{
	struct responder *responder = &scan->found[scan->count];

	if (scan->count == MAX_RESPONDERS)
		return;
	*responder = (struct responder) { bus, address };
	snprintf(responder->display, sizeof(responder->display), "%s", display);
	scan->count++;
}

/* An address that another driver has is left out. */
char *scan_bus(struct scan *scan, unsigned int bus)
{
	int fd, error = 0;
	char *problem = open_for_knocking(bus, &fd);
	size_t i;

	if (problem)
		return problem;
	for (i = 0; i < COUNT_OF(display_addresses) && error != -ETIMEDOUT; i++) {
		unsigned int address = display_addresses[i];

		AUTO_GLOB glob_t displays = files_matching("/sys/bus/i2c/devices/%u-%04x/lcm/lcm*",
							   bus, address);

		error = knock(fd, address);
		if (displays.gl_pathc)
			add_responder(scan, bus, address, basename(displays.gl_pathv[0]));
		else if (!error)
			add_responder(scan, bus, address, "");
	}
	close(fd);
	if (error == -ETIMEDOUT)
		return format_text("I2C bus %u is stuck: check SDA, SCL and the power", bus);
	return NULL;
}

/* A bus with a problem does not stop the others. */
char *scan_usual_buses(struct scan *scan)
{
	unsigned int i, buses[MAX_BUSES], count = adapters_for_displays(buses, MAX_BUSES);

	AUTO_FREE char *all = adapters_describe();
	char *problems = NULL;

	for (i = 0; i < count; i++) {
		AUTO_FREE char *problem = scan_bus(scan, buses[i]);

		if (problem)
			append_word(&problems, "\n", problem);
	}
	if (count)
		return problems;
	if (adapter_of_header_is_off())
		return format_text("the header's I2C is off; 'sudo lcmctl setup' turns it on");
	if (!all)
		return format_text("there is no I2C bus");
	return format_text("no I2C bus is a Pi's header or a USB adapter; name one with i2c=: %s",
			   all);
}

/* The responders that are no display yet, as "addr=0x27 or i2c=3 addr=0x3f"; or NULL. */
char *scan_unattached(const struct scan *scan, int implied_bus)
{
	const struct responder *responder;
	char *all = NULL;

	for (responder = scan->found; responder < scan->found + scan->count; responder++) {
		AUTO_FREE char *words = format_text("i2c=%u addr=0x%02x", responder->bus,
						    responder->address);

		if (!*responder->display)
			append_word(&all, " or ", (int)responder->bus == implied_bus ?
				    strstr(words, "addr") : words);
	}
	return all;
}

/* False also if that cannot be told. */
bool address_is_silent(unsigned int bus, unsigned int address)
{
	int fd, error;

	AUTO_FREE char *problem = open_for_knocking(bus, &fd);

	if (problem)
		return false;
	error = knock(fd, address);
	close(fd);
	return error && error != -EBUSY;
}

/* What to try if @address is silent. */
char *address_advice(unsigned int bus, unsigned int address)
{
	/* i2cdetect prints addresses in hex, without the 0x. */
	unsigned int as_hex = address / 10 * 16 + address % 10;
	const struct responder *found;
	struct scan scan = { };

	AUTO_FREE char *problem = scan_bus(&scan, bus), *others = scan_unattached(&scan, bus);

	for (found = scan.found; found < scan.found + scan.count; found++)
		if (found->address == address && !*found->display)
			return format_text("it answers now, so try again; for an overlay, reboot");
	if (!others) {
		free(scan_usual_buses(&scan));
		others = scan_unattached(&scan, bus);
	}
	if (others)
		return format_text("did you mean %s? Something answers there", others);
	if (address < 0x20 && as_hex >= 0x20 && as_hex <= 0x27)
		return format_text("did you mean addr=0x%02x?", as_hex);
	for (found = scan.found; found < scan.found + scan.count; found++)
		if (found->bus == bus && found->address != address)
			return format_text("check SDA, SCL and the power; %s is at addr=0x%02x",
					   found->display, found->address);
	if (problem)
		return format_text("check SDA, SCL and the power, and try %s", geteuid() ?
				   "this again with sudo" : "0x27, 0x3f and 0x20");
	return format_text("no other display answers either, so check SDA, SCL and the power");
}
