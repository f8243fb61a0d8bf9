// SPDX-License-Identifier: GPL-2.0
/*
 * The saved displays, a file for each in /etc/lcm.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "setup/attach.h"

glob_t saved_files(void)
{
	return files_matching(SAVED_DIRECTORY "/*.conf");
}

/* A file with no parameters leaves @setup empty, which is no failure. */
char *saved_read(const char *path, struct setup *setup)
{
	size_t length;

	AUTO_FREE char *bytes = file_bytes(&length, "%s", path);

	memset(setup, 0, sizeof(*setup));
	if (!bytes)
		return format_text("%s: %s", path, strerror(errno));
	if (setup_take_file(setup, bytes, length) &&
	    (setup_is_empty(setup) || setup_finish(setup, ATTACH)))
		return NULL;
	return format_text("%s: line %u: %s", path, setup->line, setup->problem);
}

/* The path of the file that describes this item's place, whatever its name, or NULL. */
char *saved_file_of(const char *item)
{
	AUTO_GLOB glob_t paths = saved_files();
	struct setup setup;
	struct place place;
	size_t i;

	for (i = 0; i < paths.gl_pathc; i++) {
		AUTO_FREE char *problem = saved_read(paths.gl_pathv[i], &setup);

		if (problem || setup_is_empty(&setup))
			continue;
		problem = place_find(&setup, &place);
		if (!problem && !strcmp(place.item, item))
			return format_text("%s", paths.gl_pathv[i]);
	}
	return NULL;
}

/* Words for whether a display comes back after a reboot; NULL if that cannot be told. */
char *saved_state(const char *display)
{
	AUTO_FREE char *item = configfs_item_of(display), *path = NULL, *problem = NULL;
	struct setup setup;
	struct place place;

	if (file_exists(CLASS_DIRECTORY "/%s/device/of_node", display))
		return format_text("in the device tree");
	if (!item || strstr(item, "-virtual-") ||
	    (strstr(item, "gpiochip") && !chips_are_visible()))
		return NULL;
	path = saved_file_of(item);
	if (!path)
		return format_text("not saved");
	problem = saved_read(path, &setup) ?: place_find(&setup, &place);
	return format_text("saved %sin %s", !problem && attributes_match(&setup, &place) ? "" :
			   "differently ", path);
}

static char *unused_path(const struct setup *setup)
{
	const char *bus = setup->bus == ON_I2C ? "i2c" : "gpio";
	char *path = format_text(SAVED_DIRECTORY "/%s.conf", bus);
	unsigned int i;

	for (i = 2; file_exists("%s", path); i++) {
		free(path);
		path = format_text(SAVED_DIRECTORY "/%s-%u.conf", bus, i);
	}
	return path;
}

/* A Pi is often switched off at the plug, so a change goes to the card at once. */
static void sync_directory_of(const char *path)
{
	AUTO_FREE char *copy = format_text("%s", path);
	int fd = open(dirname(copy), O_RDONLY | O_DIRECTORY | O_CLOEXEC);

	if (fd < 0)
		return;
	fsync(fd);
	close(fd);
}

/* Gives @fd the owner and mode of the file that it replaces. Returns 0 or -1, with errno. */
static int copy_permissions(int fd, const char *path)
{
	struct stat old;

	if (stat(path, &old))
		return fchmod(fd, 0644);
	if (fchown(fd, old.st_uid, old.st_gid))
		return -1;
	return fchmod(fd, old.st_mode & ACCESSPERMS);
}

/* Replaces the file atomically, or the one that it links to. Returns 0 or the errno. */
static int replace_file(const char *name, const char *text)
{
	AUTO_FREE char *target = file_target("%s", name);
	const char *path = target ?: name;

	AUTO_FREE char *temporary = format_text("%s.new-XXXXXX", path);
	int fd, error = 0;

	umask(022);
	if (mkdir(SAVED_DIRECTORY, 0755) && errno != EEXIST)
		return errno;
	fd = mkstemp(temporary);
	if (fd < 0)
		return errno;
	if (dprintf(fd, "%s", text) < 0 || copy_permissions(fd, path) || fsync(fd) ||
	    rename(temporary, path))
		error = errno;
	close(fd);
	if (error)
		unlink(temporary);
	sync_directory_of(path);
	return error;
}

char *saved_write(struct setup *setup, const struct place *place, const char *display)
{
	AUTO_FREE char *path = saved_file_of(place->item);
	AUTO_FREE char *old = NULL, *text = NULL;
	size_t length;
	int error;

	/* Displays come back in any order, so each but the first asks for its number. */
	if (parameter_find(display) >= 0)
		setup_take(setup, display, "on");
	place_pin_down(setup, place);

	if (path) {
		old = file_bytes(&length, "%s", path);
		if (!old)
			return format_text("cannot save %s: %s", path, strerror(errno));
	} else {
		path = unused_path(setup);
	}
	text = old ? setup_update_file(setup, old, length) : setup_as_file(setup);
	error = old && !strcmp(text, old) ? 0 : replace_file(path, text);
	if (error)
		return format_text("cannot save %s: %s", path, strerror(error));
	warnx("saved in %s", path);
	return NULL;
}

void saved_remove(const char *path)
{
	if (unlink(path))
		err(EXIT_FAILURE, "cannot remove %s", path);
	sync_directory_of(path);
	warnx("removed %s", path);
}
