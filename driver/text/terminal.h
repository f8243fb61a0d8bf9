/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_TERMINAL_H
#define _LCM_TERMINAL_H

#include <linux/types.h>

#include "screen/screen.h"
#include "screen/unicode.h"
#include "text/charlcd.h"
#include "text/escape.h"

/**
 * struct lcm_terminal - the parser's state for one writer
 * @escape: an incomplete escape sequence
 * @utf8: the bytes of an incomplete UTF-8 sequence
 * @utf8_length: how many there are
 * @lead: the first of them as a cell, while it shows in case no more follow; or 0
 * @number: tells this writer's lead byte from another's
 *
 * All zeroes is the initial state.
 */
struct lcm_terminal {
	struct lcm_escape escape;
	u8 utf8[LCM_UTF8_MAX_BYTES];
	u8 utf8_length;
	u32 lead;
	u32 number;
};

unsigned int lcm_terminal_write(struct lcm_terminal *terminal, struct lcm_screen *screen,
				const u8 *bytes, size_t length);
bool lcm_terminal_finish(struct lcm_terminal *terminal, struct lcm_screen *screen);

#endif /* _LCM_TERMINAL_H */
