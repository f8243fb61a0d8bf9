// SPDX-License-Identifier: GPL-2.0
/*
 * What a clock by lcmctl watch costs, on a backpack at 100 kHz.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <signal.h>
#include <sys/wait.h>
#include <time.h>

#include "rig.h"

#define SECONDS		120
#define BUS_KHZ		100.0

/* A byte has its acknowledge, and a message its start and its stop. */
#define CLOCKS_PER_BYTE		9
#define CLOCKS_PER_MESSAGE	2

/* Without that of its children. */
static double cpu_ms(pid_t pid)
{
	struct timespec time;
	clockid_t clock;

	if (!pid || clock_getcpuclockid(pid, &clock) || clock_gettime(clock, &time))
		errx(EXIT_FAILURE, "cannot read the CPU time of process %d", pid);
	return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

static bool report(const char *what, double value, const char *unit, double target)
{
	printf("%-42s %9.3f %-3s  at most %g, %s\n", what, value, unit, target,
	       value <= target ? "met" : "MISSED");
	return value <= target;
}

int main(void)
{
	const struct sim_counters *count;
	double cpu, clocks;
	pid_t watch, worker;
	struct rig rig;
	bool met;

	rig_up(&rig, "i2c_100");
	worker = atoi(shell("grep -lx lcm%d /proc/[0-9]*/comm | cut -d / -f 3", rig.number));
	shell("date -s 11:59:00");
	watch = fork();
	if (!watch)
		_exit(execlp("lcmctl", "lcmctl", "watch", "-n", "1", "date +%T", NULL));
	usleep(500000);

	rig_control(&rig, "zero-counters");
	cpu = -cpu_ms(watch) - cpu_ms(worker);
	sleep(SECONDS);
	cpu += cpu_ms(watch) + cpu_ms(worker);
	count = &rig_look(&rig)->count;
	clocks = count->bytes * CLOCKS_PER_BYTE + count->operations * CLOCKS_PER_MESSAGE;
	if (count->data_writes < SECONDS || strcmp(rig_glass(&rig), "12:01:00") ||
	    *rig_breaches(&rig))
		errx(EXIT_FAILURE, "the clock is wrong: %s %s", rig_glass(&rig),
		     rig_breaches(&rig));
	kill(watch, SIGTERM);
	waitpid(watch, NULL, 0);
	rig_down(&rig);

	puts("\nlcmctl watch of a clock, I2C at 100 kHz");
	met = report("the bus, in each second", clocks / BUS_KHZ / SECONDS, "ms", 3);
	met &= report("the CPU, beside the command", cpu / (SECONDS * 1e3) * 100, "%", 1);
	return met ? EXIT_SUCCESS : EXIT_FAILURE;
}
