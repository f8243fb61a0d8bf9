#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# make coverage: the driver's lines that the guest's tests run, on the debug kernel.

export KERNEL=debug COVERAGE=1
. tests/vm/guest.sh

LEAST_PERCENT=95

tests/targets/run.sh
cd "$GUEST/driver"
grep -l '^lcm-coverage: ' "$BUILD/results/test-debug"/*.log | while read -r log; do
	find . -name '*.gcda' -delete
	sed -n 's/^lcm-coverage: //p' "$log" | base64 -d | tar -xz
	aarch64-linux-gnu-gcov --stdout ./*.gcda ./*/*.gcda 2>/dev/null
done >"$BUILD/coverage.txt"

# A line has run if it has in any of the guests.
awk -F: -v ours="$PWD/" -v least=$LEAST_PERCENT '
	$3 == "Source" { file = $4; counted = index(file, ours) == 1 && file ~ /\.c$/ }
	!counted || $1 ~ /-$/ || $2 !~ /^ *[0-9]+$/ { next }
	{ place = "driver/" substr(file, length(ours) + 1) ":" ($2 + 0) }
	!(place in text) {
		places[++lines] = place
		text[place] = $0
		sub(/^[^:]*:[^:]*:[ \t]*/, "", text[place])
	}
	$1 !~ /#####/ { ran[place] = 1 }
	END {
		for (i = 1; i <= lines; i++) {
			if (places[i] in ran)
				covered++
			else
				print places[i] ": " text[places[i]]
		}
		percent = lines ? 100 * covered / lines : 0
		printf "%d of %d lines ran: %.1f%%\n", covered, lines, percent
		exit percent < least
	}' "$BUILD/coverage.txt"
