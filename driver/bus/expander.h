/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_EXPANDER_H
#define _LCM_EXPANDER_H

#include <linux/types.h>

#include "config/backpack.h"

struct i2c_client;

/* Short enough to let a clock or a sensor on the same bus have its turn. */
#define LCM_MAX_MESSAGE		32

/**
 * struct lcm_expander - an 8-bit I2C port
 * @client: the chip
 * @kind: its kind
 * @functions: the set of I2C_FUNC_* that the adapter has
 * @max_message: the most bytes in one transfer
 * @byte_ns: the least time that a byte takes on the wire
 */
struct lcm_expander {
	struct i2c_client *client;
	enum lcm_expander_kind kind;
	u32 functions;
	unsigned int max_message;
	u32 byte_ns;
};

int lcm_expander_init(struct lcm_expander *expander, struct i2c_client *client,
		      enum lcm_expander_kind kind);
int lcm_expander_start(struct lcm_expander *expander);
int lcm_expander_was_reset(struct lcm_expander *expander, u8 low_bits);
int lcm_expander_set_inputs(struct lcm_expander *expander, u8 inputs);
unsigned int lcm_expander_begin_message(struct lcm_expander *expander, u8 *message);
int lcm_expander_send(struct lcm_expander *expander, const u8 *message, unsigned int length);
int lcm_expander_read(struct lcm_expander *expander);

#endif /* _LCM_EXPANDER_H */
