/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_VIEW_H
#define _LCM_VIEW_H

#include "screen/screen.h"

void lcm_view_compose(struct lcm_screen *view, const struct lcm_screen *screen);

#endif /* _LCM_VIEW_H */
