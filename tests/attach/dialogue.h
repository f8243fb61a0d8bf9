/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A command on a terminal, whose questions are answered. One that does not come ends the
 * process, and so fails the test.
 *
 * Copyright (C) 2026 The lcm project
 */
#ifndef _TESTS_DIALOGUE_H
#define _TESTS_DIALOGUE_H

#include <sys/types.h>

struct dialogue {
	pid_t pid;
	int fd;
	unsigned int questions;
	/* What it has printed since the last answer. */
	char said[8192];
};

extern struct dialogue dialogue;

void dialogue_start(const char *format, ...);
/* Waits for the next question, which has to hold these words. */
void dialogue_await(const char *words);
void dialogue_type(const char *keys);
void dialogue_answer(const char *words, const char *answer);
/* Answers a menu with the number of the line that holds @label. */
void dialogue_choose(const char *words, const char *label);
void dialogue_hang_up(void);
/* Returns the exit status, or 128 and the signal. */
int dialogue_end(void);

#endif /* _TESTS_DIALOGUE_H */
