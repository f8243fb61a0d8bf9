// SPDX-License-Identifier: GPL-2.0
/*
 * Healing with no setting: how soon, and how little a healthy display shows of it.
 *
 * Copyright (C) 2026 The lcm project
 */

#include "fixture.h"

#define SCENE		"\f\033[LG2" HEART ";one \2 \\\ntwo\033[H"
#define REFRESH_MS	8000

/* As the pause between writes. */
#define STILL		(-1)

/* The liquid crystal takes over 100 ms to respond. */
#define UNSEEN_US	15000

WIRING_VARIANTS(checked);
HEALING_FIXTURE(checked, variant->node)

ON_WIRING(checked, common_100);
ON_WIRING(checked, common);
ON_WIRING(checked, common_400);

WIRING_VARIANTS(blind);
HEALING_FIXTURE(blind, variant->node)

ON_WIRING(blind, rw_unused);
ON_WIRING(blind, lcd40x4);
ON_WIRING(blind, grounded);
ON_WIRING(blind, adafruit_100);

WIRING_VARIANTS(healthy);
HEALING_FIXTURE(healthy, variant->node)

ON_WIRING(healthy, common_100);
ON_WIRING(healthy, common_reads);
ON_WIRING(healthy, grounded);
ON_WIRING(healthy, adafruit_100);
ON_WIRING(healthy, lcd16x2);
ON_WIRING(healthy, lcd40x4);
ON_WIRING(healthy, reads_4);
ON_WIRING(healthy, grove_4);
ON_WIRING(healthy, st_400);

HEALING_FIXTURE(common, "common_100")
HEALING_FIXTURE(oled, "oled_4")
HEALING_FIXTURE(oled_backpack, "oled_i2c")

/* A status read shows these. */
static const char *const slips[] = {
	"stray-pulse", "lose-after 0", "lose-after 1", "instruction 0x38", "brown-out", "plugged 1",
};

static const char *const others[] = {
	"scramble-ddram 1", "scramble-cgram 2", "instruction 0x1c", "instruction 0x07",
	"instruction 0x08", "instruction 0x0f", "instruction 0x20", "instruction 0x01",
};

/* A refresh may be under way, and have the cursor hidden. */
static struct sim_state settled(struct rig *rig)
{
	bool cursor = ioctl_get(rig->fd, LCM_IOC_GET_CURSOR_STYLE);

	for (int ms = 0; cursor && rig_look(rig)->cursor_row < 0 && ms < 1000; ms++)
		usleep(1000);
	return *rig_look(rig);
}

static struct sim_state set_scene(struct rig *rig, int column, const char *more)
{
	rig_print(rig, SCENE "%s", more);
	rig_put(rig, column, 1, "-");
	return settled(rig);
}

/* Glass that is right by chance does not follow an edit. */
static bool follows_an_edit(struct rig *rig, const struct sim_state *right, int column,
			    int pause_ms)
{
	bool followed;

	rig_put(rig, column, 1, "+");
	followed = rig_look(rig)->glass[1][column] == '+';
	usleep(pause_ms * 1000);
	rig_put(rig, column, 1, "-");
	followed &= rig_states_match(right, rig_look(rig)) && !rig_look(rig)->fault_armed &&
		    rig_look(rig)->backlight == right->backlight;
	usleep(pause_ms * 1000);
	return followed;
}

static void sweep(struct __test_metadata *_metadata, struct rig *rig, const char *fault,
		  int column, int pause_ms, int limit_ms)
{
	struct sim_state right = set_scene(rig, column, "");
	bool right_again;
	double end;

	rig_control(rig, fault);
	/* Under still text, a pulse can be lost only once healing sends one. */
	while (pause_ms == STILL && rig_look(rig)->fault_armed)
		usleep(20000);

	end = now_ms() + time_limit_ms(limit_ms);
	/* A guest that runs in real time writes on, rather than sit out the limit. */
	if (pause_ms == STILL && !runs_in_real_time())
		usleep(limit_ms * 1000);
	do
		right_again = follows_an_edit(rig, &right, column,
					      pause_ms == STILL ? 20 : pause_ms);
	while (!right_again && now_ms() < end);

	ASSERT_TRUE(right_again)
		TH_LOG("%s, column %d, pause %d: '%s'", fault, column, pause_ms, rig_glass(rig));
	rig_control(rig, "forgive");
}

TEST_F(checked, slip_is_mended_within_two_seconds_at_any_pace_of_writes)
{
	static const int pauses[] = { STILL, 200, 50, 10 };

	EXPECT_STREQ("reads\n", rig_attribute(RIG, "healing"));
	for (size_t i = 0; i < ARRAY_SIZE(slips); i++)
		for (size_t pause = 0; pause < ARRAY_SIZE(pauses); pause++)
			sweep(_metadata, RIG, slips[i], 2 + pause % 2, pauses[pause], 2000);
	/* At 400 kHz the pulses' faults right themselves, and only the refresh mends the rest. */
	EXPECT_LE((ARRAY_SIZE(slips) - (strstr(RIG->node, "400") ? 3 : 0)) * ARRAY_SIZE(pauses),
		  atoi(rig_attribute(RIG, "mended")));
}

TEST_F(common, slip_is_mended_within_two_seconds_wherever_the_cursor_is)
{
	struct sim_state right;

	for (int cell = 0; cell < 32; cell++) {
		for (size_t i = cell % 2; i < ARRAY_SIZE(slips); i += cell ? 2 : 1) {
			rig_print(RIG, SCENE "\033[LC\033[%d;%dH", 1 + cell / 16, 1 + cell % 16);
			right = settled(RIG);
			rig_control(RIG, slips[i]);
			/* An edit that is undone shows the slip, and moves the cursor back. */
			rig_put(RIG, 15, 0, "!");
			rig_put(RIG, 15, 0, " ");
			ASSERT_TRUE(rig_await_state(RIG, &right, 2000))
				TH_LOG("%s at cell %d: '%s'", slips[i], cell, rig_glass(RIG));
		}
	}
	rig_control(RIG, "forgive");
}

/* With a short interval a refresh begins at once, and the checks stay a second apart. */
TEST_F(common, bad_pulse_at_any_point_of_a_check_or_a_refresh_is_mended_within_two_seconds)
{
	struct sim_state right = set_scene(RIG, 0, "\033[LC");

	for (int pulse = 0; pulse < 2 * 48; pulse++) {
		bool refresh = pulse >= 2 * 8;
		int nth = (refresh ? pulse - 2 * 8 : pulse) / 2;
		long mended = atol(rig_attribute(RIG, "mended"));

		rig_store(RIG, "refresh_interval_ms", refresh ? "1" : "8000");
		rig_control(RIG, "%s-after %d", pulse % 2 ? "stray" : "lose",
			    nth < 30 ? nth : nth * 8);
		while (rig_look(RIG)->fault_armed)
			usleep(5000);
		rig_store(RIG, "refresh_interval_ms", "8000");
		usleep(1500000);
		ASSERT_TRUE(rig_await_state(RIG, &right, 500))
			TH_LOG("pulse %d: '%s'", pulse, rig_glass(RIG));
		EXPECT_GE(mended + 1, atol(rig_attribute(RIG, "mended")));
	}
	rig_control(RIG, "forgive");
}

TEST_F(common, anything_else_is_mended_within_fifteen_seconds)
{
	for (size_t i = 0; i < ARRAY_SIZE(others); i++)
		sweep(_metadata, RIG, others[i], 3, i % 2 ? STILL : 100, 15000);
}

TEST_F(blind, anything_is_mended_within_ten_seconds)
{
	EXPECT_STREQ("8000\n", rig_attribute(RIG, "refresh_interval_ms"));
	EXPECT_STREQ("blind\n", rig_attribute(RIG, "healing"));
	for (size_t i = 0; i < ARRAY_SIZE(slips); i++) {
		sweep(_metadata, RIG, slips[i], 2, STILL, 10000);
		sweep(_metadata, RIG, slips[i], 3, 200, 10000);
	}
	for (size_t i = 0; i < ARRAY_SIZE(others); i++)
		sweep(_metadata, RIG, others[i], 3, STILL, 10000);
	EXPECT_EQ(0, rig_look(RIG)->count.rw_rises);
}

/* Returns the longest time for which the glass differed. */
static unsigned int watch_refresh(struct __test_metadata *_metadata, struct rig *rig,
				  const char *scene)
{
	struct sim_state right = set_scene(rig, 0, scene);
	long updates = rig_counter(rig, "updates");

	rig_control(rig, "zero-counters");
	rig_control(rig, "watch 1");
	for (int i = 0; i < 300 && rig_counter(rig, "updates") == updates; i++)
		usleep(100000);
	EXPECT_LT(updates, rig_counter(rig, "updates"));
	EXPECT_EQ(0, fsync(rig->fd));
	rig_control(rig, "watch 0");
	EXPECT_TRUE(rig_await_state(rig, &right, 100));
	EXPECT_EQ(0, rig_look(rig)->count.stray_cursors);
	return rig_look(rig)->count.longest_upset_us;
}

TEST_F(healthy, display_shows_nothing_of_it)
{
	bool reads = !strcmp(rig_attribute(RIG, "healing"), "reads\n");
	unsigned int limit = time_limit_ms(UNSEEN_US);

	/* The blind procedure passes through one line. */
	EXPECT_GE(reads ? 0 : limit / 8, watch_refresh(_metadata, RIG, ""));
	EXPECT_LE(144, rig_look(RIG)->count.data_writes + rig_look(RIG)->count.data_reads);
	EXPECT_GE(limit, watch_refresh(_metadata, RIG, "\033[LB\033[LL\033[LL\033[2;3H"));
	EXPECT_STREQ("0\n", rig_attribute(RIG, "mended"));
}

TEST_F(healthy, interval_of_zero_turns_it_all_off)
{
	rig_store(RIG, "refresh_interval_ms", "0");
	ASSERT_EQ(0, IOCTL(RIG->fd, LCM_IOC_RESYNC, NULL));
	EXPECT_STREQ("off\n", rig_attribute(RIG, "healing"));
	rig_control(RIG, "zero-counters");
	usleep((REFRESH_MS + 1000) * 1000);
	EXPECT_EQ(0, rig_look(RIG)->count.operations);
}

TEST_F(oled, gets_no_blind_refresh_unless_asked)
{
	struct sim_state right = set_scene(RIG, 0, "");

	EXPECT_STREQ("off\n", rig_attribute(RIG, "healing"));
	rig_control(RIG, "zero-counters");
	usleep((REFRESH_MS + 1000) * 1000);
	EXPECT_EQ(0, rig_look(RIG)->count.operations);

	rig_store(RIG, "refresh_interval_ms", "100");
	rig_control(RIG, "scramble-ddram 1");
	EXPECT_TRUE(rig_await_state(RIG, &right, 1000));
}

TEST_F(oled_backpack, heals_and_never_differs_for_a_moment)
{
	struct sim_state right;

	EXPECT_EQ(0, watch_refresh(_metadata, RIG, "\033[LL\033[LC\033[2;3H"));
	EXPECT_EQ(0, watch_refresh(_metadata, RIG, "\033[LL\033[Lc"));
	right = settled(RIG);
	rig_control(RIG, "brown-out");
	EXPECT_TRUE(rig_await_state(RIG, &right, 2000));
	rig_control(RIG, "forgive");
}

TEST_F(common, backpack_that_can_no_longer_be_read_goes_blind)
{
	struct sim_state right = set_scene(RIG, 0, "");

	rig_control(RIG, "ground-rw");
	sleep(5);
	EXPECT_STREQ("blind\n", rig_attribute(RIG, "healing"));
	EXPECT_STREQ("1\n", rig_attribute(RIG, "mended"));
	EXPECT_TRUE(rig_await_state(RIG, &right, 100));
}

TEST_F(common, change_of_timing_resyncs)
{
	rig_store(RIG, "refresh_interval_ms", "0");
	rig_control(RIG, "khz 20");
	rig_control(RIG, "clear-us 2000");
	SEND(RIG, "too fast");
	EXPECT_STRNE("too fast", rig_glass(RIG));
	ASSERT_EQ(0, rig_store(RIG, "command_time_us", "700"));
	SEND(RIG, "\rtoo fast");
	EXPECT_GLASS(RIG, "too fast");
	rig_control(RIG, "forgive");
}

TEST_F(common, accents_come_back_once_a_sign_has_stopped_blinking)
{
	SEND(RIG, "ąćęłńśźż");
	for (int i = 0; i < 4; i++)
		rig_put(RIG, 0, 1, i % 2 ? " " : "▶");
	EXPECT_GLASS(RIG, "<07><06><05><04><03><02><01>z");
	EXPECT_STREQ("<07><06><05><04><03><02><01><00>",
		     rig_await_glass(RIG, "<07><06><05><04><03><02><01><00>"));
}

TEST_HARNESS_MAIN
