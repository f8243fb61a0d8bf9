/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TOOLS_DOCTOR_H
#define _TOOLS_DOCTOR_H

#include "system/system.h"

/* findings.c: each finding is followed by its cure. */
extern unsigned int findings;

__printf(1, 2) void finding(const char *format, ...);
__printf(1, 2) void cure(const char *format, ...);
__printf(1, 2) void note(const char *format, ...);

/* A line of config.txt, or of a file that it includes. */
struct config_line {
	const char *path;
	unsigned int number;
	/* Without its line end, and as long as it is in the file. */
	const char *text;
	/* The [section] that hides it from this Pi, or NULL. */
	const char *hidden_by;
	/* That section is in the file that includes this one. */
	bool in_skipped_file;
};

typedef void config_visitor(const struct config_line *line, void *context);

/* config_txt.c */
const char *boot_directory(void);
void config_read(const char *directory, config_visitor *visit, void *context);

/* The examinations. Those that return a number count the displays that are asked for. */
bool examine_module(bool has_displays);
unsigned int examine_overlays(bool is_wanted_elsewhere, bool has_displays);
unsigned int examine_probes(bool has_displays);
unsigned int examine_saved(bool has_displays);
void examine_display(const char *name);

/* notes.c */
void print_notes(void);

/* probe.c */
bool is_display_node(const char *node, void *context);

#endif /* _TOOLS_DOCTOR_H */
