/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TOOLS_WIRING_H
#define _TOOLS_WIRING_H

#include "setup/setup.h"
#include "wiring/lines.h"

struct wiring {
	struct setup setup;
	struct gpio_line *lines[PINS];
};

/* config.c */
bool check_for_config(struct setup *setup);
void print_config(const struct setup *setup);
void print_attach_command(const struct setup *setup);

/* lcd.c */
void pin_set(const struct wiring *wiring, enum parameter_id pin, bool level);
void lcd_show_pattern(const struct wiring *wiring);
bool lcd_holds_pattern(const struct wiring *wiring);

#endif /* _TOOLS_WIRING_H */
