// SPDX-License-Identifier: GPL-2.0
/*
 * Finds an I2C bus by its number, its name or its node in the device tree.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "input/parse.h"
#include "system/system.h"

#define ADAPTER		"/sys/bus/i2c/devices/i2c-"
#define USUAL_BUS	"1"

typedef bool adapter_test(unsigned int bus, const char *name, const char *wanted);

static bool has_name(unsigned int bus, const char *name, const char *wanted)
{
	return !strcmp(name, wanted);
}

static bool has_in_name(unsigned int bus, const char *name, const char *wanted)
{
	return strcasestr(name, wanted);
}

static bool has_node(unsigned int bus, const char *name, const char *wanted)
{
	AUTO_FREE char *node = file_target(ADAPTER "%u/of_node", bus);
	AUTO_FREE char *wanted_node = file_target(DEVICE_TREE "%s", wanted);

	return node && wanted_node && !strcmp(node, wanted_node);
}

/* Counts the adapters that pass, and sets @bus to one. @all, unless NULL, gets a list of all. */
static unsigned int search(adapter_test *test, const char *wanted, unsigned int *bus, char **all)
{
	AUTO_GLOB glob_t paths = files_matching(ADAPTER "[0-9]*");
	unsigned int number, matches = 0;
	size_t i;

	for (i = 0; i < paths.gl_pathc; i++) {
		AUTO_FREE char *name = file_text("%s/name", paths.gl_pathv[i]);
		AUTO_FREE char *entry = NULL;

		if (!name || !parse_number(paths.gl_pathv[i] + strlen(ADAPTER), &number))
			continue;
		if (test(number, name, wanted)) {
			*bus = number;
			matches++;
		}
		entry = format_text("%u (%s)", number, name);
		if (all)
			append_word(all, ", ", entry);
	}
	return matches;
}

/* A whole name comes before a part of one. */
static unsigned int search_names(const char *wanted, unsigned int *bus, char **all)
{
	unsigned int matches = search(has_name, wanted, bus, all);

	if (matches)
		return matches;
	return search(has_in_name, wanted, bus, NULL);
}

static bool parse_bus(const char *text, unsigned int *bus)
{
	if (!strncmp(text, "/dev/", strlen("/dev/")))
		text += strlen("/dev/");
	if (!strncmp(text, "i2c-", strlen("i2c-")))
		text += strlen("i2c-");
	return parse_number(text, bus);
}

static bool is_pi(void)
{
	AUTO_FREE char *model = file_text(DEVICE_TREE "/model");

	return model && strstr(model, "Raspberry Pi");
}

bool adapter_of_header_is_off(void)
{
	return is_pi() && !file_exists(ADAPTER USUAL_BUS);
}

static const char *cure_for_pi(void)
{
	if (!adapter_of_header_is_off())
		return "";
	return ". To turn on the header's I2C pins, run 'sudo raspi-config nonint do_i2c 0'";
}

/* As "1 (NAME), 2 (NAME)", or NULL if there is none. */
char *adapters_describe(void)
{
	unsigned int bus;
	char *all = NULL;

	search(has_name, "", &bus, &all);
	return all;
}

/* A multiplexer's channel would repeat all that answers on the bus above it. */
static bool is_usb_adapter(const char *path)
{
	AUTO_FREE char *device = file_target("%s", path);

	return device && !fnmatch("*/usb[0-9]*/*", device, 0) &&
	       !file_exists("%s/mux_device", path);
}

/* A Pi's header and USB adapters. Other buses lead to memory, monitors and power chips. */
unsigned int adapters_for_displays(unsigned int *buses, unsigned int most)
{
	AUTO_GLOB glob_t paths = files_matching(ADAPTER "[0-9]*");
	unsigned int count = 0;
	size_t i;

	for (i = 0; i < paths.gl_pathc && count < most; i++) {
		const char *path = paths.gl_pathv[i], *number = path + strlen(ADAPTER);

		if ((is_pi() && !strcmp(number, USUAL_BUS)) || is_usb_adapter(path))
			count += parse_number(number, &buses[count]);
	}
	return count;
}

/* @name is a number, an adapter's name or a part of just one. It and @node may be empty. */
char *adapter_find(const char *name, const char *node, unsigned int *bus)
{
	const char *wanted = *name ? name : USUAL_BUS;
	AUTO_FREE char *all = NULL;
	unsigned int matches;

	if (*node) {
		wanted = node;
		matches = search(has_node, wanted, bus, &all);
	} else {
		matches = search_names(wanted, bus, &all);
		if (parse_bus(wanted, bus))
			matches = file_exists(ADAPTER "%u", *bus);
	}

	if (matches == 1)
		return NULL;
	if (matches)
		return format_text("several I2C buses match '%s': %s", wanted, all);
	return format_text("there is no I2C bus '%s'; %s%s%s", wanted,
			   all ? "the buses are " : "there is none at all", all ?: "",
			   cure_for_pi());
}

/*
 * A name that finds this bus after a reboot or a replug. That is its number only if
 * the device tree fixes it, or if no name tells the bus from the others.
 */
char *adapter_lasting_name(unsigned int bus)
{
	/* USB adapters end their names with where they are plugged in. */
	static const char *const tails[] = { " at bus ", " USB bus ", " on hidraw", " at usb" };
	char *tail, *name = file_text(ADAPTER "%u/name", bus);
	unsigned int i, found = bus;

	for (i = 0; name && i < COUNT_OF(tails); i++) {
		tail = strstr(name, tails[i]);
		if (tail)
			*tail = '\0';
	}
	if (name && !file_exists(DEVICE_TREE "/aliases/i2c%u", bus) && !parse_bus(name, &found) &&
	    search_names(name, &found, NULL) == 1 && found == bus)
		return name;
	free(name);
	return format_text("%u", bus);
}
