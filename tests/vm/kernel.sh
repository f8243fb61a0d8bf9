# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# shellcheck shell=sh
# Kernels to build against and to boot: Debian's 6.1, 6.12 and newest, and two that are
# built here, debug and bare.

set -e

kernel_suite() {
	case $1 in
	6.1) echo bookworm ;;
	6.12) echo "$HOST_SUITE" ;;
	newest) echo trixie-backports ;;
	*) die "no kernel '$1': choose 6.1, 6.12, newest or debug" ;;
	esac
}

# is_booted KERNEL ARCH: the others are only built against, and need no image.
is_booted() {
	[ "$2" = arm64 ] || [ "$1:$2" = 6.12:amd64 ]
}

# kernel_releases KERNEL ARCH: those with headers in the archive's list, newest first. The
# meta-packages are no guide: during an update they name a release that is gone.
kernel_releases() (
	series=$1. flavour=$2
	[ "$1" != newest ] || series=
	[ "$2" != armhf ] || flavour=armmp
	private_apt "$(kernel_suite "$1")" "$2" cache pkgnames "linux-headers-$series" |
		sed -nE "s/^linux-headers-([0-9.]+(-[0-9]+|\+[^-]+)-$flavour)\$/\1/p" | sort -rV
)

# download_headers SUITE ARCH RELEASE VERSION: with a kbuild for this machine.
download_headers() (
	download "$1" "$2" "linux-headers-$3" "$4" || return
	for package in $(dpkg-deb -f ./*.deb Depends | grep -oE 'linux-[a-z]+-[0-9][^ ,]*'); do
		case $package in
		linux-kbuild-*) download "$1" "$(dpkg --print-architecture)" "$package" ;;
		linux-headers-* | linux-base-*) download "$1" "$2" "$package" "$4" ;;
		esac || return
	done
)

# download_image SUITE ARCH RELEASE VERSION: signed or not, since QEMU boots either.
download_image() {
	# In newer releases linux-image is empty, and stands for three packages.
	if [ -e "$(echo ../linux-base-*.deb)" ]; then
		cp ../linux-base-*.deb .
		{ download "$1" "$2" "linux-binary-$3" "$4" ||
			download "$1" "$2" "linux-binary-unsigned-$3" "$4"; } &&
			download "$1" "$2" "linux-modules-$3" "$4"
	else
		download "$1" "$2" "linux-image-$3" "$4" ||
			download "$1" "$2" "linux-image-$3-unsigned" "$4"
	fi
}

# download_kernel KERNEL ARCH: the newest release of which all can be had. Its image goes
# into ./image.
download_kernel() (
	suite=$(kernel_suite "$1")
	update_lists "$suite" "$2"
	update_lists "$suite" "$(dpkg --print-architecture)"
	for release in $(kernel_releases "$1" "$2"); do
		for version in $(versions "$suite" "$2" "linux-headers-$release"); do
			rm -rf ./*.deb image
			download_headers "$suite" "$2" "$release" "$version" || continue
			is_booted "$1" "$2" || return 0
			mkdir image
			(cd image && download_image "$suite" "$2" "$release" "$version") && return
		done
	done
	other=6.1
	[ "$1" != 6.1 ] || other=6.12
	give_up "Linux $1 for $2: no release in Debian $suite has headers, kbuild and an image" \
		"KERNEL=$other chooses another kernel."
)

unpack_headers() {
	extract_debs
	build=$(dirname usr/src/*/Module.symvers)
	sed -i "s|\([ =]\)/usr/src/|\1$PWD/usr/src/|" "$build/Makefile"
	# With this file, Kbuild would want pahole for each module.
	rm -f "$build/vmlinux"
	ln -s "$build" build
}

# All modules are kept, so that GUEST_MODULES can grow without a new download.
unpack_image() (
	cd image
	extract_debs
	find . -type f -name 'vmlinuz*' -exec cp {} ../Image \;
	find . -name 'bcm2*-rpi-[34]-b.dtb' -exec cp {} .. \;
	mv "$(dirname "$(find . -name modules.builtin)")" ../modules
	cd ..
	rm -r image
)

fetch_kernel_files() {
	say "fetching Linux $1 for $2"
	download_kernel "$1" "$2" || exit
	unpack_headers
	! is_booted "$1" "$2" || unpack_image
}

unpack_kernel_tree() {
	tar -xf "$SOURCE/linux.tar.xz" -I 'xz -T0' --strip-components=1
}

# configure_kernel FRAGMENT: a tiny arm64 configuration with all that it asks for.
configure_kernel() {
	export ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-
	make -s allnoconfig KCONFIG_ALLCONFIG="$1"
	! grep '^CONFIG' "$1" | grep -vxFf .config || die "Kconfig refused the options above"
}

# build_kernel NAME: from tests/vm/NAME.config.
build_kernel() {
	say "building a $1 kernel; this takes a while, once"
	mkdir build modules
	cd build
	unpack_kernel_tree
	configure_kernel "$TOP/tests/vm/$1.config"
	make -s -j"$JOBS" Image modules
	cp arch/arm64/boot/Image ..
}

need_kernel_tools() {
	need_compiler arm64
	need gcc libc6-dev bc bison flex
	need_source
}

KERNEL_RECIPE=$(recipe is_booted unpack_headers unpack_image | digest)

# kernel_dir KERNEL ARCH: fetches or builds it, and prints the directory that holds build/
# and, for a kernel that is booted, Image, modules/ and the Raspberry Pi's trees.
kernel_dir() (
	if [ -e "$TOP/tests/vm/$1.config" ]; then
		[ "$2" = arm64 ] || die "the $1 kernel is for arm64 alone"
		name=$1-$(digest <"$TOP/tests/vm/$1.config")
		need_kernel_tools
		set -- build_kernel "$1"
	else
		name=linux-$1-$2-$(kernel_suite "$1")-$KERNEL_RECIPE
		if [ "$HOST_SUITE" = bookworm ]; then need libelf1; else need libelf1t64; fi
		need xz-utils
		set -- fetch_kernel_files "$1" "$2"
	fi
	cached "$name" "$@"
	[ -e "$CACHE/$name/.complete" ] || exit
	echo "$CACHE/$name"
)

# image_of KERNEL: kernel_dir for the guest's architecture.
image_of() {
	kernel_dir "$1" "$GUEST_ARCH"
}

# release_of KERNEL ARCH: what uname -r says of it.
release_of() (
	dir=$(kernel_dir "$1" "$2")
	cut -d '"' -f 2 "$dir/build/include/generated/utsrelease.h"
)

# kbuild KERNEL ARCH ARGUMENT...: run that kernel's make.
kbuild() (
	kernel=$1 arch=$2
	shift 2
	need_compiler "$arch"
	# Its headers ask for Debian 12's compiler by name.
	[ "$kernel" != 6.1 ] || need_compiler "$arch" gcc-12
	dir=$(kernel_dir "$kernel" "$arch")
	set -- make -s -j"$JOBS" -C "$dir/build" CROSS_COMPILE="$(triplet "$arch")-" \
		ARCH="$(echo "$arch" | sed 's/armhf/arm/; s/amd64/x86/')" \
		CONFIG_DEBUG_INFO_BTF_MODULES= CONFIG_PAHOLE_VERSION=0 "$@"
	if [ "$kernel" = newest ]; then in_trixie "$@"; else "$@"; fi
)

# link_sources DIRECTORY FILE...: Kbuild writes beside the sources, so give it links.
link_sources() (
	dir=$1
	shift
	mkdir -p "$dir"
	find "$dir" -maxdepth 1 -type l -delete
	for file; do
		case $file in
		*.mod.c) ;;
		*) ln -s "$file" "$dir" ;;
		esac
	done
)

link_driver() (
	link_sources "$1" "$TOP"/driver/*.[ch] "$TOP/driver/Kbuild" "$TOP/driver/uapi"
	for stage in "$TOP"/driver/*/; do
		stage=$(basename "$stage")
		[ "$stage" = uapi ] || link_sources "$1/$stage" "$TOP/driver/$stage"/*.[ch]
	done
)
