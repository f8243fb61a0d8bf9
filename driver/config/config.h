/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_CONFIG_H
#define _LCM_CONFIG_H

#include <linux/lcmdev.h>
#include <linux/types.h>

#include "config/backpack.h"
#include "config/models.h"
#include "screen/geometry.h"

struct device;

#define LCM_MAX_COMMAND_US	2000
#define LCM_MAX_CLEAR_US	50000
#define LCM_MAX_REFRESH_MS	3600000

/**
 * struct lcm_config - a display's properties
 * @geometry: its size and layout
 * @timing: its times; sysfs may change the two execution times at any moment
 * @family: its kind of controller
 * @rom: its character ROM
 * @backpack: the wiring of an I2C backpack; its name is NULL if there is none
 * @lamps: where the backlight's chip of a module on I2C may be, or NULL
 * @booster_off: an ST7032 is on 5 V
 * @description: the wiring that a virtual display stands for, or ""; NULL on a real one
 * @bus_width: 4 or 8 data lines
 * @allow_reads: the user wants the busy flag and the RAM read
 * @may_read: R/W may go high
 * @may_be_native: it is taken for a backpack only by default, and must not be read at all
 * @refresh_ms: how often to refresh it, or 0 for no healing; sysfs may change this too
 * @refresh_asked: the user has given an interval, or @allow_reads
 * @label: a name for udev and the tools, or ""
 * @boot_message: the text after probe, or ""
 * @halt_message: the text after shutdown, or ""
 */
struct lcm_config {
	struct lcm_geometry geometry;
	struct lcm_timing timing;
	const struct lcm_family *family;
	enum lcm_rom rom;
	struct lcm_backpack backpack;
	const struct lcm_lamp_place *lamps;
	bool booster_off;
	const char *description;
	unsigned int bus_width;
	bool allow_reads;
	bool may_read;
	bool may_be_native;
	u32 refresh_ms;
	bool refresh_asked;
	char label[LCM_LABEL_SIZE];
	const char *boot_message;
	const char *halt_message;
};

int lcm_config_read_gpio(struct lcm_config *config, struct device *dev);
int lcm_config_read_virtual(struct lcm_config *config, struct device *dev);
int lcm_config_read_i2c(struct lcm_config *config, struct device *dev);

#endif /* _LCM_CONFIG_H */
