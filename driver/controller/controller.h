/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_CONTROLLER_H
#define _LCM_CONTROLLER_H

#include <linux/types.h>

#include "bus/bus.h"
#include "controller/plan.h"
#include "controller/stats.h"

enum lcm_execution {
	LCM_EXECUTION_COMMAND,
	LCM_EXECUTION_DATA,
	LCM_EXECUTION_CLEAR,
	LCM_EXECUTIONS,
};

/**
 * struct lcm_controller - one HD44780 on a bus
 * @dev: the display, for messages
 * @bus: the bus, which a second controller may share
 * @stats: the display's counters
 * @index: which E line is its own
 * @running: the kind of instruction that it was last given
 * @gap_ns: how long the slowest controller takes to execute it
 * @polls: the busy flag is worth reading, and has not stuck
 * @usual_ns: how long this controller usually takes for each kind, or 0
 */
struct lcm_controller {
	struct device *dev;
	struct lcm_bus *bus;
	struct lcm_stats *stats;
	unsigned int index;
	enum lcm_execution running;
	u32 gap_ns;
	bool polls;
	u32 usual_ns[LCM_EXECUTIONS];
};

/* Their context is a struct lcm_controller. */
extern const struct lcm_plan_ops lcm_controller_ops;

void lcm_controller_finish(struct lcm_controller *controller);
unsigned int lcm_controller_clear_cost(const struct lcm_controller *controller);

#endif /* _LCM_CONTROLLER_H */
