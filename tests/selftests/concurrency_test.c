// SPDX-License-Identifier: GPL-2.0
/*
 * Many users at once.
 *
 * Copyright (C) 2026 The lcm project
 */

#include "fixture.h"
#include "stream.h"

/* Every row that anyone writes is sixteen of one letter. */
static bool rows_are_whole(const char *text)
{
	for (; *text; text += 17)
		if (strspn(text, (char []) { *text, 0 }) != 16)
			return false;
	return true;
}

static bool act_at_random(struct rig *rig, unsigned int *seed)
{
	unsigned int pick = stream_random(seed, 1000);
	char row[17] = "";

	memset(row, 'a' + pick % 26, 16);
	switch (stream_random(seed, 14)) {
	case 0:
		return !fcntl(rig->fd, F_SETFL, pick % 2 * O_NONBLOCK);
	case 1:
		return !fsync(rig->fd);
	case 2:
		return !IOCTL(rig->fd, LCM_IOC_SET_GLYPHS,
			      &(struct lcm_glyphs) { .mask = 1, .rows[0][0] = pick % 32 });
	case 3:
		return !SET(rig->fd, LCM_IOC_SET_BACKLIGHT, pick % 2);
	case 4:
		return !file_write("1", "/sys/class/backlight/lcm%d/brightness", rig->number);
	case 5:
		return !rig_store(rig, pick % 4 ? "wrap" : "resync", "1");
	case 6:
		rig_put(rig, 0, 0, row);
		return true;
	case 7 ... 9:
		rig_print(rig, "\033[Lx0y%u;%s\033[L*", pick % 2, row);
		return true;
	case 10 ... 11:
		/* A window has one row, which the next write fills; or it goes. */
		if (IOCTL(rig->fd, LCM_IOC_SET_WINDOW,
			  &(struct lcm_window) { 0, pick % 2, pick % 3 ? 16 : 0, !!(pick % 3),
						 pick / 4 % 2 * LCM_WINDOW_LIGHT }))
			return false;
		rig_put(rig, 0, 0, row);
		return true;
	default:
		return rows_are_whole(rig_read(rig));
	}
}

static pid_t start_user(struct rig *rigs, unsigned int seed)
{
	pid_t pid = fork();

	if (pid)
		return pid;
	rig_open(&rigs[0]);
	rig_open(&rigs[1]);
	while (act_at_random(&rigs[stream_random(&seed, 2)], &seed))
		;
	_exit(1);
}

TEST(eight_processes_on_two_displays_mix_no_rows_and_can_be_killed)
{
	unsigned int i, turn, seed = 8;
	struct rig rigs[2];
	char expected[34];
	pid_t users[8];
	int status;

	rig_up(&rigs[0], "pwm");
	rig_up(&rigs[1], "active_low");
	for (i = 0; i < 8; i++)
		users[i] = start_user(rigs, i);

	for (turn = 0; turn < 48; turn++) {
		usleep(stream_random(&seed, 100000));
		i = turn < 40 ? stream_random(&seed, 8) : turn - 40;
		kill(users[i], SIGKILL);
		ASSERT_EQ(users[i], waitpid(users[i], &status, 0));
		EXPECT_EQ(SIGKILL, status);
		if (turn < 40)
			users[i] = start_user(rigs, 100 + turn);
	}

	for (i = 0; i < 2; i++) {
		EXPECT_EQ(0, fsync(rigs[i].fd));
		EXPECT_LT(10, rig_counter(&rigs[i], "updates"));
		EXPECT_TRUE(rows_are_whole(rig_read(&rigs[i])));
		snprintf(expected, sizeof(expected), "%.33s", rig_read(&rigs[i]));
		expected[16] = '|';
		EXPECT_GLASS(&rigs[i], expected);
		EXPECT_DOWN(&rigs[i]);
	}
}

TEST_HARNESS_MAIN
