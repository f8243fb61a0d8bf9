// SPDX-License-Identifier: GPL-2.0
/*
 * Finds the driver's complaints in the kernel's log.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <syslog.h>
#include <unistd.h>

#include "system/system.h"

/* The kernel's limit for one record. */
#define RECORD_SIZE	8192

/* Negative if this user may not read it. */
int kernel_log_open(void)
{
	return open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
}

/* A record reads "LEVEL,SEQUENCE,TIME,FLAGS;DRIVER DEVICE: MESSAGE". Returns the message. */
static const char *complaint_in(const char *record, const char *device)
{
	const char *text = strchr(record, ';');
	const char *message = text ? strstr(text, ": ") : NULL;

	AUTO_FREE char *source = NULL;

	if (!message || strtoul(record, NULL, 10) > LOG_WARNING ||
	    strncmp(++text, "lcm", strlen("lcm")))
		return NULL;
	source = format_text("lcm %s: ", device ?: "");
	if (device && strncmp(text, source, strlen(source)))
		return NULL;
	return message + strlen(": ");
}

/*
 * The driver's last complaint in the rest of the log, about @device or, with NULL,
 * about any. The result is allocated, or NULL.
 */
char *kernel_log_complaint(int log, const char *device)
{
	char *record, *rest, records[RECORD_SIZE + 1], *found = NULL;
	const char *message;
	ssize_t length;

	/* EPIPE only says that older records have been overwritten. */
	while ((length = read(log, records, RECORD_SIZE)) > 0 || (length && errno == EPIPE)) {
		records[length > 0 ? length : 0] = '\0';
		for (rest = records; (record = strsep(&rest, "\n")); ) {
			message = complaint_in(record, device);
			/* The driver core's "probe ... failed" adds nothing to a reason. */
			if (!message || (found && !strncmp(message, "probe ", strlen("probe "))))
				continue;
			free(found);
			found = format_text("%s", message);
		}
	}
	return found;
}
