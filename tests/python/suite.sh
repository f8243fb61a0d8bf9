# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# shellcheck shell=sh
# make test SUITE=python [SEEDS=N|all]: the package lcmdev.

. tests/python/guest.sh

# Enough for each library on each shape of display.
SEEDS=${SEEDS:-33}

# pip_installs SOURCE: from a copy of the files, since pip builds beside them. It is
# offline, so Debian's setuptools stands in for the one that pip would fetch.
pip_installs() {
	work=$BUILD/python-pip
	rm -rf "$work"
	mkdir -p "$work/lcm/tools"
	cp pyproject.toml VERSION COPYING "$work/lcm"
	cp -r tools/python "$work/lcm/tools"
	cd "$work" || return
	git -C lcm init -q
	git -C lcm add .
	git -C lcm -c user.name=test -c user.email=test@localhost commit -qm test

	/usr/bin/python3 -m pip --isolated install -q --no-index --no-build-isolation \
		--no-cache-dir --no-compile --target site "$1"
	diff -r -x __pycache__ "$TOP/tools/python/lcmdev" site/lcmdev
	grep -x "Version: $(cat "$TOP/VERSION")" site/lcmdev-*.dist-info/METADATA
	grep -x "License: GPL-2.0-only" site/lcmdev-*.dist-info/METADATA
	grep -x "# lcmdev" site/lcmdev-*.dist-info/METADATA
	cmp "$TOP/COPYING" "$(find site -name COPYING)"
}

run_python_on_the_host() {
	need gcc libc6-dev python3 python3-pip python3-setuptools python3-wheel git
	PYTHONPATH=tools/python /usr/bin/python3 -B tests/python/harness.py header_test \
		charmap_test command_test >"$RESULTS/python-host.tap" 2>&1 || true
	report_suite python-host
	check "pip installs from a checkout" pip_installs ./lcm
	check "pip installs from a git URL" pip_installs "git+file://$BUILD/python-pip/lcm"
}

test_python() {
	root=$GUEST/python log=$RESULTS/python.log
	start_python_root "$root"
	echo "SEEDS=$SEEDS python3 -u /opt/lcm/harness.py display_test moved_test find_test" \
		"recorded_test loop_test runner_test screen_test" >>"$root/job"
	boot_python_root "$root" >"$log" 2>&1 &
	run_python_on_the_host
	wait

	check "Python's guest finishes with no complaint from the kernel" guest_was_healthy "$log"
	cp "$log" "$RESULTS/python.tap"
	report_suite python
}
