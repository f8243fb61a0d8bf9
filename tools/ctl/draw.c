// SPDX-License-Identifier: GPL-2.0
/*
 * The commands that put something on the glass.
 */

#include <err.h>
#include <getopt.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "cli.h"
#include "lcmctl.h"
#include "parse.h"
#include "pattern.h"

#define MAX_WIDTH	80
#define MAX_FILES	64
#define MARQUEE_GAP	L"   "
#define DOTS_PER_CELL	5
#define DOTS_PER_ROW	8

struct options {
	struct decoder decoder;
	const char *files[MAX_FILES + 1];
	struct lcm_put field;
	bool in_field, positioned, aligned;
	bool no_newline, vertical;
	unsigned int delay_ms, rounds;
	double max;
};

static const struct option long_options[] = {
	{ "file", required_argument, NULL, 'f' },
	{ "encoding", required_argument, NULL, 'c' },
	{ "raw", no_argument, NULL, 'r' },
	{ "escapes", no_argument, NULL, 'e' },
	{ "no-newline", no_argument, NULL, 'n' },
	{ "at", required_argument, NULL, 'a' },
	{ "width", required_argument, NULL, 'w' },
	{ "align", required_argument, NULL, 'l' },
	{ "delay", required_argument, NULL, 'D' },
	{ "count", required_argument, NULL, 'C' },
	{ "max", required_argument, NULL, 'm' },
	{ "vertical", no_argument, NULL, 'v' },
	{ }
};

static double amount_argument(const char *what, const char *text, double highest)
{
	char *end;
	double amount = strtod(text, &end);

	if (end != text && !strcmp(end, "%") && amount >= 0 && amount <= 100)
		return amount * highest / 100;
	if (end == text || *end || !(amount >= 0 && amount <= highest))
		usage_error("%s must be a number from 0 to %g, not '%s'", what, highest, text);
	return amount;
}

static unsigned int alignment_argument(const char *text)
{
	if (!strcmp(text, "right"))
		return LCM_PUT_ALIGN_RIGHT;
	if (!strcmp(text, "center") || !strcmp(text, "centre"))
		return LCM_PUT_ALIGN_CENTER;
	if (strcmp(text, "left"))
		usage_error("--align must be left, center or right, not '%s'", text);
	return 0;
}

static void take_option(struct options *options, int option)
{
	size_t i;

	switch (option) {
	case 'f':
		for (i = 0; options->files[i]; i++)
			;
		if (i == MAX_FILES)
			usage_error("more than %d files", MAX_FILES);
		options->files[i] = optarg;
		break;
	case 'c':
		options->decoder.encoding = optarg;
		break;
	case 'r':
		options->decoder.raw = true;
		break;
	case 'e':
		options->decoder.escapes = true;
		break;
	case 'n':
		options->no_newline = true;
		break;
	case 'a':
		if (!parse_position(optarg, &options->field.column, &options->field.row))
			usage_error("--at must be COLUMN,ROW, not '%s'", optarg);
		options->positioned = true;
		break;
	case 'w':
		options->field.width = number_argument("--width", optarg, 1, MAX_WIDTH);
		break;
	case 'l':
		options->field.flags = alignment_argument(optarg);
		options->aligned = true;
		break;
	case 'D':
		options->delay_ms = number_argument("--delay", optarg, 1, 60000);
		break;
	case 'C':
		options->rounds = number_argument("--count", optarg, 1, 1000000);
		break;
	case 'm':
		options->max = amount_argument("--max", optarg, 1e18);
		if (!options->max)
			usage_error("--max must be more than 0");
		break;
	case 'v':
		options->vertical = true;
		break;
	}
}

/* @allowed lists the options that the command has. Returns its other arguments. */
static char **take_options(struct options *options, int argc, char **argv, const char *allowed)
{
	const struct option *known;
	int option;

	*options = (struct options) { .delay_ms = 300, .max = 100 };
	optind = 0;
	while ((option = getopt_long(argc, argv, "f:n", long_options, NULL)) != -1) {
		if (option == '?')
			usage_error(NULL);
		for (known = long_options; known->val != option; known++)
			;
		if (!strchr(allowed, option))
			usage_error("%s has no --%s", argv[0], known->name);
		take_option(options, option);
	}

	options->in_field = options->positioned || options->aligned || options->field.width;
	if (options->decoder.raw && options->decoder.encoding)
		usage_error("--raw and --encoding exclude each other");
	if (options->in_field && options->decoder.escapes)
		usage_error("a field takes no --escapes");
	if (options->files[0] && argv[optind])
		usage_error("give either text or --file");
	return argv + optind;
}

/* With @fill, a field with no --width reaches to the end of the row. */
static void place_field(struct options *options, bool fill)
{
	const struct lcm_info *info = device_info();
	struct lcm_put *field = &options->field;
	struct lcm_position cursor;

	if (!options->positioned) {
		device_ioctl(LCM_IOC_GET_CURSOR, &cursor);
		field->column = cursor.column;
		field->row = cursor.row;
	}
	device_check_position(field->column, field->row, info->buffer_columns);
	if (field->column + field->width > info->buffer_columns)
		usage_error("--width can be at most %u at column %u",
			    info->buffer_columns - field->column, field->column);
	if (fill && !field->width)
		field->width = (field->column < info->columns ? info->columns :
				info->buffer_columns) - field->column;
}

/* Shows @text from @start on, and round again if @repeat. The driver cuts it to the field. */
static void put(struct lcm_put *field, const struct text *text, size_t start, bool repeat)
{
	size_t i;

	field->length = 0;
	for (i = start; (repeat || i < text->length) && field->length + 4 <= sizeof(field->text);
	     i++)
		field->length += encode_utf8(text->characters[i % text->length],
					     field->text + field->length);
	device_ioctl(LCM_IOC_PUT, field);
}

static void read_files(struct options *options, text_sink *sink, void *context)
{
	const char **file;

	if (!options->files[0])
		options->files[0] = "-";
	for (file = options->files; *file; file++)
		input_file(&options->decoder, *file, sink, context);
}

/* All of the input, without the newlines at its end. The driver blanks the others. */
static struct text read_line(struct options *options, char **words)
{
	struct text text = { };

	if (*words)
		input_words(&options->decoder, words, text_append, &text);
	else
		read_files(options, text_append, &text);
	while (text.length && text.characters[text.length - 1] == '\n')
		text.length--;
	return text;
}

/* For a display whose utf8 mode is off. */
static char as_rom_code(wchar_t character)
{
	int code = character - LCM_ROM_CODE_BASE;

	if (character < 0x80)
		return character;
	if (code < 0 || code > 0xff || code == '\033')
		errx(EXIT_FAILURE, "%s takes only ASCII and ROM codes; run 'lcmctl mode utf8=on'",
		     device_path);
	/* Codes 8 to 15 repeat 0 to 7, but would be taken as controls. */
	return code < 16 ? code % 8 : code;
}

static void write_text(const wchar_t *text, size_t length, void *context)
{
	bool utf8 = device_get(LCM_IOC_GET_MODES) & LCM_MODE_UTF8;
	char *bytes = malloc(length * 4 + 1);
	size_t i, size = 0;

	if (!bytes)
		err(EXIT_FAILURE, NULL);
	for (i = 0; i < length; i++) {
		if (utf8)
			size += encode_utf8(text[i], bytes + size);
		else
			bytes[size++] = as_rom_code(text[i]);
	}
	device_write(bytes, size);
	free(bytes);
}

void command_write(int argc, char **argv)
{
	struct options options;
	char **words = take_options(&options, argc, argv, "fcrenawl");
	struct text text = { };

	/* A missing display is worth hearing of before the input has ended. */
	device_info();

	if (options.in_field) {
		place_field(&options, options.aligned);
		text = read_line(&options, words);
		put(&options.field, &text, 0, false);
	} else if (*words) {
		input_words(&options.decoder, words, text_append, &text);
		text_append(L"\n", !options.no_newline, &text);
		write_text(text.characters, text.length, NULL);
	} else {
		read_files(&options, write_text, NULL);
	}
	free(text.characters);
}

static bool takes_a_cell(wchar_t character)
{
	return wcwidth(character) != 0;
}

void command_marquee(int argc, char **argv)
{
	struct options options;
	char **words = take_options(&options, argc, argv, "fcrawDC");
	struct timespec delay = { options.delay_ms / 1000, options.delay_ms % 1000 * 1000000 };
	size_t i, round, cells = 0;
	struct text text;

	/* Only so that wcwidth() knows the accents. */
	setlocale(LC_CTYPE, "C.UTF-8");
	options.positioned = true;
	place_field(&options, true);
	text = read_line(&options, words);
	for (i = 0; i < text.length; i++)
		cells += takes_a_cell(text.characters[i]);

	if (cells > options.field.width) {
		text_append(MARQUEE_GAP, wcslen(MARQUEE_GAP), &text);
		for (round = 0; !options.rounds || round < options.rounds; round++) {
			for (i = 0; i < text.length; i++) {
				if (!takes_a_cell(text.characters[i]))
					continue;
				put(&options.field, &text, i, true);
				nanosleep(&delay, NULL);
			}
		}
	}
	put(&options.field, &text, 0, false);
	free(text.characters);
}

/* By their rows, or columns, of dots. */
static const wchar_t upright_bars[] = L" ▁▂▃▄▅▆▇█";
static const wchar_t level_bars[] = L" ▏▍▋▊█";

static unsigned int bar_dots(const struct options *options, const char *value, unsigned int full)
{
	return amount_argument("a value", value, options->max) / options->max * full + 0.5;
}

void command_bar(int argc, char **argv)
{
	struct options options;
	char **values = take_options(&options, argc, argv, "awmv");
	wchar_t cells[MAX_WIDTH];
	struct text bar = { cells, 0 };
	unsigned int dots, step;

	if (!values[0] || (values[1] && !options.vertical))
		usage_error("bar takes one value, or several with --vertical");
	options.positioned = true;
	place_field(&options, true);

	if (options.vertical) {
		for (; *values; values++) {
			if (bar.length == options.field.width)
				usage_error("there is room for only %zu values", bar.length);
			cells[bar.length++] = upright_bars[bar_dots(&options, *values,
								    DOTS_PER_ROW)];
		}
	} else {
		dots = bar_dots(&options, values[0], options.field.width * DOTS_PER_CELL);
		for (; dots; dots -= step) {
			step = dots < DOTS_PER_CELL ? dots : DOTS_PER_CELL;
			cells[bar.length++] = level_bars[step];
		}
	}
	put(&options.field, &bar, 0, false);
}

void command_test(int argc, char **argv)
{
	const struct lcm_info *info = device_info();
	struct lcm_put field = { .flags = LCM_PUT_RAW, .length = info->columns };
	unsigned int column;

	device_ioctl(LCM_IOC_CLEAR, NULL);
	for (field.row = 0; field.row < info->rows; field.row++) {
		for (column = 0; column < info->columns; column++)
			field.text[column] = pattern_code(column, field.row, info->columns);
		device_ioctl(LCM_IOC_PUT, &field);
	}
	device_set(LCM_IOC_SET_DISPLAY, 1);
	/* The wiring may have been mended since the driver started the module. */
	device_ioctl(LCM_IOC_RESYNC, NULL);
	pattern_explain(info->columns, info->rows, info->rom);
}
