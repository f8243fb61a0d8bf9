#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# make fuzz [FUZZ_SECONDS=600]

. tests/vm/guest.sh
. scripts/results.sh

# The tests' own strings are a good start.
dictionary() {
	grep -ohE '"([ !#-[^-~]|\\033|\\x[0-9a-f]{2}){2,24}"' tests/common/stream.c \
		tests/unit/*_unit.c | sed 's/\\033/\\x1b/g' | sort -u
}

fuzz() {
	mkdir -p "$BUILD/corpus/$1"
	"$PROGRAMS/$1_fuzz" -max_total_time="${FUZZ_SECONDS:-600}" -max_len=300 -timeout=20 \
		-dict="$RESULTS/dictionary" -artifact_prefix="$RESULTS/$1-" "$BUILD/corpus/$1" \
		>"$RESULTS/$1.log" 2>&1
}

found_nothing() {
	tail -n 40 "$RESULTS/$1.log"
	grep -q '^Done [0-9]* runs' "$RESULTS/$1.log"
}

need clang libclang-rt-dev
start_results fuzz
build_programs "$PROGRAMS/driver_fuzz" "$PROGRAMS/tools_fuzz"
LC_ALL=C dictionary >"$RESULTS/dictionary"

say "fuzzing for ${FUZZ_SECONDS:-600} s"
fuzz driver &
fuzz tools &
wait
for target in driver tools; do
	check "$target: $(tail -n 1 "$RESULTS/$target.log")" found_nothing $target
done
finish_results
