// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * Drives the supply, the contrast, the LCD and the backlight, in the order that
 * is safe and shows nothing that it should not.
 */

#include <linux/device.h>
#include <linux/timekeeping.h>

#include "display/hardware.h"

#define LCM_LEVEL_UNKNOWN	(-1)

/* A failure is logged only after this long without one, so a loose wire cannot fill the log. */
#define LCM_QUIET_SECONDS	60

/* @dev is the class device. The resources belong to its parent. */
int lcm_hardware_init(struct lcm_hardware *hardware, struct device *dev, struct lcm_bus *bus)
{
	int ret;

	lcm_lcd_init(&hardware->lcd, dev, bus);
	lcm_lcd_mark_cold(&hardware->lcd);
	hardware->backlight_level.applied = LCM_LEVEL_UNKNOWN;
	hardware->contrast_level.applied = LCM_LEVEL_UNKNOWN;

	ret = lcm_supply_init(&hardware->supply, dev->parent);
	if (ret)
		return ret;

	ret = bus->ops->detect ? bus->ops->detect(bus) : 0;
	if (ret)
		return ret;

	hardware->contrast.default_level = bus->default_contrast;
	ret = lcm_contrast_init(&hardware->contrast, dev->parent);
	if (ret)
		return ret;

	return lcm_backlight_init(&hardware->backlight, dev->parent, bus->config->lamps);
}

u32 lcm_hardware_max_backlight(const struct lcm_hardware *hardware)
{
	return hardware->backlight.max ?: hardware->lcd.bus->has_backlight;
}

bool lcm_hardware_has_contrast(const struct lcm_hardware *hardware)
{
	return lcm_contrast_is_wired(&hardware->contrast) || hardware->lcd.bus->ops->set_contrast;
}

/* Logs the first failure of a spell, however long that lasts, and returns @ret. */
static int lcm_hardware_report(struct lcm_hardware *hardware, const char *part, int ret)
{
	time64_t now;

	if (!ret)
		return 0;

	now = ktime_get_seconds();
	if (!hardware->error || now - hardware->failed_at > LCM_QUIET_SECONDS)
		dev_err(hardware->lcd.dev, "cannot drive the %s: %pe\n", part, ERR_PTR(ret));
	hardware->error = ret;
	hardware->failed_at = now;
	return ret;
}

static int lcm_hardware_set_contrast(struct lcm_hardware *hardware)
{
	struct lcm_level *level = &hardware->contrast_level;
	struct lcm_bus *bus = hardware->lcd.bus;
	int ret = 0;

	if (level->applied == level->wanted)
		return 0;

	if (lcm_contrast_is_wired(&hardware->contrast))
		ret = lcm_contrast_set(&hardware->contrast, level->wanted);
	else if (bus->ops->set_contrast)
		bus->ops->set_contrast(bus, level->wanted);
	level->applied = ret ? LCM_LEVEL_UNKNOWN : level->wanted;
	return lcm_hardware_report(hardware, "contrast", ret);
}

static int lcm_hardware_switch_backpack(struct lcm_hardware *hardware, bool lit)
{
	struct lcm_bus *bus = hardware->lcd.bus;

	if (!bus->has_backlight)
		return 0;
	bus->ops->set_backlight(bus, lit);
	return bus->error;
}

static int lcm_hardware_set_backlight(struct lcm_hardware *hardware)
{
	struct lcm_level *level = &hardware->backlight_level;
	int ret;

	if (level->applied == level->wanted)
		return 0;

	ret = lcm_hardware_switch_backpack(hardware, level->wanted);
	if (!ret)
		ret = lcm_backlight_set(&hardware->backlight, level->wanted);
	level->applied = ret ? LCM_LEVEL_UNKNOWN : level->wanted;
	return lcm_hardware_report(hardware, "backlight", ret);
}

static int lcm_hardware_draw(struct lcm_hardware *hardware, unsigned int flags)
{
	unsigned long resyncs = hardware->lcd.stats.resyncs;
	int ret;

	ret = lcm_lcd_update(&hardware->lcd, flags);

	/* A resync suggests a loss of power, which the backlight's chip may have shared. */
	if (hardware->lcd.stats.resyncs != resyncs)
		hardware->backlight_level.applied = LCM_LEVEL_UNKNOWN;
	/* After a bus error, the contrast's chip may have been unplugged too. */
	if (ret)
		hardware->contrast_level.applied = LCM_LEVEL_UNKNOWN;
	return lcm_hardware_report(hardware, "LCD", ret);
}

/**
 * lcm_hardware_update() - bring the hardware to what is wanted
 * @hardware: the hardware, with its wanted frames and levels filled in
 * @parts: the set of &enum lcm_part to update, which always has the LCD
 * @flags: a set of &enum lcm_update_flag
 *
 * Return: those of @parts that failed.
 */
unsigned int lcm_hardware_update(struct lcm_hardware *hardware, unsigned int parts,
				 unsigned int flags)
{
	struct lcm_level *backlight = &hardware->backlight_level;
	unsigned int failed = 0;

	if (lcm_hardware_report(hardware, "supply", lcm_supply_set(&hardware->supply, true)))
		return parts;

	if ((parts & LCM_PART_CONTRAST) && lcm_hardware_set_contrast(hardware))
		failed |= LCM_PART_CONTRAST;

	/* The backlight dims before the new text is drawn, and brightens after. */
	if (backlight->wanted < backlight->applied && lcm_hardware_set_backlight(hardware))
		failed |= LCM_PART_BACKLIGHT;
	if (lcm_hardware_draw(hardware, flags))
		failed |= LCM_PART_LCD;
	if ((failed & LCM_PART_LCD) && hardware->lcd.bus->ops->set_contrast)
		failed |= LCM_PART_CONTRAST;
	if ((parts & ~failed & LCM_PART_BACKLIGHT) && lcm_hardware_set_backlight(hardware))
		failed |= LCM_PART_BACKLIGHT;
	return failed;
}

/*
 * The functions below ignore a failure and try nothing twice: a display that is
 * unplugged must not hold up suspend, unbind or shutdown.
 */

static void lcm_hardware_darken(struct lcm_hardware *hardware)
{
	lcm_hardware_switch_backpack(hardware, false);
	lcm_backlight_stop(&hardware->backlight);
	hardware->backlight_level.applied = LCM_LEVEL_UNKNOWN;
}

/* Once the PWM stops, VO falls to ground, and a display that is on turns black. */
static void lcm_hardware_want_display_off(struct lcm_hardware *hardware)
{
	unsigned int i;

	for (i = 0; i < LCM_MAX_CONTROLLERS; i++)
		hardware->lcd.wanted[i].control = HD44780_DISPLAY_CONTROL;
}

/* The next update turns everything on again. */
int lcm_hardware_suspend(struct lcm_hardware *hardware)
{
	int ret;

	lcm_hardware_darken(hardware);
	if (hardware->contrast.pwm && !hardware->lcd.cold) {
		lcm_hardware_want_display_off(hardware);
		lcm_lcd_update(&hardware->lcd, 0);
	}
	lcm_lcd_park(&hardware->lcd);

	ret = lcm_supply_set(&hardware->supply, false);
	if (ret)
		return ret;

	lcm_contrast_stop(&hardware->contrast);
	hardware->contrast_level.applied = LCM_LEVEL_UNKNOWN;
	return 0;
}

static void lcm_hardware_draw_last(struct lcm_hardware *hardware)
{
	lcm_lcd_update(&hardware->lcd, LCM_UPDATE_RESYNC);
	if (!hardware->lcd.unreachable)
		lcm_lcd_park(&hardware->lcd);
}

/* Leaves the wanted frames and backlight for as long as there is power. */
void lcm_hardware_halt(struct lcm_hardware *hardware)
{
	lcm_hardware_set_backlight(hardware);
	lcm_hardware_draw_last(hardware);
}

/* Leaves the wanted frames, unlit. Devres then stops the contrast and the supply. */
void lcm_hardware_release(struct lcm_hardware *hardware)
{
	lcm_hardware_darken(hardware);
	if (hardware->contrast.pwm)
		lcm_hardware_want_display_off(hardware);
	lcm_hardware_draw_last(hardware);
}
