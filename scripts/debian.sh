# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# shellcheck shell=sh
# Debian packages of any suite and architecture, through a private apt state.

# The guests' kernels and programs are Debian's, and have to suit this machine's compilers.
HOST_SUITE=$(os_release VERSION_CODENAME)
case $(os_release ID):$HOST_SUITE:$(dpkg --print-architecture 2>/dev/null) in
debian:bookworm:amd64 | debian:bookworm:arm64 | debian:trixie:amd64 | debian:trixie:arm64) ;;
*)
	say "this needs Debian 12 or 13 on x86-64 or arm64, such as the 64-bit Raspberry Pi OS."
	say "This is $(os_release PRETTY_NAME | grep . || uname -s); a Debian container will do."
	die "The driver and the tools build anywhere: see Documentation/installing.rst."
	;;
esac

# mirror LABEL: the address that this machine uses for a Debian archive.
mirror() {
	# shellcheck disable=SC2016
	apt-get indextargets --format '$(REPO_URI)' "Label: $1" | head -n 1
}

# Where apt's sources name none, look beside the main archive, as Debian lays them out.
security_mirror() {
	mirror Debian-Security | grep . || mirror Debian | sed 's,/*$,-security/,'
}

# apt_sources SUITE: Debian 12 has Linux 6.12 in its security suite alone.
apt_sources() {
	[ -n "$(mirror Debian)" ] || as_root apt-get -qq update >&2
	[ -n "$(mirror Debian)" ] || die "apt's sources name no Debian mirror"
	echo "deb $(mirror Debian) $1 main"
	if [ "$1:$HOST_SUITE" = bookworm:bookworm ]; then
		echo "deb $(security_mirror) $1-security main"
	fi
}

APT_LOG=$CACHE/apt/errors.log

# give_up WHAT [ADVICE]: the next run starts from new lists.
give_up() {
	rm -f "$CACHE"/apt/*/updated
	die "cannot fetch $1. Check the network, or try again in a few hours: Debian may be" \
		"halfway through an update.${2:+ $2} What apt said is in $APT_LOG"
}

# private_apt SUITE ARCH get|cache ARGUMENT...: after update_lists.
private_apt() (
	export APT_CONFIG="$CACHE/apt/$1-$2/apt.conf"
	tool=$3
	shift 3
	"apt-$tool" -c "$APT_CONFIG" "$@" 2>>"$APT_LOG"
)

# update_lists SUITE ARCH: where that fails, the lists that are there may still do.
update_lists() (
	state=$CACHE/apt/$1-$2
	mkdir -p "$state/lists/partial" "$state/archives/partial"
	# Another checkout may be updating the same lists.
	exec 7>"$state/update.lock"
	flock 7
	[ -z "$(find "$state/updated" -mmin -30 2>/dev/null)" ] || return 0
	apt_sources "$1" >"$state/sources.list"
	: >"$state/status"
	cat >"$state/apt.conf" <<-EOF
		APT::Architecture "$2";
		#clear APT::Architectures;
		APT::Architectures { "$2"; };
		APT::Sandbox::User "$(id -un)";
		Acquire::Languages "none";
		Acquire::Retries "3";
		Debug::NoLocking "true";
		Dir::Cache "$state";
		Dir::Cache::pkgcache "pkgcache.bin";
		Dir::State::Lists "$state/lists";
		Dir::State::status "$state/status";
		Dir::Etc::SourceList "$state/sources.list";
		Dir::Etc::SourceParts "/dev/null";
		#clear APT::Update::Post-Invoke;
		#clear APT::Update::Post-Invoke-Success;
	EOF
	if private_apt "$1" "$2" get -qq --error-on=any update >&2; then
		touch "$state/updated"
	fi
)

# versions SUITE ARCH PACKAGE: those that the archive lists, newest first.
versions() {
	private_apt "$1" "$2" cache madison "$3" |
		awk -v name="$3" '$1 == name && !seen[$3]++ { print $3 }'
}

# download SUITE ARCH PACKAGE [VERSION]: without a version, the newest that can be had.
download() (
	for version in $(versions "$1" "$2" "$3"); do
		[ "$version" = "${4:-$version}" ] || continue
		private_apt "$1" "$2" get -qq download "$3=$version" && return
		rm -f "$3"_*.deb*
	done
	return 1
)

# extract_debs: replaces the packages in the current directory with their files.
extract_debs() (
	for deb in ./*.deb; do
		dpkg-deb -x "$deb" . || die "cannot unpack $PWD/${deb#./}"
		rm "$deb"
	done
)

# depends SUITE ARCH PACKAGE...: the packages and all that they depend on.
depends() (
	suite=$1 arch=$2
	shift 2
	update_lists "$suite" "$arch"
	printf '%s\n' "$@"
	private_apt "$suite" "$arch" cache depends --recurse --important "$@" |
		grep '^[a-z0-9]' | grep -vxF "$(printf '%s\n' "$@")"
)

# unpack SUITE ARCH PACKAGE...: the packages' files, into the current directory.
unpack() (
	suite=$1 arch=$2
	shift 2
	update_lists "$suite" "$arch"
	if ! private_apt "$suite" "$arch" get -qq download "$@"; then
		rm -f ./*.deb*
		for package; do
			download "$suite" "$arch" "$package" ||
				give_up "$package for $arch from Debian $suite"
		done
	fi
	extract_debs
)

# bootstrap SUITE PACKAGE...: a Debian system in ./root.
# With NO_SECURITY set, it has nothing from the security suite.
bootstrap() (
	suite=$1
	shift
	say "making a Debian $suite system"
	mkdir -p "${APT_LOG%/*}"
	sources=$(apt_sources "$suite")
	[ -z "${NO_SECURITY:-}" ] || sources=$(echo "$sources" | head -n 1)
	# The second try is without the security suite, which changes daily.
	for lines in 2 1; do
		echo "$sources" | head -n $lines >sources.list
		as_root mmdebstrap --quiet --variant=apt --include="$*" "$suite" root sources.list \
			2>>"$APT_LOG" && return
		as_root rm -rf --one-file-system root
	done
	give_up "a Debian $suite system with $*"
)

# in_trixie COMMAND...: run with Debian 13's tools, which the newest kernel needs.
in_trixie() (
	if [ "$HOST_SUITE" = trixie ]; then
		need libssl3t64 libdw1t64 kmod
		exec "$@"
	fi
	need mmdebstrap bubblewrap
	packages="make gcc libc6-dev libelf1t64 libssl3t64 libdw1t64 kmod"
	for arch in arm64 armhf amd64; do
		[ "$arch" = "$(dpkg --print-architecture)" ] ||
			packages="$packages gcc-$(triplet "$arch" | tr _ -) libc6-dev-$arch-cross"
	done
	name=trixie-$(echo "$packages" | digest)
	cached "$name" bootstrap trixie "$packages"
	root=$CACHE/$name/root
	bwrap --ro-bind "$root/usr" /usr --ro-bind "$root/etc" /etc \
		--symlink usr/bin /bin --symlink usr/lib /lib --symlink usr/lib64 /lib64 \
		--dev /dev --proc /proc --tmpfs /tmp --bind "$TOP" "$TOP" \
		--ro-bind "$CACHE" "$CACHE" --setenv PATH /usr/bin:/usr/sbin "$@"
)
