// SPDX-License-Identifier: GPL-2.0
/*
 * Backpacks that the driver reaches as an I2C client.
 *
 * Copyright (C) 2026 The lcm project
 */

#include "fixture.h"

#define MOST_DATA_BYTES	32

FIXTURE(adapter) {
	struct rig rig;
};

FIXTURE_VARIANT(adapter) {
	const char *node, *commands[2];
};

#define ADAPTER(name, node, ...)	FIXTURE_VARIANT_ADD(adapter, name) { node, { __VA_ARGS__ } }

ADAPTER(stated_100, "common_100");
ADAPTER(stated_400, "common_400");
ADAPTER(stated_1000, "common_1000");
ADAPTER(unstated_100, "common");
ADAPTER(unstated_400, "common", "bus-khz 400");
ADAPTER(unstated_1000, "common", "bus-khz 1000");
ADAPTER(slower_than_stated, "common_400", "bus-khz 250");
ADAPTER(short_writes, "common_400", "max-write 7", "max-messages 1");
ADAPTER(single_bytes, "common_1000", "max-write 1");
ADAPTER(smbus_block, "common_400", "smbus-block");
ADAPTER(smbus_word, "common_1000", "smbus-word");
ADAPTER(smbus_byte, "common", "smbus-byte", "bus-khz 1000");
ADAPTER(reads_1000, "common_reads", "bus-khz 1000");
ADAPTER(reads_one_message, "common_reads", "max-messages 1", "max-write 2");
ADAPTER(reads_smbus_byte, "common_reads", "smbus-byte");
ADAPTER(mcp_400, "adafruit_400");
ADAPTER(mcp_unstated_1000, "adafruit", "bus-khz 1000");
ADAPTER(mcp_short_writes, "adafruit_400", "max-write 2");
ADAPTER(mcp_smbus_block, "adafruit", "smbus-block", "bus-khz 1000");
ADAPTER(mcp_smbus_word, "adafruit_400", "smbus-word");

FIXTURE_SETUP(adapter)
{
	rig_power(RIG, variant->node);
	for (int i = 0; i < 2 && variant->commands[i]; i++)
		rig_control(RIG, variant->commands[i]);
	rig_bind(RIG, "lcm");
	rig_open(RIG);
}

FIXTURE_TEARDOWN(adapter)
{
	EXPECT_DOWN(RIG);
}

WIRING_VARIANTS(lit);
RIG_FIXTURE(lit, variant->node)

ON_WIRING(lit, common_100);
ON_WIRING(lit, robot);
ON_WIRING(lit, mjkdz);
ON_WIRING(lit, adafruit_100);
ON_WIRING(lit, own_pins);

RIG_FIXTURE(reads, "common_reads")
RIG_FIXTURE(large, "first")

/* The panel runs at 190 kHz, and the fixture fails on any breach. */
TEST_F(adapter, draws_in_short_transfers_and_breaches_no_time)
{
	struct lcm_info info;

	SEND(RIG, "0123456789abcdefghijklmnopqrstuv");
	EXPECT_GLASS(RIG, "0123456789abcdef|ghijklmnopqrstuv");
	SEND(RIG, "\f\033[LG1" HEART ";\1\\\033[2;3Hx\033[L-\033[LL\033[LR\033[LC");
	EXPECT_GLASS(RIG, "<01><07>|  x");
	EXPECT_STREQ(HEART, rig_glyph(RIG, 0, 0));
	EXPECT_STREQ("3,1", rig_cursor(RIG));
	EXPECT_EQ(0, rig_look(RIG)->backlight);

	ASSERT_EQ(0, IOCTL(RIG->fd, LCM_IOC_GET_INFO, &info));
	if (info.capabilities & LCM_CAP_READS) {
		rig_store(RIG, "refresh_interval_ms", "10");
		while (!rig_counter(RIG, "checks"))
			usleep(20000);
		EXPECT_EQ(0, rig_counter(RIG, "recoveries"));
	}
	/* An MCP23008's register, or an SMBus command, comes before the data. */
	EXPECT_GE(MOST_DATA_BYTES + 1, rig_look(RIG)->count.longest_message);
	EXPECT_EQ(0, rig_counter(RIG, "bus_errors"));
}

TEST_F(lit, backlight_follows_escapes_and_sysfs_and_outlasts_text)
{
	const char *brightness = "/sys/class/backlight/lcm0/brightness";

	EXPECT_EQ(1, rig_look(RIG)->backlight);
	SEND(RIG, "\033[L-");
	EXPECT_EQ(0, rig_look(RIG)->backlight);
	EXPECT_EQ(0, rig_look(RIG)->count.pulses);
	SEND(RIG, "\033[LIdark");
	EXPECT_EQ(0, rig_look(RIG)->backlight);
	EXPECT_STREQ("0\n", file_read(brightness));
	EXPECT_EQ(0, rig_store_backlight(RIG, "brightness", "1"));
	EXPECT_EQ(1, rig_look(RIG)->backlight);
	SEND(RIG, "!");
	EXPECT_EQ(1, rig_look(RIG)->backlight);
	EXPECT_GLASS(RIG, "dark!");
}

TEST_F(lit, suspend_darkens_it_and_resume_restores_it)
{
	struct sim_state before;

	SEND(RIG, "\033[LG2" HEART ";one \2\ntwo\033[LB");
	before = *rig_look(RIG);
	ASSERT_EQ(0, suspend_and_resume());
	EXPECT_EQ(0, rig_look(RIG)->lit_at_suspend);
	EXPECT_TRUE(rig_await_state(RIG, &before, 1000));
}

TEST_F(lit, unbind_leaves_it_dark_and_blank_and_it_binds_again)
{
	SEND(RIG, "running");
	rig_unbind(RIG);
	EXPECT_GLASS(RIG, "");
	EXPECT_EQ(0, rig_look(RIG)->backlight);

	/* As after a warm reboot, the expander and the LCD are not in their reset states. */
	rig_control(RIG, "half-byte 0");
	ASSERT_EQ(0, rig_bind(RIG, "lcm"));
	rig_open(RIG);
	SEND(RIG, "again");
	EXPECT_GLASS(RIG, "again");
}

static void replug(struct rig *rig)
{
	rig_control(rig, "plugged 0");
	usleep(200000);
	rig_control(rig, "plugged 1");
	usleep(50000);
}

/* The next update may be any kind of edit. */
TEST_F(lit, replug_between_two_updates_is_noticed_at_the_second)
{
	static const char *const edits[] = { "\033[L-", "\033[Ht", "\033[L+", "\033[L+" };

	rig_store(RIG, "refresh_interval_ms", "0");
	SEND(RIG, "text");
	for (size_t i = 0; i < ARRAY_SIZE(edits); i++) {
		replug(RIG);
		rig_print(RIG, "%s", edits[i]);
		EXPECT_GLASS(RIG, "text")
			TH_LOG("edit %zu", i);
		EXPECT_EQ(i >= 2, rig_look(RIG)->backlight);
	}
}

TEST_F(lit, suspend_and_unbind_notice_a_replug_too)
{
	rig_store(RIG, "refresh_interval_ms", "0");
	replug(RIG);
	ASSERT_EQ(0, suspend_and_resume());
	EXPECT_EQ(0, rig_look(RIG)->lit_at_suspend);
	EXPECT_EQ(0, fsync(RIG->fd));
	EXPECT_STREQ("", rig_breaches(RIG));
	replug(RIG);
	rig_unbind(RIG);
	EXPECT_EQ(0, rig_look(RIG)->backlight);
}

TEST(backpack_with_no_backlight_pin_has_no_backlight)
{
	struct rig rig;

	rig_up(&rig, "lcdxio");
	EXPECT_EQ(EOPNOTSUPP, SET(rig.fd, LCM_IOC_SET_BACKLIGHT, 1));
	EXPECT_EQ(-1, access("/sys/class/backlight/lcm0", F_OK));
	EXPECT_DOWN(&rig);
}

TEST_F(reads, heals_itself_even_after_a_replug_that_no_transfer_saw)
{
	static const char *const faults[] = {
		"half-byte 8", "scramble-ddram 1", "instruction 0x08", "brown-out", "plugged 1",
	};
	struct sim_state right;

	SEND(RIG, "\033[LG2" HEART ";one \2\ntwo\033[L-");
	right = *rig_look(RIG);
	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		rig_control(RIG, faults[i]);
		EXPECT_TRUE(rig_await_state(RIG, &right, 5000))
			TH_LOG("after %s: '%s'", faults[i], rig_glass(RIG));
		ASSERT_EQ(0, fsync(RIG->fd));
	}
	rig_control(RIG, "forgive");
}

/* A replugged MCP23008 has lost its directions and SEQOP, and acknowledges all the same. */
TEST(resync_sets_an_mcp23008_up_again)
{
	struct sim_state right;
	struct rig rig;

	rig_up(&rig, "adafruit_100");
	SEND(&rig, "text");
	right = *rig_look(&rig);
	rig_control(&rig, "plugged 1");
	usleep(50000);
	EXPECT_EQ(0, IOCTL(rig.fd, LCM_IOC_RESYNC, NULL));
	EXPECT_TRUE(rig_await_state(&rig, &right, 100));
	EXPECT_DOWN(&rig);
}

TEST_F(large, character_takes_four_bytes_at_100_khz)
{
	/* After a pause the driver reads the pins, and in real time a slow host makes pauses. */
	int reads = runs_in_real_time() ? 2 : 0;

	rig_print(RIG, "%080d", 0);
	EXPECT_EQ(80, rig_look(RIG)->count.data_writes);
	EXPECT_GE(11 + reads, rig_look(RIG)->count.operations);
	/* Each transfer has an address, and one more byte raises RS. */
	EXPECT_GE(80 * 4 + 11 + 1 + 2 * reads, rig_look(RIG)->count.bytes);
}

static pid_t start_flood(struct rig *rig)
{
	int cells = rig_look(rig)->columns * rig_look(rig)->rows;
	pid_t pid = fork();

	for (int i = 0; !pid; i++)
		rig_print(rig, i % 2 ? "\033[H%0*d" : "\033[H%*d", cells, 0);
	return pid;
}

static void stop_flood(pid_t pid)
{
	kill(pid, SIGKILL);
	waitpid(pid, NULL, 0);
}

static int longest_wait_ms(struct rig *rig)
{
	for (int i = 0; i < 40; i++) {
		usleep(1700);
		rig_control(rig, "read-clock");
	}
	return rig_look(rig)->count.longest_wait_us / 1000;
}

/* A transfer takes 3 ms. */
TEST_F(large, neighbour_waits_for_one_transfer_of_each_display_in_a_flood)
{
	pid_t flooders[2];
	struct rig second;

	rig_up(&second, "second");
	flooders[0] = start_flood(RIG);
	EXPECT_GT(time_limit_ms(4), longest_wait_ms(RIG));
	flooders[1] = start_flood(&second);
	EXPECT_GT(time_limit_ms(7), longest_wait_ms(RIG));
	/* In real time the readings may be over before two screens are drawn. */
	if (runs_in_real_time())
		sleep(2);
	stop_flood(flooders[0]);
	stop_flood(flooders[1]);
	EXPECT_LT(160, rig_look(RIG)->count.data_writes);
	EXPECT_LT(64, rig_look(&second)->count.data_writes);
	EXPECT_DOWN(&second);
}

TEST_F(large, three_displays_share_a_bus_and_one_may_fail)
{
	struct rig second, third;

	rig_up(&second, "second");
	rig_up(&third, "third");
	EXPECT_EQ(7, second.number);
	rig_set_waiting(RIG, false);
	rig_set_waiting(&second, false);
	SEND(RIG, "\033[LIfirst");
	SEND(&second, "\033[LIsecond");
	SEND(&third, "\033[LIthird\033[L-");
	EXPECT_EQ(0, fsync(RIG->fd));
	EXPECT_EQ(0, fsync(second.fd));
	EXPECT_GLASS(RIG, "first");
	EXPECT_GLASS(&second, "second");
	EXPECT_GLASS(&third, "third");
	EXPECT_EQ(1, rig_look(&second)->backlight);

	rig_control(&third, "plugged 0");
	EXPECT_EQ(EIO, error_of(write(third.fd, "?", 1)));
	SEND(RIG, "!");
	EXPECT_EQ(0, fsync(RIG->fd));
	EXPECT_GLASS(RIG, "first!");
	EXPECT_DOWN(&third);
	EXPECT_DOWN(&second);
}

TEST(display_goes_with_its_adapter)
{
	struct rig rig;

	rig_up(&rig, "common_100");
	rig_set_waiting(&rig, false);
	SEND(&rig, "\033[LI\033[L*busy");
	EXPECT_EQ(0, file_write(rig.panel, "/sys/bus/platform/drivers/lcm-sim/unbind"));
	EXPECT_EQ(ENODEV, error_of(write(rig.fd, "x", 1)));
	EXPECT_EQ(-1, access(rig.device, F_OK));
	close(rig.fd);
}

TEST(wiring_gives_the_bus_and_what_differs_from_the_pinout)
{
	static const char *const nodes[][2] = {
		{ "common", "addr=0x27 backpack=common\n" },
		{ "adafruit", "addr=0x20 backpack=adafruit\n" },
		{ "own_pins", "addr=0x3f backpack=robot" },
	};
	static const char *const differences[] = {
		" pin_rs=7", " pin_rw=6", " pin_en=5", " pin_d4=3", " pin_d5=2", " pin_d6=1",
		" pin_d7=0", " pin_bl=4", " backlight_inverted=0",
	};
	struct rig rig;
	char start[64];

	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		rig_up(&rig, nodes[i][0]);
		snprintf(start, sizeof(start), "i2c=%d %s", rig_look(&rig)->i2c_bus, nodes[i][1]);
		EXPECT_HOLDS(start, rig_attribute(&rig, "wiring"));
		EXPECT_DOWN(&rig);
	}

	rig_up(&rig, "own_pins");
	for (size_t i = 0; i < ARRAY_SIZE(differences); i++)
		EXPECT_HOLDS(differences[i], rig_attribute(&rig, "wiring"));
	EXPECT_DOWN(&rig);
}

TEST(silent_address_gives_one_line_that_names_the_bus_and_the_address)
{
	static const char *const nodes[][2] = { { "common", "0x27" }, { "adafruit", "0x20" } };
	const char *log;
	struct rig rig;
	char bus[16];

	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		rig_power(&rig, nodes[i][0]);
		rig_control(&rig, "plugged 0");
		kernel_log("");
		EXPECT_EQ(ENXIO, rig_bind(&rig, "lcm"));
		log = kernel_log("lcm");
		EXPECT_EQ(1, count_lines(log))
			TH_LOG("%s", log);
		EXPECT_HOLDS(nodes[i][1], log);
		snprintf(bus, sizeof(bus), "bus %d", rig_look(&rig)->i2c_bus);
		EXPECT_HOLDS(bus, log);
		EXPECT_EQ(-1, access("/dev/lcm0", F_OK));
		EXPECT_DOWN(&rig);
	}
}

TEST(bad_client_fails_with_one_line_that_names_the_property)
{
	static const char *const reasons[] = {
		"backpack", "rs-pin", "-pin", "allow-reads", "backlight-active-low", "40x4",
	};
	const char *log;
	struct rig rig;

	rig_power(&rig, "bad_bus");
	for (int i = 0; i < ARRAY_SIZE(reasons); i++) {
		snprintf(rig.client, sizeof(rig.client), "%d-%04x", rig_look(&rig)->i2c_bus,
			 0x21 + i);
		kernel_log("");
		EXPECT_EQ(EINVAL, rig_bind(&rig, "lcm"));
		log = kernel_log(": error -E");
		EXPECT_HOLDS(reasons[i], log);
		EXPECT_EQ(1, count_lines(log));
	}
	EXPECT_DOWN(&rig);
}

TEST(adapter_that_cannot_address_a_register_is_refused_for_an_mcp23008)
{
	static const char *const limits[] = { "smbus-byte", "max-write 1" };
	struct rig rig;

	for (size_t i = 0; i < ARRAY_SIZE(limits); i++) {
		rig_power(&rig, "adafruit");
		rig_control(&rig, limits[i]);
		kernel_log("");
		EXPECT_EQ(EOPNOTSUPP, rig_bind(&rig, "lcm"));
		EXPECT_EQ(1, count_lines(kernel_log(": error -E")));
		EXPECT_DOWN(&rig);
	}
}

TEST(probe_fails_cleanly_at_each_early_transfer)
{
	struct rig rig;

	rig_power(&rig, "adafruit_400");
	for (int transfers = 0; transfers < 10; transfers++) {
		rig_control(&rig, "fail-after %d", transfers);
		EXPECT_NE(0, rig_bind(&rig, "lcm"));
		EXPECT_EQ(-1, access("/sys/class/backlight/lcm0", F_OK));
		EXPECT_EQ(-1, access("/sys/class/lcm/lcm0", F_OK));
	}
	rig_control(&rig, "fail-after -1");
	EXPECT_EQ(0, rig_bind(&rig, "lcm"));
	rig_open(&rig);
	SEND(&rig, "at last");
	EXPECT_GLASS(&rig, "at last");
	EXPECT_DOWN(&rig);
}

TEST_HARNESS_MAIN
