# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# shellcheck shell=sh
# A guest with Python, the package, and the panels of panels.dts.

# compile_python DIRECTORY...: an emulated CPU would take seconds. Another version of
# Python than the guest's only makes files that it ignores.
compile_python() {
	/usr/bin/python3 -m compileall -qq --invalidation-mode unchecked-hash "$@"
}

fetch_python() {
	say "fetching the guest's Python"
	mkdir root
	(cd root &&
		unpack bookworm "$GUEST_ARCH" python3.11-minimal libpython3.11-minimal libexpat1 zlib1g)
	rm -r root/usr/share
	ln -s python3.11 root/usr/bin/python3
	compile_python root/usr/lib/python3.11
	archive root >root.cpio
}

fetch_smbus() {
	mkdir root
	(cd root && unpack bookworm "$GUEST_ARCH" python3-smbus libi2c0 && rm -r usr/share)
	archive root >root.cpio
}

# start_python_root DIRECTORY: add to its /job, and then call boot_python_root.
start_python_root() {
	need gcc libc6-dev python3
	build_driver
	build_simulator
	build_programs lcmctl
	compile_overlay tests/python/panels.dts "$1.dtbo"
	make_tree "$1.dtb" "$1.dtbo"

	start_root "$1"
	add_modules "$1" driver sim
	cp -r tools/python/lcmdev tests/python/*.py tests/python/*.txt \
		Documentation/examples/*.py "$PROGRAMS/lcmctl" "$1/opt/lcm"
	cc -Itests/sim -o "$1.layout" tests/python/layout.c
	"$1.layout" >"$1/opt/lcm/layout.py"
	cat >"$1/job" <<-EOF
		echo 0 >/sys/bus/platform/drivers_autoprobe
		for module in configfs i2c-dev lcm-sim lcm lcm-configfs; do
			insmod /modules/\$module.ko
		done
	EOF
}

# boot_python_root DIRECTORY [USERLAND...]
boot_python_root() {
	compile_python -f "$1/opt/lcm"
	pack_root "$@" base python smbus
	boot_job "$1" "$1.dtb"
}
