// SPDX-License-Identifier: GPL-2.0
/*
 * Reads a Raspberry Pi's config.txt as its firmware does, with sections and includes.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "ctl/doctor/doctor.h"
#include "input/parse.h"

#define MAX_INCLUDE_DEPTH	8
#define BOARD_TYPE_FILTER	"[board-type="
/* Only a revision code with this flag holds a board type. */
#define REVISION_IS_NEW_STYLE	0x800000
#define TYPE_OF_REVISION(code)	(((code) >> 4) & 0xff)

/* The sections that each model obeys. The first row that is part of its name counts. */
static const char *const models[][2] = {
	{ "Pi 500", "[pi5][pi500]" },
	{ "Pi 5", "[pi5]" },
	{ "Compute Module 5", "[pi5][cm5]" },
	{ "Pi 400", "[pi4][pi400]" },
	{ "Pi 4", "[pi4]" },
	{ "Compute Module 4S", "[pi4][cm4s]" },
	{ "Compute Module 4", "[pi4][cm4]" },
	{ "Pi 3 Model B Plus", "[pi3][pi3+]" },
	{ "Pi 3 Model A Plus", "[pi3][pi3+]" },
	{ "Pi 3", "[pi3]" },
	{ "Compute Module 3 Plus", "[pi3][pi3+][cm3+]" },
	{ "Compute Module 3", "[pi3][cm3]" },
	{ "Compute Module 0", "[pi0][pi0w][pi02][cm0]" },
	{ "Pi 2", "[pi2]" },
	{ "Pi Zero 2", "[pi0][pi0w][pi02]" },
	{ "Pi Zero W", "[pi0][pi0w]" },
	{ "Pi Zero", "[pi0]" },
	{ "Compute Module", "[pi1][cm1]" },
	{ "Pi Model", "[pi1]" },
};

struct reader {
	const char *directory;
	config_visitor *visit;
	void *context;
	/* NULL for an unknown model, which is taken to obey every section. */
	const char *obeyed;
	char hidden_by[32];
	/* The file is included from a hidden section, so its own sections have no effect. */
	bool is_skipped;
};

/* NULL if this is no Raspberry Pi. */
const char *boot_directory(void)
{
	if (file_exists("/boot/firmware/config.txt"))
		return "/boot/firmware";
	return file_exists("/boot/config.txt") ? "/boot" : NULL;
}

static const char *obeyed_sections(void)
{
	AUTO_FREE char *model = file_text(DEVICE_TREE "/model");
	size_t i;

	for (i = 0; model && i < COUNT_OF(models); i++)
		if (strstr(model, models[i][0]))
			return models[i][1];
	return NULL;
}

static bool is_board_type_filter(const char *section)
{
	return !strncasecmp(section, BOARD_TYPE_FILTER, strlen(BOARD_TYPE_FILTER));
}

static bool is_model_filter(const char *section)
{
	if (!strncasecmp(section, "[pi", 3) || !strncasecmp(section, "[cm", 3))
		return isdigit((unsigned char)section[3]);
	return is_board_type_filter(section);
}

static bool is_for_this_model(const struct reader *reader, const char *section)
{
	unsigned int revision;

	if (!is_board_type_filter(section))
		return !reader->obeyed || strcasestr(reader->obeyed, section);
	if (!node_cell(DEVICE_TREE "/system", "linux,revision", 0, &revision) ||
	    !(revision & REVISION_IS_NEW_STYLE))
		return true;
	return strtoul(section + strlen(BOARD_TYPE_FILTER), NULL, 0) == TYPE_OF_REVISION(revision);
}

static void hide_by(struct reader *reader, const char *section)
{
	reader->hidden_by[0] = '\0';
	strncat(reader->hidden_by, section, sizeof(reader->hidden_by) - 1);
}

/*
 * A model filter replaces the one before it, but only [all] ends [none]. Other filters,
 * such as [HDMI:0] or [gpio4=1], cannot be judged, and are taken to pass.
 */
static void take_section(struct reader *reader, const char *text)
{
	AUTO_FREE char *section = format_text("%.*s", (int)strcspn(text, "]") + 1, text);

	if (reader->is_skipped)
		return;
	if (is_word(section, "[all]"))
		hide_by(reader, "");
	else if (is_word(section, "[none]"))
		hide_by(reader, section);
	else if (is_model_filter(section) && !is_word(reader->hidden_by, "[none]"))
		hide_by(reader, is_for_this_model(reader, section) ? "" : section);
}

static void read_file(struct reader *reader, const char *name, unsigned int depth)
{
	AUTO_FREE char *path = format_text("%s/%s", reader->directory, name);
	bool was_skipped = reader->is_skipped;
	struct config_line line = { .path = path, .in_skipped_file = *reader->hidden_by };
	size_t length;
	AUTO_FREE char *bytes = file_bytes(&length, "%s", path);
	char *text, *rest = bytes;

	if (!bytes && errno == EACCES) {
		finding("%s cannot be read by this user.", path);
		cure("sudo lcmctl doctor");
	}
	if (bytes && (strlen(bytes) < length || (strchr(bytes, '\r') && !strchr(bytes, '\n')))) {
		finding("%s is not plain text: it is UTF-16, has a NUL or ends lines in CR alone.",
			path);
		cure("save it as UTF-8 with Unix line ends, and reboot.");
		return;
	}

	reader->is_skipped = line.in_skipped_file;
	while ((text = strsep(&rest, "\n"))) {
		if (!line.number++ && !strncmp(text, "\ufeff", strlen("\ufeff")))
			text += strlen("\ufeff");
		text += strspn(text, " \t");
		for (length = strlen(text); length && isspace((unsigned char)text[length - 1]); )
			text[--length] = '\0';

		line.text = text;
		line.hidden_by = *reader->hidden_by ? reader->hidden_by : NULL;
		if (*text == '[')
			take_section(reader, text);
		else if (strncmp(text, "include ", strlen("include ")))
			reader->visit(&line, reader->context);
		else if (depth < MAX_INCLUDE_DEPTH)
			read_file(reader, skip_blanks(text + strlen("include ")), depth + 1);
	}
	reader->is_skipped = was_skipped;
}

void config_read(const char *directory, config_visitor *visit, void *context)
{
	struct reader reader = { directory, visit, context, obeyed_sections() };

	read_file(&reader, "config.txt", 0);
}
