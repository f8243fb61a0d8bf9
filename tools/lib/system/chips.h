/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TOOLS_CHIPS_H
#define _TOOLS_CHIPS_H

#include <linux/gpio.h>
#include <stdbool.h>

#include "setup.h"

/* What these return is allocated. A problem is a message, or NULL if there is none. */

/* chips.c */
bool chip_is_pi_header(const char *label);
char *chip_find(const struct setup *setup, struct gpiochip_info *chip);
char *chip_line_problem(const struct gpiochip_info *chip, unsigned int line);

/* pinmux.c */
char *pinmux_user(const struct gpiochip_info *chip, unsigned int line, const char **cure);

#endif /* _TOOLS_CHIPS_H */
