// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * Reads and checks the properties that describe a display.
 */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/i2c.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "config/config.h"
#include "config/property.h"
#include "glyphs/rom.h"

#define LCM_MAX_PULSE_NS	1000000
#define LCM_READ_BACK_MS	2000

/* A refresh, and a timer that is an eighth late, then mend anything within 10 s. */
#define LCM_REFRESH_MS		8000

/* A PCF8574A may be here, or a controller that is on I2C itself. */
#define LCM_SHARED_ADDRESS	0x3e

static int lcm_config_buffer_width(struct lcm_geometry *geometry, struct device *dev)
{
	u32 width = geometry->line_length, highest = geometry->line_length;
	int ret;

	if (geometry->rows > 2 && geometry->controllers == 1) {
		/* This is also where rows 2 and 3 start. */
		width = geometry->columns;
		highest /= 2;
	} else if (lcm_geometry_is_one_line(geometry)) {
		width = LCM_MAX_BUFFER_COLUMNS;
		highest = LCM_MAX_BUFFER_COLUMNS;
	}

	ret = lcm_property_number(dev, dev_fwnode(dev), "internal-buffer-width", geometry->columns,
				  highest, &width);
	/* Half of a split row lies between its off-screen columns. */
	geometry->buffer_columns = geometry->split ? geometry->columns : width;
	return ret;
}

static int lcm_config_geometry(struct lcm_config *config, struct device *dev,
			       const struct lcm_model *model)
{
	struct lcm_geometry *geometry = &config->geometry;
	u32 columns = model->columns, rows = model->rows;
	int ret;

	ret = lcm_property_number(dev, dev_fwnode(dev), "display-width-chars", columns ?: 1,
				  columns ?: LCM_MAX_COLUMNS, &columns);
	if (ret)
		return ret;
	ret = lcm_property_number(dev, dev_fwnode(dev), "display-height-chars", rows ?: 1,
				  rows ?: LCM_MAX_ROWS, &rows);
	if (ret)
		return ret;

	geometry->columns = columns;
	geometry->rows = rows;
	geometry->line_length = model->family->line_length;
	geometry->split = device_property_read_bool(dev, "split-row");

	if (geometry->split && (rows != 1 || columns % 2))
		return dev_err_probe(dev, -EINVAL, "split-row needs one row of even width\n");
	if (geometry->controllers > 1 && rows != LCM_MAX_ROWS)
		return dev_err_probe(dev, -EINVAL,
				     "enable-gpios must list 1 line unless there are 4 rows\n");
	if (geometry->controllers == 1 && rows > 2 && columns > HD44780_LINE_LENGTH / 2)
		return dev_err_probe(dev, -EINVAL, "%s\n", !dev_is_platform(dev) ?
				     "a display on I2C has one E line, and a 40x4 needs two" :
				     "enable-gpios must list 2 lines for 4 rows wider than 20");
	return lcm_config_buffer_width(geometry, dev);
}

static int lcm_config_times(struct lcm_config *config, struct device *dev)
{
	const struct {
		const char *name;
		u32 lowest, highest, *value;
	} times[] = {
		{ "address-setup-ns", 0, LCM_MAX_PULSE_NS, &config->timing.setup_ns },
		{ "enable-pulse-ns", 0, LCM_MAX_PULSE_NS, &config->timing.pulse_ns },
		{ "enable-cycle-ns", 0, LCM_MAX_PULSE_NS, &config->timing.cycle_ns },
		{ "command-time-us", 1, LCM_MAX_COMMAND_US, &config->timing.command_us },
		{ "clear-time-us", 1, LCM_MAX_CLEAR_US, &config->timing.clear_us },
		{ "refresh-interval-ms", 0, LCM_MAX_REFRESH_MS, &config->refresh_ms },
	};
	int i, ret;

	config->refresh_ms = config->allow_reads ? LCM_READ_BACK_MS : LCM_REFRESH_MS;
	config->refresh_asked = config->allow_reads ||
				device_property_present(dev, "refresh-interval-ms");
	for (i = 0; i < ARRAY_SIZE(times); i++) {
		ret = lcm_property_number(dev, dev_fwnode(dev), times[i].name, times[i].lowest,
					  times[i].highest, times[i].value);
		if (ret)
			return ret;
	}
	return 0;
}

/* What is used after probe is copied: an I2C client loses its software node before unbind. */
static int lcm_config_texts(struct lcm_config *config, struct device *dev)
{
	const char *label = "", *halt_message = "";
	int ret;

	ret = lcm_property_string(dev, "label", &label);
	if (ret)
		return ret;
	if (strscpy(config->label, label, sizeof(config->label)) < 0)
		return dev_err_probe(dev, -EINVAL, "label must have at most %d bytes\n",
				     LCM_LABEL_SIZE - 1);

	ret = lcm_property_string(dev, "halt-message", &halt_message);
	if (ret)
		return ret;
	config->halt_message = devm_kstrdup(dev, halt_message, GFP_KERNEL);
	if (!config->halt_message)
		return -ENOMEM;

	config->boot_message = "";
	return lcm_property_string(dev, "boot-message", &config->boot_message);
}

static int lcm_config_rom(struct lcm_config *config, struct device *dev)
{
	const char *rom = lcm_rom_names[config->rom];
	int ret;

	ret = lcm_property_string(dev, "character-rom", &rom);
	if (ret)
		return ret;

	ret = match_string(lcm_rom_names, LCM_ROMS, rom);
	if (ret < 0)
		return dev_err_probe(dev, -EINVAL,
				     "character-rom must be \"a00\", \"a02\" or \"cyrillic\", or \"st7066-0b\" or \"a00-core\"\n");
	config->rom = ret;
	return 0;
}

/* Reads all that does not depend on the kind of bus. */
static int lcm_config_read(struct lcm_config *config, struct device *dev)
{
	const struct lcm_model *model = lcm_model_of(dev);
	int ret;

	if (IS_ERR(model))
		return PTR_ERR(model);
	config->timing = *model->timing;
	config->family = model->family;
	config->rom = model->rom;

	ret = lcm_config_geometry(config, dev, model);
	if (ret)
		return ret;
	ret = lcm_config_times(config, dev);
	if (ret)
		return ret;
	ret = lcm_config_texts(config, dev);
	if (ret)
		return ret;
	return lcm_config_rom(config, dev);
}

int lcm_config_read_gpio(struct lcm_config *config, struct device *dev)
{
	int data_lines = gpiod_count(dev, "data");
	int enable_lines = gpiod_count(dev, "enable");
	int ret;

	if (data_lines != 4 && data_lines != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios must list 4 or 8 lines\n");
	if (enable_lines != 1 && enable_lines != LCM_MAX_CONTROLLERS)
		return dev_err_probe(dev, -EINVAL, "enable-gpios must list 1 or 2 lines\n");
	if (gpiod_count(dev, "rs") != 1)
		return dev_err_probe(dev, -EINVAL, "rs-gpios must list 1 line\n");

	config->bus_width = data_lines;
	config->geometry.controllers = enable_lines;
	config->allow_reads = device_property_read_bool(dev, "allow-reads");
	if (config->allow_reads && gpiod_count(dev, "rw") != 1)
		return dev_err_probe(dev, -EINVAL, "allow-reads needs 1 line in rw-gpios\n");
	config->may_read = config->allow_reads;

	ret = lcm_config_read(config, dev);
	if (!ret && config->family->on_i2c)
		return dev_err_probe(dev, -EINVAL, "compatible names a controller on I2C\n");
	return ret;
}

int lcm_config_read_virtual(struct lcm_config *config, struct device *dev)
{
	const char *description = "";
	u32 rows = 0, columns = 0;
	int ret;

	ret = lcm_property_string(dev, "virtual", &description);
	if (ret)
		return ret;
	config->description = devm_kstrdup(dev, strcmp(description, "1") ? description : "",
					   GFP_KERNEL);
	if (!config->description)
		return -ENOMEM;

	device_property_read_u32(dev, "display-height-chars", &rows);
	device_property_read_u32(dev, "display-width-chars", &columns);
	config->geometry.controllers = rows > 2 && columns > HD44780_LINE_LENGTH / 2 ? 2 : 1;
	config->bus_width = 4;

	ret = lcm_config_read(config, dev);
	/* There is nothing to heal. */
	config->refresh_ms = 0;
	return ret;
}

static int lcm_config_read_backpack(struct lcm_config *config, struct device *dev)
{
	int ret;

	ret = lcm_backpack_read(&config->backpack, dev);
	if (ret)
		return ret;

	config->bus_width = 4;
	config->allow_reads = device_property_read_bool(dev, "allow-reads");
	if (config->allow_reads && config->backpack.bits[LCM_PIN_RW] == LCM_NOT_WIRED)
		return dev_err_probe(dev, -EINVAL,
				     "allow-reads needs R/W, which the backpack %s ties to ground\n",
				     config->backpack.name);
	config->may_be_native = to_i2c_client(dev)->addr == LCM_SHARED_ADDRESS &&
				!config->allow_reads && !device_property_present(dev, "backpack");
	/* A PCF8574 only pulls a line up weakly, so a read cannot harm it or the LCD. */
	config->may_read = config->backpack.bits[LCM_PIN_RW] != LCM_NOT_WIRED &&
			   !config->may_be_native &&
			   (config->allow_reads || config->backpack.expander == LCM_PCF8574);
	return lcm_config_read(config, dev);
}

int lcm_config_read_i2c(struct lcm_config *config, struct device *dev)
{
	const struct lcm_model *model = lcm_model_of(dev);

	if (IS_ERR(model))
		return PTR_ERR(model);
	config->geometry.controllers = 1;
	if (!model->family->on_i2c)
		return lcm_config_read_backpack(config, dev);

	if (device_property_present(dev, "backpack") || device_property_present(dev, "allow-reads"))
		return dev_err_probe(dev, -EINVAL,
				     "this controller is on I2C itself: it has no backpack and no allow-reads\n");
	config->bus_width = 8;
	config->lamps = model->lamps;
	config->booster_off = device_property_read_bool(dev, "booster-off");
	return lcm_config_read(config, dev);
}
