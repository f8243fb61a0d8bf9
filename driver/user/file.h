/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_FILE_H
#define _LCM_FILE_H

#include <linux/types.h>

#include "display/display.h"
#include "glyphs/render.h"
#include "text/terminal.h"

/**
 * struct lcm_file - an open file
 * @display: its display, which the cdev holds for as long as it is open
 * @pane: its window, if it has one
 * @screen: what it edits: that window's screen, or else the display's
 * @terminal: the parser's state for this writer
 * @text: the screen when reading began, so that short reads fit together
 * @text_length: its bytes
 * @read_end: where the last read ended; a read from anywhere else takes a new @text
 *
 * The display's lock guards all of it.
 */
struct lcm_file {
	struct lcm_display *display;
	struct lcm_pane pane;
	struct lcm_screen *screen;
	struct lcm_terminal terminal;
	char text[LCM_TEXT_MAX_BYTES];
	size_t text_length;
	loff_t read_end;
};

#endif /* _LCM_FILE_H */
