/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TOOLS_SYSTEM_H
#define _TOOLS_SYSTEM_H

#include <linux/gpio.h>

#include "base/base.h"

#define CLASS_DIRECTORY	"/sys/class/lcm"
#define DEVICE_TREE	"/sys/firmware/devicetree/base"

/* A "char *" is allocated, or NULL. From a function that finds or checks, it is the problem. */

/* adapters.c */
char *adapter_find(const char *name, const char *node, unsigned int *bus);
char *adapter_lasting_name(unsigned int bus);

/* chips.c */
bool chip_is_pi_header(const char *label);
char *chip_find(const char *wanted, unsigned int lines, struct gpiochip_info *chip);
bool chip_line_is_used(const struct gpiochip_info *chip, struct gpio_v2_line_info *info);

/* pin_owners.c */
char *pinmux_user(const struct gpiochip_info *chip, unsigned int line, const char **cure);
char *pin_problem(const struct gpiochip_info *chip, unsigned int line);

/* devicetree.c: a node is the path of its directory. */
typedef bool node_test(const char *node, void *context);

char *node_search(const char *top, node_test *test, void *context);
bool node_cell(const char *node, const char *property, unsigned int index, unsigned int *value);
bool node_has_string(const char *node, const char *property, const char *wanted);

/* kernel_log.c */
int kernel_log_open(void);
char *kernel_log_complaint(int log, const char *device);

#endif /* _TOOLS_SYSTEM_H */
