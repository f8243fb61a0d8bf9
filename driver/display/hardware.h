/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_HARDWARE_H
#define _LCM_HARDWARE_H

#include <linux/bits.h>
#include <linux/time64.h>
#include <linux/types.h>

#include "analog/backlight.h"
#include "analog/contrast.h"
#include "analog/supply.h"
#include "controller/lcd.h"

/* The parts of the hardware, each of which can fail by itself. */
enum lcm_part {
	LCM_PART_LCD		= BIT(0),
	LCM_PART_BACKLIGHT	= BIT(1),
	LCM_PART_CONTRAST	= BIT(2),
	LCM_ALL_PARTS		= GENMASK(2, 0),
};

/**
 * struct lcm_level - the level of the backlight or the contrast
 * @wanted: what the next update sets, which the caller fills in
 * @applied: what the output has, or -1 if that is not known
 */
struct lcm_level {
	int wanted;
	int applied;
};

/**
 * struct lcm_hardware - all that an update drives; it has no lock, as one runs at a time
 * @supply: the LCD's VDD
 * @lcd: its controllers and their bus
 * @backlight: the backlight's outputs
 * @backlight_level: their level
 * @contrast: the contrast's output
 * @contrast_level: its level
 * @error: the last failure, or 0 if there has been none
 * @failed_at: when that was
 */
struct lcm_hardware {
	struct lcm_supply supply;
	struct lcm_lcd lcd;
	struct lcm_backlight backlight;
	struct lcm_level backlight_level;
	struct lcm_contrast contrast;
	struct lcm_level contrast_level;
	int error;
	time64_t failed_at;
};

int lcm_hardware_init(struct lcm_hardware *hardware, struct device *dev, struct lcm_bus *bus);
u32 lcm_hardware_max_backlight(const struct lcm_hardware *hardware);
bool lcm_hardware_has_contrast(const struct lcm_hardware *hardware);
unsigned int lcm_hardware_update(struct lcm_hardware *hardware, unsigned int parts,
				 unsigned int flags);
int lcm_hardware_suspend(struct lcm_hardware *hardware);
void lcm_hardware_halt(struct lcm_hardware *hardware);
void lcm_hardware_release(struct lcm_hardware *hardware);

#endif /* _LCM_HARDWARE_H */
