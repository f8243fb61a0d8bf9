/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TOOLS_FILES_H
#define _TOOLS_FILES_H

#include <glob.h>
#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

#include "cli.h"

/* For a variable that is freed when it goes out of scope. */
#define AUTO_FREE	__attribute__((__cleanup__(free_pointer)))
#define AUTO_GLOB	__attribute__((__cleanup__(globfree)))

void free_pointer(void *pointer);

/* Paths are printf formats. What is returned is allocated, or NULL with errno set. */
__printf(2, 3) char *file_bytes(size_t *length, const char *path, ...);
__printf(1, 2) char *file_text(const char *path, ...);
__printf(1, 2) char *file_target(const char *path, ...);
__printf(1, 2) bool file_exists(const char *path, ...);
__printf(1, 2) glob_t files_matching(const char *path, ...);
/* Returns 0 or the errno. */
__printf(2, 3) int file_store(const char *text, const char *path, ...);

#endif /* _TOOLS_FILES_H */
