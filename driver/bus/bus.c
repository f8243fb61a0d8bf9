// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * The waits between instructions, which every transport needs.
 */

#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "bus/bus.h"

#define LCM_SLOWEST_WAKE_NS	20000

/* Without high-resolution timers, waits up to this long spin. It covers old 160 kHz LCDs. */
#define LCM_MAX_SPIN_NS		250000

void lcm_bus_init(struct lcm_bus *bus, const struct lcm_bus_ops *ops,
		  const struct lcm_config *config)
{
	bus->ops = ops;
	bus->config = config;
	bus->wake_ns = LCM_SLOWEST_WAKE_NS;
}

/* How much longer than asked a sleep may take: a tick, without high-resolution timers. */
u32 lcm_bus_oversleep_ns(void)
{
	return hrtimer_resolution - 1;
}

/*
 * Waking up takes time too, so the timer is set early by the least that it has
 * taken. A wait that is too short for the timer spins.
 */
void lcm_bus_sleep_until(struct lcm_bus *bus, ktime_t time)
{
	s64 spin_ns = lcm_bus_oversleep_ns() ? LCM_MAX_SPIN_NS : bus->wake_ns;
	ktime_t alarm, now = ktime_get();

	if (bus->error)
		return;

	while (ktime_sub(time, now) > spin_ns) {
		alarm = ktime_sub(time, bus->wake_ns);
		set_current_state(TASK_IDLE);
		if (schedule_hrtimeout(&alarm, HRTIMER_MODE_ABS))
			continue;
		now = ktime_get();
		bus->wake_ns = min(bus->wake_ns, ktime_sub(now, alarm));
	}

	while (ktime_before(now, time))
		now = ktime_get();
}

void lcm_bus_flush(struct lcm_bus *bus)
{
	if (bus->ops->flush)
		bus->ops->flush(bus);
}

/* Returns once @gap_ns has passed since the end of a controller's last instruction. */
void lcm_bus_wait(struct lcm_bus *bus, unsigned int chip, s64 gap_ns)
{
	lcm_bus_flush(bus);
	lcm_bus_sleep_until(bus, ktime_add(bus->last_edge[chip], gap_ns));
}
