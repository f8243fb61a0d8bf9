# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# shellcheck shell=sh
# Runs in the guest, as an ordinary service of systemd.

simulator=/sys/kernel/debug/lcm-sim

trap 'journalctl --no-pager -u "lcm-*"' EXIT

await_display() {
	for _ in $(seq 300); do
		[ ! -c /dev/lcm/by-label/hall ] || break
		sleep 0.1
	done
	lcmctl -d hall write "$1"
	grep -aq "$1" $simulator/back/state
}

lcmctl write booted
grep -aq booted $simulator/back/state
for device in 2 3 4 5 6 7 8; do
	echo back >$simulator/remove
	udevadm settle
	[ -z "$(lcmctl list)" ]
	echo "back size=16,2 backpack=common label=usb-i2c+at+bus+00$device" >$simulator/add
	await_display "plugged $device"
done
systemd-analyze verify --man=no lcm-attach@i2c-0.service

await_clock() {
	for _ in $(seq 300); do
		! lcmctl show 2>/dev/null | grep '[0-9]:[0-9][0-9]:[0-9]' || return 0
		sleep 0.1
	done
	return 1
}

systemctl enable --now lcm-status.service
await_clock
echo back >$simulator/remove
udevadm settle
echo "back size=16,2 backpack=common label=usb-i2c+at+bus+009" >$simulator/add
await_clock
[ "$(systemctl show -P NRestarts lcm-status.service)" = 0 ]
systemctl stop lcm-status.service
[ -z "$(lcmctl show | tr -d ' \n')" ]
[ -z "$(systemctl list-units --failed --no-legend 'lcm-*')" ]
echo "lcm-guest: finished"
