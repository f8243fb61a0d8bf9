// SPDX-License-Identifier: GPL-2.0
/*
 * The driver's interface in configfs, where a directory is a display.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <unistd.h>

#include "setup/attach.h"

#define MODULE_NAME	"lcm-configfs"
#define UDEV_POLL_US	20000
#define UDEV_POLLS	150

void configfs_require_root(const char *command)
{
	if (geteuid())
		errx(EXIT_FAILURE, "only root can %s a display: use sudo", command);
}

void configfs_load(void)
{
	if (file_exists(ITEMS))
		return;
	if (!file_exists("/sys/module/lcm_configfs"))
		module_load(MODULE_NAME);
	/* systemd may have mounted it meanwhile. */
	if (!file_exists(ITEMS) && file_exists(MOUNT_POINT) &&
	    mount("configfs", MOUNT_POINT, "configfs", MS_NOSUID | MS_NODEV | MS_NOEXEC, NULL) &&
	    errno != EBUSY)
		err(EXIT_FAILURE, "cannot mount configfs on " MOUNT_POINT);
	if (!file_exists(ITEMS))
		errx(EXIT_FAILURE,
		     "cannot load the module " MODULE_NAME "; 'lcmctl doctor' says why");
}

/* The display's name, as lcm0, or NULL if the item is not live. */
char *configfs_display_of(const char *item)
{
	AUTO_FREE char *live = file_text(ITEMS "/%s/live", item);

	return live && !strcmp(live, "1") ? file_text(ITEMS "/%s/device", item) : NULL;
}

/* The item's name, or NULL if the display was not made through configfs. */
char *configfs_item_of(const char *display)
{
	AUTO_GLOB glob_t items = files_matching(ITEMS "/*");
	size_t i;

	for (i = 0; i < items.gl_pathc; i++) {
		AUTO_FREE char *name = configfs_display_of(basename(items.gl_pathv[i]));

		if (name && !strcmp(name, display))
			return format_text("%s", basename(items.gl_pathv[i]));
	}
	return NULL;
}

/*
 * Keeps other lcmctl processes out until this one exits; udev starts several at once.
 * Then removes the items of displays that were unplugged, or left by a killed lcmctl.
 */
void configfs_lock(void)
{
	int fd = open("/run/lcmctl.lock", O_RDWR | O_CREAT | O_CLOEXEC, 0600);
	AUTO_GLOB glob_t items = { };
	size_t i;

	/* With no writable /run, as in an initramfs, nothing else is running either. */
	if (fd >= 0 && flock(fd, LOCK_EX | LOCK_NB) && isatty(STDERR_FILENO))
		warnx("waiting for another lcmctl, such as setup, to end");
	if (fd >= 0 && flock(fd, LOCK_EX))
		err(EXIT_FAILURE, "cannot lock /run/lcmctl.lock");

	/* Items outlast an unmount. */
	if (file_exists("/sys/module/lcm_configfs"))
		configfs_load();
	items = files_matching(ITEMS "/lcmctl-*");
	for (i = 0; i < items.gl_pathc; i++) {
		AUTO_FREE char *display = configfs_display_of(basename(items.gl_pathv[i]));

		if (!display)
			rmdir(items.gl_pathv[i]);
	}
}

static char *live_problem(const struct setup *setup, const struct place *place, int error, int log)
{
	AUTO_FREE char *reason = kernel_log_complaint(log, NULL);

	if (error == ENXIO && setup->bus == ON_I2C)
		return place_silence(setup, place);
	if (error == ENOTUNIQ)
		return format_text("several GPIO chips have the label '%s': unplug the others",
				   place->chip.label);
	if (error == ENODEV && !reason)
		return format_text("%s has gone", place->device);
	return format_text("the driver refuses the display: %s", reason ?: strerror(error));
}

static char *make_live(const struct setup *setup, const struct place *place)
{
	char *problem = attributes_store(setup, place);
	int error, log;

	if (problem)
		return problem;

	log = kernel_log_open();
	lseek(log, 0, SEEK_END);
	error = file_store("1", ITEMS "/%s/live", place->item);
	if (error)
		problem = live_problem(setup, place, error, log);
	close(log);
	return problem;
}

/* On failure nothing is left behind, which is why signals have to wait. */
char *configfs_add(const struct setup *setup, const struct place *place)
{
	AUTO_FREE char *path = format_text(ITEMS "/%s", place->item);
	char *problem = place_check(setup, place);
	sigset_t all, before;

	if (problem)
		return problem;
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	if (mkdir(path, 0755)) {
		problem = format_text("cannot make %s: %s", path, strerror(errno));
	} else {
		problem = make_live(setup, place);
		if (problem)
			rmdir(path);
	}
	sigprocmask(SIG_SETMASK, &before, NULL);
	return problem;
}

char *configfs_remove(const char *item)
{
	AUTO_FREE char *path = format_text(ITEMS "/%s", item);

	return rmdir(path) ? format_text("cannot remove %s: %s", path, strerror(errno)) : NULL;
}

/* Until udev has set the group, the user's next command would be denied. */
void configfs_await_node(const char *display)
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
