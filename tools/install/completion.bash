# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# shellcheck shell=bash
# Completion for lcmctl and lcm-wiring. The words come from the programs' own help.

_lcm_names() {
	compgen -G "$1" | sed "s,.*$2,,"
}

# _lcm_complete COMMAND...: it prints the help.
_lcm_complete() {
	local help words word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]}

	# bash makes a word of its own of '='.
	if [[ $word == = ]]; then
		before=$before= word=''
	elif [[ $before == = ]]; then
		before=${COMP_WORDS[COMP_CWORD - 2]}=
	fi

	help=$("$@" 2>/dev/null | sed 's/^  -., /  /')
	case $before in
	-f | --file) mapfile -t COMPREPLY < <(compgen -f -- "$word") && return ;;
	-d | --device) words="$(_lcm_names '/sys/class/lcm/lcm*' /) $(compgen -G '/dev/lcm[0-9]*')
		$(grep -hsx '[[:alnum:]_.-]\+' /sys/class/lcm/*/label)" ;;
	--encoding) words=$(iconv -l | tr -d /) ;;
	-c | --chip | chip=) words=$(_lcm_names '/dev/gpiochip*' /) ;;
	i2c=) words=$(_lcm_names '/sys/bus/i2c/devices/i2c-[0-9]*' -) ;;
	addr=) words="0x20 0x27 0x3f auto" ;;
	*)
		# The value after an option or a name; else each line's term, and the usage's words.
		words=$(awk -v name="$before" 'name ~ /=$/ { sub(/=/, "= ") }
			/^  [^ ]+ [^ ]/ && $1 == name { gsub(/\|/, " ", $2); print $2 }' <<<"$help")
		[[ $words ]] || words=$(sed -nE 's/^  ([^ =]+=?).*/\1/p
			1 { s/^Usage: [a-z -]*//; s/-d DEVICE//; s/[^a-z-]+/ /g; s/ - / /; p; }' <<<"$help")
		# Capitals stand for a value that the user has to supply.
		[[ $words != [[:upper:]]* ]] || return 0
		;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
	[[ ${COMPREPLY[0]-} != *= ]] || compopt -o nospace 2>/dev/null || true
}

_lcmctl() {
	local i command=''

	for ((i = 1; i < COMP_CWORD && ${#command} == 0; i++)); do
		case ${COMP_WORDS[i]} in
		-d | --device) ((i++)) ;;
		[a-z]*) command=${COMP_WORDS[i]} ;;
		esac
	done
	_lcm_complete "$1" --help ${command:+"$command"}
}

_lcm_wiring() {
	_lcm_complete "$1" --help
}

complete -F _lcmctl lcmctl
complete -F _lcm_wiring lcm-wiring
