# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# shellcheck shell=bash
# Completion for lcmctl and lcm-wiring.

_lcm_offer() {
	mapfile -t COMPREPLY < <(compgen -W "$*" -- "${COMP_WORDS[COMP_CWORD]}")
	[[ ${COMPREPLY[0]-} != *= ]] || compopt -o nospace 2>/dev/null || true
}

_lcm_displays() {
	local display

	for display in /sys/class/lcm/lcm*; do
		[[ ! -e $display ]] || echo "${display##*/} /dev/${display##*/}"
	done
	grep -hsx '[[:alnum:]_.-]\+' /sys/class/lcm/*/label
}

# _lcm_parameters OTHER_WORD...: bash makes a word of its own of '='.
_lcm_parameters() {
	local name='' value=${COMP_WORDS[COMP_CWORD]} choices=''

	if [[ $value == = ]]; then
		name=${COMP_WORDS[COMP_CWORD - 1]} value=''
	elif [[ ${COMP_WORDS[COMP_CWORD - 1]} == = ]]; then
		name=${COMP_WORDS[COMP_CWORD - 2]}
	fi

	case $name in
	'')
		_lcm_offer "$@" {i2c,i2c-path,addr,backpack,chip,module,controller,rom,label}= \
			pin_{rs,rw,en,en2,bl,d{0..7}}= display_{width,height}= \
			{refresh_ms,command_us,clear_us,boot_message,halt_message}= \
			split_row allow_reads backlight_inverted lcm{1..3}
		return
		;;
	addr) choices="0x20 0x27 0x3f" ;;
	backpack) choices="common robot mjkdz lcdxio adafruit" ;;
	controller) choices="hd44780 ks0066 nt3881 st7066 ws0010" ;;
	module) choices="pc0802 pc0802-so pc1602 pc2004 pc2402" ;;
	rom) choices="a00 a02 cyrillic st7066-0b" ;;
	chip) choices=$(compgen -G '/dev/gpiochip*' | sed 's,.*/,,') ;;
	i2c) choices=$(compgen -G '/sys/bus/i2c/devices/i2c-[0-9]*' | sed 's,.*-,,') ;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$value")
}

_lcmctl() {
	local i command='' field="--at --width" text="--file --encoding --raw"

	case $3 in
	-d | --device) _lcm_offer "$(_lcm_displays)" ;;
	-f | --file) mapfile -t COMPREPLY < <(compgen -f -- "$2") ;;
	--encoding) _lcm_offer "$(iconv -l | tr -d /)" ;;
	--align) _lcm_offer left center right ;;
	--at | --width | --delay | --count | --max) ;;
	*) false ;;
	esac && return

	for ((i = 1; i < COMP_CWORD && ${#command} == 0; i++)); do
		case ${COMP_WORDS[i]} in
		-d | --device) ((i++)) ;;
		[a-z]*) command=${COMP_WORDS[i]} ;;
		esac
	done

	case $command in
	'') _lcm_offer write marquee bar show clear test info cursor display backlight contrast \
		shift mode glyph release resync attach detach list doctor --device --help --version ;;
	write) _lcm_offer "$text $field" --align --escapes --no-newline ;;
	marquee) _lcm_offer "$text $field" --delay --count ;;
	bar) _lcm_offer "$field" --max --vertical ;;
	cursor) _lcm_offer off underline blink both ;;
	display | backlight) _lcm_offer on off ;;
	shift) _lcm_offer left right to ;;
	mode) _lcm_offer {wrap,scroll,utf8,right-to-left,autoshift,one-line,font-5x10}= ;;
	attach) _lcm_parameters --save --saved ;;
	detach) _lcm_offer --forget ;;
	release) _lcm_offer all {0..7} ;;
	esac
}

_lcm_wiring() {
	case $3 in
	-c | --chip) _lcm_offer "$(compgen -G '/dev/gpiochip*')" ;;
	*) _lcm_parameters pattern lines walk config --chip --read --help --version \
		pwm_{contrast,backlight}= contrast{,_min_duty,_max_duty}= contrast_inverted ;;
	esac
}

complete -F _lcmctl lcmctl
complete -F _lcm_wiring lcm-wiring
