// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * The chips that light the Grove and Waveshare modules, in white.
 */

#include <linux/delay.h>
#include <linux/i2c.h>

#include "analog/lamp.h"

#define LCM_LAMP_START_US	500
#define LCM_LAMP_WRITES		6

enum lcm_lamp_value {
	LCM_LAMP_END,
	LCM_LAMP_FIXED,
	LCM_LAMP_WHILE_LIT,	/* and otherwise 0 */
	LCM_LAMP_DUTY,		/* from 0 to 255 */
};

struct lcm_lamp_write {
	enum lcm_lamp_value kind;
	u8 reg;
	u8 value;
};

/**
 * struct lcm_lamp_chip - how a chip is driven
 * @start: the first write, which also shows that it is there
 * @writes: what sets a level from any state, since the chip may have been without power
 */
struct lcm_lamp_chip {
	struct lcm_lamp_write start;
	struct lcm_lamp_write writes[LCM_LAMP_WRITES];
};

static const struct lcm_lamp_chip lcm_lamp_chips[] = {
	[LCM_PCA9633] = { { LCM_LAMP_FIXED, 0x00, 0x00 }, {
		{ LCM_LAMP_FIXED, 0x00, 0x00 },		/* awake */
		{ LCM_LAMP_FIXED, 0x08, 0xff },		/* each output follows its PWM */
		{ LCM_LAMP_FIXED, 0x01, 0x20 },
		{ LCM_LAMP_DUTY, 0x04 }, { LCM_LAMP_DUTY, 0x03 }, { LCM_LAMP_DUTY, 0x02 },
	} },
	[LCM_GROVE_V5] = { { LCM_LAMP_FIXED, 0x00, 0x07 /* reset */ }, {
		{ LCM_LAMP_DUTY, 0x06 }, { LCM_LAMP_DUTY, 0x07 }, { LCM_LAMP_DUTY, 0x08 },
		{ LCM_LAMP_WHILE_LIT, 0x04, 0x15 },	/* all three on */
	} },
	[LCM_SN3193] = { { LCM_LAMP_FIXED, 0x00, 0x20 }, {
		{ LCM_LAMP_FIXED, 0x00, 0x20 },		/* awake */
		{ LCM_LAMP_FIXED, 0x02, 0x00 },		/* steady */
		{ LCM_LAMP_FIXED, 0x03, 0x00 },		/* 42 mA */
		{ LCM_LAMP_FIXED, 0x1d, 0x01 },		/* the first output on */
		{ LCM_LAMP_DUTY, 0x04 },
		{ LCM_LAMP_FIXED, 0x07, 0x00 },		/* take those over */
	} },
};

static int lcm_lamp_write(struct lcm_lamp *lamp, const struct lcm_lamp_write *write, u32 level)
{
	u8 value = write->kind == LCM_LAMP_FIXED || level ? write->value : 0;

	if (write->kind == LCM_LAMP_DUTY)
		value = DIV_ROUND_CLOSEST(level * U8_MAX, LCM_LAMP_MAX);
	return i2c_smbus_write_byte_data(lamp->client, write->reg, value);
}

int lcm_lamp_set(struct lcm_lamp *lamp, u32 level)
{
	const struct lcm_lamp_write *writes = lamp->chip->writes;
	int i, ret = 0;

	for (i = 0; i < LCM_LAMP_WRITES && writes[i].kind && !ret; i++)
		ret = lcm_lamp_write(lamp, &writes[i], level);
	return ret;
}

static void lcm_lamp_release(void *client)
{
	i2c_unregister_device(client);
}

/* Takes the first of @places that answers. If none does, the display works without. */
int lcm_lamp_init(struct lcm_lamp *lamp, struct device *dev, const struct lcm_lamp_place *places)
{
	for (; places->address; places++) {
		lamp->chip = &lcm_lamp_chips[places->kind];
		lamp->client = i2c_new_dummy_device(to_i2c_client(dev)->adapter, places->address);
		if (IS_ERR(lamp->client))
			continue;
		if (!lcm_lamp_write(lamp, &lamp->chip->start, 0)) {
			fsleep(LCM_LAMP_START_US);
			return devm_add_action_or_reset(dev, lcm_lamp_release, lamp->client);
		}
		i2c_unregister_device(lamp->client);
	}

	lamp->client = NULL;
	dev_warn(dev, "the backlight's chip is taken or does not answer; is it another module?\n");
	return 0;
}
