// SPDX-License-Identifier: GPL-2.0
/*
 * write(), read() and fsync().
 *
 * Copyright (C) 2026 The lcm project
 */

#include <poll.h>
#include <sys/epoll.h>
#include <sys/mman.h>
#include <sys/sendfile.h>
#include <sys/uio.h>

#include "fixture.h"

RIG_FIXTURE(file, "lcd16x2")
RIG_FIXTURE(halves, "lcd40x4")

TEST_F(file, half_sequences_belong_to_the_open_file)
{
	struct rig other = *RIG;

	rig_open(&other);
	SEND(RIG, "\033[Lx5");
	SEND(&other, "a\xc3");
	EXPECT_GLASS(RIG, "a<C3>");
	SEND(RIG, ";b");
	SEND(&other, "\xa4");
	EXPECT_GLASS(RIG, "a<E1>   b");
	close(other.fd);
}

TEST_F(file, close_shows_the_bytes_of_an_unfinished_character)
{
	SEND(RIG, "\xe1\xb0");
	EXPECT_GLASS(RIG, "<E1>");
	close(RIG->fd);
	EXPECT_GLASS(RIG, "<E1><B0>");
}

TEST_F(file, questions_between_the_bytes_of_an_accent_change_nothing)
{
	struct lcm_position cursor;

	SEND(RIG, "top\n0123456789abcdea\xcc");
	ASSERT_EQ(0, IOCTL(RIG->fd, LCM_IOC_GET_CURSOR, &cursor));
	EXPECT_EQ(1, cursor.column);
	ASSERT_EQ(0, SET(RIG->fd, LCM_IOC_SET_BACKLIGHT, 1));
	SEND(RIG, "\x88");
	EXPECT_GLASS(RIG, "top|0123456789abcde<E1>");
}

TEST_F(file, writev_and_append_are_plain_writes)
{
	struct iovec parts[] = { { "\033[Lx", 4 }, { "2;ok", 4 } };
	FILE *stream = fopen(RIG->device, "a");

	EXPECT_EQ(8, writev(RIG->fd, parts, 2));
	EXPECT_EQ(0, write(RIG->fd, "", 0));
	ASSERT_NE(NULL, stream);
	fputs("ay", stream);
	EXPECT_EQ(0, fclose(stream));
	EXPECT_GLASS(RIG, "  okay");
}

TEST_F(file, short_reads_fit_together_and_end)
{
	char text[64] = "";

	SEND(RIG, "ä\nb");
	EXPECT_EQ(1, read(RIG->fd, text, 1));
	SEND(RIG, "\fchanged");
	EXPECT_EQ(34, read(RIG->fd, text + 1, 63));
	EXPECT_STREQ("ä               \nb               \n", text);
	EXPECT_EQ(0, read(RIG->fd, text, 64));

	EXPECT_EQ(0, lseek(RIG->fd, 0, SEEK_SET));
	EXPECT_EQ(34, read(RIG->fd, text, 64));
	EXPECT_HOLDS("changed", text);
}

TEST_F(file, fault_applies_whole_pieces_only)
{
	char *pages = mmap(NULL, 8192, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

	memset(pages, 'x', 4096);
	ASSERT_EQ(0, mprotect(pages + 4096, 4096, PROT_NONE));
	EXPECT_EQ(-1, write(RIG->fd, pages + 4090, 12));
	EXPECT_EQ(EFAULT, errno);
	EXPECT_EQ(-1, read(RIG->fd, pages + 4096, 12));
	EXPECT_EQ(EFAULT, errno);
	EXPECT_EQ(0, fsync(RIG->fd));
	EXPECT_GLASS(RIG, "");

	EXPECT_EQ(4096, write(RIG->fd, pages, 8192));
	EXPECT_GLASS(RIG, "xxxxxxxxxxxxxxxx|xxxxxxxxxxxxxxxx");
}

TEST_F(file, long_write_is_never_short)
{
	static char log[200001];
	int line;

	for (line = 0; line < 20000; line++)
		sprintf(log + line * 10, "ä %06d\n", line);
	rig_write(RIG, log, 200000);
	EXPECT_GLASS(RIG, "<E1> 019998|<E1> 019999");
}

TEST_F(file, flash_lights_the_backlight_for_a_while)
{
	int waited;

	SEND(RIG, "\033[L-");
	EXPECT_EQ(0, rig_look(RIG)->backlight);
	SEND(RIG, "\033[L*\033[L-");
	EXPECT_EQ(1, rig_look(RIG)->backlight);
	for (waited = 0; waited < 100 && rig_look(RIG)->backlight; waited++)
		usleep(100000);
	EXPECT_EQ(0, rig_look(RIG)->backlight);
	SEND(RIG, "\033[L+");
	EXPECT_EQ(1, rig_look(RIG)->backlight);
}

TEST_F(file, ninth_glyph_waits_for_a_slot)
{
	SEND(RIG, "àáâãåçèéê");
	EXPECT_GLASS(RIG, "<07><06><05><04><03><02><01><00>e");
	EXPECT_HOLDS("àáâãåçèée", rig_read(RIG));
	SEND(RIG, "\033[Hx");
	EXPECT_GLASS(RIG, "x<06><05><04><03><02><01><00><07>");
	EXPECT_STREQ("040a0e111f100e00", rig_glyph(RIG, 8, 0));
	EXPECT_EQ(0, rig_look(RIG)->count.glyph_redraws);
}

TEST_F(file, polling_one_row_sees_it_change)
{
	char row[17] = "";
	int i;

	for (i = 0; i < 3; i++) {
		rig_print(RIG, "\033[2;1Hcount %d", i);
		EXPECT_EQ(16, pread(RIG->fd, row, 16, 17));
		EXPECT_EQ('0' + i, row[6]);
	}
	SEND(RIG, "\033[2;1Hcount 7");
	EXPECT_EQ(17, lseek(RIG->fd, 17, SEEK_SET));
	EXPECT_EQ(16, read(RIG->fd, row, 16));
	EXPECT_STREQ("count 7         ", row);

	/* A read that goes on where the last one ended stays with that screen. */
	EXPECT_EQ(3, pread(RIG->fd, row, 3, 17));
	SEND(RIG, "\033[2;1Hother 8");
	EXPECT_EQ(13, pread(RIG->fd, row + 3, 13, 20));
	EXPECT_STREQ("count 7         ", row);
}

TEST_F(file, display_goes_off_first_and_on_last)
{
	static const char *const edits[][2] = {
		{ "\033[Ldsecret", "more\033[LD" },
		{ "\033[Ld\fé\033[LL", "\033[LD\fà\033[LR\033[LRx" },
		{ "text\033[Ld\033[LG0" HEART ";", "\033[LD\033[LG0" DEGREE ";\033[LCy" },
	};

	SEND(RIG, "public \0");
	for (size_t i = 0; i < 2 * ARRAY_SIZE(edits); i++) {
		rig_control(RIG, "zero-counters");
		rig_print(RIG, "%s", edits[i / 2][i % 2]);
		EXPECT_EQ(i % 2, rig_look(RIG)->chip[0].display);
		EXPECT_LT(0, rig_look(RIG)->count.data_writes);
		EXPECT_EQ(1, rig_look(RIG)->count.visible_changes)
			TH_LOG("edit %zu", i);
	}
}

TEST_F(file, display_goes_off_first_in_a_resync_too)
{
	SEND(RIG, "public");
	rig_control(RIG, "zero-counters");
	rig_set_waiting(RIG, false);
	SEND(RIG, "\033[Ld\fsecret");
	EXPECT_EQ(0, IOCTL(RIG->fd, LCM_IOC_RESYNC, NULL));
	EXPECT_EQ(0, fsync(RIG->fd));
	EXPECT_EQ(1, rig_look(RIG)->count.visible_changes);
	EXPECT_EQ('s', rig_look(RIG)->chip[0].ddram[0]);
}

TEST_F(halves, both_controllers_go_off_first_and_on_last)
{
	SEND(RIG, "\033[Ld1\n2\n3\n4");
	EXPECT_EQ(2, rig_look(RIG)->count.visible_changes);
	SEND(RIG, "\033[LD\fa\nb\nc\nd");
	EXPECT_EQ(4, rig_look(RIG)->count.visible_changes);
	EXPECT_GLASS(RIG, "a|b|c|d");
}

static int events_of(int fd, int timeout_ms)
{
	struct pollfd wait = { fd, POLLIN };

	poll(&wait, 1, timeout_ms);
	return wait.revents;
}

TEST(poll_reports_a_change_of_the_screen_and_a_hang_up)
{
	struct epoll_event event = { EPOLLIN };
	int reader, set = epoll_create1(0);
	struct rig rig;
	char text[64];
	pid_t writer;

	rig_up(&rig, "lcd16x2");
	reader = open(rig.device, O_RDONLY);
	ASSERT_EQ(0, epoll_ctl(set, EPOLL_CTL_ADD, reader, &event));
	EXPECT_EQ(POLLIN, events_of(reader, 0));
	EXPECT_EQ(16, read(reader, text, 16));
	EXPECT_EQ(POLLIN, events_of(reader, 0));
	EXPECT_EQ(18, read(reader, text, sizeof(text)));
	SEND(&rig, " \r\033[LC");
	EXPECT_EQ(0, events_of(reader, 0));

	writer = fork();
	if (!writer) {
		usleep(50000);
		SEND(&rig, "new");
		_exit(0);
	}
	EXPECT_EQ(1, epoll_wait(set, &event, 1, 60000));
	EXPECT_EQ(34, pread(reader, text, sizeof(text), 0));
	EXPECT_EQ(0, strncmp("new ", text, 4));
	EXPECT_EQ(0, epoll_wait(set, &event, 1, 0));
	waitpid(writer, NULL, 0);

	rig_unbind(&rig);
	EXPECT_EQ(POLLHUP | POLLERR, events_of(reader, 60000));
	EXPECT_DOWN(&rig);
}

TEST(sendfile_and_splice_go_both_ways)
{
	int ends[2], file = memfd_create("text", 0);
	char text[64] = "";
	struct rig rig;

	rig_up(&rig, "lcd16x2");
	ASSERT_EQ(0, pipe(ends));
	ASSERT_EQ(5, pwrite(file, "file ", 5, 0));
	EXPECT_EQ(5, sendfile(rig.fd, file, NULL, 5));
	ASSERT_EQ(4, write(ends[1], "pipe", 4));
	EXPECT_EQ(4, splice(ends[0], NULL, rig.fd, NULL, 4, 0));
	EXPECT_GLASS(&rig, "file pipe");

	EXPECT_EQ(4, splice(rig.fd, NULL, ends[1], NULL, 4, 0));
	EXPECT_EQ(30, sendfile(ends[1], rig.fd, NULL, sizeof(text)));
	EXPECT_EQ(34, read(ends[0], text, sizeof(text)));
	EXPECT_STREQ(rig_read(&rig), text);
	EXPECT_DOWN(&rig);
}

TEST_HARNESS_MAIN
