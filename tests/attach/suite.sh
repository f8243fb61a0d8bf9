# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# shellcheck shell=sh
# make test SUITE=attach [KERNEL=NAME]: configfs, and lcmctl on top of it.
# SYSTEMS=all, which make test-attach gives, adds the slower guests of systems.sh.

. tests/attach/systems.sh

# An object must be five seconds old, and be seen twice.
LOOK_FOR_LEAKS='for scan in 1 2; do sleep 6; echo scan >/sys/kernel/debug/kmemleak; done
if grep . /sys/kernel/debug/kmemleak; then exit 1; fi'

# add_attach_files ROOT: what an installation gives a system.
add_attach_files() {
	add_modules "$1" driver sim
	add_debian_modules "$1" i2c-mux i2c-mux-pca954x
	mkdir -p "$1/etc" "$1/usr/bin" "$1/usr/lib/udev/rules.d"
	cp "$PROGRAMS/lcmctl" "$1/usr/bin"
	cp tools/install/*.rules "$1/usr/lib/udev/rules.d"
	printf '%s\n' root:x:0:0::/:/bin/sh nobody:x:65534:65534::/:/bin/sh >"$1/etc/passwd"
	printf '%s\n' root:x:0: video:x:44: nogroup:x:65534: >"$1/etc/group"
	cat >>"$1/job" <<-'EOF'
		chmod 755 /
		mkdir -p "/lib/modules/$(uname -r)"
		cp /modules/*.ko "/lib/modules/$(uname -r)"
		if [ -e /sbin/depmod ]; then /sbin/depmod; else depmod; fi
	EOF
}

# attach_guest NAME TREE TEST...
attach_guest() {
	name=$1 tree=$2 root=$GUEST/$1
	shift 2
	build_driver
	build_simulator
	# shellcheck disable=SC2046
	build_programs -f Makefile -f attach/programs.mk lcmctl \
		$(printf "$PROGRAMS/attach/%s_test\n" "$@")

	start_root "$root"
	add_attach_files "$root"
	{
		cat tests/vm/job.sh
		echo "echo 0 >/sys/bus/platform/drivers_autoprobe"
		echo "modprobe lcm-sim; modprobe lcm-configfs"
		echo "mount -t configfs configfs /sys/kernel/config"
		for test; do
			cp "$PROGRAMS/attach/${test}_test" "$root/opt/lcm"
			echo "echo lcm-suite: $name-$test"
			echo "${test}_test ${filter:-} || true"
		done
		echo "echo lcm-suite: end"
		[ "$KERNEL" != debug ] || echo "$LOOK_FOR_LEAKS"
		[ -z "${COVERAGE:-}" ] || echo "send_coverage"
	} >>"$root/job"
	pack_root "$root" base udev

	run_guest "$name" "$tree"
	# shellcheck disable=SC2046
	report_guest "$name" $(printf "$name-%s\n" "$@")
}

test_attach() {
	mkdir -p "$GUEST"
	compile_overlay tests/attach/tree.dts "$GUEST/attach.dtbo"
	make_tree "$GUEST/attach.dtb" "$GUEST/attach.dtbo"
	set -- tree
	[ "$KERNEL" != debug ] || set -- "$@" allocation
	# These are about lcmctl alone, and need terminals and a multiplexer's driver.
	[ "$KERNEL" != 6.12 ] || set -- search setup "$@"
	attach_guest attach "$GUEST/attach.dtb" configfs attach saved virtual "$@"
	[ "${SYSTEMS:-}" != all ] || attach_on_other_systems
}
