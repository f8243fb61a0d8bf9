// SPDX-License-Identifier: GPL-2.0
/*
 * Lines through libgpiod 1.6.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <gpiod.h>

#include "wiring/lines.h"

struct gpiod_chip *chip_open(const char *path)
{
	return gpiod_chip_open(path);
}

struct gpio_line *line_request(struct gpiod_chip *chip, unsigned int offset)
{
	struct gpiod_line *line = gpiod_chip_get_line(chip, offset);

	if (!line || gpiod_line_request_output(line, LINES_CONSUMER, 0))
		return NULL;
	return (struct gpio_line *)line;
}

int line_set(struct gpio_line *line, bool level)
{
	return gpiod_line_set_value((struct gpiod_line *)line, level);
}

int line_set_output(struct gpio_line *line, bool output)
{
	if (output)
		return gpiod_line_set_direction_output((struct gpiod_line *)line, 0);
	return gpiod_line_set_direction_input((struct gpiod_line *)line);
}

int line_get(struct gpio_line *line)
{
	return gpiod_line_get_value((struct gpiod_line *)line);
}
