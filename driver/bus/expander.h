/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_EXPANDER_H
#define _LCM_EXPANDER_H

#include <linux/types.h>

#include "bus/link.h"
#include "config/backpack.h"

/* An 8-bit I2C port. */
struct lcm_expander {
	struct lcm_link link;
	enum lcm_expander_kind kind;
};

int lcm_expander_init(struct lcm_expander *expander, struct i2c_client *client,
		      enum lcm_expander_kind kind);
int lcm_expander_start(struct lcm_expander *expander);
int lcm_expander_was_reset(struct lcm_expander *expander, u8 low_bits);
int lcm_expander_set_inputs(struct lcm_expander *expander, u8 inputs);
unsigned int lcm_expander_begin_message(struct lcm_expander *expander, u8 *message);
int lcm_expander_read(struct lcm_expander *expander);

#endif /* _LCM_EXPANDER_H */
