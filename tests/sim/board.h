/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A panel, and the parts of a board that lead to it.
 *
 * Copyright (C) 2026 The lcm project
 */
#ifndef _SIM_BOARD_H
#define _SIM_BOARD_H

#include <linux/gpio/driver.h>
#include <linux/i2c.h>
#include <linux/spinlock.h>

#include "backpack.h"
#include "lamp.h"
#include "panel.h"

#define SIM_POSTED_WRITES	32

/* Which calls fail. A call is a GPIO, PWM or DAC operation, or an I2C transfer. */
struct sim_failure {
	s32 good;		/* how many succeed first; negative if all do */
	u32 bad;		/* how many then fail; 0 for all */
};

/* An I2C adapter. */
struct sim_bus {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	u32 functionality;
	u32 hz;
	bool busy_waits;	/* as i2c-gpio does */
	u64 last_start;		/* of a transfer to the clock chip */
};

/* The host's outputs, and the levels that it gives them. */
struct sim_lines {
	u16 outputs, levels;
};

struct sim_board {
	struct device *dev;
	const char *name, *label, *rom;
	u32 wired;		/* the pins that reach the panel */
	u32 inverted;		/* those that pass through an inverter */
	u32 operation_us;
	bool switched_supply;
	struct gpio_chip gpio;
	struct sim_bus bus;
	const char *bus_name;	/* the board whose adapter the backpack is on, if there is one */
	int bus_number;
	struct list_head backpacks;

	spinlock_t lock;	/* guards all below */
	struct sim_panel panel;
	struct sim_backpack backpack;
	struct sim_lamp lamp;
	struct sim_lines lines;
	bool posts_writes;
	struct sim_lines posted[SIM_POSTED_WRITES];
	unsigned int posted_count;
	s32 duty[2], dac;
	bool contrast_ran;
	bool lit_at_suspend;
	struct sim_failure calls, bytes;
	bool failures_land;	/* a write that fails takes effect all the same */
	u32 stall_ms;
};

void sim_wait_until(u64 time);
void sim_board_stall(struct sim_board *board);

/* These need the board's lock. */
bool sim_fails(struct sim_failure *failure);
int sim_board_call(struct sim_board *board);
void sim_board_drive(struct sim_board *board, struct sim_lines lines, u64 now);
void sim_board_power(struct sim_board *board, bool on);
void sim_board_look(struct sim_board *board, struct sim_state *state);
void sim_gpio_land(struct sim_board *board);
bool sim_i2c_adjust(struct sim_board *board, const char *command, int value);

int sim_i2c_read_clock(struct sim_board *board, unsigned int length);

int sim_gpio_add(struct sim_board *board);
int sim_i2c_add(struct sim_board *board);
int sim_analog_add(struct sim_board *board);
int sim_control_add(struct sim_board *board, struct dentry *root);

void sim_hotplug_init(struct dentry *root);
void sim_hotplug_exit(void);

#endif /* _SIM_BOARD_H */
