# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# shellcheck shell=sh
# A guest with one simulated display, for the demo, the picture and their tests.

. tests/python/guest.sh

root=$GUEST/demo

# describe MODEL COLUMNS ROWS DATASHEET ROM
describe() {
	enable=ONE_E
	[ $(($2 * $3)) -le 80 ] || enable=TWO_E
	compile_overlay tests/demo/gpio.dts "$root.dtbo" -DMODEL="\"$1\"" -DCOLUMNS="$2" \
		-DROWS="$3" -DSHEET="\"$4\"" -DROM="\"$5\"" -DENABLE=$enable
}

describe_module() {
	case $1 in
	"") compile_overlay tests/demo/backpack.dts "$root.dtbo" ;;
	pc0802) describe powertip,pc0802-nh 8 2 nt3881d cyrillic ;;
	pc0802-so) describe powertip,pc0802-so 8 2 pc0802nrs a00 ;;
	pc1602) describe powertip,pc1602-nh 16 2 nt3881d cyrillic ;;
	pc2004) describe powertip,pc2004-nh 20 4 nt3881d cyrillic ;;
	pc2402) describe powertip,pc2402-nh 24 2 nt3881d cyrillic ;;
	[1-9]x[124] | [1-3][0-9]x[124] | 40x[124])
		describe hit,hd44780u "${1%x*}" "${1#*x}" hd44780u-3v a00
		;;
	*) die "MODULE must be pc0802, pc0802-so, pc1602, pc2004, pc2402, or a size up to 40x4" ;;
	esac
}

# start_demo MODULE: its /job brings the display up. An empty MODULE is the README's backpack.
start_demo() {
	describe_module "$1"
	build_driver
	build_simulator
	build_programs -f Makefile -f demo/programs.mk lcmctl "$PROGRAMS/demo_glass"
	make_tree "$root.dtb" "$root.dtbo"

	start_root "$root"
	add_modules "$root" driver sim
	cp "$PROGRAMS/lcmctl" "$PROGRAMS/demo_glass" "$root/opt/lcm"
	cat >"$root/job" <<-'EOF'
		export PANEL=/sys/kernel/debug/lcm-sim/demo_sim
		for module in configfs i2c-dev lcm-sim lcm lcm-configfs; do
			[ ! -e /modules/$module.ko ] || insmod /modules/$module.ko
		done
		[ ! -e /dev/i2c-1 ] ||
			lcmctl attach i2c=1 addr=0x27 size=20x4 >/dev/null 2>&1
		until [ -c /dev/lcm0 ]; do sleep 0.1; done
	EOF
}

# What the demo's shell and the README's examples need, beside the userlands bash and python.
add_user_files() {
	need python3
	packages=$root/usr/lib/python3/dist-packages
	mkdir -p "$root/etc" "$root/root" "$root/usr/bin" "$packages"
	for command in show sudo reset; do
		cp "tests/demo/root/$command.sh" "$root/usr/bin/$command"
	done
	cp tests/demo/root/bashrc.sh "$root/root/.bashrc"
	cp tools/install/completion.bash "$root/etc"
	cp -r tools/python/lcmdev "$packages"
	compile_python -f "$packages"
	echo root:x:0:0::/root:/bin/bash >"$root/etc/passwd"
	cat >>"$root/job" <<-'EOF'
		export HOME=/root
		ln -s /proc/self/fd /dev/fd
		cd
	EOF
}

# run_demo_job USERLAND...: the output goes to $root.log.
run_demo_job() {
	pack_root "$root" "$@"
	boot_job "$root" "$root.dtb" >"$root.log"
	grep -qx 'lcm-guest: finished' "$root.log" || die "the guest failed: $(cat "$root.log")"
}

logged_text() {
	sed -n '/^┌/,/^backlight/p' "$root.log"
}

logged_svg() {
	sed -n '/^<svg/,/^<\/svg>/p' "$root.log"
}

# The README's screen, on the common ROM A00. It takes all eight glyph slots.
run_picture_job() {
	start_demo 20x4
	cat >>"$root/job" <<-'EOF'
		echo 'Привет  Γεια   Señor' >/dev/lcm0
		echo 'こんにちは          12:34' >/dev/lcm0
		echo '21.5°C  10kΩ  47µF ♥' >/dev/lcm0
		lcmctl bar --at 0,3 --width 16 67
		lcmctl write --at 17,3 67%
		demo_glass svg
		demo_glass text
	EOF
	run_demo_job base
}
