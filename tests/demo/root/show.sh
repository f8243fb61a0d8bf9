#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# The opening show, on a display of any size. Any key ends it.

display=/sys/class/lcm/lcm0
# A display that cannot be read takes up to ten seconds.
MEND_POLLS=75

[ -e $display ] || { echo "show: there is no lcm0; 'lcmctl doctor' says why" >&2; exit 1; }
read -r columns <$display/columns
read -r rows <$display/rows
terminal=$(stty -g)

pause() {
	if read -r -n 1 -t "$1"; then exit 0; fi
}

# screen ROW...: as many as there is room for.
screen() {
	for ((row = 0; row < rows; row++)); do
		lcmctl write --at "0,$row" --width "$columns" -- "${1:- }"
		shift
	done
}

alphabets() {
	echo "UTF-8 as it comes: the driver draws the letters that the LCD's ROM lacks."
	# Only the ROM A00 has kana.
	greeting=こんにちは
	grep -qx a00 $display/rom || greeting='Добрый день'
	screen 'Привет  Γεια   Señor' "$greeting" '21.5°C  10kΩ  47µF ♥'
	pause 2
}

bar() {
	echo "A bar, to the dot. Only the cells that change are sent."
	screen 'Copying'
	for percent in 9 22 36 49 63 77 88 100; do
		lcmctl bar --at "0,$((rows - 1))" $percent
		pause 0.12
	done
}

fault() {
	screen 'A loose wire?' 'The screen' 'mends itself.'
	pause 0.8
	healthy=$(demo_glass text)
	echo "Noise on the wires: the simulator spoils the text, and adds a pulse on E."
	echo scramble-ddram 7 >"$PANEL/control"
	echo stray-pulse >"$PANEL/control"
	for ((poll = 0; poll < MEND_POLLS; poll++)); do
		pause 0.2
		[ "$(demo_glass text)" = "$healthy" ] || continue
		echo "Mended, by the driver alone: no program wrote anything."
		pause 1.5
		return
	done
	echo "The driver has not mended it."
	pause 2
}

finish() {
	# The key may have come before the driver had mended the fault.
	lcmctl resync
	printf '\fHello, world\n' >/dev/lcm0
	# An arrow key sends several bytes.
	read -r -N 100 -t 0.05
	stty "$terminal"
}

trap finish EXIT
stty -echo -isig -icanon
echo "lcm, in a real kernel, on a simulated LCD. Any key skips this."
alphabets
bar
fault
