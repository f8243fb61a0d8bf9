/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCDPROC_DISPLAY_H
#define _LCDPROC_DISPLAY_H

#include <stdbool.h>

#include "lcdproc/frame.h"
#include "lcdproc/settings.h"

/**
 * struct display - the device file, which may go away and come back
 * @settings: its path, and the levels that it should have
 * @fd: the open file, or -1 while the display is away
 * @info: its facts, as of the last time that it was opened
 * @backlight: the level that it was last given, or -1
 * @contrast: the same for the contrast
 * @error: the negative errno of the last attempt to open it or write to it, or 0
 * @failures: how many attempts in a row have ended in @error
 */
struct display {
	const struct settings *settings;
	int fd;
	struct lcm_info info;
	int backlight, contrast;
	int error;
	unsigned int failures;
};

int display_start(struct display *display, const struct settings *settings);
void display_show(struct display *display, struct frame *frame, bool lit);
int display_get_contrast(const struct display *display);
void display_close(struct display *display);

#endif /* _LCDPROC_DISPLAY_H */
