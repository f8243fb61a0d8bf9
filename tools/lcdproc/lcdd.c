// SPDX-License-Identifier: GPL-2.0
/*
 * The variables and functions that LCDd looks up in a driver by name.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <errno.h>
#include <string.h>

#include "lcdproc/display.h"
#include "lcdproc/group.h"
#include "lcdproc/lcdd.h"
#include "lcdproc/widgets.h"

/* Far beyond any screen, and far from overflowing. */
#define MAX_COORDINATE	10000

/* A driver's own data and its section's name are in the opaque struct, so there is one of each. */
static struct settings settings;
static struct display display;
static struct frame frame;
static bool started, lit;

static int clamp(int value, int lowest, int highest)
{
	if (value < lowest)
		return lowest;
	return value > highest ? highest : value;
}

/* LCDd counts from 1, and passes on whatever a client has said. */
static int from_lcdd(int coordinate)
{
	return clamp(coordinate, -MAX_COORDINATE, MAX_COORDINATE) - 1;
}

static void set_character(int x, int y, uint32_t character)
{
	frame_set(&frame, from_lcdd(x), from_lcdd(y), (struct cell) { .character = character });
}

static int join_display_group(void)
{
	const char *chosen = settings_get("Group"), *name = chosen ?: "video";
	int ret = group_join(name);

	if (!ret)
		return 0;
	report(chosen ? LCDD_ERROR : LCDD_WARNING, "lcm: cannot join the group %.80s: %s", name,
	       ret == -ENOENT ? "there is none" : strerror(-ret));
	/* Without the default group, all works for as long as the display stays. */
	return chosen ? ret : 0;
}

#pragma GCC visibility push(default)

const char *api_version = "0.5";
const char *symbol_prefix = "lcm_";
int stay_in_foreground;
int supports_multiple;

int lcm_init(struct lcdd_driver *driver)
{
	if (started) {
		report(LCDD_ERROR, "lcm: one LCDd drives one display; start another for the next");
		return -1;
	}
	if (settings_read(&settings) || join_display_group() || display_start(&display, &settings))
		return -1;

	frame = (struct frame) {
		.columns = clamp(display.info.columns, 1, FRAME_MAX_COLUMNS),
		.rows = clamp(display.info.rows, 1, FRAME_MAX_ROWS),
	};
	frame_clear(&frame);
	lit = true;
	started = true;
	return 0;
}

/* The kernel finishes the last frame after the file is closed. */
void lcm_close(struct lcdd_driver *driver)
{
	display_close(&display);
	started = false;
}

const char *lcm_get_info(struct lcdd_driver *driver)
{
	return "HD44780-class LCD on the lcm kernel driver";
}

int lcm_width(struct lcdd_driver *driver)
{
	return frame.columns;
}

int lcm_height(struct lcdd_driver *driver)
{
	return frame.rows;
}

int lcm_cellwidth(struct lcdd_driver *driver)
{
	return CELL_WIDTH;
}

int lcm_cellheight(struct lcdd_driver *driver)
{
	return CELL_HEIGHT;
}

void lcm_clear(struct lcdd_driver *driver)
{
	frame_clear(&frame);
}

void lcm_flush(struct lcdd_driver *driver)
{
	display_show(&display, &frame, lit);
}

void lcm_chr(struct lcdd_driver *driver, int x, int y, char byte)
{
	set_character(x, y, settings.charset.characters[(unsigned char)byte]);
}

void lcm_string(struct lcdd_driver *driver, int x, int y, const char *text)
{
	while (*text && x <= frame.columns) {
		uint32_t character = charset_next(&settings.charset, &text);

		if (character)
			set_character(x++, y, character);
	}
}

void lcm_hbar(struct lcdd_driver *driver, int x, int y, int cells, int promille, int pattern)
{
	draw_horizontal_bar(&frame, from_lcdd(x), from_lcdd(y), clamp(cells, 0, MAX_COORDINATE),
			    promille);
}

void lcm_vbar(struct lcdd_driver *driver, int x, int y, int cells, int promille, int pattern)
{
	draw_vertical_bar(&frame, from_lcdd(x), from_lcdd(y), clamp(cells, 0, MAX_COORDINATE),
			  promille);
}

void lcm_num(struct lcdd_driver *driver, int x, int digit)
{
	draw_big_digit(&frame, from_lcdd(x), digit);
}

/* LCDd draws its heartbeat with this too. */
int lcm_icon(struct lcdd_driver *driver, int x, int y, int icon)
{
	return draw_icon(&frame, from_lcdd(x), from_lcdd(y), icon);
}

void lcm_cursor(struct lcdd_driver *driver, int x, int y, int type)
{
	frame.cursor = (struct lcm_position) { from_lcdd(x), from_lcdd(y) };
	if (type == LCDD_CURSOR_OFF)
		frame.cursor_style = 0;
	else if (type == LCDD_CURSOR_UNDER)
		frame.cursor_style = LCM_CURSOR_UNDERLINE;
	else
		frame.cursor_style = LCM_CURSOR_BLINK;
}

void lcm_backlight(struct lcdd_driver *driver, int on)
{
	lit = on;
}

int lcm_get_brightness(struct lcdd_driver *driver, int on)
{
	return settings.brightness[!!on];
}

void lcm_set_brightness(struct lcdd_driver *driver, int on, int promille)
{
	settings.brightness[!!on] = clamp(promille, 0, LCDD_PROMILLE);
}

int lcm_get_contrast(struct lcdd_driver *driver)
{
	return display_get_contrast(&display);
}

void lcm_set_contrast(struct lcdd_driver *driver, int promille)
{
	settings.contrast = clamp(promille, 0, LCDD_PROMILLE);
}

#pragma GCC visibility pop
