// SPDX-License-Identifier: GPL-2.0
/*
 * The format of a saved display, which lcm.conf(5) describes.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <ctype.h>
#include <err.h>
#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "input/parse.h"
#include "setup/setup.h"

#define UTF8_MARK	"\xef\xbb\xbf"

static const char heading[] = "# A display that is attached at boot and when it is plugged in.\n"
			      "# One parameter on each line: see 'man lcm.conf'.\n";

/* The parts of a line. */
struct entry {
	/* NULL if the line is blank, a comment or a [heading]. */
	char *name;
	/* NULL for a bare name. */
	char *value;
	bool quoted;
	/* The offset of what follows the parameter: blanks, and perhaps a comment. */
	size_t tail;
};

static bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

static bool is_end_of_line(const char *text)
{
	text = skip_blanks(text);
	return !*text || *text == '#' || *text == ';' || starts_with(text, "//");
}

/* What was pasted from a program may end in a comma. */
static bool is_end_of_value(const char *text)
{
	return is_end_of_line(text + (*text == ','));
}

/* Takes what follows a backslash. Returns the rest, or NULL if it is no escape. */
static const char *take_escape(const char *text, char *byte)
{
	if (*text == 'x' && isxdigit((unsigned char)text[1]) && isxdigit((unsigned char)text[2])) {
		*byte = strtoul((char []) { text[1], text[2], '\0' }, NULL, 16);
		return *byte ? text + 3 : NULL;
	}
	*byte = *text == 'n' ? '\n' : *text;
	return *text && strchr("n\\\"'", *text) ? text + 1 : NULL;
}

/* Works in place. @tail is set to what follows the closing quote. */
static bool unquote(struct setup *setup, char *value, const char **tail)
{
	const char *from = value + 1;
	char quote = *value;

	while (*from != quote) {
		if (!*from)
			return setup_fail(setup, "the closing %c is missing", quote);
		if (*from == '\\')
			from = take_escape(from + 1, value++);
		else
			*value++ = *from++;
		if (!from)
			return setup_fail(setup, "the escapes are \\\\, \\\", \\n and \\xNN");
	}
	*value = '\0';
	*tail = from + 1;
	return is_end_of_value(*tail) || setup_fail(setup, "text follows the closing %c", quote);
}

/* The length of the word processor's quote that @text starts with, or 0. */
static size_t curly_quote_length(const char *text)
{
	static const char *const quotes[] = {
		"“", "”", "„", "‘", "’", "‚", "«", "»",
	};
	size_t i;

	for (i = 0; i < COUNT_OF(quotes); i++)
		if (starts_with(text, quotes[i]))
			return strlen(quotes[i]);
	return 0;
}

/* As unquote(), but a value that is not wholly in such quotes is left as it is. */
static bool uncurl(char *value, const char **tail)
{
	size_t opening = curly_quote_length(value);
	char *end;

	for (end = value + opening; opening && *end; end++) {
		*tail = end + curly_quote_length(end);
		if (*tail == end || !is_end_of_value(*tail))
			continue;
		*end = '\0';
		memmove(value, value + opening, end + 1 - value - opening);
		return true;
	}
	return false;
}

static bool is_blank(const char *text)
{
	return skip_blanks(text) != text;
}

/* In a free text, a comment needs a blank before it, and a ';' counts only as the last thing. */
static char *end_of_text(char *text)
{
	for (; *text; text++) {
		const char *rest = text + (*text == ';');

		if ((!*rest || is_blank(rest)) && is_end_of_line(rest))
			break;
	}
	return text;
}

static char *end_of_word(char *text)
{
	while (!is_end_of_value(text))
		text++;
	return text;
}

/* @after is what follows the '='. A text may start with "//", as a path may. */
static char *end_of_bare_value(const char *name, char *after)
{
	char *value = (char *)skip_blanks(after);
	size_t digits = strspn(value, "0123456789");
	int id = parameter_find(name);
	bool is_bus_number = id == I2C && digits && strchr("#;,", value[digits]);

	if (id < 0 || parameters[id].kind != TEXT || is_bus_number)
		return end_of_word(after);
	return end_of_text(*value == '/' ? value : after);
}

/* Files from 1.1.0, which had no synonyms, may have a message such as "Web on port=80". */
static bool holds_another_parameter(const struct entry *entry)
{
	int id = parameter_find(entry->name);
	const char *text = entry->value;

	while ((text = strpbrk(text, " \t,")))
		if (starts_with_parameter(++text) &&
		    !(id >= LABEL && id <= HALT_MESSAGE && starts_with_synonym(text)))
			return true;
	return false;
}

static bool is_heading(const char *text)
{
	return *text == '[' && strchr(text, ']') && is_end_of_line(strchr(text, ']') + 1);
}

/* Cuts @line into the strings that @entry points to. */
static bool split_line(struct setup *setup, char *line, struct entry *entry)
{
	char *name = (char *)skip_blanks(line);
	char *end = end_of_word(name), *sign = name + strcspn(name, "=:");
	const char *after_quote = NULL;

	*entry = (struct entry) { };
	if (is_end_of_line(name) || is_heading(name))
		return true;
	entry->name = name;
	if (sign < end) {
		*sign++ = '\0';
		*end_of_word(name) = '\0';
		entry->value = (char *)skip_blanks(sign);
		entry->quoted = *entry->value == '"' || *entry->value == '\'';
		if (entry->quoted && !unquote(setup, entry->value, &after_quote))
			return false;
		entry->quoted = entry->quoted || uncurl(entry->value, &after_quote);
		if (entry->quoted) {
			entry->tail = after_quote - line;
			return true;
		}
		end = end_of_bare_value(name, sign);
		if (end < entry->value)
			entry->value = end;
	}
	entry->tail = end - line;
	*end = '\0';
	return true;
}

static bool is_from_config_txt(const char *name)
{
	return !strcmp(name, "dtparam") || !strcmp(name, "dtoverlay");
}

/* Cuts @line up, as split_line() does. */
static bool take_line(struct setup *setup, char *line, struct entry *entry)
{
	AUTO_FREE char *word = NULL;

	if (!split_line(setup, line, entry))
		return false;
	if (!entry->name)
		return true;
	if (entry->value && is_from_config_txt(entry->name)) {
		word = format_text("%s=%s", entry->name, entry->value);
		return setup_take_words(setup, (char *[]) { word, NULL });
	}
	if (!entry->value && strpbrk(entry->name, " \t"))
		return setup_fail(setup, "'%s' is not NAME = VALUE", entry->name);
	if (entry->value && !entry->quoted && holds_another_parameter(entry))
		return setup_fail(setup, "give each parameter a line of its own");
	return setup_take(setup, entry->name, entry->value);
}

/* Returns an allocated copy with a NUL after it, in UTF-8 if it was marked as UTF-16. */
static char *copy_as_utf8(const char *bytes, size_t *length)
{
	size_t left = *length, room = 2 * *length;
	char *in = (char *)bytes, *copy = allocate(room + 1, 1), *out = copy;
	iconv_t converter = (iconv_t)-1;

	if (left >= 2 && (!memcmp(bytes, "\xff\xfe", 2) || !memcmp(bytes, "\xfe\xff", 2)))
		converter = iconv_open("UTF-8", "UTF-16");
	if (converter == (iconv_t)-1)
		return memcpy(copy, bytes, left);

	iconv(converter, &in, &left, &out, &room);
	iconv_close(converter);
	/* What could not be converted counts as a NUL, which is refused with its line. */
	*length = out - copy + (left > 0);
	return copy;
}

static char *skip_mark(char *text)
{
	return text + (starts_with(text, UTF8_MARK) ? strlen(UTF8_MARK) : 0);
}

/* Ends the line at its CR, LF or CRLF, and returns the next one. */
static char *cut_line(char *line)
{
	char *end = line + strcspn(line, "\r\n");
	char *next = end + (strncmp(end, "\r\n", 2) ? 1 : 2);

	*end = '\0';
	return next;
}

bool setup_take_file(struct setup *setup, const char *bytes, size_t length)
{
	AUTO_FREE char *text = copy_as_utf8(bytes, &length);
	char *line = skip_mark(text), *end, *next;
	struct entry entry;

	for (setup->line = 1; line < text + length; line = next, setup->line++) {
		end = line + strcspn(line, "\r\n");
		if (!*end && end < text + length)
			return setup_fail(setup, "this is not UTF-8 text");
		next = cut_line(line);
		if (!take_line(setup, line, &entry))
			return false;
	}
	return true;
}

/* A file of nothing but comments describes no display, not one with the default pins. */
bool setup_is_empty(const struct setup *setup)
{
	enum parameter_id id;

	for (id = 0; id < PARAMETERS; id++)
		if (setup->settings[id].given)
			return false;
	return !setup->bus;
}

static bool is_plain(const char *value)
{
	const char *byte;

	for (byte = value; *byte; byte++)
		if (!isalnum((unsigned char)*byte) && !strchr("-_./@:", *byte))
			return false;
	return *value;
}

static void print_quoted(FILE *file, const char *value)
{
	fputc('"', file);
	for (; *value; value++) {
		if (*value == '\n')
			fputs("\\n", file);
		else if (iscntrl((unsigned char)*value))
			fprintf(file, "\\x%02x", *value);
		else
			fprintf(file, strchr("\\\"", *value) ? "\\%c" : "%c", *value);
	}
	fputc('"', file);
}

struct writer {
	FILE *file;
	const struct setup *setup;
	/* What the file said, and on which lines. */
	struct setup before;
	bool has_parameter[PARAMETERS], has_overlay;
};

static void print_setting(struct writer *writer, enum parameter_id id, const char *tail)
{
	const char *value = writer->setup->settings[id].text;

	fprintf(writer->file, "%s = ", parameters[id].name);
	if (is_plain(value))
		fputs(value, writer->file);
	else
		print_quoted(writer->file, value);
	tail += *tail == ',';
	fprintf(writer->file, "%s%s\n", *tail && !is_blank(tail) ? " " : "", tail);
}

/*
 * A line that is no longer right gets its new value. It is commented out if its parameter is no
 * longer given, if it has several, or if a later line overrides it.
 */
static void update_line(struct writer *writer, const char *line, unsigned int number)
{
	const struct setting *settings = writer->setup->settings;

	AUTO_FREE char *copy = format_text("%s", line);
	struct setup old = { };
	bool is_right = true;
	struct entry entry;
	int id;

	take_line(&old, copy, &entry);
	for (id = 0; id < PARAMETERS; id++)
		if (old.settings[id].given)
			is_right &= settings[id].given &&
				    !strcmp(settings[id].text, old.settings[id].text);
	if (is_right) {
		fprintf(writer->file, "%s\n", line);
		writer->has_overlay |= !!old.bus;
		for (id = 0; id < PARAMETERS; id++)
			writer->has_parameter[id] |= old.settings[id].given;
		return;
	}

	id = parameter_find(entry.name);
	if (id < 0 || !settings[id].given || number < writer->before.settings[id].line) {
		fprintf(writer->file, "# %s\n", line);
		return;
	}
	print_setting(writer, id, line + entry.tail);
	writer->has_parameter[id] = true;
}

static void update_lines(struct writer *writer, const char *bytes, size_t length)
{
	AUTO_FREE char *text = copy_as_utf8(bytes, &length);
	unsigned int number = 1;
	char *line, *next;

	for (line = skip_mark(text); line < text + length; line = next) {
		next = cut_line(line);
		update_line(writer, line, number++);
	}
}

static void add_missing_lines(struct writer *writer)
{
	const struct setup *setup = writer->setup;
	unsigned int i;

	/* Without i2c or chip, the bus would be unknown, and an empty file is ignored. */
	if (!setup->settings[setup->bus == ON_I2C ? I2C : CHIP].given && !writer->has_overlay)
		fprintf(writer->file, "dtoverlay = %s\n", overlay_of_bus(setup->bus));

	for (i = 0; i < PARAMETERS; i++) {
		enum parameter_id id = parameter_in_order(i);

		if (setup->settings[id].given && !writer->has_parameter[id])
			print_setting(writer, id, "");
	}
}

/*
 * Edits a valid file for the same bus so that it describes @setup, and keeps its comments
 * and its order. The result is allocated, and is UTF-8 with LF line ends.
 */
char *setup_update_file(const struct setup *setup, const char *bytes, size_t length)
{
	struct writer writer = { .setup = setup };
	size_t size;
	char *text;

	writer.file = open_memstream(&text, &size);
	if (!writer.file)
		err(EXIT_FAILURE, NULL);
	setup_take_file(&writer.before, bytes, length);
	update_lines(&writer, bytes, length);
	add_missing_lines(&writer);
	if (fclose(writer.file))
		err(EXIT_FAILURE, NULL);
	return text;
}

/* The result is allocated. */
char *setup_as_file(const struct setup *setup)
{
	return setup_update_file(setup, heading, strlen(heading));
}
