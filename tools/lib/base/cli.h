/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TOOLS_CLI_H
#define _TOOLS_CLI_H

#include <stdbool.h>
#include <stdnoreturn.h>

#define EXIT_USAGE	2

#define COUNT_OF(array)	(sizeof(array) / sizeof(*(array)))

#ifndef __printf
#define __printf(text, first)	__attribute((format(printf, text, first)))
#endif

__printf(1, 2) noreturn void usage_error(const char *format, ...);
__printf(1, 2) char *format_text(const char *format, ...);
void append_word(char **text, const char *separator, const char *word);
unsigned int number_argument(const char *what, const char *text, unsigned int lowest,
			     unsigned int highest);
bool switch_argument(const char *what, const char *text);
int finish_output(void);

#endif /* _TOOLS_CLI_H */
