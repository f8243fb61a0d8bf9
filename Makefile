# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# Documentation/installing.rst and testing.rst say what each target is for.

VERSION := $(file <VERSION)
KDIR ?= /lib/modules/$(shell uname -r)/build
DTC ?= dtc

overlays := $(patsubst %-overlay.dts,%.dtbo,$(wildcard dts/*-overlay.dts))

.PHONY: all modules modules_install tools overlays clean
all: modules tools overlays

modules modules_install:
	@tools/install/check-headers.sh "$(KDIR)"
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)/driver" $@

tools:
	$(MAKE) -C tools

overlays: $(overlays)

# dtc cannot see what the base tree will supply.
dts/%.dtbo: dts/%-overlay.dts $(wildcard dts/*.dtsi)
	$(DTC) -@ -Wno-unit_address_vs_reg -Wno-gpios_property -Wno-pwms_property \
		-Wno-label_is_string -o $@ $<

clean:
	rm -rf build tools/lcmctl tools/lcm-wiring tools/lcdproc/lcm.so $(overlays)
	cd driver && rm -f *.o */*.o *.ko *.mod *.mod.c .*.cmd */.*.cmd .*.o Module.symvers \
		modules.order

include tools/install/install.mk

# These install the Debian packages that they need.
.PHONY: demo test test-debug test-attach test-kernels test-install test-fresh test-device \
	coverage bench fuzz lint docs font-chart picture unicode-tables deb

demo:
	@tests/demo/run.sh

picture:
	@tests/demo/picture.sh

test:
	@tests/targets/run.sh

test-debug:
	@KERNEL=debug tests/targets/run.sh

test-attach:
	@SYSTEMS=all SUITE=attach tests/targets/run.sh

test-kernels:
	@tests/targets/kernels.sh

test-install:
	@tests/install/run.sh

test-fresh:
	@tests/install/fresh.sh

test-device:
	@tests/targets/device.sh

coverage:
	@tests/targets/coverage.sh

bench:
	@tests/bench/run.sh

fuzz:
	@tests/targets/fuzz.sh

lint:
	@tests/targets/lint.sh

docs:
	@Documentation/build.sh

font-chart:
	@Documentation/build.sh font-chart

unicode-tables:
	@. scripts/lib.sh && need python3 unicode-data && /usr/bin/python3 scripts/unicode-tables.py

deb:
	@debian/build.sh
