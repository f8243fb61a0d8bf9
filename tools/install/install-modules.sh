#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# install-modules.sh VERSION [RELEASE]: have DKMS build for every kernel that has headers.
# It fails if that leaves the kernel RELEASE, or else the one that boots, without the driver.
#
# DKMS alone builds for the running and the newest kernel, and one Raspberry Pi system holds
# several flavours. Its "installed" is only a record, so modinfo has the last word.

set -eu

PATH=$PATH:/usr/sbin:/sbin
version=$1

# "make install" links /usr/src to its copy of the source, which has no Makefile.
remove_source() {
	link=/usr/src/lcm-$1
	[ -L "$link" ] || return 0
	[ -e "$link/Makefile" ] || rm -rf "$(readlink -f "$link")"
	rm "$link"
}

remove_other_versions() {
	for other in $(dkms status lcm | sed -n 's|^lcm/\([^,:]*\).*|\1|p' | sort -u); do
		[ "$other" != "$version" ] || continue
		dkms remove "lcm/$other" --all && remove_source "$other"
	done
}

has_headers() {
	[ -e "/lib/modules/$1/build/Makefile" ]
}

has_driver() {
	dkms status "lcm/$version" -k "$1" | grep -q ': installed' &&
		modinfo -k "$1" lcm >/dev/null 2>&1
}

# The running kernel, and the newest of its flavour, which an upgrade may have just brought.
booting_kernels() {
	running=$(uname -r)
	echo "$running"
	for list in /lib/modules/*-"${running##*-}"/modules.builtin; do
		[ ! -e "$list" ] || basename "$(dirname "$list")"
	done | sort -V | tail -n 1 | grep -vxF "$running" || true
}

remove_other_versions

for dir in /lib/modules/*; do
	release=${dir##*/}
	has_headers "$release" || continue
	has_driver "$release" || dkms install --force "lcm/$version" -k "$release" || true
	if has_driver "$release"; then
		echo "lcm: the driver is installed for Linux $release"
	else
		# The next kernel's build overwrites the log.
		echo "lcm: the driver did not build for Linux $release:" >&2
		grep -s -m 5 -i error "/var/lib/dkms/lcm/$version/build/make.log" >&2 || true
	fi
done

status=0
for release in ${2:-$(booting_kernels)}; do
	! has_driver "$release" || continue
	echo "lcm: THERE IS NO DRIVER for Linux $release, so no display will work under it." >&2
	"$(dirname "$0")/check-headers.sh" "/lib/modules/$release/build" || true
	status=1
done

if [ -d /sys/module/lcm ]; then
	echo "lcm: the driver that is loaded stays in use until you reboot"
elif [ $status = 0 ]; then
	echo "lcm: next, find and attach a display: sudo lcmctl setup"
fi
exit $status
