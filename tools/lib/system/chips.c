// SPDX-License-Identifier: GPL-2.0
/*
 * Finds GPIO chips and asks about their lines, with no need of libgpiod.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "system/system.h"

/* Returns 0 or the errno. */
static int ask(const char *path, unsigned long request, void *answer)
{
	int error, fd = open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);

	if (fd < 0)
		return errno;
	error = ioctl(fd, request, answer) ? errno : 0;
	close(fd);
	return error;
}

/* To this user. */
bool chips_are_visible(void)
{
	AUTO_GLOB glob_t chips = files_matching("/dev/gpiochip*");

	return !chips.gl_pathc || !access(chips.gl_pathv[0], R_OK);
}

/* Its number differs between models and kernels, but its label is one of these. */
bool chip_is_pi_header(const char *label)
{
	return !strcmp(label, "pinctrl-bcm2835") || !strcmp(label, "pinctrl-bcm2711") ||
	       !strcmp(label, "pinctrl-rp1");
}

static char *open_problem(const char *path, int error)
{
	if (error == EACCES)
		return format_text("no permission for %s: join the group gpio, or use sudo", path);
	return format_text("cannot open the GPIO chip %s: %s", path, strerror(error));
}

static char *choice_problem(const char *wanted, unsigned int matches, const char *all)
{
	if (!all)
		return format_text("there is no GPIO chip; for a backpack, give i2c= and addr=");
	if (wanted)
		return format_text("%s the label '%s'; the chips are %s",
				   matches ? "several GPIO chips have" : "no GPIO chip has", wanted,
				   all);
	return format_text("%s; name one with chip=: %s",
			   matches ? "several GPIO chips fit" : "no GPIO chip has all the pins",
			   all);
}

static char *search(const char *wanted, unsigned int lines, struct gpiochip_info *found)
{
	AUTO_GLOB glob_t paths = files_matching("/dev/gpiochip*");
	struct gpiochip_info chip;
	unsigned int matches = 0;

	AUTO_FREE char *all = NULL;
	size_t i;

	for (i = 0; i < paths.gl_pathc; i++) {
		int error = ask(paths.gl_pathv[i], GPIO_GET_CHIPINFO_IOCTL, &chip);
		AUTO_FREE char *entry = NULL;

		if (error == EACCES)
			return open_problem(paths.gl_pathv[i], error);
		/* On Raspberry Pi OS, gpiochip4 can be a link to gpiochip0. */
		if (error || strcmp(chip.name, basename(paths.gl_pathv[i])))
			continue;
		if (!wanted && chip_is_pi_header(chip.label)) {
			*found = chip;
			return NULL;
		}
		if (wanted ? !strcmp(chip.label, wanted) : chip.lines >= lines) {
			*found = chip;
			matches++;
		}
		entry = format_text("%s (%s, %u lines)", chip.label, chip.name, chip.lines);
		append_word(&all, ", ", entry);
	}
	return matches == 1 ? NULL : choice_problem(wanted, matches, all);
}

/*
 * @wanted is a label, gpiochipN, N or a path. If it is empty, this finds a Raspberry Pi's
 * header, or else the only chip that has so many @lines.
 */
char *chip_find(const char *wanted, unsigned int lines, struct gpiochip_info *chip)
{
	const char *number = wanted;
	AUTO_FREE char *path = NULL;
	char *problem;
	int error;

	if (!*wanted)
		return search(NULL, lines, chip);
	problem = search(wanted, lines, chip);
	if (!problem)
		return NULL;

	if (!strncmp(wanted, "gpiochip", strlen("gpiochip")))
		number += strlen("gpiochip");
	if (*number && !number[strspn(number, "0123456789")])
		path = format_text("/dev/gpiochip%s", number);
	else if (strchr(wanted, '/'))
		path = format_text("%s", wanted);
	else
		return problem;
	free(problem);
	error = ask(path, GPIO_GET_CHIPINFO_IOCTL, chip);
	return error ? open_problem(path, error) : NULL;
}

/* Whether the GPIO core has given the line to someone, whom @info then names. */
bool chip_line_is_used(const struct gpiochip_info *chip, struct gpio_v2_line_info *info)
{
	AUTO_FREE char *path = format_text("/dev/%s", chip->name);

	return !ask(path, GPIO_V2_GET_LINEINFO_IOCTL, info) && info->flags & GPIO_V2_LINE_FLAG_USED;
}
