/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TOOLS_CHILD_H
#define _TOOLS_CHILD_H

#include <sys/types.h>

struct child {
	pid_t pid;
	int output;
	int exited;	/* a file that becomes readable then */
};

int child_start(struct child *child, char *command);
void child_kill(const struct child *child);
int child_reap(const struct child *child);

#endif /* _TOOLS_CHILD_H */
