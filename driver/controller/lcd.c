// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * One update of the LCD: heal or resync, then send the difference. Nothing else draws on it.
 */

#include <linux/device.h>

#include "controller/lcd.h"

static unsigned int lcm_lcd_controllers(const struct lcm_lcd *lcd)
{
	return lcd->bus->config->geometry.controllers;
}

void lcm_lcd_init(struct lcm_lcd *lcd, struct device *dev, struct lcm_bus *bus)
{
	unsigned int i;

	lcd->dev = dev;
	lcd->bus = bus;
	lcd->heal = (struct lcm_heal) { .bus = bus, .plans = lcd->plans, .stats = &lcd->stats };
	for (i = 0; i < lcm_lcd_controllers(lcd); i++) {
		lcd->controllers[i] = (struct lcm_controller) {
			.dev = dev,
			.bus = lcd->bus,
			.stats = &lcd->stats,
			.index = i,
		};
		lcm_plan_init(&lcd->plans[i], &lcm_controller_ops, &lcd->controllers[i],
			      lcm_geometry_ddram_size(&bus->config->geometry));
	}
}

/* Call this when the LCD may just have been given power. */
void lcm_lcd_mark_cold(struct lcm_lcd *lcd)
{
	lcd->cold = true;
}

/* Any fault may have been a loss of power. */
static void lcm_lcd_note_fault(struct lcm_lcd *lcd)
{
	lcd->upset = true;
	lcm_lcd_mark_cold(lcd);
}

static void lcm_lcd_heal(struct lcm_lcd *lcd, unsigned int flags)
{
	bool right = flags & LCM_UPDATE_REFRESH ? lcm_heal_refresh(&lcd->heal) :
						  lcm_heal_check(&lcd->heal);

	/* A failure of the bus says nothing of the LCD, and ends this update. */
	if (right || lcd->bus->error)
		return;
	if (!lcd->stats.recoveries++)
		dev_warn(lcd->dev, "the LCD does not hold what was sent, restoring it\n");
	lcm_lcd_note_fault(lcd);
}

static void lcm_lcd_resync(struct lcm_lcd *lcd)
{
	unsigned int i, power_on_ms = lcd->bus->config->family->power_on_ms;

	/* The check for a loss of power may itself have failed. */
	if (lcd->bus->error)
		lcm_lcd_mark_cold(lcd);

	lcd->bus->ops->reset(lcd->bus);
	lcd->unreachable = lcd->bus->error;
	if (lcd->cold)
		lcm_bus_sleep_until(lcd->bus, ktime_add_ms(ktime_get(), power_on_ms));
	if (lcd->cold && lcd->bus->ops->power_up)
		lcd->bus->ops->power_up(lcd->bus);
	lcd->cold = false;

	for (i = 0; i < lcm_lcd_controllers(lcd); i++)
		lcm_plan_restart(&lcd->plans[i], &lcd->wanted[i]);
	lcm_heal_restart(&lcd->heal);
	lcd->stats.resyncs++;
}

static void lcm_lcd_draw(struct lcm_lcd *lcd)
{
	u8 control[LCM_MAX_CONTROLLERS];
	unsigned int i;

	/* Both halves of a 40x4 go off before either gets new text. */
	for (i = 0; i < lcm_lcd_controllers(lcd); i++) {
		lcm_plan_hide(&lcd->plans[i], lcd->wanted[i].control);
		control[i] = lcd->plans[i].shown.control;
	}

	for (i = 0; i < lcm_lcd_controllers(lcd); i++)
		lcm_plan_update(&lcd->plans[i], &lcd->wanted[i],
				lcm_controller_clear_cost(&lcd->controllers[i]));
	lcm_bus_flush(lcd->bus);

	/* After a failure, the retry must not turn anything on before it has drawn the text. */
	for (i = 0; i < lcm_lcd_controllers(lcd) && lcd->bus->error; i++)
		lcd->plans[i].shown.control = control[i];
}

static bool lcm_lcd_may_have_lost_power(struct lcm_lcd *lcd)
{
	struct lcm_bus *bus = lcd->bus;

	/* The bus may have failed because it was unplugged, and the LCD with it. */
	return bus->error || (bus->ops->lost_power && bus->ops->lost_power(bus));
}

/**
 * lcm_lcd_update() - make the LCD show the wanted frames
 * @lcd: the LCD
 * @flags: a set of &enum lcm_update_flag
 *
 * Return: 0, or the bus's error, after which the next update resyncs.
 */
int lcm_lcd_update(struct lcm_lcd *lcd, unsigned int flags)
{
	if (!lcd->cold && lcm_lcd_may_have_lost_power(lcd))
		lcm_lcd_note_fault(lcd);
	if (!lcd->cold && flags && !(flags & LCM_UPDATE_RESYNC))
		lcm_lcd_heal(lcd, flags);
	if (lcd->cold || (flags & LCM_UPDATE_RESYNC))
		lcm_lcd_resync(lcd);
	lcm_lcd_draw(lcd);

	if (flags != LCM_UPDATE_CHECK && !(flags == LCM_UPDATE_REFRESH && lcd->heal.step))
		lcd->stats.updates++;
	if (lcd->bus->error) {
		lcd->stats.bus_errors++;
		return lcd->bus->error;
	}
	WRITE_ONCE(lcd->stats.mended, lcd->stats.mended + lcd->upset);
	lcd->upset = false;
	return 0;
}

/* Leaves the LCD idle and every line low, so that no line powers it once its supply is off. */
void lcm_lcd_park(struct lcm_lcd *lcd)
{
	unsigned int i;

	for (i = 0; i < lcm_lcd_controllers(lcd); i++)
		lcm_controller_finish(&lcd->controllers[i]);
	lcd->bus->ops->reset(lcd->bus);
	lcm_lcd_mark_cold(lcd);
}
