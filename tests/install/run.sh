#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# make test-install: the committed source and the packages, each in a clean Debian system.
#
# The system has this machine's architecture, and is given the guests' kernels, so that its
# DKMS builds modules that a guest can load.

. tests/vm/guest.sh
. scripts/results.sh
. tests/install/system.sh
. tests/install/boot.sh

# The last release, from which users upgrade.
RELEASED=56b8af0f4b53dc49ac08a56d5ff3c0a1f6a4e490

NATIVE=$(dpkg --print-architecture)
PACKAGES="git make gcc libc6-dev dkms device-tree-compiler libgpiod-dev pkgconf python3"
PACKAGES="$PACKAGES systemd udev"
if [ "$NATIVE" = arm64 ]; then
	PACKAGES="$PACKAGES gcc-12"
else
	PACKAGES="$PACKAGES gcc-aarch64-linux-gnu gcc-12-aarch64-linux-gnu binutils-multiarch"
fi
if [ "$HOST_SUITE" = bookworm ]; then
	PACKAGES="$PACKAGES libelf1"
else
	PACKAGES="$PACKAGES libelf1t64"
fi

# Like a Raspberry Pi's, it has a boot partition. Its running kernel has no headers.
start_system() {
	new_system "$1" "$HOST_SUITE" "$PACKAGES"
	inside "mkdir -p /boot/firmware/overlays /lib/modules/$(uname -r)
		echo '# as it was' >/boot/firmware/config.txt"
}

# add_kernel KERNEL ARCH: with its headers.
add_kernel() {
	release=$(release_of "$1" "$2")
	inside "cp -r $(kernel_dir "$1" "$2")/modules /lib/modules/$release
		ln -sfn $(kernel_dir "$1" "$2")/build /lib/modules/$release/build"
}

# has_modules KERNEL ARCH: those of this version, and of no other.
has_modules() {
	release=$(release_of "$1" "$2")
	inside "set -x
		modinfo -k $release -n lcm lcm-configfs
		dkms status -k $release | grep '^lcm/$VERSION, .*: installed'
		test \$(ls -d /var/lib/dkms/lcm/[0-9]* | xargs) = /var/lib/dkms/lcm/$VERSION
		test \$(ls -d /usr/src/lcm-* | xargs) = /usr/src/lcm-$VERSION"
}

# has_every_part PREFIX
has_every_part() {
	inside "set -x
		lcmctl --version | grep -F $VERSION
		lcm-wiring config
		echo '#include <linux/lcmdev.h>' | cc -fsyntax-only -x c -
		TERMINFO_DIRS=$1/share/terminfo: tput -T lcm-20x4 cols | grep -x 20
		for overlay in lcm lcm-i2c lcm-rgb-plate; do
			cmp $1/share/lcm/\$overlay.dtbo /boot/firmware/overlays/\$overlay.dtbo
		done
		grep -x '# as it was' /boot/firmware/config.txt
		test \$(wc -l </boot/firmware/config.txt) = 1
		ls $1/share/man/man1/lcmctl.1* $1/share/man/man4/lcm.4* $1/share/man/man5/lcm.conf.5*
		(cd $1/share/lcm/examples && ls lcm-status.service alert.sh player.py)
		ls $1/lib/udev/rules.d/61-lcm-attach.rules
		systemctl is-enabled lcm-attach@.service | grep -x static
		test -f /usr/lib/$(triplet "$NATIVE")/lcdproc/lcm.so
		python3 -c 'import lcmdev.rplcd.i2c, lcmdev.rplcd.gpio, lcmdev.I2C_LCD_driver'
		bash -c '. $1/share/bash-completion/completions/lcmctl
			COMP_WORDS=(lcmctl ma) COMP_CWORD=1; _lcmctl lcmctl ma lcmctl
			test \${COMPREPLY[*]} = marquee'"
}

# works_with_a_tree KERNEL PREFIX: an arm64 guest gets the system's module and udev rule.
works_with_a_tree() {
	KERNEL=$1 GUEST=$BUILD/$1
	root=$GUEST/install
	modules=lib/modules/$(release_of "$KERNEL" arm64)
	build_simulator
	compile_overlay tests/install/display.dts "$root.dtbo"
	make_tree "$root.dtb" "$root.dtbo"
	start_root "$root"
	add_modules "$root" sim
	mkdir -p "$root/$modules" "$root/usr/lib/udev/rules.d"
	cp -r "$system/$modules"/updates "$system/$modules"/modules.* "$root/$modules"
	cp "$system$2/lib/udev/rules.d/60-lcm.rules" "$root/usr/lib/udev/rules.d"
	cp tests/install/tree-job.sh "$root/job"
	pack_root "$root" base udev
	boot_job "$root" "$root.dtb" | tee /dev/stderr | grep -x 'lcm-guest: finished'
}

leaves_nothing() {
	inside "$1"
	silent inside "find / -xdev \( -path /mnt -o -path /root -o -path '$CACHE' \) -prune -o \
			\( -name 'lcm*' -o -name '*-lcm*' \) -print
		grep -lE '(^|[ /-])lcm' /lib/modules/*/modules.dep /var/lib/dpkg/status || true"
}

installs_over_the_release() {
	clone /root/lcm
	inside "cd /root/lcm
		git worktree add -q ../released $RELEASED
		for source in ../released .; do
			make -C \$source install KDIR=/lib/modules/$(release_of 6.12 arm64)/build
		done"
	has_modules 6.12 arm64
}

test_source() {
	start_system source
	add_kernel 6.12 arm64
	check "source: make install replaces the last release" installs_over_the_release
	check "source: every part is there" has_every_part /usr/local
	check "source: udev loads the module, and only the group can write" \
		works_with_a_tree 6.12 /usr/local
	check "source: make uninstall leaves nothing" leaves_nothing "make -C /root/lcm uninstall"
}

INSTALL="apt-get -y install /mnt/build/*.deb"
PURGE="apt-get -y purge lcm-dkms lcm-tools python3-lcmdev"

names_the_missing_headers() {
	inside "$INSTALL" 2>&1 | tee "$RESULTS/apt.log"
	inside "dpkg -s lcm-dkms lcm-tools python3-lcmdev" | grep -c 'ok installed$' | grep -x 3
	grep -F "NO DRIVER for Linux $(uname -r)" "$RESULTS/apt.log"
	grep -F "the headers of Linux $(uname -r) are missing" "$RESULTS/apt.log"
}

# This is the hook that installing a kernel or its headers runs.
builds_for_a_new_kernel() {
	add_kernel 6.12 "$NATIVE"
	inside "/etc/kernel/header_postinst.d/dkms $(release_of 6.12 "$NATIVE")"
	has_modules 6.12 "$NATIVE"
}

test_packages() (
	[ "$NATIVE" = arm64 ] || use_pc_guest
	start_system packages
	check "packages: lintian" silent lintian --allow-root "$BUILD"/*.deb
	check "packages: missing headers are named" names_the_missing_headers
	check "packages: DKMS builds for a kernel that comes later" builds_for_a_new_kernel
	check "packages: every part is there" has_every_part /usr
	check "packages: the system goes on a disk" make_disk
	check "packages: attach --save and echo put text on the glass" boots first
	check "packages: after a reboot the display is back, its backlight still off" boots second
	check "packages: a purge leaves nothing" leaves_nothing "$PURGE"
)

installs_the_release() {
	mkdir "$SCRATCH/released"
	git archive $RELEASED | tar -x -C "$SCRATCH/released"
	make -C "$SCRATCH/released" deb
	as_root cp "$SCRATCH/released/build"/*.deb "$system/root"
	inside "apt-get -y install /root/*.deb
		/etc/kernel/header_postinst.d/dkms $(release_of 6.12 "$NATIVE")"
	inside "dkms status" | grep '^lcm/1.1.0, .*: installed'
}

# By itself, DKMS would try the running kernel alone. Only 6.1's headers heed CROSS_COMPILE.
upgrades_every_kernel() {
	inside "CROSS_COMPILE=aarch64-linux-gnu- $INSTALL"
	has_modules 6.12 "$NATIVE"
	has_modules 6.1 arm64
}

test_upgrade() {
	start_system upgrade
	add_kernel 6.12 "$NATIVE"
	add_kernel 6.1 arm64
	check "upgrade: the last release installs" installs_the_release
	check "upgrade: every kernel gets the new modules, and no old one stays" upgrades_every_kernel
	check "upgrade: udev loads the module, and only the group can write" \
		works_with_a_tree 6.1 /usr
	check "upgrade: a purge leaves nothing" leaves_nothing "$PURGE"
}

git cat-file -e $RELEASED || die "this needs the history back to the last release"
VERSION=$(cat VERSION)
need lintian e2fsprogs
debian/build.sh >/dev/null
start_results install
for part in ${SUITE:-source packages upgrade}; do
	"test_$part"
done
finish_results
