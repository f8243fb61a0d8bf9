#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# make demo: one simulated display, a greeting, and on a terminal a shell.

. tests/vm/guest.sh
. tests/demo/guest.sh

start_demo "${MODULE:-pc2004}"
echo 'echo "Hello, world" >/dev/lcm0' >>"$root/job"

if [ -t 0 ] && [ -t 1 ]; then
	size=$(stty size)
	[ "$size" != "0 0" ] || size="24 80"
	cat >>"$root/job" <<-EOF
		stty rows ${size% *} cols ${size#* }
		ln -s /proc/self/fd /dev/fd
		trap '' INT
		demo_glass follow \$panel &
		sleep 0.3
		echo 'Try: echo "21°C Привет" > /dev/lcm0, lcmctl --help. Leave with: exit'
		(trap - INT; PS1='demo# ' TERM=vt100 setsid sh -c \\
			'exec bash --rcfile /completion.bash <>/dev/ttyAMA0 >&0 2>&0') || true
		kill \$!
		wait
		poweroff -f
	EOF
	cp tools/install/completion.bash "$root"
	pack_root "$root" base bash
	say "booting Linux $KERNEL"
	KERNEL_ARGUMENTS="$KERNEL_ARGUMENTS loglevel=0"
	GUEST_SECONDS=0 boot "$root" "$root.dtb"
else
	echo "demo_glass text \$panel" >>"$root/job"
	run_demo_job
	logged_text
fi
