# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# shellcheck shell=sh disable=SC2034
# Shared by the scripts of the tests, the packages and the manual, which run
# from the top of the source tree.

set -eu

TOP=$PWD
BUILD=$TOP/build
CACHE=${LCM_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lcm}
JOBS=$(nproc)
PATH=$PATH:/usr/sbin:/sbin

# The calling make's variables (KERNEL, MODULE, V) mean other things to Kbuild.
unset MAKEFLAGS MFLAGS MAKELEVEL

say() {
	echo "lcm: $*" >&2
}

die() {
	say "$@"
	exit 1
}

as_root() {
	if [ "$(id -u)" = 0 ]; then
		"$@"
	else
		say "running with sudo: $*"
		sudo "$@"
	fi
}

# os_release FIELD
os_release() {
	sed -n "s/^$1=//p" /etc/os-release 2>/dev/null | tr -d "\"'"
}

# need PACKAGE...: install those that this machine lacks.
need() (
	command -v dpkg-query >/dev/null ||
		die "this needs Debian or a system based on it, to install: $*"
	missing=
	for package; do
		dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null |
			grep -qx installed || missing="$missing $package"
	done
	[ -n "$missing" ] || return 0
	say "installing$missing"
	# Another checkout's tests may be installing too.
	mkdir -p "$CACHE"
	exec 8>"$CACHE/apt.lock"
	flock 8
	# One source that fails need not be one that has these packages.
	as_root apt-get -qq update || true
	# The second try prefers the release's own versions to its security updates.
	# shellcheck disable=SC2086
	apt_install $missing || apt_install -t "$(os_release VERSION_CODENAME)" $missing ||
		die "apt cannot install$missing. Check the network, or try again in a few hours."
)

apt_install() {
	quietly as_root env DEBIAN_FRONTEND=noninteractive \
		apt-get -qq -o DPkg::Lock::Timeout=600 install --no-install-recommends "$@"
}

# need_compiler ARCH [gcc-VERSION]: a compiler and C library for a Debian architecture.
need_compiler() {
	if [ "$1" = "$(dpkg --print-architecture)" ]; then
		need make "${2:-gcc}" libc6-dev
	else
		need make "${2:-gcc}-$(triplet "$1" | tr _ -)" "libc6-dev-$1-cross"
	fi
}

# triplet ARCH: the prefix of its compiler's name.
triplet() {
	case $1 in
	arm64) echo aarch64-linux-gnu ;;
	armhf) echo arm-linux-gnueabihf ;;
	amd64) echo x86_64-linux-gnu ;;
	esac
}

# quietly COMMAND...: hold standard output back unless the command fails.
quietly() (
	output=$("$@") && return
	printf '%s\n' "$output" >&2
	return 1
)

# cached NAME COMMAND...: let the command fill the current directory once, and
# keep the result as $CACHE/NAME. An interrupted run starts again from nothing.
cached() (
	dir=$CACHE/$1
	shift
	mkdir -p "$(dirname "$dir")"
	exec 9>"$dir.lock"
	flock 9
	[ ! -e "$dir/.complete" ] || return 0
	rm -rf "$dir" 2>/dev/null || as_root rm -rf "$dir"
	mkdir "$dir"
	cd "$dir"
	"$@" >&2
	# A caller that tests the result has turned "set -e" off.
	status=$?
	[ $status = 0 ] || exit $status
	touch "$dir/.complete"
)

# digest: a short hash of standard input, for the name of a cached result.
digest() {
	sha256sum | cut -c1-8
}

# recipe FUNCTION...: the code of those shell functions, without comments. With its digest
# in the name, a cached result is made again when the code changes.
recipe() (
	for function; do
		cat "$TOP"/scripts/*.sh "$TOP"/tests/*/*.sh 2>/dev/null |
			sed -n "/^$function() [{(]/,/^[})]\$/p"
	done | grep -v '^[[:blank:]]*#'
)
