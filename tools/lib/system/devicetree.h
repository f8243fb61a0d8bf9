/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TOOLS_DEVICETREE_H
#define _TOOLS_DEVICETREE_H

#include <stdbool.h>

#define DEVICE_TREE	"/sys/firmware/devicetree/base"

/* A node is the path of its directory. What is returned is allocated, or NULL. */
typedef bool node_test(const char *node, void *context);

char *node_search(const char *top, node_test *test, void *context);
bool node_cell(const char *node, const char *property, unsigned int index, unsigned int *value);
bool node_has_string(const char *node, const char *property, const char *wanted);

#endif /* _TOOLS_DEVICETREE_H */
