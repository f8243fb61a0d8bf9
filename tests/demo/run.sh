#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# make demo: one simulated display; on a terminal a show and a shell, else a greeting.

. tests/vm/guest.sh
. tests/demo/guest.sh

# However the guest ends, the picture's lines must scroll again.
release_terminal() {
	printf '\033[?6l\033[r\033[999H\n'
}

start_demo "${MODULE:-}"

if [ -t 0 ] && [ -t 1 ]; then
	size=$(stty size)
	[ "$size" != "0 0" ] || size="24 80"
	add_user_files
	cat >>"$root/job" <<-EOF
		stty rows ${size% *} cols ${size#* }
		demo_glass follow
		TERM=vt100 setsid sh -c 'exec bash <>/dev/ttyAMA0 >&0 2>&0' || true
		poweroff -f
	EOF
	pack_root "$root" base bash python
	say "booting Linux $KERNEL"
	KERNEL_ARGUMENTS="$KERNEL_ARGUMENTS loglevel=0"
	trap release_terminal EXIT
	GUEST_SECONDS=0 boot "$root" "$root.dtb"
else
	cat >>"$root/job" <<-'EOF'
		echo "Hello, world" >/dev/lcm0
		demo_glass text
	EOF
	run_demo_job base
	logged_text
fi
