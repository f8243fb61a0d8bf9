// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * The backlight's GPIO and PWM, or its chip.
 */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/pwm.h>

#include "analog/backlight.h"
#include "compat.h"
#include "config/property.h"

#define LCM_BACKLIGHT_PWM_LEVELS	100

static int lcm_backlight_apply(struct lcm_backlight *backlight, u32 level)
{
	struct pwm_state state;
	int ret;

	if (IS_ENABLED(CONFIG_I2C) && backlight->lamp.client)
		return lcm_lamp_set(&backlight->lamp, level);

	if (backlight->pwm) {
		/* Level 0 keeps it enabled, since a disabled PWM may rest high. */
		pwm_init_state(backlight->pwm, &state);
		pwm_set_relative_duty_cycle(&state, level, backlight->max);
		state.enabled = backlight->running;
		ret = pwm_apply_might_sleep(backlight->pwm, &state);
		if (ret)
			return ret;
	}

	/* Unlike setting the value, this reports an error on every kernel. */
	return backlight->gpio ? gpiod_direction_output(backlight->gpio, !!level) : 0;
}

int lcm_backlight_set(struct lcm_backlight *backlight, u32 level)
{
	backlight->running = true;
	return lcm_backlight_apply(backlight, level);
}

/* Turns it off and disables the PWM, until the next lcm_backlight_set(). */
void lcm_backlight_stop(struct lcm_backlight *backlight)
{
	if (!backlight->running)
		return;
	backlight->running = false;
	lcm_backlight_apply(backlight, 0);
}

static void lcm_backlight_release(void *backlight)
{
	lcm_backlight_stop(backlight);
}

static int lcm_backlight_get_gpio(struct lcm_backlight *backlight, struct device *dev)
{
	backlight->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(backlight->gpio))
		return dev_err_probe(dev, lcm_gpio_error(dev, backlight->gpio),
				     "cannot get backlight-gpios\n");
	if (!backlight->gpio)
		return 0;

	backlight->max = 1;
	return lcm_depend_on_gpio(dev, backlight->gpio);
}

static int lcm_backlight_get_pwm(struct lcm_backlight *backlight, struct device *dev)
{
	struct fwnode_handle *node = lcm_property_child(dev, "backlight");

	if (IS_ERR_OR_NULL(node))
		return PTR_ERR_OR_ZERO(node);

	backlight->pwm = devm_fwnode_pwm_get(dev, node, NULL);
	if (IS_ERR(backlight->pwm))
		return dev_err_probe(dev, PTR_ERR(backlight->pwm), "cannot get backlight/pwms\n");

	backlight->max = LCM_BACKLIGHT_PWM_LEVELS;
	return 0;
}

/* @lamps may be NULL. */
int lcm_backlight_init(struct lcm_backlight *backlight, struct device *dev,
		       const struct lcm_lamp_place *lamps)
{
	int ret;

	ret = lcm_backlight_get_gpio(backlight, dev);
	if (ret)
		return ret;

	ret = lcm_backlight_get_pwm(backlight, dev);
	if (ret)
		return ret;

	if (IS_ENABLED(CONFIG_I2C) && lamps && !backlight->max) {
		ret = lcm_lamp_init(&backlight->lamp, dev, lamps);
		if (ret)
			return ret;
		backlight->max = backlight->lamp.client ? LCM_LAMP_MAX : 0;
	}

	return devm_add_action_or_reset(dev, lcm_backlight_release, backlight);
}
