// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * Messages to a chip, on any I2C or SMBus adapter.
 */

#include <linux/i2c.h>
#include <linux/property.h>

#include "bus/link.h"

/* Eight bits and the acknowledge. */
#define LCM_CLOCKS_PER_BYTE	9

/* Each of these SMBus commands puts exactly the bytes of @message on the wire. */
static int lcm_link_send_smbus(struct lcm_link *link, const u8 *message, unsigned int length)
{
	struct i2c_client *client = link->client;

	if (length == 1)
		return i2c_smbus_write_byte(client, message[0]);
	if (link->functions & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)
		return i2c_smbus_write_i2c_block_data(client, message[0], length - 1, message + 1);
	if (length == 2)
		return i2c_smbus_write_byte_data(client, message[0], message[1]);
	return i2c_smbus_write_word_data(client, message[0], message[1] | message[2] << 8);
}

int lcm_link_send(struct lcm_link *link, const u8 *message, unsigned int length)
{
	int ret;

	if (!(link->functions & I2C_FUNC_I2C))
		return lcm_link_send_smbus(link, message, length);

	ret = i2c_master_send(link->client, message, length);
	if (ret < 0)
		return ret;
	return ret == length ? 0 : -EIO;
}

static unsigned int lcm_link_max_message(const struct lcm_link *link)
{
	const struct i2c_adapter_quirks *quirks = link->client->adapter->quirks;
	unsigned int length;

	if (link->functions & (I2C_FUNC_I2C | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		length = LCM_MAX_MESSAGE;
	else if (link->functions & I2C_FUNC_SMBUS_WRITE_BYTE_DATA)
		length = link->functions & I2C_FUNC_SMBUS_WRITE_WORD_DATA ? 3 : 2;
	else
		length = 1;

	if (quirks && quirks->max_write_len)
		return min_t(unsigned int, length, quirks->max_write_len);
	return length;
}

/* The waits are counted in bytes, so a bus that does not state its speed is taken to be fast. */
static u32 lcm_link_bus_hz(struct i2c_adapter *root)
{
	u32 hz = 0;

	if (device_property_read_u32(&root->dev, "clock-frequency", &hz) && root->dev.parent)
		device_property_read_u32(root->dev.parent, "clock-frequency", &hz);
	return hz ?: I2C_MAX_FAST_MODE_PLUS_FREQ;
}

void lcm_link_init(struct lcm_link *link, struct i2c_client *client)
{
	struct i2c_adapter *root = client->adapter;

	while (i2c_parent_is_i2c_adapter(root))
		root = i2c_parent_is_i2c_adapter(root);

	link->client = client;
	link->functions = i2c_get_functionality(client->adapter);
	link->max_message = lcm_link_max_message(link);
	link->byte_ns = max_t(u32, NSEC_PER_SEC / lcm_link_bus_hz(root), 1) * LCM_CLOCKS_PER_BYTE;
}

/* Logs why the probe fails, and returns its error. */
int lcm_link_report_absent(const struct lcm_link *link, const char *what)
{
	struct i2c_client *client = link->client;

	return dev_err_probe(&client->dev, -ENXIO,
			     "no %s answers at address 0x%02x on I2C bus %d (%s)\n", what,
			     client->addr, client->adapter->nr, client->adapter->name);
}
