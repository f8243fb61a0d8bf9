/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _SIM_STATE_H
#define _SIM_STATE_H

/* What the simulator's "state" file in debugfs holds. 32-bit programs read it too. */

#include <linux/types.h>

/* On the glass, a cell that no line drives. */
#define SIM_UNLIT	0x100

enum sim_pin {
	SIM_DB0,
	SIM_RS = 8,
	SIM_RW,
	SIM_E1,
	SIM_E2,
	SIM_BACKLIGHT,
	SIM_VDD,
	SIM_PINS,
};

enum sim_breach {
	SIM_ADDRESS_SETUP,
	SIM_ADDRESS_HOLD,
	SIM_DATA_SETUP,
	SIM_DATA_HOLD,
	SIM_PULSE_WIDTH,
	SIM_CYCLE_TIME,
	SIM_WHILE_BUSY,
	SIM_CONTENTION,
	SIM_EARLY_SAMPLE,
	SIM_STALE_READ,
	SIM_BAD_ADDRESS,
	SIM_FED_THROUGH_PINS,
	SIM_ADDRESS_UPDATE,
	SIM_LATE_FUNCTION_SET,
	SIM_FORBIDDEN_READ,
	SIM_BREACHES,
};

struct sim_counters {
	__u32 breaches[SIM_BREACHES];
	__u32 operations;	/* calls into the GPIO chip, or I2C messages */
	__u32 pulses;
	__u32 rw_rises;
	__u32 commands;
	__u32 data_writes;
	__u32 data_reads;
	__u32 status_reads;
	__u32 clears;
	__u32 homes;
	__u32 blankings;	/* the display went from on to off */
	__u32 glyph_redraws;	/* a row changed in a glyph that a cell was showing */
	__u32 visible_changes;	/* instructions that changed a display that is on, or switched it */
	__u32 contrast_losses;	/* the contrast PWM stopped or restarted with the display on */
	__u32 bytes;		/* on the I2C bus, with the addresses */
	__u32 longest_message;	/* in bytes, without the address */
	__u32 longest_transfer_us;
	__u32 longest_wait_us;	/* of the clock chip, for the bus */
	__u32 longest_upset_us;	/* for which a watched glass, its glyphs or its cursor differed */
	__u32 stray_cursors;	/* instructions that left a watched cursor showing elsewhere */
};

struct sim_registers {
	__u8 ddram[128];	/* by address, with the unused ones */
	__u8 cgram[64];
	__u8 address;
	__u8 in_cgram;
	__u8 shift;		/* to the left, modulo the cells of DDRAM */
	__u8 increment, auto_shift;
	__u8 display, cursor, blink;
	__u8 eight_bits, two_lines, tall_font;
	__u8 font_table, graphics, supply_off;	/* a WS0010's */
	__u8 extended, booster, contrast;	/* an ST7032's, which has supply_off too */
	__u8 padding[3];
};

struct sim_state {
	__u32 columns, rows, chips;
	char rom[12];
	__u16 glass[4][40];
	__s32 cursor_column, cursor_row;	/* -1 unless a cursor shows */
	struct sim_registers chip[2];
	struct sim_counters count;
	__u32 powered;
	__u32 pins;				/* their levels, as the host drives them */
	__u32 backlight;			/* 1 if its pin lights it */
	__s32 duty[2];				/* in 1/10000; -1 while disabled */
	__s32 dac;
	__u32 reports_errors;			/* this kernel lets a set fail */
	__u32 fault_armed;			/* a fault still waits for its pulse */
	__u32 failure_armed;			/* a call or a byte is still to fail */
	__u32 lit_at_suspend;			/* the backlight, as the board last went to sleep */
	__u32 colours;				/* of a backpack's backlight; red is bit 0 */
	__s32 i2c_bus;				/* its number, or -1 */
	__u32 i2c_address;
	__aligned_u64 changed_ns;		/* the last visible change, on CLOCK_MONOTONIC */
};

#endif /* _SIM_STATE_H */
