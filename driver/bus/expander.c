// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * Transfers to a PCF8574 or an MCP23008, on any I2C or SMBus adapter.
 *
 * Each byte of a message reaches the pins at its own acknowledge. The PCF8574 has
 * no registers; on the MCP23008, a message begins with the output register.
 */

#include <linux/i2c.h>
#include <linux/property.h>

#include "bus/expander.h"

#define MCP23008_IODIR		0x00
#define MCP23008_IOCON		0x05
#define   MCP23008_SEQOP	BIT(5)
#define MCP23008_GPIO		0x09
#define MCP23008_OLAT		0x0a

/* Eight bits and the acknowledge. */
#define LCM_CLOCKS_PER_BYTE	9

/* Each of these SMBus commands puts exactly the bytes of @message on the wire. */
static int lcm_expander_send_smbus(struct lcm_expander *expander, const u8 *message,
				   unsigned int length)
{
	struct i2c_client *client = expander->client;

	if (length == 1)
		return i2c_smbus_write_byte(client, message[0]);
	if (expander->functions & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)
		return i2c_smbus_write_i2c_block_data(client, message[0], length - 1, message + 1);
	if (length == 2)
		return i2c_smbus_write_byte_data(client, message[0], message[1]);
	return i2c_smbus_write_word_data(client, message[0], message[1] | message[2] << 8);
}

int lcm_expander_send(struct lcm_expander *expander, const u8 *message, unsigned int length)
{
	int ret;

	if (!(expander->functions & I2C_FUNC_I2C))
		return lcm_expander_send_smbus(expander, message, length);

	ret = i2c_master_send(expander->client, message, length);
	if (ret < 0)
		return ret;
	return ret == length ? 0 : -EIO;
}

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
		return i2c_smbus_read_byte(expander->client);
	return i2c_smbus_read_byte_data(expander->client, MCP23008_GPIO);
}

static int lcm_expander_write_register(struct lcm_expander *expander, u8 reg, u8 value)
{
	const u8 message[] = { reg, value };

	return lcm_expander_send(expander, message, sizeof(message));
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
	return i2c_smbus_read_byte_data(expander->client, MCP23008_OLAT);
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

	ret = i2c_smbus_read_byte_data(expander->client, MCP23008_IOCON);
	return ret < 0 ? ret : !(ret & MCP23008_SEQOP);
}

static unsigned int lcm_expander_max_message(const struct lcm_expander *expander)
{
	const struct i2c_adapter_quirks *quirks = expander->client->adapter->quirks;
	unsigned int length;

	if (expander->functions & (I2C_FUNC_I2C | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		length = LCM_MAX_MESSAGE;
	else if (expander->functions & I2C_FUNC_SMBUS_WRITE_BYTE_DATA)
		length = expander->functions & I2C_FUNC_SMBUS_WRITE_WORD_DATA ? 3 : 2;
	else
		length = 1;

	if (quirks && quirks->max_write_len)
		return min_t(unsigned int, length, quirks->max_write_len);
	return length;
}

static bool lcm_expander_is_reachable(const struct lcm_expander *expander)
{
	bool has_registers = expander->kind == LCM_MCP23008;
	u32 needed = has_registers ? I2C_FUNC_SMBUS_READ_BYTE_DATA : I2C_FUNC_SMBUS_BYTE;

	if (has_registers && expander->max_message < 2)
		return false;
	return (expander->functions & I2C_FUNC_I2C) || (expander->functions & needed) == needed;
}

/* The waits are counted in bytes, so a bus that does not state its speed is taken to be fast. */
static u32 lcm_expander_bus_hz(struct i2c_adapter *root)
{
	u32 hz = 0;

	if (device_property_read_u32(&root->dev, "clock-frequency", &hz) && root->dev.parent)
		device_property_read_u32(root->dev.parent, "clock-frequency", &hz);
	return hz ?: I2C_MAX_FAST_MODE_PLUS_FREQ;
}

int lcm_expander_init(struct lcm_expander *expander, struct i2c_client *client,
		      enum lcm_expander_kind kind)
{
	struct i2c_adapter *root = client->adapter;

	while (i2c_parent_is_i2c_adapter(root))
		root = i2c_parent_is_i2c_adapter(root);

	expander->client = client;
	expander->kind = kind;
	expander->functions = i2c_get_functionality(client->adapter);
	expander->max_message = lcm_expander_max_message(expander);
	expander->byte_ns = max_t(u32, NSEC_PER_SEC / lcm_expander_bus_hz(root), 1) *
			    LCM_CLOCKS_PER_BYTE;

	if (!lcm_expander_is_reachable(expander))
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the adapter cannot make the transfers that this backpack needs\n");
	return 0;
}
