/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TOOLS_BASE_H
#define _TOOLS_BASE_H

#include <glob.h>
#include <limits.h>
#include <stdbool.h>
#include <stdnoreturn.h>
#include <sys/types.h>

#define COUNT_OF(array)	(sizeof(array) / sizeof(*(array)))

#ifndef __printf
#define __printf(text, first)	__attribute((format(printf, text, first)))
#endif

/* For a variable that is freed when it goes out of scope. */
#define AUTO_FREE	__attribute__((__cleanup__(free_pointer)))
#define AUTO_GLOB	__attribute__((__cleanup__(globfree)))

/* Prints a function's variable arguments, which follow its parameter "format", into an array. */
#define FORMAT_INTO(array)						\
	({								\
		va_list arguments;					\
									\
		va_start(arguments, format);				\
		vsnprintf(array, sizeof(array), format, arguments);	\
		va_end(arguments);					\
	})

/* messages.c */
extern const char *help_command;

__printf(1, 2) noreturn void usage_error(const char *format, ...);
void report_problem(const char *source, char *problem);
void exit_on(char *problem);
void print_help_line(const char *term, const char *meaning);
int finish_output(void);

/* service.c */
#define NEVER		LLONG_MAX

void service_start(void);
void service_take_along(pid_t group);
long long now_ms(void);
int ms_until(long long time_ms);

/* memory.c */
void *allocate(size_t count, size_t size);
__printf(1, 2) char *format_text(const char *format, ...);
void append_word(char **text, const char *separator, const char *word);
void free_pointer(void *pointer);

/* files.c: paths are printf formats. What is returned is allocated, or NULL with errno set. */
__printf(2, 3) char *file_bytes(size_t *length, const char *format, ...);
__printf(1, 2) char *file_text(const char *format, ...);
__printf(1, 2) char *file_target(const char *format, ...);
__printf(1, 2) bool file_exists(const char *format, ...);
__printf(1, 2) glob_t files_matching(const char *format, ...);
/* Returns 0 or the errno. */
__printf(2, 3) int file_store(const char *text, const char *format, ...);

#endif /* _TOOLS_BASE_H */
