// SPDX-License-Identifier: GPL-2.0
/*
 * Reads the section [lcm] of LCDd.conf.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <errno.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#include "lcdproc/frame.h"
#include "lcdproc/lcdd.h"
#include "lcdproc/settings.h"

/* A key's value, or NULL if it is missing or empty. */
const char *settings_get(const char *key)
{
	const char *value = config_get_string("lcm", key, 0, NULL);

	return value && *value ? value : NULL;
}

static int refuse(const char *key, const char *reason)
{
	report(LCDD_ERROR, "lcm: %s=%.80s %s", key, settings_get(key), reason);
	return -EINVAL;
}

static int read_path(struct settings *settings)
{
	const char *path = settings_get("Device") ?: "/dev/lcm0";

	if (snprintf(settings->path, sizeof(settings->path), "%s", path) >= PATH_MAX)
		return refuse("Device", "is too long");
	return 0;
}

static int read_size(struct settings *settings)
{
	const char *size = settings_get("Size");
	char extra;

	if (!size)
		return 0;
	if (sscanf(size, "%3dx%3d%c", &settings->columns, &settings->rows, &extra) != 2 ||
	    settings->columns < 1 || settings->columns > FRAME_MAX_COLUMNS ||
	    settings->rows < 1 || settings->rows > FRAME_MAX_ROWS)
		return refuse("Size", "must be COLUMNSxROWS, up to 40x4");
	return 0;
}

static int read_promille(const char *key, int *promille)
{
	const char *text = settings_get(key);
	char *end;
	long value;

	if (!text)
		return 0;
	value = strtol(text, &end, 10);
	if (*end || value < 0 || value > LCDD_PROMILLE)
		return refuse(key, "must be a number from 0 to 1000");
	*promille = value;
	return 0;
}

static int read_charset(struct settings *settings)
{
	int ret = charset_load(&settings->charset, settings_get("Charset"));

	if (ret == -EILSEQ)
		return refuse("Charset", "cannot work: it must be UTF-8, or one byte a character");
	if (ret)
		return refuse("Charset", "must be rom, or a name from 'iconv --list'");
	return 0;
}

/* Returns 0, or -EINVAL after it has reported what is wrong. */
int settings_read(struct settings *settings)
{
	*settings = (struct settings) {
		.contrast = CONTRAST_UNSET,
		.brightness[true] = LCDD_PROMILLE,
	};

	return read_path(settings) ?: read_size(settings) ?:
	       read_promille("Contrast", &settings->contrast) ?:
	       read_promille("Brightness", &settings->brightness[true]) ?:
	       read_promille("OffBrightness", &settings->brightness[false]) ?:
	       read_charset(settings);
}
