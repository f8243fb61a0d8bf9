#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# make test-device [LCM_DEVICE=/dev/lcmN]: the tests that need no simulator, on this machine.

. tests/vm/guest.sh

[ -w "${LCM_DEVICE:-/dev/lcm0}" ] ||
	die "cannot write to ${LCM_DEVICE:-/dev/lcm0}; name a display with LCM_DEVICE="
need make gcc libc6-dev
need_source
make -s -C tests O="$BUILD/native" SOURCE="$SOURCE" CROSS=cc "$BUILD/native/device_test"
"$BUILD/native/device_test"
