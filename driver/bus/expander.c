// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * Transfers to a PCF8574 or an MCP23008.
 *
 * Each byte of a message reaches the pins at its own acknowledge. The PCF8574 has
 * no registers; on the MCP23008, a message begins with the output register.
 */

#include <linux/i2c.h>

#include "bus/expander.h"

#define MCP23008_IODIR		0x00
#define MCP23008_IOCON		0x05
#define   MCP23008_SEQOP	BIT(5)
#define MCP23008_GPIO		0x09
#define MCP23008_OLAT		0x0a

/* Writes what comes before the first levels in a message, and returns its length. */
unsigned int lcm_expander_begin_message(struct lcm_expander *expander, u8 *message)
{
	if (expander->kind == LCM_PCF8574)
		return 0;
	message[0] = MCP23008_OLAT;
	return 1;
}

/* Returns the levels of the pins, or an error. */
int lcm_expander_read(struct lcm_expander *expander)
{
	if (expander->kind == LCM_PCF8574)
		return i2c_smbus_read_byte(expander->link.client);
	return i2c_smbus_read_byte_data(expander->link.client, MCP23008_GPIO);
}

static int lcm_expander_write_register(struct lcm_expander *expander, u8 reg, u8 value)
{
	const u8 message[] = { reg, value };

	return lcm_link_send(&expander->link, message, sizeof(message));
}

/* A PCF8574 has no directions: any line that is high is only pulled up, and can be read. */
int lcm_expander_set_inputs(struct lcm_expander *expander, u8 inputs)
{
	if (expander->kind == LCM_PCF8574)
		return 0;
	return lcm_expander_write_register(expander, MCP23008_IODIR, inputs);
}

/* Prepares a chip in any state. Returns the levels that it was last given, or an error. */
int lcm_expander_start(struct lcm_expander *expander)
{
	int ret;

	if (expander->kind == LCM_PCF8574)
		return lcm_expander_read(expander);

	/* This keeps the register address from advancing within a message. */
	ret = lcm_expander_write_register(expander, MCP23008_IOCON, MCP23008_SEQOP);
	if (ret)
		return ret;
	return i2c_smbus_read_byte_data(expander->link.client, MCP23008_OLAT);
}

/*
 * Returns 1 if the chip has been without power since lcm_expander_start(), 0 if
 * not, or an error. A PCF8574 shows that by having @low_bits high again.
 */
int lcm_expander_was_reset(struct lcm_expander *expander, u8 low_bits)
{
	int ret;

	if (expander->kind == LCM_PCF8574) {
		ret = lcm_expander_read(expander);
		return ret < 0 ? ret : !!(ret & low_bits);
	}

	ret = i2c_smbus_read_byte_data(expander->link.client, MCP23008_IOCON);
	return ret < 0 ? ret : !(ret & MCP23008_SEQOP);
}

static bool lcm_expander_is_reachable(const struct lcm_expander *expander)
{
	bool has_registers = expander->kind == LCM_MCP23008;
	u32 needed = has_registers ? I2C_FUNC_SMBUS_READ_BYTE_DATA : I2C_FUNC_SMBUS_BYTE;
	u32 functions = expander->link.functions;

	if (has_registers && expander->link.max_message < 2)
		return false;
	return (functions & I2C_FUNC_I2C) || (functions & needed) == needed;
}

int lcm_expander_init(struct lcm_expander *expander, struct i2c_client *client,
		      enum lcm_expander_kind kind)
{
	lcm_link_init(&expander->link, client);
	expander->kind = kind;
	if (!lcm_expander_is_reachable(expander))
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the adapter cannot make the transfers that this backpack needs\n");
	return 0;
}
