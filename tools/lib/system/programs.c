// SPDX-License-Identifier: GPL-2.0
/*
 * Runs other programs.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "system/system.h"

/* Returns false if there is no such program. Under udev and plain su, the path lacks /sbin. */
bool program_run(char *const *arguments)
{
	AUTO_FREE char *in_sbin = format_text("/sbin/%s", arguments[0]);
	pid_t child;

	if (posix_spawnp(&child, arguments[0], NULL, NULL, arguments, environ) &&
	    posix_spawn(&child, in_sbin, NULL, NULL, arguments, environ))
		return false;
	waitpid(child, NULL, 0);
	return true;
}

void module_load(const char *name)
{
	if (!program_run((char *[]) { "modprobe", (char *)name, NULL }))
		warnx("cannot run modprobe; it is in the package kmod");
}
