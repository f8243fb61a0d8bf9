// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * The bus on an I2C backpack.
 *
 * Each edge is one byte, and many go in one message. A short wait is made of bytes
 * that change nothing, and only a long one sleeps.
 */

#include <linux/device.h>
#include <linux/i2c.h>

#include "bus/expander.h"
#include "bus/i2c.h"

/* A wait of more bytes than this leaves the bus to others. */
#define LCM_MAX_PADDING		8

#define LCM_USUAL_COMMAND_NS	60000

/* After a pause this long, the backpack may have been unplugged and put back. */
#define LCM_REPLUG_MS		100

/**
 * struct lcm_i2c - an I2C backpack
 * @bus: what the controller sees
 * @expander: the chip
 * @rs: the expander's bit for RS, as a mask
 * @rw: for R/W, or 0
 * @e: for E
 * @data: for DB4 to DB7
 * @backlight: for the backlight, or 0
 * @static_levels: the levels of the backlight and of the unused bits, which are high
 * @levels: the last levels that were queued
 * @was_reset: the expander has lost those, so nothing may be sent before a reset
 * @message: what is queued
 * @length: its bytes
 * @sent: when the last transfer ended
 * @shortest_ns: the quickest transfer so far, or 0
 * @per_byte_ns: the least time so far for each byte of a full message, or 0
 * @clock_ns: a lower bound on when the last queued byte reaches the pins
 * @ended_ns: the time on that clock at which E last fell
 */
struct lcm_i2c {
	struct lcm_bus bus;
	struct lcm_expander expander;
	u8 rs, rw, e, data, backlight;
	u8 static_levels;
	u8 levels;
	bool was_reset;
	u8 message[LCM_MAX_MESSAGE];
	unsigned int length;
	ktime_t sent;
	u32 shortest_ns;
	u32 per_byte_ns;
	u64 clock_ns;
	u64 ended_ns;
};

static struct lcm_i2c *to_lcm_i2c(struct lcm_bus *bus)
{
	return container_of(bus, struct lcm_i2c, bus);
}

static u8 lcm_i2c_mask(const struct lcm_i2c *i2c, enum lcm_pin pin)
{
	int bit = i2c->bus.config->backpack.bits[pin];

	return bit == LCM_NOT_WIRED ? 0 : BIT(bit);
}

static u8 lcm_i2c_unused(const struct lcm_i2c *i2c)
{
	return ~(i2c->rs | i2c->rw | i2c->e | i2c->data | i2c->backlight);
}

static u8 lcm_i2c_levels_of(const struct lcm_i2c *i2c, u8 nibble)
{
	unsigned int i;
	u8 levels = 0;

	for (i = 0; i < 4; i++)
		if (nibble & BIT(i))
			levels |= lcm_i2c_mask(i2c, LCM_PIN_D4 + i);
	return levels;
}

static u8 lcm_i2c_nibble_of(const struct lcm_i2c *i2c, u8 levels)
{
	unsigned int i;
	u8 nibble = 0;

	for (i = 0; i < 4; i++)
		if (levels & lcm_i2c_mask(i2c, LCM_PIN_D4 + i))
			nibble |= BIT(i);
	return nibble;
}

static void lcm_i2c_send(struct lcm_i2c *i2c)
{
	ktime_t start = ktime_get();
	u32 elapsed_ns;

	if (lcm_bus_check(&i2c->bus, lcm_link_send(&i2c->expander.link, i2c->message, i2c->length)))
		return;
	i2c->sent = ktime_get();
	i2c->bus.last_edge[0] = i2c->sent;

	elapsed_ns = min_t(s64, ktime_sub(i2c->sent, start), U32_MAX);
	i2c->shortest_ns = min_not_zero(i2c->shortest_ns, elapsed_ns);
	if (i2c->length < i2c->expander.link.max_message)
		return;
	i2c->per_byte_ns = min_not_zero(i2c->per_byte_ns, elapsed_ns / i2c->length);
	WRITE_ONCE(i2c->bus.hides_slips, i2c->per_byte_ns < LCM_USUAL_COMMAND_NS);
}

static void lcm_i2c_flush(struct lcm_bus *bus)
{
	struct lcm_i2c *i2c = to_lcm_i2c(bus);

	if (i2c->length && !bus->error)
		lcm_i2c_send(i2c);
	i2c->length = 0;
}

/* Makes room for one more byte, and sets the clock to when that reaches the pins. */
static void lcm_i2c_advance(struct lcm_i2c *i2c)
{
	u32 byte_ns = i2c->expander.link.byte_ns;

	if (i2c->length == i2c->expander.link.max_message)
		lcm_i2c_flush(&i2c->bus);

	/* The pause since the last transfer counts too, as does the next one's address. */
	if (!i2c->length) {
		i2c->length = lcm_expander_begin_message(&i2c->expander, i2c->message);
		i2c->clock_ns += ktime_sub(ktime_get(), i2c->sent) + (1 + i2c->length) * byte_ns;
	}
	i2c->clock_ns += byte_ns;
}

/* Queues new levels, after as many repeats of the old ones as it takes to reach @earliest_ns. */
static void lcm_i2c_set(struct lcm_i2c *i2c, u8 levels, u64 earliest_ns)
{
	do {
		lcm_i2c_advance(i2c);
		if (i2c->clock_ns >= earliest_ns)
			i2c->levels = levels | i2c->static_levels;
		i2c->message[i2c->length++] = i2c->levels;
	} while (i2c->clock_ns < earliest_ns && !i2c->bus.error);
}

/* The levels of RS, R/W, E and the data lines. */
static u8 lcm_i2c_signals(const struct lcm_i2c *i2c)
{
	return i2c->levels & (i2c->rs | i2c->rw | i2c->e | i2c->data);
}

static void lcm_i2c_set_inputs(struct lcm_i2c *i2c, u8 inputs)
{
	inputs |= lcm_i2c_unused(i2c);
	lcm_i2c_flush(&i2c->bus);
	if (!i2c->bus.error)
		lcm_bus_check(&i2c->bus, lcm_expander_set_inputs(&i2c->expander, inputs));
}

/*
 * On a bus that is slower than it has to be assumed, padding may take longer than
 * ending the transfer and waiting. Either is safe, so the times seen can decide.
 */
static bool lcm_i2c_should_pause(const struct lcm_i2c *i2c, u32 gap_ns)
{
	unsigned int padding = gap_ns / i2c->expander.link.byte_ns;

	return padding > LCM_MAX_PADDING ||
	       (u64)padding * i2c->per_byte_ns > (u64)i2c->shortest_ns + gap_ns;
}

/*
 * RS and R/W have to settle before E rises, so a change of either takes a byte of
 * its own. Returns the earliest time for that rise.
 */
static u64 lcm_i2c_prepare(struct lcm_i2c *i2c, u8 levels, u32 gap_ns)
{
	u8 changed = (levels ^ i2c->levels) & (i2c->rs | i2c->rw);
	u64 earliest_ns = i2c->ended_ns + gap_ns;

	if (changed & levels & i2c->rw)
		lcm_i2c_set_inputs(i2c, i2c->data);
	if (changed) {
		lcm_i2c_set(i2c, levels, 0);
		earliest_ns = max(earliest_ns, i2c->clock_ns + i2c->bus.config->timing.setup_ns);
	}
	if (changed & ~levels & i2c->rw)
		lcm_i2c_set_inputs(i2c, 0);

	if (lcm_i2c_should_pause(i2c, gap_ns))
		lcm_bus_wait(&i2c->bus, 0, gap_ns);
	return earliest_ns;
}

/* Returns the earliest time for E to fall. */
static u64 lcm_i2c_raise_e(struct lcm_i2c *i2c, u8 levels, u64 earliest_ns)
{
	const struct lcm_timing *timing = &i2c->bus.config->timing;
	u32 low_ns = max_t(s32, timing->cycle_ns - timing->pulse_ns, 0);

	lcm_i2c_set(i2c, levels | i2c->e, max(earliest_ns, i2c->ended_ns + low_ns));
	return i2c->clock_ns + timing->pulse_ns;
}

static void lcm_i2c_lower_e(struct lcm_i2c *i2c, u64 earliest_ns)
{
	lcm_i2c_set(i2c, lcm_i2c_signals(i2c) & ~i2c->e, earliest_ns);
	i2c->ended_ns = i2c->clock_ns;
}

static void lcm_i2c_write_nibble(struct lcm_i2c *i2c, u8 rs, u8 nibble, u32 gap_ns)
{
	u8 levels = rs | lcm_i2c_levels_of(i2c, nibble);
	u64 earliest_ns;

	earliest_ns = lcm_i2c_prepare(i2c, levels, gap_ns);
	earliest_ns = lcm_i2c_raise_e(i2c, levels, earliest_ns);
	lcm_i2c_lower_e(i2c, earliest_ns);
}

static void lcm_i2c_pulse_once(struct lcm_bus *bus, unsigned int chip, u8 instruction)
{
	lcm_i2c_write_nibble(to_lcm_i2c(bus), 0, instruction >> 4, 0);
}

static void lcm_i2c_write(struct lcm_bus *bus, unsigned int chip, u16 instruction, u32 gap_ns)
{
	struct lcm_i2c *i2c = to_lcm_i2c(bus);
	u8 rs = instruction & HD44780_DATA ? i2c->rs : 0;

	lcm_i2c_write_nibble(i2c, rs, instruction >> 4 & 0x0f, gap_ns);
	lcm_i2c_write_nibble(i2c, rs, instruction & 0x0f, 0);
}

static u8 lcm_i2c_read_nibble(struct lcm_i2c *i2c, u8 rs, u32 gap_ns)
{
	u8 levels = rs | i2c->rw | i2c->data;
	struct lcm_bus *bus = &i2c->bus;
	u64 earliest_ns;
	int pins = 0;

	earliest_ns = lcm_i2c_prepare(i2c, levels, gap_ns);
	lcm_i2c_raise_e(i2c, levels, earliest_ns);
	lcm_bus_wait(bus, 0, bus->config->timing.pulse_ns);
	if (!bus->error)
		pins = lcm_bus_check(bus, lcm_expander_read(&i2c->expander));
	lcm_i2c_lower_e(i2c, 0);
	return lcm_i2c_nibble_of(i2c, pins);
}

static u8 lcm_i2c_read(struct lcm_bus *bus, unsigned int chip, bool data, u32 gap_ns)
{
	struct lcm_i2c *i2c = to_lcm_i2c(bus);
	u8 rs = data ? i2c->rs : 0;
	u8 upper = lcm_i2c_read_nibble(i2c, rs, gap_ns);

	return upper << 4 | lcm_i2c_read_nibble(i2c, rs, 0);
}

/* E may be high, after power-on or a failure, and must fall before anything else changes. */
static void lcm_i2c_reset(struct lcm_bus *bus)
{
	struct lcm_i2c *i2c = to_lcm_i2c(bus);
	int levels;

	bus->error = 0;
	i2c->was_reset = false;
	i2c->length = 0;

	/* A PCF8574 that is not read is taken to be as after power-on, or as it was left. */
	if (bus->config->may_be_native)
		levels = i2c->sent ? i2c->levels : U8_MAX;
	else
		levels = lcm_bus_check(bus, lcm_expander_start(&i2c->expander));
	if (levels < 0)
		return;
	/* The LCD may be what pulls the data lines low. */
	i2c->levels = levels & i2c->rw ? levels | i2c->data : levels;

	lcm_i2c_lower_e(i2c, 0);
	lcm_i2c_set(i2c, 0, 0);
	lcm_i2c_set_inputs(i2c, 0);
}

static bool lcm_i2c_lost_power(struct lcm_bus *bus)
{
	struct lcm_i2c *i2c = to_lcm_i2c(bus);

	if (bus->error || i2c->was_reset || bus->config->may_be_native ||
	    ktime_ms_delta(ktime_get(), i2c->sent) < LCM_REPLUG_MS)
		return i2c->was_reset;

	i2c->was_reset = lcm_bus_check(bus, lcm_expander_was_reset(&i2c->expander, i2c->e)) > 0;
	return i2c->was_reset;
}

static void lcm_i2c_set_static_levels(struct lcm_i2c *i2c, bool lit)
{
	i2c->static_levels = lcm_i2c_unused(i2c);
	if (lit != i2c->bus.config->backpack.backlight_active_low)
		i2c->static_levels |= i2c->backlight;
}

/* After a failure or a loss of power, the next reset sets the new level. */
static void lcm_i2c_set_backlight(struct lcm_bus *bus, bool lit)
{
	struct lcm_i2c *i2c = to_lcm_i2c(bus);

	lcm_i2c_set_static_levels(i2c, lit);
	if (!((i2c->levels ^ i2c->static_levels) & i2c->backlight) || lcm_i2c_lost_power(bus))
		return;
	lcm_i2c_set(i2c, lcm_i2c_signals(i2c), 0);
	lcm_i2c_flush(bus);
}

static u32 lcm_i2c_instruction_ns(struct lcm_bus *bus)
{
	return 4 * to_lcm_i2c(bus)->expander.link.byte_ns;
}

static int lcm_i2c_detect(struct lcm_bus *bus)
{
	lcm_i2c_reset(bus);
	if (bus->error)
		return lcm_link_report_absent(&to_lcm_i2c(bus)->expander.link, "backpack");
	return 0;
}

static const struct lcm_bus_ops lcm_i2c_ops = {
	.detect = lcm_i2c_detect,
	.reset = lcm_i2c_reset,
	.write = lcm_i2c_write,
	.pulse_once = lcm_i2c_pulse_once,
	.read = lcm_i2c_read,
	.flush = lcm_i2c_flush,
	.instruction_ns = lcm_i2c_instruction_ns,
	.lost_power = lcm_i2c_lost_power,
	.set_backlight = lcm_i2c_set_backlight,
};

struct lcm_bus *lcm_i2c_bus_create(struct i2c_client *client, const struct lcm_config *config)
{
	struct lcm_i2c *i2c;
	int ret;

	i2c = devm_kzalloc(&client->dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return ERR_PTR(-ENOMEM);

	ret = lcm_expander_init(&i2c->expander, client, config->backpack.expander);
	if (ret)
		return ERR_PTR(ret);

	lcm_bus_init(&i2c->bus, &lcm_i2c_ops, config);
	i2c->rs = lcm_i2c_mask(i2c, LCM_PIN_RS);
	i2c->rw = lcm_i2c_mask(i2c, LCM_PIN_RW);
	i2c->e = lcm_i2c_mask(i2c, LCM_PIN_E);
	i2c->data = lcm_i2c_levels_of(i2c, 0x0f);
	i2c->backlight = lcm_i2c_mask(i2c, LCM_PIN_BACKLIGHT);
	i2c->bus.has_backlight = i2c->backlight;
	/* A PCF8574 starts with the usual backlight on, which would otherwise blink at boot. */
	lcm_i2c_set_static_levels(i2c, true);
	return &i2c->bus;
}
