# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# shellcheck shell=sh
# lcmctl's help, and what has to agree with it: the man page and the completion.

commands() {
	lcmctl --help | sed -n 's/^  \([a-z][a-z]*\) .*/\1/p' | grep .
}

each_command_has_its_own_help() {
	commands >"$out/commands"
	while read -r command; do
		lcmctl "$command" --help >"$out/help"
		grep "^Usage: lcmctl $command" "$out/help"
		grep "^Example: lcmctl $command" "$out/help"
		[ "$(wc -L <"$out/help")" -le 100 ]
	done <"$out/commands"
}

man_page_has_each_command_and_option() {
	sed 's/\\-/-/g' tools/man/lcmctl.1 >"$out/page"
	commands >"$out/commands"
	! while read -r command; do
		grep -qE "^\.BR? $command( |\$)" "$out/page" || echo "it lacks $command"
		lcmctl "$command" --help | grep -oE -e '--[a-z-]+' | while read -r option; do
			grep -qw -e "$option" "$out/page" || echo "it lacks $option"
		done
	done <"$out/commands" | grep .
}

# offers EXPECTED WORD...: at the end of the last word.
offers() {
	expected=$1
	shift
	# shellcheck disable=SC2016
	offered=$(bash -c '. tools/install/completion.bash
		COMP_WORDS=(lcmctl "$@") COMP_CWORD=$#
		_lcmctl lcmctl && echo "${COMPREPLY[*]}"' bash "$@")
	echo "after '$*': '$offered'"
	[ "$offered" = "$expected" ]
}

completion_offers_what_the_help_names() {
	offers marquee ma
	offers "display detach doctor" -d 1 d
	offers --align write --al
	offers "left center right" write --align ''
	offers "" write --at ''
	offers "on off" backlight o
	offers "blink both" cursor b
	offers "scroll=" mode sc
	offers "on off" mode scroll =
	offers --forget detach --f
	offers "--save --saved" attach --s
	offers "display_width= display_height=" attach dis
	offers "a00 a02 a00-core" attach rom = a
	offers "st7066 st7032" attach controller = s
	offers Makefile write -f Makef
}

test_help() {
	need gcc libc6-dev
	out=$BUILD/help
	mkdir -p "$out"
	make -s -C tools O="$out" CFLAGS=-Werror "$out/lcmctl"
	PATH=$out:$PATH
	check "each command has its own help, with an example" each_command_has_its_own_help
	check "the man page has each command and option" man_page_has_each_command_and_option
	check "the completion offers what the help names" completion_offers_what_the_help_names
}
