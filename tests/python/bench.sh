#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# tests/python/bench.sh [DIRECTORY]: with a checkout of RPLCD, that is timed too.

. tests/vm/guest.sh
. tests/python/guest.sh

[ $# = 0 ] || [ -d "$1/RPLCD" ] || die "$1 is no checkout of RPLCD"
root=$GUEST/python-bench
start_python_root "$root"
[ $# = 0 ] || cp -r "$1/RPLCD" "$root/opt/lcm"
echo "python3 /opt/lcm/bench.py" >>"$root/job"

echo "A 20x4 on a simulated 100 kHz backpack, on QEMU's instruction clock."
boot_python_root "$root" | tee "$root.log" | grep -v -e '^lcm-guest' -e '^\['
grep -qx 'lcm-guest: finished' "$root.log" || die "the benchmark failed; see $root.log"
