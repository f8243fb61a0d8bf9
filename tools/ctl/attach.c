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
#include <sys/stat.h>
#include <unistd.h>

#include "ctl/commands.h"
#include "setup/attach.h"

#define UDEV_POLL_US	20000
#define UDEV_POLLS	150

/* Prints each line of the message after the program's name, and frees it. */
static void report(const char *source, char *problem)
{
	char *line, *rest = problem;

	while ((line = strsep(&rest, "\n")))
		warnx("%s%s%s", source ?: "", source ? ": " : "", line);
	free(problem);
}

static void exit_on(char *problem)
{
	if (!problem)
		return;
	report(NULL, problem);
	exit(EXIT_FAILURE);
}

static char *attach(const struct setup *setup, const struct place *place)
{
	char *problem = place_check(setup, place);

	if (problem)
		return problem;
	return configfs_add(setup, place);
}

/* Until udev has set the group, the user's next command would be denied. */
static void wait_for_node(const char *display)
{
	AUTO_FREE char *numbers = file_text(CLASS_DIRECTORY "/%s/dev", display);
	AUTO_FREE char *path = format_text("/dev/%s", display);
	struct stat status;
	int i;

	for (i = 0; i < UDEV_POLLS && numbers && file_exists("/run/udev/control") &&
	     !file_exists("/run/udev/data/c%s", numbers); i++)
		usleep(UDEV_POLL_US);
	if (!stat(path, &status) && S_ISREG(status.st_mode))
		warnx("%s is a plain file, which hides the display; see 'lcmctl doctor'", path);
}

static char *save(struct setup *setup, const struct place *place, const char *display)
{
	/* Displays come back in any order, so each but the first asks for its number. */
	if (parameter_find(display) >= 0)
		setup_take(setup, display, "on");
	place_pin_down(setup, place);
	return saved_write(setup, place);
}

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

static void attach_words(char **words, bool to_save)
{
	AUTO_FREE char *display = NULL;
	static struct setup setup;
	struct place place;
	char *problem;
	bool is_new;

	setup.is_virtual = take_virtual(words);
	if (setup.is_virtual && to_save)
		usage_error("a virtual display cannot be saved; attach it from a unit or a script");
	if (!setup_take_words(&setup, words) || !setup_finish(&setup, ATTACH))
		usage_error("%s", setup.problem);
	configfs_require_root("attach");
	configfs_load();
	configfs_lock();
	exit_on(place_find(&setup, &place));

	/* A display that was tried out first can be saved as it stands. */
	display = configfs_display_of(place.item);
	is_new = !display;
	if (display && !(to_save && attributes_match(&setup, &place)))
		errx(EXIT_FAILURE,
		     "%s=%s is busy: %s is attached there; 'sudo lcmctl -d %s detach' frees it",
		     parameters[setup.bus == ON_I2C ? ADDR : PIN_EN].name,
		     strrchr(place.item, '-') + 1, display, display);
	if (is_new) {
		exit_on(attach(&setup, &place));
		display = configfs_display_of(place.item);
	}
	if (!display)
		errx(EXIT_FAILURE, "%s has gone", place.device);

	problem = to_save ? save(&setup, &place, display) : NULL;
	if (problem && is_new)
		free(configfs_remove(place.item));
	exit_on(problem);
	wait_for_node(display);
	printf("/dev/%s\n", display);
}

/* Returns false if it has reported a failure. */
static bool attach_file(const char *path, const char *only_on)
{
	AUTO_FREE char *display = NULL;
	struct setup setup;
	struct place place;
	char *problem = saved_read(path, &setup);

	if (problem) {
		report(NULL, problem);
		return false;
	}
	if (setup_is_empty(&setup))
		return true;

	problem = place_find(&setup, &place);
	if (only_on && (problem || strcmp(place.device, only_on))) {
		free(problem);
		return true;
	}
	if (!problem) {
		configfs_load();
		display = configfs_display_of(place.item);
		if (!display)
			problem = attach(&setup, &place);
	}
	if (problem)
		report(path, problem);
	return !problem;
}

/* One bad file does not keep the other displays dark. */
static void attach_saved(const char *only_on)
{
	AUTO_GLOB glob_t paths = saved_files();
	bool all_well = true;
	size_t i;

	configfs_require_root("attach");
	configfs_lock();
	for (i = 0; i < paths.gl_pathc; i++)
		all_well &= attach_file(paths.gl_pathv[i], only_on);
	if (!all_well)
		exit(EXIT_FAILURE);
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
	print_help_line("virtual", "no hardware; the wiring is only what scripts find it by");
	parameters_print(ATTACH);
}
