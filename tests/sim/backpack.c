// SPDX-License-Identifier: GPL-2.0
/*
 * The expanders that backpacks are made of, a byte at a time.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "backpack.h"

#define IOCON_SEQOP	BIT(5)
#define IOCON_BANK	BIT(7)

#define CONTROL_RS	BIT(6)
#define CONTROL_CO	BIT(7)

static const struct sim_pinout pinouts[] = {
	{ "common", SIM_PCF8574, 0x27, { 0, 1, 2, 4, 5, 6, 7, 3 }, false, 1 },
	{ "robot", SIM_PCF8574, 0x27, { 0, 1, 2, 4, 5, 6, 7, 3 }, true, 1 },
	{ "mjkdz", SIM_PCF8574, 0x27, { 6, 5, 4, 0, 1, 2, 3, 7 }, true, 1 },
	{ "lcdxio", SIM_PCF8574, 0x27, { 4, 5, 6, 0, 1, 2, 3, SIM_NOT_WIRED }, false, 0 },
	{ "adafruit", SIM_MCP23008, 0x20, { 1, SIM_NOT_WIRED, 2, 3, 4, 5, 6, 7 }, false, 1 },
	{ "rgb-plate", SIM_MCP23017, 0x20, { 15, 14, 13, 12, 11, 10, 9, 6 }, true, 3 },
	{ "aip31068", SIM_NO_EXPANDER, 0x3e },
	{ "st7032", SIM_NO_EXPANDER, 0x3e },
};

static const u8 panel_pins[SIM_SIGNALS] = {
	SIM_RS, SIM_RW, SIM_E1, SIM_DB0 + 4, SIM_DB0 + 5, SIM_DB0 + 6, SIM_DB0 + 7, SIM_BACKLIGHT,
};

const struct sim_pinout *sim_find_pinout(const char *name)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(pinouts); i++)
		if (!strcmp(pinouts[i].name, name))
			return &pinouts[i];
	return NULL;
}

static u16 to_panel(const struct sim_pinout *pinout, u16 port)
{
	unsigned int signal;
	u16 pins = 0;

	for (signal = 0; signal < SIM_SIGNALS; signal++)
		if (port & BIT(pinout->bits[signal]))
			pins |= BIT(panel_pins[signal]);
	return pins;
}

/* A mask of the colours that are lit. */
u32 sim_backpack_lamps(const struct sim_backpack *backpack)
{
	const struct sim_pinout *pinout = &backpack->pinout;
	u16 latch = backpack->registers[SIM_OLAT];
	u16 lit = (pinout->backlight_low ? ~latch : latch) & ~backpack->registers[SIM_IODIR];

	if (!backpack->panel->powered)
		return 0;
	return lit >> pinout->bits[SIM_SIGNAL_BACKLIGHT] & (BIT(pinout->lamps) - 1);
}

static void drive_panel(struct sim_backpack *backpack, u64 now)
{
	u16 levels = to_panel(&backpack->pinout, backpack->registers[SIM_OLAT]);
	u16 driven = to_panel(&backpack->pinout, ~backpack->registers[SIM_IODIR]);

	/* A PCF8574's high level is a weak pull-up, which the panel may override. */
	if (backpack->pinout.expander == SIM_PCF8574)
		driven &= ~(levels & SIM_DATA_PINS);
	sim_panel_drive(backpack->panel, driven, levels, now);
}

/* The expander and the panel share a supply, so the panel sees no edge as they start. */
void sim_backpack_power_on(struct sim_backpack *backpack, u64 now)
{
	struct sim_panel *panel = backpack->panel;

	memset(backpack->registers, 0, sizeof(backpack->registers));
	backpack->pointer = 0;
	backpack->locked_up = false;
	panel->levels = SIM_DATA_PINS;
	if (backpack->pinout.expander == SIM_PCF8574) {
		backpack->registers[SIM_OLAT] = 0xff;
		panel->levels |= to_panel(&backpack->pinout, 0xff);
	} else {
		backpack->registers[SIM_IODIR] = 0xffff;
	}
	sim_panel_power(panel, true, now);
}

/* An input that nothing drives or pulls up reads low, so a missing pull-up shows. */
static u16 sample_port(struct sim_backpack *backpack, u64 now)
{
	const struct sim_pinout *pinout = &backpack->pinout;
	const u16 *registers = backpack->registers;
	u16 pins = sim_panel_sample(backpack->panel, SIM_DATA_PINS, now);
	u16 port = (registers[SIM_OLAT] & ~registers[SIM_IODIR]) |
		   (registers[SIM_GPPU] & registers[SIM_IODIR]);
	unsigned int signal;

	for (signal = SIM_SIGNAL_DB4; signal < SIM_SIGNAL_BACKLIGHT; signal++) {
		port &= ~BIT(pinout->bits[signal]);
		if (pins & BIT(panel_pins[signal]))
			port |= BIT(pinout->bits[signal]);
	}
	return (port & ~backpack->buttons) ^ (registers[SIM_IPOL] & registers[SIM_IODIR]);
}

/* Returns the register at the pointer and the place of its byte, and advances the pointer. */
static unsigned int next_register(struct sim_backpack *backpack, unsigned int *shift)
{
	bool wide = backpack->pinout.expander == SIM_MCP23017;
	u16 iocon = backpack->registers[SIM_IOCON];
	unsigned int at = backpack->pointer;

	if (wide && !(iocon & IOCON_BANK)) {
		/* With SEQOP, the pointer goes back and forth between the two ports. */
		backpack->pointer = iocon & IOCON_SEQOP ? at ^ 1 : (at + 1) % (2 * SIM_REGISTERS);
		*shift = at % 2 * 8;
		return at / 2;
	}
	if (!(iocon & IOCON_SEQOP))
		backpack->pointer = (at & 0x0f) != SIM_OLAT ? at + 1 : wide ? ~at & 0x10 : 0;
	*shift = wide && (at & 0x10) ? 8 : 0;
	return wide ? at & ~0x10 : at;
}

/* The expander has acknowledged its address. */
void sim_backpack_start(struct sim_backpack *backpack)
{
	backpack->pointer_is_next = backpack->pinout.expander != SIM_PCF8574;
}

/* A control byte comes first, and again after one byte if it had Co set. */
static void write_controller(struct sim_backpack *backpack, u8 byte, u64 now)
{
	if (backpack->pointer_is_next) {
		backpack->control = byte;
		backpack->pointer_is_next = false;
		return;
	}
	if (!backpack->locked_up)
		sim_panel_instruct(backpack->panel, backpack->control & CONTROL_RS, byte, now);
	backpack->pointer_is_next = backpack->control & CONTROL_CO;
}

/* @now is the time of the byte's acknowledge. */
void sim_backpack_write(struct sim_backpack *backpack, u8 byte, u64 now)
{
	unsigned int index = SIM_OLAT, shift = 0;

	if (backpack->pinout.expander == SIM_NO_EXPANDER) {
		write_controller(backpack, byte, now);
		return;
	}
	if (backpack->pointer_is_next) {
		backpack->pointer_is_next = false;
		backpack->pointer = byte;
		return;
	}
	if (backpack->pinout.expander != SIM_PCF8574)
		index = next_register(backpack, &shift);

	if (index >= SIM_REGISTERS || index == SIM_INTF || index == SIM_INTCAP)
		return;
	if (index == SIM_GPIO)
		index = SIM_OLAT;
	if (index == SIM_IOCON)
		backpack->registers[index] = byte << 8 | byte;
	backpack->registers[index] &= ~(0xff << shift);
	backpack->registers[index] |= byte << shift;
	drive_panel(backpack, now);
}

/* @now is the time of the acknowledge before the byte. */
u8 sim_backpack_read(struct sim_backpack *backpack, u64 now)
{
	unsigned int index = SIM_GPIO, shift = 0;

	if (backpack->pinout.expander == SIM_NO_EXPANDER) {
		backpack->panel->count.breaches[SIM_FORBIDDEN_READ]++;
		backpack->locked_up = true;
		return 0xff;
	}
	if (backpack->pinout.expander != SIM_PCF8574)
		index = next_register(backpack, &shift);
	if (index == SIM_GPIO)
		return sample_port(backpack, now) >> shift;
	return index < SIM_REGISTERS ? backpack->registers[index] >> shift : 0;
}
