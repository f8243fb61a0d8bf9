// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * /sys/class/lcm/lcmN.
 */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/sysfs.h>

#include "display/display.h"
#include "display/worker.h"
#include "glyphs/rom.h"
#include "user/sysfs.h"
#include "user/wiring.h"

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_lcm_display(dev)->config.geometry.columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_lcm_display(dev)->config.geometry.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t rom_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", lcm_rom_names[to_lcm_display(dev)->config.rom]);
}
static DEVICE_ATTR_RO(rom);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_lcm_display(dev)->config.label);
}
static DEVICE_ATTR_RO(label);

static ssize_t wiring_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return lcm_wiring_show(to_lcm_display(dev), buf);
}
static DEVICE_ATTR_RO(wiring);

struct lcm_mode_attribute {
	struct device_attribute attr;
	enum lcm_mode mode;
};

static ssize_t lcm_mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	enum lcm_mode mode = container_of(attr, struct lcm_mode_attribute, attr)->mode;
	struct lcm_display *display = to_lcm_display(dev);

	guard(mutex)(&display->lock);
	return sysfs_emit(buf, "%d\n", !!(display->screen.modes & mode));
}

static ssize_t lcm_mode_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	enum lcm_mode mode = container_of(attr, struct lcm_mode_attribute, attr)->mode;
	struct lcm_display *display = to_lcm_display(dev);
	bool on;
	int ret;

	ret = kstrtobool(buf, &on);
	if (ret)
		return ret;

	guard(mutex)(&display->lock);
	if (display->gone)
		return -ENODEV;
	lcm_screen_set_modes(&display->screen, mode, on ? mode : 0);
	return count;
}

#define LCM_MODE_ATTR(_name, _mode)						\
	struct lcm_mode_attribute lcm_attr_##_name = {				\
		.attr = __ATTR(_name, 0644, lcm_mode_show, lcm_mode_store),	\
		.mode = (_mode),						\
	}

static LCM_MODE_ATTR(wrap, LCM_MODE_WRAP);
static LCM_MODE_ATTR(scroll, LCM_MODE_SCROLL);
static LCM_MODE_ATTR(utf8, LCM_MODE_UTF8);

static int lcm_sysfs_parse(const char *buf, u32 lowest, u32 highest, u32 *value)
{
	if (kstrtou32(buf, 10, value) || *value < lowest || *value > highest)
		return -EINVAL;
	return 0;
}

static ssize_t lcm_sysfs_show_number(struct lcm_display *display, const u32 *number, char *buf)
{
	guard(mutex)(&display->lock);
	return sysfs_emit(buf, "%u\n", *number);
}

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcm_display *display = to_lcm_display(dev);

	if (!lcm_hardware_has_contrast(&display->hardware))
		return -EOPNOTSUPP;
	return lcm_sysfs_show_number(display, &display->contrast, buf);
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct lcm_display *display = to_lcm_display(dev);
	u32 level;

	if (lcm_sysfs_parse(buf, 0, LCM_CONTRAST_MAX, &level))
		return -EINVAL;
	return lcm_display_set_contrast(display, level, true) ?: count;
}
static DEVICE_ATTR_RW(contrast);

static ssize_t refresh_interval_ms_show(struct device *dev, struct device_attribute *attr,
					char *buf)
{
	const struct lcm_heal *heal = &to_lcm_display(dev)->hardware.lcd.heal;

	return sysfs_emit(buf, "%u\n", lcm_heal_interval_ms(heal));
}

static ssize_t refresh_interval_ms_store(struct device *dev, struct device_attribute *attr,
					 const char *buf, size_t count)
{
	struct lcm_display *display = to_lcm_display(dev);
	u32 ms;

	if (lcm_sysfs_parse(buf, 0, LCM_MAX_REFRESH_MS, &ms))
		return -EINVAL;

	guard(mutex)(&display->lock);
	WRITE_ONCE(display->config.refresh_ms, ms);
	WRITE_ONCE(display->config.refresh_asked, true);
	lcm_worker_schedule_refresh(display);
	return count;
}
static DEVICE_ATTR_RW(refresh_interval_ms);

static ssize_t healing_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct lcm_heal *heal = &to_lcm_display(dev)->hardware.lcd.heal;

	if (!lcm_heal_interval_ms(heal))
		return sysfs_emit(buf, "off\n");
	return sysfs_emit(buf, "%s\n", READ_ONCE(heal->readable) ? "reads" : "blind");
}
static DEVICE_ATTR_RO(healing);

static ssize_t mended_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%lu\n", READ_ONCE(to_lcm_display(dev)->hardware.lcd.stats.mended));
}
static DEVICE_ATTR_RO(mended);

static ssize_t resync_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	struct lcm_display *display = to_lcm_display(dev);
	u32 one;

	if (lcm_sysfs_parse(buf, 1, 1, &one))
		return -EINVAL;

	scoped_guard(mutex, &display->lock)
		display->update_flags |= LCM_UPDATE_RESYNC;
	return lcm_display_commit(display, LCM_PART_LCD) ?: count;
}
static DEVICE_ATTR_WO(resync);

static ssize_t failed_updates_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcm_display *display = to_lcm_display(dev);

	return lcm_sysfs_show_number(display, &display->failed_updates, buf);
}
static DEVICE_ATTR_RO(failed_updates);

static struct device_attribute dev_attr_clear_time_us;

static u32 *lcm_sysfs_time(struct lcm_display *display, const struct device_attribute *attr)
{
	struct lcm_timing *timing = &display->config.timing;

	return attr == &dev_attr_clear_time_us ? &timing->clear_us : &timing->command_us;
}

static ssize_t lcm_time_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(*lcm_sysfs_time(to_lcm_display(dev), attr)));
}

static ssize_t lcm_time_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	u32 us, highest = attr == &dev_attr_clear_time_us ? LCM_MAX_CLEAR_US : LCM_MAX_COMMAND_US;
	struct lcm_display *display = to_lcm_display(dev);
	u32 *time = lcm_sysfs_time(display, attr);

	if (lcm_sysfs_parse(buf, 1, highest, &us))
		return -EINVAL;

	scoped_guard(mutex, &display->lock) {
		if (*time == us)
			return count;
		WRITE_ONCE(*time, us);
		/* The old time may have been too short. */
		display->update_flags |= LCM_UPDATE_RESYNC;
	}
	return lcm_display_commit(display, 0) ?: count;
}

static struct device_attribute dev_attr_command_time_us =
	__ATTR(command_time_us, 0644, lcm_time_show, lcm_time_store);
static struct device_attribute dev_attr_clear_time_us =
	__ATTR(clear_time_us, 0644, lcm_time_show, lcm_time_store);

static struct attribute *lcm_attrs[] = {
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_rom.attr,
	&dev_attr_label.attr,
	&dev_attr_wiring.attr,
	&lcm_attr_wrap.attr.attr,
	&lcm_attr_scroll.attr.attr,
	&lcm_attr_utf8.attr.attr,
	&dev_attr_contrast.attr,
	&dev_attr_refresh_interval_ms.attr,
	&dev_attr_healing.attr,
	&dev_attr_mended.attr,
	&dev_attr_resync.attr,
	&dev_attr_failed_updates.attr,
	&dev_attr_command_time_us.attr,
	&dev_attr_clear_time_us.attr,
	NULL
};

static const struct attribute_group lcm_group = {
	.attrs = lcm_attrs,
};

const struct attribute_group *lcm_sysfs_groups[] = {
	&lcm_group,
	NULL
};
