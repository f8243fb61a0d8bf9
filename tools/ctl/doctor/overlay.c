// SPDX-License-Identifier: GPL-2.0
/*
 * Does config.txt load the overlay, and with the right parameters?
 *
 * Copyright (C) 2026 The lcm project
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ctl/doctor/doctor.h"
#include "input/parse.h"
#include "setup/setup.h"

#define HEADER_PINS	28

/* The header pins that a dtparam gives to a peripheral. */
static const struct {
	const char *name, *function;
	unsigned int first, last;
} peripherals[] = {
	{ "i2c_arm", "I2C", 2, 3 },
	{ "i2c", "I2C", 2, 3 },
	{ "i2c1", "I2C", 2, 3 },
	{ "spi", "SPI", 7, 11 },
	{ "i2s", "I2S audio", 18, 21 },
};

struct overlays {
	const char *directory;
	char prefix[MAX_CONFIG_LINE], overlay_prefix[MAX_CONFIG_LINE];
	/* The overlay that a dtparam line would continue, if it is one of lcm's. */
	bool is_open, is_wrong;
	struct setup setup;
	char *path;
	unsigned int loaded, wrong;
	/* For each GPIO, the parameter that takes it. */
	const char *takers[HEADER_PINS];
	bool enabled[COUNT_OF(peripherals)];
	/* A line that would load the overlay but is not in force, and its cure. */
	char *inactive;
	const char *inactive_cure;
};

static bool overlay_exists(const struct overlays *overlays, const char *name)
{
	return file_exists("%s/%s%s%s.dtbo", overlays->directory, overlays->prefix,
			   overlays->overlay_prefix, name) ||
	       file_exists("%s/%s%s.dtbo", overlays->directory, overlays->overlay_prefix, name);
}

/* The overlay of lcm's that @name is, or was probably meant to be; or NULL. */
static const char *overlay_meant(const struct overlays *overlays, const char *name)
{
	if (!bus_of_overlay(name) && overlay_exists(overlays, name))
		return NULL;
	if (!strncasecmp(name, "lcm", strlen("lcm")) &&
	    (strcasestr(name, "rgb") || strcasestr(name, "plate")))
		return "lcm-rgb-plate";
	if (!strncasecmp(name, "lcm", strlen("lcm")))
		return strcasestr(name, "2c") || strcasestr(name, "-i") ? "lcm-i2c" : "lcm";
	if (is_misspelling(name, "lcm-i2c") || !strcasecmp(name, "i2c-lcm"))
		return "lcm-i2c";
	return is_misspelling(name, "lcm") ? "lcm" : NULL;
}

static void report_setup(struct overlays *overlays, const char *path)
{
	finding("%s: line %u: %s", path, overlays->setup.line, overlays->setup.problem);
	cure("correct that line, and reboot.");
	overlays->is_wrong = true;
}

static void close_overlay(struct overlays *overlays)
{
	struct setup *setup = &overlays->setup;
	enum parameter_id pin;

	if (!overlays->is_open)
		return;
	if (!overlays->is_wrong && !setup_finish(setup, OVERLAYS))
		report_setup(overlays, overlays->path);
	for (pin = 0; pin < PINS && !overlays->is_wrong && setup->bus == ON_GPIO; pin++)
		if (setup->pins[pin] != NOT_WIRED && setup->pins[pin] < HEADER_PINS)
			overlays->takers[setup->pins[pin]] = parameters[pin].name;
	overlays->wrong += overlays->is_wrong;
	overlays->is_open = false;
	free(overlays->path);
}

static void take_base_parameter(struct overlays *overlays, const char *name, char *value)
{
	size_t i;

	for (i = 0; i < COUNT_OF(peripherals); i++)
		if (!strcmp(name, peripherals[i].name))
			parse_switch(value ? strsep(&value, "#") : "on", &overlays->enabled[i]);
}

/* A dtparam goes to the open overlay if that has the name, and otherwise to the base tree. */
static bool is_for_overlay(const char *name)
{
	int id = parameter_find(parameter_resembling(name) ?: name);

	if (id < 0 || !(parameters[id].takers & OVERLAYS))
		return false;
	return !strcmp(name, parameters[id].name) ||
	       !file_exists(DEVICE_TREE "/__overrides__/%s", name);
}

static void take_parameters(struct overlays *overlays, const struct config_line *line, char *list,
			    bool is_dtparam)
{
	char *name, *value;

	overlays->setup.line = line->number;
	while ((value = strsep(&list, ","))) {
		name = strsep(&value, "=");
		if (!*name)
			continue;
		if (is_dtparam && (!overlays->is_open || !is_for_overlay(name)))
			take_base_parameter(overlays, name, value);
		else if (!setup_take(&overlays->setup, name, value))
			report_setup(overlays, line->path);
	}
}

static void check_length(struct overlays *overlays, const struct config_line *line)
{
	if (!overlays->is_open || strlen(line->text) <= MAX_CONFIG_LINE)
		return;
	finding("%s: line %u is cut at %d characters, so the firmware never sees '%s'.",
		line->path, line->number, MAX_CONFIG_LINE, line->text + MAX_CONFIG_LINE);
	cure("move its last parameters to the next line, after dtparam=, and reboot.");
	overlays->is_wrong = true;
}

static void open_overlay(struct overlays *overlays, const struct config_line *line,
			 const char *name)
{
	memset(&overlays->setup, 0, sizeof(overlays->setup));
	overlays->setup.exact = true;
	setup_take(&overlays->setup, "dtoverlay", name);
	overlays->path = format_text("%s", line->path);
	overlays->is_open = true;
	overlays->is_wrong = !overlay_exists(overlays, name);
	overlays->loaded++;
	if (!overlays->is_wrong)
		return;
	finding("%s: line %u loads %s, but %s/%s%s.dtbo is missing.", line->path, line->number,
		name, overlays->directory, overlays->overlay_prefix, name);
	cure("sudo cp /usr%s/share/lcm/%s.dtbo %s/%s; then reboot.",
	     file_exists("/usr/local/share/lcm") ? "/local" : "", name, overlays->directory,
	     overlays->overlay_prefix);
}

static void note_inactive(struct overlays *overlays, const struct config_line *line)
{
	AUTO_FREE char *model = file_text(DEVICE_TREE "/model");

	free(overlays->inactive);
	if (*line->text == '#') {
		overlays->inactive = format_text("%s: line %u is commented out.", line->path,
						 line->number);
		overlays->inactive_cure = "remove its '#'";
	} else {
		overlays->inactive =
			format_text("%s: line %u is under the section %s,\n"
				    "which is not for this %s.",
				    line->path, line->number, line->hidden_by, model ?: "model");
		overlays->inactive_cure = line->in_skipped_file ?
			"put a line [all] before the line that includes that file" :
			"put a line [all] before it";
	}
}

/* Whether the line is KEYWORD=NAME..., in the only spelling that the firmware takes. */
static bool loads_exactly(const char *text, const char *name)
{
	AUTO_FREE char *brief = format_text("dtoverlay=%s", name);
	AUTO_FREE char *full = format_text("device_tree_overlay=%s", name);

	return !strncmp(text, brief, strlen(brief)) || !strncmp(text, full, strlen(full));
}

/* The firmware takes neither blanks around '=' nor capitals; this finds such lines too. */
static void take_overlay(struct overlays *overlays, const struct config_line *line, char *list)
{
	char *name = (char *)skip_blanks(strsep(&list, ",:"));
	bool in_force = !line->hidden_by && *line->text != '#';
	const char *meant;

	if (in_force)
		close_overlay(overlays);
	meant = overlay_meant(overlays, name);
	if (!meant)
		return;
	if (!in_force) {
		note_inactive(overlays, line);
		return;
	}

	if (!bus_of_overlay(name) || !loads_exactly(line->text, meant)) {
		finding("%s: line %u is misspelt: '%s'.", line->path, line->number, line->text);
		cure("start it with dtoverlay=%s, put a comma before each parameter, and reboot.",
		     meant);
		overlays->loaded++;
		overlays->wrong++;
		return;
	}
	open_overlay(overlays, line, name);
	check_length(overlays, line);
	take_parameters(overlays, line, list, false);
}

static void take_line(const struct config_line *line, void *context)
{
	AUTO_FREE char *copy = format_text("%s", line->text + strspn(line->text, "# "));
	char *value = copy, *key = strsep(&value, "=");
	struct overlays *overlays = context;

	if (!value)
		return;
	if (is_word(key, "dtoverlay") || is_misspelling(key, "dtoverlay") ||
	    is_word(key, "device_tree_overlay")) {
		take_overlay(overlays, line, value);
		return;
	}
	if (line->hidden_by || *line->text == '#')
		return;

	if (!strcmp(key, "dtparam") || !strcmp(key, "device_tree_param")) {
		check_length(overlays, line);
		take_parameters(overlays, line, value, true);
	} else if (!strcmp(key, "os_prefix")) {
		snprintf(overlays->prefix, sizeof(overlays->prefix), "%s", value);
	} else if (!strcmp(key, "overlay_prefix")) {
		snprintf(overlays->overlay_prefix, sizeof(overlays->overlay_prefix), "%s", value);
	}
}

/* Once the display exists, the device tree tells this more exactly. */
static void check_peripherals(const struct overlays *overlays)
{
	unsigned int i, gpio;

	for (i = 0; i < COUNT_OF(peripherals); i++) {
		for (gpio = peripherals[i].first; gpio <= peripherals[i].last; gpio++) {
			if (!overlays->enabled[i] || !overlays->takers[gpio])
				continue;
			finding("%s is GPIO %u, which %s also has.", overlays->takers[gpio], gpio,
				peripherals[i].function);
			cure("move that wire and %s to a free pin,\n"
			     "or take dtparam=%s=on out of config.txt.",
			     overlays->takers[gpio], peripherals[i].name);
		}
	}
}

static void check_applied(const struct overlays *overlays)
{
	AUTO_FREE char *node = node_search(DEVICE_TREE, is_display_node, NULL);

	if (node || overlays->loaded == overlays->wrong)
		return;
	finding("config.txt loads the overlay, but the running device tree has no display.");
	cure("reboot. If you have, 'sudo vclog --msg' has the firmware's complaints.");
}

/* Older guides name /boot/config.txt, which newer systems do not read. */
static void find_in_old_file(const struct config_line *line, void *context)
{
	struct overlays *overlays = context;

	if (!loads_exactly(line->text, "lcm"))
		return;
	finding("%s: line %u is in a file that the firmware does not read.", line->path,
		line->number);
	cure("move it to %s/config.txt, and reboot.", overlays->directory);
	overlays->loaded++;
	overlays->wrong++;
}

/* A line that is not in force is no fault if a display is set up in another way. */
unsigned int examine_overlays(bool is_wanted_elsewhere, bool has_displays)
{
	struct overlays overlays = { .directory = boot_directory(), .overlay_prefix = "overlays/" };

	if (!overlays.directory)
		return 0;
	config_read(overlays.directory, take_line, &overlays);
	close_overlay(&overlays);
	if (!has_displays)
		check_peripherals(&overlays);
	check_applied(&overlays);

	if (!overlays.loaded && !is_wanted_elsewhere && strcmp(overlays.directory, "/boot"))
		config_read("/boot", find_in_old_file, &overlays);
	if (!overlays.loaded && !is_wanted_elsewhere && overlays.inactive) {
		finding("%s", overlays.inactive);
		cure("%s, and reboot.", overlays.inactive_cure);
		overlays.loaded++;
	}
	free(overlays.inactive);
	return overlays.loaded;
}
