#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# make test-kernels

. tests/vm/guest.sh
. scripts/results.sh

builds_silently() {
	dir=$BUILD/kernels/$1-$2
	link_driver "$dir"
	if [ "$2" != armhf ]; then
		silent kbuild "$1" "$2" M="$dir" W=1 KCFLAGS=-Werror modules
		return
	fi
	# Debian's modpost for a 64-bit machine misreads a 32-bit table of devices, so
	# look for the symbols that it would miss, such as a 64-bit division's.
	silent kbuild "$1" "$2" M="$dir" W=1 KCFLAGS=-Werror lcm.o lcm-configfs.o
	{
		cut -f 2 "$(kernel_dir "$1" "$2")/build/Module.symvers"
		arm-linux-gnueabihf-nm -j "$dir/lcm.o" | sed -n 's/^__\(ksymtab\|export_symbol\)_//p'
		echo __this_module
	} >"$dir/exported"
	for module in lcm lcm-configfs; do
		arm-linux-gnueabihf-nm -uj "$dir/$module.o"
	done >"$dir/needed"
	! grep -vxFf "$dir/exported" "$dir/needed"
}

unpack_tree() {
	say "unpacking a kernel tree"
	unpack_kernel_tree
	echo 'source "drivers/lcm/Kconfig"' >>drivers/Kconfig
	echo 'obj-y += lcm/' >>drivers/Makefile
}

# builds_in_tree "FRAMEWORKS IT MAY CALL" OPTION...: with nothing else configured.
builds_in_tree() {
	allowed=$1
	shift
	cd "$CACHE/$TREE"
	rm -rf drivers/lcm
	link_sources drivers/lcm "$TOP/Kconfig" "$TOP/Kbuild"
	link_driver drivers/lcm/driver
	printf 'CONFIG_%s\n' GPIOLIB=y "$@" >fragment
	configure_kernel fragment
	make -s -j"$JOBS" prepare
	silent make -s -j"$JOBS" W=1 KCFLAGS=-Werror drivers/lcm/
	called=$(find drivers/lcm -name '*.o' -exec aarch64-linux-gnu-nm -uj {} + |
		grep -v -e ^lcm_ -e : |
		grep -oE 'backlight|configfs|i2c|iio|pwm' | sort -u | xargs)
	echo "it calls: $called"
	[ "$called" = "$allowed" ]
}

works_on_a_bare_kernel() {
	KERNEL=bare GUEST=$BUILD/bare
	root=$GUEST/root
	build_driver
	[ ! -e "$GUEST/driver/lcm-configfs.ko" ]
	need qemu-system-arm device-tree-compiler
	qemu_virt -machine dumpdtb="$root.virt"
	compile_overlay tests/vm/bare.dts "$root.dtbo" \
		-DCHIP="$(fdtget "$root.virt" /pl061@9030000 phandle)"
	make_tree "$root.dtb" "$root.dtbo"
	start_root "$root"
	add_modules "$root" driver
	cat >"$root/job" <<-EOF
		[ ! -e /sys/bus/i2c ]
		insmod /modules/lcm.ko
		until [ -c /dev/lcm0 ]; do sleep 0.1; done
		echo hello >/dev/lcm0
		grep hello /dev/lcm0
		rmmod lcm
	EOF
	pack_root "$root" base
	GUEST_SECONDS=120 boot_job "$root" "$root.dtb" | tee /dev/stderr | grep -x 'lcm-guest: finished'
}

start_results kernels
rm -rf "$BUILD/kernels"
in_trixie true
for kernel in 6.1 6.12 newest; do
	for arch in arm64 armhf amd64; do
		need_compiler $arch
		kernel_dir $kernel $arch >/dev/null
		check "W=1 on $(release_of $kernel $arch)" builds_silently $kernel $arch
	done
done

need_kernel_tools
TREE=tree-${SOURCE##*/}
cached "$TREE" unpack_tree
check "built in, without I2C, configfs, PWM, IIO or backlights" builds_in_tree "" LCM=y
check "built in, with PWM alone" builds_in_tree "pwm" LCM=y PWM=y
check "built in, with backlights alone" builds_in_tree "backlight" LCM=y BACKLIGHT_CLASS_DEVICE=y
check "built in, with I2C alone" builds_in_tree "i2c" LCM=y I2C=y
check "built in, with configfs alone" builds_in_tree "configfs" LCM=y CONFIGFS_FS=y LCM_CONFIGFS=y
check "a module, with IIO as another" builds_in_tree "iio" MODULES=y LCM=m IIO=m
check "a module, with I2C and configfs as others" builds_in_tree "configfs i2c" \
	MODULES=y LCM=m I2C=m CONFIGFS_FS=m LCM_CONFIGFS=m

kernel_dir bare arm64 >/dev/null
check "it loads and takes text on a kernel without any of them" works_on_a_bare_kernel

for kernel in 6.1 newest; do
	check "the guest's tests pass on $kernel" env KERNEL=$kernel tests/targets/run.sh
	tally "$BUILD/results/test-$kernel"/*.tap | sed 's/^/# /'
done
finish_results
