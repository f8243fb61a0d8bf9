# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# shellcheck shell=sh disable=SC2034
# A made-up Debian archive in $archive, with a cache of its own. Call these in a subshell.

new_archive() {
	archive=$BUILD/archive
	rm -rf "$archive"
	mkdir -p "$archive/pool" "$archive/bin"
	: >"$archive/pool/Packages"
	CACHE=$archive/cache
	APT_LOG=$CACHE/apt/errors.log
	# shellcheck disable=SC2317
	apt_sources() {
		echo "deb [trusted=yes] copy:$archive/pool ./"
	}
	for tool in apt-get apt-cache; do
		wrap $tool "for word; do echo \"[\$word]\"; done >>'$archive/arguments'"
	done
	PATH=$archive/bin:$PATH
}

# wrap TOOL COMMANDS: they run before each use of the tool.
wrap() {
	printf '#!/bin/sh\n%s\nexec /usr/bin/%s "$@"\n' "$2" "$1" >"$archive/bin/$1"
	chmod +x "$archive/bin/$1"
}

# list_package NAME VERSION ARCH DEPENDS: with the files in $archive/files.
list_package() (
	cd "$archive" || exit
	deb=$1_$2_$3.deb
	install -d -m 755 files/DEBIAN
	printf '%s\n' "Package: $1" "Version: $2" "Architecture: $3" "Depends: ${4:-base-files}" \
		"Maintainer: The lcm project" "Description: made up" >files/DEBIAN/control
	dpkg-deb -Znone -b files "pool/$deb" >/dev/null
	{
		cat files/DEBIAN/control
		printf '%s\n' "Filename: ./$deb" "Size: $(wc -c <"pool/$deb")" \
			"SHA256: $(sha256sum "pool/$deb" | cut -d ' ' -f 1)" ""
	} >>pool/Packages
	rm -r files
)

# publish NAME VERSION ARCH DEPENDS [FILE...]: each file holds the name and the version.
publish() (
	name=$1 version=$2 arch=$3 needs=$4
	shift 4
	for file; do
		mkdir -p "$archive/files/${file%/*}"
		echo "$name $version" >"$archive/files/$file"
	done
	list_package "$name" "$version" "$arch" "$needs"
)

# publish_headers RELEASE [ARCH FLAVOUR [DEPENDS]]: with its kbuild.
publish_headers() {
	set -- "$1" "${2:-arm64}" "linux-headers-$1+deb-${3:-arm64}" "${4:+, $4}"
	publish "linux-kbuild-$1+deb" "$1" "$(dpkg --print-architecture)" "" usr/lib/kbuild
	publish "linux-headers-$1+deb-common" "$1" all "" usr/src/common/Makefile
	publish "$3" "$1" "$2" "linux-headers-$1+deb-common (= $1), linux-kbuild-$1+deb$4" \
		usr/src/build/Module.symvers usr/src/build/Makefile
}

# publish_image RELEASE [-unsigned]
publish_image() {
	publish "linux-image-$1+deb-arm64${2:-}" "$1" arm64 "" boot/vmlinuz \
		lib/modules/release/modules.builtin
}

publish_kernel() {
	publish_headers "$1"
	publish_image "$1"
}

# publish_split_kernel RELEASE: as newer releases are, with an empty linux-image.
publish_split_kernel() {
	publish_headers "$1" arm64 arm64 "linux-base-$1+deb-arm64 (= $1)"
	publish "linux-base-$1+deb-arm64" "$1" arm64 "" boot/config
	publish "linux-image-$1+deb-arm64" "$1" arm64 "linux-binary-$1+deb-arm64"
	publish "linux-binary-$1+deb-arm64" "$1" arm64 "" boot/vmlinuz
	publish "linux-binary-unsigned-$1+deb-arm64" "$1" arm64 "" boot/vmlinuz
	publish "linux-modules-$1+deb-arm64" "$1" arm64 "" lib/modules/release/modules.builtin
}

# publish_source SERIES VERSION
publish_source() (
	tree=$archive/linux
	for file in $(echo "$PEER_FILES" | sed 's/\*//g; s/\[ch\]/c/g'); do
		mkdir -p "$tree/drivers/${file%/*}"
		echo "linux-source-$1 $2" >"$tree/drivers/$file"
	done
	mkdir -p "$archive/files/usr/src"
	tar -C "$archive" -cJf "$archive/files/usr/src/linux-source-$1.tar.xz" linux
	list_package "linux-source-$1" "$2" all
)

# lose PREFIX: those files stay in the list, but cannot be had.
lose() {
	rm "$archive/pool/$1"*.deb
}
