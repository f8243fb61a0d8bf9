// SPDX-License-Identifier: GPL-2.0
/*
 * The datasheets' table of instructions. Time and pins are panel.c's concern.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <linux/bits.h>
#include <linux/string.h>

#include "chip.h"

/* The state after the internal reset, which leaves CGRAM as it finds it. */
void sim_chip_reset(struct sim_chip *chip)
{
	struct sim_registers fresh = { .increment = 1, .eight_bits = 1 };

	memset(fresh.ddram, 0x20, sizeof(fresh.ddram));
	memcpy(fresh.cgram, chip->r.cgram, sizeof(fresh.cgram));
	fresh.supply_off = chip->st7032;
	chip->r = fresh;
	chip->data_register_valid = false;
}

static unsigned int line_length(const struct sim_chip *chip)
{
	return (chip->oled ? 64 : 40) * (chip->r.two_lines ? 1 : 2);
}

static bool address_exists(const struct sim_chip *chip)
{
	const struct sim_registers *r = &chip->r;

	return r->in_cgram || (r->address & (r->two_lines ? 0x3f : 0x7f)) < line_length(chip);
}

static u8 *addressed_byte(struct sim_registers *r)
{
	return r->in_cgram ? &r->cgram[r->address] : &r->ddram[r->address];
}

static void step_address(struct sim_chip *chip, bool up)
{
	struct sim_registers *r = &chip->r;
	u8 from = r->address, end = r->two_lines ? 0x67 : 0x4f;

	r->address = (from + (up ? 1 : -1)) & (r->in_cgram ? 0x3f : 0x7f);
	/* A WS0010 has every address. */
	if (r->in_cgram || chip->oled)
		return;

	if (from == (up ? end : 0x00))
		r->address = up ? 0x00 : end;
	else if (r->two_lines && from == (up ? 0x27 : 0x40))
		r->address = up ? 0x40 : 0x27;
}

static void shift_display(struct sim_chip *chip, bool left)
{
	unsigned int cells = chip->oled ? 128 : 80;

	chip->r.shift = (chip->r.shift + (left ? 1 : cells - 1)) % cells;
}

static void fetch(struct sim_chip *chip)
{
	chip->data_register = *addressed_byte(&chip->r);
	chip->data_register_valid = true;
}

static void set_address(struct sim_chip *chip, bool cgram, u8 address)
{
	chip->r.in_cgram = cgram;
	chip->r.address = address;
	/* With R/W on ground, a status read is this address. It does no harm until it is used. */
	if (!address_exists(chip) && address != 0x7f)
		chip->count->breaches[SIM_BAD_ADDRESS]++;
	fetch(chip);
}

static void clear_or_home(struct sim_chip *chip, bool clear)
{
	struct sim_registers *r = &chip->r;

	r->shift = 0;
	chip->data_register_valid = false;
	if (!clear || !chip->clear_keeps_address) {
		r->in_cgram = false;
		r->address = 0;
	}
	if (clear) {
		memset(r->ddram, 0x20, sizeof(r->ddram));
		r->increment = true;
		chip->count->clears++;
	} else {
		chip->count->homes++;
	}
}

/* No Function Set takes a WS0010 from 4 bits back to 8. */
static void set_function(struct sim_chip *chip, u8 byte)
{
	struct sim_registers *r = &chip->r;

	r->eight_bits = byte >> 4 & 1 && (r->eight_bits || !chip->oled);
	r->two_lines = byte >> 3 & 1;
	r->tall_font = byte >> 2 & 1 && !r->two_lines;
	r->font_table = chip->oled ? byte & 3 : 0;
	r->extended = chip->st7032 && (byte & 1);
}

/* Returns whether an ST7032's second table has it. The oscillator and the icons do nothing. */
static bool obey_extended(struct sim_registers *r, u8 byte)
{
	switch (byte >> 4) {
	case 5:
		r->booster = byte >> 2 & 1;
		r->contrast = (r->contrast & 0x0f) | (byte & 3) << 4;
		return true;
	case 6:
		r->supply_off = !(byte & BIT(3));
		return true;
	case 7:
		r->contrast = (r->contrast & 0x30) | (byte & 0x0f);
		return true;
	default:
		return byte >> 4 == 1 || byte >> 4 == 4;
	}
}

static enum sim_work obey(struct sim_chip *chip, u8 byte)
{
	struct sim_registers *r = &chip->r;

	if (r->extended && obey_extended(r, byte))
		return SIM_WORK_COMMAND;

	if (byte & BIT(7)) {
		set_address(chip, false, byte & 0x7f);
	} else if (byte & BIT(6)) {
		set_address(chip, true, byte & 0x3f);
	} else if (byte & BIT(5)) {
		set_function(chip, byte);
	} else if (chip->oled && (byte & 0x13) == 0x13) {
		r->graphics = byte >> 3 & 1;
		r->supply_off = !(byte & BIT(2));
	} else if (byte & BIT(4)) {
		if (byte & BIT(3))
			shift_display(chip, !(byte & BIT(2)));
		else
			step_address(chip, byte & BIT(2));
	} else if (byte & BIT(3)) {
		chip->count->blankings += r->display && !(byte & BIT(2));
		r->display = byte >> 2 & 1;
		r->cursor = byte >> 1 & 1;
		r->blink = byte & 1;
	} else if (byte & BIT(2)) {
		r->increment = byte >> 1 & 1;
		r->auto_shift = byte & 1;
	} else if (byte) {
		clear_or_home(chip, byte == 1);
		return SIM_WORK_CLEAR;
	}
	return SIM_WORK_COMMAND;
}

enum sim_work sim_chip_command(struct sim_chip *chip, u8 byte)
{
	const struct sim_registers *r = &chip->r;
	u8 display = r->display, shift = r->shift;
	enum sim_work work = obey(chip, byte);

	chip->count->commands++;
	if (r->display != display || (display && (r->shift != shift || byte == 1)))
		chip->count->visible_changes++;
	return work;
}

static bool addressed_glyph_is_in_use(const struct sim_registers *r)
{
	unsigned int address, ignored_bits = r->tall_font ? 0x09 : 0x08;

	for (address = 0; address < sizeof(r->ddram); address++)
		if ((r->ddram[address] | ignored_bits) == (r->address >> 3 | ignored_bits))
			return true;
	return false;
}

void sim_chip_write(struct sim_chip *chip, u8 byte)
{
	struct sim_registers *r = &chip->r;

	chip->count->data_writes++;
	if (r->in_cgram && (*addressed_byte(r) ^ byte) & 0x1f && addressed_glyph_is_in_use(r))
		chip->count->glyph_redraws++;

	if (r->display && *addressed_byte(r) != byte)
		chip->count->visible_changes++;
	if (address_exists(chip))
		*addressed_byte(r) = byte;
	else
		chip->count->breaches[SIM_BAD_ADDRESS]++;
	if (r->auto_shift && !r->in_cgram)
		shift_display(chip, r->increment);
	step_address(chip, r->increment);
	chip->data_register = byte;
	chip->data_register_valid = false;
}

u8 sim_chip_read(struct sim_chip *chip)
{
	u8 byte = chip->data_register;

	chip->count->data_reads++;
	if (!chip->data_register_valid)
		chip->count->breaches[SIM_STALE_READ]++;
	step_address(chip, chip->r.increment);
	fetch(chip);
	return byte;
}

/* The DDRAM address that a digit of the glass shows, or -1 if it is not driven. */
int sim_chip_address_at(const struct sim_chip *chip, unsigned int line, unsigned int digit)
{
	const struct sim_registers *r = &chip->r;

	if (!r->display || r->graphics || r->supply_off)
		return -1;
	if (line && !r->two_lines)
		return -1;
	return line * 0x40 + (digit + r->shift) % line_length(chip);
}
