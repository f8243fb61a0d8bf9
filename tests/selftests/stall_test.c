// SPDX-License-Identifier: GPL-2.0
/*
 * Hardware whose every operation takes a second, and may then time out.
 *
 * Copyright (C) 2026 The lcm project
 */

#include "fixture.h"

#define STALL_MS	1000

WIRING_VARIANTS(stalled);
RIG_FIXTURE(stalled, variant->node)

ON_WIRING(stalled, lit_expander);
ON_WIRING(stalled, backpack);
ON_WIRING(stalled, common_reads);
ON_WIRING(stalled, adafruit_100);

WIRING_VARIANTS(analog);
RIG_FIXTURE(analog, variant->node)

ON_WIRING(analog, pwm);
ON_WIRING(analog, lit_expander);

static void time_out(struct rig *rig, bool on)
{
	rig_control(rig, "stall-ms %d", on ? STALL_MS : 0);
	rig_control(rig, "fail-after %d", on ? 0 : -1);
}

/* Returns with an update under way. */
static void start_doomed_update(struct rig *rig)
{
	SEND(rig, "before");
	time_out(rig, true);
	rig_set_waiting(rig, false);
	SEND(rig, "\fafter\033[L-");
	usleep(100000);
}

#define EXPECT_TAKES_UNDER(ms, call)			\
	do {						\
		double start = now_ms();		\
							\
		call;					\
		EXPECT_GT(ms, (int)(now_ms() - start));	\
	} while (0)

TEST_F(stalled, waiting_write_gives_up_at_the_first_time_out)
{
	time_out(RIG, true);
	EXPECT_TAKES_UNDER(4 * STALL_MS, EXPECT_EQ(EIO, error_of(write(RIG->fd, "\033[LIx", 5))));
	time_out(RIG, false);
	EXPECT_STREQ("x", rig_await_glass(RIG, "x"));
}

TEST_F(stalled, unbind_takes_a_few_time_outs)
{
	start_doomed_update(RIG);
	EXPECT_TAKES_UNDER(10 * STALL_MS, rig_unbind(RIG));
	EXPECT_EQ(-1, access(RIG->device, F_OK));
	time_out(RIG, false);
}

TEST_F(stalled, suspend_takes_a_few_time_outs)
{
	start_doomed_update(RIG);
	EXPECT_TAKES_UNDER(10 * STALL_MS, EXPECT_EQ(0, suspend_and_resume()));
	time_out(RIG, false);
	EXPECT_STREQ("after", rig_await_glass(RIG, "after"));
	EXPECT_EQ(0, fsync(RIG->fd));
	EXPECT_EQ(0, rig_look(RIG)->backlight);
	/* Lines that could not be lowered have fed the LCD while it was off. */
	rig_control(RIG, "forgive");
}

static void use_without_waiting(struct __test_metadata *_metadata, struct rig *rig)
{
	int fd = open(rig->device, O_RDWR | O_NONBLOCK);

	EXPECT_EQ(12, write(fd, "\033[L*\033[L+\033[L-", 12));
	EXPECT_EQ(0, SET(fd, LCM_IOC_SET_BACKLIGHT, 1));
	EXPECT_EQ(1, ioctl_get(fd, LCM_IOC_GET_BACKLIGHT));
	EXPECT_EQ(0, IOCTL(fd, LCM_IOC_RESYNC, NULL));
	EXPECT_EQ(7, write(fd, "\033[Hnow\xc3", 7));
	EXPECT_HOLDS("now", rig_read(rig));
	EXPECT_STREQ("1\n", rig_attribute(rig, "wrap"));
	EXPECT_HOLDS("\n", rig_attribute(rig, "failed_updates"));
	EXPECT_HOLDS("\n", rig_attribute(rig, "wiring"));
	EXPECT_EQ(0, close(fd));
}

/* Its write to the class device holds the backlight's locks for as long as it waits. */
static pid_t start_dimmer(void)
{
	pid_t pid = fork();

	if (!pid)
		_exit(file_write("0", "/sys/class/backlight/lcm0/brightness"));
	usleep(100000);
	return pid;
}

TEST_F(stalled, caller_that_does_not_wait_never_waits)
{
	pid_t dimmer;

	time_out(RIG, true);
	EXPECT_TAKES_UNDER(STALL_MS / 2, use_without_waiting(_metadata, RIG));
	dimmer = start_dimmer();
	EXPECT_TAKES_UNDER(STALL_MS / 2, use_without_waiting(_metadata, RIG));
	time_out(RIG, false);
	EXPECT_EQ(dimmer, waitpid(dimmer, NULL, 0));
	EXPECT_STREQ("now<C3>", rig_await_glass(RIG, "now<C3>"));
	EXPECT_EQ(0, fsync(RIG->fd));
	EXPECT_EQ(1, rig_look(RIG)->backlight);
}

TEST_F(stalled, backlight_class_holds_up_no_reader)
{
	const char *actual = "/sys/class/backlight/lcm0/actual_brightness";
	pid_t dimmer;

	time_out(RIG, true);
	dimmer = start_dimmer();
	EXPECT_TAKES_UNDER(STALL_MS / 2, EXPECT_STREQ("0\n", file_read(actual)));
	time_out(RIG, false);
	EXPECT_EQ(dimmer, waitpid(dimmer, NULL, 0));
	/* The update that is under way may still time out. */
	fsync(RIG->fd);
	EXPECT_EQ(0, fsync(RIG->fd));
	EXPECT_EQ(0, rig_look(RIG)->backlight);
}

TEST_F(analog, slow_contrast_holds_up_only_the_caller_that_waits)
{
	int status, duty = rig_look(RIG)->duty[0];
	pid_t waiter;

	rig_control(RIG, "stall-ms %d", STALL_MS);
	waiter = fork();
	if (!waiter)
		_exit(rig_store(RIG, "contrast", "10") || rig_look(RIG)->duty[0] == duty);
	usleep(100000);

	rig_set_waiting(RIG, false);
	EXPECT_TAKES_UNDER(STALL_MS / 2, EXPECT_EQ(0, SET(RIG->fd, LCM_IOC_SET_CONTRAST, 100)));
	EXPECT_TAKES_UNDER(STALL_MS / 2, EXPECT_EQ(100, ioctl_get(RIG->fd, LCM_IOC_GET_CONTRAST)));
	EXPECT_TAKES_UNDER(STALL_MS / 2, use_without_waiting(_metadata, RIG));
	rig_control(RIG, "stall-ms 0");
	ASSERT_EQ(waiter, waitpid(waiter, &status, 0));
	EXPECT_EQ(0, status);
	EXPECT_EQ(0, fsync(RIG->fd));
	EXPECT_GT(duty, rig_look(RIG)->duty[0]);
}

TEST_HARNESS_MAIN
