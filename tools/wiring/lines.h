/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TOOLS_LINES_H
#define _TOOLS_LINES_H

/* One interface to libgpiod 1.6 and 2.x. Failures set errno. */

#include <stdbool.h>

#define LINES_CONSUMER	"lcm-wiring"

struct gpiod_chip;
struct gpio_line;

struct gpiod_chip *chip_open(const char *path);

/* Requests the line as an output, driven low. */
struct gpio_line *line_request(struct gpiod_chip *chip, unsigned int offset);
int line_set(struct gpio_line *line, bool level);
int line_set_output(struct gpio_line *line, bool output);
int line_get(struct gpio_line *line);

#endif /* _TOOLS_LINES_H */
