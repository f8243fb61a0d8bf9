// SPDX-License-Identifier: GPL-2.0
/*
 * The driver's interface in configfs, without lcmctl.
 *
 * Copyright (C) 2026 The lcm project
 */

#include "fixture.h"

PANELS_FIXTURE(configfs)

#define LINES	"gpio-chip=my chip;data-lines=4 5 6 7;enable-lines=10;rs-line=8;"
#define SIZE	"display-width-chars=20;display-height-chars=4;"
#define SMALL	"display-width-chars=16;display-height-chars=2;"

/* Stores a list of NAME=VALUE; in the item, which it makes if need be. Returns the first error. */
static int store(const char *item, const char *format, ...)
{
	char list[1024], path[64], *value, *rest = list;
	int error = 0;

	FORMAT(list, format);
	snprintf(path, sizeof(path), ITEMS "/%s", item);
	mkdir(path, 0755);
	while (!error && (value = strsep(&rest, ";")) && *value) {
		const char *name = strsep(&value, "=");

		error = file_write(*value ? value : "\n", "%s/%s", path, name);
	}
	return error;
}

static const char *show(const char *item, const char *name)
{
	return file_read(ITEMS "/%s/%s", item, name);
}

#define ON_BUS(item, more) \
	store(item, "i2c-bus=%d;i2c-address=0x27;backpack=common;" SMALL "%s", BUS, more)

static const char *const attributes[] = {
	"address-setup-ns", "allow-reads", "backlight-active-low", "backlight-line",
	"backlight-pin", "backpack", "boot-message", "character-rom", "clear-time-us",
	"command-time-us", "compatible", "d4-pin", "d5-pin", "d6-pin", "d7-pin", "data-lines",
	"display-height-chars", "display-width-chars", "enable-cycle-ns", "enable-lines",
	"enable-pin", "enable-pulse-ns", "gpio-chip", "halt-message", "i2c-address", "i2c-bus",
	"internal-buffer-width", "label", "number", "refresh-interval-ms", "rs-line", "rs-pin",
	"rw-line", "rw-pin", "split-row", "virtual", "booster-off",
};

TEST_F(configfs, attributes_start_empty_read_back_and_are_fixed_while_live)
{
	store("a", "");
	EXPECT_EQ(ARRAY_SIZE(attributes) + 2, atoi(shell("ls " ITEMS "/a | wc -l")));
	EXPECT_STREQ("0\n", show("a", "live"));
	EXPECT_STREQ("\n", show("a", "device"));
	for (size_t i = 0; i < ARRAY_SIZE(attributes); i++) {
		EXPECT_STREQ("\n", show("a", attributes[i]));
		EXPECT_EQ(0, store("a", "%s=1\n", attributes[i]));
		EXPECT_STREQ("1\n", show("a", attributes[i]));
		EXPECT_EQ(0, store("a", "%s=", attributes[i]));
		EXPECT_STREQ("\n", show("a", attributes[i]))
			TH_LOG("%s", attributes[i]);
	}

	ASSERT_EQ(0, store("a", LINES SIZE "live=1"));
	EXPECT_STREQ("1\n", show("a", "live"));
	EXPECT_STREQ("lcm0\n", show("a", "device"));
	for (size_t i = 0; i < ARRAY_SIZE(attributes); i++)
		EXPECT_EQ(EBUSY, store("a", "%s=1", attributes[i]));
	EXPECT_EQ(EINVAL, store("a", "live=maybe"));
	EXPECT_EQ(EACCES, store("a", "device=lcm1"));
}

TEST_F(configfs, every_property_reaches_the_display)
{
	ASSERT_EQ(0, store("a", LINES SIZE "rw-line=9;backlight-line=12;allow-reads=1;%s%s",
			   "number=5;compatible=sitronix,st7066u;character-rom=a02;label=my front;",
			   "refresh-interval-ms=7000;command-time-us=70;clear-time-us=3100"));
	ASSERT_EQ(0, store("a", "boot-message=Hello,\nworld\n;halt-message=Bye;%s;live=1",
			   "address-setup-ns=200;enable-pulse-ns=500;enable-cycle-ns=1300"));
	SAYS("a02\nmy front\n7000\n70\n3100\n",
	     "cd /sys/class/lcm/lcm5; cat rom label refresh_interval_ms c*d_time_us clear_time_us");
	SAYS_AMONG("reads: yes\ncontrast: no\nbacklight: switched", "lcmctl -d 5 info");
	EXPECT_STREQ("Hello,|world", rig_await_glass(GPIO, "Hello,|world"));
	EXPECT_EQ(1, rig_look(GPIO)->backlight);

	ASSERT_EQ(0, store("a", "live=0;backlight-active-low=1;internal-buffer-width=20;%s",
			   "display-width-chars=16;live=1"));
	SAYS_AMONG("columns: 16\nrows: 4\nbuffer-columns: 20", "lcmctl -d 5 info");
	RUN("echo x >/dev/lcm5");
	EXPECT_EQ(0, rig_look(GPIO)->backlight);
}

TEST_F(configfs, wide_bus_second_controller_and_split_row)
{
	struct rig rig;

	rig_add(&rig, "other", "size=40,4 gpio-controller bus-width=8");
	ASSERT_EQ(0, store("a", "gpio-chip=other;data-lines=0 1 2 3 4 5 6 7;enable-lines=10 11;%s",
			   "rs-line=8;display-width-chars=40;display-height-chars=4;live=1"));
	RUN("printf 'a\\nb\\nc\\nd' >/dev/lcm0");
	EXPECT_GLASS(&rig, "a|b|c|d");
	EXPECT_DOWN(&rig);

	rig_add(&rig, "other", "size=16,1 gpio-controller split");
	ASSERT_EQ(0, store("a", "data-lines=4 5 6 7;enable-lines=10;display-width-chars=16;%s",
			   "display-height-chars=1;split-row=1;live=1"));
	RUN("printf 0123456789abcdef >/dev/lcm0");
	EXPECT_GLASS(&rig, "0123456789abcdef");
	EXPECT_DOWN(&rig);
}

TEST_F(configfs, backpack_takes_any_pinout)
{
	struct rig rig;

	rig_add(&rig, "other",
		"size=16,2 backpack=common address=0x3f expander-bits=7,6,5,3,2,1,0,4");
	ASSERT_EQ(0, store("a", "i2c-bus=%d;i2c-address=63;" SMALL "%s", rig_look(&rig)->i2c_bus,
			   "rs-pin=7;rw-pin=6;enable-pin=5;d4-pin=3;d5-pin=2;d6-pin=1;d7-pin=0"));
	ASSERT_EQ(0, store("a", "backlight-pin=4;backlight-active-low=1;live=1"));
	RUN("printf mirrored >/dev/lcm0");
	EXPECT_GLASS(&rig, "mirrored");
	EXPECT_EQ(0, rig_look(&rig)->backlight);
	EXPECT_DOWN(&rig);
}

TEST_F(configfs, malformed_value_is_refused_at_once)
{
	char text[2000] = "";

	ASSERT_EQ(0, store("a", LINES));
	EXPECT_EQ(EINVAL, store("a", "data-lines=0 1 2 3 4 5 6 7 9"));
	EXPECT_EQ(EINVAL, store("a", "data-lines=4 5 six 7"));
	EXPECT_EQ(EINVAL, store("a", "rs-line=-1"));
	EXPECT_EQ(EINVAL, store("a", "rs-line=1 2"));
	EXPECT_EQ(ERANGE, store("a", "rs-line=4294967304"));
	EXPECT_EQ(EINVAL, store("a", "split-row=2"));
	EXPECT_EQ(EINVAL, file_write(memset(text, 'x', sizeof(text) - 1), ITEMS "/a/label"));
	EXPECT_STREQ("4 5 6 7\n", show("a", "data-lines"));
	EXPECT_STREQ("8\n", show("a", "rs-line"));
}

TEST_F(configfs, wrong_value_is_named_in_the_log_and_leaves_nothing)
{
	static const char *const wrong[][2] = {
		{ "gpio-chip=", "gpio-chip" },
		{ "i2c-bus=0;i2c-address=0x27", "i2c-bus" },
		{ "data-lines=4 5 6", "data" },
		{ "enable-lines=", "enable" },
		{ "enable-lines=9 10 11", "enable" },
		{ "rs-line=", "rs" },
		{ "rs-line=999", "rs" },
		{ "rs-line=65544", "line 65544" },
		{ "compatible=acme,lcd", "compatible" },
		{ "display-width-chars=", "display-width-chars" },
		{ "display-height-chars=5", "display-height-chars" },
		{ "character-rom=b00", "character-rom" },
		{ "split-row=1", "split-row" },
		{ "allow-reads=1", "allow-reads" },
		{ "number=256", "number" },
		{ "label=abcdefghijklmnopqrstuvwxyz012345", "label" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(wrong); i++) {
		kernel_log("");
		EXPECT_EQ(EINVAL, store("a", LINES SIZE "%s;live=1", wrong[i][0]))
			TH_LOG("%s", wrong[i][0]);
		EXPECT_HOLDS(wrong[i][1], kernel_log("lcm"));
		EXPECT_STREQ("0\n", show("a", "live"));
		EXPECT_STREQ(self->traces, traces());
		EXPECT_EQ(0, rmdir(ITEMS "/a"));
	}
	EXPECT_EQ(EINVAL, ON_BUS("a", "backpack=other;live=1"));
	EXPECT_EQ(EINVAL, ON_BUS("a", "i2c-address=0x80;live=1"));
	EXPECT_EQ(EINVAL, ON_BUS("a", "i2c-address=0x10027;live=1"));
	EXPECT_EQ(EINVAL, ON_BUS("a", "i2c-address=;live=1"));
	EXPECT_EQ(EINVAL, ON_BUS("a", "rs-pin=2;live=1"));
	EXPECT_EQ(EINVAL, ON_BUS("a", "rs-pin=8;live=1"));
	EXPECT_STREQ(self->traces, traces());
	EXPECT_EQ(0, rig_look(GPIO)->count.pulses);
}

TEST_F(configfs, absent_or_ambiguous_hardware_has_its_own_error)
{
	struct rig twin;

	EXPECT_EQ(ENODEV, store("a", LINES SIZE "gpio-chip=my;live=1"));
	rig_add(&twin, "twin", GPIO_PANEL);
	EXPECT_EQ(ENOTUNIQ, store("a", LINES "live=1"));
	EXPECT_DOWN(&twin);

	EXPECT_EQ(ENODEV, ON_BUS("b", "i2c-bus=99;live=1"));
	EXPECT_EQ(ENXIO, ON_BUS("b", "i2c-address=0x26;live=1"));
	EXPECT_STREQ(self->traces, traces());
	EXPECT_EQ(0, store("a", "live=1"));
	EXPECT_EQ(0, ON_BUS("b", "live=1"));
}

TEST_F(configfs, what_is_taken_is_busy_and_its_holder_goes_on)
{
	ASSERT_EQ(0, store("a", LINES SIZE "live=1"));
	EXPECT_EQ(EBUSY, store("b", LINES SIZE "live=1"));
	EXPECT_EQ(EBUSY, ON_BUS("c", "number=0;live=1"));
	ASSERT_EQ(0, store("c", "number=;live=1"));
	EXPECT_EQ(EBUSY, ON_BUS("d", "live=1"));

	RUN("printf one >/dev/lcm0; printf two >/dev/lcm1");
	EXPECT_GLASS(GPIO, "one");
	EXPECT_GLASS(I2C, "two");
}

static void expect_gone(struct __test_metadata *_metadata, int fd)
{
	EXPECT_EQ(ENODEV, error_of(write(fd, "x", 1)));
	EXPECT_EQ(ENODEV, IOCTL(fd, LCM_IOC_CLEAR, 0));
	EXPECT_EQ(0, close(fd));
}

TEST_F(configfs, display_goes_with_files_open)
{
	int fd, attribute;

	ASSERT_EQ(0, store("a", LINES SIZE "label=first;live=1"));
	fd = open("/dev/lcm0", O_RDWR);
	ASSERT_EQ(4, write(fd, "text", 4));
	EXPECT_EQ(0, store("a", "live=0"));
	EXPECT_GLASS(GPIO, "");
	EXPECT_STREQ(self->traces, traces());

	/* The old file does not reach the next display with its number. */
	ASSERT_EQ(0, store("a", "label=second;live=1"));
	expect_gone(_metadata, fd);

	fd = open("/dev/lcm0", O_RDWR);
	attribute = open(ITEMS "/a/live", O_WRONLY);
	EXPECT_EQ(0, rmdir(ITEMS "/a"));
	expect_gone(_metadata, fd);
	EXPECT_NE(0, error_of(write(attribute, "1", 1)));
	close(attribute);
	EXPECT_NOTHING_LEFT();
}

TEST_F(configfs, display_goes_with_its_chip_or_adapter_and_can_come_back)
{
	int fds[2];

	ASSERT_EQ(0, store("a", LINES SIZE "backlight-line=12;refresh-interval-ms=10;live=1"));
	ASSERT_EQ(0, ON_BUS("b", "refresh-interval-ms=100;live=1"));
	fds[0] = open("/dev/lcm0", O_RDWR);
	fds[1] = open("/dev/lcm1", O_RDWR);
	unplug(GPIO);
	unplug(I2C);
	expect_gone(_metadata, fds[0]);
	expect_gone(_metadata, fds[1]);
	SAYS("0\n\n0\n\n", "cd " ITEMS "; cat a/live a/device b/live b/device");
	RUN("ls /sys/class/lcm");

	rig_add(GPIO, "front", GPIO_PANEL);
	rig_add(I2C, "back", I2C_PANEL);
	RUN("ls /sys/class/lcm");
	ASSERT_EQ(0, store("a", "live=1"));
	ASSERT_EQ(0, ON_BUS("b", "live=1"));
	RUN("printf one >/dev/lcm0; printf two >/dev/lcm1");
	EXPECT_GLASS(GPIO, "one");
	EXPECT_GLASS(I2C, "two");
}

TEST_F(configfs, unplugging_races_with_going_live)
{
	const char *loop = "for i in 1 0 1; do echo $i >a/live & echo $i >b/live; wait; done 2>&-";

	ASSERT_EQ(0, store("a", LINES SIZE));
	ASSERT_EQ(0, ON_BUS("b", ""));
	ASSERT_EQ(0, chdir(ITEMS));
	for (int round = 0; round < 6; round++) {
		FILE *toggler = popen(loop, "r");

		usleep(round * 60000);
		unplug(GPIO);
		unplug(I2C);
		pclose(toggler);
		SAYS("0\n0\n", "cat " ITEMS "/*/live; ls /sys/class/lcm");
		rig_add(GPIO, "front", GPIO_PANEL);
		rig_add(I2C, "back", I2C_PANEL);
	}
}

TEST_F(configfs, only_root_may_change_anything)
{
	ASSERT_EQ(0, store("a", LINES SIZE));
	SAYS_AMONG("Permission denied", AS_NOBODY("mkdir " ITEMS "/b"));
	SAYS_AMONG("Permission denied", AS_NOBODY("rmdir " ITEMS "/a"));
	RUN("find " ITEMS " -perm /022");
	SAYS("0\n", AS_NOBODY("echo 1 2>&- >" ITEMS "/a/live; cat " ITEMS "/a/live"));
}

TEST_F(configfs, modules_stay_while_there_is_an_item)
{
	ASSERT_EQ(0, store("a", LINES SIZE "live=1"));
	SAYS_AMONG("[1]", "rmmod lcm_configfs");
	SAYS_AMONG("[1]", "rmmod lcm");
	RUN("rmdir " ITEMS "/a && rmmod lcm_configfs && modprobe lcm-configfs");
}

TEST_F(configfs, virtual_display_has_all_but_the_glass)
{
	EXPECT_EQ(EINVAL, store("a", LINES SIZE "virtual=1;live=1"));
	ASSERT_EQ(0, store("b", "virtual=1;display-width-chars=40;display-height-chars=4;live=1"));
	ASSERT_EQ(0, store("c", "virtual=i2c=1 addr=0x27;" SMALL "live=1"));
	SAYS("virtual\nvirtual i2c=1 addr=0x27\n", "cat /sys/class/lcm/lcm?/wiring");
	RUN("printf '\\033[4HПривет' >/dev/lcm0");
	SAYS("Привет\n", "tail -1 /dev/lcm0 | xargs");
	SAYS("70\noff\n", "cd /sys/class/lcm/lcm1; echo 70 >contrast; cat contrast healing");
	SAYS("0\n", "printf '\\033[L-' >/dev/lcm1; cat /sys/class/backlight/lcm1/brightness");
	EXPECT_EQ(0, suspend_and_resume());
}

TEST_HARNESS_MAIN
