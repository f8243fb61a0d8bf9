// SPDX-License-Identifier: GPL-2.0
/*
 * print_table WORD...: prints what the parser knows of an overlay, to be compared with it.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <stdio.h>

#include "setup/setup.h"

static void print_choices(const struct parameter *parameter, bool on_i2c)
{
	const struct choice *choice;

	for (choice = parameter->choices; choice && choice->name; choice++) {
		if (choice->compatible && choice->address && !on_i2c)
			continue;
		if (choice->compatible && on_i2c)
			printf("implies %s=%#x\n", choice->name, choice->address ?: 0x27);
		printf("choice %s %s\n", parameter->name, choice->name);
		if (choice->compatible)
			printf("implies %s=%s\n", choice->name, choice->compatible);
		if (choice->rows)
			printf("implies %s=%u\nimplies %s=%u\n", choice->name, choice->columns,
			       choice->name, choice->rows);
	}
}

int main(int argc, char **argv)
{
	static struct setup setup;
	enum parameter_id id;

	if (!setup_take_words(&setup, argv + 1) || !setup_finish(&setup, OVERLAYS))
		return 1;
	for (id = 0; id < PARAMETERS; id++) {
		if (!(parameters[id].takers & OVERLAYS & setup.bus))
			continue;
		printf("name %s\n", parameters[id].name);
		print_choices(&parameters[id], setup.bus == ON_I2C);
		if (parameters[id].property)
			printf("property %s\n", parameters[id].property);
		if (parameters[id].property && parameters[id].takers & ATTACH)
			printf("attribute %s\n", parameters[id].property);
	}
	printf("default %s %u %u", setup.compatible, setup.columns, setup.rows);
	if (setup.bus != ON_GPIO)
		printf(" %u", setup.address);
	for (id = 0; id < PINS && setup.bus == ON_GPIO; id++)
		if (setup.pins[id] != NOT_WIRED)
			printf(" %d", setup.pins[id]);
	putchar('\n');
	return 0;
}
