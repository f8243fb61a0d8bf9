// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * Sends instructions to one controller, and knows how long each takes.
 */

#include <linux/device.h>
#include <linux/kdev_t.h>

#include "controller/controller.h"

#define CREATE_TRACE_POINTS
#include "controller/trace.h"

/* The busy flag is stuck once it has outlasted this many Clear times. */
#define LCM_BUSY_TIMEOUT_CLEARS	4

/* Caps the busy time that is assumed when the first poll comes after a long pause. */
#define LCM_SLOWEST_DATA_NS	(500 * NSEC_PER_USEC)

static u32 lcm_controller_time_ns(const struct lcm_controller *controller,
				  enum lcm_execution kind)
{
	const struct lcm_timing *timing = &controller->bus->config->timing;

	if (kind == LCM_EXECUTION_CLEAR)
		return READ_ONCE(timing->clear_us) * NSEC_PER_USEC;
	return READ_ONCE(timing->command_us) * NSEC_PER_USEC;
}

/* Records the instruction that has just been sent. */
static void lcm_controller_note_sent(struct lcm_controller *controller,
				     enum lcm_execution kind, u32 at_least_us)
{
	controller->running = kind;
	controller->gap_ns = max_t(u32, lcm_controller_time_ns(controller, kind),
				   at_least_us * NSEC_PER_USEC);
}

/*
 * After data, the address counter moves tADD after the busy flag has cleared.
 * That is 1.5 oscillator periods, and the flag is set for 10 of them, so the time
 * until the flag was seen clear gives an upper bound.
 */
static u32 lcm_controller_tadd_gap_ns(const struct lcm_controller *controller, s64 busy_ns)
{
	if (controller->running != LCM_EXECUTION_DATA)
		return 0;
	busy_ns = min_t(s64, busy_ns, max_t(u32, LCM_SLOWEST_DATA_NS, controller->gap_ns));
	return busy_ns + (busy_ns >> 5) * 5;
}

/*
 * A poll takes several GPIO operations, so sleep until the controller is usually
 * ready and poll once. That estimate starts too short, grows while the flag is
 * set, shrinks slowly while it is clear, and never exceeds the timed wait.
 *
 * Returns the gap that the next access must keep from the last instruction.
 */
static u32 lcm_controller_poll(struct lcm_controller *controller)
{
	u32 timed_ns = lcm_controller_time_ns(controller, controller->running);
	u32 timeout_ns = lcm_controller_time_ns(controller, LCM_EXECUTION_CLEAR) *
			 LCM_BUSY_TIMEOUT_CLEARS + timed_ns;
	u32 *usual_ns = &controller->usual_ns[controller->running];
	u32 wait_ns = *usual_ns ?: timed_ns / 2;
	struct lcm_bus *bus = controller->bus;
	ktime_t sampled, sent = bus->last_edge[controller->index];

	for (; wait_ns < timeout_ns; wait_ns += wait_ns / 128) {
		bool waits = ktime_sub(ktime_get(), sent) < wait_ns;

		if (bus->ops->is_busy(bus, controller->index, wait_ns, &sampled))
			continue;
		if (bus->error)
			return 0;
		*usual_ns = min(wait_ns - (waits ? wait_ns / 8192 : 0), timed_ns);
		return lcm_controller_tadd_gap_ns(controller, ktime_sub(sampled, sent));
	}

	controller->polls = false;
	if (!controller->stats->busy_timeouts++)
		dev_warn(controller->dev,
			 "the busy flag stays set, using timed waits; is the LCD connected?\n");
	return controller->gap_ns;
}

static u32 lcm_controller_gap_ns(struct lcm_controller *controller)
{
	return controller->polls ? lcm_controller_poll(controller) : controller->gap_ns;
}

static enum lcm_execution lcm_controller_kind_of(u16 instruction)
{
	if (instruction & HD44780_DATA)
		return LCM_EXECUTION_DATA;
	return instruction < HD44780_ENTRY_MODE ? LCM_EXECUTION_CLEAR : LCM_EXECUTION_COMMAND;
}

static void lcm_controller_write(struct lcm_controller *controller, u16 instruction)
{
	struct lcm_bus *bus = controller->bus;

	if (bus->error)
		return;

	bus->ops->write(bus, controller->index, instruction, lcm_controller_gap_ns(controller));
	lcm_controller_note_sent(controller, lcm_controller_kind_of(instruction), 0);

	controller->stats->instructions++;
	trace_lcm_instruction(MINOR(controller->dev->devt), controller->index, instruction);
}

static void lcm_controller_send(void *context, u16 instruction)
{
	struct lcm_controller *controller = context;
	const struct lcm_config *config = controller->bus->config;

	if (!hd44780_is_function_set(instruction)) {
		lcm_controller_write(controller, instruction);
		return;
	}

	if (config->bus_width == 8)
		instruction |= HD44780_8_BIT;
	lcm_controller_write(controller, instruction);
	if (config->family->after_function_set)
		lcm_controller_write(controller, config->family->after_function_set);
}

static void lcm_controller_try_polling(struct lcm_controller *controller)
{
	controller->polls = controller->bus->config->allow_reads && controller->bus->ops->is_busy;
}

static u8 lcm_controller_read(void *context, bool data)
{
	struct lcm_controller *controller = context;
	struct lcm_bus *bus = controller->bus;
	u8 byte;

	/* Each check gives a busy flag that has stuck another chance. */
	if (!data)
		lcm_controller_try_polling(controller);
	byte = bus->ops->read(bus, controller->index, data, lcm_controller_gap_ns(controller));
	lcm_controller_note_sent(controller, data ? LCM_EXECUTION_DATA : LCM_EXECUTION_COMMAND, 0);
	return byte;
}

/* Waits until the last instruction has been executed. */
void lcm_controller_finish(struct lcm_controller *controller)
{
	lcm_bus_wait(controller->bus, controller->index, controller->gap_ns);
}

static void lcm_controller_wake_up(struct lcm_controller *controller,
				   const struct lcm_wake_pulse *pulse, u8 function)
{
	struct lcm_bus *bus = controller->bus;
	u8 instruction = pulse->instruction;

	if (pulse->only_4_bits && bus->config->bus_width == 8)
		return;
	/* On an 8-bit bus, the lines and the font then stay as they are during a resync. */
	if (hd44780_is_function_set(instruction))
		instruction |= function;

	lcm_controller_finish(controller);
	bus->ops->pulse_once(bus, controller->index, instruction);
	lcm_controller_note_sent(controller,
				 pulse->may_be_slow ? LCM_EXECUTION_CLEAR : LCM_EXECUTION_COMMAND,
				 pulse->wait_us);
}

static void lcm_controller_initialise(void *context, u8 function)
{
	struct lcm_controller *controller = context;
	const struct lcm_family *family = controller->bus->config->family;
	unsigned int i;

	/* A fault may have started a slow instruction. */
	lcm_controller_note_sent(controller, LCM_EXECUTION_CLEAR, 0);

	for (i = 0; i < family->pulse_count; i++)
		lcm_controller_wake_up(controller, &family->pulses[i], function);

	lcm_controller_finish(controller);
	lcm_controller_try_polling(controller);
}

const struct lcm_plan_ops lcm_controller_ops = {
	.initialise = lcm_controller_initialise,
	.send = lcm_controller_send,
	.read = lcm_controller_read,
};

/* How many other instructions take as long as one Clear. */
unsigned int lcm_controller_clear_cost(const struct lcm_controller *controller)
{
	u32 clear_ns = lcm_controller_time_ns(controller, LCM_EXECUTION_CLEAR);
	u32 command_ns = lcm_controller_time_ns(controller, LCM_EXECUTION_COMMAND);
	struct lcm_bus *bus = controller->bus;

	return DIV_ROUND_UP(clear_ns + lcm_bus_oversleep_ns(),
			    max(command_ns, bus->ops->instruction_ns(bus)));
}
