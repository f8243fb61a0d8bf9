// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * The known LCD modules and controllers.
 */

#include <linux/device.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "config/models.h"
#include "hd44780.h"

/*
 * The execution times are the datasheets' at 190 kHz, the slowest oscillator.
 * Users have reported 2.4 ms for Clear, which is longer still.
 */
static const struct lcm_timing lcm_nt3881_timing = {
	.setup_ns = 100, .pulse_ns = 300, .cycle_ns = 500, .command_us = 53, .clear_us = 3000,
};

static const struct lcm_timing lcm_pc0802_so_timing = {
	.setup_ns = 40, .pulse_ns = 220, .cycle_ns = 500, .command_us = 62, .clear_us = 3000,
};

/* At 3 V, where it is slower. */
static const struct lcm_timing lcm_hd44780u_timing = {
	.setup_ns = 60, .pulse_ns = 450, .cycle_ns = 1000, .command_us = 62, .clear_us = 3000,
};

static const struct lcm_timing lcm_st7066u_timing = {
	.setup_ns = 60, .pulse_ns = 460, .cycle_ns = 1200, .command_us = 62, .clear_us = 3000,
};

/* Clear is 6.2 ms at 250 kHz. The rest is taken to be no faster than the others. */
static const struct lcm_timing lcm_ws0010_timing = {
	.setup_ns = 60, .pulse_ns = 460, .cycle_ns = 1200, .command_us = 62, .clear_us = 8200,
};

/* These two have no pins to time. The ST7032 has the same margin over its 26.3 us and 1.08 ms. */
static const struct lcm_timing lcm_aip31068_timing = { .command_us = 62, .clear_us = 3000 };
static const struct lcm_timing lcm_st7032_timing = { .command_us = 38, .clear_us = 2000 };

/*
 * Three pulses that ask for 8 bits get there from either width, and from half
 * a byte. In that case the first completes a stray instruction, at worst Return
 * Home, and never one that clears the display or turns it off.
 */
static const struct lcm_wake_pulse lcm_hitachi_pulses[] = {
	{ HD44780_FUNCTION_SET | HD44780_8_BIT, .may_be_slow = true, .wait_us = 4200 },
	{ HD44780_FUNCTION_SET | HD44780_8_BIT, .wait_us = 110 },
	{ HD44780_FUNCTION_SET | HD44780_8_BIT },
	{ HD44780_FUNCTION_SET, .only_4_bits = true },
};

static const struct lcm_family lcm_hitachi = {
	.line_length = HD44780_LINE_LENGTH,
	.power_on_ms = 100,
	.pulses = lcm_hitachi_pulses,
	.pulse_count = ARRAY_SIZE(lcm_hitachi_pulses),
};

/* Only five zeroes in a row make the WS0010 forget half a byte. */
static const struct lcm_wake_pulse lcm_winstar_pulses[] = {
	{ 0, .only_4_bits = true },
	{ 0, .only_4_bits = true },
	{ 0, .only_4_bits = true },
	{ 0, .only_4_bits = true },
	{ 0, .only_4_bits = true },
	{ HD44780_FUNCTION_SET, .only_4_bits = true },
};

static const struct lcm_family lcm_winstar = {
	.line_length = WS0010_LINE_LENGTH,
	.power_on_ms = 500,
	.pulses = lcm_winstar_pulses,
	.pulse_count = ARRAY_SIZE(lcm_winstar_pulses),
	.after_function_set = WS0010_CHARACTERS_AND_POWER,
	.responds_at_once = true,
};

static const struct lcm_wake_pulse lcm_icore_pulses[] = {
	{ HD44780_FUNCTION_SET | HD44780_8_BIT, .wait_us = 5000 },
	{ HD44780_FUNCTION_SET | HD44780_8_BIT, .wait_us = 5000 },
	{ HD44780_FUNCTION_SET | HD44780_8_BIT },
};

static const struct lcm_family lcm_icore = {
	.line_length = HD44780_LINE_LENGTH,
	.power_on_ms = 100,
	.pulses = lcm_icore_pulses,
	.pulse_count = ARRAY_SIZE(lcm_icore_pulses),
	.on_i2c = true,
};

static const struct lcm_wake_pulse lcm_sitronix_pulse = { HD44780_FUNCTION_SET | HD44780_8_BIT };

static const struct lcm_family lcm_sitronix = {
	.line_length = HD44780_LINE_LENGTH,
	.power_on_ms = 100,
	.pulses = &lcm_sitronix_pulse,
	.pulse_count = 1,
	.on_i2c = true,
	.has_supply = true,
};

/* A CO2 sensor may be at 0x62, so the newer chip is tried first. */
static const struct lcm_lamp_place lcm_grove_lamps[] = {
	{ 0x30, LCM_GROVE_V5 }, { 0x62, LCM_PCA9633 }, { }
};

static const struct lcm_lamp_place lcm_waveshare_lamps[] = { { 0x6b, LCM_SN3193 }, { } };
static const struct lcm_lamp_place lcm_waveshare_rgb_lamps[] = { { 0x60, LCM_PCA9633 }, { } };

static const struct lcm_model lcm_pc0802_nh = {
	&lcm_nt3881_timing, &lcm_hitachi, LCM_ROM_CYRILLIC, 8, 2
};

static const struct lcm_model lcm_pc1602_nh = {
	&lcm_nt3881_timing, &lcm_hitachi, LCM_ROM_CYRILLIC, 16, 2
};

static const struct lcm_model lcm_pc2004_nh = {
	&lcm_nt3881_timing, &lcm_hitachi, LCM_ROM_CYRILLIC, 20, 4
};

static const struct lcm_model lcm_pc2402_nh = {
	&lcm_nt3881_timing, &lcm_hitachi, LCM_ROM_CYRILLIC, 24, 2
};

static const struct lcm_model lcm_pc0802_so = {
	&lcm_pc0802_so_timing, &lcm_hitachi, LCM_ROM_A00, 8, 2
};

static const struct lcm_model lcm_grove = {
	&lcm_aip31068_timing, &lcm_icore, LCM_ROM_A00_CORE, 16, 2
};

static const struct lcm_model lcm_grove_rgb = {
	&lcm_aip31068_timing, &lcm_icore, LCM_ROM_A00_CORE, 16, 2, lcm_grove_lamps
};

static const struct lcm_model lcm_waveshare = {
	&lcm_aip31068_timing, &lcm_icore, LCM_ROM_A00_CORE, 16, 2, lcm_waveshare_lamps
};

static const struct lcm_model lcm_waveshare_rgb = {
	&lcm_aip31068_timing, &lcm_icore, LCM_ROM_A00_CORE, 16, 2, lcm_waveshare_rgb_lamps
};

static const struct lcm_model lcm_aqm0802 = {
	&lcm_st7032_timing, &lcm_sitronix, LCM_ROM_A00_CORE, 8, 2
};

static const struct lcm_model lcm_aqm1602 = {
	&lcm_st7032_timing, &lcm_sitronix, LCM_ROM_A00_CORE, 16, 2
};

static const struct lcm_model lcm_aip31068 = { &lcm_aip31068_timing, &lcm_icore, LCM_ROM_A00_CORE };
static const struct lcm_model lcm_st7032 = { &lcm_st7032_timing, &lcm_sitronix, LCM_ROM_A00_CORE };
static const struct lcm_model lcm_nt3881 = { &lcm_nt3881_timing, &lcm_hitachi, LCM_ROM_A00 };
static const struct lcm_model lcm_hd44780u = { &lcm_hd44780u_timing, &lcm_hitachi, LCM_ROM_A00 };
static const struct lcm_model lcm_st7066u = { &lcm_st7066u_timing, &lcm_hitachi, LCM_ROM_A00 };
static const struct lcm_model lcm_ws0010 = { &lcm_ws0010_timing, &lcm_winstar, LCM_ROM_A00 };

/* "hit,hd44780" belongs to the hd44780 driver. */
const struct of_device_id lcm_of_match[] = {
	{ .compatible = "hit,hd44780u", .data = &lcm_hd44780u },
	{ .compatible = "icore,aip31068", .data = &lcm_aip31068 },
	{ .compatible = "novatek,nt3881", .data = &lcm_nt3881 },
	{ .compatible = "powertip,pc0802-nh", .data = &lcm_pc0802_nh },
	{ .compatible = "powertip,pc0802-so", .data = &lcm_pc0802_so },
	{ .compatible = "powertip,pc1602-nh", .data = &lcm_pc1602_nh },
	{ .compatible = "powertip,pc2004-nh", .data = &lcm_pc2004_nh },
	{ .compatible = "powertip,pc2402-nh", .data = &lcm_pc2402_nh },
	{ .compatible = "samsung,ks0066", .data = &lcm_hd44780u },
	{ .compatible = "seeed,grove-lcd", .data = &lcm_grove },
	{ .compatible = "seeed,grove-lcd-rgb", .data = &lcm_grove_rgb },
	{ .compatible = "sitronix,st7032", .data = &lcm_st7032 },
	{ .compatible = "sitronix,st7066u", .data = &lcm_st7066u },
	{ .compatible = "waveshare,lcd1602-i2c", .data = &lcm_waveshare },
	{ .compatible = "waveshare,lcd1602-rgb", .data = &lcm_waveshare_rgb },
	{ .compatible = "winstar,ws0010", .data = &lcm_ws0010 },
	{ .compatible = "xiamen-zettler,aqm0802", .data = &lcm_aqm0802 },
	{ .compatible = "xiamen-zettler,aqm1602", .data = &lcm_aqm1602 },
	{ }
};
MODULE_DEVICE_TABLE(of, lcm_of_match);

/* The driver core matches no software node by its compatible. */
static const struct lcm_model *lcm_model_by_name(struct device *dev, const char *compatible)
{
	const struct of_device_id *id;

	for (id = lcm_of_match; id->data; id++)
		if (!strcmp(id->compatible, compatible))
			return id->data;
	return ERR_PTR(dev_err_probe(dev, -EINVAL, "compatible \"%s\" is unknown\n", compatible));
}

const struct lcm_model *lcm_model_of(struct device *dev)
{
	const char *compatible;

	if (is_software_node(dev_fwnode(dev)) &&
	    !device_property_read_string(dev, "compatible", &compatible))
		return lcm_model_by_name(dev, compatible);

	/* Nothing matches when the device is bound through driver_override. */
	return device_get_match_data(dev) ?: &lcm_hd44780u;
}
