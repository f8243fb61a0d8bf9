// SPDX-License-Identifier: GPL-2.0
/*
 * A bus that fails once, or for a while. The driver has to recover unaided.
 *
 * Copyright (C) 2026 The lcm project
 */

#include "fixture.h"

#define SCENE		"\033[LG2" HEART ";DOOR SHUT\n\2"
#define SHUT		"\033[1;6HSHUT\033[L+"
#define OPEN		"\033[1;6HOPEN\033[L-"

/* A resync is mostly one step repeated, so a sweep takes its start and then samples. */
#define WHOLE_START	16
#define SAMPLES		6

WIRING_VARIANTS(glitch);
RIG_FIXTURE(glitch, variant->node)

ON_WIRING(glitch, pwm);
ON_WIRING(glitch, active_low);
ON_WIRING(glitch, pcf857x);
ON_WIRING(glitch, common_100);
ON_WIRING(glitch, mjkdz);
ON_WIRING(glitch, adafruit_400);
ON_WIRING(glitch, grove_4);

WIRING_VARIANTS(checked);
RIG_FIXTURE(checked, variant->node)

ON_WIRING(checked, backpack);
ON_WIRING(checked, mjkdz);

WIRING_VARIANTS(asleep);
RIG_FIXTURE(asleep, variant->node)

ON_WIRING(asleep, pwm);
ON_WIRING(asleep, robot);

RIG_FIXTURE(quiet, "common_100")

/* Older kernels drop the error of a set. Then only the user can ask for a resync. */
static bool sees_every_failure(struct rig *rig)
{
	if (*rig->client)
		return true;
	if (rig_look(rig)->i2c_bus >= 0 && getenv("PCF857X_HIDES_ERRORS"))
		return false;
	return rig_look(rig)->reports_errors;
}

/* A byte that is cut short may become any instruction, but no time may be breached. */
static bool only_a_stray_instruction_did_harm(struct rig *rig)
{
	struct sim_counters count = rig_look(rig)->count;

	count.breaches[SIM_BAD_ADDRESS] = 0;
	count.breaches[SIM_STALE_READ] = 0;
	count.breaches[SIM_LATE_FUNCTION_SET] = 0;
	for (int i = 0; i < SIM_BREACHES; i++)
		if (count.breaches[i] && sees_every_failure(rig))
			return false;
	rig_control(rig, "forgive");
	return true;
}

/* On I2C an operation is a byte, so a transfer can be cut at any point. */
static int operations(struct rig *rig)
{
	return *rig->client ? rig_look(rig)->count.bytes : rig_look(rig)->count.operations;
}

static void fail_once(struct rig *rig, int nth)
{
	rig_control(rig, "%s %d 1", *rig->client ? "nak-after" : "fail-after", nth);
}

static bool recovers(struct rig *rig, const struct sim_state *right)
{
	double end = now_ms() + time_limit_ms(200);

	while (rig_look(rig)->failure_armed && now_ms() < end)
		usleep(10000);
	/* The number of polls of the busy flag varies, so the last faults may not be reached. */
	fail_once(rig, -1);
	if (!sees_every_failure(rig))
		rig_store(rig, "resync", "1");
	return rig_await_state(rig, right, 800) && only_a_stray_instruction_did_harm(rig);
}

static struct sim_state set_scene(struct rig *rig)
{
	rig_store(rig, "refresh_interval_ms", "0");
	SEND(rig, SCENE SHUT);
	rig_control(rig, "zero-counters");
	SEND(rig, OPEN);
	return *rig_look(rig);
}

#define ASSERT_RECOVERS(right, nth)							\
	ASSERT_TRUE(recovers(RIG, right))						\
		TH_LOG("operation %d: '%s', backlight %u, pins %#x, breaches '%s'", nth,	\
		       rig_glass(RIG), rig_look(RIG)->backlight, rig_look(RIG)->pins,	\
		       rig_breaches(RIG))

static void sweep_update(struct __test_metadata *_metadata, FIXTURE_DATA(glitch) * self, int step)
{
	struct sim_state right = set_scene(RIG);
	int nth, count = operations(RIG);

	ASSERT_LE(20, count);
	rig_set_waiting(RIG, false);
	for (nth = 0; nth < count; nth += step) {
		SEND(RIG, SHUT);
		ASSERT_EQ(0, fsync(RIG->fd));
		fail_once(RIG, nth);
		SEND(RIG, OPEN);
		ASSERT_RECOVERS(&right, nth);
		ASSERT_EQ(0, fsync(RIG->fd));
	}
	/* Most of a Grove's bytes go to its backlight, whose failures are not counted. */
	if (sees_every_failure(RIG)) {
		EXPECT_LE(count / step / (strstr(RIG->node, "grove") ? 4 : 2),
			  rig_counter(RIG, "bus_errors"));
	}
}

TEST_F(glitch, at_any_operation_of_an_update_is_mended_within_a_second)
{
	sweep_update(_metadata, self, 1);
}

TEST_F(glitch, that_took_effect_after_all_is_mended_too)
{
	rig_control(RIG, "failures-land 1");
	sweep_update(_metadata, self, 3);
}

TEST_F(glitch, during_a_resync_is_mended_within_a_second)
{
	struct sim_state right = set_scene(RIG);
	int nth, count;

	rig_control(RIG, "zero-counters");
	ASSERT_EQ(0, IOCTL(RIG->fd, LCM_IOC_RESYNC, NULL));
	count = operations(RIG);
	rig_set_waiting(RIG, false);
	for (nth = 0; nth < count; nth += nth < WHOLE_START ? 1 : count / SAMPLES | 1) {
		rig_control(RIG, "scramble-ddram %d", nth);
		fail_once(RIG, nth);
		ASSERT_EQ(0, IOCTL(RIG->fd, LCM_IOC_RESYNC, NULL));
		ASSERT_RECOVERS(&right, nth);
		ASSERT_EQ(0, fsync(RIG->fd));
	}
}

/* The LCD may be driving the data lines when the bus fails. */
TEST_F(checked, glitch_in_a_read_back_is_mended_too)
{
	struct sim_state right = set_scene(RIG);
	long errors = rig_counter(RIG, "bus_errors");

	/* These are well past the instructions that begin a check, and span two reads. */
	for (int nth = 100; nth < 124; nth++) {
		fail_once(RIG, nth);
		rig_store(RIG, "refresh_interval_ms", "1");
		while (rig_look(RIG)->failure_armed)
			usleep(5000);
		rig_store(RIG, "refresh_interval_ms", "0");
		usleep(30000);
		ASSERT_RECOVERS(&right, nth);
		ASSERT_EQ(0, fsync(RIG->fd));
	}
	EXPECT_LE(24, rig_look(RIG)->count.data_reads);
	if (sees_every_failure(RIG)) {
		EXPECT_EQ(errors + 24, rig_counter(RIG, "bus_errors"));
	}
}

static void unplug(struct rig *rig, bool unplugged)
{
	rig_control(rig, "plugged %d", !unplugged);
	rig_control(rig, "fail-after %d", unplugged ? 0 : -1);
}

TEST_F(glitch, absent_display_costs_little_logs_once_and_comes_back)
{
	struct sim_state right = set_scene(RIG);
	long failed;

	SEND(RIG, SHUT);
	kernel_log("");
	unplug(RIG, true);
	EXPECT_EQ(EIO, IOCTL(RIG->fd, LCM_IOC_RESYNC, NULL));
	EXPECT_EQ(EIO, error_of(write(RIG->fd, OPEN, strlen(OPEN))));
	EXPECT_HOLDS("DOOR OPEN", rig_read(RIG));

	/* By now it tries every two seconds, and stops at the first failure. */
	sleep(4);
	failed = atol(rig_attribute(RIG, "failed_updates"));
	EXPECT_LE(4, failed);
	rig_control(RIG, "zero-counters");
	/* Writes that do not wait do not hurry it. */
	rig_set_waiting(RIG, false);
	for (int i = 0; i < 12; i++) {
		SEND(RIG, OPEN);
		usleep(500000);
	}
	failed = atol(rig_attribute(RIG, "failed_updates")) - failed;
	EXPECT_LE(2, failed);
	EXPECT_GE(4, failed);
	EXPECT_GE(3 * failed, rig_look(RIG)->count.operations);

	unplug(RIG, false);
	EXPECT_TRUE(rig_await_state(RIG, &right, 3000))
		TH_LOG("'%s', backlight %u", rig_glass(RIG), rig_look(RIG)->backlight);
	EXPECT_STREQ("1\n", shell("dmesg | grep -c 'lcm0: cannot drive'"));
	EXPECT_GE(2, count_lines(kernel_log("lcm")));

	/* gpio-pcf857x does not know that its lines have gone high, and lowers them together. */
	if (rig_look(RIG)->i2c_bus >= 0 && !*RIG->client)
		rig_control(RIG, "forgive");
}

/* The LCD gets power and the bus works again just before a retry, at each delay in turn. */
TEST_F(glitch, lcd_that_is_still_powering_up_is_not_taken_for_mended)
{
	struct sim_state right = set_scene(RIG);

	for (int ms = 5; ms < 400; ms += ms / 2 + 9) {
		unplug(RIG, true);
		EXPECT_EQ(EIO, IOCTL(RIG->fd, LCM_IOC_RESYNC, NULL));
		usleep(ms * 1000);
		unplug(RIG, false);
		ASSERT_TRUE(rig_await_state(RIG, &right, 3000))
			TH_LOG("after %d ms: '%s'", ms, rig_glass(RIG));
		ASSERT_EQ(0, fsync(RIG->fd));
	}
	rig_control(RIG, "forgive");
}

TEST_F(quiet, failure_after_a_minute_without_one_is_logged_again)
{
	kernel_log("");
	for (int i = 0; i < 3; i++) {
		sleep(i == 2 ? 62 : 1);
		rig_control(RIG, "fail-after 5 1");
		EXPECT_EQ(EIO, IOCTL(RIG->fd, LCM_IOC_RESYNC, NULL));
	}
	EXPECT_STREQ("2\n", shell("dmesg | grep -c 'lcm0: cannot drive'"));
}

TEST_F(asleep, glitch_in_suspend_or_resume_is_mended_within_a_second)
{
	struct sim_state right;
	int nth;

	set_scene(RIG);
	SEND(RIG, SHUT);
	right = *rig_look(RIG);
	for (nth = 0; nth < 120; nth += nth < 40 ? 2 : 40) {
		fail_once(RIG, nth);
		ASSERT_EQ(0, suspend_and_resume());
		/* A line that could not be lowered has fed the LCD while it was off. */
		rig_control(RIG, "forgive");
		ASSERT_RECOVERS(&right, nth);
		ASSERT_EQ(0, fsync(RIG->fd));
	}
}

TEST_HARNESS_MAIN
