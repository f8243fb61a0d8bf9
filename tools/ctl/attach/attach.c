// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl attach.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "ctl/attach/attach.h"
#include "ctl/cli/ask.h"
#include "ctl/commands.h"

/* Takes the word "virtual" out of @words, also from before a comma. */
static bool take_virtual(char **words)
{
	size_t length = strlen("virtual");

	for (; *words; words++) {
		if (strncasecmp(*words, "virtual", length) || !strchr(",", (*words)[length]))
			continue;
		*words += length + !!(*words)[length];
		return true;
	}
	return false;
}

/* The driver then reads nothing, since that is reported to lock the other kind up. */
static void warn_of_shared_address(const struct setup *setup, bool was_found)
{
	if (setup->is_virtual || !setup_is_ambiguous(setup))
		return;
	warnx("addr=0x%02x may be a backpack, or a controller that is on I2C itself:\n"
	      "add backpack=common, controller=aip31068 or controller=st7032, or run 'sudo lcmctl setup'",
	      setup->address);
	if (was_found)
		exit(EXIT_FAILURE);
}

/* Whoever has a display already has probably meant that one, and forgotten its wiring. */
static void confirm_default_pins(const struct setup *setup)
{
	AUTO_GLOB glob_t displays = displays_present();
	struct place place;

	AUTO_FREE char *problem = place_find(setup, &place);
	AUTO_FREE char *same = problem ? NULL : configfs_display_of(place.item);

	if (!displays.gl_pathc || same || !can_ask())
		return;
	/* A caller may be capturing the name of the device. */
	if (isatty(STDOUT_FILENO))
		command_list(0, NULL);
	if (!ask_yes(false, "No wiring is given. Add another display, on the default GPIO pins?"))
		errx(EXIT_FAILURE, "nothing is attached; to save a display, repeat its parameters");
}

static void report_wiring(const struct setup *setup, const char *display, bool is_saved)
{
	AUTO_FREE char *wiring = file_text(CLASS_DIRECTORY "/%s/wiring", display);
	AUTO_FREE char *state = is_saved ? NULL : saved_state(display);

	warnx("%s has size=%ux%u %s", display, setup->columns, setup->rows, wiring ?: "");
	if (state)
		warnx("it is %s%s", state, strstr(state, "saved in") ? "" :
		      "; to keep it across reboots, repeat the command with --save");
}

static void attach_at(struct setup *setup, const struct place *place, bool to_save)
{
	AUTO_FREE char *display = configfs_display_of(place->item);
	bool is_new = !display;
	char *problem;

	/* A display that was tried out first can be saved as it stands. */
	if (display && !(to_save && attributes_match(setup, place)))
		errx(EXIT_FAILURE,
		     "%s=%s is busy: %s is attached there; 'sudo lcmctl -d %s detach' frees it",
		     parameters[setup->bus == ON_I2C ? ADDR : PIN_EN].name,
		     strrchr(place->item, '-') + 1, display, display);
	if (is_new) {
		exit_on(configfs_add(setup, place));
		display = configfs_display_of(place->item);
	}
	if (!display)
		errx(EXIT_FAILURE, "%s has gone", place->device);

	problem = to_save ? saved_write(setup, place, display) : NULL;
	if (problem && is_new)
		free(configfs_remove(place->item));
	exit_on(problem);
	configfs_await_node(display);
	if (!setup->is_virtual)
		report_wiring(setup, display, to_save);
	printf("/dev/%s\n", display);
}

static void attach_words(char **words, bool to_save)
{
	static struct setup setup;
	struct place place;
	bool names_wiring, searches;

	setup.is_virtual = take_virtual(words);
	setup.may_search = !setup.is_virtual;
	if (setup.is_virtual && to_save)
		usage_error("a virtual display cannot be saved; attach it from a unit or a script");
	if (!setup_take_words(&setup, words))
		usage_error("%s", setup.problem);
	names_wiring = setup.is_virtual || setup_names_wiring(&setup);
	if (!setup_finish(&setup, ATTACH))
		usage_error("%s", setup.problem);

	configfs_require_root("attach");
	configfs_load();
	searches = setup.settings[ADDR].is_auto;
	search_address(&setup);
	warn_of_shared_address(&setup, searches);
	if (!names_wiring)
		confirm_default_pins(&setup);

	configfs_lock();
	exit_on(place_find(&setup, &place));
	search_backpack(&setup, &place);
	attach_at(&setup, &place, to_save);
}

void command_attach(int argc, char **argv)
{
	bool to_save = false, saved = false;
	char **words = argv + 1;
	int count = 0;

	while (*++argv) {
		if (!strcmp(*argv, "--save"))
			to_save = true;
		else if (!strcmp(*argv, "--saved"))
			saved = true;
		else if (**argv != '-')
			words[count++] = *argv;
		else if (strcmp(*argv, "--"))
			usage_error("attach has no option '%s'", *argv);
	}
	words[count] = NULL;

	if (device_was_named)
		usage_error("attach takes no -d; lcm1, lcm2 or lcm3 asks for a number");
	if (saved && (to_save || count > 1 || (count && strchr(*words, '='))))
		usage_error("--saved takes no parameters; to save a display, use --save");
	if (saved)
		attach_saved(*words);
	else
		attach_words(words, to_save);
}

void explain_attach(void)
{
	print_help_line("--save", "keep it across reboots");
	print_help_line("--saved", "attach the displays that are saved in " SAVED_DIRECTORY);
	print_help_line("addr=auto", "the one address that answers, as 'lcmctl scan' finds it");
	print_help_line("backpack=auto", "find a PCF8574's pinout, by writing to it and reading");
	print_help_line("virtual", "no hardware; the wiring is only what scripts find it by");
	parameters_print(ATTACH);
}
