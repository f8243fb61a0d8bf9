// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * A display's wiring for sysfs, in the words of the overlays and of lcmctl attach.
 */

#include <linux/i2c.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "bus/gpio.h"
#include "compat.h"
#include "user/wiring.h"

static int lcm_wiring_backpack(struct lcm_display *display, char *buf)
{
	static const char *const names[LCM_PINS] = {
		"rs", "rw", "en", "d4", "d5", "d6", "d7", "bl",
	};
	const struct lcm_backpack *backpack = &display->config.backpack;
	const struct lcm_backpack *usual = lcm_backpack_find(backpack->name);
	struct i2c_client *client = to_i2c_client(display->dev.parent);
	enum lcm_pin pin;
	int at;

	at = sysfs_emit(buf, "i2c=%d addr=0x%02x backpack=%s", client->adapter->nr, client->addr,
			backpack->name);
	for (pin = 0; pin < LCM_PINS; pin++)
		if (backpack->bits[pin] != usual->bits[pin])
			at += sysfs_emit_at(buf, at, " pin_%s=%d", names[pin], backpack->bits[pin]);
	if (backpack->backlight_active_low != usual->backlight_active_low)
		at += sysfs_emit_at(buf, at, " backlight_inverted=%d",
				    backpack->backlight_active_low);
	return at;
}

static int lcm_wiring_native(struct lcm_display *display, char *buf)
{
	struct i2c_client *client = to_i2c_client(display->dev.parent);
	const struct lcm_config *config = &display->config;

	return sysfs_emit_at(buf, 0, "i2c=%d addr=0x%02x controller=%s%s", client->adapter->nr,
			     client->addr, config->family->has_supply ? "st7032" : "aip31068",
			     config->booster_off ? " booster_off=1" : "");
}

/* A line that is not on @chip has its own chip's label before its number. */
static int lcm_wiring_line(char *buf, int at, const char *name, struct gpio_desc *line,
			   const char *chip)
{
	if (!line)
		return 0;
	if (!strcmp(lcm_gpio_chip_label(line), chip))
		return sysfs_emit_at(buf, at, " pin_%s=%d", name, lcm_gpio_offset(line));
	return sysfs_emit_at(buf, at, " pin_%s=%s:%d", name, lcm_gpio_chip_label(line),
			     lcm_gpio_offset(line));
}

static int lcm_wiring_gpio(struct lcm_display *display, char *buf)
{
	static const char *const controls[] = { "rs", "rw", "en", "en2" };
	static const char *const data[] = { "d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7" };
	struct gpio_desc *backlight = display->hardware.backlight.gpio;
	struct lcm_bus *bus = display->hardware.lcd.bus;
	const char *chip = lcm_gpio_chip_label(lcm_gpio_bus_line(bus, LCM_LINE_E));
	unsigned int i, width = display->config.bus_width;
	int at;

	at = sysfs_emit(buf, "chip=%s", chip);
	for (i = 0; i < ARRAY_SIZE(controls); i++)
		at += lcm_wiring_line(buf, at, controls[i],
				      lcm_gpio_bus_line(bus, LCM_LINE_RS + i), chip);
	for (i = 0; i < width; i++)
		at += lcm_wiring_line(buf, at, data[ARRAY_SIZE(data) - width + i],
				      lcm_gpio_bus_line(bus, LCM_LINE_DATA + i), chip);
	at += lcm_wiring_line(buf, at, "bl", backlight, chip);
	if (backlight && gpiod_is_active_low(backlight))
		at += sysfs_emit_at(buf, at, " backlight_inverted=1");
	return at;
}

ssize_t lcm_wiring_show(struct lcm_display *display, char *buf)
{
	const char *description = display->config.description;
	int at;

	if (description)
		at = sysfs_emit(buf, "virtual%s%s", *description ? " " : "", description);
	else if (display->config.family->on_i2c)
		at = lcm_wiring_native(display, buf);
	else if (display->config.backpack.name)
		at = lcm_wiring_backpack(display, buf);
	else
		at = lcm_wiring_gpio(display, buf);
	return at + sysfs_emit_at(buf, at, "\n");
}
