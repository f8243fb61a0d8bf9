// SPDX-License-Identifier: GPL-2.0
/*
 * Reads the running system's device tree, which needs no privileges.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <endian.h>
#include <stdint.h>
#include <string.h>

#include "system/system.h"

static bool is_enabled(const char *node)
{
	AUTO_FREE char *status = file_text("%s/status", node);

	return !status || !strcmp(status, "okay") || !strcmp(status, "ok");
}

/* The first enabled node that passes the test, of @top and those below it. */
char *node_search(const char *top, node_test *test, void *context)
{
	AUTO_GLOB glob_t children = { };
	char *found = NULL;
	size_t i;

	if (!is_enabled(top))
		return NULL;
	if (test(top, context))
		return format_text("%s", top);

	children = files_matching("%s/*/", top);
	for (i = 0; i < children.gl_pathc && !found; i++) {
		*strrchr(children.gl_pathv[i], '/') = '\0';
		found = node_search(children.gl_pathv[i], test, context);
	}
	return found;
}

bool node_cell(const char *node, const char *property, unsigned int index, unsigned int *value)
{
	size_t length;
	AUTO_FREE char *bytes = file_bytes(&length, "%s/%s", node, property);
	uint32_t cell;

	if (!bytes || index >= length / sizeof(cell))
		return false;
	memcpy(&cell, bytes + index * sizeof(cell), sizeof(cell));
	*value = be32toh(cell);
	return true;
}

bool node_has_string(const char *node, const char *property, const char *wanted)
{
	size_t length, i;
	AUTO_FREE char *strings = file_bytes(&length, "%s/%s", node, property);

	for (i = 0; strings && i < length; i += strlen(strings + i) + 1)
		if (!strcmp(strings + i, wanted))
			return true;
	return false;
}
