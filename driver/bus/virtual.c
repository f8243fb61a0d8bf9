// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * A bus with nothing on it, for a display that is only read back.
 */

#include <linux/device.h>

#include "bus/virtual.h"

static void lcm_virtual_reset(struct lcm_bus *bus)
{
}

static void lcm_virtual_write(struct lcm_bus *bus, unsigned int chip, u16 instruction, u32 gap_ns)
{
}

static void lcm_virtual_pulse_once(struct lcm_bus *bus, unsigned int chip, u8 instruction)
{
}

static u32 lcm_virtual_instruction_ns(struct lcm_bus *bus)
{
	return 0;
}

static void lcm_virtual_set_backlight(struct lcm_bus *bus, bool lit)
{
}

static void lcm_virtual_set_contrast(struct lcm_bus *bus, u32 level)
{
}

static const struct lcm_bus_ops lcm_virtual_ops = {
	.reset = lcm_virtual_reset,
	.write = lcm_virtual_write,
	.pulse_once = lcm_virtual_pulse_once,
	.instruction_ns = lcm_virtual_instruction_ns,
	.set_backlight = lcm_virtual_set_backlight,
	.set_contrast = lcm_virtual_set_contrast,
};

struct lcm_bus *lcm_virtual_bus_create(struct device *dev, const struct lcm_config *config)
{
	struct lcm_bus *bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);

	if (!bus)
		return ERR_PTR(-ENOMEM);
	lcm_bus_init(bus, &lcm_virtual_ops, config);
	bus->has_backlight = true;
	bus->default_contrast = LCM_CONTRAST_MAX / 2;
	return bus;
}
