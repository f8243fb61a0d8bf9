# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project

# Where lcm.so goes.
O ?= .
CFLAGS ?= -O2 -g

# report() and config_get_string() stay undefined: LCDd has them.
$(O)/lcm.so: $(wildcard *.[ch]) ../../driver/uapi/linux/lcmdev.h
	$(CC) -std=gnu11 -Wall -Wextra -Wno-unused-parameter -D_GNU_SOURCE -I.. -I../../driver/uapi \
		$(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -shared -fPIC -fvisibility=hidden \
		-o $@ $(filter %.c,$^)
