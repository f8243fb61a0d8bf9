# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# shellcheck shell=sh
# Attaching on a PC with no device tree, under systemd, and on a Pi 3.

fetch_systemd() {
	say "fetching the guest's systemd"
	mkdir root
	# shellcheck disable=SC2046
	(cd root && unpack bookworm "$GUEST_ARCH" $(depends bookworm "$GUEST_ARCH" systemd udev kmod |
		grep -E '^(lib|zlib|(systemd|udev|kmod|mount)$)' | grep -vx libc6))
	rm -r root/usr/share root/lib/udev/hwdb.d
	archive root >root.cpio
}

# The job is an ordinary service, and the panel is there before systemd starts.
systemd_attaches_saved_display() {
	root=$GUEST/systemd
	start_root "$root"
	add_attach_files "$root"
	mkdir -p "$root/etc/lcm" "$root/etc/systemd/system"
	cp tools/install/*.service Documentation/examples/*.service "$root/etc/systemd/system"
	# Without this it would be a first boot, which asks questions.
	printf '%032d\n' 1 >"$root/etc/machine-id"
	printf 'i2c = usb-i2c\nlabel = hall\n' >"$root/etc/lcm/hall.conf"
	cat >"$root/etc/systemd/system/default.target" <<-EOF
		[Unit]
		Wants=job.service
	EOF
	cat >"$root/etc/systemd/system/job.service" <<-EOF
		[Unit]
		Wants=dev-lcm0.device
		After=dev-lcm0.device
		[Service]
		ExecStart=/bin/sh -e /systemd-job
		ExecStopPost=/bin/poweroff -f
		StandardOutput=tty
	EOF
	cp tests/attach/systemd-job.sh "$root/systemd-job"
	cat >>"$root/job" <<-EOF
		modprobe lcm-sim
		echo 'back size=16,2 backpack=common label=usb-i2c+at+bus+001' \
			>/sys/kernel/debug/lcm-sim/add
	EOF
	sed -i 's,^if sh -e /job .*,sh -e /job \&\& exec /lib/systemd/systemd\n&,' "$root/init"
	pack_root "$root" base systemd

	boot_job "$root" >"$RESULTS/systemd.log" || true
	awk 1 "$RESULTS/systemd.log"
	grep -q '^lcm-guest: finished' "$RESULTS/systemd.log"
}

# Debian's tree for this board, and the pin controller's own driver. This guest cannot power off.
pi_names_its_pins() {
	root=$GUEST/raspi-attach
	image=$(image_of "$KERNEL")
	build_driver
	build_programs lcmctl
	start_root "$root"
	add_attach_files "$root"
	cat tests/attach/pi-job.sh >>"$root/job"
	pack_root "$root" base

	: >"$root.log"
	timeout 300 qemu-system-aarch64 -M raspi3b -nodefaults -display none -no-reboot \
		-kernel "$image/Image" -dtb "$image/bcm2837-rpi-3-b.dtb" -initrd "$root.cpio" \
		-append "earlycon=pl011,0x3f201000 keep_bootcon maxcpus=1 printk.devkmsg=on \
			$KERNEL_ARGUMENTS" -serial "file:$root.log" &
	until grep -q 'lcm-guest: ended' "$root.log" || ! kill -0 $! 2>/dev/null; do
		sleep 1
	done
	kill $! || true
	wait
	cat "$root.log"
	grep -q 'lcm-guest: ended with 0' "$root.log"
}

attach_on_other_systems() {
	check "on QEMU's raspi3b, the header is found and its busy pins are named" pi_names_its_pins
	use_pc_guest
	attach_guest attach-pc "" configfs attach saved
	check "systemd attaches a saved display at boot and on replugging" \
		systemd_attaches_saved_display
}
