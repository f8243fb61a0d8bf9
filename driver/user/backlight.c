// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * /sys/class/backlight/lcmN.
 */

#include <linux/backlight.h>

#include "compat.h"
#include "user/backlight.h"

/* The class holds a lock meanwhile, for which a reader of actual_brightness has to wait. */
#define LCM_CLASS_WAIT_JIFFIES	(HZ / 10)

static int lcm_backlight_update_status(struct backlight_device *class_device)
{
	struct lcm_display *display = bl_get_data(class_device);

	scoped_guard(mutex, &display->lock) {
		if (display->gone)
			return -ENODEV;
		/* udev may write before the registration has returned. */
		lcm_light_follow_class(&display->light, class_device);
	}
	return lcm_display_commit_within(display, LCM_PART_BACKLIGHT, LCM_CLASS_WAIT_JIFFIES);
}

/* Otherwise it would go dark whenever any framebuffer blanks. */
static LCM_BACKLIGHT_ANSWER lcm_backlight_follows(struct backlight_device *class_device,
						  struct lcm_backlight_leader *leader)
{
	return false;
}

static const struct backlight_ops lcm_backlight_ops = {
	.update_status = lcm_backlight_update_status,
	.LCM_BACKLIGHT_FOLLOWS = lcm_backlight_follows,
};

int lcm_backlight_class_add(struct lcm_display *display)
{
	const struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.scale = BACKLIGHT_SCALE_LINEAR,
		.brightness = display->light.max,
		.max_brightness = display->light.max,
	};
	struct device *parent = display->dev.parent;
	struct backlight_device *class_device;

	if (!IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE) || !display->light.max)
		return 0;

	class_device = devm_backlight_device_register(parent, dev_name(&display->dev), parent,
						      display, &lcm_backlight_ops, &properties);
	if (IS_ERR(class_device))
		return PTR_ERR(class_device);

	guard(mutex)(&display->lock);
	lcm_light_follow_class(&display->light, class_device);
	return 0;
}
