/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TOOLS_SETUP_H
#define _TOOLS_SETUP_H

#include "setup/parameters.h"

struct setting {
	bool given;
	/* Its value is "auto", and is still to be found. */
	bool is_auto;
	/* The number, the switch, or the index of the choice. */
	unsigned int number;
	/* The value, in its standard spelling. */
	char text[MAX_TEXT + 1];
	/* Where a file gives it, and where it has given it before; or 0. */
	unsigned int line, earlier_line;
};

/* One display, as its parameters describe it. It starts out zeroed. */
struct setup {
	struct setting settings[PARAMETERS];
	/* ON_GPIO, ON_I2C or ON_PLATE, once a parameter has told. */
	unsigned int bus;
	/* Take only the spellings that the Raspberry Pi's firmware takes. */
	bool exact;
	/* Take addr=auto and backpack=auto. */
	bool may_search;
	/* There is no hardware, and the wiring is only a description. */
	bool is_virtual;
	/* The line of a file that is being taken; after a failure, the one at fault. */
	unsigned int line;
	char problem[256];

	/* setup_finish() fills these in, with the defaults. */
	int pins[PINS];
	unsigned int columns, rows, address;
	bool has_backpack;
	enum lcm_rom rom;
	const char *compatible;
	/* N for lcmN, or 0 for any. */
	unsigned int number;
};

/* Each of these returns false, with @setup->problem set, if a parameter is wrong. */

/* words.c */
__printf(2, 3) bool setup_fail(struct setup *setup, const char *format, ...);
bool setup_take(struct setup *setup, const char *name, const char *value);
bool setup_take_number(struct setup *setup, enum parameter_id id, unsigned int number);
bool setup_take_words(struct setup *setup, char **words);
bool starts_with_parameter(const char *text);
bool starts_with_synonym(const char *text);
char *setup_word(const struct setup *setup, enum parameter_id id);
char *setup_as_command(const struct setup *setup);

/* defaults.c */
const struct choice *setup_model(const struct setup *setup);
const struct choice *setup_backpack(const struct setup *setup);
bool setup_names_bus(const struct setup *setup);
bool setup_names_wiring(const struct setup *setup);
bool setup_names_pinout(const struct setup *setup);
bool setup_is_ambiguous(const struct setup *setup);
bool setup_finish(struct setup *setup, unsigned int takers);

/* saved_format.c */
bool setup_take_file(struct setup *setup, const char *bytes, size_t length);
bool setup_is_empty(const struct setup *setup);
char *setup_update_file(const struct setup *setup, const char *bytes, size_t length);
char *setup_as_file(const struct setup *setup);

#endif /* _TOOLS_SETUP_H */
