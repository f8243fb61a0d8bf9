// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * The view: the copy of the screen that is rendered.
 */

#include "screen/view.h"

void lcm_view_compose(struct lcm_screen *view, const struct lcm_screen *screen)
{
	*view = *screen;
	lcm_screen_print_lead(view);
}
