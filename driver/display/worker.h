/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_WORKER_H
#define _LCM_WORKER_H

#include "display/display.h"

int lcm_worker_create(struct lcm_display *display);
void lcm_worker_destroy(struct lcm_display *display);
void lcm_worker_start(struct lcm_display *display);
void lcm_worker_stop(struct lcm_display *display);

void lcm_worker_copy_wanted(struct lcm_display *display);
void lcm_worker_wake(struct lcm_display *display, bool at_once);
void lcm_worker_schedule_refresh(struct lcm_display *display);

#endif /* _LCM_WORKER_H */
