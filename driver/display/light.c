// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * The backlight's one state, which the ioctls, the escapes and the class all edit.
 */

#include <linux/backlight.h>
#include <linux/kobject.h>
#include <linux/sysfs.h>

#include "display/light.h"

/* So many changes in so long are announced at once, and the rest together afterwards. */
#define LCM_ANNOUNCE_BURST	4
#define LCM_ANNOUNCE_JIFFIES	(HZ / 4)

static void lcm_light_announce(struct work_struct *work)
{
	struct lcm_light *light = container_of(work, struct lcm_light, announce.work);
	struct kobject *kobj = &light->class_device->dev.kobj;

	kobject_uevent_env(kobj, KOBJ_CHANGE, (char *[]) { "SOURCE=sysfs", NULL });
	sysfs_notify(kobj, NULL, "actual_brightness");
}

static void lcm_light_store(struct lcm_light *light, u32 level)
{
	light->level = level;
	if (level)
		light->lit_level = level;
}

void lcm_light_init(struct lcm_light *light, u32 max)
{
	light->max = max;
	lcm_light_store(light, max);
	INIT_DELAYED_WORK(&light->announce, lcm_light_announce);
	ratelimit_state_init(&light->announcements, LCM_ANNOUNCE_JIFFIES, LCM_ANNOUNCE_BURST);
	ratelimit_set_flags(&light->announcements, RATELIMIT_MSG_ON_RELEASE);
}

/* Call this without the lock, once nobody can set the level, and before the class device goes. */
void lcm_light_stop(struct lcm_light *light)
{
	cancel_delayed_work_sync(&light->announce);
}

/* Takes the level that the backlight class has, and keeps that up to date from now on. */
void lcm_light_follow_class(struct lcm_light *light, struct backlight_device *class_device)
{
	light->class_device = class_device;
	lcm_light_store(light, class_device->props.brightness);
}

/*
 * backlight_device_set_brightness() would tell the class too, but it waits for the
 * hardware, and sends a uevent even when nothing changes.
 */
void lcm_light_set(struct lcm_light *light, u32 level)
{
	if (level == light->level)
		return;
	lcm_light_store(light, level);
	if (!light->class_device)
		return;

	WRITE_ONCE(light->class_device->props.brightness, level);
	schedule_delayed_work(&light->announce,
			      __ratelimit(&light->announcements) ? 0 : LCM_ANNOUNCE_JIFFIES);
}

void lcm_light_switch(struct lcm_light *light, bool on)
{
	lcm_light_set(light, on ? light->lit_level : 0);
}

/* Lights it for @ms from now, in place of any flash before. */
void lcm_light_flash(struct lcm_light *light, u32 ms)
{
	light->flash_ends = ktime_add_ms(ktime_get(), ms);
}

/* In jiffies; 0 if there is no flash. */
unsigned long lcm_light_flash_left(const struct lcm_light *light)
{
	s64 ms = ktime_ms_delta(light->flash_ends, ktime_get());

	return ms > 0 ? msecs_to_jiffies(min_t(s64, ms, INT_MAX)) : 0;
}

/* The level, which is 0 while the class's bl_power blanks it. */
u32 lcm_light_get(const struct lcm_light *light)
{
	if (light->class_device && backlight_is_blank(light->class_device))
		return 0;
	return light->level;
}

/* The level for the hardware, which is @lit for a while whatever was asked. */
u32 lcm_light_output(const struct lcm_light *light, bool lit)
{
	return lit ? light->lit_level : lcm_light_get(light);
}
