// SPDX-License-Identifier: GPL-2.0
/*
 * An I2C adapter with bit timing. A start and a stop take one clock each, and a
 * byte nine. The caller sleeps for that long, and the backpack is then given each
 * byte with the time of its acknowledge, so a late CPU changes nothing on the pins.
 *
 * Every bus also has a clock chip, which stands for the display's neighbours.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <linux/delay.h>
#include <linux/math64.h>
#include <linux/module.h>
#include <linux/property.h>

#include "board.h"

#define CLOCK_ADDRESS		0x68
#define CLOCKS_PER_BYTE		9

#define SMBUS_BYTE_FUNCTIONS	(I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE)
#define SMBUS_WORD_FUNCTIONS	(SMBUS_BYTE_FUNCTIONS | I2C_FUNC_SMBUS_BYTE_DATA | \
				 I2C_FUNC_SMBUS_WORD_DATA)
#define SMBUS_BLOCK_FUNCTIONS	(SMBUS_WORD_FUNCTIONS | I2C_FUNC_SMBUS_I2C_BLOCK)

/* The boards that have a backpack or an adapter. Take this before a board's lock. */
static DEFINE_SPINLOCK(sim_backpacks_lock);
static LIST_HEAD(sim_backpacks);

/* One message on the wire. */
struct sim_message {
	struct sim_board *owner;	/* of the adapter */
	struct i2c_msg *i2c;
	u64 start;
	bool repeated_start;
	unsigned int bytes;		/* clocked so far, with the address */
	unsigned int delivered;		/* of the data, those that take effect */
};

static u64 sim_clocks_ns(const struct sim_bus *bus, unsigned int clocks)
{
	return div_u64((u64)clocks * NSEC_PER_SEC, bus->hz);
}

/* The time of the acknowledge of a message's nth byte. The address is the first. */
static u64 sim_acknowledge(const struct sim_message *message, unsigned int nth)
{
	return message->start + sim_clocks_ns(&message->owner->bus, 1 + nth * CLOCKS_PER_BYTE);
}

static struct sim_board *sim_addressed_board(const struct sim_message *message)
{
	struct sim_board *board;

	list_for_each_entry(board, &sim_backpacks, backpacks)
		if ((board->backpack.pinout.address == message->i2c->addr ||
		     board->lamp.address == message->i2c->addr) &&
		    !strcmp(board->bus_name, message->owner->name))
			return board;
	return NULL;
}

/* Decides how far a message gets, and so how long it takes. */
static int sim_plan_message(struct sim_message *message)
{
	struct sim_counters *count;
	struct sim_board *board;
	int ret;

	message->bytes = 1;
	if (message->i2c->addr == CLOCK_ADDRESS) {
		/* A register's number comes first, in the same transfer. */
		if (!message->repeated_start)
			message->owner->bus.last_start = message->start;
		message->bytes += message->i2c->len;
		return 0;
	}

	guard(spinlock)(&sim_backpacks_lock);
	board = sim_addressed_board(message);
	if (!board)
		return -ENXIO;

	guard(spinlock)(&board->lock);
	count = &board->panel.count;
	count->operations++;
	count->longest_message = max_t(u32, count->longest_message, message->i2c->len);
	ret = sim_board_call(board);
	if (ret || !board->panel.powered || sim_fails(&board->bytes))
		return ret == -ETIMEDOUT ? ret : -ENXIO;

	while (message->bytes <= message->i2c->len) {
		message->bytes++;
		if (sim_fails(&board->bytes)) {
			message->delivered += board->failures_land;
			return -EREMOTEIO;
		}
		message->delivered++;
	}
	return 0;
}

static int sim_deliver_message(const struct sim_message *message)
{
	struct i2c_msg *i2c = message->i2c;
	struct sim_board *board;
	unsigned int i;

	if (i2c->addr == CLOCK_ADDRESS) {
		if (i2c->flags & I2C_M_RD)
			memset(i2c->buf, 0, i2c->len);
		return 0;
	}

	guard(spinlock)(&sim_backpacks_lock);
	board = sim_addressed_board(message);
	if (!board)
		return -ENXIO;

	guard(spinlock)(&board->lock);
	board->panel.count.bytes += message->bytes;
	if (!board->panel.powered)
		return -ENXIO;
	if (i2c->addr == board->lamp.address) {
		if (message->delivered == 2 && !(i2c->flags & I2C_M_RD))
			sim_lamp_write(&board->lamp, i2c->buf[0], i2c->buf[1]);
		return 0;
	}

	sim_backpack_start(&board->backpack);
	for (i = 0; i < message->delivered; i++) {
		if (i2c->flags & I2C_M_RD)
			i2c->buf[i] = sim_backpack_read(&board->backpack,
							sim_acknowledge(message, 1 + i));
		else
			sim_backpack_write(&board->backpack, i2c->buf[i],
					   sim_acknowledge(message, 2 + i));
	}
	return 0;
}

static int sim_i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct sim_board *owner = i2c_get_adapdata(adapter);
	int i, delivery, ret = 0;
	u64 start, end;

	sim_board_stall(owner);
	start = ktime_get_ns();
	end = start;
	for (i = 0; i < count && !ret; i++) {
		struct sim_message message = {
			.owner = owner, .i2c = &messages[i], .start = end, .repeated_start = i,
		};

		ret = sim_plan_message(&message);
		end = sim_acknowledge(&message, message.bytes);
		if (ret || i == count - 1)
			end += sim_clocks_ns(&owner->bus, 1);
		while (owner->bus.busy_waits && ktime_get_ns() < end)
			ndelay(100);
		sim_wait_until(end);
		delivery = sim_deliver_message(&message);
		if (!ret)
			ret = delivery;
	}

	guard(spinlock)(&owner->lock);
	owner->panel.count.longest_transfer_us = max_t(u32, owner->panel.count.longest_transfer_us,
						       div_u64(end - start, NSEC_PER_USEC));
	return ret ? ret : count;
}

/* A PC's SMBus controller: the same bytes on the wire, but only in fixed forms. */
static int sim_smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			      char direction, u8 command, int form, union i2c_smbus_data *data)
{
	struct sim_board *owner = i2c_get_adapdata(adapter);
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	bool reads = direction == I2C_SMBUS_READ;
	struct i2c_msg messages[] = {
		{ .addr = address, .buf = bytes, .len = 1 },
		{ .addr = address, .flags = I2C_M_RD },
	};
	unsigned int length;
	u32 function;
	u8 *payload;
	int ret;

	switch (form) {
	case I2C_SMBUS_QUICK:
	case I2C_SMBUS_BYTE:
		messages[reads].len = form == I2C_SMBUS_BYTE;
		messages[1].buf = data ? &data->byte : bytes;
		ret = sim_i2c_transfer(adapter, &messages[reads], 1);
		return min(ret, 0);
	case I2C_SMBUS_BYTE_DATA:
		function = I2C_FUNC_SMBUS_BYTE_DATA;
		payload = &data->byte;
		length = 1;
		break;
	case I2C_SMBUS_WORD_DATA:
		/* The low byte goes first, and every guest is little-endian. */
		function = I2C_FUNC_SMBUS_WORD_DATA;
		payload = (u8 *)&data->word;
		length = 2;
		break;
	case I2C_SMBUS_I2C_BLOCK_DATA:
		function = I2C_FUNC_SMBUS_I2C_BLOCK;
		payload = &data->block[1];
		length = data->block[0];
		break;
	default:
		return -EOPNOTSUPP;
	}
	if (!(owner->bus.functionality & function))
		return -EOPNOTSUPP;
	if (!length || length > I2C_SMBUS_BLOCK_MAX)
		return -EINVAL;

	if (reads) {
		messages[1].buf = payload;
		messages[1].len = length;
	} else {
		memcpy(bytes + 1, payload, length);
		messages[0].len += length;
	}
	ret = sim_i2c_transfer(adapter, messages, 1 + reads);
	return min(ret, 0);
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	struct sim_board *owner = i2c_get_adapdata(adapter);

	return owner->bus.functionality;
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_transfer,
	.functionality = sim_i2c_functionality,
};

static const struct i2c_algorithm sim_smbus_algorithm = {
	.smbus_xfer = sim_smbus_transfer,
	.functionality = sim_i2c_functionality,
};

static void sim_i2c_limit_to_smbus(struct sim_bus *bus, u32 functionality)
{
	bus->functionality = functionality;
	bus->adapter.algo = &sim_smbus_algorithm;
}

/* Returns whether the command is one of the adapter's. */
bool sim_i2c_adjust(struct sim_board *board, const char *command, int value)
{
	struct sim_bus *bus = &board->bus;

	if (!strcmp(command, "bus-khz") && value > 0)
		bus->hz = value * 1000;
	else if (!strcmp(command, "busy-waits"))
		bus->busy_waits = value;
	else if (!strcmp(command, "max-write"))
		bus->quirks.max_write_len = value;
	else if (!strcmp(command, "max-messages"))
		bus->quirks.max_num_msgs = value;
	else if (!strcmp(command, "no-quick"))
		bus->functionality &= ~I2C_FUNC_SMBUS_QUICK;
	else if (!strcmp(command, "smbus-block"))
		sim_i2c_limit_to_smbus(bus, SMBUS_BLOCK_FUNCTIONS);
	else if (!strcmp(command, "smbus-word"))
		sim_i2c_limit_to_smbus(bus, SMBUS_WORD_FUNCTIONS);
	else if (!strcmp(command, "smbus-byte"))
		sim_i2c_limit_to_smbus(bus, SMBUS_BYTE_FUNCTIONS);
	else
		return false;

	if (bus->quirks.max_write_len || bus->quirks.max_num_msgs)
		bus->adapter.quirks = &bus->quirks;
	return true;
}

/* Reads the clock chip at the caller's priority, and notes how long the bus made it wait. */
int sim_i2c_read_clock(struct sim_board *board, unsigned int length)
{
	struct sim_counters *count = &board->panel.count;
	u64 asked = ktime_get_ns();
	union i2c_smbus_data data = { .block = { length } };
	int ret;

	if (!board->bus.adapter.algo)
		return -ENODEV;
	ret = i2c_smbus_xfer(&board->bus.adapter, CLOCK_ADDRESS, 0, I2C_SMBUS_READ, 0,
			     length ? I2C_SMBUS_I2C_BLOCK_DATA : I2C_SMBUS_BYTE, &data);
	if (ret)
		return ret;

	guard(spinlock)(&board->lock);
	count->longest_wait_us = max_t(u32, count->longest_wait_us,
				       div_u64(board->bus.last_start - asked, NSEC_PER_USEC));
	return 0;
}

static int sim_i2c_add_adapter(struct sim_board *board)
{
	struct sim_bus *bus = &board->bus;
	int ret;

	bus->hz = I2C_MAX_STANDARD_MODE_FREQ;
	device_property_read_u32(board->dev, "clock-frequency", &bus->hz);
	if (!bus->hz)
		return -EINVAL;
	bus->functionality = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	bus->adapter.owner = THIS_MODULE;
	bus->adapter.algo = &sim_i2c_algorithm;
	bus->adapter.dev.parent = board->dev;
	bus->adapter.dev.of_node = board->dev->of_node;
	strscpy(bus->adapter.name, board->label, sizeof(bus->adapter.name));
	i2c_set_adapdata(&bus->adapter, board);

	ret = devm_i2c_add_adapter(board->dev, &bus->adapter);
	if (ret)
		return ret;
	board->bus_number = bus->adapter.nr;
	return 0;
}

static int sim_i2c_join_bus(struct sim_board *board)
{
	struct sim_board *owner;

	guard(spinlock)(&sim_backpacks_lock);
	list_for_each_entry(owner, &sim_backpacks, backpacks) {
		if (owner != board && !strcmp(owner->name, board->bus_name)) {
			board->bus_number = owner->bus_number;
			return 0;
		}
	}
	return -ENODEV;
}

static int sim_read_pinout(struct sim_board *board)
{
	struct sim_pinout *pinout = &board->backpack.pinout;
	const struct sim_pinout *row;
	const char *name = "common";
	unsigned int signal;

	device_property_read_string(board->dev, "backpack", &name);
	row = sim_find_pinout(name);
	if (!row)
		return -EINVAL;
	*pinout = *row;
	device_property_read_u32(board->dev, "address", &pinout->address);
	device_property_read_u32_array(board->dev, "expander-bits", pinout->bits, SIM_SIGNALS);
	for (signal = 0; signal < SIM_SIGNALS; signal++)
		if (pinout->bits[signal] > SIM_NOT_WIRED)
			return -EINVAL;
	return 0;
}

static void sim_i2c_remove(void *data)
{
	struct sim_board *board = data;

	guard(spinlock)(&sim_backpacks_lock);
	list_del(&board->backpacks);
}

/* Gives the board a backpack, on an adapter of its own or on another board's. */
int sim_i2c_add(struct sim_board *board)
{
	int ret;

	ret = sim_read_pinout(board);
	if (ret)
		return dev_err_probe(board->dev, ret, "bad description of the backpack\n");
	board->backpack.panel = &board->panel;
	device_property_read_u32(board->dev, "lamp-address", &board->lamp.address);
	sim_lamp_power_on(&board->lamp);
	sim_backpack_power_on(&board->backpack, ktime_get_ns());

	board->bus_name = board->name;
	device_property_read_string(board->dev, "on-bus", &board->bus_name);
	scoped_guard(spinlock, &sim_backpacks_lock)
		list_add(&board->backpacks, &sim_backpacks);
	ret = devm_add_action_or_reset(board->dev, sim_i2c_remove, board);
	if (ret)
		return ret;

	if (board->bus_name != board->name)
		return sim_i2c_join_bus(board);
	return sim_i2c_add_adapter(board);
}
