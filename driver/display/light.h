/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_LIGHT_H
#define _LCM_LIGHT_H

#include <linux/ktime.h>
#include <linux/ratelimit.h>
#include <linux/types.h>
#include <linux/workqueue.h>

struct backlight_device;

/**
 * struct lcm_light - what users have asked of the backlight; the display's lock guards it
 * @max: the brightest level, or 0 if there is no backlight
 * @level: the level that was asked for
 * @lit_level: the last that was not 0
 * @flash_ends: until then it is lit, whatever @level says
 * @class_device: its entry in /sys/class/backlight, or NULL
 * @announce: tells that entry's listeners of a change
 * @announcements: limits how often
 */
struct lcm_light {
	u32 max;
	u32 level;
	u32 lit_level;
	ktime_t flash_ends;
	struct backlight_device *class_device;
	struct delayed_work announce;
	struct ratelimit_state announcements;
};

void lcm_light_init(struct lcm_light *light, u32 max);
void lcm_light_stop(struct lcm_light *light);
void lcm_light_follow_class(struct lcm_light *light, struct backlight_device *class_device);
void lcm_light_set(struct lcm_light *light, u32 level);
void lcm_light_switch(struct lcm_light *light, bool on);
void lcm_light_flash(struct lcm_light *light, u32 ms);
u32 lcm_light_get(const struct lcm_light *light);
unsigned long lcm_light_flash_left(const struct lcm_light *light);
u32 lcm_light_output(const struct lcm_light *light, bool lit);

#endif /* _LCM_LIGHT_H */
