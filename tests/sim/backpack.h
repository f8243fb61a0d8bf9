/* SPDX-License-Identifier: GPL-2.0 */
/*
 * An I2C expander, and the way that it is wired to a panel.
 *
 * Copyright (C) 2026 The lcm project
 */
#ifndef _SIM_BACKPACK_H
#define _SIM_BACKPACK_H

#include <linux/types.h>

#include "panel.h"

/* In a pinout, a signal that the expander does not carry. */
#define SIM_NOT_WIRED	16

enum sim_expander {
	SIM_PCF8574,
	SIM_MCP23008,
	SIM_MCP23017,
	SIM_NO_EXPANDER,	/* the controller is on I2C itself */
};

enum sim_signal {
	SIM_SIGNAL_RS,
	SIM_SIGNAL_RW,
	SIM_SIGNAL_E,
	SIM_SIGNAL_DB4,
	SIM_SIGNAL_BACKLIGHT = SIM_SIGNAL_DB4 + 4,
	SIM_SIGNALS,
};

/* An MCP23008's registers. An MCP23017 has each twice. */
enum sim_register {
	SIM_IODIR,
	SIM_IPOL,
	SIM_GPINTEN,
	SIM_DEFVAL,
	SIM_INTCON,
	SIM_IOCON,
	SIM_GPPU,
	SIM_INTF,
	SIM_INTCAP,
	SIM_GPIO,
	SIM_OLAT,
	SIM_REGISTERS,
};

struct sim_pinout {
	const char *name;
	enum sim_expander expander;
	u32 address;
	u32 bits[SIM_SIGNALS];
	bool backlight_low;
	u32 lamps;		/* how many backlight colours there are, on adjacent bits */
};

struct sim_backpack {
	struct sim_pinout pinout;
	struct sim_panel *panel;
	u16 registers[SIM_REGISTERS];	/* a PCF8574's one latch is in SIM_OLAT */
	u8 pointer;
	bool pointer_is_next;
	u16 buttons;			/* the bits that something pulls to ground */
	u8 control;			/* without an expander, the last control byte */
	bool locked_up;
};

const struct sim_pinout *sim_find_pinout(const char *name);
void sim_backpack_power_on(struct sim_backpack *backpack, u64 now);
void sim_backpack_start(struct sim_backpack *backpack);
void sim_backpack_write(struct sim_backpack *backpack, u8 byte, u64 now);
u8 sim_backpack_read(struct sim_backpack *backpack, u64 now);
u32 sim_backpack_lamps(const struct sim_backpack *backpack);

#endif /* _SIM_BACKPACK_H */
