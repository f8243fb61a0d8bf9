/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_LINK_H
#define _LCM_LINK_H

#include <linux/types.h>

struct i2c_client;

/* Short enough to let a clock or a sensor on the same bus have its turn. */
#define LCM_MAX_MESSAGE		32

/**
 * struct lcm_link - the way to a chip on I2C
 * @client: the chip
 * @functions: the set of I2C_FUNC_* that the adapter has
 * @max_message: the most bytes in one transfer
 * @byte_ns: the least time that a byte takes on the wire
 */
struct lcm_link {
	struct i2c_client *client;
	u32 functions;
	unsigned int max_message;
	u32 byte_ns;
};

void lcm_link_init(struct lcm_link *link, struct i2c_client *client);
int lcm_link_send(struct lcm_link *link, const u8 *message, unsigned int length);
int lcm_link_report_absent(const struct lcm_link *link, const char *what);

#endif /* _LCM_LINK_H */
