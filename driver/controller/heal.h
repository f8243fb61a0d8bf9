/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_HEAL_H
#define _LCM_HEAL_H

#include <linux/types.h>

#include "bus/bus.h"
#include "controller/plan.h"
#include "controller/stats.h"

/* The steps in which one controller is refreshed. */
enum lcm_heal_step {
	LCM_HEAL_IDLE,
	LCM_HEAL_WAKE,
	LCM_HEAL_MODES,
	LCM_HEAL_RAM,
};

/**
 * struct lcm_heal - how far an LCD's healing has got
 * @bus: the transport
 * @plans: the state of each controller
 * @stats: the display's counters
 * @readable: a status read has worked; others may look at this with READ_ONCE()
 * @proof_due: one is to be tried once the controllers are in step
 * @step: the next step of the refresh that is under way
 * @controller: the controller that it concerns
 * @nth: the byte of RAM at which it goes on
 */
struct lcm_heal {
	struct lcm_bus *bus;
	struct lcm_plan *plans;
	struct lcm_stats *stats;
	bool readable;
	bool proof_due;
	enum lcm_heal_step step;
	unsigned int controller;
	unsigned int nth;
};

void lcm_heal_restart(struct lcm_heal *heal);
u32 lcm_heal_interval_ms(const struct lcm_heal *heal);
bool lcm_heal_check(struct lcm_heal *heal);
bool lcm_heal_refresh(struct lcm_heal *heal);

#endif /* _LCM_HEAL_H */
