# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# shellcheck shell=sh disable=SC2034
# make test SUITE=archive: fetching from a Debian archive that is halfway through an update.

. tests/archive/archive.sh

# holds FILE TEXT
holds() {
	[ "$(cat "$1")" = "$2" ] || die "$1 holds '$(cat "$1")', and not '$2'"
}

# fetches KERNEL RELEASE IMAGE_PACKAGE
fetches() {
	dir=$(kernel_dir "$1" arm64)
	holds "$dir/build/Module.symvers" "linux-headers-$2+deb-arm64 $2"
	holds "$dir/usr/src/common/Makefile" "linux-headers-$2+deb-common $2"
	holds "$dir/usr/lib/kbuild" "linux-kbuild-$2+deb $2"
	holds "$dir/Image" "$3 $2"
	[ -e "$dir/modules/modules.builtin" ]
}

# gives_up WHAT COMMAND...: with one line, beside that which says what is being fetched.
gives_up() {
	what=$1
	shift
	if ("$@") >"$archive/said" 2>&1; then die "it succeeded"; fi
	cat "$archive/said"
	[ "$(grep -vc '^lcm: fetching' "$archive/said")" = 1 ]
	grep -q "^lcm: cannot fetch $what.*try again" "$archive/said"
}

the_newest_release_of_the_series_is_taken() {
	for release in 6.1.200 6.12.99 6.12.122 6.13.1; do
		publish_kernel $release
	done
	fetches 6.12 6.12.122 linux-image-6.12.122+deb-arm64
	fetches 6.1 6.1.200 linux-image-6.1.200+deb-arm64
}

stale_meta_packages_and_an_unsigned_image_will_do() {
	publish linux-headers-6.12-arm64 6.12.121 arm64 linux-headers-6.12.121+deb-arm64
	publish linux-image-6.12-arm64 6.12.121 arm64 linux-image-6.12.121+deb-arm64
	publish_image 6.12.121
	publish_headers 6.12.122
	publish_image 6.12.122 -unsigned
	fetches 6.12 6.12.122 linux-image-6.12.122+deb-arm64-unsigned
}

a_release_without_an_image_is_passed_over() {
	publish_kernel 6.12.121
	publish_headers 6.12.122
	fetches 6.12 6.12.121 linux-image-6.12.121+deb-arm64
}

a_release_with_a_lost_file_is_passed_over() {
	publish_kernel 6.12.1
	for release in 6.12.2 6.12.3 6.12.4 6.12.5 6.12.6; do
		publish_kernel $release
	done
	lose linux-image-6.12.2
	lose linux-kbuild-6.12.3
	lose linux-headers-6.12.4+deb-common
	lose linux-headers-6.12.5+deb-arm64
	echo damaged >"$archive/pool/linux-image-6.12.6+deb-arm64_6.12.6_arm64.deb"
	fetches 6.12 6.12.1 linux-image-6.12.1+deb-arm64
}

a_split_release_needs_its_modules_and_either_binary() {
	publish_split_kernel 7.2.1
	publish_split_kernel 7.3.1
	lose linux-modules-7.3.1
	lose linux-binary-7.2.1
	fetches newest 7.2.1 linux-binary-unsigned-7.2.1+deb-arm64
}

a_kernel_that_is_not_booted_needs_no_image() {
	publish_headers 6.12.1 armhf armmp
	publish_headers 6.12.2 armhf armmp
	lose linux-kbuild-6.12.2
	dir=$(kernel_dir 6.12 armhf)
	holds "$dir/build/Module.symvers" "linux-headers-6.12.1+deb-armmp 6.12.1"
}

a_lost_program_falls_to_its_older_version() {
	publish bash 1 arm64 "" bin/bash
	publish bash 2 arm64 "" bin/bash
	publish dash 1 arm64 "" bin/dash
	lose bash_2
	cached shells unpack bookworm arm64 dash bash
	holds "$CACHE/shells/bin/bash" "bash 1"
	holds "$CACHE/shells/bin/dash" "dash 1"
	gives_up "zsh for arm64" cached more unpack bookworm arm64 bash zsh
}

the_peers_come_from_the_nearest_source() {
	publish_source 7.1 7.1.1
	publish_source 7.2 7.2.1
	publish_source 7.2 7.2.2
	publish_source 7.4 7.4.1
	lose linux-source-7.2_7.2.2
	KERNEL=newest
	cached peers fetch_peers 7.3
	holds "$CACHE/peers/charlcd.c" "linux-source-7.2 7.2.1"
	gives_up linux-source-7.0 cached older fetch_peers 7.0
}

one_message_says_what_is_missing_and_the_next_run_succeeds() {
	publish_headers 6.12.122
	gives_up "Linux 6.12 for arm64" kernel_dir 6.12 arm64
	publish_image 6.12.122
	fetches 6.12 6.12.122 linux-image-6.12.122+deb-arm64
}

an_archive_out_of_reach_gets_one_message() {
	rm -r "$archive/pool"
	gives_up "Linux 6.12 for arm64" kernel_dir 6.12 arm64
	gives_up linux-source-6.12 cached source fetch_source
}

a_warm_cache_calls_no_apt() {
	publish_kernel 6.12.1
	fetches 6.12 6.12.1 linux-image-6.12.1+deb-arm64
	rm -r "$archive/pool" "$CACHE/apt"
	: >"$archive/arguments"
	fetches 6.12 6.12.1 linux-image-6.12.1+deb-arm64
	[ ! -s "$archive/arguments" ]
}

an_interrupted_fetch_starts_again() {
	publish_kernel 6.12.1
	# shellcheck disable=SC2016
	wrap dpkg-deb 'case $* in "-x ./linux-image"*) kill -KILL $PPID; exit 1 ;; esac'
	set +e
	(set -e && kernel_dir 6.12 arm64)
	status=$?
	set -e
	[ $status != 0 ]
	rm "$archive/bin/dpkg-deb"
	fetches 6.12 6.12.1 linux-image-6.12.1+deb-arm64
}

in_new_archive() {
	new_archive
	"$1"
	! grep -xF '[]' "$archive/arguments" || die "apt was given an empty name"
}

test_archive() {
	for name in the_newest_release_of_the_series_is_taken \
		stale_meta_packages_and_an_unsigned_image_will_do \
		a_release_without_an_image_is_passed_over a_release_with_a_lost_file_is_passed_over \
		a_split_release_needs_its_modules_and_either_binary \
		a_kernel_that_is_not_booted_needs_no_image a_lost_program_falls_to_its_older_version \
		the_peers_come_from_the_nearest_source \
		one_message_says_what_is_missing_and_the_next_run_succeeds \
		an_archive_out_of_reach_gets_one_message a_warm_cache_calls_no_apt \
		an_interrupted_fetch_starts_again; do
		check "$(echo $name | tr _ ' ')" in_new_archive $name
	done
}
