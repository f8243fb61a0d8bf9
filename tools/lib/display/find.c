// SPDX-License-Identifier: GPL-2.0
/*
 * Finds displays through sysfs, so that names and labels work without udev.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "display/display.h"
#include "input/parse.h"
#include "system/system.h"

#define LABEL_LINKS	"/dev/lcm/by-label/"

/* Their directories in sysfs. */
glob_t displays_present(void)
{
	return files_matching(CLASS_DIRECTORY "/lcm*");
}

static char *path_of_label(const char *wanted, int (*compare)(const char *, const char *))
{
	AUTO_GLOB glob_t displays = displays_present();
	char *path = NULL;
	size_t i;

	for (i = 0; i < displays.gl_pathc; i++) {
		AUTO_FREE char *label = file_text("%s/label", displays.gl_pathv[i]);
		const char *name = basename(displays.gl_pathv[i]);

		if (!label || compare(label, wanted))
			continue;
		if (path)
			errx(EXIT_FAILURE, "%s and %s both have the label '%s'; name one of them",
			     basename(path), name, wanted);
		path = format_text("/dev/%s", name);
	}
	return path;
}

/* @name is lcm0, 0, a label or a path. The result is allocated; NULL if none has the label. */
char *display_find(const char *name)
{
	unsigned int number;
	char *path;

	if (!*name)
		usage_error("-d needs a device");
	if (parse_number(name + (strncasecmp(name, "lcm", 3) ? 0 : 3), &number))
		return format_text("/dev/lcm%u", number);

	if (!strncmp(name, LABEL_LINKS, strlen(LABEL_LINKS)) && !file_exists("%s", name))
		name += strlen(LABEL_LINKS);
	else if (*name == '/')
		return format_text("%s", name);

	path = path_of_label(name, strcmp);
	if (!path)
		path = path_of_label(name, strcasecmp);
	if (path)
		return path;
	if (!strchr(name, '/') && !file_exists("%s", name))
		return NULL;
	return format_text("%s", name);
}

char *display_path(const char *name)
{
	char *path = display_find(name);

	if (!path)
		errx(EXIT_FAILURE, "no display has the label '%s'; 'lcmctl list' shows them",
		     basename(name));
	return path;
}
