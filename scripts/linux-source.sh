# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# shellcheck shell=sh disable=SC2034
# Debian's source of Linux 6.12, for the peer drivers, the test harness and the checkers.

SOURCE=$CACHE/source-$HOST_SUITE-$(recipe fetch_source | digest)

# fetch_tarball SUITE/PACKAGE...: the first of them that can be had, as linux.tar.xz.
fetch_tarball() (
	for choice; do
		update_lists "${choice%/*}" arm64
		download "${choice%/*}" arm64 "${choice#*/}" || continue
		extract_debs
		mv usr/src/linux-source-*.tar.xz linux.tar.xz
		rm -r usr
		return
	done
	give_up "${1#*/} from Debian ${1%/*}"
)

fetch_source() {
	say "fetching the source of Linux 6.12"
	fetch_tarball "$HOST_SUITE/linux-source-6.12" trixie/linux-source-6.12 || exit
	tar -xf linux.tar.xz -I 'xz -T0' --strip-components=1 --wildcards --no-wildcards-match-slash \
		'*/drivers/auxdisplay' '*/drivers/gpio/gpio-pcf857x.c' '*/scripts' \
		'*/tools/testing/selftests/kselftest*.h'
}

need_source() {
	need xz-utils
	cached "${SOURCE##*/}" fetch_source
}
