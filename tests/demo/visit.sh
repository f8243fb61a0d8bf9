# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# shellcheck shell=sh
# A visit to make demo, on a terminal of 80x24. Each step starts where the last one ended.

PICTURE_LINES=14
# The guest runs on the real clock, beside others.
BOOT_SECONDS=180
STEP_SECONDS=60

terminal() {
	tmux -u -f /dev/null -S "$socket" "$@"
}

type_line() {
	terminal send-keys -l "$1"
	terminal send-keys Enter
}

picture() {
	terminal capture-pane -p | head -n $PICTURE_LINES
}

shell_lines() {
	terminal capture-pane -p | tail -n +$((PICTURE_LINES + 1))
}

has_ended() {
	terminal capture-pane -p | grep -q "^make ended"
}

# eventually COMMAND...
eventually() {
	deadline=$(($(date +%s) + STEP_SECONDS))
	until "$@"; do
		if [ "$(date +%s)" -gt $deadline ] || { has_ended && ! "$@"; }; then
			terminal capture-pane -p
			return 1
		fi
		sleep 0.1
	done
}

says() {
	shell_lines | grep -q "$1"
}

has_dots() {
	picture | LC_ALL=C grep -q "$(printf '\342[\240-\243]')"
}

is_blank() {
	! has_dots
}

is_greeting() {
	picture | cmp -s - "$RESULTS/greeting"
}

is_only_a_prompt() {
	[ "$(shell_lines)" = "demo#" ]
}

# run COMMAND: and wait until it has succeeded.
run() {
	type_line "clear; $1 && echo done-\$((6 * 7))"
	eventually says '^done-42'
	type_line clear
	eventually is_only_a_prompt
}

a_key_skips_the_show() {
	STEP_SECONDS=$BOOT_SECONDS eventually says 'Any key skips'
	terminal send-keys Up
	eventually says '^demo#$'
	if grep -a 'Mended' "$RESULTS/visit.log"; then return 1; fi
}

# The first of them has not scrolled away, and none is wrapped.
the_hints_fit() {
	shell_lines | head -n 1 | grep "^The README's examples"
	if shell_lines | LC_ALL=C.UTF-8 grep '.\{80\}'; then return 1; fi
}

the_picture_follows_the_panel() {
	run "lcmctl detach"
	eventually is_blank
	run "sudo lcmctl attach addr=auto size=20x4 && echo 'Hello, world' >/dev/lcm0 && sleep 1"
	eventually has_dots
	picture >"$RESULTS/greeting"
}

the_show_is_mended() {
	run show
	grep -a 'Mended, by the driver' "$RESULTS/visit.log"
	eventually is_greeting
}

# spares_the_picture KEY...
spares_the_picture() {
	type_line "seq 101 130"
	eventually says '^130'
	terminal send-keys "$@"
	eventually is_only_a_prompt
	eventually is_greeting
}

exit_frees_the_terminal() {
	type_line exit
	eventually says '^make ended with 0'
	[ "$(terminal display-message -p '#{scroll_region_upper} #{origin_flag}')" = "0 0" ]
}

check_visit() (
	need tmux
	socket=$(mktemp -d)/socket
	trap 'terminal kill-server; rm -r "${socket%/*}"' EXIT
	terminal new-session -d -x 80 -y 24 -c "$TOP" \
		"MODULE= make -s demo; echo make ended with \$?; sleep $BOOT_SECONDS"
	terminal pipe-pane "cat >'$RESULTS/visit.log'"

	check "a key skips the show" a_key_skips_the_show
	check "the lines to try fit 80x24" the_hints_fit
	check "the picture follows detach and attach" the_picture_follows_the_panel
	check "the show's fault is mended" the_show_is_mended
	check "clear spares the picture" spares_the_picture "clear " Enter
	check "Ctrl-L spares the picture" spares_the_picture C-l
	check "reset spares the picture" spares_the_picture "reset " Enter
	check "exit frees the terminal" exit_frees_the_terminal
)
