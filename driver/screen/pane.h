/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_PANE_H
#define _LCM_PANE_H

#include <linux/lcmdev.h>
#include <linux/types.h>

#include "screen/screen.h"

/**
 * struct lcm_pane - the driver's side of a window; all zeroes is none
 * @window: where it is
 * @shown: it has been drawn in
 * @screen: its own cells, cursor, modes and glyphs
 */
struct lcm_pane {
	struct lcm_window window;
	bool shown;
	struct lcm_screen screen;
};

/* A display's windows, the oldest first. */
struct lcm_panes {
	struct lcm_pane *list[LCM_MAX_WINDOWS];
	unsigned int count;
};

int lcm_pane_set(struct lcm_panes *panes, struct lcm_pane *pane, const struct lcm_screen *below,
		 const struct lcm_window *window);
bool lcm_pane_remove(struct lcm_panes *panes, struct lcm_pane *pane);
bool lcm_panes_want_light(const struct lcm_panes *panes);

static inline bool lcm_pane_exists(const struct lcm_pane *pane)
{
	return pane->window.rows;
}

#endif /* _LCM_PANE_H */
