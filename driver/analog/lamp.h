/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_LAMP_H
#define _LCM_LAMP_H

#include <linux/types.h>

#include "config/models.h"

struct device;
struct i2c_client;

#define LCM_LAMP_MAX	100

/**
 * struct lcm_lamp - the LED driver of a module that is on I2C itself
 * @client: the chip, or NULL if there is none
 * @chip: its kind
 */
struct lcm_lamp {
	struct i2c_client *client;
	const struct lcm_lamp_chip *chip;
};

int lcm_lamp_init(struct lcm_lamp *lamp, struct device *dev, const struct lcm_lamp_place *places);
int lcm_lamp_set(struct lcm_lamp *lamp, u32 level);

#endif /* _LCM_LAMP_H */
