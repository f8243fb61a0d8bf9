#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# make deb: builds in a copy, since dpkg-buildpackage cleans the tree and writes beside it.

. scripts/lib.sh

need build-essential debhelper dh-dkms dh-python python3 device-tree-compiler libgpiod-dev pkgconf
rm -rf "$BUILD/deb" "$BUILD"/*.deb
mkdir -p "$BUILD/deb/lcm"
cp -r --parents Makefile VERSION dkms.conf Documentation/examples debian driver dts scripts tools \
	"$BUILD/deb/lcm"
(cd "$BUILD/deb/lcm" && dpkg-buildpackage -b --no-sign) >"$BUILD/deb/log" 2>&1 ||
	die "the packages did not build: $(tail -n 30 "$BUILD/deb/log")"
cp "$BUILD"/deb/lcm-dkms_*.deb "$BUILD"/deb/lcm-tools_*.deb "$BUILD"/deb/python3-lcmdev_*.deb \
	"$BUILD"
ls build/*.deb
