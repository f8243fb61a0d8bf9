# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# shellcheck shell=sh
# make test SUITE=lcdproc: lcm.so in Debian's LCDd, with Debian's client and udev.

fetch_lcdproc() {
	mkdir all root
	(cd all && unpack bookworm "$GUEST_ARCH" lcdproc &&
		cp -a --parents usr/sbin/LCDd usr/bin/lcdproc usr/lib/*/lcdproc/linux_input.so ../root)
	rm -r all
	archive root >root.cpio
}

prepare_lcdproc_guest() {
	drivers=usr/lib/$(triplet "$GUEST_ARCH")/lcdproc
	start_wirings_root "$1"
	mkdir -p "$1/etc" "$1/$drivers" "$1/usr/lib/udev/rules.d"
	cp "$PROGRAMS/lcdproc_test" "$1/opt/lcm"
	cp "$PROGRAMS/lcm.so" "$1/$drivers"
	cp tools/install/60-lcm.rules "$1/usr/lib/udev/rules.d"
	printf '%s\n' root:x:0:0::/:/bin/sh nobody:x:65534:65534::/:/bin/sh >"$1/etc/passwd"
	printf '%s\n' root:x:0: video:x:44: nogroup:x:65534: >"$1/etc/group"
	cat >>"$1/job" <<-EOF
		chmod 755 /
		ifconfig lo up
		DRIVER_PATH=/$drivers/ lcdproc_test ${filter:-} || true
	EOF
	pack_root "$1" base udev lcdproc
}

test_lcdproc() {
	need gcc libc6-dev
	build_wirings
	build_programs -f Makefile -f lcdproc/programs.mk "$PROGRAMS/lcdproc_test" \
		"$PROGRAMS/lcdproc_unit"
	make -s -C tools/lcdproc O="$PROGRAMS" CC="$(triplet "$GUEST_ARCH")-gcc" CFLAGS="-O2 -Werror"

	# shellcheck disable=SC2086
	"$PROGRAMS/lcdproc_unit" ${filter:-} >"$RESULTS/lcdproc.tap" 2>&1 || true
	prepare_lcdproc_guest "$GUEST/lcdproc"
	run_guest lcdproc "$GUEST/wirings.dtb"
	check "LCDd's guest finishes with no complaint from the kernel" \
		guest_was_healthy "$RESULTS/lcdproc.log"
	grep -q '^1\.\.' "$RESULTS/lcdproc.log" || echo "not ok lcdproc_test starts" \
		>>"$RESULTS/lcdproc.log"
	cat "$RESULTS/lcdproc.log" >>"$RESULTS/lcdproc.tap"
	[ -z "${filter:-}" ] || sed -i '/^1\.\./d' "$RESULTS/lcdproc.tap"
	report_suite lcdproc
}
