# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# Read after tests/Makefile, whose variables and rules it uses.

$(O)/lcdproc_test: lcdproc/lcdproc_test.c lcdproc/server.c $(rig) $(headers)
	$(CROSS) $(flags) -Iselftests -O0 -s -o $@ $(sources)

$(O)/lcdproc_unit: lcdproc/lcdproc_unit.c $(wildcard ../tools/lcdproc/*.c) $(headers) | $(O)
	$(CC) $(flags) -O0 -I../tools $(sanitize) -o $@ $< \
		../tools/lcdproc/frame.c ../tools/lcdproc/widgets.c
