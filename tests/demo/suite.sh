# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# shellcheck shell=sh
# make test SUITE=demo: the drawing on the host, the picture's guest, the README's examples,
# and the demo itself on a terminal.

. tests/demo/examples.sh
. tests/demo/visit.sh

picture_is_current() {
	logged_svg | cmp - Documentation/glass.svg || die "run: make picture"
}

test_demo() {
	need gcc libc6-dev
	build_programs -f Makefile -f demo/programs.mk "$PROGRAMS/demo_unit"
	# shellcheck disable=SC2086
	"$PROGRAMS/demo_unit" ${filter:-} 2>&1 | sed -E "${filter:+/^1\.\./d}" >"$RESULTS/demo.tap"
	report_suite demo
	[ -z "${filter:-}" ] || return 0

	check "the picture's guest finishes" run_picture_job
	check "plain text names the driver's glyphs" grep -q '^│Пpивeт  Γεια' "$root.log"
	check "the README's picture is current" picture_is_current
	check_examples
	check_visit
}
