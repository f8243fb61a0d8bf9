// SPDX-License-Identifier: GPL-2.0
/*
 * The chips that light a module which is on I2C itself.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <linux/bits.h>
#include <linux/string.h>

#include "lamp.h"

#define GROVE_V5	0x30
#define SN3193		0x6b

#define PCA9633_SLEEP	BIT(4)

void sim_lamp_power_on(struct sim_lamp *lamp)
{
	memset(lamp->registers, 0, sizeof(lamp->registers));
	lamp->latched = 0;
	if (lamp->address != GROVE_V5)
		lamp->registers[0] = lamp->address == SN3193 ? 0x01 : PCA9633_SLEEP;
}

void sim_lamp_write(struct sim_lamp *lamp, u8 reg, u8 value)
{
	if (reg < sizeof(lamp->registers))
		lamp->registers[reg] = value;
	if (lamp->address == GROVE_V5 && !reg && value == 0x07)
		sim_lamp_power_on(lamp);
	if (lamp->address == SN3193 && reg == 0x07)
		lamp->latched = lamp->registers[0x04];
}

/* From 0 to 255. The colours are red, green and blue. */
u8 sim_lamp_duty(const struct sim_lamp *lamp, unsigned int colour)
{
	const u8 *registers = lamp->registers;
	unsigned int output = 2 - colour;

	if (lamp->address == GROVE_V5)
		return (registers[0x04] >> 2 * colour & 3) == 1 ? registers[0x06 + colour] : 0;
	if (lamp->address == SN3193)
		return registers[0] == 0x20 && !(registers[0x02] & 0x20) ? lamp->latched : 0;
	if ((registers[0] & PCA9633_SLEEP) || !(registers[0x08] >> 2 * output & 2))
		return 0;
	return registers[0x02 + output];
}
