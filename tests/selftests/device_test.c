// SPDX-License-Identifier: GPL-2.0
/*
 * The tests that need no simulator: they rely on the driver's own answers. They
 * run on the display that LCM_DEVICE names, of 8 columns or more, and clear it.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <stddef.h>
#include <sys/mman.h>

#include "fixture.h"

#define WITH(type, ...)		(&(struct type) { __VA_ARGS__ })

FIXTURE(device) {
	struct rig rig;
	struct lcm_info info;
};

FIXTURE_SETUP(device)
{
	snprintf(RIG->device, sizeof(RIG->device), "%s", getenv("LCM_DEVICE") ?: "/dev/lcm0");
	RIG->fd = open(RIG->device, O_RDWR);
	ASSERT_LE(0, RIG->fd)
		TH_LOG("%s: %s", RIG->device, strerror(errno));
	ASSERT_EQ(0, IOCTL(RIG->fd, LCM_IOC_GET_INFO, &self->info));
	SEND(RIG, "\033c");
}

FIXTURE_TEARDOWN(device)
{
	SEND(RIG, "\033c");
	close(RIG->fd);
}

static const struct {
	unsigned long request, number;
} requests[] = {
	{ LCM_IOC_GET_INFO, 0x8060d400 }, { LCM_IOC_CLEAR, 0x0000d401 },
	{ LCM_IOC_RESYNC, 0x0000d402 }, { LCM_IOC_PUT, 0x4118d403 },
	{ LCM_IOC_GET_CURSOR, 0x8008d404 }, { LCM_IOC_SET_CURSOR, 0x4008d405 },
	{ LCM_IOC_GET_CURSOR_STYLE, 0x8004d406 }, { LCM_IOC_SET_CURSOR_STYLE, 0x4004d407 },
	{ LCM_IOC_GET_DISPLAY, 0x8004d408 }, { LCM_IOC_SET_DISPLAY, 0x4004d409 },
	{ LCM_IOC_GET_MODES, 0x8004d40a }, { LCM_IOC_SET_MODES, 0x4008d40b },
	{ LCM_IOC_GET_SHIFT, 0x8004d40c }, { LCM_IOC_SHIFT, 0x4008d40d },
	{ LCM_IOC_GET_CONTRAST, 0x8004d40e }, { LCM_IOC_SET_CONTRAST, 0x4004d40f },
	{ LCM_IOC_GET_BACKLIGHT, 0x8004d410 }, { LCM_IOC_SET_BACKLIGHT, 0x4004d411 },
	{ LCM_IOC_GET_GLYPHS, 0x8088d412 }, { LCM_IOC_SET_GLYPHS, 0x4088d413 },
	{ LCM_IOC_RELEASE_GLYPHS, 0x4004d414 }, { LCM_IOC_SET_WINDOW, 0x4020d416 },
	{ LCM_IOC_FLASH, 0x4004d417 },
};

#define FOR_EACH_REQUEST(i)	for (size_t i = 0; i < ARRAY_SIZE(requests); i++)

static bool gives_back(unsigned long request)
{
	return _IOC_DIR(request) & _IOC_READ;
}

/* The answers of every ioctl that reads, and of read(). */
struct everything {
	char answers[ARRAY_SIZE(requests)][sizeof(struct lcm_glyphs)];
	char text[1024];
};

static struct everything ask_everything(struct rig *rig, int filler)
{
	struct everything all = { };

	FOR_EACH_REQUEST(i) {
		if (!gives_back(requests[i].request))
			continue;
		memset(all.answers[i], filler, _IOC_SIZE(requests[i].request));
		if (ioctl(rig->fd, requests[i].request, all.answers[i]))
			memset(all.answers[i], 0, sizeof(all.answers[i]));
	}
	snprintf(all.text, sizeof(all.text), "%s", rig_read(rig));
	return all;
}

static bool is_unchanged(struct rig *rig, const struct everything *before)
{
	struct everything now = ask_everything(rig, 0);

	return !memcmp(before, &now, sizeof(now));
}

TEST(numbers_and_layouts_are_those_released)
{
	FOR_EACH_REQUEST(i)
		EXPECT_EQ(requests[i].number, requests[i].request);

#define AT(offset, type, field)	EXPECT_EQ(offset, offsetof(struct type, field))
	AT(0, lcm_info, columns);
	AT(4, lcm_info, rows);
	AT(8, lcm_info, buffer_columns);
	AT(12, lcm_info, rom);
	AT(16, lcm_info, bus_width);
	AT(20, lcm_info, capabilities);
	AT(24, lcm_info, max_backlight);
	AT(64, lcm_info, label);
	AT(4, lcm_position, row);
	AT(0, lcm_glyphs, mask);
	AT(8, lcm_glyphs, rows[0]);
	AT(24, lcm_glyphs, rows[1]);
	AT(4, lcm_modes, values);
	AT(0, lcm_put, column);
	AT(4, lcm_put, row);
	AT(8, lcm_put, width);
	AT(12, lcm_put, flags);
	AT(16, lcm_put, length);
	AT(24, lcm_put, text);
	AT(4, lcm_shift, flags);
	AT(8, lcm_window, columns);
	AT(16, lcm_window, flags);
}

TEST(constants_are_those_released)
{
	static const unsigned int constants[][2] = {
		{ LCM_ROM_A00, 0 }, { LCM_ROM_A02, 1 }, { LCM_ROM_CYRILLIC, 2 },
		{ LCM_CAP_BACKLIGHT, 1 }, { LCM_CAP_CONTRAST, 2 }, { LCM_CAP_READS, 4 },
		{ LCM_CURSOR_UNDERLINE, 1 }, { LCM_CURSOR_BLINK, 2 },
		{ LCM_MODE_WRAP, 1 }, { LCM_MODE_SCROLL, 2 }, { LCM_MODE_UTF8, 4 },
		{ LCM_MODE_RIGHT_TO_LEFT, 8 }, { LCM_MODE_AUTOSHIFT, 16 },
		{ LCM_MODE_ONE_LINE, 32 }, { LCM_MODE_FONT_5X10, 64 },
		{ LCM_PUT_RAW, 1 }, { LCM_PUT_ALIGN_RIGHT, 2 }, { LCM_PUT_ALIGN_CENTER, 4 },
		{ LCM_SHIFT_ABSOLUTE, 1 }, { LCM_CONTRAST_MAX, 100 }, { LCM_ROM_CODE_BASE, 0xf000 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(constants); i++)
		EXPECT_EQ(constants[i][1], constants[i][0]);
}

TEST_F(device, read_gives_the_text_back_at_full_width)
{
	SEND(RIG, "21°C ä");
	EXPECT_EQ(0, strncmp("21°C ä  ", rig_read(RIG), 10));
	EXPECT_EQ((self->info.columns + 1) * self->info.rows + 2, strlen(rig_read(RIG)));
}

TEST_F(device, every_byte_of_an_answer_is_set)
{
	struct everything over_ones = ask_everything(RIG, 0xff);
	static const struct lcm_info zeroes;
	size_t length = strlen(self->info.label);

	EXPECT_TRUE(is_unchanged(RIG, &over_ones));
	EXPECT_EQ(0, memcmp(zeroes.reserved, self->info.reserved, sizeof(zeroes.reserved)));
	EXPECT_EQ(0, memcmp(zeroes.label, self->info.label + length, LCM_LABEL_SIZE - length));
}

TEST_F(device, bad_values_give_einval_and_change_nothing)
{
	__u32 columns = self->info.columns, buffer = self->info.buffer_columns;
	const struct {
		unsigned long request;
		const void *argument;
	} bad[] = {
		{ LCM_IOC_SET_CURSOR, WITH(lcm_position, columns, 0) },
		{ LCM_IOC_SET_CURSOR, WITH(lcm_position, 0, self->info.rows) },
		{ LCM_IOC_SET_CURSOR, WITH(lcm_position, 256, -1) },
		{ LCM_IOC_SET_CURSOR_STYLE, &(__u32) { 0x101 } },
		{ LCM_IOC_SET_DISPLAY, &(__u32) { 2 } },
		{ LCM_IOC_SET_MODES, WITH(lcm_modes, 0x81, 0) },
		{ LCM_IOC_SET_MODES, WITH(lcm_modes, LCM_MODE_WRAP, LCM_MODE_SCROLL) },
		{ LCM_IOC_SHIFT, WITH(lcm_shift, 81, 0) },
		{ LCM_IOC_SHIFT, WITH(lcm_shift, -2147483647 - 1, LCM_SHIFT_ABSOLUTE) },
		{ LCM_IOC_SHIFT, WITH(lcm_shift, 1, 2) },
		{ LCM_IOC_SET_GLYPHS, WITH(lcm_glyphs, .mask = 0x101) },
		{ LCM_IOC_SET_GLYPHS, WITH(lcm_glyphs, .mask = 1, .padding = 1) },
		{ LCM_IOC_SET_GLYPHS, WITH(lcm_glyphs, .mask = 3, .rows = { { 1 }, { 0x20 } }) },
		{ LCM_IOC_SET_GLYPHS, WITH(lcm_glyphs, .mask = 1, .rows[0][8] = 1) },
		{ LCM_IOC_RELEASE_GLYPHS, &(__u32) { 0x1ff } },
		{ LCM_IOC_PUT, WITH(lcm_put, .column = buffer) },
		{ LCM_IOC_PUT, WITH(lcm_put, .row = self->info.rows, .width = 1) },
		{ LCM_IOC_PUT, WITH(lcm_put, .width = buffer + 1) },
		{ LCM_IOC_PUT, WITH(lcm_put, .column = 1, .width = -1) },
		{ LCM_IOC_PUT, WITH(lcm_put, .length = LCM_PUT_MAX_BYTES + 1) },
		{ LCM_IOC_PUT, WITH(lcm_put, .width = 1, .flags = 8) },
		{ LCM_IOC_PUT, WITH(lcm_put, .width = 1, .flags = 6) },
		{ LCM_IOC_PUT, WITH(lcm_put, .width = 1, .padding = 1) },
	};
	struct everything before;

	SEND(RIG, "\033[LG2" HEART ";text\033[LL");
	before = ask_everything(RIG, 0);
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++) {
		EXPECT_EQ(EINVAL, IOCTL(RIG->fd, bad[i].request, bad[i].argument))
			TH_LOG("row %zu", i);
	}

	EXPECT_EQ(self->info.capabilities & LCM_CAP_CONTRAST ? EINVAL : EOPNOTSUPP,
		  SET(RIG->fd, LCM_IOC_SET_CONTRAST, 101));
	EXPECT_EQ(self->info.max_backlight ? EINVAL : EOPNOTSUPP,
		  SET(RIG->fd, LCM_IOC_SET_BACKLIGHT, self->info.max_backlight + 1));
	EXPECT_TRUE(is_unchanged(RIG, &before));
}

TEST_F(device, bad_pointers_give_efault_and_change_nothing)
{
	size_t page = getpagesize();
	char *pages = mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS,
			   -1, 0);
	struct everything before = ask_everything(RIG, 0);

	ASSERT_EQ(0, mprotect(pages + page, page, PROT_NONE));
	FOR_EACH_REQUEST(i) {
		unsigned long request = requests[i].request;
		char answer[sizeof(struct lcm_glyphs)];

		/* An ioctl for hardware that is not wired fails before it copies. */
		if (!_IOC_SIZE(request) || (gives_back(request) && ioctl(RIG->fd, request, answer)))
			continue;
		EXPECT_EQ(EFAULT, IOCTL(RIG->fd, request, NULL));
		EXPECT_EQ(EFAULT, IOCTL(RIG->fd, request, pages + page - _IOC_SIZE(request) + 1));
	}
	EXPECT_TRUE(is_unchanged(RIG, &before));
}

TEST_F(device, unknown_commands_give_enotty)
{
	char argument[512] = "";

	EXPECT_EQ(ENOTTY, IOCTL(RIG->fd, _IO(LCM_IOC_TYPE, 0x3f), argument));
	EXPECT_EQ(ENOTTY, IOCTL(RIG->fd, _IOW(LCM_IOC_TYPE, 0x05, __u16), argument));
	EXPECT_EQ(ENOTTY, IOCTL(RIG->fd, _IOWR(LCM_IOC_TYPE, 0x00, struct lcm_info), argument));
	EXPECT_EQ(ENOTTY, IOCTL(RIG->fd, TIOCGWINSZ, argument));
}

TEST_F(device, only_a_descriptor_that_can_write_changes_anything)
{
	int reader = open(RIG->device, O_RDONLY), writer = open(RIG->device, O_WRONLY);
	struct everything before;

	SEND(RIG, "text");
	before = ask_everything(RIG, 0);
	FOR_EACH_REQUEST(i) {
		unsigned long request = requests[i].request;
		char argument[512] = "";
		int expected = gives_back(request) ? IOCTL(RIG->fd, request, argument) : EBADF;

		EXPECT_EQ(expected, IOCTL(reader, request, argument));
		if (gives_back(request)) {
			EXPECT_EQ(expected, IOCTL(writer, request, argument));
		}
	}
	EXPECT_EQ(-1, write(reader, "x", 1));
	EXPECT_TRUE(is_unchanged(RIG, &before));

	EXPECT_EQ(0, IOCTL(writer, LCM_IOC_CLEAR, NULL));
	EXPECT_EQ(' ', *rig_read(RIG));
	close(reader);
	close(writer);
}

TEST_HARNESS_MAIN
