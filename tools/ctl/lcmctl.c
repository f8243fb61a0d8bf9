// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl: control a character LCD through /dev/lcmN.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <ctype.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "ctl/commands.h"
#include "setup/parameters.h"

#define ANY		INT_MAX
#define TEXT_OPTIONS	"--file --encoding --raw "
#define FIELD_OPTIONS	"--at --row --width "
#define PAGE_OPTIONS	"--align --wrap --scroll --turn --delay --count "

static const struct command_row {
	const char *name;
	command *run;
	int most_arguments;
	const char *arguments, *summary, *example;
	/* Those of cli/options.c that it takes, and what else its help prints. */
	const char *options;
	void (*explain)(void);
} commands[] = {
	{ "write", command_write, ANY, "[TEXT...]", "show text, files or standard input",
	  "--row 1 \"$title\"", TEXT_OPTIONS FIELD_OPTIONS "--escapes --no-newline --align" },
	{ "page", command_page, ANY, "[TEXT...]", "replace the whole screen, a row for each line",
	  "--scroll \"$artist\" \"$title\"", TEXT_OPTIONS PAGE_OPTIONS },
	{ "watch", command_watch, ANY, "COMMAND", "show a command's output, again and again",
	  "-n 1 'hostname; date +%T'", PAGE_OPTIONS "--encoding --raw --interval --timeout" },
	{ "notify", command_notify, ANY, "[TEXT...]", "show an alert over all else, for 5 s",
	  "--for 10 The door is open", TEXT_OPTIONS "--for" },
	{ "marquee", command_marquee, ANY, "[TEXT...]", "scroll a long text through one row",
	  "--at 0,1 \"$title\"", TEXT_OPTIONS FIELD_OPTIONS "--delay --count" },
	{ "bar", command_bar, ANY, "[VALUE...]", "draw a bar graph, or one for each line of input",
	  "--at 0,1 42%", FIELD_OPTIONS "--max --vertical" },
	{ "show", command_show, 0, "", "print the screen", "--follow", "--follow" },
	{ "clear", command_clear, 0, "", "clear the screen, or a row", "--row 1", "--row" },
	{ "test", command_test, 0, "", "show a test pattern, and say what to look for", "-d 1" },
	{ "info", command_info, 0, "", "print the display's size and what is wired", "-d lcm1" },
	{ "cursor", command_cursor, 2, "[COLUMN,ROW] [off|underline|blink|both]",
	  "print the cursor, or move it and set its style", "0,1 blink" },
	{ "display", command_display, 1, "[on|off]", "print or switch whether text shows", "off" },
	{ "backlight", command_backlight, 1, "[on|off|LEVEL]", "print or set the light",
	  "on --for 30", "--for" },
	{ "contrast", command_contrast, 1, "[0-100]", "print or set it; higher is darker", "60" },
	{ "shift", command_shift, 2, "[left [N]|right [N]|to N]",
	  "print or change the shift of the whole display", "left 2" },
	{ "mode", command_mode, ANY, "[MODE...]", "print or set how text is taken and shown",
	  "scroll=off", .explain = explain_mode },
	{ "glyph", command_glyph, ANY, "[N [PICTURE]]...", "print or define the glyphs 0 to 7",
	  "1 000a1f1f0e040000", .explain = explain_glyph },
	{ "release", command_release, ANY, "N...|all", "give glyphs back to the driver", "0 1" },
	{ "resync", command_resync, 0, "", "restore a garbled display", "-d hall" },
	{ "setup", command_setup, ANY, "[PARAMETER...]",
	  "find a display, try it and save it, by questions", "i2c=3" },
	{ "scan", command_scan, 1, "[i2c=BUS]", "print the I2C addresses that could be a display",
	  "i2c=1" },
	{ "attach", command_attach, ANY, "[PARAMETER...]", "make a display, with no reboot",
	  "--save i2c=1 addr=0x27 size=20x4", .explain = explain_attach },
	{ "detach", command_detach, 1, "[--forget]", "take it away; --forget also undoes --save",
	  "-d lcm1 --forget" },
	{ "list", command_list, 0, "", "print each display's size, label and wiring", "" },
	{ "doctor", command_doctor, 0, "", "say why there is no text", "" },
};

static void print_commands(void)
{
	size_t i;

	puts("Usage: lcmctl [-d DEVICE] COMMAND [ARGUMENT...]\nControl a character LCD.\n");
	for (i = 0; i < COUNT_OF(commands); i++)
		print_help_line(commands[i].name, commands[i].summary);
	putchar('\n');
	print_help_line("-d, --device DEVICE", "a number, lcmN, a label or a path (lcm0)");
	print_help_line("-h, --help", "after a command: its arguments and an example");
	print_help_line("-V, --version", "print the version");
	puts("\nColumns and rows count from 0.");
}

static void print_command(const struct command_row *row)
{
	printf("Usage: lcmctl %s%s%s%s\n%c%s.\n", row->name, row->options ? " [OPTION...]" : "",
	       *row->arguments ? " " : "", row->arguments, toupper(*row->summary),
	       row->summary + 1);
	if (row->options || row->explain)
		putchar('\n');
	if (row->options)
		options_print(row->options);
	if (row->explain)
		row->explain();
	printf("\nExample: lcmctl %s%s%s\n", row->name, *row->example ? " " : "", row->example);
}

static const struct command_row *find_command(const char *name)
{
	size_t i;

	for (i = 0; name && i < COUNT_OF(commands); i++)
		if (!strcasecmp(commands[i].name, name))
			return &commands[i];
	return NULL;
}

static bool is_option(const char *argument, const char *brief, const char *full)
{
	return !strcmp(argument, brief) || !strcmp(argument, full);
}

/* As in -d/dev/lcm1, -dlcm1 and -d1. */
static bool is_joined_device(const char *argument)
{
	return !strncmp(argument, "-d", 2) &&
	       (strspn(argument + 2, "/0123456789") || !strncmp(argument + 2, "lcm", 3));
}

/* In "watch df -h", the -h belongs to df. */
static bool starts_foreign_command(char **before, int count, const char *argument)
{
	const struct command_row *row = count ? find_command(before[0]) : NULL;

	return row && row->run == command_watch && *argument != '-' &&
	       !option_wants_value(before[count - 1], row->options);
}

/* These options may stand before or after the command. Returns the arguments left. */
static int take_common_options(char **arguments, bool *help, bool *version)
{
	const char *device = device_path;
	bool ended = false;
	char **argument;
	int count = 0;

	for (argument = arguments; *argument; argument++) {
		ended |= !strcmp(*argument, "--") ||
			 starts_foreign_command(arguments, count, *argument);
		if (ended)
			arguments[count++] = *argument;
		else if (is_option(*argument, "-h", "--help"))
			*help = true;
		else if (is_option(*argument, "-V", "--version"))
			*version = true;
		else if (is_option(*argument, "-d", "--device"))
			device = *++argument;
		else if (!strncmp(*argument, "--device=", strlen("--device=")))
			device = strchr(*argument, '=') + 1;
		else if (is_joined_device(*argument))
			device = *argument + strlen("-d");
		else
			arguments[count++] = *argument;
		if (!device)
			usage_error("-d needs a device");
	}
	arguments[count] = NULL;
	device_name = device;
	device_was_named = device != device_path;
	if (!*help && !*version)
		device_path = display_path(device);
	return count;
}

static void run(const struct command_row *row, int argc, char **argv)
{
	size_t i;

	if (!argc)
		usage_error("no command");
	for (i = 0; !row && i < COUNT_OF(commands); i++)
		if (is_misspelling(argv[0], commands[i].name))
			usage_error("unknown command '%s'; did you mean %s?", argv[0],
				    commands[i].name);
	if (!row)
		usage_error("unknown %s '%s'", argv[0][0] == '-' ? "option" : "command", argv[0]);
	help_command = format_text("%s --help", row->name);
	if (row->options)
		argc = options_take(argc, argv, row->options, row->run == command_watch);
	if (argc - 1 > row->most_arguments)
		usage_error("too many arguments for %s", argv[0]);
	row->run(argc, argv);
}

int main(int argc, char **argv)
{
	bool help = false, version = false;
	const struct command_row *row;

	argc = take_common_options(++argv, &help, &version);
	row = find_command(argv[0]);
	if (help && row)
		print_command(row);
	else if (help)
		print_commands();
	else if (version)
		puts("lcmctl " VERSION);
	else
		run(row, argc, argv);
	return finish_output();
}
