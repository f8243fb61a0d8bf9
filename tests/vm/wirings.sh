# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# shellcheck shell=sh
# A guest with all the test wirings, and the kernel's own drivers beside lcm.

PEER_FILES="auxdisplay/charlcd.[ch] auxdisplay/hd44780*.[ch] gpio/gpio-pcf857x.c
	pinctrl/pinctrl-mcp23s08.[ch] pinctrl/pinctrl-mcp23s08_i2c.c"

# Debian's kernel has neither the in-tree hd44780 driver nor the backpacks' expanders.
# Each kernel gets those of its own source, since their interfaces change.
build_peers() (
	peers="charlcd.o hd44780.o hd44780_common.o gpio-pcf857x.o"
	# The debug kernel has this one built in.
	[ "$KERNEL" = debug ] || peers="$peers pinctrl-mcp23s08.o pinctrl-mcp23s08_i2c.o"
	release=$(release_of "$KERNEL" "$GUEST_ARCH")
	series=$(echo "$release" | grep -oE '^[0-9]+\.[0-9]+')
	name=peers-$series-$(echo "$PEER_FILES" | digest)

	need_source
	cached "$name" fetch_peers "$series"
	link_sources "$GUEST/peers" "$CACHE/$name"/*.[ch]
	echo "obj-m := $peers" >"$GUEST/peers/Kbuild"
	build_module peers
)

# source_choices KERNEL SERIES: that series' source, and then the older ones of its suite.
source_choices() (
	suite=$(kernel_suite "$1")
	update_lists "$suite" arm64
	{
		echo "linux-source-$2"
		private_apt "$suite" arm64 cache pkgnames linux-source-
	} | sort -urV | sed -n "/^linux-source-$2\$/,\$s,^,$suite/,p"
)

# fetch_peers SERIES
fetch_peers() (
	tarball=$SOURCE/linux.tar.xz
	if [ "$1" != 6.12 ]; then
		say "fetching the source of Linux $1"
		choices=$(source_choices "$KERNEL" "$1")
		# shellcheck disable=SC2086
		fetch_tarball $choices || exit
		tarball=linux.tar.xz
	fi
	echo "$PEER_FILES" | xargs -n 1 | sed 's,^,*/drivers/,' |
		tar -xf "$tarball" -I 'xz -T0' --strip-components=3 --wildcards -T -
	rm -f linux.tar.xz
)

# build_wirings: what a guest with all the test wirings needs.
build_wirings() {
	build_driver
	build_simulator
	build_peers
	compile_overlay tests/vm/wirings.dts "$GUEST/wirings.dtbo"
	compile_overlay dts/lcm-i2c-overlay.dts "$GUEST/lcm-i2c.dtbo"
	compile_overlay dts/lcm-rgb-plate-overlay.dts "$GUEST/lcm-rgb-plate.dtbo"
	make_tree "$GUEST/no-plate.dtb" "$GUEST/wirings.dtbo" "$GUEST/lcm-i2c.dtbo"
	# Both overlays ask for i2c1, and each gets a bus of its own.
	fdtput -t s "$GUEST/no-plate.dtb" /__symbols__ i2c1 /plate_sim
	fdtoverlay -i "$GUEST/no-plate.dtb" -o "$GUEST/wirings.dtb" "$GUEST/lcm-rgb-plate.dtbo"
}

# start_wirings_root DIRECTORY: its /job loads the modules, and binds nothing.
start_wirings_root() {
	start_root "$1"
	add_modules "$1" driver sim peers
	cat >"$1/job" <<-EOF
		echo 0 >/sys/bus/platform/drivers_autoprobe
		for module in lcm-sim lcm charlcd hd44780_common hd44780; do
			insmod /modules/\$module.ko
		done
	EOF
	# In stable kernels, this driver began to report errors later than gpiolib did.
	if grep -q '^static void pcf857x_set(' "$GUEST/peers/gpio-pcf857x.c"; then
		echo "export PCF857X_HIDES_ERRORS=1" >>"$1/job"
	fi
}
