// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * Finds the cheapest instructions that turn one frame into another.
 */

#include <linux/string.h>

#include "controller/plan.h"

#define LCM_ADDRESS_UNKNOWN	(-1)

static void lcm_plan_send(struct lcm_plan *plan, u16 instruction)
{
	plan->ops->send(plan->context, instruction);
}

static void lcm_plan_set(struct lcm_plan *plan, u8 *shown, u8 instruction)
{
	if (*shown != instruction)
		lcm_plan_send(plan, instruction);
	*shown = instruction;
}

static unsigned int lcm_plan_line_length(const struct lcm_plan *plan)
{
	return plan->ddram_size / (plan->shown.function & HD44780_TWO_LINES ? 2 : 1);
}

/* Where the address counter goes from @index, in a RAM of @size bytes. */
static unsigned int lcm_plan_next(const struct lcm_plan *plan, unsigned int index,
				  unsigned int size)
{
	if (plan->shown.entry_mode & HD44780_INCREMENT)
		return index + 1 < size ? index + 1 : 0;
	return (index ?: size) - 1;
}

static void lcm_plan_seek(struct lcm_plan *plan, int index)
{
	unsigned int length = lcm_plan_line_length(plan);

	if (plan->address != index)
		lcm_plan_send(plan, HD44780_SET_DDRAM_ADDRESS |
			      (index / length * HD44780_SECOND_LINE + index % length));
	plan->address = index;
}

/* The first CGRAM address in the counter's direction. */
static unsigned int lcm_plan_cgram_start(const struct lcm_plan *plan)
{
	return plan->shown.entry_mode & HD44780_INCREMENT ? 0 : HD44780_CGRAM_SIZE - 1;
}

static void lcm_plan_seek_cgram(struct lcm_plan *plan, unsigned int address)
{
	lcm_plan_send(plan, HD44780_SET_CGRAM_ADDRESS | address);
	plan->address = LCM_ADDRESS_UNKNOWN;
}

static void lcm_plan_put(struct lcm_plan *plan, unsigned int index, u8 code)
{
	lcm_plan_seek(plan, index);
	lcm_plan_send(plan, HD44780_DATA | code);
	plan->shown.ddram[index] = code;
	plan->address = lcm_plan_next(plan, index, plan->ddram_size);
}

static void lcm_plan_shift(struct lcm_plan *plan, u8 shift)
{
	unsigned int length = lcm_plan_line_length(plan);
	unsigned int i, left = (shift + length - plan->shown.shift) % length;
	bool go_left = left <= length / 2;

	for (i = go_left ? left : length - left; i; i--)
		lcm_plan_send(plan, go_left ? HD44780_SHIFT_LEFT : HD44780_SHIFT_RIGHT);
	plan->shown.shift = shift;
}

/* Resends the state that cannot be read back. Only Return Home gives a known shift. */
static void lcm_plan_repeat_modes(struct lcm_plan *plan)
{
	u8 shift = plan->shown.shift;

	lcm_plan_send(plan, plan->shown.function);
	lcm_plan_send(plan, plan->shown.entry_mode);
	lcm_plan_send(plan, plan->shown.control);
	lcm_plan_send(plan, HD44780_HOME);
	plan->address = LCM_ADDRESS_UNKNOWN;
	plan->shown.shift = 0;
	lcm_plan_shift(plan, shift);
}

/*
 * Writes a stand-in to every cell whose slot is about to be redrawn, so that no
 * cell shows another character's glyph, or half of one.
 */
static void lcm_plan_vacate_slots(struct lcm_plan *plan, const struct lcm_frame *wanted)
{
	const struct lcm_frame *shown = &plan->shown;
	bool tall = shown->function & HD44780_FONT_5X10;
	bool new_font = (shown->function ^ wanted->function) & HD44780_FONT_5X10;
	unsigned int i;
	u8 slots = 0;

	/* The two fonts map codes to slots differently. */
	for (i = 0; i < HD44780_SLOTS; i++)
		if (shown->slot_character[i] != wanted->slot_character[i] || new_font)
			slots |= BIT(i);

	for (i = 0; slots && i < plan->ddram_size; i++)
		if (hd44780_slots_of(shown->ddram[i], tall) & slots)
			lcm_plan_put(plan, i, wanted->stand_in[i]);
}

static void lcm_plan_cgram(struct lcm_plan *plan, const struct lcm_frame *wanted)
{
	unsigned int i, address = lcm_plan_cgram_start(plan);
	bool in_place = false;

	for (i = 0; i < HD44780_CGRAM_SIZE; i++) {
		bool differs = plan->forgotten ||
			       plan->shown.cgram[address] != wanted->cgram[address];

		if (differs && !in_place)
			lcm_plan_seek_cgram(plan, address);
		if (differs)
			lcm_plan_send(plan, HD44780_DATA | wanted->cgram[address]);
		in_place = differs;
		address = lcm_plan_next(plan, address, HD44780_CGRAM_SIZE);
	}
	memcpy(plan->shown.cgram, wanted->cgram, sizeof(wanted->cgram));
	memcpy(plan->shown.slot_character, wanted->slot_character, sizeof(wanted->slot_character));
}

/* Clear is worth it if it is quicker, and blanks no character that is to stay. */
static bool lcm_plan_clear_pays(const struct lcm_plan *plan, const struct lcm_frame *wanted,
				unsigned int clear_cost)
{
	unsigned int i, with = clear_cost + 1, without = 0;
	bool after_text = false, after_change = false;

	if (plan->forgotten || wanted->shift)
		return false;

	for (i = 0; i < plan->ddram_size; i++) {
		bool changes = wanted->ddram[i] != plan->shown.ddram[i];
		bool text = wanted->ddram[i] != ' ';

		if (text && !changes)
			return false;
		/* The first cell of a run needs its address too. */
		with += text + (text && !after_text);
		without += changes + (changes && !after_change);
		after_text = text;
		after_change = changes;
	}
	return with < without;
}

static void lcm_plan_clear(struct lcm_plan *plan)
{
	lcm_plan_send(plan, HD44780_CLEAR);
	memset(plan->shown.ddram, ' ', sizeof(plan->shown.ddram));
	plan->shown.shift = 0;
	/* Hitachi's Clear resets the direction and the address, but not every clone's. */
	lcm_plan_send(plan, plan->shown.entry_mode);
	plan->address = LCM_ADDRESS_UNKNOWN;
}

/* Starts at the address counter and wraps round, which saves a Set Address. */
static void lcm_plan_ddram(struct lcm_plan *plan, const struct lcm_frame *wanted)
{
	unsigned int i, index = plan->address == LCM_ADDRESS_UNKNOWN ? 0 : plan->address;

	for (i = 0; i < plan->ddram_size; i++) {
		if (plan->forgotten || plan->shown.ddram[index] != wanted->ddram[index])
			lcm_plan_put(plan, index, wanted->ddram[index]);
		index = lcm_plan_next(plan, index, plan->ddram_size);
	}
}

/* The display stays off until the first update has replaced what it held. */
void lcm_plan_init(struct lcm_plan *plan, const struct lcm_plan_ops *ops, void *context,
		   unsigned int ddram_size)
{
	*plan = (struct lcm_plan) {
		.ops = ops,
		.context = context,
		.ddram_size = ddram_size,
		.shown.control = HD44780_DISPLAY_CONTROL,
	};
}

/* Initialises a controller in any state, and sets its modes. The next update sends all RAM. */
void lcm_plan_restart(struct lcm_plan *plan, const struct lcm_frame *wanted)
{
	plan->shown.function = wanted->function;
	plan->shown.entry_mode = wanted->entry_mode;
	plan->shown.control &= wanted->control;
	plan->shown.shift = wanted->shift;
	plan->forgotten = true;

	plan->ops->initialise(plan->context, wanted->function);
	lcm_plan_repeat_modes(plan);
}

/* Turns off what is to be off: the display, the cursor or its blinking. */
void lcm_plan_hide(struct lcm_plan *plan, u8 control)
{
	lcm_plan_set(plan, &plan->shown.control, plan->shown.control & control);
}

/**
 * lcm_plan_update() - send the difference between what is wanted and what is shown
 * @plan: the controller's plan
 * @wanted: what it should hold
 * @clear_cost: how many other instructions take as long as one Clear
 *
 * What goes off does so first and what goes on last, so that neither shows text
 * that it should not.
 */
void lcm_plan_update(struct lcm_plan *plan, const struct lcm_frame *wanted,
		     unsigned int clear_cost)
{
	lcm_plan_hide(plan, wanted->control);
	lcm_plan_vacate_slots(plan, wanted);
	/* The lines and the font may be set only as part of the initialisation. */
	if (plan->shown.function != wanted->function)
		lcm_plan_restart(plan, wanted);
	lcm_plan_set(plan, &plan->shown.entry_mode, wanted->entry_mode);
	lcm_plan_cgram(plan, wanted);
	if (lcm_plan_clear_pays(plan, wanted, clear_cost))
		lcm_plan_clear(plan);
	lcm_plan_ddram(plan, wanted);
	lcm_plan_shift(plan, wanted->shift);
	if (wanted->control & (HD44780_CURSOR_ON | HD44780_BLINK_ON))
		lcm_plan_seek(plan, wanted->cursor);
	lcm_plan_set(plan, &plan->shown.control, wanted->control);
	plan->forgotten = false;
}

static bool lcm_plan_ram_matches(struct lcm_plan *plan, const u8 *ram, unsigned int size,
				 unsigned int index, u8 mask)
{
	unsigned int i;

	for (i = 0; i < size; i++) {
		if ((plan->ops->read(plan->context) & mask) != ram[index])
			return false;
		index = lcm_plan_next(plan, index, size);
	}
	return true;
}

/*
 * Reads both RAMs back, and returns whether they are right. If so it repeats the
 * modes, which cannot be read. The caller must then run an update.
 */
bool lcm_plan_verify(struct lcm_plan *plan)
{
	/* A read needs the address set, wherever the counter is. */
	plan->address = LCM_ADDRESS_UNKNOWN;
	lcm_plan_seek(plan, 0);
	if (!lcm_plan_ram_matches(plan, plan->shown.ddram, plan->ddram_size, 0, 0xff))
		return false;

	lcm_plan_seek_cgram(plan, lcm_plan_cgram_start(plan));
	if (!lcm_plan_ram_matches(plan, plan->shown.cgram, HD44780_CGRAM_SIZE,
				  lcm_plan_cgram_start(plan), HD44780_CGRAM_DOTS))
		return false;

	lcm_plan_repeat_modes(plan);
	return true;
}
