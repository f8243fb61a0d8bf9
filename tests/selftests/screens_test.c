// SPDX-License-Identifier: GPL-2.0
/*
 * lcmctl page, watch and notify, and the rest of what draws a whole screen or a whole row.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <signal.h>
#include <sys/wait.h>

#include "fixture.h"

RIG_FIXTURE(small, "pwm")
RIG_FIXTURE(large, "lcd20x4")
RIG_FIXTURE(backpack, "i2c_100")

#define RUN(command)		EXPECT_STREQ("", shell("%s", command))
#define SAYS(output, command)	EXPECT_STREQ(output, shell("%s", command))
#define SAYS_AMONG(output, command)	EXPECT_HOLDS(output, shell("%s", command))
#define AWAIT(glass)		EXPECT_STREQ(glass, rig_await_glass(RIG, glass))
#define AWAIT_PART(part, ms)	EXPECT_HOLDS(part, rig_await_part(RIG, part, ms))

#define ERRORS		file_read("/tmp/errors")
#define ALPHABET	"abcdefghijklmnopqrstuvwxyz"

/* The shell becomes the command, whose complaints are then ERRORS. */
static pid_t start(const char *command)
{
	char line[1024];
	pid_t pid;

	snprintf(line, sizeof(line), "exec 2>/tmp/errors %s", command);
	pid = fork();
	if (!pid)
		_exit(execl("/bin/sh", "sh", "-c", line, NULL));
	return pid;
}

static int status_of(pid_t pid)
{
	int status = -1;

	waitpid(pid, &status, 0);
	return status;
}

/* -1 if it had ended by itself. */
static int stop(pid_t pid)
{
	if (waitpid(pid, NULL, WNOHANG))
		return -1;
	kill(pid, SIGTERM);
	return status_of(pid);
}

static void come_back(struct rig *rig)
{
	rig_bind(rig, "lcm");
	rig_open(rig);
}

TEST_F(small, page_replaces_the_screen_and_keeps_the_start_of_each_row)
{
	SEND(RIG, "................................");
	RUN("lcmctl page '192.168.1.23 2001:db8::1234:5678' ok third");
	EXPECT_GLASS(RIG, "192.168.1.23 200|ok");
	RUN("for minute in 1 2; do printf 'a %s\\nb\\nc\\n' $minute | lcmctl page; done");
	EXPECT_GLASS(RIG, "a 2|b");
	RUN("lcmctl page --align right '' 21℃");
	EXPECT_GLASS(RIG, "|            21<DF>C");
	RUN("lcmctl page 0123456789abcde℃ 0123456789abcd2⅛");
	EXPECT_GLASS(RIG, "0123456789abcde|0123456789abcd");
	RUN("printf one >/tmp/f; printf 'x\\r\\n' | lcmctl page -f /tmp/f -f -");
	EXPECT_GLASS(RIG, "one|x");
	RUN("lcmctl page");
	EXPECT_GLASS(RIG, "");
	EXPECT_STREQ("1\n", rig_attribute(RIG, "wrap"));
}

TEST_F(large, page_is_one_update_of_what_differs)
{
	long updates;

	RUN("lcmctl page one two three 'four 1'");
	rig_control(RIG, "zero-counters");
	updates = rig_counter(RIG, "updates");
	RUN("lcmctl page one two three 'four 2'");
	EXPECT_GLASS(RIG, "one|two|three|four 2");
	EXPECT_EQ(updates + 1, rig_counter(RIG, "updates"));
	EXPECT_EQ(1, rig_look(RIG)->count.data_writes);
	EXPECT_EQ(0, rig_look(RIG)->count.clears);
}

TEST_F(small, page_is_right_in_any_mode_and_changes_none)
{
	RUN("lcmctl mode wrap=off scroll=off; lcmctl page 0123456789abcdefg 21°C");
	EXPECT_GLASS(RIG, "0123456789abcdef|21<DF>C");
	EXPECT_STREQ("0\n", rig_attribute(RIG, "wrap"));
	RUN("lcmctl mode utf8=off right-to-left=on; lcmctl page 22°C");
	EXPECT_GLASS(RIG, "22<DF>C");
}

TEST_F(large, wrap_breaks_at_blanks_and_only_long_words_elsewhere)
{
	RUN("lcmctl page --wrap 'The weather is nice today'");
	EXPECT_GLASS(RIG, "The weather is nice|today");
	RUN("lcmctl page --wrap '0123456789 abcdefghi   ' ' in' " ALPHABET);
	EXPECT_GLASS(RIG, "0123456789 abcdefghi| in|abcdefghijklmnopqrst|uvwxyz");
	RUN("lcmctl page --wrap 'it is now about  21℃ in' 0123456789012345678℃");
	EXPECT_GLASS(RIG, "it is now about|21<DF>C in|0123456789012345678|<DF>C");
}

TEST_F(small, wrap_keeps_words_whole_on_two_rows)
{
	RUN("echo The weather is nice today | lcmctl page --wrap");
	EXPECT_GLASS(RIG, "The weather is|nice today");
}

TEST_F(large, turn_shows_each_screenful_from_the_first)
{
	pid_t pid = start("lcmctl page --turn 2 --count 2 $(seq 9)");

	for (int round = 0; round < 2; round++) {
		AWAIT("1|2|3|4");
		AWAIT("5|6|7|8");
		AWAIT("9");
	}
	EXPECT_EQ(0, status_of(pid));
	EXPECT_GLASS(RIG, "9");
}

TEST_F(small, rows_rest_and_then_scroll_each_on_its_own)
{
	pid_t pid = start("lcmctl page --scroll --count 1 0123456789ABCDEFG " ALPHABET);

	AWAIT("0123456789ABCDEF|abcdefghijklmnop");
	usleep(1000000);
	EXPECT_GLASS(RIG, "0123456789ABCDEF|abcdefghijklmnop");
	AWAIT("123456789ABCDEFG|bcdefghijklmnopq");
	AWAIT("FG   0123456789A|pqrstuvwxyz   ab");
	AWAIT("0123456789ABCDEF|yz   abcdefghijk");
	EXPECT_EQ(0, status_of(pid));
	EXPECT_GLASS(RIG, "0123456789ABCDEF|abcdefghijklmnop");

	pid = start("lcmctl page --scroll 'padded                   ' " ALPHABET);
	AWAIT("padded|cdefghijklmnopqr");
	EXPECT_EQ(0, stop(pid));
}

TEST_F(small, page_is_not_turned_before_its_long_row_has_gone_round)
{
	pid_t pid = start("lcmctl page --scroll --turn 1 " ALPHABET " two three");

	AWAIT("klmnopqrstuvwxyz|two");
	AWAIT("three");
	AWAIT("abcdefghijklmnop|two");
	EXPECT_EQ(0, stop(pid));
}

TEST_F(small, row_is_a_field_from_edge_to_edge)
{
	RUN("lcmctl page top 'a rather long name'; lcmctl write --row 1 short");
	EXPECT_GLASS(RIG, "top|short");
	RUN("echo mid | lcmctl write --row 1 --align center; lcmctl clear --row 0");
	EXPECT_GLASS(RIG, "|      mid");
	SAYS_AMONG("rows to 1", "lcmctl clear --row 2");
}

TEST_F(small, stream_outlasts_bad_bytes_with_one_warning)
{
	RUN("(printf 'Bj\\366rk\\n'; sleep 1; printf 'n\\344xt\\n') | lcmctl write 2>/tmp/errors");
	EXPECT_HOLDS("standard input: line 1 is not UTF-8 text; name its encoding", ERRORS);
	EXPECT_EQ(1, count_lines(ERRORS));
	EXPECT_GLASS(RIG, "Bj?rk|n?xt");
	EXPECT_EQ(1, count_lines(shell("printf '\\366\\nlast\\n' | lcmctl write --at 0,1")));
	EXPECT_GLASS(RIG, "Bj?rk|last");
	EXPECT_EQ(1, count_lines(shell("lcmctl page $(printf 'caf\\351')")));
	EXPECT_GLASS(RIG, "caf?");
}

TEST_F(small, colours_are_dropped_and_no_sequence_is_obeyed)
{
	RUN("lcmctl page top; printf '\\033[32mOK\\033[0m\\033[2J\\n' | lcmctl write --row 1");
	EXPECT_GLASS(RIG, "top|OK");
	RUN("lcmctl watch --count 1 \"printf 'a\\033[2;5Hb\\033]0;title\\007c'\"");
	EXPECT_GLASS(RIG, "abc");
}

TEST_F(small, progress_meter_keeps_to_one_row)
{
	RUN("lcmctl write top; (printf '10%% to go\\r'; sleep 1; printf '20%%\\r') | lcmctl write");
	EXPECT_GLASS(RIG, "top|20%");
	RUN("printf '\\r30%%\\r\\n\\rnext' | lcmctl write");
	EXPECT_GLASS(RIG, "30%|next");
	RUN("printf 'copy\\r\\n10%% to go\\r20%%\\r' | lcmctl page");
	EXPECT_GLASS(RIG, "copy|20%");
}

TEST_F(small, watch_follows_its_command_and_keeps_its_place)
{
	pid_t pid;

	RUN("printf '" ALPHABET " 9\\none' >/tmp/f");
	pid = start("lcmctl watch -n 0.5 --scroll cat /tmp/f");
	AWAIT("defghijklmnopqrs|one");
	RUN("printf '" ALPHABET " 10\\ntwo' >/tmp/g; mv /tmp/g /tmp/f");
	AWAIT_PART("|two", 700);
	EXPECT_NE('a', *rig_glass(RIG));
	RUN("echo Another title, as long >/tmp/g; mv /tmp/g /tmp/f");
	AWAIT("Another title, a");
	EXPECT_EQ(0, stop(pid));
	EXPECT_STREQ("", ERRORS);
}

TEST_F(small, watch_leaves_the_commands_options_to_it)
{
	RUN("lcmctl watch -n 1 -d front --count 1 echo -h -d 7 --wrap");
	EXPECT_GLASS(RIG, "-h -d 7 --wrap");
	RUN("rm -f /tmp/f; lcmctl watch --interval 0,1 --count 3 'echo >>/tmp/f; wc -l </tmp/f'");
	EXPECT_GLASS(RIG, "3");
}

static const char *sleepers(void)
{
	usleep(time_limit_ms(100) * 1000);
	return shell("ps | grep -c 'slee[p] 999'; true");
}

TEST_F(small, watch_says_that_its_command_fails_or_hangs_and_goes_on)
{
	pid_t pid;

	RUN("echo 'echo inactive; exit 3' >/tmp/job");
	pid = start("lcmctl watch -n 1 . /tmp/job");
	AWAIT("Failed: exit 3|inactive");
	RUN("echo 'kill -9 $$' >/tmp/job");
	AWAIT("Failed: signal 9");
	RUN("echo 'echo so far; sleep 999 | cat' >/tmp/job");
	AWAIT("Failed: timeout|so far");
	EXPECT_EQ(0, stop(pid));
	EXPECT_STREQ("0\n", sleepers());

	RUN("lcmctl watch --count 2 -n 0.1 'sleep 999 & echo left one behind'");
	EXPECT_GLASS(RIG, "left one behind");
	RUN("lcmctl watch --count 1 --timeout 1 'exec >&-; sleep 999'");
	EXPECT_GLASS(RIG, "Failed: timeout");
	EXPECT_STREQ("0\n", sleepers());
}

TEST_F(small, watch_turns_back_to_show_a_failure)
{
	pid_t pid;

	RUN("echo 'seq 999' >/tmp/job");
	pid = start("lcmctl watch -n 0.5 --turn 2 . /tmp/job");
	AWAIT("3|4");
	RUN("echo 'exit 3' >>/tmp/job");
	AWAIT("Failed: exit 3|1");
	AWAIT("2|3");
	EXPECT_EQ(0, stop(pid));
}

TEST_F(small, endless_output_and_many_runs_need_no_more_memory_or_files)
{
	RUN("yes | (ulimit -d 3072; lcmctl page)");
	EXPECT_GLASS(RIG, "y|y");
	RUN("ulimit -d 3072 -n 12; lcmctl watch -n 0.01 --count 12 'exec yes no 2>&-'");
	EXPECT_GLASS(RIG, "no|no");
}

TEST_F(small, services_outlast_a_display_that_goes_and_comes_back)
{
	static const char *const services[][2] = {
		{ "lcmctl -d front page --scroll still", "still" },
		{ "lcmctl watch -n 600 echo watched", "watched" },
		{ "lcmctl write --row 1 -f /tmp/fifo", "|fed" },
	};

	RUN("rm -f /tmp/fifo; mkfifo /tmp/fifo");
	dprintf(open("/tmp/fifo", O_RDWR), "fed\n");
	for (size_t i = 0; i < ARRAY_SIZE(services); i++) {
		pid_t pid = start(services[i][0]);

		AWAIT(services[i][1]);
		rig_unbind(RIG);
		sleep(3);
		come_back(RIG);
		AWAIT(services[i][1]);
		EXPECT_EQ(0, stop(pid));
		EXPECT_STREQ("lcmctl: /dev/lcm0 has gone: it was detached or unplugged\n"
			     "lcmctl: /dev/lcm0 is back\n", ERRORS);
		SEND(RIG, "\f");
	}
}

TEST_F(backpack, watch_outlasts_a_loose_wire_with_one_warning)
{
	pid_t pid;

	RUN("echo before >/tmp/f");
	pid = start("lcmctl watch -n 1 cat /tmp/f");
	AWAIT("before");
	rig_control(RIG, "plugged 0");
	RUN("echo after >/tmp/f; sleep 4");
	SAYS_AMONG("does not answer", "echo once | lcmctl write --row 1 || echo failed");
	rig_control(RIG, "plugged 1");
	AWAIT("after");
	EXPECT_EQ(0, stop(pid));
	EXPECT_EQ(1, count_lines(ERRORS));
	rig_control(RIG, "forgive");
}

TEST_F(small, alert_stays_over_a_clock_which_goes_on_below)
{
	pid_t clock, alert;

	RUN("lcmctl backlight off; echo 12:00 >/tmp/f");
	clock = start("lcmctl watch -n 0.2 cat /tmp/f");
	AWAIT("12:00");
	alert = start("lcmctl notify The door of the shed is open");
	AWAIT("The door of the|  shed is open");
	EXPECT_LT(0, rig_look(RIG)->duty[1]);
	RUN("echo 12:01 >/tmp/f; sleep 2");
	EXPECT_GLASS(RIG, "The door of the|  shed is open");
	EXPECT_EQ(0, stop(clock));
	EXPECT_EQ(0, status_of(alert));
	EXPECT_GLASS(RIG, "12:01");
	SAYS("0\n", "lcmctl backlight");
	EXPECT_GE(0, rig_look(RIG)->duty[1]);
}

TEST_F(large, alert_is_centred_turns_its_pages_and_can_be_stopped)
{
	pid_t pid;

	SEND(RIG, "below");
	pid = start("lcmctl notify --for 600 Hello");
	AWAIT("|       Hello");
	/* It must cover the new display too, and not write on it. */
	rig_unbind(RIG);
	come_back(RIG);
	SEND(RIG, "new");
	AWAIT("|       Hello");
	EXPECT_EQ(0, stop(pid));
	AWAIT("new");

	pid = start("sh -c 'seq 9 | lcmctl notify'");
	AWAIT("         1|         2|         3|         4");
	AWAIT("         5|         6|         7|         8");
	AWAIT("         9");
	EXPECT_EQ(0, status_of(pid));
	EXPECT_GLASS(RIG, "new");
}

TEST_F(backpack, light_for_a_time_goes_back_to_what_it_was)
{
	RUN("lcmctl backlight off; lcmctl backlight on --for 30; sleep 6");
	EXPECT_EQ(1, rig_look(RIG)->backlight);
	usleep((24000 + time_limit_ms(100)) * 1000);
	EXPECT_EQ(0, rig_look(RIG)->backlight);
	RUN("lcmctl backlight on --for 30; lcmctl backlight off");
	EXPECT_EQ(0, rig_look(RIG)->backlight);
	RUN("lcmctl backlight on; lcmctl backlight on --for 0.5; sleep 1");
	EXPECT_EQ(1, rig_look(RIG)->backlight);
}

#define EDGE		"────────────────"
#define FRAME(one, two)	"┌" EDGE "┐\n│" one "│\n│" two "│\n└" EDGE "┘\n"
#define BLANK		"                "
#define FIRST		FRAME("21°C            ", BLANK)
#define SECOND		FRAME("21°C            ", "▒               ")

TEST_F(small, follow_draws_a_frame_for_each_change_and_sleeps_between)
{
	char switches[256];
	pid_t pid;

	RUN("lcmctl page 21°C");
	pid = start("lcmctl show --follow >/tmp/frames");
	usleep(time_limit_ms(300) * 1000);
	RUN("lcmctl page 21°C; sleep 1");
	EXPECT_STREQ(FIRST, file_read("/tmp/frames"));
	snprintf(switches, sizeof(switches), "%s", shell("grep ^vol /proc/%d/status", pid));
	sleep(3);
	EXPECT_STREQ(switches, shell("grep ^vol /proc/%d/status", pid));

	SEND(RIG, "\1");
	usleep(time_limit_ms(300) * 1000);
	rig_unbind(RIG);
	come_back(RIG);
	usleep(time_limit_ms(1000) * 1000);
	EXPECT_EQ(0, stop(pid));
	EXPECT_STREQ(FIRST SECOND FRAME(BLANK, BLANK), file_read("/tmp/frames"));
}

TEST_F(small, follow_redraws_in_place_on_a_terminal)
{
	char command[64], output[1024] = "";
	int terminal;
	pid_t pid;

	RUN("mkdir -p /dev/pts; mount -t devpts none /dev/pts");
	terminal = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
	ASSERT_EQ(0, unlockpt(terminal));
	snprintf(command, sizeof(command), "lcmctl show --follow >%s", ptsname(terminal));
	pid = start(command);
	usleep(time_limit_ms(300) * 1000);
	RUN("lcmctl page ス");
	usleep(time_limit_ms(300) * 1000);
	EXPECT_LT(0, read(terminal, output, sizeof(output) - 1));
	/* The kana is two columns wide there. */
	EXPECT_HOLDS("┘\r\n\033[4F\033[J┌─" EDGE "┐\r\n", output);
	EXPECT_HOLDS("│ " BLANK "│", output);
	EXPECT_EQ(0, stop(pid));
	close(terminal);
	RUN("umount /dev/pts");
}

TEST_F(small, mistakes_are_named)
{
	static const char *const cases[][2] = {
		{ "page --turn soon", "--turn must be a number of seconds" },
		{ "page --turn 0", "from 0.01 to 86400" },
		{ "page --wrap --scroll", "exclude each other" },
		{ "page --count 2 x", "--count needs --scroll or --turn" },
		{ "write --row 1 --at 0,1 x", "exclude each other" },
		{ "watch -n 1", "watch needs a command" },
		{ "watch -n date", "--interval must be a number" },
		{ "notify", "notify needs a text" },
		{ "notify --for -1 x", "--for must be a number of seconds" },
		{ "backlight off --for 3", "--for goes only with 'backlight on'" },
		{ "-d 7 watch date", "no /dev/lcm7" },
	};

	SEND(RIG, "kept");
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++)
		EXPECT_HOLDS(cases[i][1], shell("! lcmctl %s", cases[i][0]));
	EXPECT_GLASS(RIG, "kept");
}

/* Its command, with systemd's doubled signs made single. */
#define STATUS_COMMAND	"sed -n '/^ExecStart=/,/[^\\\\]$/p' /opt/lcm/lcm-status.service | " \
			"sed 's/^ExecStart=/exec /; s/%%/%/g; s/[$][$]/$/g' | " \
			"sed 's,/sys/class/thermal,/tmp,' >/tmp/job"

TEST_F(small, example_unit_shows_the_machines_status)
{
	pid_t pid;

	RUN("mkdir -p /tmp/thermal_zone0; echo 48312 >/tmp/thermal_zone0/temp; hostname kitchen");
	RUN("ip address add 192.0.2.7/32 dev lo; date -s 12:34:00 >/dev/null; " STATUS_COMMAND);
	pid = start("sh /tmp/job");
	AWAIT("kitchen|192.0.2.7");
	AWAIT_PART("CPU 48<DF>C|12:34:", 20000);
	/* In real time, the start may take so long that this second is on the other page. */
	if (!runs_in_real_time())
		AWAIT("CPU 48<DF>C|12:34:07");
	EXPECT_EQ(0, stop(pid));
	EXPECT_STREQ("", ERRORS);
	RUN("ip address del 192.0.2.7/32 dev lo");
}

TEST_F(small, example_alert_tells_of_a_full_disk)
{
	pid_t pid;

	SEND(RIG, "below");
	rig_control(RIG, "zero-counters");
	RUN("mkdir -p /tmp/disk; mount -t tmpfs -o size=400k none /tmp/disk");
	RUN("head -c 204800 /dev/zero >/tmp/disk/f; /opt/lcm/alert.sh 51 /tmp/disk");
	EXPECT_EQ(0, rig_look(RIG)->count.data_writes);
	pid = start("/opt/lcm/alert.sh 50 /tmp/disk");
	AWAIT("The disk is 50%|      full");
	EXPECT_EQ(0, status_of(pid));
	EXPECT_GLASS(RIG, "below");
	RUN("umount /tmp/disk");
}

TEST_HARNESS_MAIN
