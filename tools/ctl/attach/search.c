// SPDX-License-Identifier: GPL-2.0
/*
 * addr=auto and backpack=auto.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <stdlib.h>

#include "ctl/attach/attach.h"
#include "ctl/cli/ask.h"

/* A chip has three address pins. */
#define SAME_CHIP(one, other)	(((one) ^ (other)) < 8)

static bool could_be(const struct setup *setup, unsigned int address)
{
	const struct choice *backpack = setup_backpack(setup);

	if (!setup->has_backpack)
		return address == setup_model(setup)->address;
	return backpack->rw != NOT_WIRED || SAME_CHIP(address, backpack->address);
}

/* Those that are attached count only if there is no other, so that --save can follow a trial. */
static struct scan candidates_among(const struct setup *setup, const struct scan *scan)
{
	struct scan unattached = { }, attached = { };
	unsigned int i;

	for (i = 0; i < scan->count; i++) {
		struct scan *kind = *scan->found[i].display ? &attached : &unattached;

		if (could_be(setup, scan->found[i].address))
			kind->found[kind->count++] = scan->found[i];
	}
	return unattached.count ? unattached : attached;
}

static struct responder only_candidate(const struct setup *setup)
{
	bool names_bus = setup_names_bus(setup);
	struct scan scan = { };
	struct place place;

	AUTO_FREE char *all = NULL;

	if (names_bus)
		exit_on(place_find(setup, &place));
	/* A bus that cannot be scanned may hide a second candidate. */
	exit_on(names_bus ? scan_bus(&scan, place.bus) : scan_usual_buses(&scan));
	scan = candidates_among(setup, &scan);
	if (!scan.count)
		errx(EXIT_FAILURE, "no such display answers: check SDA, SCL and the power");
	all = scan_unattached(&scan, names_bus ? (int)place.bus : -1);
	if (scan.count > 1)
		errx(EXIT_FAILURE, "several addresses answer: give %s", all ?: "one with addr=");
	return scan.found[0];
}

static void confirm_for_probing(const struct responder *found)
{
	if (!can_ask() ||
	    !ask_yes(false, "Is 0x%02x on I2C bus %u a backpack? A relay board there would switch.",
		     found->address, found->bus))
		errx(EXIT_FAILURE,
		     "backpack=auto writes to the address, so it has to be given: i2c=%u addr=0x%02x answers",
		     found->bus, found->address);
}

void search_address(struct setup *setup)
{
	const struct setting *settings = setup->settings;
	struct responder found;

	if (settings[ADDR].given ? !settings[ADDR].is_auto : !settings[BACKPACK].is_auto)
		return;
	found = only_candidate(setup);
	if (settings[BACKPACK].is_auto && !*found.display)
		confirm_for_probing(&found);
	if (!settings[I2C_PATH].given)
		setup_take_number(setup, I2C, found.bus);
	setup_take_number(setup, ADDR, found.address);
	setup_finish(setup, ATTACH);
}

void search_backpack(struct setup *setup, const struct place *place)
{
	enum expander expander = PCF8574_THAT_READS;

	AUTO_FREE char *attached = NULL;

	if (!setup->settings[BACKPACK].is_auto)
		return;
	attached = file_text(ITEMS "/%s/backpack", place->item);
	if (!attached || !setup_take(setup, parameters[BACKPACK].name, attached))
		exit_on(pinout_find(setup, place, &expander));
	if (expander == MCP230XX)
		errx(EXIT_FAILURE, "0x%02x is no PCF8574; for an MCP23008, give backpack=adafruit",
		     setup->address);
	if (expander == PCF8574_THAT_CANNOT_READ)
		errx(EXIT_FAILURE,
		     "no LCD can be read at 0x%02x, as when R/W is on ground; 'sudo lcmctl setup' tries each pinout",
		     setup->address);
	if (!setup_finish(setup, ATTACH))
		usage_error("%s", setup->problem);
}
