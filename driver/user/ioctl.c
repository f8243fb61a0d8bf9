// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * The ioctls. Each handler runs under the display's lock on a copy of its
 * argument, and checks all of it before it changes anything.
 */

#include <linux/fs.h>
#include <linux/lcmdev.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "text/field.h"
#include "user/file.h"
#include "user/ioctl.h"

#define LCM_ALL_MODES		(LCM_MODE_FONT_5X10 * 2 - 1)
#define LCM_ALL_CURSOR_STYLES	(LCM_CURSOR_UNDERLINE | LCM_CURSOR_BLINK)

union lcm_argument {
	u32 value;
	struct lcm_info info;
	struct lcm_position position;
	struct lcm_glyphs glyphs;
	struct lcm_modes modes;
	struct lcm_put put;
	struct lcm_shift shift;
	struct lcm_window window;
};

/* The screen with any lead byte that waits, as the glass has it. */
static const struct lcm_screen *lcm_ioctl_shown(struct lcm_file *file)
{
	return lcm_view_layer(&file->display->view, file->screen);
}

static int lcm_ioctl_get_info(struct lcm_file *file, union lcm_argument *arg)
{
	const struct lcm_config *config = &file->display->config;
	struct lcm_info *info = &arg->info;

	info->columns = config->geometry.columns;
	info->rows = config->geometry.rows;
	info->buffer_columns = config->geometry.buffer_columns;
	info->rom = config->rom;
	info->bus_width = config->bus_width;
	if (file->display->light.max)
		info->capabilities |= LCM_CAP_BACKLIGHT;
	if (lcm_hardware_has_contrast(&file->display->hardware))
		info->capabilities |= LCM_CAP_CONTRAST;
	if (config->allow_reads)
		info->capabilities |= LCM_CAP_READS;
	info->max_backlight = file->display->light.max;
	strscpy(info->label, config->label, sizeof(info->label));
	return 0;
}

static int lcm_ioctl_clear(struct lcm_file *file, union lcm_argument *arg)
{
	lcm_screen_print_lead(file->screen);
	lcm_screen_clear(file->screen);
	file->pane.shown = true;
	return 0;
}

static int lcm_ioctl_resync(struct lcm_file *file, union lcm_argument *arg)
{
	file->display->update_flags |= LCM_UPDATE_RESYNC;
	return 0;
}

static int lcm_ioctl_put(struct lcm_file *file, union lcm_argument *arg)
{
	int ret = lcm_field_put(file->screen, &arg->put);

	file->pane.shown |= !ret;
	return ret;
}

static int lcm_ioctl_measure(struct lcm_file *file, union lcm_argument *arg)
{
	return lcm_field_measure(file->screen, &arg->put);
}

static int lcm_ioctl_get_cursor(struct lcm_file *file, union lcm_argument *arg)
{
	struct lcm_cursor cursor = lcm_ioctl_shown(file)->cursor;

	arg->position.column = cursor.column;
	arg->position.row = cursor.row;
	return 0;
}

static int lcm_ioctl_set_cursor(struct lcm_file *file, union lcm_argument *arg)
{
	struct lcm_screen *screen = file->screen;

	if (arg->position.column >= lcm_screen_width(screen) ||
	    arg->position.row >= screen->geometry.rows)
		return -EINVAL;
	lcm_screen_print_lead(screen);
	lcm_screen_move(screen, arg->position.column, arg->position.row);
	return 0;
}

static int lcm_ioctl_get_cursor_style(struct lcm_file *file, union lcm_argument *arg)
{
	arg->value = file->screen->cursor_style;
	return 0;
}

static int lcm_ioctl_set_cursor_style(struct lcm_file *file, union lcm_argument *arg)
{
	if (arg->value & ~LCM_ALL_CURSOR_STYLES)
		return -EINVAL;
	file->screen->cursor_style = arg->value;
	return 0;
}

static int lcm_ioctl_get_display(struct lcm_file *file, union lcm_argument *arg)
{
	arg->value = file->screen->on;
	return 0;
}

static int lcm_ioctl_set_display(struct lcm_file *file, union lcm_argument *arg)
{
	if (arg->value > 1)
		return -EINVAL;
	file->screen->on = arg->value;
	return 0;
}

static int lcm_ioctl_get_modes(struct lcm_file *file, union lcm_argument *arg)
{
	arg->value = file->screen->modes;
	return 0;
}

static int lcm_ioctl_set_modes(struct lcm_file *file, union lcm_argument *arg)
{
	u32 mask = arg->modes.mask, values = arg->modes.values;

	if ((mask & ~LCM_ALL_MODES) || (values & ~mask))
		return -EINVAL;
	lcm_screen_print_lead(file->screen);
	lcm_screen_set_modes(file->screen, mask, values);
	return 0;
}

static int lcm_ioctl_get_shift(struct lcm_file *file, union lcm_argument *arg)
{
	arg->value = lcm_ioctl_shown(file)->shift % lcm_screen_line_length(file->screen);
	return 0;
}

static int lcm_ioctl_shift(struct lcm_file *file, union lcm_argument *arg)
{
	int most = lcm_geometry_ddram_size(&file->screen->geometry);

	if ((arg->shift.flags & ~LCM_SHIFT_ABSOLUTE) ||
	    arg->shift.columns < -most || arg->shift.columns > most)
		return -EINVAL;
	lcm_screen_print_lead(file->screen);
	if (arg->shift.flags & LCM_SHIFT_ABSOLUTE)
		file->screen->shift = 0;
	lcm_screen_shift(file->screen, arg->shift.columns);
	return 0;
}

static int lcm_ioctl_get_contrast(struct lcm_file *file, union lcm_argument *arg)
{
	arg->value = file->display->contrast;
	return lcm_hardware_has_contrast(&file->display->hardware) ? 0 : -EOPNOTSUPP;
}

static int lcm_ioctl_get_backlight(struct lcm_file *file, union lcm_argument *arg)
{
	arg->value = lcm_light_get(&file->display->light);
	return file->display->light.max ? 0 : -EOPNOTSUPP;
}

static int lcm_ioctl_set_backlight(struct lcm_file *file, union lcm_argument *arg)
{
	if (!file->display->light.max)
		return -EOPNOTSUPP;
	if (arg->value > file->display->light.max)
		return -EINVAL;
	lcm_light_set(&file->display->light, arg->value);
	return 0;
}

static int lcm_ioctl_flash(struct lcm_file *file, union lcm_argument *arg)
{
	if (!file->display->light.max)
		return -EOPNOTSUPP;
	lcm_light_flash(&file->display->light, arg->value);
	return 0;
}

static int lcm_ioctl_set_window(struct lcm_file *file, union lcm_argument *arg)
{
	struct lcm_display *display = file->display;
	struct lcm_screen *screen;
	int ret;

	ret = lcm_pane_set(&display->panes, &file->pane, &display->screen, &arg->window);
	screen = lcm_pane_exists(&file->pane) ? &file->pane.screen : &display->screen;
	if (screen != file->screen)
		lcm_terminal_finish(&file->terminal, file->screen);
	file->screen = screen;
	return ret;
}

/* The glyphs that the present font has, as a mask. */
static u32 lcm_ioctl_font_glyphs(const struct lcm_screen *screen)
{
	return lcm_screen_is_tall(screen) ? 0x55 : 0xff;
}

static unsigned int lcm_ioctl_font_rows(const struct lcm_screen *screen)
{
	return lcm_screen_is_tall(screen) ? HD44780_5X10_ROWS : HD44780_SLOT_SIZE;
}

static int lcm_ioctl_get_glyphs(struct lcm_file *file, union lcm_argument *arg)
{
	const struct lcm_screen *screen = file->screen;
	unsigned long glyphs = lcm_ioctl_font_glyphs(screen);
	unsigned int glyph;

	arg->glyphs.mask = screen->user_slots & glyphs;
	for_each_set_bit(glyph, &glyphs, LCM_GLYPHS)
		memcpy(arg->glyphs.rows[glyph], screen->cgram + glyph * HD44780_SLOT_SIZE,
		       lcm_ioctl_font_rows(screen));
	return 0;
}

static int lcm_ioctl_set_glyphs(struct lcm_file *file, union lcm_argument *arg)
{
	struct lcm_screen *screen = file->screen;
	unsigned int glyph, row, rows = lcm_ioctl_font_rows(screen);
	unsigned long glyphs = arg->glyphs.mask;

	if (arg->glyphs.padding || (glyphs & ~lcm_ioctl_font_glyphs(screen)))
		return -EINVAL;
	for_each_set_bit(glyph, &glyphs, LCM_GLYPHS)
		for (row = 0; row < LCM_GLYPH_MAX_ROWS; row++)
			if (arg->glyphs.rows[glyph][row] > (row < rows ? HD44780_CGRAM_DOTS : 0))
				return -EINVAL;

	for_each_set_bit(glyph, &glyphs, LCM_GLYPHS)
		lcm_screen_define_glyph(screen, glyph, arg->glyphs.rows[glyph], rows);
	return 0;
}

static int lcm_ioctl_release_glyphs(struct lcm_file *file, union lcm_argument *arg)
{
	struct lcm_screen *screen = file->screen;
	unsigned long glyphs = arg->value;
	unsigned int glyph;

	if (glyphs >> LCM_GLYPHS)
		return -EINVAL;
	for_each_set_bit(glyph, &glyphs, LCM_GLYPHS)
		screen->user_slots &= ~hd44780_slots_of(glyph, lcm_screen_is_tall(screen));
	return 0;
}

/* An ioctl that returns data changes nothing. All others need write access. */
static const struct lcm_ioctl {
	unsigned int command;
	int (*handler)(struct lcm_file *file, union lcm_argument *arg);
	enum lcm_part part;	/* what the caller waits for, if not the LCD */
} lcm_ioctls[] = {
	{ LCM_IOC_GET_INFO, lcm_ioctl_get_info },
	{ LCM_IOC_CLEAR, lcm_ioctl_clear },
	{ LCM_IOC_RESYNC, lcm_ioctl_resync },
	{ LCM_IOC_PUT, lcm_ioctl_put },
	{ LCM_IOC_GET_CURSOR, lcm_ioctl_get_cursor },
	{ LCM_IOC_SET_CURSOR, lcm_ioctl_set_cursor },
	{ LCM_IOC_GET_CURSOR_STYLE, lcm_ioctl_get_cursor_style },
	{ LCM_IOC_SET_CURSOR_STYLE, lcm_ioctl_set_cursor_style },
	{ LCM_IOC_GET_DISPLAY, lcm_ioctl_get_display },
	{ LCM_IOC_SET_DISPLAY, lcm_ioctl_set_display },
	{ LCM_IOC_GET_MODES, lcm_ioctl_get_modes },
	{ LCM_IOC_SET_MODES, lcm_ioctl_set_modes },
	{ LCM_IOC_GET_SHIFT, lcm_ioctl_get_shift },
	{ LCM_IOC_SHIFT, lcm_ioctl_shift },
	{ LCM_IOC_GET_CONTRAST, lcm_ioctl_get_contrast },
	{ LCM_IOC_SET_CONTRAST, NULL /* see lcm_ioctl() */ },
	{ LCM_IOC_GET_BACKLIGHT, lcm_ioctl_get_backlight },
	{ LCM_IOC_SET_BACKLIGHT, lcm_ioctl_set_backlight, LCM_PART_BACKLIGHT },
	{ LCM_IOC_GET_GLYPHS, lcm_ioctl_get_glyphs },
	{ LCM_IOC_SET_GLYPHS, lcm_ioctl_set_glyphs },
	{ LCM_IOC_RELEASE_GLYPHS, lcm_ioctl_release_glyphs },
	{ LCM_IOC_MEASURE, lcm_ioctl_measure },
	{ LCM_IOC_SET_WINDOW, lcm_ioctl_set_window },
	{ LCM_IOC_FLASH, lcm_ioctl_flash, LCM_PART_BACKLIGHT },
};

static const struct lcm_ioctl *lcm_ioctl_find(unsigned int command)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(lcm_ioctls); i++)
		if (lcm_ioctls[i].command == command)
			return &lcm_ioctls[i];
	return NULL;
}

long lcm_ioctl(struct file *file, unsigned int command, unsigned long argument)
{
	struct lcm_file *lcm_file = file->private_data;
	struct lcm_display *display = lcm_file->display;
	void __user *user = (void __user *)argument;
	const struct lcm_ioctl *ioctl = lcm_ioctl_find(command);
	bool changes = !(_IOC_DIR(command) & _IOC_READ);
	bool wait = !(file->f_flags & O_NONBLOCK);
	union lcm_argument arg;
	size_t size = min_t(size_t, _IOC_SIZE(command), sizeof(arg));
	int ret;

	if (!ioctl)
		return -ENOTTY;
	if (changes && !(file->f_mode & FMODE_WRITE))
		return -EBADF;

	memset(&arg, 0, sizeof(arg));
	if ((_IOC_DIR(command) & _IOC_WRITE) && copy_from_user(&arg, user, size))
		return -EFAULT;

	/* This one has to undo its edit if the update fails. */
	if (command == LCM_IOC_SET_CONTRAST)
		return lcm_display_set_contrast(display, arg.value, wait);

	scoped_guard(mutex, &display->lock) {
		if (display->gone)
			return -ENODEV;
		ret = ioctl->handler(lcm_file, &arg);
		if (ret)
			return ret;
	}

	if (!changes)
		return copy_to_user(user, &arg, size) ? -EFAULT : 0;
	return lcm_display_commit(display, wait ? ioctl->part ?: LCM_PART_LCD : 0);
}
