# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# The top Makefile's install and uninstall. Each Debian package takes one install-* target.

PREFIX ?= /usr/local
PYTHON ?= python3

# Where LCDd looks for its drivers, and Python for its packages.
LCDPROC_DIR ?= $(abspath /usr/lib/$(shell $(CC) -print-multiarch)/lcdproc)
PYTHON_DIR ?= $(shell $(PYTHON) scripts/python-dir.py "$(PREFIX)" 2>/dev/null)

root = $(DESTDIR)$(PREFIX)
source_dir = $(root)/src/lcm-$(VERSION)
examples = $(root)/share/lcm/examples
lcdproc_plugin = $(PREFIX)/$(LCDPROC_DIR:/usr/%=%)/lcm.so
driver_sources := $(filter-out %.mod.c,$(wildcard driver/*.[ch] driver/*/*.[ch])) \
	driver/Kbuild driver/uapi/linux/lcmdev.h
driver_scripts := tools/install/boot-overlays.sh tools/install/check-headers.sh tools/install/install-modules.sh

# The kernel and udev look under no other prefix, and a staged install changes no system.
live := $(if $(DESTDIR),,$(filter /usr /usr/local,$(PREFIX:/=)))

.PHONY: install install-driver install-tools install-python uninstall
install: install-driver install-tools install-python
ifeq ($(live),/usr/local)
	ln -sfn $(source_dir) /usr/src/lcm-$(VERSION)
	mkdir -p "$(LCDPROC_DIR)"
	ln -sf "$(lcdproc_plugin)" "$(LCDPROC_DIR)"
endif
ifneq ($(live),)
	@tools/install/check-headers.sh "$(KDIR)"
	@command -v dkms >/dev/null || { echo "lcm: install the package dkms" >&2; exit 1; }
	dkms remove lcm/$(VERSION) --all >/dev/null 2>&1 || true
	tools/install/boot-overlays.sh copy dts
	tools/install/install-modules.sh $(VERSION) \
		"$$(cut -d '"' -f 2 "$(KDIR)/include/generated/utsrelease.h")"
else
	@echo "lcm: the files are in $(root); DKMS and the boot partition were left alone"
endif

install-driver: overlays
	install -D -m 644 -t "$(source_dir)" dkms.conf
	@for file in $(driver_sources); do \
		install -D -m 644 $$file "$(source_dir)/$$file" || exit; \
	done
	install -D -m 644 -t "$(root)/share/lcm" $(overlays)
	install -D -t "$(root)/share/lcm" $(driver_scripts)
	install -D -m 644 -t "$(root)/lib/udev/rules.d" tools/install/60-lcm.rules
	install -D -m 644 -t "$(root)/share/man/man4" tools/man/lcm.4

install-tools: tools
	install -D -t "$(root)/bin" tools/lcmctl $$(ls tools/lcm-wiring 2>/dev/null)
	install -D -m 644 -t "$(root)/lib/udev/rules.d" tools/install/61-lcm-attach.rules
	install -D -m 644 -t "$(root)/lib/systemd/system" tools/install/lcm-attach@.service
	install -D -m 644 tools/lcdproc/lcm.so "$(DESTDIR)$(lcdproc_plugin)"
	install -D -m 644 -t "$(root)/include/linux" driver/uapi/linux/lcmdev.h
	install -D -m 644 -t "$(root)/share/man/man1" tools/man/*.1
	install -D -m 644 -t "$(root)/share/man/man5" tools/man/lcm.conf.5
	install -D -m 644 tools/install/completion.bash "$(root)/share/bash-completion/completions/lcmctl"
	ln -sf lcmctl "$(root)/share/bash-completion/completions/lcm-wiring"
	install -D -m 644 -t "$(examples)" Documentation/examples/*.c Documentation/examples/*.service
	install -t "$(examples)" Documentation/examples/*.sh
	install -d "$(root)/share/terminfo"
	tools/install/terminfo.sh | tic -o "$(root)/share/terminfo" -

install-python:
	install -D -t "$(examples)" Documentation/examples/*.py
	@[ -n "$(PYTHON_DIR)" ] || { echo "lcm: lcmdev is left out; it needs $(PYTHON)"; exit; }; \
	for file in $$(cd tools/python && find lcmdev -name '*.py' -o -name py.typed); do \
		install -D -m 644 tools/python/$$file "$(DESTDIR)$(PYTHON_DIR)/$$file" || exit; \
	done

# The saved displays in /etc/lcm are the user's, and stay.
uninstall:
ifneq ($(live),)
	dkms remove lcm/$(VERSION) --all 2>/dev/null || true
	rm -rf /usr/src/lcm-$(VERSION)
	[ ! -L "$(LCDPROC_DIR)/lcm.so" ] || rm "$(LCDPROC_DIR)/lcm.so"
	tools/install/boot-overlays.sh remove "$(root)/share/lcm"
endif
	rm -rf "$(source_dir)" "$(root)/share/lcm" $(if $(PYTHON_DIR),"$(DESTDIR)$(PYTHON_DIR)/lcmdev")
	rm -f "$(DESTDIR)$(lcdproc_plugin)"
	[ ! -d "$(root)" ] || { cd "$(root)" && \
		rm -f bin/lcmctl bin/lcm-wiring include/linux/lcmdev.h \
		lib/udev/rules.d/60-lcm.rules lib/udev/rules.d/61-lcm-attach.rules \
		lib/systemd/system/lcm-attach@.service share/man/man4/lcm.4 \
		share/man/man1/lcmctl.1 share/man/man1/lcm-wiring.1 share/man/man5/lcm.conf.5 \
		share/bash-completion/completions/lcmctl \
		share/bash-completion/completions/lcm-wiring \
		share/terminfo/*/lcm share/terminfo/*/lcm-*x[1-4]; }
