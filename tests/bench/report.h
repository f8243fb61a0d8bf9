/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _BENCH_REPORT_H
#define _BENCH_REPORT_H

#include "measure.h"

/* These print a row, and count it if it misses its target. */
void report(const char *what, double value, const char *unit, double most);
void report_share(const char *what, double share, double least);

/* A display with no setting, on a panel at 250 kHz. */
void bring_up(struct rig *rig, const char *node);

/* The parts that are not in bench.c. */
void bench_healing(void);
void bench_neighbours(void);
void bench_five_displays(void);

#endif /* _BENCH_REPORT_H */
