#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# make lint

. tests/vm/guest.sh
. scripts/results.sh

files() {
	find . \( -name .git -o -name build \) -prune -o -type f ! -name '*.mod.c' \( "$@" \) -print |
		cut -c3- | sort
}

# checkpatch IGNORED_TYPES: on the files that standard input names.
checkpatch() {
	xargs -P "$JOBS" -n 8 "$SOURCE/scripts/checkpatch.pl" --strict --no-tree --quiet --terse \
		--no-summary --show-types --ignore "$1" --file
}

# The tests that use kselftest's harness.
HARNESS_FILES='^tests/(selftests/|unit/|.*_(test|unit)\.c$|.*/fixture\.h$)'

# A module outside the tree has to know the kernel's version. The tests' macros expand
# to the harness's definitions, which also need braces, and rows end in blanks.
c_files_pass_checkpatch() {
	harness=COMPLEX_MACRO,MULTISTATEMENT_MACRO_USE_DO_WHILE,MACRO_ARG_REUSE,BRACES
	status=0
	files -name '*.[ch]' | grep -vE "$HARNESS_FILES" | checkpatch LINUX_VERSION_CODE || status=1
	files -name '*.[ch]' | grep -E "$HARNESS_FILES" |
		checkpatch $harness,QUOTED_WHITESPACE_BEFORE_NEWLINE || status=1
	return $status
}

shell_scripts() {
	files -name '*.sh' -o -name '*.bash' -o -name init -o -name run -o -name '*.postinst' \
		-o -name '*.prerm' -o -name '*.postrm'
}

sources() {
	shell_scripts
	files -name '*.[ch]' -o -name '*.py' -o -name '*.dts' -o -name '*.dtsi' -o -name Makefile \
		-o -name '*.mk' -o -name Kbuild -o -name Kconfig -o -name rules -o -name '*.rules'
}

sources_name_licence_and_holder() {
	! sources | while read -r file; do
		head -n 2 "$file" | grep -q SPDX-License-Identifier: || echo "$file: no SPDX tag"
		head -n 30 "$file" | grep -q 'Copyright (C) 20[0-9-]* The lcm project' ||
			echo "$file: no copyright line"
	done | grep .
}

scripts_pass_shellcheck() {
	shell_scripts | xargs shellcheck -x
}

python_passes_flake8() {
	files -name '*.py' | xargs /usr/bin/python3 -m flake8 --max-line-length 100
}

# Tests need no annotations.
python_passes_mypy() {
	files -name '*.py' | grep -v ^tests/ | MYPYPATH=tools/python \
		xargs /usr/bin/python3 -m mypy --strict --cache-dir "$BUILD/lint/mypy"
}

# builds_silently DIRECTORY ARGUMENT...
builds_silently() {
	dir=$1
	shift
	silent kbuild 6.12 arm64 M="$dir" KCFLAGS=-Werror "$@" modules
}

tools_build_silently() {
	mkdir -p "$BUILD/lint/gpiod1" "$BUILD/lint/gpiod2"
	silent make -s -C tools O="$BUILD/lint/gpiod1" CFLAGS="-O2 -Werror"
	gpiod2=$(userland gpiod2)
	silent cc -fsyntax-only -Wall -Wextra -Itools -Itools/lib -I"$gpiod2/usr/include" \
		tools/wiring/gpiod2.c
}

# The files of a folder share a header, so only their symbols show who needs whom.
lcmctl_has_no_cycle() {
	for file in $(files -name '*.c' | grep -E '^tools/(ctl|lib)/'); do
		cc -c -D_GNU_SOURCE -DVERSION='""' -Itools -Itools/lib -Idriver/uapi \
			-o "$BUILD/lint/file.o" "$file"
		nm -gP "$BUILD/lint/file.o" | sed "s,^,$file ,"
	done >"$BUILD/lint/symbols"
	awk '$3 == "U" { print $1, $2; next } { print $2, $1 }' "$BUILD/lint/symbols" |
		tsort >/dev/null
}

versions_agree() {
	grep -qx "PACKAGE_VERSION=\"$(cat VERSION)\"" dkms.conf
	grep -qx "__version__ = \"$(cat VERSION)\"" tools/python/lcmdev/__init__.py
	head -n 1 debian/changelog | grep -qF "lcm ($(cat VERSION))"
}

need perl shellcheck flake8 mypy python3-sphinx sparse gcc libc6-dev libgpiod-dev pkgconf \
	unicode-data
need_source
need_compiler arm64
kernel_dir 6.12 arm64 >/dev/null
start_results lint
rm -rf "$BUILD/lint"
link_driver "$BUILD/lint/driver"
link_sources "$BUILD/lint/sim" "$TOP"/tests/sim/*

check "checkpatch --strict" c_files_pass_checkpatch
check "no include in the driver points upward" scripts/check-includes.sh
check "no include in the tools points upward" scripts/check-includes.sh tools
check "no files of lcmctl need each other" lcmctl_has_no_cycle
check "every source file names its licence and holder" sources_name_licence_and_holder
check "shellcheck" scripts_pass_shellcheck
check "flake8" python_passes_flake8
check "mypy" python_passes_mypy
check "the driver at W=1" builds_silently "$BUILD/lint/driver" W=1
check "the simulator at W=1" builds_silently "$BUILD/lint/sim" W=1
check "sparse" builds_silently "$BUILD/lint/driver" C=2
check "the tools, with libgpiod 1 and 2" tools_build_silently
check "the Unicode tables are current" /usr/bin/python3 scripts/unicode-tables.py --check
check "the versions agree" versions_agree
finish_results
