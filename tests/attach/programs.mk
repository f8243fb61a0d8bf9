# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# Read after tests/Makefile, whose variables and rules it uses.

$(O)/attach/%_test: attach/%_test.c attach/dialogue.c $(rig) $(headers)
	mkdir -p $(@D)
	$(CROSS) $(flags) -O0 -s -o $@ $(sources)
