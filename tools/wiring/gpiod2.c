// SPDX-License-Identifier: GPL-2.0
/*
 * Lines through libgpiod 2.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <gpiod.h>
#include <stdlib.h>

#include "wiring/lines.h"

struct gpio_line {
	struct gpiod_line_request *request;
	unsigned int offset;
};

struct gpiod_chip *chip_open(const char *path)
{
	return gpiod_chip_open(path);
}

static struct gpiod_line_config *line_config(const struct gpio_line *line, bool output)
{
	struct gpiod_line_settings *settings = gpiod_line_settings_new();
	struct gpiod_line_config *config = gpiod_line_config_new();

	if (!settings || !config ||
	    gpiod_line_settings_set_direction(settings, output ? GPIOD_LINE_DIRECTION_OUTPUT :
					      GPIOD_LINE_DIRECTION_INPUT) ||
	    gpiod_line_config_add_line_settings(config, &line->offset, 1, settings)) {
		gpiod_line_config_free(config);
		config = NULL;
	}
	gpiod_line_settings_free(settings);
	return config;
}

struct gpio_line *line_request(struct gpiod_chip *chip, unsigned int offset)
{
	struct gpiod_request_config *request = gpiod_request_config_new();
	struct gpio_line wanted = { .offset = offset }, *line = NULL;
	struct gpiod_line_config *config = line_config(&wanted, true);

	if (request && config) {
		gpiod_request_config_set_consumer(request, LINES_CONSUMER);
		wanted.request = gpiod_chip_request_lines(chip, request, config);
	}
	if (wanted.request)
		line = malloc(sizeof(*line));
	if (line)
		*line = wanted;
	gpiod_line_config_free(config);
	gpiod_request_config_free(request);
	return line;
}

int line_set(struct gpio_line *line, bool level)
{
	return gpiod_line_request_set_value(line->request, line->offset, level);
}

int line_set_output(struct gpio_line *line, bool output)
{
	struct gpiod_line_config *config = line_config(line, output);
	int ret = config ? gpiod_line_request_reconfigure_lines(line->request, config) : -1;

	gpiod_line_config_free(config);
	return ret;
}

int line_get(struct gpio_line *line)
{
	return gpiod_line_request_get_value(line->request, line->offset);
}
