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
char *adapters_describe(void);
bool adapter_of_header_is_off(void);
unsigned int adapters_for_displays(unsigned int *buses, unsigned int most);

/* i2c_dev.c: what returns an int gives a negative errno on failure. */
char *i2c_open(unsigned int bus, int *fd);
int i2c_select(int fd, unsigned int address);
bool i2c_can_knock(int fd);
int i2c_knock(int fd);
int i2c_write_byte(int fd, unsigned char byte);
int i2c_read_byte(int fd);

/* scan.c: a scan starts out zeroed, and each bus adds to it. */
#define MAX_RESPONDERS	64

struct scan {
	struct responder {
		unsigned int bus, address;
		/* The display that is attached there, or "". */
		char display[16];
	} found[MAX_RESPONDERS];
	unsigned int count;
};

char *scan_bus(struct scan *scan, unsigned int bus);
char *scan_usual_buses(struct scan *scan);
char *scan_unattached(const struct scan *scan, int implied_bus);
bool address_is_silent(unsigned int bus, unsigned int address);
char *address_advice(unsigned int bus, unsigned int address);

/* programs.c */
bool program_run(char *const *arguments);
void module_load(const char *name);

/* chips.c */
bool chips_are_visible(void);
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
