#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# check-headers.sh [DIRECTORY]: if a kernel's headers are missing, say what to install.

set -eu

dir=${1:-/lib/modules/$(uname -r)/build}
[ ! -e "$dir/Makefile" ] || exit 0
exec >&2

case $dir in
/lib/modules/*/build) release=$(basename "$(dirname "$dir")") ;;
*)
	echo "lcm: $dir holds no kernel headers; KDIR must name a kernel's build directory"
	exit 1
	;;
esac

echo "lcm: the headers of Linux $release are missing, so the module cannot be built."
case $release:$(getconf LONG_BIT) in
*-v8*:32 | *-2712*:32)
	echo "This 32-bit system runs a 64-bit kernel, and has no headers for it."
	echo "Install the 64-bit Raspberry Pi OS."
	;;
*-rpi-*) echo "Install them with: sudo apt install linux-headers-rpi-${release##*-rpi-}" ;;
*+:*) echo "Install raspberrypi-kernel-headers; a kernel from rpi-update has no such package." ;;
*) echo "Install the package linux-headers-$release (elsewhere: kernel-devel, linux-headers)." ;;
esac
exit 1
