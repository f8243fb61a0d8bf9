// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * Finds the cheapest instructions that turn one frame into another.
 */

#include <linux/string.h>

#include "controller/plan.h"

/* An index counts the cells of DDRAM from 0, and the bytes of CGRAM from here. */
#define LCM_CGRAM		0x100
#define LCM_ADDRESS_UNKNOWN	(-1)

/* Its halves differ, so a controller that is out of step cannot give it back. */
#define LCM_TEST_ADDRESS	0x19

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

static int lcm_plan_direction(const struct lcm_plan *plan)
{
	return plan->shown.entry_mode & HD44780_INCREMENT ? 1 : -1;
}

/* Where the address counter goes from @index. It is not trusted to wrap round in CGRAM. */
static int lcm_plan_next(const struct lcm_plan *plan, int index)
{
	index += lcm_plan_direction(plan);
	if (index < 0)
		return plan->ddram_size - 1;
	return index == plan->ddram_size ? 0 : index;
}

static u8 *lcm_plan_byte(struct lcm_plan *plan, int index)
{
	if (index >= LCM_CGRAM)
		return &plan->shown.cgram[index - LCM_CGRAM];
	return &plan->shown.ddram[index];
}

static u8 lcm_plan_set_address(const struct lcm_plan *plan, int index)
{
	unsigned int length = lcm_plan_line_length(plan);

	if (index >= LCM_CGRAM)
		return HD44780_SET_CGRAM_ADDRESS | (index - LCM_CGRAM);
	return HD44780_SET_DDRAM_ADDRESS | (index / length * HD44780_SECOND_LINE + index % length);
}

/*
 * A controller that a fault has put in 8-bit mode takes a lower half of 2 for a
 * Function Set, and is in step again with its RAM spoilt. A check would miss that,
 * so such an address is reached by rewriting the byte before it.
 */
static void lcm_plan_seek(struct lcm_plan *plan, int index)
{
	int before = index - lcm_plan_direction(plan);
	u8 instruction;

	if (plan->address == index)
		return;
	plan->address = index;

	instruction = lcm_plan_set_address(plan, index);
	if (plan->keeps_slips && (instruction & 0x0f) == HD44780_FUNCTION_SET >> 4) {
		lcm_plan_send(plan, lcm_plan_set_address(plan, before));
		lcm_plan_send(plan, HD44780_DATA | *lcm_plan_byte(plan, before));
	} else {
		lcm_plan_send(plan, instruction);
	}
}

static void lcm_plan_put(struct lcm_plan *plan, int index, u8 byte)
{
	lcm_plan_seek(plan, index);
	lcm_plan_send(plan, HD44780_DATA | byte);
	*lcm_plan_byte(plan, index) = byte;
	plan->address = lcm_plan_next(plan, index);
}

/* Sets the address again at the end of each line, in case the chip's lines are longer. */
static void lcm_plan_resend(struct lcm_plan *plan, int index, u8 byte)
{
	int next = lcm_plan_next(plan, index);

	lcm_plan_put(plan, index, byte);
	if (index < LCM_CGRAM &&
	    !((lcm_plan_direction(plan) > 0 ? next : index) % lcm_plan_line_length(plan))) {
		plan->address = LCM_ADDRESS_UNKNOWN;
		lcm_plan_seek(plan, next);
	}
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
	unsigned int i;

	for (i = 0; i < HD44780_CGRAM_SIZE; i++) {
		unsigned int at = lcm_plan_direction(plan) > 0 ? i : HD44780_CGRAM_SIZE - 1 - i;

		if (plan->forgotten || plan->shown.cgram[at] != wanted->cgram[at])
			lcm_plan_put(plan, LCM_CGRAM + at, wanted->cgram[at]);
	}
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
	unsigned int i, index = plan->address;

	if (index >= plan->ddram_size)
		index = 0;
	for (i = 0; i < plan->ddram_size; i++) {
		if (plan->forgotten)
			lcm_plan_resend(plan, index, wanted->ddram[index]);
		else if (plan->shown.ddram[index] != wanted->ddram[index])
			lcm_plan_put(plan, index, wanted->ddram[index]);
		index = lcm_plan_next(plan, index);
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

static void lcm_plan_repeat_settings(struct lcm_plan *plan)
{
	lcm_plan_send(plan, plan->shown.function);
	lcm_plan_send(plan, plan->shown.entry_mode);
	lcm_plan_send(plan, plan->shown.control);
}

/* Brings a controller in any state into step. A healthy one keeps its RAM and its shift. */
void lcm_plan_wake(struct lcm_plan *plan)
{
	plan->ops->initialise(plan->context, plan->shown.function);
	lcm_plan_repeat_settings(plan);
}

/* Only Return Home gives a known shift. */
static void lcm_plan_repeat_shift(struct lcm_plan *plan)
{
	u8 shift = plan->shown.shift;

	lcm_plan_send(plan, HD44780_HOME);
	plan->address = LCM_ADDRESS_UNKNOWN;
	plan->shown.shift = 0;
	lcm_plan_shift(plan, shift);
}

/* Resends all that cannot be read back. */
void lcm_plan_repeat_modes(struct lcm_plan *plan)
{
	lcm_plan_repeat_shift(plan);
	lcm_plan_repeat_settings(plan);
}

/* Initialises a controller in any state, and sets its modes. The next update sends all RAM. */
void lcm_plan_restart(struct lcm_plan *plan, const struct lcm_frame *wanted)
{
	plan->shown.function = wanted->function;
	plan->shown.entry_mode = wanted->entry_mode;
	plan->shown.control &= wanted->control & ~HD44780_ANY_CURSOR;
	plan->shown.shift = wanted->shift;
	plan->forgotten = true;

	lcm_plan_wake(plan);
	lcm_plan_repeat_shift(plan);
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
	if (wanted->control & HD44780_ANY_CURSOR)
		lcm_plan_seek(plan, wanted->cursor);
	lcm_plan_set(plan, &plan->shown.control, wanted->control);
	plan->forgotten = false;
}

/* Frees the address counter for the functions below. The next update shows the cursor again. */
void lcm_plan_put_cursor_away(struct lcm_plan *plan)
{
	lcm_plan_hide(plan, (u8)~HD44780_ANY_CURSOR);
	plan->address = LCM_ADDRESS_UNKNOWN;
}

/*
 * Whether a status read gives back an address that has just been set. Where R/W is
 * tied to ground, that read is a Set DDRAM Address, and does no harm.
 */
bool lcm_plan_answers(struct lcm_plan *plan)
{
	lcm_plan_send(plan, HD44780_SET_DDRAM_ADDRESS | LCM_TEST_ADDRESS);
	plan->address = LCM_ADDRESS_UNKNOWN;
	return (plan->ops->read(plan->context, false) & ~HD44780_BUSY_FLAG) == LCM_TEST_ADDRESS;
}

/* The index of the @nth of all bytes of RAM, in the address counter's direction. */
static int lcm_plan_nth(const struct lcm_plan *plan, unsigned int nth)
{
	if (lcm_plan_direction(plan) < 0)
		nth = lcm_plan_ram_size(plan) - 1 - nth;
	return nth < plan->ddram_size ? nth : LCM_CGRAM + nth - plan->ddram_size;
}

void lcm_plan_rewrite(struct lcm_plan *plan, unsigned int nth)
{
	int index = lcm_plan_nth(plan, nth);

	lcm_plan_resend(plan, index, *lcm_plan_byte(plan, index));
}

bool lcm_plan_reads_back(struct lcm_plan *plan, unsigned int nth)
{
	int index = lcm_plan_nth(plan, nth);
	u8 mask = index < LCM_CGRAM ? 0xff : HD44780_CGRAM_DOTS;

	lcm_plan_seek(plan, index);
	plan->address = lcm_plan_next(plan, index);
	return (plan->ops->read(plan->context, true) & mask) == *lcm_plan_byte(plan, index);
}
