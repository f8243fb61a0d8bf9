/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _SIM_PANEL_H
#define _SIM_PANEL_H

#include <linux/types.h>

#include "chip.h"

#define SIM_DATA_PINS	0x00ff

/* One datasheet's limits, in nanoseconds. */
struct sim_datasheet {
	const char *name;
	u32 cycle, pulse, address_setup, address_setup_4_bits, address_hold;
	u32 data_setup, data_hold, read_delay;
	u32 work[3], at_khz;
	bool oled, st7032;
};

enum sim_pulse_fault {
	SIM_NO_FAULT,
	SIM_STRAY_PULSE,
	SIM_LOST_PULSE,
	SIM_FLIPPED_BIT,
};

/* A controller's bus interface. */
struct sim_port {
	struct sim_chip chip;
	u64 rose, fell;
	u64 busy_until;		/* when the busy flag clears */
	u64 ready;		/* when the next access may come */
	u64 address_moves;	/* tADD after the busy flag */
	bool selected;		/* E is high, and the controller is listening */
	bool second_half;
	u8 first_half;
	u8 answer;
	u8 function_sets;	/* since power came; the first two are slow */
	u8 run_nibble;		/* the last pulses were instructions with this on DB4 to DB7 */
	u32 run_length;
	bool initialising;	/* a Function Set may change the lines and the font */
	bool suspect;		/* one changed them, perhaps as part of an initialisation */
};

struct sim_panel {
	/* What the LCD is, and what a test may adjust. */
	const struct sim_datasheet *sheet;
	unsigned int columns, rows, chips;
	bool split;
	u32 khz;
	u32 clear_ns;		/* if not 0, instead of the datasheet's */
	u32 strictness;		/* multiplies the limits on the pins */
	bool any_function_set;	/* the lines and the font may change at any time */

	/* Faults. */
	bool unplugged, stuck_busy;
	enum sim_pulse_fault fault;
	u32 fault_after_pulses, fault_bit;

	bool powered;
	u16 driven, levels;
	u64 address_changed, data_changed, glass_changed;
	struct sim_port ports[2];
	struct sim_counters count;

	/* While it is watched, what it should show, and since when it has not. */
	bool watched;
	struct sim_state right, seen;
	u64 upset_since;
};

const struct sim_datasheet *sim_find_datasheet(const char *name);
void sim_panel_init(struct sim_panel *panel, const struct sim_datasheet *sheet,
		    unsigned int columns, unsigned int rows, bool split);
void sim_panel_power(struct sim_panel *panel, bool on, u64 now);
void sim_panel_drive(struct sim_panel *panel, u16 driven, u16 levels, u64 now);
u16 sim_panel_sample(struct sim_panel *panel, u16 pins, u64 now);
void sim_panel_instruct(struct sim_panel *panel, bool data, u8 byte, u64 now);
void sim_panel_stray_pulse(struct sim_panel *panel, unsigned int chip, u64 now);
void sim_panel_forgive(struct sim_panel *panel);
void sim_panel_watch(struct sim_panel *panel, bool on);
void sim_panel_look(const struct sim_panel *panel, struct sim_state *state);

#endif /* _SIM_PANEL_H */
