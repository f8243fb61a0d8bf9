/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Files, commands and the kernel's log.
 *
 * Copyright (C) 2026 The lcm project
 */
#ifndef _TESTS_SYSTEM_H
#define _TESTS_SYSTEM_H

#include <linux/types.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>

/* Prints a function's variable arguments into an array. */
#define FORMAT(buffer, last)						\
	do {								\
		va_list arguments;					\
									\
		va_start(arguments, last);				\
		vsnprintf(buffer, sizeof(buffer), last, arguments);	\
		va_end(arguments);					\
	} while (0)

/* Paths are printf formats. Writing returns 0 or the errno. */
int file_write(const char *text, const char *path, ...);
const char *file_read(const char *path, ...);
__u32 ioctl_get(int fd, unsigned long request);

/* Both outputs of a shell command, then "[N]" if its status is not 0. */
const char *shell(const char *format, ...);

/* What the kernel has logged since the last call that holds a word, a line each. */
const char *kernel_log(const char *word);

/* 0, or the errno of a system call that has just returned @result. */
int error_of(long result);

/* On CLOCK_MONOTONIC. */
double now_ms(void);

/* The debug kernel does. The other guests have a clock that counts instructions. */
bool runs_in_real_time(void);

/* A limit on the time that the driver's work takes: exact, but generous in real time. */
int time_limit_ms(int ms);

int count_lines(const char *text);

/* Suspends and resumes the devices only. Returns 0 or the errno. */
int suspend_and_resume(void);

#endif /* _TESTS_SYSTEM_H */
