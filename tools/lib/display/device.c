// SPDX-License-Identifier: GPL-2.0
/*
 * Access to /dev/lcmN, with a message for each of the driver's errors.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <unistd.h>

#include "display/display.h"
#include "input/parse.h"

/* Their rows of dots. */
#define SHORT_GLYPH	8
#define TALL_GLYPH	11

#define REOPEN_MS	500

/* What the user has called it, and where that is now. */
const char *device_name, *device_path = "/dev/lcm0";
bool device_was_named;

static struct lcm_info info;
static int fd = -1;
static bool outlasting, has_warned;

static void explain_failure(int error)
{
	switch (error) {
	case ENOENT:
		warnx("no %s: run 'sudo lcmctl setup', or 'lcmctl doctor' if you have",
		      device_path);
		break;
	case EACCES:
	case EBADF:
		warnx("no permission for %s: join the group that owns it, or use sudo",
		      device_path);
		break;
	case ENOTTY:
		if (info.rows)
			warnx("the driver of %s is too old for this: upgrade it, and reboot",
			      device_path);
		else
			warnx("%s is no lcm display; name one with -d", device_path);
		break;
	case ENODEV:
	case ENXIO:
		warnx("%s has gone: it was detached or unplugged", device_path);
		break;
	case EIO:
		warnx("%s does not answer: check the wiring of its backpack or GPIO chip",
		      device_path);
		break;
	case ENOSPC:
		warnx("%s has no room for another window", device_path);
		break;
	default:
		warnx("%s: %s", device_path, strerror(error));
	}
}

/* After EIO the file stays open: the driver has kept the text, and tries again by itself. */
static void device_failed(int error)
{
	bool has_gone = error == ENODEV || error == ENXIO;

	if (outlasting && fd < 0)
		return;
	if (!outlasting || (!has_gone && error != EIO)) {
		explain_failure(error);
		exit(EXIT_FAILURE);
	}
	if (!has_warned)
		explain_failure(error);
	has_warned = true;
	if (has_gone) {
		close(fd);
		fd = -1;
	}
}

/* Returns 0 or the errno. */
static int device_open(void)
{
	/* A user with only read or only write access can still use that. */
	static const int modes[] = { O_RDWR, O_WRONLY, O_RDONLY };
	int error = EACCES;
	size_t i;

	for (i = 0; i < COUNT_OF(modes) && error == EACCES; i++) {
		fd = open(device_path, modes[i] | O_NOCTTY | O_CLOEXEC);
		error = fd < 0 ? errno : 0;
	}
	if (!error && ioctl(fd, LCM_IOC_GET_INFO, &info)) {
		error = errno;
		close(fd);
		fd = -1;
	}
	return error;
}

static int device(void)
{
	int error = fd < 0 && !outlasting ? device_open() : 0;

	if (error)
		device_failed(error);
	return fd;
}

/*
 * Makes the process a service. From now on a display that fails or goes costs one warning,
 * and calls do nothing until device_wait() has found it again.
 */
void device_outlast(void)
{
	device();
	if (!outlasting)
		service_start();
	outlasting = true;
}

/* A display with a label may come back under another number. */
static bool device_reopen(void)
{
	static char *found;
	char *path = display_find(device_name);

	if (!path)
		return false;
	free(found);
	found = path;
	device_path = path;
	if (device_open())
		return false;
	warnx("%s is back", device_path);
	has_warned = false;
	return true;
}

/*
 * Sleeps until @until_ms at the most, for @events of the display or those of @others.
 * Returns true if the display has come back, and needs drawing anew.
 */
bool device_wait(short events, struct pollfd *others, unsigned int count, long long until_ms)
{
	AUTO_FREE struct pollfd *all = allocate(count + 1, sizeof(*all));
	long long reopen_ms = now_ms() + REOPEN_MS;
	unsigned int i;

	for (i = 0; i < count; i++)
		all[i] = (struct pollfd) { others[i].fd, others[i].events };
	all[count] = (struct pollfd) { fd, events };
	poll(all, count + 1, ms_until(fd < 0 ? MIN(until_ms, reopen_ms) : until_ms));
	for (i = 0; i < count; i++)
		others[i].revents = all[i].revents;

	if (all[count].revents & (POLLHUP | POLLERR))
		device_failed(ENODEV);
	return fd < 0 && device_reopen();
}

const struct lcm_info *device_info(void)
{
	device();
	return &info;
}

void device_ioctl(unsigned long request, void *argument)
{
	if (ioctl(device(), request, argument))
		device_failed(errno);
}

unsigned int device_get(unsigned long request)
{
	__u32 value = 0;

	device_ioctl(request, &value);
	return value;
}

void device_set(unsigned long request, unsigned int value)
{
	device_ioctl(request, &value);
}

/* A driver that is too old for the request has no such flash to end. */
void device_end_flash(void)
{
	if (ioctl(device(), LCM_IOC_FLASH, &(__u32) { 0 }) && errno != ENOTTY)
		device_failed(errno);
}

/* Returns false if the driver is too old to measure text. */
bool device_measure(struct lcm_put *put)
{
	if (!ioctl(device(), LCM_IOC_MEASURE, put))
		return true;
	if (errno != ENOTTY)
		device_failed(errno);
	return false;
}

void device_write(const char *bytes, size_t length)
{
	ssize_t written;

	for (; length; bytes += written, length -= written) {
		written = write(device(), bytes, length);
		if (written < 0) {
			device_failed(errno);
			return;
		}
	}
	has_warned = false;
}

/* The whole screen, as it is now. */
size_t device_read(char *bytes, size_t size)
{
	ssize_t length = pread(device(), bytes, size, 0);

	if (length < 0)
		device_failed(errno);
	return MAX(length, 0);
}

void device_check_position(unsigned int column, unsigned int row, unsigned int columns)
{
	if (column >= columns || row >= device_info()->rows)
		usage_error("%u,%u is not on the display: columns go from 0 to %u, rows to %u",
			    column, row, columns - 1, info.rows - 1);
}

unsigned int device_glyph_height(void)
{
	unsigned int tall = LCM_MODE_ONE_LINE | LCM_MODE_FONT_5X10;

	return (device_get(LCM_IOC_GET_MODES) & tall) == tall ? TALL_GLYPH : SHORT_GLYPH;
}

unsigned int device_glyph_argument(const char *text)
{
	unsigned int glyph = number_argument("a glyph", text, 0, LCM_GLYPHS - 1);

	if (glyph % 2 && device_glyph_height() == TALL_GLYPH)
		usage_error("the 5x10 font has only glyphs 0, 2, 4 and 6");
	return glyph;
}
