/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_STATS_H
#define _LCM_STATS_H

/**
 * struct lcm_stats - the counters in debugfs, which only the running update changes
 * @updates: passes that compared the screen with the controller; a refresh is one
 * @instructions: instructions sent, data among them
 * @checks: refreshes that began with a status read
 * @resyncs: times that it was initialised, for whatever reason
 * @recoveries: times that a read found it wrong
 * @mended: times that it was restored after that, a bus error or a loss of power
 * @busy_timeouts: times that its busy flag stayed set
 * @bus_errors: updates in which the bus failed
 */
struct lcm_stats {
	unsigned long updates;
	unsigned long instructions;
	unsigned long checks;
	unsigned long resyncs;
	unsigned long recoveries;
	unsigned long mended;
	unsigned long busy_timeouts;
	unsigned long bus_errors;
};

#endif /* _LCM_STATS_H */
