# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# shellcheck shell=sh
# The tools' parser of parameters, on its own and against all else that names them.

# same WHAT EXPECTED: the lines of the parser's table that start with WHAT, in any order.
same() {
	[ -n "$2" ]
	echo "$2" | sort -u >"$out/overlay"
	sed -n "s/^$1 //p" "$out/table" | sort -u | diff -u "$out/overlay" -
}

# Each entry of a parameter's look-up tables, as NAME=VALUE.
lookups() {
	fdtget -t bu "$dtbo" /__overrides__ "$1" |
		awk '{ for (i = 1; i <= NF; i++) printf "%c", ($i >= 32 && $i < 127 ? $i : 10) }' |
		sed -n 's/.*{\(.*\)}$/\1/p' | tr -d "'" | sed -E 's/,([a-z0-9-]+=)/\n\1/g'
}

# value_of PROPERTY [N]: in the first node that has it, or in those of that range.
value_of() {
	dtc -q -O dts "$dtbo" | sed -n "s/^[[:space:]]*$1 = [<\"]\(.*\)[>\"];/\1/p" | sed -n "${2:-1}p"
}

numbers() {
	for number in $(value_of "$@"); do
		printf ' %d' "$number"
	done
}

pins() {
	numbers "$@" | awk '{ for (i = 2; i <= NF; i += 3) printf " %s", $i }'
}

# The root and an expander have a "compatible" too.
model_and_size() {
	model=$(value_of compatible '1,$' | grep -v -e ^brcm -e ^microchip -e ^gpio-)
	echo "$model$(numbers display-width-chars)$(numbers display-height-chars)"
}

parser_knows_overlay() {
	dtbo=dts/$1.dtbo
	"$out/print_table" "dtoverlay=$1" >"$out/table"
	same name "$(fdtget -p "$dtbo" /__overrides__)"
	same implies "$(lookups module && lookups controller)"
	same "choice rom" "$(sed -n '/^  character-rom:/,/enum:/s/.*enum: \[\(.*\)\]/\1/p' \
		dts/hit,hd44780u.yaml | tr -d ' ' | tr , '\n')"

	[ "$1" != lcm-i2c ] || same "choice backpack" "$(lookups backpack | cut -d = -f 1)"
	if [ "$1" != lcm ]; then
		same default "$(model_and_size)$(numbers reg)"
		return
	fi
	control=$(model_and_size)$(pins enable-gpios)$(pins rs-gpios)
	same default "$control$(pins data-gpios)"
	"$out/print_table" pin_d0=22 >"$out/table"
	same default "$control$(pins data-gpios 2)"
}

# all_in WHAT FILE PATTERN: the file has each of the table's WHAT, at the pattern's %s.
all_in() {
	for overlay in lcm lcm-i2c; do
		"$out/print_table" "dtoverlay=$overlay"
	done | awk -v what="$1" '$1 == what { print $NF }' >"$out/words"
	[ -s "$out/words" ]
	# A range such as "d4-pin to d7-pin" stands for those between.
	! grep -vE '^(pin_d[1256]|d[56]-pin)$' "$out/words" | while read -r word; do
		grep -qE -e "${3%\%s*}$word${3#*%s}" "$2" || echo "$2 lacks $word"
	done | grep .
}

test_parameters() {
	need gcc libc6-dev device-tree-compiler
	out=$BUILD/parameters
	mkdir -p "$out"
	make -s overlays
	for program in parameters_test print_table; do
		cc -std=gnu11 -g -Wall -Werror -D_GNU_SOURCE -fsanitize=address,undefined \
			-fno-sanitize-recover=all -Itools/lib -Idriver/uapi \
			-isystem "$SOURCE/tools/testing/selftests" -o "$out/$program" \
			tests/parameters/$program.c tools/lib/base/*.c tools/lib/input/parse.c \
			tools/lib/setup/parameters.c tools/lib/setup/names.c tools/lib/setup/words.c \
			tools/lib/setup/defaults.c tools/lib/setup/saved_format.c
	done
	"$out/parameters_test" >"$RESULTS/parameters.tap" 2>&1 || true
	report parameters
	for file in dts/*-overlay.dts; do
		overlay=$(basename "$file" -overlay.dts)
		check "the parser has the parameters and defaults of $overlay" \
			parser_knows_overlay "$overlay"
	done
	check "the binding has each parameter's property" \
		all_in property dts/hit,hd44780u.yaml '^ +%s:'
	check "configfs has each parameter's attribute" all_in attribute driver/user/settings.h '"%s"'
	check "the page on configfs has each attribute" \
		all_in attribute Documentation/ABI/testing/configfs-lcm '\<%s\>'
	check "the manual has each parameter" all_in name Documentation/overlays.rst '\<%s\>'
}
