// SPDX-License-Identifier: GPL-2.0
/*
 * What healing costs, and how long it makes a writer wait.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <sched.h>

#include "report.h"

/* Two refreshes, at the default interval. */
#define COUNTED_US	16000000
#define SPAN_US		(COUNTED_US + 1000000)

static void measure_bus(const char *node, int khz)
{
	const struct sim_counters *count;
	struct rig rig;
	char what[64];

	bring_up(&rig, node);
	usleep(SPAN_US);
	count = &rig_look(&rig)->count;
	snprintf(what, sizeof(what), "%s: of the bus", node);
	/* A byte takes nine clocks, and a start and a stop one each. */
	report(what, (count->bytes * 9 + count->operations * 2) * 1e5 / khz / COUNTED_US, "%", 2);
	rig_down(&rig);
}

static void measure_cpu(void)
{
	struct spinner spinner;
	double before, taken;
	struct rig rig;

	/* With an interval of 100 ms, a second has as many refreshes as 80 s by default. */
	bring_up(&rig, "pc2004_4");
	spinner = start_spinner(SCHED_IDLE);
	before = rig_counter(&rig, "updates");
	rig_store(&rig, "refresh_interval_ms", "100");
	taken = 1 - spins_per_us(&spinner, 1000000) / spinner.per_us;
	report("GPIO lines: of a CPU", 100 * taken / (rig_counter(&rig, "updates") - before) / 8,
	       "%", 0.3);
	stop_spinner(&spinner);
	rig_down(&rig);
}

/* The pauses vary, so that the writes fall on every part of a refresh. */
static void measure_wait(const char *node, int shift)
{
	double start, longest = 0, shortest = 1e9;
	struct rig rig;
	char what[64];

	bring_up(&rig, node);
	for (int i = 0; i < shift; i++)
		SEND(&rig, "\033[LL");
	rig_store(&rig, "refresh_interval_ms", "20");
	for (int i = 0; i < 150; i++) {
		usleep(1000 + i * 1237 % 9000);
		start = now_us();
		rig_put(&rig, 5, 1, i % 2 ? "1" : "2");
		start = now_us() - start;
		longest = start > longest ? start : longest;
		shortest = start < shortest ? start : shortest;
	}
	snprintf(what, sizeof(what), "%s%s: a write's longest wait", node,
		 shift ? ", shifted" : "");
	report(what, (longest - shortest) / 1e3, "ms", 15);
	rig_down(&rig);
}

void bench_healing(void)
{
	static const char *const nodes[] = {
		"i2c_100", "i2c_reads", "grounded", "adafruit_100", "pc2004_4", "reads_4",
		"lcd40x4", "grove_4", "st_100",
	};

	puts("\nHealing");
	measure_bus("i2c_100", 100);
	measure_bus("i2c_400", 400);
	measure_bus("grounded", 100);
	measure_bus("adafruit_100", 100);
	measure_bus("grove_4", 100);
	measure_cpu();
	for (size_t i = 0; i < sizeof(nodes) / sizeof(*nodes); i++)
		measure_wait(nodes[i], 0);
	/* Half way round is the most that a refresh has to repeat. */
	measure_wait("i2c_100", 20);
	measure_wait("adafruit_100", 20);
}
