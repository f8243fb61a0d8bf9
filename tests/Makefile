# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# The test programs. The scripts give O, the output directory, and SOURCE, which
# holds kselftest's harness.

CROSS := aarch64-linux-gnu-gcc
CROSS_32 := arm-linux-gnueabihf-gcc

# The harness compares signed with unsigned, and tests need not use their variant.
flags := -std=gnu11 -O2 -g -Wall -Wextra -Werror -Wno-unused-parameter -Wno-sign-compare \
	 -Wno-missing-field-initializers -Wno-clobbered -D_GNU_SOURCE -I../driver/uapi -Isim \
	 -Icommon -isystem $(SOURCE)/tools/testing/selftests
headers := $(wildcard */*.h ../driver/*.h ../driver/*/*.h ../scripts/*.h) \
	   $(wildcard ../tools/*/*.h ../tools/lib/*/*.h) ../driver/uapi/linux/lcmdev.h
sources = $(filter %.c %.o,$^)

$(O):
	mkdir -p $@

# In the guest.

guest_tests := $(patsubst selftests/%.c,$(O)/%,$(wildcard selftests/*_test.c))
compat_tests := $(patsubst %,$(O)/%_test32,ioctl sysfs analog device)
rig := $(O)/rig.o $(O)/system.o $(O)/stream.o

$(O)/%.o: selftests/%.c $(headers) | $(O)
	$(CROSS) $(flags) -c -o $@ $<

$(O)/%.o: common/%.c $(headers) | $(O)
	$(CROSS) $(flags) -c -o $@ $<

$(O)/%_test: selftests/%_test.c $(rig)
	$(CROSS) $(flags) -O0 -s -o $@ $(sources)

$(O)/%_test32: selftests/%_test.c selftests/rig.c selftests/system.c $(headers) | $(O)
	$(CROSS_32) $(flags) -O0 -s -static -o $@ $(sources)

$(O)/bench: $(patsubst %,bench/%.c,bench healing measure neighbours) $(rig)
	$(CROSS) $(flags) -Iselftests -s -o $@ $(sources)

$(O)/bench_watch: bench/watch.c $(rig)
	$(CROSS) $(flags) -Iselftests -s -o $@ $(sources)

$(O)/daemon: ../Documentation/examples/daemon.c $(headers) | $(O)
	$(CROSS) -Wall -Wextra -Werror -I../driver/uapi -s -o $@ $<

.PHONY: lcmctl guest host
lcmctl: | $(O)
	$(MAKE) -C ../tools O=$(O) CC=$(CROSS) CFLAGS='-O2 -Werror' $(O)/lcmctl

guest: lcmctl $(guest_tests) $(compat_tests) $(O)/daemon

# On this machine: the driver's pure layers, driving the simulator's controller.

pure := $(wildcard $(patsubst %,../driver/%/*.c,text glyphs screen)) ../driver/controller/plan.c \
	sim/backpack.c sim/chip.c sim/panel.c unit/model.c
parsers := $(wildcard ../tools/lib/base/*.c ../tools/lib/input/*.c) \
	   $(patsubst %,../tools/lib/setup/%.c,parameters names words defaults saved_format)
sanitize := -fsanitize=address,undefined -fno-sanitize-recover=all
kernel_like := -include ../scripts/kernel.h -iquote $(O)/include -I$(O)/include -I../driver \
	       -fshort-wchar -Wno-pointer-sign
tool_flags := -I../tools/lib

# Empty headers, since scripts/kernel.h has their contents.
stand_ins := $(patsubst %,$(O)/include/linux/%.h,bitops bits bsearch ctype minmax) \
	     $(O)/include/compat.h
$(stand_ins):
	mkdir -p $(@D) && touch $@

$(O)/pure.o: $(pure) $(headers) | $(stand_ins)
	$(CC) $(flags) -O1 $(kernel_like) $(sanitize) -r -nostdlib -o $@ $(sources)

$(O)/%_unit: unit/%_unit.c common/stream.c $(O)/pure.o
	$(CC) $(flags) -O0 $(kernel_like) $(sanitize) -o $@ $(sources)

$(O)/tools_unit: unit/tools_unit.c $(parsers) $(headers) | $(O)
	$(CC) $(flags) -O0 $(tool_flags) $(sanitize) -o $@ $(sources)

$(O)/driver_fuzz: unit/driver_fuzz.c $(pure) $(headers) | $(stand_ins)
	clang $(filter-out -Wno-clobbered,$(flags)) $(kernel_like) $(sanitize) \
		-fsanitize=fuzzer -o $@ $(sources)

$(O)/tools_fuzz: unit/tools_fuzz.c $(parsers) $(headers) | $(O)
	clang $(filter-out -Wno-clobbered,$(flags)) $(tool_flags) $(sanitize) \
		-fsanitize=fuzzer -o $@ $(sources)

$(O)/pi_decode: vm/pi_decode.c sim/chip.c sim/panel.c $(headers) | $(stand_ins)
	$(CC) $(flags) $(kernel_like) -o $@ $(sources)

host: $(patsubst unit/%.c,$(O)/%,$(wildcard unit/*_unit.c))

.SECONDARY:
