// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * The bus of a controller that is on I2C itself: an AiP31068 or an ST7032.
 *
 * A control byte says whether a command or data follows. Nothing is ever read, since
 * that is reported to lock such a controller up.
 */

#include <linux/device.h>
#include <linux/i2c.h>

#include "bus/link.h"
#include "bus/native.h"

/* Without LCM_CONTROL_ONE, all the rest of the message is of one kind. */
#define LCM_CONTROL_ONE		BIT(7)
#define LCM_CONTROL_DATA	BIT(6)

/* A new message has its address and a control byte before the first instruction. */
#define LCM_FIRST_BYTE		3

/* While Function Set has this bit, those below replace the shifts and Set CGRAM Address. */
#define ST7032_EXTENDED		BIT(0)
#define ST7032_OSCILLATOR	0x14	/* 1/5 bias, 183 frames a second */
#define ST7032_POWER		0x50
#define   ST7032_BOOSTER	BIT(2)
#define ST7032_FOLLOWER		0x6c	/* on, with a gain of 2 */
#define ST7032_CONTRAST		0x70

#define ST7032_MAX_CONTRAST	63
#define ST7032_SETTLE_MS	200

/* Of LCM_CONTRAST_MAX. It gives the 40 that is usual. */
#define ST7032_DEFAULT_LEVEL	63

/**
 * struct lcm_native - a controller on I2C
 * @bus: what the controller sees
 * @link: the way to it
 * @message: what is queued
 * @length: its bytes
 * @control: where its last control byte is
 * @function: the last Function Set, or 0 if it has to be initialised first
 * @contrast: an ST7032's
 */
struct lcm_native {
	struct lcm_bus bus;
	struct lcm_link link;
	u8 message[LCM_MAX_MESSAGE];
	unsigned int length;
	unsigned int control;
	u8 function;
	u8 contrast;
};

static struct lcm_native *to_lcm_native(struct lcm_bus *bus)
{
	return container_of(bus, struct lcm_native, bus);
}

static void lcm_native_flush(struct lcm_bus *bus)
{
	struct lcm_native *native = to_lcm_native(bus);

	if (native->length && !bus->error) {
		lcm_bus_check(bus, lcm_link_send(&native->link, native->message, native->length));
		bus->last_edge[0] = ktime_get();
	}
	native->length = 0;
}

/* Whether so many more bytes fit in the message, and take at least @gap_ns. */
static bool lcm_native_can_add(const struct lcm_native *native, unsigned int bytes, u32 gap_ns)
{
	return native->length && native->length + bytes <= native->link.max_message &&
	       bytes * native->link.byte_ns >= gap_ns;
}

/* Adds a control byte, to this message if that leaves the gap, or else to a new one. */
static void lcm_native_begin(struct lcm_native *native, u8 control, u32 gap_ns)
{
	if (native->length == native->control + 2 && lcm_native_can_add(native, 2, gap_ns))
		native->message[native->control] |= LCM_CONTROL_ONE;
	else
		lcm_bus_wait(&native->bus, 0, (s64)gap_ns - LCM_FIRST_BYTE * native->link.byte_ns);

	native->control = native->length;
	native->message[native->length++] = control;
}

/* There is no byte to pad with, so the waits come from how the instructions are packed. */
static void lcm_native_write(struct lcm_bus *bus, unsigned int chip, u16 instruction, u32 gap_ns)
{
	u8 control = instruction & HD44780_DATA ? LCM_CONTROL_DATA : 0;
	struct lcm_native *native = to_lcm_native(bus);

	if (!(control & native->message[native->control]) || !lcm_native_can_add(native, 1, gap_ns))
		lcm_native_begin(native, control, gap_ns);
	native->message[native->length++] = instruction;
}

static void lcm_native_pulse_once(struct lcm_bus *bus, unsigned int chip, u8 instruction)
{
	lcm_native_write(bus, 0, instruction, 0);
}

/* A control byte alone asks for nothing, and shows whether the controller is there. */
static void lcm_native_reset(struct lcm_bus *bus)
{
	struct lcm_native *native = to_lcm_native(bus);
	const u8 control = 0;

	bus->error = 0;
	native->length = 0;
	native->function = 0;
	lcm_bus_check(bus, lcm_link_send(&native->link, &control, 1));
}

static u32 lcm_native_instruction_ns(struct lcm_bus *bus)
{
	return to_lcm_native(bus)->link.byte_ns;
}

static int lcm_native_detect(struct lcm_bus *bus)
{
	lcm_native_reset(bus);
	if (bus->error)
		return lcm_link_report_absent(&to_lcm_native(bus)->link, "controller");
	return 0;
}

/* Sets the voltages of the glass, which is blank without them. It leaves ST7032_EXTENDED set. */
static void lcm_st7032_supply(struct lcm_native *native, u32 gap_us)
{
	const struct lcm_config *config = native->bus.config;
	const u8 commands[] = {
		native->function | ST7032_EXTENDED,
		ST7032_OSCILLATOR,
		ST7032_CONTRAST | (native->contrast & 0x0f),
		ST7032_POWER | (config->booster_off ? 0 : ST7032_BOOSTER) | native->contrast >> 4,
		ST7032_FOLLOWER,
	};
	size_t i;

	for (i = 0; i < sizeof(commands); i++) {
		lcm_native_write(&native->bus, 0, commands[i], gap_us * NSEC_PER_USEC);
		gap_us = READ_ONCE(config->timing.command_us);
	}
}

static void lcm_st7032_renew_supply(struct lcm_native *native, u32 gap_us)
{
	lcm_st7032_supply(native, gap_us);
	lcm_native_write(&native->bus, 0, native->function,
			 READ_ONCE(native->bus.config->timing.command_us) * NSEC_PER_USEC);
}

/* Its whole initialisation is this one step. */
static void lcm_st7032_wake(struct lcm_bus *bus, unsigned int chip, u8 function)
{
	to_lcm_native(bus)->function = function;
	lcm_st7032_renew_supply(to_lcm_native(bus), 0);
}

static void lcm_st7032_power_up(struct lcm_bus *bus)
{
	struct lcm_native *native = to_lcm_native(bus);

	native->function = HD44780_FUNCTION_SET | HD44780_8_BIT | HD44780_TWO_LINES;
	lcm_native_write(bus, 0, native->function, 0);
	lcm_st7032_supply(native, READ_ONCE(bus->config->timing.command_us));
	lcm_bus_wait(bus, 0, ST7032_SETTLE_MS * NSEC_PER_MSEC);
}

static void lcm_st7032_set_contrast(struct lcm_bus *bus, u32 level)
{
	struct lcm_native *native = to_lcm_native(bus);

	native->contrast = DIV_ROUND_CLOSEST(level * ST7032_MAX_CONTRAST, LCM_CONTRAST_MAX);
	/* The last instruction may have been a slow one. */
	if (native->function)
		lcm_st7032_renew_supply(native, READ_ONCE(bus->config->timing.clear_us));
}

static const struct lcm_bus_ops lcm_native_ops = {
	.detect = lcm_native_detect,
	.reset = lcm_native_reset,
	.write = lcm_native_write,
	.pulse_once = lcm_native_pulse_once,
	.flush = lcm_native_flush,
	.instruction_ns = lcm_native_instruction_ns,
};

static const struct lcm_bus_ops lcm_st7032_ops = {
	.detect = lcm_native_detect,
	.reset = lcm_native_reset,
	.power_up = lcm_st7032_power_up,
	.write = lcm_native_write,
	.pulse_once = lcm_st7032_wake,
	.flush = lcm_native_flush,
	.instruction_ns = lcm_native_instruction_ns,
	.set_contrast = lcm_st7032_set_contrast,
};

struct lcm_bus *lcm_native_bus_create(struct i2c_client *client, const struct lcm_config *config)
{
	struct lcm_native *native = devm_kzalloc(&client->dev, sizeof(*native), GFP_KERNEL);

	if (!native)
		return ERR_PTR(-ENOMEM);

	lcm_link_init(&native->link, client);
	if (native->link.max_message < 2)
		return ERR_PTR(dev_err_probe(&client->dev, -EOPNOTSUPP,
					     "the adapter cannot send two bytes in a message\n"));

	lcm_bus_init(&native->bus, config->family->has_supply ? &lcm_st7032_ops : &lcm_native_ops,
		     config);
	native->bus.default_contrast = ST7032_DEFAULT_LEVEL;
	return &native->bus;
}
