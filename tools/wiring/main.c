// SPDX-License-Identifier: GPL-2.0
/*
 * lcm-wiring: check the wiring of a character LCD, without the driver.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <errno.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display/display.h"
#include "setup/attach.h"
#include "wiring/wiring.h"

static const char help[] =
"Usage: lcm-wiring [OPTION...] [COMMAND] [PARAMETER...]\n"
"Check the wiring of a character LCD, while the driver does not hold it.\n"
"\n"
"  pattern        show a test pattern, then print how to attach the display\n"
"                 (the default)\n"
"  lines          say whether each line is free, and who holds it if not\n"
"  walk           raise one line after another, for a multimeter\n"
"  config         only print the lines for config.txt\n"
"\n"
"  -c, --chip CHIP    the same as chip=: a label, gpiochipN or a path\n"
"  --read             read the pattern back; needs pin_rw. An LCD on 5 V then\n"
"                     drives 5 V, which damages a Pi without a level shifter\n"
"  -h, --help\n"
"  -V, --version\n";

static bool report_lines(const struct setup *setup, const struct gpiochip_info *chip,
			 bool free_ones_too)
{
	bool all_free = true;
	enum parameter_id pin;

	for (pin = 0; pin < PINS; pin++)
		if (setup->pins[pin] >= (int)chip->lines)
			errx(EXIT_FAILURE, "%s: the chip has no GPIO %d", parameters[pin].name,
			     setup->pins[pin]);

	for (pin = 0; pin < PINS; pin++) {
		AUTO_FREE char *problem = NULL;

		if (setup->pins[pin] == NOT_WIRED)
			continue;
		problem = pin_problem(chip, setup->pins[pin]);
		if (problem)
			printf("%s: %s\n", parameters[pin].name, problem);
		else if (free_ones_too)
			printf("%s: GPIO %d is free\n", parameters[pin].name, setup->pins[pin]);
		all_free &= !problem;
	}
	if (!all_free)
		puts("Choose other pins, or stop what holds them. If that is the lcm driver,\n"
		     "'lcmctl test' shows the same pattern, and 'sudo lcmctl detach' or, for an\n"
		     "overlay, 'sudo modprobe -r lcm-configfs lcm' frees the lines.");
	return all_free;
}

static void take_lines(struct wiring *wiring, const struct gpiochip_info *info)
{
	AUTO_FREE char *path = format_text("/dev/%s", info->name);
	struct gpiod_chip *chip = chip_open(path);
	enum parameter_id pin;

	if (!chip)
		err(EXIT_FAILURE, "cannot open the GPIO chip %s", path);
	for (pin = 0; pin < PINS; pin++) {
		if (wiring->setup.pins[pin] == NOT_WIRED)
			continue;
		wiring->lines[pin] = line_request(chip, wiring->setup.pins[pin]);
		if (!wiring->lines[pin])
			err(EXIT_FAILURE, "cannot take GPIO %d", wiring->setup.pins[pin]);
	}
}

/* Returns false at the end of the input. */
static bool wait_for_enter(void)
{
	int key;

	fflush(stdout);
	do {
		key = getchar();
	} while (key != '\n' && key != EOF);
	return key != EOF;
}

/* R/W and E are never high together, so the LCD never drives the bus. */
static void walk(const struct wiring *wiring)
{
	bool more = true;
	enum parameter_id pin;

	puts("Measure at the LCD, against pin 1. Only the line named should be at 3.3 V.");
	for (pin = 0; pin < PINS && more; pin++) {
		if (!wiring->lines[pin])
			continue;
		pin_set(wiring, pin, true);
		printf("%s: GPIO %d is high, and should reach %s. Press Enter.\n",
		       parameters[pin].name, wiring->setup.pins[pin], parameters[pin].meaning);
		more = wait_for_enter();
		pin_set(wiring, pin, false);
	}
}

static bool test_lcd(struct wiring *wiring, bool read)
{
	struct setup *setup = &wiring->setup;

	lcd_show_pattern(wiring);
	pattern_print(setup->columns, setup->rows, setup->rom);
	pattern_advise();
	if (read && !lcd_holds_pattern(wiring))
		return false;
	if (read)
		puts("\nThe pattern reads back correctly.");

	print_attach_command(setup);
	if (check_for_config(setup)) {
		puts("\nFor an overlay on a Raspberry Pi, put this in config.txt:\n");
		print_config(setup);
	}
	/* Released lines may float, which can turn the backlight off. */
	if (isatty(STDIN_FILENO)) {
		puts("\nPress Enter to let go of the lines.");
		wait_for_enter();
	}
	return true;
}

static bool run(const char *command, struct wiring *wiring, bool read)
{
	struct setup *setup = &wiring->setup;
	const char *problem;
	struct place place;

	if (!strcmp(command, "config")) {
		if (!check_for_config(setup))
			usage_error("%s", setup->problem);
		print_config(setup);
		return true;
	}

	if (setup->bus != ON_GPIO)
		usage_error("a backpack has no wires to check: attach it, then 'lcmctl test'");
	problem = place_find(setup, &place);
	if (problem)
		errx(EXIT_FAILURE, "%s", problem);
	if (!strcmp(command, "lines"))
		return report_lines(setup, &place.chip, true);
	if (!report_lines(setup, &place.chip, false))
		return false;

	take_lines(wiring, &place.chip);
	if (!strcmp(command, "pattern"))
		return test_lcd(wiring, read);
	walk(wiring);
	return true;
}

int main(int argc, char **argv)
{
	static const char *const commands[] = { "pattern", "lines", "walk", "config" };
	static const struct option options[] = {
		{ "chip", required_argument, NULL, 'c' },
		{ "read", no_argument, NULL, 'r' },
		{ "help", no_argument, NULL, 'h' },
		{ "version", no_argument, NULL, 'V' },
		{ }
	};
	static struct wiring wiring;
	struct setup *setup = &wiring.setup;
	const char *command = NULL;
	bool read = false;
	int option;
	size_t i;

	/* getopt starts its messages with this. */
	argv[0] = program_invocation_short_name;
	while ((option = getopt_long(argc, argv, "c:hV", options, NULL)) != -1) {
		if (option == 'h' || option == 'V') {
			fputs(option == 'h' ? help : "lcm-wiring " VERSION "\n", stdout);
			if (option == 'h')
				parameters_print(EVERYONE);
			return finish_output();
		}
		if (option == '?')
			usage_error(NULL);
		if (option == 'c' && !setup_take(setup, "chip", optarg))
			usage_error("%s", setup->problem);
		read |= option == 'r';
	}

	for (i = 0; i < COUNT_OF(commands) && argv[optind] && !command; i++)
		if (!strcasecmp(commands[i], argv[optind]))
			command = commands[i];
	if (command)
		optind++;
	if (!setup_take_words(setup, argv + optind) || !setup_finish(setup, EVERYONE))
		usage_error("%s", setup->problem);
	if (read && setup->pins[PIN_RW] == NOT_WIRED)
		usage_error("--read needs pin_rw");

	return run(command ?: commands[0], &wiring, read) ? finish_output() : EXIT_FAILURE;
}
