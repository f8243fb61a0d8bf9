// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * The contrast voltage.
 */

#include <linux/device.h>
#include <linux/iio/consumer.h>
#include <linux/lcmdev.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/pwm.h>

#include "analog/contrast.h"
#include "compat.h"
#include "config/property.h"

#define LCM_FULL_DUTY_PERCENT	100
#define LCM_MAX_DAC_VALUE	0xffffff

int lcm_contrast_set(struct lcm_contrast *contrast, u32 level)
{
	u32 steps = contrast->inverted ? level : LCM_CONTRAST_MAX - level;
	/* In hundredths, so that a narrow range of duty still has every level. */
	u32 output = contrast->range[0] * LCM_CONTRAST_MAX +
		     (contrast->range[1] - contrast->range[0]) * steps;
	struct pwm_state state;
	int ret;

	if (IS_REACHABLE(CONFIG_IIO) && contrast->dac) {
		ret = iio_write_channel_raw(contrast->dac,
					    DIV_ROUND_CLOSEST(output, LCM_CONTRAST_MAX));
		return min(ret, 0);
	}

	pwm_init_state(contrast->pwm, &state);
	pwm_set_relative_duty_cycle(&state, output, LCM_FULL_DUTY_PERCENT * LCM_CONTRAST_MAX);
	state.enabled = true;
	return pwm_apply_might_sleep(contrast->pwm, &state);
}

/* Disables the PWM until the next lcm_contrast_set(). Some chips cannot suspend while one runs. */
void lcm_contrast_stop(struct lcm_contrast *contrast)
{
	struct pwm_state state;

	if (!contrast->pwm)
		return;
	pwm_init_state(contrast->pwm, &state);
	state.enabled = false;
	pwm_apply_might_sleep(contrast->pwm, &state);
}

static void lcm_contrast_release(void *contrast)
{
	lcm_contrast_stop(contrast);
}

static int lcm_contrast_get_output(struct lcm_contrast *contrast, struct device *dev,
				   struct fwnode_handle *node)
{
	bool by_pwm = fwnode_property_present(node, "pwms");

	if (by_pwm == fwnode_property_present(node, "io-channels"))
		return dev_err_probe(dev, -EINVAL, "contrast needs either pwms or io-channels\n");

	if (by_pwm) {
		contrast->pwm = devm_fwnode_pwm_get(dev, node, NULL);
		if (IS_ERR(contrast->pwm))
			return dev_err_probe(dev, PTR_ERR(contrast->pwm),
					     "cannot get contrast/pwms\n");
		return devm_add_action_or_reset(dev, lcm_contrast_release, contrast);
	}

	if (!IS_REACHABLE(CONFIG_IIO))
		return dev_err_probe(dev, -ENODEV, "contrast/io-channels needs CONFIG_IIO\n");
	contrast->dac = devm_fwnode_iio_channel_get_by_name(dev, node, NULL);
	if (IS_ERR(contrast->dac))
		return dev_err_probe(dev, PTR_ERR(contrast->dac),
				     "cannot get contrast/io-channels\n");
	return lcm_depend_on_dac(dev, contrast->dac);
}

static int lcm_contrast_read_range(struct lcm_contrast *contrast, struct device *dev,
				   struct fwnode_handle *node)
{
	u32 highest = contrast->pwm ? LCM_FULL_DUTY_PERCENT : LCM_MAX_DAC_VALUE;
	u32 *range = contrast->range;

	if (contrast->pwm && !fwnode_property_present(node, "output-range")) {
		range[1] = highest;
		return 0;
	}
	if (fwnode_property_read_u32_array(node, "output-range", range, 2) ||
	    range[0] >= range[1] || range[1] > highest)
		return dev_err_probe(dev, -EINVAL,
				     "output-range must be two rising numbers up to %u\n", highest);
	return 0;
}

int lcm_contrast_init(struct lcm_contrast *contrast, struct device *dev)
{
	struct fwnode_handle *node = lcm_property_child(dev, "contrast");
	int ret;

	if (IS_ERR_OR_NULL(node))
		return PTR_ERR_OR_ZERO(node);

	contrast->inverted = fwnode_property_read_bool(node, "inverted");
	ret = lcm_contrast_get_output(contrast, dev, node);
	if (ret)
		return ret;
	ret = lcm_contrast_read_range(contrast, dev, node);
	if (ret)
		return ret;

	contrast->default_level = LCM_CONTRAST_MAX / 2;
	return lcm_property_number(dev, node, "default-level", 0, LCM_CONTRAST_MAX,
				   &contrast->default_level);
}

LCM_IMPORT_IIO_CONSUMER;
