// SPDX-License-Identifier: GPL-2.0
/*
 * Small files, as in sysfs, configfs and /etc.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/base.h"

/* The largest that is read is modules.dep, at about 1 MiB. */
#define MAX_FILE_SIZE	(16 << 20)

static char *read_all(const char *path, size_t *length)
{
	FILE *copy, *file = fopen(path, "re");
	char piece[4096], *bytes = NULL;
	size_t got, total = 0;
	int error = 0;

	if (!file)
		return NULL;
	copy = open_memstream(&bytes, length);
	while (copy && total <= MAX_FILE_SIZE && (got = fread(piece, 1, sizeof(piece), file)))
		total += fwrite(piece, 1, got, copy);
	if (ferror(file))
		error = errno;
	if (total > MAX_FILE_SIZE)
		error = EFBIG;
	if (!copy || fclose(copy))
		error = ENOMEM;
	fclose(file);
	if (!error)
		return bytes;
	free(bytes);
	errno = error;
	return NULL;
}

/* A NUL follows the bytes. */
char *file_bytes(size_t *length, const char *format, ...)
{
	char name[PATH_MAX];

	FORMAT_INTO(name);
	return read_all(name, length);
}

/* Without its final newline. */
char *file_text(const char *format, ...)
{
	char name[PATH_MAX], *text;
	size_t length;

	FORMAT_INTO(name);
	text = read_all(name, &length);
	if (text && length && text[length - 1] == '\n')
		text[length - 1] = '\0';
	return text;
}

/* The absolute path, with all links resolved. */
char *file_target(const char *format, ...)
{
	char name[PATH_MAX];

	FORMAT_INTO(name);
	return realpath(name, NULL);
}

bool file_exists(const char *format, ...)
{
	char name[PATH_MAX];

	FORMAT_INTO(name);
	return !access(name, F_OK);
}

static int compare_paths(const void *one, const void *other)
{
	return strverscmp(*(char *const *)one, *(char *const *)other);
}

/* Sorted so that lcm2 comes before lcm10. */
glob_t files_matching(const char *format, ...)
{
	char name[PATH_MAX];
	glob_t paths = { };

	FORMAT_INTO(name);
	if (!glob(name, GLOB_NOSORT | GLOB_BRACE, NULL, &paths))
		qsort(paths.gl_pathv, paths.gl_pathc, sizeof(char *), compare_paths);
	return paths;
}

/* One write of the text and a newline, to an attribute that exists. */
int file_store(const char *text, const char *format, ...)
{
	AUTO_FREE char *line = format_text("%s\n", text);
	char name[PATH_MAX];
	int fd, error;

	FORMAT_INTO(name);
	fd = open(name, O_WRONLY | O_CLOEXEC);
	if (fd < 0)
		return errno;
	error = write(fd, line, strlen(line)) < 0 ? errno : 0;
	close(fd);
	return error;
}
