#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# make bench [PART="idle i2c busy coarse slow healing neighbours watch python"] [RPLCD=DIRECTORY]

. tests/vm/guest.sh
. tests/python/guest.sh

show_figures() {
	tee "$1" | grep -v -e '^lcm-guest' -e '^\[' || true
}

# run_part NAME: in a guest of its own, since some need another clock.
run_part() (
	root=$GUEST/bench-$1 shift=0 job="bench $1"
	case $1 in
	coarse) KERNEL_ARGUMENTS="$KERNEL_ARGUMENTS highres=off" ;;
	slow) shift=2 ;;
	watch) job=bench_watch ;;
	esac
	start_wirings_root "$root"
	cp "$PROGRAMS/bench" "$PROGRAMS/bench_watch" "$PROGRAMS/lcmctl" "$root/opt/lcm"
	echo "$job" >>"$root/job"
	pack_root "$root" base

	boot "$root" "$GUEST/wirings.dtb" -icount "shift=$shift,sleep=off" </dev/null |
		stdbuf -oL tr -d '\r' | show_figures "$root.log"
)

run_python() (
	root=$GUEST/bench-python
	start_python_root "$root"
	[ -z "${RPLCD:-}" ] || cp -r "$RPLCD/RPLCD" "$root/opt/lcm"
	echo "python3 /opt/lcm/bench.py" >>"$root/job"
	boot_python_root "$root" | show_figures "$root.log"
)

[ "$(guest_cpus)" = 1 ] || die "the benchmark needs a guest with one CPU"
[ -z "${RPLCD:-}" ] || [ -d "$RPLCD/RPLCD" ] || die "$RPLCD is no checkout of RPLCD"
build_wirings
build_programs "$PROGRAMS/bench" "$PROGRAMS/bench_watch" lcmctl

echo "A simulated 20x4 at 250 kHz, on QEMU's instruction clock. Medians."
failed=
for part in ${PART:-idle i2c busy coarse slow healing neighbours watch python}; do
	if [ "$part" = python ]; then run_python; else run_part "$part"; fi
	grep -qx 'lcm-guest: finished' "$GUEST/bench-$part.log" || failed="$failed $part"
done
[ -z "$failed" ] || die "the benchmark failed in:$failed; see ${GUEST#"$TOP/"}/bench-*.log"
