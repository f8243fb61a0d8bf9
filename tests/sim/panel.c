// SPDX-License-Identifier: GPL-2.0
/*
 * An LCD as seen from its pins: edges in, glass out, and every limit checked.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "panel.h"

#define ADDRESS_PINS		(BIT(SIM_RS) | BIT(SIM_RW))
#define BUS_PINS		GENMASK(SIM_E2, SIM_DB0)

/* Hitachi's, since the modules' datasheets leave initialisation out. */
#define INTERNAL_RESET_NS	40000000
static const u32 wake_up_ns[] = { 4100000, 100000 };

/* tADD is one and a half periods of the oscillator. */
#define TADD_NS_AT_1_KHZ	1500000

/* The pulses that start an initialisation. */
#define WAKE_UP_NIBBLE		3
#define WAKE_UP_PULSES		3
#define OLED_WAKE_UP_NIBBLE	0
#define OLED_WAKE_UP_PULSES	5
#define OLED_CLEAR_NS		6200000

static const struct sim_datasheet datasheets[] = {
	{ "nt3881d", 500, 300, 60, 100, 10, 100, 10, 190, { 40000, 40000, 1640000 }, 250 },
	{ "pc0802nrs", 500, 220, 40, 40, 10, 60, 10, 120, { 37000, 43000, 1520000 }, 270 },
	{ "hd44780u-3v", 1000, 450, 60, 60, 20, 195, 10, 360, { 37000, 41000, 1520000 }, 270 },
	{ "st7066u", 1200, 460, 0, 0, 10, 80, 10, 320, { 37000, 37000, 1520000 }, 270 },
	/* Only its Clear time is known, so the rest is an HD44780U's. */
	{ "ws0010", 1000, 450, 60, 60, 20, 195, 10, 360, { 37000, 41000, 1520000 }, 270, true },
	/* These have no pins. The ST7032's times are at 380 kHz, which "khz 270" stands for. */
	{ "aip31068", .work = { 37000, 43000, 1520000 }, 270 },
	{ "st7032", .work = { 26300, 26300, 1080000 }, 270, .st7032 = true },
};

const struct sim_datasheet *sim_find_datasheet(const char *name)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(datasheets); i++)
		if (!strcmp(datasheets[i].name, name))
			return &datasheets[i];
	return NULL;
}

void sim_panel_init(struct sim_panel *panel, const struct sim_datasheet *sheet,
		    unsigned int columns, unsigned int rows, bool split)
{
	memset(panel, 0, sizeof(*panel));
	panel->sheet = sheet;
	panel->columns = columns;
	panel->rows = rows;
	panel->split = split;
	panel->chips = columns * rows > 80 ? 2 : 1;
	panel->khz = 190;
	panel->strictness = 1;
	panel->levels = SIM_DATA_PINS;
	panel->clear_ns = sheet->oled ? OLED_CLEAR_NS : 0;
	panel->ports[0].chip.oled = sheet->oled;
	panel->ports[1].chip.oled = sheet->oled;
	panel->ports[0].chip.st7032 = sheet->st7032;
	panel->any_function_set = sheet->st7032;
	panel->ports[0].chip.count = &panel->count;
	panel->ports[1].chip.count = &panel->count;
}

void sim_panel_power(struct sim_panel *panel, bool on, u64 now)
{
	struct sim_port *port;

	if (panel->powered == on)
		return;
	panel->powered = on;
	for (port = panel->ports; port < panel->ports + panel->chips; port++) {
		memset(port->chip.r.cgram, 0x15, sizeof(port->chip.r.cgram));
		sim_chip_reset(&port->chip);
		port->busy_until = now + INTERNAL_RESET_NS;
		port->ready = port->busy_until;
		port->selected = false;
		port->second_half = false;
		port->function_sets = 0;
		port->run_length = 0;
		port->initialising = true;
		port->suspect = false;
	}
}

static void check_time(struct sim_panel *panel, u64 elapsed, u32 limit, enum sim_breach breach)
{
	if (elapsed < limit * panel->strictness)
		panel->count.breaches[breach]++;
}

static u32 work_ns(const struct sim_panel *panel, enum sim_work work)
{
	return panel->sheet->work[work] * panel->sheet->at_khz / panel->khz;
}

/*
 * A host that waits blindly needs the datasheet's time for data. The busy flag lasts at
 * least a command's time, and a host that sees it clear must allow tADD after that.
 */
static void start_work(struct sim_panel *panel, struct sim_port *port, enum sim_work work, u64 now)
{
	u32 ns = work_ns(panel, work), tadd_ns = TADD_NS_AT_1_KHZ / panel->khz;

	port->ready = now + (work == SIM_WORK_CLEAR && panel->clear_ns ? panel->clear_ns : ns);
	port->busy_until = port->ready;
	port->address_moves = port->ready;
	if (work != SIM_WORK_DATA)
		return;

	port->busy_until = now + max(ns - tadd_ns, work_ns(panel, SIM_WORK_COMMAND));
	port->address_moves = port->busy_until + tadd_ns;
}

static void execute_function_set(struct sim_panel *panel, struct sim_port *port, u8 byte, u64 now)
{
	const struct sim_registers *r = &port->chip.r;
	u8 two_lines = r->two_lines, tall_font = r->tall_font, eight_bits = r->eight_bits;

	start_work(panel, port, sim_chip_command(&port->chip, byte), now);
	if (!port->chip.oled && !port->chip.st7032 &&
	    port->function_sets < ARRAY_SIZE(wake_up_ns)) {
		port->busy_until = now + wake_up_ns[port->function_sets++];
		port->ready = port->busy_until;
	}

	if (!port->initialising && (r->two_lines != two_lines || r->tall_font != tall_font))
		port->suspect = !panel->any_function_set;
	/* The single pulse that selects 4 bits is still part of the initialisation. */
	port->initialising &= eight_bits;
}

void sim_panel_watch(struct sim_panel *panel, bool on)
{
	panel->watched = on;
	panel->upset_since = 0;
	sim_panel_look(panel, &panel->right);
}

static void watch(struct sim_panel *panel, u64 now)
{
	const struct sim_state *right = &panel->right;
	struct sim_state *seen = &panel->seen;
	bool upset;

	sim_panel_look(panel, seen);
	upset = seen->cursor_column != right->cursor_column ||
		seen->cursor_row != right->cursor_row;
	panel->count.stray_cursors += upset && seen->cursor_row >= 0;
	upset |= memcmp(seen->glass, right->glass, sizeof(seen->glass)) ||
		 memcmp(seen->chip[0].cgram, right->chip[0].cgram, sizeof(seen->chip[0].cgram));

	if (panel->upset_since)
		panel->count.longest_upset_us = max(panel->count.longest_upset_us,
						    1 + (u32)(now - panel->upset_since) / 1000);
	if (!upset)
		panel->upset_since = 0;
	else if (!panel->upset_since)
		panel->upset_since = now;
}

static void execute(struct sim_panel *panel, struct sim_port *port, u8 byte, u64 now)
{
	u32 changes = panel->count.visible_changes;

	if (panel->levels & BIT(SIM_RS)) {
		sim_chip_write(&port->chip, byte);
		start_work(panel, port, SIM_WORK_DATA, now);
		port->initialising = false;
	} else if (byte >> 5 == 1) {
		execute_function_set(panel, port, byte, now);
	} else {
		start_work(panel, port, sim_chip_command(&port->chip, byte), now);
		port->initialising = false;
	}
	if (panel->count.visible_changes != changes)
		panel->glass_changed = now;
	if (panel->watched)
		watch(panel, now);
}

static bool is_wake_up_nibble(const struct sim_port *port, u8 nibble)
{
	if (!port->chip.oled)
		return nibble == WAKE_UP_NIBBLE;
	return nibble == OLED_WAKE_UP_NIBBLE ||
	       (nibble == WAKE_UP_NIBBLE && port->chip.r.eight_bits);
}

/*
 * Recognises an initialisation by its run of equal pulses. The controller takes
 * those for instructions, which may change the lines and the font. So such a change
 * is a breach only once it is clear that it was not part of a run.
 */
static void follow_initialisation(struct sim_panel *panel, struct sim_port *port, u8 nibble)
{
	if ((panel->levels & BIT(SIM_RS)) || !is_wake_up_nibble(port, nibble)) {
		panel->count.breaches[SIM_LATE_FUNCTION_SET] += port->suspect;
		port->suspect = false;
		port->run_length = 0;
		return;
	}

	if (nibble != port->run_nibble)
		port->run_length = 0;
	port->run_nibble = nibble;
	if (++port->run_length < (nibble == WAKE_UP_NIBBLE ? WAKE_UP_PULSES : OLED_WAKE_UP_PULSES))
		return;

	port->initialising = true;
	port->suspect = false;
	if (port->chip.oled) {
		port->chip.r.eight_bits = true;
		port->second_half = false;
	}
}

/* E rises. Anything but a status read is lost on a busy controller. */
static void begin_transfer(struct sim_panel *panel, struct sim_port *port, u64 now)
{
	bool status = (panel->levels & ADDRESS_PINS) == BIT(SIM_RW);
	bool busy = now < port->busy_until;

	if (status && !busy && port->ready < port->address_moves)
		port->ready = port->address_moves;
	port->selected = status || now >= port->ready;
	if (!port->selected)
		panel->count.breaches[busy ? SIM_WHILE_BUSY : SIM_ADDRESS_UPDATE]++;

	if (port->second_half)
		port->answer <<= 4;
	else if (status)
		port->answer = (busy || panel->stuck_busy) << 7 | port->chip.r.address;
	else
		port->answer = port->chip.data_register;
}

static void take_pulse(struct sim_panel *panel, struct sim_port *port, u8 data, u64 now)
{
	if (!port->chip.r.eight_bits) {
		port->second_half = !port->second_half;
		if (port->second_half) {
			port->first_half = data & 0xf0;
			return;
		}
		data = port->first_half | data >> 4;
	}

	if (!(panel->levels & BIT(SIM_RW))) {
		execute(panel, port, data, now);
	} else if (panel->levels & BIT(SIM_RS)) {
		sim_chip_read(&port->chip);
		start_work(panel, port, SIM_WORK_DATA, now);
	} else {
		panel->count.status_reads++;
	}
}

/* E falls. */
static void end_transfer(struct sim_panel *panel, struct sim_port *port, u8 data, u64 now)
{
	if (!port->selected)
		return;
	port->selected = false;
	take_pulse(panel, port, data, now);
	if (!(panel->levels & BIT(SIM_RW)))
		follow_initialisation(panel, port, data >> 4);
}

/* A controller that is on I2C itself takes a whole byte, whatever Function Set has said. */
void sim_panel_instruct(struct sim_panel *panel, bool data, u8 byte, u64 now)
{
	struct sim_port *port = &panel->ports[0];

	panel->levels = data ? BIT(SIM_RS) : 0;
	port->chip.r.eight_bits = true;
	port->second_half = false;
	begin_transfer(panel, port, now);
	end_transfer(panel, port, !data && byte >> 5 == 1 ? byte | BIT(4) : byte, now);
}

/* A spike on E, with the other pins at their present levels. */
void sim_panel_stray_pulse(struct sim_panel *panel, unsigned int chip, u64 now)
{
	struct sim_port *port = &panel->ports[chip];

	if (port->address_moves > now || port->ready > now) {
		port->busy_until = now;
		port->address_moves = now;
		port->ready = now;
	}
	begin_transfer(panel, port, now);
	end_transfer(panel, port, panel->levels, now);
}

static void enable_rises(struct sim_panel *panel, struct sim_port *port, u64 now)
{
	const struct sim_datasheet *sheet = panel->sheet;

	check_time(panel, now - panel->address_changed,
		   port->chip.r.eight_bits ? sheet->address_setup : sheet->address_setup_4_bits,
		   SIM_ADDRESS_SETUP);
	check_time(panel, now - port->rose, sheet->cycle, SIM_CYCLE_TIME);
	port->rose = now;
	begin_transfer(panel, port, now);
}

static void enable_falls(struct sim_panel *panel, struct sim_port *port, u64 now)
{
	enum sim_pulse_fault fault = SIM_NO_FAULT;
	u8 data = panel->levels;

	check_time(panel, now - port->rose, panel->sheet->pulse, SIM_PULSE_WIDTH);
	if (!(panel->levels & BIT(SIM_RW)))
		check_time(panel, now - panel->data_changed, panel->sheet->data_setup,
			   SIM_DATA_SETUP);
	port->fell = now;
	panel->count.pulses++;

	if (panel->fault && !panel->fault_after_pulses--) {
		fault = panel->fault;
		panel->fault = SIM_NO_FAULT;
	}
	if (fault == SIM_LOST_PULSE)
		port->selected = false;
	if (fault == SIM_FLIPPED_BIT)
		data ^= BIT(panel->fault_bit);
	end_transfer(panel, port, data, now);
	if (fault == SIM_STRAY_PULSE)
		sim_panel_stray_pulse(panel, port - panel->ports, now);
}

static void check_hold(struct sim_panel *panel, unsigned int chip, u16 changed, u64 now)
{
	u64 since_fall = now - panel->ports[chip].fell;

	if ((changed & ADDRESS_PINS) && (panel->levels & BIT(SIM_E1 + chip)))
		panel->count.breaches[SIM_ADDRESS_HOLD]++;
	else if (changed & ADDRESS_PINS)
		check_time(panel, since_fall, panel->sheet->address_hold, SIM_ADDRESS_HOLD);
	if ((changed & SIM_DATA_PINS) && !(panel->levels & BIT(SIM_RW)))
		check_time(panel, since_fall, panel->sheet->data_hold, SIM_DATA_HOLD);
}

static bool is_answering(const struct sim_panel *panel, unsigned int chip)
{
	return panel->ports[chip].selected && (panel->levels & BIT(SIM_RW));
}

/* The host now drives these pins to these levels. Data pins are pulled up, the others down. */
void sim_panel_drive(struct sim_panel *panel, u16 driven, u16 levels, u64 now)
{
	bool listening = panel->powered && !panel->unplugged;
	unsigned int chip, drivers = !!(driven & SIM_DATA_PINS);
	u16 changed;

	levels = (levels & driven) | (~driven & SIM_DATA_PINS);
	changed = levels ^ panel->levels;
	panel->count.rw_rises += !!(changed & levels & BIT(SIM_RW));
	if (!panel->powered && !panel->unplugged && (levels & driven & BUS_PINS))
		panel->count.breaches[SIM_FED_THROUGH_PINS]++;

	for (chip = 0; listening && chip < panel->chips; chip++) {
		if (changed & panel->levels & BIT(SIM_E1 + chip))
			enable_falls(panel, &panel->ports[chip], now);
		check_hold(panel, chip, changed, now);
	}

	panel->driven = driven;
	panel->levels = levels;
	if (changed & ADDRESS_PINS)
		panel->address_changed = now;
	if (changed & SIM_DATA_PINS)
		panel->data_changed = now;

	for (chip = 0; listening && chip < panel->chips; chip++) {
		if (changed & levels & BIT(SIM_E1 + chip))
			enable_rises(panel, &panel->ports[chip], now);
		drivers += is_answering(panel, chip);
	}
	if (drivers > 1)
		panel->count.breaches[SIM_CONTENTION]++;
}

/* The host looks at some pins. Returns the levels of all. */
u16 sim_panel_sample(struct sim_panel *panel, u16 pins, u64 now)
{
	unsigned int chip;

	for (chip = 0; (pins & SIM_DATA_PINS) && chip < panel->chips; chip++) {
		struct sim_port *port = &panel->ports[chip];

		if (!is_answering(panel, chip))
			continue;
		check_time(panel, now - port->rose, panel->sheet->read_delay, SIM_EARLY_SAMPLE);
		return (panel->levels & ~SIM_DATA_PINS) | port->answer |
		       (port->chip.r.eight_bits ? 0 : 0x0f);
	}
	return panel->levels;
}

void sim_panel_forgive(struct sim_panel *panel)
{
	memset(panel->count.breaches, 0, sizeof(panel->count.breaches));
	panel->ports[0].suspect = false;
	panel->ports[1].suspect = false;
}

static void look_at_cell(const struct sim_panel *panel, struct sim_state *state,
			 unsigned int column, unsigned int row)
{
	const struct sim_chip *chip = &panel->ports[panel->chips > 1 ? row / 2 : 0].chip;
	unsigned int line = row & 1, digit = column;
	int address;

	if (panel->split) {
		line = column / (panel->columns / 2);
		digit = column % (panel->columns / 2);
	} else if (row >= 2 && panel->chips == 1) {
		digit += panel->columns;
	}

	address = sim_chip_address_at(chip, line, digit);
	state->glass[row][column] = address < 0 ? SIM_UNLIT : chip->r.ddram[address];
	if ((chip->r.cursor || chip->r.blink) && !chip->r.in_cgram && chip->r.address == address) {
		state->cursor_column = column;
		state->cursor_row = row;
	}
}

void sim_panel_look(const struct sim_panel *panel, struct sim_state *state)
{
	unsigned int row, column, chip;

	state->columns = panel->columns;
	state->rows = panel->rows;
	state->chips = panel->chips;
	state->cursor_column = -1;
	state->cursor_row = -1;
	for (row = 0; row < panel->rows; row++)
		for (column = 0; column < panel->columns; column++)
			look_at_cell(panel, state, column, row);
	for (chip = 0; chip < panel->chips; chip++)
		state->chip[chip] = panel->ports[chip].chip.r;
	state->count = panel->count;
	state->changed_ns = panel->glass_changed;
	state->powered = panel->powered;
	state->pins = panel->levels;
	state->backlight = !!(panel->levels & BIT(SIM_BACKLIGHT));
	state->fault_armed = panel->fault != SIM_NO_FAULT;
}
