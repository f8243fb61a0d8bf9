// SPDX-License-Identifier: GPL-2.0
/*
 * The benchmark's rows and targets: both drivers on the same simulated 20x4 at
 * 250 kHz. The argument says which kind of guest this is.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>

#include "report.h"

#define COMMAND_US	40.0
#define OPERATION_US	200.0

/* The wire's limit is so many bytes of nine clocks for each cell. */
#define WIRE_US(bytes, khz)	(CELLS * (bytes) * 9e3 / (khz))

static int misses;

static const char *verdict(bool met)
{
	misses += !met;
	return met ? "met" : "MISSED";
}

static void heading(const char *what)
{
	printf("\n%-30s %11s %11s %8s %10s %6s  target\n", what, "in-tree", "lcm", "ratio", "limit",
	       "of it");
}

static void compare(const char *what, double peer, double ours, double limit, double target)
{
	printf("%-30s %8.2f ms %8.3f ms %7.2fx", what, peer / 1e3, ours / 1e3, peer / ours);
	if (limit)
		printf(" %7.2f ms %5.2fx", limit / 1e3, ours / limit);
	else if (target)
		printf("%18s", "");
	if (target)
		printf("  %gx, %s", target, verdict(peer / ours >= target));
	putchar('\n');
}

void report(const char *what, double value, const char *unit, double target)
{
	printf("%-42s %9.3f %-3s  at most %.4g, %s\n", what, value, unit, target,
	       verdict(value <= target));
}

void report_share(const char *what, double share, double least)
{
	printf("%-42s %9.1f %%    at least %.0f, %s\n", what, 100 * share, 100 * least,
	       verdict(share >= least));
}

void bring_up(struct rig *rig, const char *node)
{
	rig_power(rig, node);
	rig_control(rig, "khz 250");
	rig_bind(rig, "lcm");
	rig_open_healing(rig);
}

/* The node PANEL_BITS has a twin for the in-tree driver. */
static void bring_up_either(struct rig *rig, const char *panel, int bits, bool peer)
{
	char node[32];

	snprintf(node, sizeof(node), "%s_%d%s", panel, bits, peer ? "-peer" : "");
	if (peer)
		rig_up_peer(rig, node);
	else
		bring_up(rig, node);
}

struct times {
	double full, cpu, one_digit;
};

static struct times measure(const char *panel, int bits, bool peer, bool everything)
{
	struct times times = { };
	struct rig rig;

	bring_up_either(&rig, panel, bits, peer);
	times.full = time_write(&rig, ALL_CELLS);
	if (everything) {
		times.one_digit = time_write(&rig, ONE_DIGIT);
		times.cpu = time_cpu(&rig);
	}
	rig_down(&rig);
	return times;
}

/* Only the 4-bit bus has targets. */
static void compare_writes(int bits)
{
	struct times peer = measure("pc2004", bits, true, true);
	struct times ours = measure("pc2004", bits, false, true);
	double limit = CELLS * COMMAND_US;
	bool aim = bits == 4;

	heading(aim ? "write(), 4-bit bus" : "write(), 8-bit bus");
	compare("all cells, write-only", peer.full, ours.full, limit, aim * 3.2);
	compare("  its CPU time", peer.cpu, ours.cpu, 0, aim * 12);
	compare("one digit differs", peer.one_digit, ours.one_digit, 2 * COMMAND_US, aim * 100);
	compare("all cells, busy flag", peer.full, measure("reads", bits, false, false).full,
		limit, aim * 3.7);
	compare("all cells, 200 us expander", measure("expander", bits, true, false).full,
		measure("expander", bits, false, false).full, CELLS * 16 / bits * OPERATION_US,
		aim * 1.7);
}

static double measure_to_glass(bool peer, int busy_loops)
{
	struct rig rig;
	double time;

	bring_up_either(&rig, "pc2004", 4, peer);
	time = time_to_glass_under_load(&rig, busy_loops);
	rig_down(&rig);
	return time;
}

/* Returns lcm's time. */
static double compare_to_glass(const char *what, int busy_loops, double target)
{
	double ours = measure_to_glass(false, busy_loops);

	compare(what, measure_to_glass(true, busy_loops), ours, 0, target);
	return ours;
}

static void compare_under_load(void)
{
	double idle, loaded;

	heading("To the glass, 4-bit bus");
	idle = compare_to_glass("all cells, idle", 0, 0);
	loaded = compare_to_glass("all cells, four busy loops", 4, 0);
	report("  in times lcm's idle time", loaded / idle, "x", 1.15);
}

struct i2c_times {
	double full, one_digit, wait;
};

static struct i2c_times measure_i2c(int khz, bool peer)
{
	struct i2c_times times;
	struct rig rig;

	if (peer) {
		rig_up_peer(&rig, "i2c_peer");
		rig_control(&rig, "bus-khz %d", khz);
		/* It takes the data lines while the new expander still has E and R/W high. */
		rig_control(&rig, "forgive");
	} else {
		bring_up(&rig, khz == 100 ? "i2c_100" : "i2c_400");
	}
	times.full = time_to_glass(&rig, ALL_CELLS);
	times.one_digit = time_to_glass(&rig, ONE_DIGIT);
	times.wait = wait_for_bus_beside_flood(&rig);
	rig_down(&rig);
	return times;
}

/* Returns lcm's time for all cells. */
static double compare_i2c(int khz, double limit, double target)
{
	struct i2c_times peer = measure_i2c(khz, true), ours = measure_i2c(khz, false);

	heading(khz == 100 ? "To the glass, I2C at 100 kHz" : "To the glass, I2C at 400 kHz");
	compare("all cells", peer.full, ours.full, limit, target);
	compare("one digit differs", peer.one_digit, ours.one_digit, 0, 0);
	compare("another device's longest wait", peer.wait, ours.wait, 0, 0);
	return ours.full;
}

static void report_flood(const char *what, struct rig *rig)
{
	report_share(what, share_beside_flood(rig), 1.0 / 3);
}

static void measure_shares(void)
{
	struct rig rig;

	puts("\nA busy loop's share of the CPU beside a flood");
	rig_up_peer(&rig, "pc2004_4-peer");
	printf("%-42s %9.1f %%\n", "in-tree", 100 * share_beside_flood(&rig));
	rig_down(&rig);

	bring_up(&rig, "reads_4");
	report_flood("lcm, busy flag", &rig);
	rig_down(&rig);

	bring_up(&rig, "pc2004_4");
	report_flood("lcm, write-only", &rig);
	rig_set_waiting(&rig, false);
	report_flood("  O_NONBLOCK", &rig);
	fsync(rig.fd);

	/* Only a controller this fast could follow. */
	rig_control(&rig, "khz 100000");
	if (rig_store(&rig, "command_time_us", "1"))
		errx(EXIT_FAILURE, "cannot set command_time_us");
	rig_set_waiting(&rig, true);
	report_flood("lcm, command_time_us=1", &rig);
	rig_set_waiting(&rig, false);
	report_flood("  O_NONBLOCK", &rig);
	rig_down(&rig);
}

static long slab_kib(void)
{
	return atol(strstr(file_read("/proc/meminfo"), "SUnreclaim:") + strlen("SUnreclaim:"));
}

/* The slower of two ROMs, since one has kana and the other has not. */
static double time_foreign_log(const char *word)
{
	static const char *const nodes[] = { "pc2004_4", "lcd20x4" };
	double time, slowest = 0;
	struct rig rig;

	for (int i = 0; i < 2; i++) {
		bring_up(&rig, nodes[i]);
		time = time_log(&rig, word, 1, 1);
		slowest = time > slowest ? time : slowest;
		rig_down(&rig);
	}
	return slowest;
}

static void measure_alone(void)
{
	static const char line[] =
		"12:00:00.000_sensor:line_0000002047_is_a_typical_log_entry.....";
	static const char greek[] =
		"Ξεσκεπάζω την ψυχοφθόρα βδελυγμία";
	static const char kana[] =
		"ガパソコンのでんげんをリセットしてください";
	struct rig rig;
	double one;
	long before;

	puts("\nlcm alone");
	report("a 1 MiB log of Greek", time_foreign_log(greek) / 1e6, "s", 0.5);
	report("a 1 MiB log of kana", time_foreign_log(kana) / 1e6, "s", 0.5);

	bring_up(&rig, "pc2004_4");
	one = time_log(&rig, line, 1, 3);
	report("a 1 MiB log of ASCII", one / 1e6, "s", 0.5);
	before = slab_kib();
	report("10 MiB, in times that", time_log(&rig, line, 10, 1) / one, "x", 10);
	printf("%-42s %9ld KiB\n", "  growth of kernel memory", slab_kib() - before);

	rig_set_waiting(&rig, false);
	report("an O_NONBLOCK write of a screen", time_write(&rig, ALL_CELLS), "us", 30);

	rig_store(&rig, "refresh_interval_ms", "0");
	fsync(rig.fd);
	rig_control(&rig, "zero-counters");
	before = rig_counter(&rig, "updates");
	sleep(60);
	report("idle for a minute, healing off: wake-ups",
	       rig_counter(&rig, "updates") - before, "", 0);
	report("  GPIO operations", rig_look(&rig)->count.operations, "", 0);
	rig_down(&rig);
}

/* A row is the address, a control byte and Set Address, a control byte and 16 cells. */
static void measure_native(const char *node)
{
	double start, slowest = 0, limit = 2 * 20 * 9e3 / 100;
	struct rig rig;
	char what[64];

	bring_up(&rig, node);
	for (int i = 0; i < 10; i++) {
		usleep(20000);
		start = now_us();
		rig_print(&rig, "\033[H%s", i % 2 ? "abcdefghijklmnopqrstuvwxyzabcdef" :
						   "ABCDEFGHIJKLMNOPQRSTUVWXYZABCDEF");
		slowest = now_us() - start > slowest ? now_us() - start : slowest;
	}
	if (*rig_breaches(&rig) || strcmp(rig_glass(&rig), "abcdefghijklmnop|qrstuvwxyzabcdef"))
		errx(EXIT_FAILURE, "%s shows %s", node, rig_glass(&rig));
	snprintf(what, sizeof(what), "%s: a 16x2, times the wire's limit", node);
	report(what, slowest / limit, "x", 1.15);
	rig_down(&rig);
}

static void bench_backpacks(void)
{
	double full = compare_i2c(100, WIRE_US(4, 100), 3.9);

	report("all cells, in times the wire's limit", full / WIRE_US(4, 100), "x", 1.10);
	compare_i2c(400, WIRE_US(6, 400), 3.5);

	puts("\nControllers on I2C themselves, at 100 kHz");
	measure_native("aip_100");
	measure_native("st_100");
}

int main(int argc, char **argv)
{
	const char *part = argc == 2 ? argv[1] : "";

	setlinebuf(stdout);
	if (!strcmp(part, "idle")) {
		compare_writes(4);
		compare_writes(8);
		measure_alone();
	} else if (!strcmp(part, "i2c")) {
		bench_backpacks();
	} else if (!strcmp(part, "busy")) {
		compare_under_load();
		measure_shares();
	} else if (!strcmp(part, "coarse")) {
		heading("To the glass, highres=off");
		compare_to_glass("all cells", 0, 2.5);
		measure_shares();
		bench_five_displays();
	} else if (!strcmp(part, "healing")) {
		bench_healing();
	} else if (!strcmp(part, "neighbours")) {
		bench_neighbours();
	} else if (!strcmp(part, "slow")) {
		heading("To the glass, 4 ns/instruction");
		compare_to_glass("all cells", 0, 2.8);
	} else {
		errx(EXIT_FAILURE, "no part '%s': Documentation/performance.rst lists them", part);
	}
	return misses ? EXIT_FAILURE : EXIT_SUCCESS;
}
