#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# make test-fresh [DEBIAN=trixie] [SUITE="NAME..."]: what a newcomer runs first, in a system
# that has nothing but make, and no security suite among apt's sources.

. scripts/lib.sh
. scripts/debian.sh
. scripts/results.sh
. tests/install/system.sh

DEBIAN=${DEBIAN:-trixie}
# With the security suite's libc6, it could not install the main suite's libc6-dev.
export NO_SECURITY=1

# in_source COMMAND: with a cache of its own, which starts empty.
in_source() {
	inside "cd /root/lcm && LCM_CACHE=/root/cache $1"
}

demo_greets() {
	in_source "make demo" >"$RESULTS/demo.log" 2>&1 </dev/null || true
	cat "$RESULTS/demo.log"
	grep -q '│Hello, world' "$RESULTS/demo.log"
}

tests_pass() {
	in_source "make test SUITE='${SUITE:-}'" >"$RESULTS/test.log" 2>&1 </dev/null || true
	cat "$RESULTS/test.log"
	tail -n 1 "$RESULTS/test.log" | grep -qx '[0-9]* passed, 0 failed'
}

start_results "fresh-$DEBIAN"
new_system fresh "$DEBIAN" make
clone /root/lcm
inside "rm -f /etc/apt/sources.list.d/*
	echo 'deb $(mirror Debian) $DEBIAN main' >/etc/apt/sources.list"
# Whatever this machine needs to reach its mirror, such as a proxy.
apt-config dump Acquire::http Acquire::https Acquire::Check-Date Acquire::Check-Valid-Until |
	inside "cat >/etc/apt/apt.conf.d/50host"

say "the logs are in ${RESULTS#"$TOP/"}"
check "make demo on $DEBIAN" demo_greets
check "make test on $DEBIAN" tests_pass
finish_results
