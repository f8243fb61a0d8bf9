// SPDX-License-Identifier: GPL-2.0
/*
 * Opens the display, shows frames on it, and opens it again when it has been away.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <unistd.h>

#include "lcdproc/display.h"
#include "lcdproc/lcdd.h"

/* At boot, LCDd can start before the kernel's driver has been loaded. */
#define START_WAIT_SECONDS	10
#define START_TRIES_PER_SECOND	10

/* A new device file is root's alone for a moment, until udev has seen it. */
#define FAILURES_BEFORE_REPORT	16

static bool means_absent(int error)
{
	return error == -ENOENT || error == -ENODEV || error == -ENXIO;
}

static const char *explain(int error)
{
	if (means_absent(error))
		return "there is no such display; 'lcmctl doctor' says why";
	if (error == -ENOTTY)
		return "it is not a display of the lcm driver";
	if (error == -EACCES)
		return "permission denied; Group= in [lcm] must name a group that may write to it";
	return strerror(-error);
}

/* With O_NONBLOCK, no later call waits for the bus. */
static int display_open(struct display *display)
{
	int fd = open(display->settings->path, O_WRONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	int error;

	if (fd < 0)
		return -errno;
	if (ioctl(fd, LCM_IOC_GET_INFO, &display->info)) {
		error = -errno;
		close(fd);
		return error;
	}
	display->fd = fd;
	display->backlight = -1;
	display->contrast = -1;
	return 0;
}

void display_close(struct display *display)
{
	if (display->fd >= 0)
		close(display->fd);
	display->fd = -1;
}

/* Returns 0, or -1 after a report. Given a size, it succeeds without the display too. */
int display_start(struct display *display, const struct settings *settings)
{
	int error, tries = START_WAIT_SECONDS * START_TRIES_PER_SECOND;

	*display = (struct display) { .settings = settings, .fd = -1 };
	error = display_open(display);
	if (means_absent(error) && settings->columns) {
		display->info.columns = settings->columns;
		display->info.rows = settings->rows;
		return 0;
	}

	while (means_absent(error) && tries--) {
		usleep(1000000 / START_TRIES_PER_SECOND);
		error = display_open(display);
	}
	if (!error)
		return 0;

	report(LCDD_ERROR, "lcm: cannot use %s: %s", settings->path, explain(error));
	if (means_absent(error))
		report(LCDD_ERROR, "lcm: with Size= in [lcm], LCDd starts without the display");
	return -1;
}

/* Reports an error that lasts, once. */
static void display_note(struct display *display, int error)
{
	if (error != display->error)
		display->failures = 0;
	display->error = error;
	if (error && ++display->failures == FAILURES_BEFORE_REPORT)
		report(LCDD_WARNING, "lcm: waiting for %s: %s", display->settings->path,
		       explain(error));
}

static int display_reopen(struct display *display, const struct frame *frame)
{
	const struct lcm_info *info = &display->info;
	const char *path = display->settings->path;
	int error = display_open(display);

	if (error)
		return error;
	report(LCDD_NOTICE, "lcm: %s is here", path);
	if ((int)info->columns != frame->columns || (int)info->rows != frame->rows)
		report(LCDD_WARNING, "lcm: %s is %ux%u, but LCDd draws %dx%d until it is restarted",
		       path, info->columns, info->rows, frame->columns, frame->rows);
	return 0;
}

/* A level is sent only when it changes, since each one makes a uevent or an update. */
static void display_set_level(struct display *display, const char *name, unsigned long request,
			      int *sent, int level)
{
	__u32 value = level;

	if (level == *sent)
		return;
	*sent = level;
	if (ioctl(display->fd, request, &value) && errno != ENODEV)
		report(LCDD_WARNING, "lcm: cannot set the %s of %s: %s", name,
		       display->settings->path, strerror(errno));
}

static void display_set_levels(struct display *display, bool lit)
{
	const struct settings *settings = display->settings;
	int max = display->info.max_backlight;
	/* A switch ignores the brightness, and a dim light must not round to none. */
	int backlight = max == 1 ? lit : howmany(settings->brightness[lit] * max, LCDD_PROMILLE);

	if (display->info.capabilities & LCM_CAP_BACKLIGHT)
		display_set_level(display, "backlight", LCM_IOC_SET_BACKLIGHT, &display->backlight,
				  backlight);
	if ((display->info.capabilities & LCM_CAP_CONTRAST) && settings->contrast != CONTRAST_UNSET)
		display_set_level(display, "contrast", LCM_IOC_SET_CONTRAST, &display->contrast,
				  settings->contrast * LCM_CONTRAST_MAX / LCDD_PROMILLE);
}

static int display_write(struct display *display, struct frame *frame, bool lit)
{
	char bytes[FRAME_MAX_BYTES];
	size_t length = frame_encode(frame, &display->info, bytes);

	display_set_levels(display, lit);
	if (write(display->fd, bytes, length) >= 0)
		return 0;
	if (errno != ENODEV)
		return -errno;

	report(LCDD_WARNING, "lcm: %s has gone", display->settings->path);
	display_close(display);
	return -ENODEV;
}

void display_show(struct display *display, struct frame *frame, bool lit)
{
	int error = display->fd < 0 ? display_reopen(display, frame) : 0;

	if (!error)
		error = display_write(display, frame, lit);
	display_note(display, error);
}

/* In promille. Until LCDd sets it, the display keeps the contrast that it had. */
int display_get_contrast(const struct display *display)
{
	__u32 level;

	if (display->settings->contrast != CONTRAST_UNSET)
		return display->settings->contrast;
	if (ioctl(display->fd, LCM_IOC_GET_CONTRAST, &level))
		return LCDD_PROMILLE / 2;
	return level * LCDD_PROMILLE / LCM_CONTRAST_MAX;
}
