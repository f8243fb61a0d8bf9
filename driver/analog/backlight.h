/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_BACKLIGHT_H
#define _LCM_BACKLIGHT_H

#include <linux/types.h>

#include "analog/lamp.h"

struct device;
struct gpio_desc;
struct pwm_device;

/**
 * struct lcm_backlight - a backlight on a GPIO, a PWM or both, or on a module's own chip
 * @gpio: switches it, or NULL
 * @pwm: dims it, or NULL
 * @lamp: that chip
 * @max: the brightest level, or 0 if nothing is wired
 * @running: it has been given a level since lcm_backlight_stop()
 */
struct lcm_backlight {
	struct gpio_desc *gpio;
	struct pwm_device *pwm;
	struct lcm_lamp lamp;
	u32 max;
	bool running;
};

int lcm_backlight_init(struct lcm_backlight *backlight, struct device *dev,
		       const struct lcm_lamp_place *lamps);
int lcm_backlight_set(struct lcm_backlight *backlight, u32 level);
void lcm_backlight_stop(struct lcm_backlight *backlight);

#endif /* _LCM_BACKLIGHT_H */
