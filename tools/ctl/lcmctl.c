// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl: control a character LCD through /dev/lcmN.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ctl/commands.h"

static const char help[] =
"Usage: lcmctl [-d DEVICE] COMMAND [ARGUMENT...]\n"
"Control a character LCD. DEVICE is a number, lcmN, a label or a path (lcm0).\n"
"\n"
"  write [TEXT...]          show the text and a newline; or files; or standard input\n"
"  marquee [TEXT...]        scroll a long text through one row\n"
"  bar [VALUE]              draw a bar graph, from 0 to 100; or one for each line of\n"
"                           standard input\n"
"  show                     print the screen\n"
"  clear                    clear the screen\n"
"  test                     show a test pattern, and say what to look for\n"
"  info                     print the display's size and what is wired\n"
"  cursor [COL,ROW] [off|underline|blink|both]\n"
"  display [on|off]\n"
"  backlight [on|off|LEVEL]\n"
"  contrast [0-100]         higher is darker\n"
"  shift [left [N]|right [N]|to N]\n"
"  mode [NAME=on|off...]    wrap, scroll, utf8, right-to-left, autoshift,\n"
"                           one-line, font-5x10\n"
"  glyph [N [PICTURE]]...   glyph 0 to 7: hex as in 000a1f1f0e040000, rows as in\n"
"                           ...../.#.#./#####/..., an editor's {B01010, ...},\n"
"                           or - for standard input\n"
"  release N...|all         let the driver use those glyphs again\n"
"  resync                   restore a garbled display\n"
"A setting without a value is printed. Columns and rows count from 0.\n"
"\n"
"  attach [--save] [PARAMETER...]\n"
"                           make a display now; --save keeps it across reboots\n"
"  attach --saved           attach the displays that are saved in /etc/lcm\n"
"  detach [--forget]        take it away; --forget also undoes --save\n"
"  list                     print each display's size, label and wiring\n"
"  doctor                   say why there is no text\n"
"The parameters are the overlays'. The main ones, with their defaults:\n"
"  a backpack:  i2c=1 addr=0x27 backpack=common\n"
"  GPIO lines:  chip= pin_rs=20 pin_en=21 pin_d4=6 pin_d5=13 pin_d6=19 pin_d7=26\n"
"  both:        display_width=16 display_height=2 rom=a00 controller=hd44780 label=\n"
"\n"
"Text, for write and marquee:\n"
"  -f, --file FILE          read FILE; - is standard input\n"
"      --encoding NAME      the text is not UTF-8 and has no byte-order mark\n"
"      --raw                the bytes are ROM codes\n"
"      --escapes            write: obey control characters and escape sequences\n"
"  -n, --no-newline         write: add no newline to TEXT\n"
"Fields, which leave the rest of the screen and the cursor alone, and show each\n"
"line of a pipe as it arrives:\n"
"      --at COL,ROW         where the field starts\n"
"      --width N            its cells; shorter text is padded, longer text is cut\n"
"      --align left|center|right\n"
"      --delay MS           marquee: the time for a step (300)\n"
"      --count N            marquee: stop after N rounds\n"
"      --max N              bar: the value of a full bar (100)\n"
"      --vertical           bar: one upright bar for each of several values\n"
"\n"
"  -d, --device DEVICE\n"
"  -h, --help\n"
"  -V, --version\n"
"The exit status is 0 on success, 1 on failure and 2 for wrong usage.\n";

static const struct {
	const char *name;
	command *run;
	int most_arguments;
} commands[] = {
	{ "write", command_write, INT_MAX },
	{ "marquee", command_marquee, INT_MAX },
	{ "bar", command_bar, INT_MAX },
	{ "show", command_show, 0 },
	{ "clear", command_clear, 0 },
	{ "test", command_test, 0 },
	{ "info", command_info, 0 },
	{ "cursor", command_cursor, 2 },
	{ "display", command_display, 1 },
	{ "backlight", command_backlight, 1 },
	{ "contrast", command_contrast, 1 },
	{ "shift", command_shift, 2 },
	{ "mode", command_mode, INT_MAX },
	{ "glyph", command_glyph, INT_MAX },
	{ "release", command_release, INT_MAX },
	{ "resync", command_resync, 0 },
	{ "attach", command_attach, INT_MAX },
	{ "detach", command_detach, 1 },
	{ "list", command_list, 0 },
	{ "doctor", command_doctor, 0 },
};

static bool is_option(const char *argument, const char *brief, const char *full)
{
	return !strcmp(argument, brief) || !strcmp(argument, full);
}

static noreturn void print_and_exit(const char *text)
{
	fputs(text, stdout);
	exit(finish_output());
}

/* As in -d/dev/lcm1, -dlcm1 and -d1. */
static bool is_joined_device(const char *argument)
{
	return !strncmp(argument, "-d", 2) &&
	       (strspn(argument + 2, "/0123456789") || !strncmp(argument + 2, "lcm", 3));
}

/* These options may stand before or after the command. Returns the arguments left. */
static int take_common_options(char **arguments)
{
	const char *device = device_path;
	bool ended = false;
	char **argument;
	int count = 0;

	for (argument = arguments; *argument; argument++) {
		ended |= !strcmp(*argument, "--");
		if (ended)
			arguments[count++] = *argument;
		else if (is_option(*argument, "-h", "--help"))
			print_and_exit(help);
		else if (is_option(*argument, "-V", "--version"))
			print_and_exit("lcmctl " VERSION "\n");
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
	device_was_named = device != device_path;
	device_path = display_path(device);
	return count;
}

int main(int argc, char **argv)
{
	size_t i;

	argc = take_common_options(++argv);
	if (!argc)
		usage_error("no command");

	for (i = 0; i < COUNT_OF(commands); i++) {
		if (strcasecmp(commands[i].name, argv[0]))
			continue;
		if (argc - 1 > commands[i].most_arguments)
			usage_error("too many arguments for %s", argv[0]);
		commands[i].run(argc, argv);
		return finish_output();
	}
	usage_error("unknown %s '%s'", argv[0][0] == '-' ? "option" : "command", argv[0]);
}
