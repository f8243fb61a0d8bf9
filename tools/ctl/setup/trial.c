// SPDX-License-Identifier: GPL-2.0
/*
 * The display while it is tried out. However the program exits before trial_keep(), the trial
 * goes, and a display that was in its place comes back.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "ctl/setup/setup.h"

/* They differ only in their items. */
static struct place place, trial;
static bool has_predecessor;
/* It covers what a running service draws on the trial. */
static int window = -1;

static void remove_trial(void)
{
	if (window >= 0)
		close(window);
	window = -1;
	free(configfs_remove(trial.item));
}

static void undo(void)
{
	remove_trial();
	if (has_predecessor && file_store("1", ITEMS "/%s/live", place.item))
		warnx("the display that was attached before does not start again");
}

void trial_begin(const struct place *where)
{
	AUTO_FREE char *predecessor = NULL;

	place = *where;
	trial = place;
	strcat(trial.item, "-trial");
	configfs_lock();
	ask_defer_signals();
	atexit(undo);

	/* A killed lcmctl may have left one. */
	remove_trial();
	predecessor = configfs_display_of(place.item);
	has_predecessor = predecessor && !file_store("0", ITEMS "/%s/live", place.item);
}

static char *add(const struct setup *wanted, const struct place *where)
{
	struct setup setup = *wanted;
	char *display;

	if (!setup_finish(&setup, ATTACH))
		errx(EXIT_FAILURE, "%s", setup.problem);
	exit_on(configfs_add(&setup, where));
	display = configfs_display_of(where->item);
	if (!display)
		errx(EXIT_FAILURE, "%s has gone", where->device);
	return display;
}

static bool draw(int fd, picture *code_at)
{
	struct lcm_put field = { .flags = LCM_PUT_RAW };
	struct lcm_info info;
	unsigned int column;

	if (ioctl(fd, LCM_IOC_GET_INFO, &info))
		return false;
	/* An older driver has no windows, and shows the picture all the same. */
	ioctl(fd, LCM_IOC_SET_WINDOW, &(struct lcm_window) {
		.columns = info.columns,
		.rows = info.rows,
		.flags = LCM_WINDOW_LIGHT,
	});
	field.length = info.columns;
	for (field.row = 0; field.row < info.rows; field.row++) {
		for (column = 0; column < info.columns; column++)
			field.text[column] = code_at(column, field.row, info.columns);
		if (ioctl(fd, LCM_IOC_PUT, &field))
			return false;
	}
	return true;
}

/* Starts the display afresh, as @setup describes it. */
void trial_show(const struct setup *setup, picture *code_at)
{
	AUTO_FREE char *display = NULL, *path = NULL;

	remove_trial();
	display = add(setup, &trial);
	path = format_text("/dev/%s", display);
	window = open(path, O_WRONLY | O_CLOEXEC);
	if (window < 0 || !draw(window, code_at))
		err(EXIT_FAILURE, "cannot draw on %s ('lcmctl doctor' may say why)", path);
}

/* Saves the display and attaches it for good. Returns its name, which is allocated. */
char *trial_keep(struct setup *setup)
{
	char *display = configfs_display_of(trial.item);

	if (!display)
		errx(EXIT_FAILURE, "%s has gone", place.device);
	exit_on(saved_write(setup, &place, display));
	free(display);

	remove_trial();
	if (has_predecessor)
		exit_on(configfs_remove(place.item));
	has_predecessor = false;
	display = add(setup, &place);
	configfs_await_node(display);
	return display;
}
