// SPDX-License-Identifier: GPL-2.0
/*
 * The benchmark's measurements.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <sched.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include "measure.h"

#define SAMPLES		31
#define MIB		(1024 * 1024)
#define CAT_PIECE	(128 * 1024)
#define LINE_BYTES	64

/* Long enough for the controller to be idle when a sample starts. */
#define REST_US		1000
/* And for the scheduler to have forgotten the last one. */
#define LONG_REST_US	20000

/* One period of the kernel's limit on real-time threads. */
#define FLOOD_US	1000000

struct frame {
	char bytes[ROWS * (COLUMNS + 16)], glass[ROWS * (COLUMNS + 1)];
	size_t length;
};

double now_us(void)
{
	return now_ms() * 1e3;
}

void stop(pid_t pid)
{
	kill(pid, SIGKILL);
	waitpid(pid, NULL, 0);
}

static unsigned long spun(const struct spinner *spinner)
{
	return __atomic_load_n(spinner->count, __ATOMIC_RELAXED);
}

double spins_per_us(const struct spinner *spinner, int over_us)
{
	unsigned long count = spun(spinner);
	double start = now_us();

	usleep(over_us);
	return (spun(spinner) - count) / (now_us() - start);
}

struct spinner start_spinner(int policy)
{
	struct spinner spinner = {
		.count = mmap(NULL, sizeof(*spinner.count), PROT_READ | PROT_WRITE,
			      MAP_SHARED | MAP_ANONYMOUS, -1, 0),
	};

	if (spinner.count == MAP_FAILED)
		err(EXIT_FAILURE, "mmap");
	spinner.pid = fork();
	if (!spinner.pid) {
		if (sched_setscheduler(0, policy, &(struct sched_param) { }))
			err(EXIT_FAILURE, "sched_setscheduler");
		for (unsigned long count = 0; ; count++)
			__atomic_store_n(spinner.count, count, __ATOMIC_RELAXED);
	}
	usleep(10000);
	spinner.per_us = spins_per_us(&spinner, 100000);
	return spinner;
}

void stop_spinner(const struct spinner *spinner)
{
	stop(spinner->pid);
	munmap(spinner->count, sizeof(*spinner->count));
}

static void make_frame(struct frame *frame, int number, enum change change)
{
	char *bytes = stpcpy(frame->bytes, "\033[H"), *glass = frame->glass;
	int cell;

	for (cell = 0; cell < CELLS; cell++) {
		char code = 'A' + (cell + (change == ALL_CELLS ? number : 0)) % 26;

		*bytes++ = change == ONE_DIGIT && cell == 30 ? '0' + number % 10 : code;
		*glass++ = bytes[-1];
		if (cell % COLUMNS == COLUMNS - 1 && cell < CELLS - 1) {
			*bytes++ = '\n';
			*glass++ = '|';
		}
	}
	*glass = '\0';
	frame->length = bytes - frame->bytes;
}

void write_frame(struct rig *rig, int number, enum change change)
{
	struct frame frame;

	make_frame(&frame, number, change);
	rig_write(rig, frame.bytes, frame.length);
}

static void check_breaches(struct rig *rig)
{
	if (*rig_breaches(rig))
		errx(EXIT_FAILURE, "%s: breach of %s", rig->node, rig_breaches(rig));
}

static void check(struct rig *rig, const char *glass)
{
	if (strcmp(rig_glass(rig), glass))
		errx(EXIT_FAILURE, "%s shows %s, not %s", rig->node, rig_glass(rig), glass);
	check_breaches(rig);
}

static int by_value(const void *one, const void *other)
{
	return (*(double *)one > *(double *)other) - (*(double *)one < *(double *)other);
}

static double median(double *samples, size_t count)
{
	qsort(samples, count, sizeof(*samples), by_value);
	return samples[count / 2];
}

/* The time that write() takes, less what the spinner gets of it, if there is one. */
static double time_frames(struct rig *rig, enum change change, const struct spinner *spinner)
{
	double samples[SAMPLES + 1], start;
	unsigned long count = 0;
	struct frame frame;
	int i;

	for (i = 0; i <= SAMPLES; i++) {
		make_frame(&frame, i, change);
		usleep(REST_US);
		if (spinner)
			count = spun(spinner);
		start = now_us();
		rig_write(rig, frame.bytes, frame.length);
		samples[i] = now_us() - start;
		if (spinner)
			samples[i] -= (spun(spinner) - count) / spinner->per_us;
		if (fcntl(rig->fd, F_GETFL) & O_NONBLOCK)
			fsync(rig->fd);
		check(rig, frame.glass);
	}
	/* The first frame only gives the second something to differ from. */
	return median(samples + 1, SAMPLES);
}

double time_write(struct rig *rig, enum change change)
{
	return time_frames(rig, change, NULL);
}

/* The spinner runs only when nothing else wants to, so interrupts and workers count too. */
double time_cpu(struct rig *rig)
{
	struct spinner spinner = start_spinner(SCHED_IDLE);
	double time = time_frames(rig, ALL_CELLS, &spinner);

	stop_spinner(&spinner);
	return time;
}

double time_to_glass(struct rig *rig, enum change change)
{
	double samples[SAMPLES + 1], start;
	struct frame frame;
	int i;

	for (i = 0; i <= SAMPLES; i++) {
		make_frame(&frame, i, change);
		usleep(LONG_REST_US);
		start = now_us();
		rig_write(rig, frame.bytes, frame.length);
		check(rig, frame.glass);
		samples[i] = rig_look(rig)->changed_ns / 1e3 - start;
		if (i && samples[i] <= 0)
			errx(EXIT_FAILURE, "%s: the glass changed before the write", rig->node);
	}
	return median(samples + 1, SAMPLES);
}

double time_to_glass_under_load(struct rig *rig, int busy_loops)
{
	struct spinner spinner;
	double time;

	if (!busy_loops)
		return time_to_glass(rig, ALL_CELLS);
	spinner = start_spinner(SCHED_OTHER);
	time = time_to_glass_under_load(rig, busy_loops - 1);
	stop_spinner(&spinner);
	return time;
}

double time_log(struct rig *rig, const char *word, int mebibytes, int runs)
{
	static char piece[CAT_PIECE];
	double samples[SAMPLES], start;
	size_t length = strlen(word);
	int i, run;

	if ((LINE_BYTES - 1) % length)
		errx(EXIT_FAILURE, "'%s' does not fill a line", word);
	for (i = 0; i < CAT_PIECE; i++)
		piece[i] = i % LINE_BYTES == LINE_BYTES - 1 ? '\n' : word[i % LINE_BYTES % length];
	for (run = 0; run < runs; run++) {
		SEND(rig, "\f");
		start = now_us();
		for (i = 0; i < mebibytes * MIB / CAT_PIECE; i++)
			rig_write(rig, piece, CAT_PIECE);
		SEND(rig, "end");
		samples[run] = now_us() - start;
		if (strcmp(strrchr(rig_glass(rig), '|') ?: "", "|end") || *rig_glass(rig) == '|')
			errx(EXIT_FAILURE, "the log ends with %s", rig_glass(rig));
		check_breaches(rig);
	}
	return median(samples, runs);
}

static pid_t start_flood(struct rig *rig)
{
	struct frame frames[26];
	pid_t pid;

	rig_control(rig, "zero-counters");
	pid = fork();
	if (pid)
		return pid;
	for (int i = 0; i < 26; i++)
		make_frame(&frames[i], i, ALL_CELLS);
	for (int i = 0; ; i = (i + 1) % 26)
		rig_write(rig, frames[i].bytes, frames[i].length);
}

/* A driver must not win by leaving the glass behind. */
static void stop_flood(struct rig *rig, pid_t flooder)
{
	stop(flooder);
	if (rig_look(rig)->count.data_writes < 4 * CELLS)
		errx(EXIT_FAILURE, "%s hardly changed in a flood", rig->node);
	check_breaches(rig);
}

double share_beside_flood(struct rig *rig)
{
	struct spinner spinner = start_spinner(SCHED_OTHER);
	pid_t flooder = start_flood(rig);
	double share;

	usleep(LONG_REST_US);
	share = spins_per_us(&spinner, FLOOD_US) / spinner.per_us;
	stop_spinner(&spinner);
	stop_flood(rig, flooder);
	return share;
}

double wait_for_bus_beside_flood(struct rig *rig)
{
	pid_t flooder = start_flood(rig);
	double end = now_us() + 2 * FLOOD_US;

	/* The pauses vary, so that the reads fall on every part of a transfer. */
	for (int i = 0; now_us() < end; i++) {
		usleep(1000 + i * 37 % 3000);
		rig_control(rig, "read-clock");
	}
	stop_flood(rig, flooder);
	return rig_look(rig)->count.longest_wait_us;
}
