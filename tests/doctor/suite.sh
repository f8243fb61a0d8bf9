# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# shellcheck shell=sh
# lcmctl doctor, as an ordinary user in a made-up root with one fault after another.
# tests/attach has the findings that need the driver.

. tests/doctor/pi.sh

USER_ID=$(id -u)
[ "$USER_ID" != 0 ] || USER_ID=65534

# Root may chroot, and anyone else can in a namespace of their own.
doctor() {
	if [ "$(id -u)" = 0 ]; then
		chroot --userspec="$USER_ID:$USER_ID" --groups= . /lcmctl doctor "$@"
	else
		unshare --map-current-user --root=. /lcmctl doctor "$@"
	fi
}

# says STATUS PROBLEMS TEXT...: it exits so, finds so many problems, and prints each text.
says() {
	status=0
	output=$(doctor 2>&1) || status=$?
	printf '%s\n' "$output"
	[ $status = "$1" ]
	[ "$(echo "$output" | grep -c '^Problem: ')" = "$2" ]
	[ "$(echo "$output" | grep -c '^   Cure: ')" = "$2" ]
	shift 2
	for text; do
		echo "$output" | grep -qF -e "$text"
	done
}

finds() {
	says 1 1 "$@"
}

is_content() {
	says 0 0 "lcm0  16x2" "Turn the contrast" "check the wiring"
}

case_all_is_well() {
	configure 'dtoverlay=lcm,pin_d7=2' 'dtparam=label=front,audio=off' '[pi5]' 'dtoverlay=lcm-i2c'
	add_node platform lcm
	mkdir sys/bus/platform/devices/lcm/driver
	add_display
	rm -r lib/modules/$RELEASE/build
	is_content
}

case_nothing_is_set_up() {
	configure dtoverlay=lcd
	finds "no display is set up" "no dtoverlay=lcm" "sudo lcmctl setup"
}

case_no_module_for_this_kernel() {
	add_node platform lcm
	rmdir sys/class/lcm
	configure dtoverlay=lcm
	mkdir lib/modules/6.12.47+rpt-rpi-2712
	mv lib/modules/$RELEASE/modules.dep lib/modules/6.12.47+rpt-rpi-2712
	finds "no module lcm for the running kernel, Linux $RELEASE" "sudo dkms install" "-k $RELEASE"
	rm -r var/lib/dkms
	finds "install the package lcm-dkms"
	rm -r lib/modules/$RELEASE/build
	says 1 2 "headers of Linux $RELEASE are missing" "sudo apt install linux-headers-rpi-v8"
	touch lib/ld-linux-armhf.so.3
	# On an arm64 host, lcmctl itself needs the loader that tells a 64-bit system.
	[ -e lib/ld-linux-aarch64.so.1 ] || says 1 2 "install the 64-bit Raspberry Pi OS"
	rm -r lib/modules/$RELEASE
	finds "if the kernel has just been upgraded, reboot"
}

case_no_module_for_attach() {
	put lib/modules/$RELEASE/modules.dep 'updates/dkms/lcm.ko.xz:\n'
	says 1 2 "no module lcm-configfs" "no display is set up"
}

case_module_is_not_loaded() {
	configure dtoverlay=lcm
	add_node platform lcm
	rmdir sys/class/lcm
	finds "lcm is not loaded" "sudo modprobe lcm"
	put sys/kernel/security/lockdown 'none [integrity] confidentiality\n'
	finds "only signed modules" mokutil
}

case_overlay_is_not_on_the_boot_partition() {
	configure dtoverlay=lcm-i2c
	rm boot/firmware/overlays/lcm-i2c.dtbo
	finds "line 8 loads lcm-i2c" "sudo cp /usr/share/lcm/lcm-i2c.dtbo /boot/firmware/overlays/"
}

case_overlay_is_misspelt() {
	for line in dtoverlay=lmc dtoverlay=LCM dtoverlay=lcm.dtbo dtoverly=lcm 'dtoverlay = lcm' \
		'dtoverlay=lcm pin_rs=5'; do
		put $CONFIG '%s\n' "$line"
		finds "line 1 is misspelt: '$line'" "start it with dtoverlay=lcm,"
	done
	put $CONFIG 'dtoverlay=lcm_i2c,addr=0x3f\n'
	finds "start it with dtoverlay=lcm-i2c,"
	put $CONFIG 'dtoverlay=lcm-plate\n'
	finds "start it with dtoverlay=lcm-rgb-plate,"
}

case_parameter_is_wrong() {
	put $CONFIG 'dtoverlay=lcm,display-width=20\n'
	finds "line 1: 'display-width' is no parameter; did you mean display_width?"
	put $CONFIG 'dtoverlay=lcm\ndtparam=spi=off,dispaly_height=4\n'
	finds "line 2: 'dispaly_height' is no parameter"
	put $CONFIG 'dtoverlay=lcm,addr=0x27\n'
	finds "addr is only for a backpack"
	put $CONFIG 'dtoverlay=lcm-i2c,i2c=3\n'
	finds "the overlay has no i2c"
	put $CONFIG 'dtoverlay=lcm-rgb-plate,allow_reads,addr=0x21,pin_rs=3\n'
	finds "the plate's overlay has no pin_rs"
	put $CONFIG 'dtoverlay=lcm,rom=A02\n'
	finds "rom must be a00, a02"
}

case_line_is_cut_at_98_characters() {
	line=dtoverlay=lcm,display_width=20,display_height=4,pin_rs=22,pin_en=23,label=abcdefghijklmn,pin_d4=17
	[ ${#line} = 98 ]
	put $CONFIG '%s\r\n' $line
	finds "the running device tree has no display" "reboot"
	put $CONFIG '%s,lcm1\n' $line
	finds "line 1 is cut at 98 characters" "never sees ',lcm1'" "after dtparam="
}

case_overlay_is_for_another_model() {
	configure '[pi5]' '[gpio4=1]' dtoverlay=lcm
	finds "line 10 is under the section [pi5]" "not for this Raspberry Pi 4" "[all]"
	put $TREE/model 'Raspberry Pi Compute Module 5 Rev 1.0\0'
	finds "the running device tree has no display"
	put $CONFIG '[none]\n[pi5]\ndtoverlay=lcm\n'
	finds "under the section [none]"
}

case_overlay_is_for_another_board_type() {
	put $TREE/system/linux,revision '\0\300\061\024'
	put $CONFIG '[board-type=0x14]\ndtoverlay=lcm\n'
	finds "line 2 is under the section [board-type=0x14],"
	put $CONFIG '[board-type=0x14]\n[board-type=0x11]\ndtoverlay=lcm\n'
	finds "the running device tree has no display"
}

case_long_keywords_count() {
	put $CONFIG 'device_tree_overlay=lcm\ndevice_tree_param=pin_rs=21\n'
	finds "line 2: pin_en and pin_rs are both GPIO 21"
	put $CONFIG 'dtoverlay=lcm\ndevice_tree_overlay=lcd\ndtparam=pin_rs=21\n'
	finds "the running device tree has no display"
}

case_dtparam_goes_to_the_open_overlay_first() {
	put $TREE/__overrides__/label ''
	put $CONFIG 'dtoverlay=lcm\ndtparam=label=abcdefghijklmnopqrstuvwxyz012345\n'
	finds "line 2: label can have at most"
	put $CONFIG 'dtoverlay=lcm\ndtoverlay=\ndtparam=pin_rs=21\n'
	finds "the running device tree has no display"
}

case_switches_are_read_as_the_firmware_does() {
	put $CONFIG 'dtoverlay=lcm,backlight_inverted=ON\n'
	finds "backlight_inverted must be on or off, not 'ON'"
	put $CONFIG 'dtparam=i2c1=y\ndtoverlay=lcm,split_row=n,pin_rs=2\n'
	says 1 2 "pin_rs is GPIO 2, which I2C" "take dtparam=i2c1=on out"
}

case_overlay_is_commented_out() {
	configure '# dtoverlay=lcm,pin_rs=5'
	finds "line 8 is commented out"
}

case_overlay_is_in_the_old_file() {
	put boot/config.txt 'DO NOT EDIT THIS FILE\ndtoverlay=lcm\n'
	finds "/boot/config.txt: line 2" "move it to /boot/firmware/config.txt"
}

case_included_file_counts() {
	put $CONFIG '\357\273\277include extra.txt\r\n'
	put boot/firmware/extra.txt 'dtoverlay=lcm,pin_rs=21\n'
	finds "extra.txt: line 1: pin_en and pin_rs are both GPIO 21"
	put boot/firmware/extra.txt 'include extra.txt\n'
	finds "no display is set up"
}

case_included_file_is_for_another_model() {
	put $CONFIG '[pi5]\ninclude five.txt\ndtoverlay=lcm-i2c,bad\n[all]\ninclude none.txt\n'
	put boot/firmware/five.txt '[all]\n'
	finds "config.txt: line 3 is under the section [pi5]"
	put $CONFIG '[pi5]\ninclude five.txt\n'
	put boot/firmware/five.txt '[all]\ndtoverlay=lcm\n'
	finds "five.txt: line 2 is under the section [pi5]" \
		"before the line that includes that file"
}

case_config_is_not_plain_text() {
	printf 'dtoverlay=lcm\n' | iconv -t UTF-16 >$CONFIG
	says 1 2 "is not plain text"
	put $CONFIG '# Mine\rdtoverlay=lcm\r'
	says 1 2 "is not plain text"
}

case_pwm_meets_a_default_pin() {
	configure dtoverlay=lcm,pwm_backlight=13
	finds "pin_d5 and pwm_backlight are both GPIO 13, which is the default of pin_d5"
}

case_config_gives_a_pin_away() {
	configure dtoverlay=lcm,pin_d4=3,pin_d5=8,pin_rs=5,pin_en=6 dtparam=i2c_arm=on,spi \
		'dtparam=i2s=on # sound'
	says 1 4 "pin_d4 is GPIO 3, which I2C" "pin_d5 is GPIO 8, which SPI" \
		"pin_d6 is GPIO 19, which I2S audio" "take dtparam=spi=on out"
}

case_peripheral_has_a_pin_of_the_display() {
	add_display
	mux i2c@7e804000 4 2 3
	finds "pin_d7 of lcm0 is GPIO 2, which I2C (i2c@7e804000) also has" "dtparam=i2c_arm=on"
	put $TREE/soc/i2c@7e804000/status 'disabled\0'
	is_content
	# A chip select is an ordinary output, whose holder the GPIO core knows.
	mux spi@7e204000 1 6
	is_content
	mux spi@7e215080 3 19
	mux pwm@7e20c000 4 13
	says 1 2 "pin_d6 of lcm0 is GPIO 19, which SPI" "pin_d5 of lcm0 is GPIO 13, which PWM"
}

case_pi5_names_its_pins() {
	add_display "chip=pinctrl-rp1 pin_rs=20 pin_en=1 pin_bl=my chip:18"
	group=$(add_peripheral i2s@a0000 7)/pins
	put "$group/pins" '%s\0' gpio18 gpio19 gpio20 gpio21
	put "$group/function" 'i2s0\0'
	finds "pin_rs of lcm0 is GPIO 20, which I2S audio (i2s@a0000) also has"
}

case_audremap_has_a_pin() {
	add_display "chip=pinctrl-bcm2711 pin_rs=12 pin_en=21"
	mux mailbox@7e00b840 4 12 13
	finds "GPIO 12, which analogue audio (mailbox@7e00b840) also" "take dtoverlay=audremap out"
	mv $TREE/soc/mailbox@7e00b840 $TREE/soc/audio_out@94000
	finds "GPIO 12, which analogue audio (audio_out@94000) also" "take dtoverlay=audremap out"
}

case_debugfs_tells_on_other_boards() {
	add_display "chip=gpio1 pin_rs=2 pin_en=3"
	put sys/kernel/debug/pinctrl/pinctrl/gpio-ranges '%s\n' "GPIO ranges handled:" \
		"0: gpio0 GPIOS [0 - 31] PINS [0 - 31]" "0: gpio1 GPIOS [32 - 32] PINS [60 - 60]" \
		"1: gpio1 GPIOS [33 - 63] PINS [33 - 63]"
	put sys/kernel/debug/pinctrl/pinctrl/pinmux-pins '%s\n' "Pinmux settings per pin" \
		"pin 2 (gpio0-2): ff180000.serial (GPIO UNCLAIMED) function uart0 group uart0" \
		"pin 34 (gpio1-2): ff110000.i2c gpio1:34 function i2c1 group i2c1-xfer" \
		"pin 35 (gpio1-3): (MUX UNCLAIMED) gpio1:35"
	finds "pin_rs of lcm0 is GPIO 2, which I2C (ff110000.i2c) also has" "disable that device"
}

case_probe_has_failed() {
	configure dtoverlay=lcm
	add_node platform lcm
	finds "only root can read why" "sudo lcmctl doctor"
	log "lcm lcm: error -EINVAL: command-time-us must be a number from 1 to 2000" \
		"lcm lcm: probe with driver lcm failed with error -22" "lcm lcm-1: another's"
	finds "the probe of lcm failed: error -EINVAL: command-time-us" "correct command_us"
	log "lcm lcm: error -EBUSY: cannot get line 0 of rs-gpios"
	finds "something else holds pin_rs" "lcm-wiring lines"
	# As a strict pin controller refuses.
	log "lcm lcm: error -EINVAL: cannot get backlight-gpios"
	finds "something else holds pin_bl" "lcm-wiring lines"
}

case_backpack_is_silent() {
	configure dtoverlay=lcm-i2c
	add_node i2c 1-0027
	log "lcm 1-0027: error -ENXIO: nothing answers at this address"
	finds "the probe of 1-0027 failed" "check SDA, SCL" "again with sudo"
}

case_probe_is_deferred() {
	configure dtoverlay=lcm
	add_node platform lcm
	put sys/bus/platform/devices/lcm/waiting_for_supplier '1\n'
	finds "the probe of lcm is deferred: it waits for another device"
	put sys/kernel/debug/devices_deferred 'lcm-1\tother\nlcm\tlcm: cannot get the PWM\n'
	finds "the probe of lcm is deferred: lcm: cannot get the PWM"
}

case_saved_display_is_missing() {
	put etc/lcm/a.conf '# Nothing.\n'
	put etc/lcm/b.conf 'i2c = 1\n\nadr = 0x27\n'
	finds "/etc/lcm/b.conf: line 3: 'adr' is no parameter; did you mean addr?"
	put etc/lcm/b.conf 'i2c = i2c-tiny-usb\n'
	finds "there is no I2C bus 'i2c-tiny-usb'; the buses are 1 (bcm2835" "plug the adapter in"
	put etc/lcm/b.conf 'i2c = BCM2835\n'
	finds "b.conf is not attached." "sudo lcmctl attach --saved"
	put sys/bus/i2c/devices/1-0027/name 'pcf8574\n'
	finds "addr=0x27 on I2C bus 1 is taken by pcf8574"
}

case_saved_file_has_no_effect() {
	put etc/lcm/i2c.conf 'i2c = 1\naddr = 0x27\n\ni2c = 1\naddr = 0x3f\n'
	says 1 2 "i2c.conf has i2c on lines 1 and 4" "a file of its own"
	put etc/lcm/i2c.conf 'i2c = 1\n'
	cp etc/lcm/i2c.conf 'etc/lcm/i2c - Copy.conf'
	says 1 3 "i2c.conf is not used, since /etc/lcm/i2c - Copy.conf describes the same display"
	mv 'etc/lcm/i2c - Copy.conf' etc/lcm/i2c.conf.bak
	mv etc/lcm/i2c.conf etc/lcm/i2c.conf.txt
	put etc/lcm/README.txt 'What these files are.\n'
	says 1 2 "/etc/lcm/i2c.conf.txt is not read" "rename it" "no display is set up"
}

case_name_of_a_bus_starts_like_a_number() {
	put sys/bus/i2c/devices/22-0027/name 'pcf8574\n'
	for adapter in 'i2c-1-mux (chan_id 0)' 21a0000.i2c; do
		put sys/bus/i2c/devices/i2c-22/name '%s\n' "$adapter"
		put etc/lcm/a.conf 'i2c = %s\n' "$adapter"
		finds "on I2C bus 22 is taken"
	done
}

case_user_has_no_access() {
	add_display
	chmod 400 dev/lcm0
	finds "pi has no permission to write to /dev/lcm0" "60-lcm.rules"
	# The owner's bits keep this user out, if the test is not run by root.
	[ "$(id -u)" != 0 ] || chgrp 44 dev/lcm0
	chmod 460 dev/lcm0
	put etc/group 'video:x:%s:\n' "$(stat -c %g dev/lcm0)"
	put etc/passwd 'pi:x:%s:4242::/:/bin/sh\n' "$USER_ID"
	finds "sudo usermod -aG video pi"
	put etc/group 'video:x:%s:ann,pi\n' "$(stat -c %g dev/lcm0)"
	finds "this session began before pi joined the group video"
}

case_node_is_wrong() {
	add_display
	rm dev/lcm0
	finds "/dev/lcm0 is missing" "sudo mknod /dev/lcm0 c 240 0"
	echo hello >dev/lcm0
	chmod 666 dev/lcm0
	finds "/dev/lcm0 is a plain file" "sudo rm /dev/lcm0"
}

case_bus_keeps_failing() {
	add_display "i2c=1 addr=0x27 backpack=common"
	put sys/class/lcm/lcm0/failed_updates '12\n'
	finds "the bus of lcm0 (i2c=1 addr=0x27 backpack=common) keeps failing: 12" "SDA, SCL"
}

# heal HOW INTERVAL MENDED
heal() {
	put sys/class/lcm/lcm0/healing '%s\n' "$1"
	put sys/class/lcm/lcm0/refresh_interval_ms '%s\n' "$2"
	put sys/class/lcm/lcm0/mended '%s\n' "$3"
}

case_healing_is_described() {
	add_display
	heal reads 8000 0
	says 0 0 "lcm0 is checked by reading, and restored every 8000 ms" "has seen no fault"
	heal blind 500 12
	says 0 0 "restored blindly every 500 ms" "seen and mended: 12" "loose or long wire"
	heal off 0 0
	says 0 0 "lcm0 is not checked" "refresh_ms is 0"
}

case_backpack_may_be_a_controller() {
	add_display "i2c=1 addr=0x3e backpack=common"
	heal blind 8000 0
	says 0 0 "a display with none has that address too"
	heal reads 8000 0
	[ "$(doctor | grep -c 'that address too')" = 0 ]
}

case_plate_has_no_driver_for_its_buttons() {
	add_display
	mkdir -p sys/bus/platform/devices/lcm-plate-keys
	says 0 0 "gpio-keys-polled" "gpioget --active-low --chip gpiochipN 0 1 2 3 4"
	mkdir sys/bus/platform/devices/lcm-plate-keys/driver
	[ "$(doctor | grep -c gpioget)" = 0 ]
}

case_named_display_is_absent() {
	add_display
	doctor -d 0
	doctor -d 1 | grep -F "there is no lcm1"
}

# in_pi CASE
in_pi() {
	rm -rf "$BUILD/doctor/root"
	cp -al "$BUILD/doctor/programs" "$BUILD/doctor/root"
	cd "$BUILD/doctor/root" || return
	make_pi
	"$1"
}

test_doctor() {
	need gcc libc6-dev
	umask 022
	programs=$BUILD/doctor/programs
	mkdir -p "$programs"
	make -s -C tools O="$programs" CFLAGS="-O0 -Werror" "$programs/lcmctl"
	ldd "$programs/lcmctl" | grep -o '/[^ ]*' | xargs cp -uL --parents -t "$programs"
	sed -n 's/^case_\(.*\)() {$/\1/p' tests/doctor/suite.sh | while read -r name; do
		check "doctor: $(echo "$name" | tr _ ' ')" in_pi "case_$name"
	done
}
