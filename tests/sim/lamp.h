/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _SIM_LAMP_H
#define _SIM_LAMP_H

#include <linux/types.h>

/* A backlight's chip. Its address says which: 0x30 Grove v5's, 0x6b an SN3193, else a PCA9633. */
struct sim_lamp {
	u32 address;
	u8 registers[0x30];
	u8 latched;
};

void sim_lamp_power_on(struct sim_lamp *lamp);
void sim_lamp_write(struct sim_lamp *lamp, u8 reg, u8 value);
u8 sim_lamp_duty(const struct sim_lamp *lamp, unsigned int colour);

#endif /* _SIM_LAMP_H */
