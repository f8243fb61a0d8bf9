// SPDX-License-Identifier: GPL-2.0
/*
 * Turns a display's parameters into its attributes in configfs.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <errno.h>
#include <string.h>

#include "setup/attach.h"

/* An empty value is one that is not given. Returns 0 or an errno. */
typedef int attribute_visitor(const char *item, const char *name, const char *value);

struct attributes {
	const char *item;
	attribute_visitor *visit;
	/* The first that failed. */
	const char *failed;
	int error;
};

static void visit_text(struct attributes *attributes, const char *name, const char *value)
{
	if (attributes->error)
		return;
	attributes->error = attributes->visit(attributes->item, name, value);
	attributes->failed = name;
}

static void visit_numbers(struct attributes *attributes, const char *name, const int *numbers,
			  unsigned int count)
{
	AUTO_FREE char *list = NULL;

	for (; count; count--, numbers++) {
		AUTO_FREE char *number = format_text("%d", *numbers);

		if (*numbers != NOT_WIRED)
			append_word(&list, " ", number);
	}
	visit_text(attributes, name, list ?: "");
}

static void visit_number(struct attributes *attributes, const char *name, int number)
{
	visit_numbers(attributes, name, &number, 1);
}

static void visit_setting(struct attributes *attributes, const struct setup *setup,
			  enum parameter_id id)
{
	const struct parameter *parameter = &parameters[id];
	const struct setting *setting = &setup->settings[id];

	if (id == DISPLAY_WIDTH || id == DISPLAY_HEIGHT)
		visit_number(attributes, parameter->property,
			     id == DISPLAY_WIDTH ? setup->columns : setup->rows);
	else if (id == BACKPACK)
		visit_text(attributes, parameter->property,
			   setup->has_backpack && !setup_is_ambiguous(setup) ?
			   parameter->choices[setting->number].name : "");
	else if (parameter->kind == SWITCH && setting->given)
		visit_number(attributes, parameter->property, setting->number);
	else
		visit_text(attributes, parameter->property, setting->text);
}

static bool is_about_wires(enum parameter_id id)
{
	return parameters[id].takers != EVERYONE || id == ALLOW_READS;
}

static void visit_all(struct attributes *attributes, const struct setup *setup,
		      const struct place *place)
{
	enum parameter_id id;

	if (setup->is_virtual) {
		AUTO_FREE char *description = virtual_description(setup);

		visit_text(attributes, "virtual", description);
	} else if (setup->bus == ON_I2C) {
		visit_number(attributes, "i2c-bus", place->bus);
		visit_number(attributes, "i2c-address", setup->address);
	} else {
		visit_text(attributes, "gpio-chip", place->chip.label);
		visit_numbers(attributes, "data-lines", &setup->pins[PIN_D0], PIN_BL - PIN_D0);
		visit_numbers(attributes, "enable-lines", &setup->pins[PIN_EN], 2);
		visit_number(attributes, "rs-line", setup->pins[PIN_RS]);
		visit_number(attributes, "rw-line", setup->pins[PIN_RW]);
		visit_number(attributes, "backlight-line", setup->pins[PIN_BL]);
	}
	visit_text(attributes, "compatible", setup->compatible);
	visit_number(attributes, "number", setup->number ? (int)setup->number : NOT_WIRED);
	for (id = setup->bus == ON_I2C ? 0 : PINS; id < PARAMETERS; id++)
		if (parameters[id].property && parameters[id].takers & ATTACH & setup->bus &&
		    !(setup->is_virtual && is_about_wires(id)))
			visit_setting(attributes, setup, id);
}

static int store(const char *item, const char *name, const char *value)
{
	return *value ? file_store(value, ITEMS "/%s/%s", item, name) : 0;
}

static int compare(const char *item, const char *name, const char *value)
{
	AUTO_FREE char *stored = file_text(ITEMS "/%s/%s", item, name);

	/* A saved display asks for the number that it first got unasked. */
	if (!strcmp(name, "number")) {
		AUTO_FREE char *display = file_text(ITEMS "/%s/device", item);
		AUTO_FREE char *wanted = format_text("lcm%s", value);

		return !*value || (display && !strcmp(display, wanted)) ? 0 : EEXIST;
	}
	/* Until the reboot after an upgrade, the driver lacks the newer files. */
	return strcmp(stored ?: "", value) ? EEXIST : 0;
}

/* Whether the display at this place has just these parameters. */
bool attributes_match(const struct setup *setup, const struct place *place)
{
	struct attributes attributes = { place->item, compare };

	visit_all(&attributes, setup, place);
	return !attributes.error;
}

char *attributes_store(const struct setup *setup, const struct place *place)
{
	struct attributes attributes = { place->item, store };

	visit_all(&attributes, setup, place);
	if (!attributes.error)
		return NULL;
	return format_text("the driver refuses %s: %s", attributes.failed,
			   strerror(attributes.error));
}
