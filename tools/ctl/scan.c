// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl scan.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "ctl/commands.h"
#include "setup/attach.h"

static unsigned int bus_argument(char **words)
{
	static struct setup setup;
	struct place place;
	enum parameter_id id;

	if (!setup_take_words(&setup, words))
		usage_error("scan takes a bus, as i2c=1: %s", setup.problem);
	for (id = 0; id < PARAMETERS; id++)
		if (setup.settings[id].given && id != I2C && id != I2C_PATH)
			usage_error("scan takes only a bus, as i2c=1");
	setup.bus = ON_I2C;
	exit_on(place_find(&setup, &place));
	return place.bus;
}

void command_scan(int argc, char **argv)
{
	struct scan scan = { };
	const struct responder *responder;
	char *problem;

	problem = argc > 1 ? scan_bus(&scan, bus_argument(argv + 1)) : scan_usual_buses(&scan);
	for (responder = scan.found; responder < scan.found + scan.count; responder++) {
		printf("0x%02x", responder->address);
		if (argc == 1)
			printf(" i2c=%u", responder->bus);
		printf("%s%s\n", *responder->display ? " " : "", responder->display);
	}
	finish_output();
	exit_on(problem);
	if (!scan.count)
		errx(EXIT_FAILURE, "no display answers: check SDA, SCL and the power");
}
