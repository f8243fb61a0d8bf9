# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# shellcheck shell=sh
# Puts a guest together, and boots it.

. scripts/lib.sh
. scripts/debian.sh
. scripts/linux-source.sh
. tests/vm/kernel.sh
. tests/vm/wirings.sh

KERNEL=${KERNEL:-6.12}
GUEST_ARCH=arm64
GUEST=$BUILD/$KERNEL
PROGRAMS=$BUILD/programs

# The modules of Debian's kernel that every guest has in /modules.
GUEST_MODULES="backlight industrialio fixed configfs i2c-dev leds-gpio evdev gpio_keys_polled"

# From here on, build for and boot an x86-64 machine, which has no device tree.
use_pc_guest() {
	KERNEL=6.12
	GUEST_ARCH=amd64
	GUEST=$BUILD/$KERNEL-amd64
	PROGRAMS=$BUILD/programs-amd64
}

# The guest's programs are Debian 12's on every host. Its C library is of the host's
# release, since the tests are linked against that.
fetch_base() {
	say "fetching the guest's shell and C library"
	lib=lib/$(triplet "$GUEST_ARCH")
	mkdir -p all "root/$lib" root/lib64
	cd all
	unpack bookworm "$GUEST_ARCH" busybox-static
	unpack "$HOST_SUITE" "$GUEST_ARCH" libc6 libc-bin
	gconv=usr/$lib/gconv
	cp -a --parents bin/busybox usr/lib/locale "$gconv"/gconv-modules* "$gconv"/UTF-[13][62].so \
		"$gconv"/CP125[12].so "$gconv/KOI8-R.so" "$gconv/ISO8859-1.so" ../root
	find . -path "*/$lib/*.so.*" -exec cp -a {} "../root/$lib" \;
	cd ..
	ln -sr "root/$lib"/ld-linux* root/lib
	ln -sr "root/$lib"/ld-linux* root/lib64
	rm -r all
	archive root >root.cpio
}

# Real clients, and what the wiring checker links against.
fetch_clients() {
	say "fetching the guest's clients"
	mkdir all root
	cd all
	unpack bookworm "$GUEST_ARCH" coreutils libselinux1 libpcre2-8-0 ncurses-bin libtinfo6 \
		libncurses6 lcdproc python3.11-minimal libpython3.11-minimal libexpat1 zlib1g \
		libgpiod2 libgpiod-dev
	cp -a --parents bin/ls bin/cat usr/bin/tail usr/bin/tput usr/sbin/LCDd usr/bin/python3.11 \
		usr/lib/python3.11 usr/lib/*/lcdproc/curses.so lib/*/lib*.so.* usr/lib/*/lib*.so.* \
		usr/include/gpiod.h ../root
	cd ..
	rm -r all
	archive root >root.cpio
}

# BusyBox's own shell would echo Cyrillic as question marks.
fetch_bash() {
	mkdir root
	(cd root && unpack bookworm "$GUEST_ARCH" bash libtinfo6 ncurses-base && rm -r etc usr/share)
	archive root >root.cpio
}

fetch_udev() {
	say "fetching the guest's udev"
	mkdir root
	cd root
	unpack bookworm "$GUEST_ARCH" udev libacl1 libblkid1 libcap2 libkmod2 libselinux1 libpcre2-8-0 \
		liblzma5 libzstd1 libssl3
	rm -r usr/share lib/udev/hwdb.d
	find lib/udev/rules.d -type f ! -name 80-drivers.rules -delete
	cd ..
	archive root >root.cpio
}

fetch_gpiod2() {
	unpack trixie "$GUEST_ARCH" libgpiod-dev
}

fetch_dt_schema() {
	unpack trixie-backports "$GUEST_ARCH" dt-schema
}

# Puts Debian's dt-schema first on the path. Debian 13 has it among its backports alone.
need_dt_schema() {
	PATH=/usr/bin:$PATH
	if [ "$HOST_SUITE" = bookworm ]; then
		need dt-schema
		return
	fi
	need python3-jsonschema python3-libfdt python3-rfc3987 python3-ruamel.yaml
	dt_schema=$(userland dt_schema)
	export PATH="$dt_schema/usr/bin:$PATH" PYTHONPATH="$dt_schema/usr/lib/python3/dist-packages"
}

archive() {
	(cd "$1" && find . | cpio --quiet -o -H newc -R 0:0)
}

# userland NAME: prints the directory that fetch_NAME fills, in any of the tests' scripts.
userland() (
	name=$1-$GUEST_ARCH-$HOST_SUITE-$(recipe "fetch_$1" | digest)
	need cpio
	cached "$name" "fetch_$1"
	echo "$CACHE/$name"
)

build_module() {
	kbuild "$KERNEL" "$GUEST_ARCH" M="$GUEST/$1" ${2:+"$2"} modules
}

build_driver() {
	link_driver "$GUEST/driver"
	# Only the debug kernel has gcov, and elsewhere this does nothing.
	build_module driver GCOV_PROFILE=y
}

build_simulator() {
	link_sources "$GUEST/sim" "$TOP"/tests/sim/*
	build_module sim
}

# build_programs TARGET...: from tests/Makefile.
build_programs() {
	need_compiler "$GUEST_ARCH"
	make -s -j"$JOBS" -C "$TOP/tests" O="$PROGRAMS" SOURCE="$SOURCE" \
		CROSS="$(triplet "$GUEST_ARCH")-gcc" "$@"
}

# compile_overlay SOURCE OUTPUT [-DNAME=VALUE...]
compile_overlay() (
	source=$1 output=$2
	shift 2
	need_compiler arm64
	need device-tree-compiler
	mkdir -p "$(dirname "$output")"
	aarch64-linux-gnu-cpp -nostdinc -undef -x assembler-with-cpp -P "$@" "$source" |
		dtc -q -@ -i "$(dirname "$source")" -o "$output"
)

# qemu PROGRAM ARGUMENT...
qemu() {
	timeout --foreground "${GUEST_SECONDS:-1800}" "$@" \
		-m 1024 -smp "$(guest_cpus)" -nodefaults -display none -no-reboot
}

qemu_virt() {
	need qemu-system-arm
	qemu qemu-system-aarch64 -M virt -cpu cortex-a53 "$@"
}

qemu_pc() {
	need qemu-system-x86
	qemu qemu-system-x86_64 -M pc "$@"
}

guest_cpus() {
	if [ "$KERNEL" = debug ]; then echo 2; else echo 1; fi
}

# make_tree OUTPUT OVERLAY...: Debian's kernel takes no overlays while it runs.
make_tree() (
	output=$1
	shift
	need qemu-system-arm device-tree-compiler
	qemu_virt -machine dumpdtb="$output.base" 2>/dev/null
	fdtoverlay -i "$output.base" -o "$output" "$@"
)

# start_root DIRECTORY: the files that every guest has. Add /job, then call pack_root.
start_root() (
	rm -rf "$1"
	mkdir -p "$1/modules" "$1/opt/lcm"
	cp "$TOP/tests/vm/init" "$1"
	# shellcheck disable=SC2086
	add_debian_modules "$1" $GUEST_MODULES
)

# add_debian_modules DIRECTORY NAME...: but for those that the kernel has built in, or lacks.
add_debian_modules() (
	root=$1
	shift
	image=$(image_of "$KERNEL")
	for module in $(find "$image/modules" | grep -E "/($(echo "$@" | tr ' ' '|'))\.ko"); do
		xz -dcf "$module" >"$root/modules/$(basename "$module" .xz)"
	done
)

# add_modules DIRECTORY NAME...: those that were built in $GUEST/NAME.
add_modules() (
	root=$1
	shift
	for name; do
		for module in "$GUEST/$name"/*.ko; do
			"$(triplet "$GUEST_ARCH")-strip" -g -o "$root/modules/${module##*/}" "$module"
		done
	done
)

# pack_root DIRECTORY USERLAND...: makes DIRECTORY.cpio.
pack_root() (
	root=$1
	shift
	for name; do
		dir=$(userland "$name")
		cat "$dir/root.cpio"
	done >"$root.cpio"
	archive "$root" >>"$root.cpio"
)

KERNEL_ARGUMENTS="quiet loglevel=3 panic=-1 panic_on_warn=1 oops=panic kasan.fault=panic"
KERNEL_ARGUMENTS="$KERNEL_ARGUMENTS suspend.pm_test_delay=0 cryptomgr.notests"
# The driver has to make its own device links.
KERNEL_ARGUMENTS="$KERNEL_ARGUMENTS fw_devlink=off"
# Several nodes take turns on one panel, whose lines newer kernels would give to a proxy.
KERNEL_ARGUMENTS="$KERNEL_ARGUMENTS initcall_blacklist=gpio_shared_init"

# boot DIRECTORY TREE [QEMU_ARGUMENT...]: the console is standard input and output.
boot() (
	root=$1 tree=$2
	shift 2
	image=$(image_of "$KERNEL")
	set -- -kernel "$image/Image" -initrd "$root.cpio" -serial mon:stdio "$@"
	if [ "$GUEST_ARCH" = amd64 ]; then
		qemu_pc -append "console=ttyS0 $KERNEL_ARGUMENTS" "$@"
	else
		qemu_virt ${tree:+-dtb "$tree"} -append "console=ttyAMA0 $KERNEL_ARGUMENTS" "$@"
	fi
)

# boot_job DIRECTORY [TREE [QEMU_ARGUMENT...]]: unattended, on a clock that counts
# instructions and skips idle time. With that clock, QEMU would run two CPUs by turns.
boot_job() {
	[ $# -gt 1 ] || set -- "$1" ""
	if [ "$(guest_cpus)" = 1 ]; then
		set -- "$@" -icount shift=0,sleep=off
	fi
	boot "$@" </dev/null | stdbuf -oL tr -d '\r'
}
