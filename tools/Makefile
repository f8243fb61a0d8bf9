# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project

# Where the programs go.
O ?= .
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config

GPIOD_VERSION ?= $(shell $(PKG_CONFIG) --modversion libgpiod 2>/dev/null)
GPIOD_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags libgpiod)
GPIOD_LIBS ?= $(shell $(PKG_CONFIG) --libs libgpiod 2>/dev/null)
gpiod_major = $(firstword $(subst ., ,$(GPIOD_VERSION)))

shared := $(wildcard lib/*/*) ../driver/uapi/linux/lcmdev.h ../VERSION
compile = $(CC) -std=gnu11 -Wall -Wextra -Wno-unused-parameter \
	  -Wno-missing-field-initializers -D_GNU_SOURCE \
	  -DVERSION='"$(file <../VERSION)"' -I. -Ilib -I../driver/uapi \
	  $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@

# A cross compiler may lack the library that pkg-config reports.
has_gpiod := $(and $(gpiod_major),$(shell echo 'int main(void) { return 0; }' | \
	$(CC) $(CFLAGS) $(LDFLAGS) -x c - $(GPIOD_LIBS) -o /dev/null 2>/dev/null && echo yes))

.PHONY: all lcdproc
all: $(O)/lcmctl $(if $(has_gpiod),$(O)/lcm-wiring) $(if $(wildcard lcdproc/Makefile),lcdproc)
	$(if $(has_gpiod),,@echo "lcm: lcm-wiring is left out; it needs libgpiod-dev and pkgconf")

$(O)/lcmctl: $(wildcard ctl/*.[ch] ctl/*/*.[ch]) $(shared)
	$(compile) $(filter %.c,$^)

$(O)/lcm-wiring: $(wildcard wiring/*) $(shared)
	$(compile) $(GPIOD_CFLAGS) $(filter-out wiring/gpiod% lib/display/%,$(filter %.c,$^)) \
		lib/display/pattern.c wiring/gpiod$(gpiod_major).c $(GPIOD_LIBS)

# Without O, the LCDproc driver stays in its own folder.
lcdproc:
	$(MAKE) -C lcdproc O="$(if $(filter .,$(O)),.,$(abspath $(O)))" CC="$(CC)" \
		CPPFLAGS="$(CPPFLAGS)" CFLAGS="$(CFLAGS)" LDFLAGS="$(LDFLAGS)"
