// SPDX-License-Identifier: GPL-2.0
/*
 * What an update costs on the bus, and who has to wait for it.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <sched.h>
#include <sys/resource.h>

#include "fixture.h"

RIG_FIXTURE(traffic, "pc2004_4")
RIG_FIXTURE(expander, "expander_4")
RIG_FIXTURE(polled, "reads_4")

static void fill(struct rig *rig, char code)
{
	char screen[83] = "\033[H";

	memset(screen + 3, code, 80);
	rig_write(rig, screen, sizeof(screen));
}

TEST_F(traffic, only_the_cell_that_changed_is_sent)
{
	fill(RIG, 'x');
	rig_control(RIG, "zero-counters");
	fill(RIG, 'x');
	EXPECT_EQ(0, rig_look(RIG)->count.operations);

	SEND(RIG, "\033[2;5H7");
	EXPECT_EQ(1, rig_look(RIG)->count.commands);
	EXPECT_EQ(1, rig_look(RIG)->count.data_writes);
}

TEST_F(traffic, whole_screen_follows_the_address_counter)
{
	fill(RIG, 'x');
	EXPECT_EQ(0, rig_look(RIG)->count.commands);
	EXPECT_EQ(80, rig_look(RIG)->count.data_writes);
}

TEST_F(traffic, idle_display_is_left_alone)
{
	long updates = rig_counter(RIG, "updates");

	sleep(3);
	EXPECT_EQ(0, rig_look(RIG)->count.operations);
	EXPECT_EQ(updates, rig_counter(RIG, "updates"));
}

TEST_F(traffic, instructions_reach_the_tracepoint)
{
	ASSERT_EQ(0, file_write("1", "/sys/kernel/tracing/events/lcm/enable"));
	SEND(RIG, "\033[2;1HA");
	ASSERT_EQ(0, file_write("0", "/sys/kernel/tracing/events/lcm/enable"));
	EXPECT_STREQ("lcm0.0 command 0xc0\nlcm0.0 data 0x41\n",
		     shell("sed -n 's/.*lcm_instruction: //p' /sys/kernel/tracing/trace"));
}

TEST_F(expander, byte_takes_four_operations)
{
	fill(RIG, 'x');
	/* And one to raise RS. */
	EXPECT_EQ(80 * 4 + 1, rig_look(RIG)->count.operations);
}

TEST_F(expander, writes_that_do_not_wait_merge)
{
	char code;

	ASSERT_EQ(0, fcntl(RIG->fd, F_SETFL, O_NONBLOCK));
	for (code = 'A'; code <= 'Z'; code++)
		fill(RIG, code);
	EXPECT_EQ(0, fsync(RIG->fd));
	EXPECT_EQ(83, strspn(rig_glass(RIG), "Z|"));
	EXPECT_GT(13 * 80, rig_look(RIG)->count.data_writes);
}

TEST_F(expander, slow_display_holds_up_no_other)
{
	struct rig quick;

	rig_up(&quick, "lcd16x2");
	ASSERT_EQ(0, rig_store(RIG, "clear_time_us", "50000"));
	ASSERT_EQ(0, rig_store(RIG, "command_time_us", "2000"));
	ASSERT_EQ(0, fcntl(RIG->fd, F_SETFL, O_NONBLOCK));
	SEND(RIG, "\033[LI");
	while (!rig_look(RIG)->count.pulses)
		usleep(1000);

	SEND(&quick, "quick");
	EXPECT_GT(144, rig_look(RIG)->count.data_writes);
	EXPECT_GLASS(&quick, "quick");
	EXPECT_DOWN(&quick);
}

TEST_F(expander, flood_starves_no_other_writer)
{
	static char flood[1 << 16];
	pid_t flooder = fork();
	int i;

	if (!flooder) {
		for (i = 0; i < sizeof(flood); i += 4)
			memcpy(flood + i, i % 8 ? "\033[Ha" : "\033[Hb", 4);
		for (rig_open(RIG); ; rig_write(RIG, flood, sizeof(flood)))
			;
	}
	for (i = 0; i < 10; i++) {
		rig_print(RIG, "\033[2;1H%d", i);
		EXPECT_EQ('0' + i, rig_look(RIG)->glass[1][0]);
	}
	kill(flooder, SIGKILL);
	waitpid(flooder, NULL, 0);
}

TEST_F(polled, busy_flag_follows_any_oscillator)
{
	static const int khz[] = { 350, 100, 250 };
	int i;

	for (i = 0; i < 3; i++) {
		rig_control(RIG, "khz %d", khz[i]);
		fill(RIG, 'a' + i);
		EXPECT_EQ(83, strspn(rig_glass(RIG), (char []) { 'a' + i, '|', 0 }));
		SEND(RIG, "\fok");
		EXPECT_GLASS(RIG, "ok");
	}
	EXPECT_LE(240, rig_look(RIG)->count.status_reads);
	EXPECT_EQ(0, rig_counter(RIG, "busy_timeouts"));
}

TEST_F(traffic, worker_has_the_lowest_real_time_priority)
{
	pid_t worker = atoi(shell("pidof lcm0"));
	struct sched_param parameters;

	ASSERT_LT(0, worker);
	EXPECT_EQ(SCHED_FIFO, sched_getscheduler(worker));
	ASSERT_EQ(0, sched_getparam(worker, &parameters));
	EXPECT_EQ(1, parameters.sched_priority);
	rig_unbind(RIG);
	EXPECT_STREQ("[1]", shell("pidof lcm0"));
}

TEST(worker_on_i2c_is_an_ordinary_thread)
{
	static const char *const nodes[] = { "common_100", "pcf857x" };
	struct rig rig;
	pid_t worker;

	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		rig_up(&rig, nodes[i]);
		worker = atoi(shell("pidof lcm0"));
		ASSERT_LT(0, worker);
		EXPECT_EQ(SCHED_OTHER, sched_getscheduler(worker));
		EXPECT_EQ(-20, getpriority(PRIO_PROCESS, worker));
		EXPECT_DOWN(&rig);
	}
}

TEST_HARNESS_MAIN
