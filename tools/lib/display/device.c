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
#include <sys/ioctl.h>
#include <unistd.h>

#include "display/display.h"
#include "input/parse.h"

/* Their rows of dots. */
#define SHORT_GLYPH	8
#define TALL_GLYPH	11

const char *device_path = "/dev/lcm0";
bool device_was_named;

static struct lcm_info info;

static noreturn void device_failed(void)
{
	switch (errno) {
	case ENOENT:
		errx(EXIT_FAILURE, "no %s: is the overlay loaded? 'lcmctl doctor' can tell",
		     device_path);
	case EACCES:
	case EBADF:
		errx(EXIT_FAILURE, "no permission for %s: join the group that owns it, or use sudo",
		     device_path);
	case ENOTTY:
		errx(EXIT_FAILURE, "%s is no lcm display; name one with -d", device_path);
	case ENODEV:
	case ENXIO:
		errx(EXIT_FAILURE, "%s has gone: it was detached or unplugged", device_path);
	case EIO:
		errx(EXIT_FAILURE,
		     "%s does not answer: check the wiring of its backpack or GPIO chip",
		     device_path);
	default:
		err(EXIT_FAILURE, "%s", device_path);
	}
}

static int device(void)
{
	static int fd = -1;

	if (fd >= 0)
		return fd;
	/* A user with only read or only write access can still use that. */
	fd = open(device_path, O_RDWR | O_NOCTTY);
	if (fd < 0 && errno == EACCES)
		fd = open(device_path, O_WRONLY | O_NOCTTY);
	if (fd < 0 && errno == EACCES)
		fd = open(device_path, O_RDONLY | O_NOCTTY);
	if (fd < 0 || ioctl(fd, LCM_IOC_GET_INFO, &info))
		device_failed();
	return fd;
}

const struct lcm_info *device_info(void)
{
	device();
	return &info;
}

void device_ioctl(unsigned long request, void *argument)
{
	if (ioctl(device(), request, argument))
		device_failed();
}

unsigned int device_get(unsigned long request)
{
	__u32 value;

	device_ioctl(request, &value);
	return value;
}

void device_set(unsigned long request, unsigned int value)
{
	device_ioctl(request, &value);
}

/* Returns false if the driver is too old to measure text. */
bool device_measure(struct lcm_put *put)
{
	if (!ioctl(device(), LCM_IOC_MEASURE, put))
		return true;
	if (errno != ENOTTY)
		device_failed();
	return false;
}

void device_write(const char *bytes, size_t length)
{
	ssize_t written;

	for (; length; bytes += written, length -= written) {
		written = write(device(), bytes, length);
		if (written < 0)
			device_failed();
	}
}

size_t device_read(char *bytes, size_t size)
{
	ssize_t length = read(device(), bytes, size);

	if (length < 0)
		device_failed();
	return length;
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
