/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_MODELS_H
#define _LCM_MODELS_H

#include <linux/lcmdev.h>
#include <linux/mod_devicetable.h>
#include <linux/types.h>

struct device;

/**
 * struct lcm_timing - the least times that the controller needs
 * @setup_ns: from a change of RS or R/W until E rises
 * @pulse_ns: E high, which also covers the data's set-up and a read's delay
 * @cycle_ns: from one rise of E to the next
 * @command_us: to execute anything but Clear and Return Home
 * @clear_us: to execute those two
 */
struct lcm_timing {
	u32 setup_ns;
	u32 pulse_ns;
	u32 cycle_ns;
	u32 command_us;
	u32 clear_us;
};

/**
 * struct lcm_wake_pulse - one pulse of E in an initialisation
 * @instruction: DB0 to DB7, of which a 4-bit bus sends the upper half
 * @only_4_bits: an 8-bit bus leaves it out
 * @may_be_slow: it may complete a stray Clear or Return Home
 * @wait_us: the least time after it, if that is more than a command's
 */
struct lcm_wake_pulse {
	u8 instruction;
	bool only_4_bits;
	bool may_be_slow;
	u16 wait_us;
};

/**
 * struct lcm_family - what sets a kind of controller apart, beside its times
 * @line_length: the cells in each of its two lines
 * @power_on_ms: how long its internal reset takes
 * @pulses: what sets the bus width
 * @pulse_count: how many there are
 * @after_function_set: an instruction that follows each Function Set, or 0
 * @responds_at_once: its glass shows even a change that lasts a millisecond
 * @on_i2c: it is on I2C itself, and has no parallel bus
 * @has_supply: it makes the voltages of its glass, as an ST7032 does
 */
struct lcm_family {
	u8 line_length;
	unsigned int power_on_ms;
	const struct lcm_wake_pulse *pulses;
	unsigned int pulse_count;
	u8 after_function_set;
	bool responds_at_once;
	bool on_i2c;
	bool has_supply;
};

enum lcm_lamp_kind {
	LCM_PCA9633,
	LCM_GROVE_V5,
	LCM_SN3193,
};

/* Where a module may have its backlight's chip. A list of these ends with the address 0. */
struct lcm_lamp_place {
	u8 address;
	enum lcm_lamp_kind kind;
};

/**
 * struct lcm_model - what a compatible string stands for
 * @timing: its controller's times
 * @family: its kind of controller
 * @rom: its usual character ROM
 * @columns: its width, or 0 for a bare controller
 * @rows: its height, or 0 for a bare controller
 * @lamps: its backlight's chip, or NULL
 */
struct lcm_model {
	const struct lcm_timing *timing;
	const struct lcm_family *family;
	enum lcm_rom rom;
	u8 columns;
	u8 rows;
	const struct lcm_lamp_place *lamps;
};

extern const struct of_device_id lcm_of_match[];

const struct lcm_model *lcm_model_of(struct device *dev);

#endif /* _LCM_MODELS_H */
