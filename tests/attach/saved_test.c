// SPDX-License-Identifier: GPL-2.0
/*
 * Saved displays, and the udev rule that brings them back.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <sys/mount.h>

#include "fixture.h"

PANELS_FIXTURE(saved)

#define PARAMETERS_IN(file)	"grep -v '^#' /etc/lcm/" file

TEST_F(saved, file_names_the_bus_by_what_lasts)
{
	SAYS_AMONG("lcmctl: saved in /etc/lcm/i2c.conf\nlcmctl: lcm0 has size=16x2 i2c=",
		   "umask 077; lcmctl attach --save i2c=%d label=back", BUS);
	SAYS("i2c = usb-i2c\nlabel = back\n", PARAMETERS_IN("i2c.conf"));
	SAYS_AMONG("/dev/lcm1\n", "lcmctl attach " PINS " --save");
	SAYS_AMONG("chip = \"my chip\"\nlcm1 = on\npin_en = 10\n", PARAMETERS_IN("gpio.conf"));
	SAYS_AMONG("# saved in /etc/lcm/gpio.conf", "lcmctl list");
	SAYS("755 .\n644 gpio.conf\n644 i2c.conf\n", "cd /etc/lcm; stat -c '%%a %%n' . $(ls -A)");

	RUN("lcmctl detach; lcmctl -d 1 detach; lcmctl attach --saved; lcmctl attach --saved");
	RUN("printf one >/dev/lcm0; printf two >/dev/lcm1");
	EXPECT_GLASS(I2C, "one");
	EXPECT_GLASS(GPIO, "two");
}

TEST_F(saved, display_is_tried_first_and_saved_later)
{
	PRINTS("/dev/lcm0\n", "lcmctl attach i2c=usb rom=a02; printf kept >/dev/lcm0");
	SAYS_AMONG("is busy", "lcmctl attach --save i2c=usb");
	SAYS_AMONG("saved in", "lcmctl attach --save i2c=usb rom=a02");
	EXPECT_GLASS(I2C, "kept");

	/* The user's name for the file stays, and so do its comments. */
	RUN("cd /etc/lcm; echo '# mine' >>i2c.conf; mv i2c.conf hall.conf");
	SAYS_AMONG("# mine", "lcmctl attach --save i2c=usb rom=a02; cat /etc/lcm/hall.conf");
	SAYS_AMONG("saved in /etc/lcm/hall.conf", "lcmctl detach; lcmctl attach --save i2c=usb");
	SAYS("i2c = usb-i2c\n", PARAMETERS_IN("*"));
	SAYS_AMONG("# mine", "cat /etc/lcm/hall.conf");
}

TEST_F(saved, file_keeps_its_link_mode_and_owner)
{
	RUN("mkdir -p /etc/lcm/kept; cd /etc/lcm; echo i2c=usb >kept/a; ln -s kept/a a.conf");
	RUN("chmod 664 /etc/lcm/kept/a; chown 65534:44 /etc/lcm/kept/a");
	SAYS_AMONG("saved in /etc/lcm/a.conf", "lcmctl attach --save i2c=usb label=new");
	SAYS("kept/a\n664 65534 44\ni2c = usb-i2c\nlabel = new\n",
	     "cd /etc/lcm; readlink a.conf; stat -c '%%a %%u %%g' kept/*; cat kept/a");
}

TEST_F(saved, forget_says_when_it_found_no_file)
{
	shell("lcmctl attach --save i2c=usb; echo addr = 0x3f >>/etc/lcm/i2c.conf");
	SAYS("lcmctl: no file in /etc/lcm describes lcm0, so none was removed\ni2c.conf\n",
	     "lcmctl detach --forget; ls /etc/lcm");
	EXPECT_NOTHING_LEFT();
}

TEST_F(saved, forget_removes_only_that_file)
{
	shell("lcmctl attach --save i2c=usb; lcmctl attach --save " ON_CHIP);
	SAYS("lcmctl: removed /etc/lcm/i2c.conf\ngpio.conf\n",
	     "lcmctl detach --forget; ls /etc/lcm");
	SAYS_AMONG("there is no lcm0, nor a file for it", "lcmctl detach --forget");
	SAYS("lcmctl: removed /etc/lcm/gpio.conf\n",
	     "lcmctl -d1 detach; lcmctl -d1 detach --forget");
	EXPECT_NOTHING_LEFT();
}

TEST_F(saved, full_disk_loses_nothing)
{
	mkdir("/etc/lcm", 0755);
	ASSERT_EQ(0, mount("none", "/etc/lcm", "tmpfs", 0, "nr_blocks=1"));
	RUN("echo 'i2c = usb' >/etc/lcm/old.conf");
	SAYS("lcmctl: cannot save /etc/lcm/old.conf: No space left on device\n[1]",
	     "lcmctl attach --save i2c=usb label=new");
	SAYS("old.conf\ni2c = usb\n", "ls -A /etc/lcm; cat /etc/lcm/*");
	EXPECT_NOTHING_LEFT();
	EXPECT_EQ(0, umount("/etc/lcm"));
}

TEST_F(saved, bad_file_does_not_stop_the_others)
{
	RUN("mkdir /etc/lcm; cd /etc/lcm; echo '# off' >a.conf; printf '\\nrom = b' >b.conf");
	RUN("cd /etc/lcm; echo i2c = gone >c.conf; echo junk >d.conf~");
	RUN("printf '\\357\\273\\277 i2c = usb # hall\\r\\n\\r\\nlabel=x\\r\\n' >/etc/lcm/e.conf");
	SAYS_AMONG("lcmctl: /etc/lcm/b.conf: line 2: rom must be", "lcmctl attach --saved");
	SAYS_AMONG("lcmctl: /etc/lcm/c.conf: there is no I2C bus 'gone'", "lcmctl attach --saved");
	SAYS("x\n", "cat /sys/class/lcm/*/label");
	RUN("rm /etc/lcm/[bc].conf; lcmctl attach --saved; lcmctl doctor >/dev/null");
}

TEST_F(saved, what_has_no_effect_is_named)
{
	shell("lcmctl attach --save i2c=usb; echo size = 20x4 >>/etc/lcm/i2c.conf");
	SAYS_AMONG("i2c.conf differs from lcm0 as it is attached; to ", "lcmctl attach --saved");
	SAYS_AMONG("sudo lcmctl -d lcm0 detach && sudo lcmctl attach --saved", "lcmctl doctor");
	SAYS_AMONG("Problem: /etc/lcm/i2c.conf differs from lcm0", "lcmctl doctor");
	SAYS_AMONG("# saved differently in /etc/lcm/i2c.conf", "lcmctl list");
	SAYS("20\n", "lcmctl detach && lcmctl attach --saved && cat /sys/class/lcm/*/columns");

	RUN("cd /etc/lcm; cp i2c.conf 'i2c - Copy.conf'; cp i2c.conf i2c.conf.txt");
	RUN("echo i2c = usb >>/etc/lcm/i2c.conf");
	SAYS_AMONG("i2c.conf is not used, since /etc/lcm/i2c - Copy.conf", "lcmctl attach --saved");
	SAYS_AMONG("i2c.conf.txt is not read", "lcmctl attach --saved");
	SAYS_AMONG("i2c.conf has i2c on lines 3 and 5", "lcmctl attach --saved");
}

TEST_F(saved, display_on_an_older_driver_does_not_differ_from_its_file)
{
	shell("lcmctl attach --save i2c=usb");
	RUN("cp -r " ITEMS "/* /tmp/item; rm /tmp/item/booster-off");
	RUN("mount -o bind /tmp/item " ITEMS "/*");
	SAYS_AMONG("# saved in /etc/lcm/i2c.conf", "lcmctl list");
	RUN("umount " ITEMS "/*; rm -r /tmp/item");
}

TEST_F(saved, wrong_address_gets_the_one_that_answers)
{
	RUN("mkdir /etc/lcm; printf 'i2c = usb\\naddr = 0x3f' >/etc/lcm/a.conf");
	SAYS_AMONG("did you mean addr=0x27? Something answers", "lcmctl attach --saved");
	SAYS_AMONG("did you mean addr=0x27? Something answers", "lcmctl doctor");
}

TEST_F(saved, udev_attaches_at_boot_and_after_replugging)
{
	FILE *udevd;
	int pid;

	shell("lcmctl attach --save i2c=usb; lcmctl attach --save " ON_CHIP);
	RUN("rmdir " ITEMS "/*; rmmod lcm_configfs; umount /sys/kernel/config");
	udevd = popen("echo $$; exec /lib/systemd/systemd-udevd 2>/dev/null", "r");
	ASSERT_EQ(1, fscanf(udevd, "%d", &pid));
	RUN("until udevadm control --ping 2>&-; do sleep 0.1; done");
	RUN("udevadm trigger --action=add -s gpio -s i2c && udevadm settle");
	RUN("printf one >/dev/lcm0; printf two >/dev/lcm1");
	EXPECT_GLASS(I2C, "one");
	EXPECT_GLASS(GPIO, "two");

	/* They come back in the other order, and the adapter under another name. */
	unplug(GPIO);
	unplug(I2C);
	rig_add(GPIO, "front", GPIO_PANEL);
	SAYS("lcm1\n", "udevadm settle; ls /sys/class/lcm");
	rig_add(I2C, "back", "size=16,2 backpack=common label=usb-i2c+at+bus+002+device+009");
	RUN("udevadm settle; printf three >/dev/lcm0");
	EXPECT_GLASS(I2C, "three");

	/* The command returns only when the user may write. */
	PRINTS("/dev/lcm0\nvideo\n", "lcmctl detach; lcmctl attach i2c=usb; stat -c %%G /dev/lcm0");
	kill(pid, SIGTERM);
	pclose(udevd);
	RUN("rm -r /run/udev");
}

TEST_HARNESS_MAIN
