/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The benchmark's measurements, on a 20x4. Times are in microseconds of the guest's
 * clock. A wrong glass or a breach ends the process.
 *
 * Copyright (C) 2026 The lcm project
 */
#ifndef _BENCH_MEASURE_H
#define _BENCH_MEASURE_H

#include "rig.h"

#define COLUMNS		20
#define ROWS		4
#define CELLS		(COLUMNS * ROWS)

enum change {
	ALL_CELLS,
	ONE_DIGIT,
};

/* Medians: of write(), of the CPU time within that, and from write() to the right glass. */
double time_write(struct rig *rig, enum change change);
double time_cpu(struct rig *rig);
double time_to_glass(struct rig *rig, enum change change);
double time_to_glass_under_load(struct rig *rig, int busy_loops);

/* Writes a log of lines that are made of @word, as cat would. */
double time_log(struct rig *rig, const char *word, int mebibytes, int runs);

double now_us(void);
void stop(pid_t pid);

/* It differs from the frame with the number before. */
void write_frame(struct rig *rig, int number, enum change change);

/* A process that counts as fast as it can, and so shows how much of the CPU it gets. */
struct spinner {
	pid_t pid;
	unsigned long *count;
	double per_us;
};

struct spinner start_spinner(int policy);
double spins_per_us(const struct spinner *spinner, int over_us);
void stop_spinner(const struct spinner *spinner);

/* While another process writes new screens as fast as it can. */
double share_beside_flood(struct rig *rig);
double wait_for_bus_beside_flood(struct rig *rig);

#endif /* _BENCH_MEASURE_H */
