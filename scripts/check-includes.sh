#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# check-includes.sh [DIRECTORY]: each folder of driver/ or tools/ includes only from those below it.

set -eu

DIRECTORY=${1:-driver}

# From the top down. Those with commas between stand side by side, and do not use each other.
case $(basename "$DIRECTORY") in
tools) ORDER="ctl,wiring,lcdproc display setup system input base" ;;
*) ORDER="core.c user display controller bus analog config text glyphs screen"
	ORDER="$ORDER compat.h,hd44780.h,uapi" ;;
esac

# These are for the drivers that provide a GPIO chip, a DAC and so on. lcm is a consumer.
PROVIDERS='^linux/(gpio/driver|iio/iio|regulator/driver|pinctrl/pin(ctrl|mux)|clk-provider)[.]h$'

cd "$DIRECTORY"
# shellcheck disable=SC2016
find . -name '*.[ch]' ! -name '*.mod.c' | cut -c3- | sort |
	xargs awk -v top="$DIRECTORY" -v order="$ORDER" -v providers="$PROVIDERS" '
	function folder(path) {
		sub(/^lib\//, "", path)
		sub(/\/.*/, "", path)
		return path
	}
	function fail(why) {
		printf "%s/%s:%d: %s\n", top, FILENAME, FNR, why
		failed = 1
	}
	BEGIN {
		for (i = split(order, levels); i; i--)
			for (j = split(levels[i], names, ","); j; j--)
				depths[names[j]] = i
	}
	FNR == 1 && !(depth = depths[folder(FILENAME)]) { fail("has no place in the order: " order) }
	/^[ \t]*#[ \t]*include/ {
		split($0, parts, /["<>]/)
		header = parts[2]
		used = folder(header)
		if (header ~ providers && FILENAME != "compat.h")
			fail(header " is for providers, and belongs in compat.h")
		else if (/"/ && (!depths[used] || header ~ /\.\./))
			fail(header " is not written as folder/name.h")
		else if (depths[used] && depths[used] <= depth && used != folder(FILENAME))
			fail(header " is not in a folder below this file")
	}
	END { exit failed }'
