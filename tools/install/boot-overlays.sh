#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# boot-overlays.sh copy|remove DIRECTORY: the directory's overlays, on a Raspberry Pi's boot
# partition. That is FAT, where dpkg cannot own a file, so it gets copies.

set -eu

for boot in /boot/firmware /boot; do
	[ -d $boot/overlays ] || continue
	for overlay in "$2"/lcm*.dtbo; do
		if [ "$1" = remove ]; then
			rm -f "$boot/overlays/${overlay##*/}"
		else
			cp "$overlay" $boot/overlays
		fi
	done
	exit
done
