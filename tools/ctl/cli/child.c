// SPDX-License-Identifier: GPL-2.0
/*
 * Runs a shell command, with its output in a pipe.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <errno.h>
#include <fcntl.h>
#include <paths.h>
#include <signal.h>
#include <spawn.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/base.h"
#include "ctl/cli/child.h"

/* In a process group of its own, so that all of a pipeline can be killed. Returns the errno. */
static int spawn_shell(pid_t *pid, char *command, int output, const sigset_t *mask)
{
	posix_spawn_file_actions_t files;
	posix_spawnattr_t attributes;
	sigset_t restored;
	int error;

	/* systemd has a service ignore it, and then "yes | head" would complain. */
	sigemptyset(&restored);
	sigaddset(&restored, SIGPIPE);
	posix_spawnattr_init(&attributes);
	posix_spawnattr_setsigdefault(&attributes, &restored);
	posix_spawnattr_setsigmask(&attributes, mask);
	posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF |
				 POSIX_SPAWN_SETSIGMASK);

	posix_spawn_file_actions_init(&files);
	error = posix_spawn_file_actions_adddup2(&files, output, STDOUT_FILENO) ?:
		posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0) ?:
		posix_spawn(pid, _PATH_BSHELL, &files, &attributes,
			    (char *[]) { "sh", "-c", command, NULL }, environ);
	posix_spawn_file_actions_destroy(&files);
	posix_spawnattr_destroy(&attributes);
	return error;
}

/* Returns 0 or the errno. The caller closes @child->output. */
int child_start(struct child *child, char *command)
{
	sigset_t all, before;
	int error, ends[2];

	if (pipe2(ends, O_CLOEXEC))
		return errno;
	/* If it was ignored, there would be no status to wait for. */
	signal(SIGCHLD, SIG_DFL);

	/* A signal must not end this process before it knows whom to take along. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	error = spawn_shell(&child->pid, command, ends[1], &before);
	service_take_along(error ? 0 : child->pid);
	sigprocmask(SIG_SETMASK, &before, NULL);
	close(ends[1]);

	child->output = ends[0];
	child->exited = error ? -1 : syscall(SYS_pidfd_open, child->pid, 0);
	if (!error && child->exited < 0) {
		error = errno;
		child_reap(child);
	}
	if (error)
		close(child->output);
	return error;
}

void child_kill(const struct child *child)
{
	kill(-child->pid, SIGKILL);
}

/* Also kills what it has left running, which would pile up. Returns its status. */
int child_reap(const struct child *child)
{
	int status = 0;

	child_kill(child);
	service_take_along(0);
	waitpid(child->pid, &status, 0);
	close(child->exited);
	return status;
}
