#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# alert.sh [PERCENT [DIRECTORY]]: says so, over whatever the display shows, if the disk is that
# full. Run it from cron.

limit=${1:-90}
used=$(df -P "${2:-/}" | awk 'NR == 2 { print $5 + 0 }')

[ -n "$used" ] || exit 1
if [ "$used" -ge "$limit" ]; then
	lcmctl notify --for 10 "The disk is $used% full"
fi
