// SPDX-License-Identifier: GPL-2.0
/*
 * What the driver and other programs do to each other.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <sched.h>
#include <sys/resource.h>
#include <time.h>

#include "report.h"

#define BUSY_LOOPS	4
#define DISPLAYS	5

/* A child that repeats a step for ever. */
static pid_t repeat(void (*step)(struct rig *rig, int nth), struct rig *rig)
{
	pid_t pid = fork();

	for (int nth = 0; !pid; nth++)
		step(rig, nth);
	return pid;
}

static void read_sensor(struct rig *rig, int nth)
{
	rig_control(rig, "read-clock 6");
}

static void draw_every_10_ms(struct rig *rig, int nth)
{
	write_frame(rig, nth, ALL_CELLS);
	usleep(10000);
}

static void switch_backlight(struct rig *rig, int nth)
{
	SET(rig->fd, LCM_IOC_SET_BACKLIGHT, nth % 2);
}

static void switch_backlight_nicely(struct rig *rig, int nth)
{
	if (!nth)
		setpriority(PRIO_PROCESS, 0, 19);
	switch_backlight(rig, nth);
}

static double longest_write_ms(struct rig *rig, enum change change, int pause_us, double span_us)
{
	double start, longest = 0, end = now_us() + span_us;

	write_frame(rig, 0, change);
	for (int i = 1; now_us() < end; i++) {
		usleep(pause_us);
		start = now_us();
		write_frame(rig, i, change);
		longest = now_us() - start > longest ? now_us() - start : longest;
	}
	return longest / 1e3;
}

static void beside_a_sensor(void)
{
	struct rig rig;
	pid_t sensor;

	bring_up(&rig, "i2c_reads");
	sensor = repeat(read_sensor, &rig);
	report("a busy sensor: one digit, allow_reads",
	       longest_write_ms(&rig, ONE_DIGIT, 23000, 5e6), "ms", 30);
	stop(sensor);
	rig_down(&rig);

	bring_up(&rig, "i2c_100");
	sensor = repeat(read_sensor, &rig);
	report("a busy sensor: all cells", time_to_glass(&rig, ALL_CELLS) / 1e3, "ms", 45);
	report("  the sensor's longest wait", rig_look(&rig)->count.longest_wait_us / 1e3, "ms", 8);
	stop(sensor);
	report("a backpack, four busy loops: times idle",
	       time_to_glass_under_load(&rig, BUSY_LOOPS) / time_to_glass(&rig, ALL_CELLS),
	       "x", 1.5);
	rig_down(&rig);
}

/* Of a program that works for 1 ms and sleeps for 2. */
static double rounds_in_two_seconds(void)
{
	double end = now_us() + 2e6;
	struct timespec from, to;
	int rounds;

	for (rounds = 0; now_us() < end; rounds++) {
		clock_gettime(CLOCK_THREAD_CPUTIME_ID, &from);
		do
			clock_gettime(CLOCK_THREAD_CPUTIME_ID, &to);
		while ((to.tv_sec - from.tv_sec) * 1e9 + to.tv_nsec - from.tv_nsec < 1e6);
		usleep(2000);
	}
	return rounds;
}

static void on_a_busy_waiting_adapter(void)
{
	double alone = rounds_in_two_seconds();
	struct rig rig;
	pid_t drawer;

	bring_up(&rig, "i2c_100");
	rig_control(&rig, "busy-waits 1");
	drawer = repeat(draw_every_10_ms, &rig);
	report_share("a busy-waiting adapter: a program's rounds", rounds_in_two_seconds() / alone,
		     2.0 / 3);
	stop(drawer);
	rig_down(&rig);
}

static long uevents(void)
{
	return atol(file_read("/sys/kernel/uevent_seqnum"));
}

static void beside_a_switching_backlight(void)
{
	struct spinner spinners[BUSY_LOOPS];
	struct rig rig;
	pid_t switcher;
	long before;

	bring_up(&rig, "pc2004_4");
	rig_set_waiting(&rig, false);
	before = uevents();
	switcher = repeat(switch_backlight, &rig);
	sleep(2);
	stop(switcher);
	sleep(1);
	report("the backlight switched for 2 s: uevents", uevents() - before, "", 50);

	for (int i = 0; i < BUSY_LOOPS; i++)
		spinners[i] = start_spinner(SCHED_OTHER);
	switcher = repeat(switch_backlight_nicely, &rig);
	report("  at nice 19: another's O_NONBLOCK write",
	       longest_write_ms(&rig, ONE_DIGIT, 5000, 3e6), "ms", 100);
	for (int i = 0; i < BUSY_LOOPS; i++)
		stop_spinner(&spinners[i]);
	stop(switcher);
	rig_down(&rig);
}

void bench_neighbours(void)
{
	puts("\nNeighbours");
	beside_a_sensor();
	on_a_busy_waiting_adapter();
	beside_a_switching_backlight();
}

void bench_five_displays(void)
{
	static const char *const nodes[DISPLAYS] = {
		"pc2004_4", "pc1602_4", "pc2402_4", "lcd16x2", "lcd20x4",
	};
	struct spinner spinner = start_spinner(SCHED_OTHER);
	struct rig rigs[DISPLAYS];
	int i;

	for (i = 0; i < DISPLAYS; i++) {
		bring_up(&rigs[i], nodes[i]);
		rig_store(&rigs[i], "command_time_us", "250");
		rig_store(&rigs[i], "clear_time_us", "250");
		rig_control(&rigs[i], "clear-us 200");
	}
	for (i = 0; i < DISPLAYS; i++)
		rig_store(&rigs[i], "refresh_interval_ms", "1");
	report_share("five displays that refresh without pause",
		     spins_per_us(&spinner, 2000000) / spinner.per_us, 0.5);
	stop_spinner(&spinner);
	for (i = 0; i < DISPLAYS; i++)
		rig_down(&rigs[i]);
}
