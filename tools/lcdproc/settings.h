/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCDPROC_SETTINGS_H
#define _LCDPROC_SETTINGS_H

#include <limits.h>

#include "lcdproc/charset.h"

#define CONTRAST_UNSET	(-1)

/**
 * struct settings - the section [lcm] of LCDd.conf
 * @path: the display's device file
 * @columns: the width to assume if the display is absent at the start, or 0
 * @rows: and the height
 * @contrast: in promille, or %CONTRAST_UNSET
 * @brightness: in promille, for a backlight that LCDd has turned off and on
 * @charset: the encoding of the clients' text
 */
struct settings {
	char path[PATH_MAX];
	int columns, rows;
	int contrast;
	int brightness[2];
	struct charset charset;
};

const char *settings_get(const char *key);
int settings_read(struct settings *settings);

#endif /* _LCDPROC_SETTINGS_H */
