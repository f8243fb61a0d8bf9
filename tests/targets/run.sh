#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# make test [SUITE="NAME..."] [TEST=NAME] [WIRING=NAME] [KERNEL=NAME] [V=1]

. tests/vm/guest.sh
. scripts/results.sh
. tests/vm/pi.sh

HOST_SUITES="terminal window charset alphabet plan panel tools"
# These take about as long as all the guest's other suites, so they get a guest to themselves.
LONG_SUITES="recovery retry"
# These mostly sleep. In real time they would add half an hour, so there they get that guest.
SLEEPY_SUITES="heal native screens"
GUEST_SUITES="$LONG_SUITES heal peer stall lifetime power concurrency simulator adapter wirings"
GUEST_SUITES="$GUEST_SUITES backpack native oled plate cases file traffic ioctl sysfs analog device"
GUEST_SUITES="$GUEST_SUITES compat probe lcmctl screens checker clients shutdown"
# A folder with a suite.sh is a suite too. That script defines test_FOLDER.
OTHER_SUITES="overlays raspi $(find tests -name suite.sh | cut -d / -f 2 | sort | xargs)"

# The harness takes one filter that matches, so the wiring and the test make one name.
filter=
if [ -n "${WIRING:-}" ]; then
	SUITE=${SUITE:-wirings}
	filter="-v $WIRING"
	[ -z "${TEST:-}" ] || filter="-r wiring.$WIRING.$TEST"
elif [ -n "${TEST:-}" ]; then
	SUITE=${SUITE:-$(grep -lE "^TEST(_F)?\((\w+, )?$TEST\)" tests/*/*.c |
		sed -E 's,tests/(selftests|unit)/(.*)_(test|unit).c,\2,; s,tests/(.*)/.*,\1,' | sort -u)}
	[ -n "$SUITE" ] || die "there is no test '$TEST'"
	filter="-t $TEST"
fi

# The memory tests look for what all the others have leaked, so they share a guest.
if [ "$KERNEL" = debug ]; then
	SUITE=${SUITE:-$GUEST_SUITES memory attach}
	GUEST_SECONDS=3600
elif [ "$KERNEL" != 6.12 ]; then
	SUITE=${SUITE:-$GUEST_SUITES attach}
fi
SUITE=${SUITE:-$HOST_SUITES $GUEST_SUITES $OTHER_SUITES}

is_among() {
	case " $2 " in
	*" $1 "*) ;;
	*) return 1 ;;
	esac
}

chosen() {
	for suite in $SUITE; do
		! is_among "$suite" "$1" || echo "$suite"
	done
}

# What the guest does for a suite. A test that fails must not stop the next.
guest_commands() {
	case $1 in
	device)
		echo "bind lcd16x2; device_test $filter || true; unbind lcd16x2"
		;;
	compat)
		for name in ioctl sysfs analog; do
			echo "${name}_test32 $filter || true"
		done
		echo "bind pwm; device_test32 $filter || true; unbind pwm"
		;;
	shutdown) ;;
	*)
		echo "${1}_test $filter || true"
		;;
	esac
}

# The simulator logs its glass as the kernel goes down.
shutdown_checks() {
	check "shutdown leaves the halt message" \
		grep -q 'messages_sim: at shutdown: |Safe to unplug  | backlight 1' "$1"
	check "shutdown blanks a display that has none" \
		grep -q 'lcd16x2_sim: at shutdown: |                | backlight 0' "$1"
	check "shutdown leaves a backpack dark and blank" \
		grep -q 'robot_sim: at shutdown: |                | backlight 0' "$1"
	check "shutdown leaves a backpack's halt message lit" \
		grep -q 'halting_sim: at shutdown: |Halted          | backlight 1' "$1"
	check "shutdown does not light a backlight that was off" \
		grep -q 'halting_dark_sim: at shutdown: |Halted          | backlight 0' "$1"
	check "shutdown gives up on an I2C bus that times out" \
		grep -q 'common_sim: at shutdown: .*, [1-9] operations' "$1"
	check "shutdown gives up on an expander that times out" \
		grep -q 'lit_expander_sim: at shutdown: .*, [1-9] operations' "$1"
}

# prepare_guest NAME SUITE...
prepare_guest() (
	root=$GUEST/$1
	shift
	start_wirings_root "$root"
	cp "$PROGRAMS"/*_test "$PROGRAMS"/*_test32 "$PROGRAMS/lcmctl" "$PROGRAMS/daemon" \
		"$GUEST/lcm-wiring" Documentation/examples/daemon.py "$root/opt/lcm"
	cp Documentation/examples/*.service Documentation/examples/*.sh "$root/opt/lcm"
	mkdir -p "$root/etc" "$root/usr/share/terminfo"
	echo "nobody:x:65534:65534::/:/bin/sh" >"$root/etc/passwd"
	tools/install/terminfo.sh | tic -o "$root/usr/share/terminfo" -
	bash=$(userland bash)
	cp -r "$bash/root/lib/terminfo" "$root/etc"
	cp -r tools/python/lcmdev "$root/opt/lcm"
	{
		cat tests/vm/job.sh
		echo "[ \$(nproc) = $(guest_cpus) ]"
		for suite; do
			echo "echo lcm-suite: $suite"
			guest_commands "$suite"
		done
		echo "echo lcm-suite: end"
		[ -z "${COVERAGE:-}" ] || echo "send_coverage"
		! is_among shutdown "$*" || echo "prepare_shutdown"
	} >>"$root/job"
	pack_root "$root" base clients
	# Another suite may make the tree again while this guest starts.
	cp "$GUEST/wirings.dtb" "$root.dtb"
)

# run_guest NAME TREE
run_guest() {
	boot_job "$GUEST/$1" "$2" >"$RESULTS/$1.log" 2>&1 || true
}

guest_was_healthy() {
	grep -qx 'lcm-guest: finished' "$1" && grep -q 'reboot: Power down' "$1" && return
	tail -n 60 "$1"
	return 1
}

# report_guest NAME SUITE...
report_guest() {
	log=$RESULTS/$1.log
	check "$1 finishes with no complaint from the kernel" guest_was_healthy "$log"
	shift
	for suite; do
		if [ "$suite" = shutdown ]; then
			shutdown_checks "$log"
			continue
		fi
		awk -v suite="$suite" '/^lcm-suite: / { on = $2 == suite; next } on' "$log" |
			sed -E "${filter:+/^1\.\./d}" >"$RESULTS/$suite.tap"
		report_suite "$suite"
	done
}

# With a filter the harness still plans every test, so the plan is made from the results.
report_suite() {
	tap=$RESULTS/$1.tap
	[ -z "$filter" ] || echo "1..$(grep -cE '^(not )?ok ' "$tap")" >>"$tap"
	grep -q '^1\.\.' "$tap" || echo "not ok $1 starts" >>"$tap"
	report "$1"
}

# The newest kernels have dropped the interface that libgpiod 1.6 uses.
build_checker() {
	if [ "$KERNEL" = newest ]; then
		dir=$(userland gpiod2)
		in_trixie make -s -C tools O="$GUEST" "$GUEST/lcm-wiring" CC=aarch64-linux-gnu-gcc \
			CFLAGS="-O2 -Werror -static" GPIOD_VERSION=2 GPIOD_CFLAGS="-I$dir/usr/include" \
			GPIOD_LIBS="$dir/usr/lib/aarch64-linux-gnu/libgpiod.a"
	else
		dir=$(userland clients)/root
		make -s -C tools O="$GUEST" "$GUEST/lcm-wiring" CC=aarch64-linux-gnu-gcc \
			CFLAGS="-O2 -Werror" GPIOD_VERSION=1 GPIOD_CFLAGS="-I$dir/usr/include" \
			GPIOD_LIBS="$dir/usr/lib/aarch64-linux-gnu/libgpiod.so.2"
	fi
}

# shellcheck disable=SC2086
start_guests() {
	need_compiler armhf
	need ncurses-bin ncurses-base
	build_wirings
	build_programs guest
	build_checker

	# Two guests at once, if each can have a CPU, or one hardly needs any.
	first=$* second='' apart=$SLEEPY_SUITES
	[ "$(guest_cpus)" != 1 ] || apart=$LONG_SUITES
	if [ "$JOBS" -gt 1 ] && [ -n "$(chosen "$apart")" ]; then
		first=$(chosen "$apart")
		second=$(for suite; do is_among "$suite" "$apart" || echo "$suite"; done | xargs)
	fi
	prepare_guest guest1 $first
	[ -z "$second" ] || prepare_guest guest2 $second
	say "running the guest's tests on Linux $KERNEL; the logs are in ${RESULTS#"$TOP/"}"
	trap wait EXIT
	run_guest guest1 "$GUEST/guest1.dtb" &
	[ -z "$second" ] || run_guest guest2 "$GUEST/guest2.dtb" &
	# Only a guest on the instruction clock can share its CPU with the other suites.
	[ "$(guest_cpus)" = 1 ] || wait
}

# shellcheck disable=SC2086
finish_guests() {
	wait
	report_guest guest1 $first
	[ -z "$second" ] || report_guest guest2 $second
}

run_host_suites() {
	need gcc libc6-dev
	build_programs host
	for suite; do
		# shellcheck disable=SC2086
		"$PROGRAMS/${suite}_unit" $filter 2>&1 |
			sed -E "${filter:+/^1\.\./d}" >"$RESULTS/$suite.tap"
		report_suite "$suite"
	done
}

# A guest that runs no test still passes the check of its health.
any_test_ran() {
	grep -qE --exclude=checks.tap '^(not )?ok ' "$RESULTS"/*.tap
}

for suite in $SUITE; do
	is_among "$suite" "$HOST_SUITES $GUEST_SUITES $OTHER_SUITES memory" ||
		die "no suite '$suite': there are $HOST_SUITES $GUEST_SUITES $OTHER_SUITES"
done

start_results "test-$KERNEL"
need_source
on_host=$(chosen "$HOST_SUITES")
in_guests=$(chosen "$GUEST_SUITES memory")
# shellcheck disable=SC2086
{
	[ -z "$on_host" ] || run_host_suites $on_host
	[ -z "$in_guests" ] || start_guests $in_guests
}
for other in $(chosen "$OTHER_SUITES"); do
	(
		# shellcheck source=/dev/null
		[ ! -e "tests/$other/suite.sh" ] || . "tests/$other/suite.sh"
		"test_$other"
	)
done
[ -z "$in_guests" ] || finish_guests
[ -z "$filter" ] || any_test_ran || die "no test of '$SUITE' matches: ${filter#* }"
finish_results
