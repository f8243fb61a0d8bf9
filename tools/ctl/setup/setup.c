// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl setup: from an unknown display to a saved one, by questions.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "ctl/commands.h"
#include "ctl/setup/setup.h"

/* A parameter that is given is not asked for. */
static void take_arguments(struct setup *setup, char **words)
{
	struct setup finished;
	enum parameter_id id;

	setup->may_search = true;
	if (!setup_take_words(setup, words))
		usage_error("%s", setup->problem);
	setup->may_search = false;
	finished = *setup;
	if (!setup_finish(&finished, ATTACH))
		usage_error("%s", finished.problem);
	if (setup_names_wiring(setup))
		setup->bus = finished.bus;
	for (id = 0; id < PARAMETERS; id++)
		if (setup->settings[id].is_auto)
			setup->settings[id] = (struct setting) { };
}

/* Root's "echo > /dev/lcm0" makes such a file while there is no display. */
static void clear_plain_files(void)
{
	AUTO_GLOB glob_t nodes = files_matching("/dev/lcm[0-9]*");
	struct stat status;
	size_t i;

	for (i = 0; i < nodes.gl_pathc; i++) {
		const char *path = nodes.gl_pathv[i];

		if (!stat(path, &status) && S_ISREG(status.st_mode) &&
		    ask_yes(true, "%s is a plain file, which would hide a display. Remove it?",
			    path) && unlink(path))
			err(EXIT_FAILURE, "cannot remove %s", path);
	}
}

/* No question is about these. They are not kept, since the LCD may have been replaced. */
static void confirm_dropping(const struct setup *setup, const struct setup *saved)
{
	AUTO_FREE char *words = NULL;
	enum parameter_id id;

	for (id = 0; id < PARAMETERS; id++) {
		AUTO_FREE char *word = NULL;
		bool would_go = id < PINS ? setup->pins[id] != saved->pins[id] :
				id == MODULE || id == CONTROLLER || id == ALLOW_READS;

		if (!would_go || !saved->settings[id].given || setup->settings[id].given)
			continue;
		word = setup_word(saved, id);
		append_word(&words, " ", word);
	}
	if (words && !ask_yes(true, "It was saved with %s. Go on without that?", words))
		errx(EXIT_FAILURE, "to keep it, run setup again with %s", words);
}

/* The label, the messages, the times and the number stay as they were saved. */
static void take_from_saved_file(struct setup *setup, const struct place *place)
{
	struct setup saved;
	enum parameter_id id;

	AUTO_FREE char *path = saved_file_of(place->item);
	AUTO_FREE char *problem = path ? saved_read(path, &saved) : NULL;

	if (!path || problem)
		return;
	confirm_dropping(setup, &saved);
	for (id = REFRESH_MS; id <= LCM3; id++)
		if (!setup->settings[id].given && !(id >= LCM1 && setup->number))
			setup->settings[id] = saved.settings[id];
}

void command_setup(int argc, char **argv)
{
	AUTO_FREE char *display = NULL, *line = NULL;
	static struct setup setup;
	bool is_sure = true;
	struct place place;

	if (device_was_named)
		usage_error("setup takes no -d; it asks which display is meant");
	take_arguments(&setup, argv + 1);
	configfs_require_root("set up");
	configfs_load();

	clear_plain_files();
	ask_where(&setup);
	if (setup_is_ambiguous(&setup))
		ask_kind_at_shared_address(&setup);
	exit_on(place_find(&setup, &place));
	take_from_saved_file(&setup, &place);

	trial_begin(&place);
	if (setup.has_backpack && !setup_names_pinout(&setup))
		is_sure = find_backpack(&setup, &place);
	ask_until_visible(&setup, !is_sure);
	ask_size_and_rom(&setup);
	display = trial_keep(&setup);

	line = setup_as_command(&setup);
	printf("\nIt is ready, and comes back after each boot. Try: echo Hello > /dev/%s\n"
	       "This one line does the same:\n\n%s\n", display, line);
}
