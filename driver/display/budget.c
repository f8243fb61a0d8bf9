// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * Limits the share of a busy CPU that all the workers take together.
 *
 * They run ahead of ordinary programs, and any user can keep them busy. With coarse
 * timers, very short command times or an adapter that busy-waits, they never sleep.
 */

#include <linux/cleanup.h>
#include <linux/kernel_stat.h>
#include <linux/math64.h>
#include <linux/mutex.h>
#include <linux/sched.h>
#include <linux/tick.h>

#include "display/budget.h"

/* They earn one part in this many of the time that passes, and may be a burst in debt. */
#define LCM_BUDGET_SHARE	5
#define LCM_BUDGET_BURST_MS	50

#define LCM_BUDGET_REST_MS	10

static DEFINE_MUTEX(lcm_budget_lock);

/* When they will have earned all the CPU time that they have used. */
static ktime_t lcm_budget_repaid;

/* A worker calls this after each update. @charged_ns is its own, and starts at 0. */
void lcm_budget_charge(u64 *charged_ns)
{
	u64 used_ns = current->se.sum_exec_runtime - *charged_ns;

	*charged_ns += used_ns;
	guard(mutex)(&lcm_budget_lock);
	lcm_budget_repaid = max(lcm_budget_repaid, ktime_get()) + used_ns * LCM_BUDGET_SHARE;
}

/* A kernel whose tick never stops knows it only to a tick. */
static u64 lcm_budget_idle_us(int cpu)
{
	u64 us = get_cpu_idle_time_us(cpu, NULL);

	return us != U64_MAX ? us : div_u64(kcpustat_cpu(cpu).cpustat[CPUTIME_IDLE], NSEC_PER_USEC);
}

/* Sleeps for a moment. Returns whether this CPU had next to nothing else to do. */
static bool lcm_budget_rest(void)
{
	int cpu = raw_smp_processor_id();
	u64 idle_us = lcm_budget_idle_us(cpu);
	ktime_t start = ktime_get();

	schedule_timeout_idle(msecs_to_jiffies(LCM_BUDGET_REST_MS));
	idle_us = lcm_budget_idle_us(cpu) - idle_us;
	return idle_us * 8 > ktime_us_delta(ktime_get(), start) * 7;
}

/* Call this before an update. Debts that others make meanwhile do not lengthen the wait. */
void lcm_budget_wait(void)
{
	ktime_t turn;

	scoped_guard(mutex, &lcm_budget_lock)
		turn = ktime_sub_ms(lcm_budget_repaid, LCM_BUDGET_BURST_MS * LCM_BUDGET_SHARE);

	while (ktime_before(ktime_get(), turn)) {
		if (!lcm_budget_rest())
			continue;
		guard(mutex)(&lcm_budget_lock);
		lcm_budget_repaid = 0;
		return;
	}
}
