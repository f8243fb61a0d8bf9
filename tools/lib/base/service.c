// SPDX-License-Identifier: GPL-2.0
/*
 * What a command that runs until it is stopped needs: a clock, and a clean end.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <signal.h>
#include <stdlib.h>
#include <sys/param.h>
#include <time.h>
#include <unistd.h>

#include "base/base.h"

static sig_atomic_t child_group;

/* Names a process group that must not outlive this process, or 0. */
void service_take_along(pid_t group)
{
	child_group = group;
}

static void end_child_group(void)
{
	if (child_group)
		kill(-child_group, SIGKILL);
}

static void stop(int number)
{
	end_child_group();
	if (number == SIGTERM)
		_exit(EXIT_SUCCESS);
	/* A shell ends its own loop only if Ctrl-C has killed the command. */
	signal(number, SIG_DFL);
	raise(number);
}

/* From now on, SIGTERM is the ordinary way to end. */
void service_start(void)
{
	static const int numbers[] = { SIGTERM, SIGINT, SIGHUP, SIGQUIT };
	size_t i;

	for (i = 0; i < COUNT_OF(numbers); i++)
		if (signal(numbers[i], stop) == SIG_IGN)
			signal(numbers[i], SIG_IGN);
	atexit(end_child_group);
}

long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

/* As a time-out for poll(). */
int ms_until(long long time_ms)
{
	long long left_ms = time_ms - now_ms();

	return time_ms == NEVER ? -1 : MAX(left_ms, 0);
}
