# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# shellcheck shell=sh
# Throw-away Debian systems of this machine's architecture.

need mmdebstrap bubblewrap git
SCRATCH=$(mktemp -d)
trap 'as_root rm -rf "$SCRATCH"' EXIT
trap 'exit 1' HUP INT TERM

# new_system NAME SUITE PACKAGES: sets $system to a fresh copy.
new_system() {
	system=$SCRATCH/$1
	clean=$2${NO_SECURITY:+-main}-$(echo "$3" | digest)
	cached "$clean" bootstrap "$2" "$3"
	as_root cp -a "$CACHE/$clean/root" "$system"
}

# inside COMMANDS: as root of $system, which sees the source in /mnt and the cache, read-only.
inside() {
	as_root bwrap --bind "$system" / --dev /dev --proc /proc --clearenv --chdir / \
		--ro-bind "$TOP" /mnt --ro-bind "$CACHE" "$CACHE" \
		--setenv PATH /usr/local/bin:/usr/bin:/usr/sbin --setenv HOME /root \
		--setenv DEBIAN_FRONTEND noninteractive sh -ec "$1"
}

# clone DIRECTORY: the committed source, into $system.
clone() {
	git clone -q "file://$TOP" "$SCRATCH/clone"
	as_root cp -r "$SCRATCH/clone" "$system$1"
	rm -rf "$SCRATCH/clone"
}
