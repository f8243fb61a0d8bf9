// SPDX-License-Identifier: GPL-2.0
/*
 * Files, commands and the kernel's log.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/klog.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "system.h"

#define SYSLOG_READ_AND_CLEAR	4

int file_write(const char *text, const char *path, ...)
{
	char name[256];
	int fd, ret;

	FORMAT(name, path);
	fd = open(name, O_WRONLY);
	ret = fd < 0 || write(fd, text, strlen(text)) < 0 ? errno : 0;
	close(fd);
	return ret;
}

/* On failure, the error's message. */
const char *file_read(const char *path, ...)
{
	static char text[4096];
	char name[256];
	ssize_t length;
	int fd, error;

	FORMAT(name, path);
	fd = open(name, O_RDONLY);
	length = fd < 0 ? -1 : read(fd, text, sizeof(text) - 1);
	error = errno;
	close(fd);
	if (length < 0)
		return strerror(error);
	text[length] = '\0';
	return text;
}

__u32 ioctl_get(int fd, unsigned long request)
{
	__u32 value;

	if (ioctl(fd, request, &value))
		err(EXIT_FAILURE, "ioctl %#lx", request);
	return value;
}

const char *shell(const char *format, ...)
{
	char command[2048], wrapped[2100];
	static char output[8192];
	size_t length;
	FILE *pipe;
	int status;

	FORMAT(command, format);
	snprintf(wrapped, sizeof(wrapped), "exec 2>&1 </dev/null; %s", command);
	pipe = popen(wrapped, "r");
	if (!pipe)
		err(EXIT_FAILURE, "popen");
	length = fread(output, 1, sizeof(output) - 16, pipe);
	output[length] = '\0';
	status = pclose(pipe);
	if (status)
		sprintf(output + length, "[%d]", WEXITSTATUS(status));
	return output;
}

const char *kernel_log(const char *word)
{
	static char log[16384], found[16384];
	int length = klogctl(SYSLOG_READ_AND_CLEAR, log, sizeof(log) - 1);
	char *line, *rest = log, *end = found;

	if (length < 0)
		err(EXIT_FAILURE, "klogctl");
	log[length] = '\0';
	while ((line = strsep(&rest, "\n")))
		if (strstr(line, word))
			end += sprintf(end, "%s\n", line);
	*end = '\0';
	return found;
}

int error_of(long result)
{
	return result < 0 ? errno : 0;
}

double now_ms(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);
	return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

bool runs_in_real_time(void)
{
	return sysconf(_SC_NPROCESSORS_ONLN) > 1;
}

int time_limit_ms(int ms)
{
	return runs_in_real_time() ? 30 * ms : ms;
}

int count_lines(const char *text)
{
	int lines = 0;

	for (; *text; text++)
		lines += *text == '\n';
	return lines;
}

int suspend_and_resume(void)
{
	int ret;

	ret = file_write("devices", "/sys/power/pm_test");
	if (ret)
		return ret;
	return file_write("freeze", "/sys/power/state");
}
