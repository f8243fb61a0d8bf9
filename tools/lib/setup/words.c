// SPDX-License-Identifier: GPL-2.0
/*
 * Takes a display's parameters as words, and checks each on its own.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <ctype.h>
#include <iconv.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "input/parse.h"
#include "setup/setup.h"

bool setup_fail(struct setup *setup, const char *format, ...)
{
	FORMAT_INTO(setup->problem);
	return false;
}

/* Decimal, or hex after 0x, as in config.txt. */
static bool parse_integer(const char *text, unsigned int *number)
{
	size_t digits;

	text = skip_blanks(text);
	if (strncasecmp(text, "0x", 2))
		return parse_number(text, number);
	digits = strspn(text + 2, "0123456789abcdefABCDEF");
	*number = strtoul(text, NULL, 16);
	return digits && digits <= 8 && !*skip_blanks(text + 2 + digits);
}

static bool take_number(struct setup *setup, enum parameter_id id, const char *value)
{
	const struct parameter *parameter = &parameters[id];
	struct setting *setting = &setup->settings[id];

	if (parse_integer(value, &setting->number) && setting->number >= parameter->lowest &&
	    setting->number <= parameter->highest) {
		sprintf(setting->text, id == ADDR ? "0x%02x" : "%u", setting->number);
		return true;
	}
	if (id == ADDR)
		return setup_fail(setup,
				  "addr must be from 0x%02x to 0x%02x, with its 0x, not '%s'",
				  parameter->lowest, parameter->highest, value);
	return setup_fail(setup, "%s must be a number from %u to %u, not '%s'", parameter->name,
			  parameter->lowest, parameter->highest, value);
}

static bool has_capital(const char *text)
{
	while (*text && !isupper((unsigned char)*text))
		text++;
	return *text;
}

static bool take_switch(struct setup *setup, enum parameter_id id, const char *value)
{
	struct setting *setting = &setup->settings[id];
	bool on = true;

	/* The firmware takes "NAME=" as on. Anywhere else, the value has been forgotten. */
	if (value && (*value || !setup->exact) &&
	    (!parse_switch(value, &on) || (setup->exact && has_capital(value))))
		return setup_fail(setup, "%s must be on or off, not '%s'", parameters[id].name,
				  value);
	setting->number = on;
	sprintf(setting->text, "%s", on ? "on" : "off");
	return true;
}

static bool is_choice(const struct setup *setup, const struct choice *choice, const char *value)
{
	if (setup->exact)
		return !strcmp(value, choice->name);
	return is_word(value, choice->name) || (choice->synonym && is_word(value, choice->synonym));
}

static bool take_choice(struct setup *setup, enum parameter_id id, const char *value)
{
	const struct choice *choice, *choices = parameters[id].choices;
	struct setting *setting = &setup->settings[id];

	AUTO_FREE char *names = NULL, *hint = NULL;

	for (choice = choices; choice->name; choice++) {
		if (is_choice(setup, choice, value)) {
			setting->number = choice - choices;
			sprintf(setting->text, "%s", choice->name);
			return true;
		}
		append_word(&names, choice[1].name ? ", " : " or ", choice->name);
		if (is_misspelling(value, choice->name))
			append_word(&hint, " or ", choice->name);
	}
	return setup_fail(setup, "%s must be %s, not '%s'%s%s%s", parameters[id].name, names, value,
			  hint ? "; did you mean " : "", hint ?: "", hint ? "?" : "");
}

static bool is_utf8(const char *text)
{
	iconv_t converter = iconv_open("WCHAR_T", "UTF-8");
	wchar_t characters[MAX_TEXT];
	size_t left = strlen(text), room = sizeof(characters);
	char *in = (char *)text, *out = (char *)characters;

	if (converter == (iconv_t)-1)
		return true;
	iconv(converter, &in, &left, &out, &room);
	iconv_close(converter);
	return !left;
}

static bool take_text(struct setup *setup, enum parameter_id id, const char *value)
{
	const struct parameter *parameter = &parameters[id];

	if (strlen(value) < parameter->lowest)
		return setup_fail(setup, "%s needs a value", parameter->name);
	if (strlen(value) > parameter->highest)
		return setup_fail(setup, "%s can have at most %u bytes", parameter->name,
				  parameter->highest);
	if (!is_utf8(value))
		return setup_fail(setup, "%s is not UTF-8 text", parameter->name);
	sprintf(setup->settings[id].text, "%s", value);
	return true;
}

/* So that a line of config.txt can be pasted whole. */
static bool take_overlay(struct setup *setup, const char *name)
{
	setup->bus = bus_of_overlay(name);
	if (setup->bus)
		return true;
	return setup_fail(setup, "dtoverlay must be lcm, lcm-i2c or lcm-rgb-plate, not '%s'", name);
}

/* As 20x4, or as on the module: 2004. */
static bool parse_size(const char *text, unsigned int *columns, unsigned int *rows)
{
	size_t digits = strspn(text, "0123456789");
	AUTO_FREE char *first = format_text("%.*s", (int)digits, text);
	const char *sign = skip_blanks(text + digits);

	if (!parse_number(first, columns))
		return false;
	if (!strncmp(sign, "×", strlen("×")))
		return parse_number(sign + strlen("×"), rows);
	if (*sign)
		return strchr("xX*", *sign) && parse_number(sign + 1, rows);
	*rows = *columns % 100;
	*columns /= 100;
	return digits == 4;
}

static bool take_size(struct setup *setup, const char *value)
{
	unsigned int columns, rows;

	if (setup->exact)
		return setup_fail(setup, "the overlay takes display_width and display_height");
	if (!parse_size(skip_blanks(value), &columns, &rows) ||
	    !setup_take_number(setup, DISPLAY_WIDTH, columns) ||
	    !setup_take_number(setup, DISPLAY_HEIGHT, rows))
		return setup_fail(setup, "size must be COLUMNSxROWS, up to %ux%u, not '%s'",
				  parameters[DISPLAY_WIDTH].highest,
				  parameters[DISPLAY_HEIGHT].highest, value);
	return true;
}

static bool refuse_name(struct setup *setup, const char *name)
{
	const char *meant = parameter_nearest(name);
	unsigned int number, rows;

	/* A value without its name. */
	if (!strncasecmp(name, "0x", 2) && parse_integer(name, &number))
		return setup_fail(setup, "'%s' is no parameter; did you mean addr=%s?", name, name);
	if (!setup->exact && parse_size(name, &number, &rows))
		return setup_fail(setup, "'%s' is no parameter; did you mean size=%s?", name, name);
	if (meant)
		return setup_fail(setup, "'%s' is no parameter; did you mean %s?", name, meant);
	return setup_fail(setup, "'%s' is no parameter", name);
}

/* @value is NULL for a bare name. A later value replaces an earlier one. */
bool setup_take(struct setup *setup, const char *name, const char *value)
{
	static bool (*const takers[])(struct setup *, enum parameter_id, const char *) = {
		[NUMBER] = take_number, [SWITCH] = take_switch,
		[CHOICE] = take_choice, [TEXT] = take_text,
	};
	int id = parameter_find(name);
	struct setting *setting;

	if (!value && (id < 0 || parameters[id].kind != SWITCH))
		value = "";
	if (!strcmp(name, "dtoverlay"))
		return take_overlay(setup, value);
	if (is_word(name, SIZE_WORD))
		return take_size(setup, value);
	if (id < 0 || (setup->exact && strcmp(name, parameters[id].name)))
		return refuse_name(setup, name);

	setting = &setup->settings[id];
	*setting = (struct setting) {
		.given = true, .line = setup->line, .earlier_line = setting->line,
	};
	if ((id == ADDR || id == BACKPACK) && is_word(value, "auto")) {
		setting->is_auto = true;
		return setup->may_search ||
		       setup_fail(setup, "%s=auto is only for attach, which saves what it finds",
				  parameters[id].name);
	}
	return takers[parameters[id].kind](setup, id, value);
}

bool setup_take_number(struct setup *setup, enum parameter_id id, unsigned int number)
{
	AUTO_FREE char *text = format_text("%u", number);

	return setup_take(setup, parameters[id].name, text);
}

static size_t name_length(const char *text)
{
	size_t length = 0;

	while (isalnum((unsigned char)text[length]) || text[length] == '_' || text[length] == '-')
		length++;
	return length;
}

/* Whether @text starts with NAME=, even a misspelt one, or with the bare name of a switch. */
bool starts_with_parameter(const char *text)
{
	size_t length = name_length(text);
	AUTO_FREE char *name = format_text("%.*s", (int)length, text);
	int id = parameter_find(name);

	if (text[length] == '=')
		return parameter_resembling(name) || is_word(name, SIZE_WORD);
	return id >= 0 && parameters[id].kind == SWITCH && strchr(", ", text[length]);
}

bool starts_with_synonym(const char *text)
{
	AUTO_FREE char *name = format_text("%.*s", (int)name_length(text), text);

	return is_synonym(name) || is_word(name, SIZE_WORD);
}

/* A comma ends a value, except in a text such as "Hello, world". */
static char *end_of_value(const char *name, char *value)
{
	int id = parameter_find(name);
	char *end = strchrnul(value, ',');

	if (id == I2C && isdigit((unsigned char)*value))
		return end;
	while (id >= 0 && parameters[id].kind == TEXT && *end && !starts_with_parameter(end + 1))
		end = strchrnul(end + 1, ',');
	return end;
}

static bool take_word(struct setup *setup, const char *word)
{
	AUTO_FREE char *copy = format_text("%s", word);
	char *name, *value, *end;
	bool more = true;

	name = copy + (strncmp(copy, "dtparam=", strlen("dtparam=")) ? 0 : strlen("dtparam="));
	for (; more && *name; name = end + 1) {
		end = name + strcspn(name, "=,");
		value = NULL;
		if (*end == '=') {
			*end = '\0';
			value = end + 1;
			end = end_of_value(name, value);
		}
		more = *end;
		*end = '\0';
		if (!setup_take(setup, name, value))
			return false;
	}
	return true;
}

/* Each word is a parameter, or several with commas between as in config.txt. */
bool setup_take_words(struct setup *setup, char **words)
{
	for (; *words; words++)
		if (!take_word(setup, *words))
			return false;
	return true;
}

/* A parameter that was given, as NAME=VALUE or a bare NAME. The result is allocated. */
char *setup_word(const struct setup *setup, enum parameter_id id)
{
	if (parameters[id].kind == SWITCH && setup->settings[id].number)
		return format_text("%s", parameters[id].name);
	return format_text("%s=%s", parameters[id].name, setup->settings[id].text);
}

static void append_for_shell(char **command, const char *word)
{
	AUTO_FREE char *copy = format_text("%s", word), *escaped = NULL, *quoted = NULL;
	char *piece, *rest = copy;

	while ((piece = strsep(&rest, "'")))
		append_word(&escaped, "'\\''", piece);
	quoted = format_text("'%s'", escaped);
	append_word(command, " ", strpbrk(word, " \t\n\"#$&'()*;<>?[\\]`{|}~!") ? quoted : word);
}

/* The command that attaches and saves this display. The result is allocated. */
char *setup_as_command(const struct setup *setup)
{
	const struct setting *settings = setup->settings;
	bool has_size = settings[DISPLAY_WIDTH].given && settings[DISPLAY_HEIGHT].given;
	char *command = format_text("sudo lcmctl attach --save");
	unsigned int i;

	for (i = 0; i < PARAMETERS; i++) {
		enum parameter_id id = parameter_in_order(i);

		AUTO_FREE char *word = has_size && id == DISPLAY_WIDTH ?
			format_text(SIZE_WORD "=%ux%u", setup->columns, setup->rows) :
			setup_word(setup, id);

		if (settings[id].given && !(has_size && id == DISPLAY_HEIGHT))
			append_for_shell(&command, word);
	}
	return command;
}
