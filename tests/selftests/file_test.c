// SPDX-License-Identifier: GPL-2.0
/*
 * write(), read() and fsync(), and what they cost on the bus.
 */

#include <sys/mman.h>
#include <sys/uio.h>

#include "fixture.h"

RIG_FIXTURE(file, "lcd16x2")
RIG_FIXTURE(traffic, "pc2004_4")
RIG_FIXTURE(expander, "expander_4")
RIG_FIXTURE(polled, "reads_4")

static void fill(struct rig *rig, char code)
{
	char screen[83] = "\033[H";

	memset(screen + 3, code, 80);
	rig_write(rig, screen, sizeof(screen));
}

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

TEST_HARNESS_MAIN
