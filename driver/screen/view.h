/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_VIEW_H
#define _LCM_VIEW_H

#include "screen/pane.h"
#include "screen/screen.h"

/**
 * struct lcm_view - the copy of the screen that is rendered
 * @screen: the result
 * @layer: room for a copy of the screen or the window that is being added to it
 */
struct lcm_view {
	struct lcm_screen screen;
	struct lcm_screen layer;
};

const struct lcm_screen *lcm_view_layer(struct lcm_view *view, const struct lcm_screen *screen);
const struct lcm_screen *lcm_view_compose(struct lcm_view *view, const struct lcm_screen *screen,
					  const struct lcm_panes *panes);

#endif /* _LCM_VIEW_H */
