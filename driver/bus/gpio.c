// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * The bus on GPIO lines.
 */

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>

#include "bus/gpio.h"
#include "compat.h"

#define LCM_DATA_MASK		GENMASK(LCM_LINE_RS - 1, LCM_LINE_DATA)
#define LCM_RS			BIT(LCM_LINE_RS)
#define LCM_RW			BIT(LCM_LINE_RW)

/* The hold time of RS, R/W and the data after E falls. */
#define LCM_HOLD_NS		20

/* Longer pulse times may sleep. No controller needs them, but a long cable may. */
#define LCM_MAX_DELAY_NS	10000

/**
 * struct lcm_gpio - the GPIO lines to an LCD
 * @bus: what the controllers see
 * @lines: by &enum lcm_line; NULL where none is wired
 * @levels: what each was last set to; the data lines are inputs while R/W is high
 * @sleeps: E is on an expander, where each operation is a bus transfer
 * @any_sleeps: any line is on an expander
 * @operation_ns: the quickest that the expander has raised E, or 0
 */
struct lcm_gpio {
	struct lcm_bus bus;
	struct gpio_desc *lines[LCM_LINES];
	unsigned long levels;
	bool sleeps;
	bool any_sleeps;
	s64 operation_ns;
};

static struct lcm_gpio *to_lcm_gpio(struct lcm_bus *bus)
{
	return container_of(bus, struct lcm_gpio, bus);
}

static void lcm_gpio_make_output(struct lcm_gpio *gpio, unsigned int line, bool level)
{
	if (!gpio->bus.error)
		lcm_bus_check(&gpio->bus, gpiod_direction_output(gpio->lines[line], level));
	__assign_bit(line, &gpio->levels, level);
}

static void lcm_gpio_set_each(struct lcm_gpio *gpio, unsigned long changed)
{
	unsigned int line;

	for (; changed && !gpio->bus.error; changed &= changed - 1) {
		line = __ffs(changed);
		lcm_bus_check(&gpio->bus,
			      lcm_gpiod_set_value(gpio->lines[line], gpio->levels >> line & 1));
	}
}

static void lcm_gpio_set_together(struct lcm_gpio *gpio, unsigned long changed)
{
	struct gpio_desc *lines[LCM_LINES];
	unsigned int line, count = 0;
	unsigned long values = 0;

	for_each_set_bit(line, &changed, LCM_LINES) {
		values |= (gpio->levels >> line & 1) << count;
		lines[count++] = gpio->lines[line];
	}
	lcm_bus_check(&gpio->bus, gpiod_set_array_value_cansleep(count, lines, NULL, &values));
}

/* Sets just the lines that change. An array write is quicker only where it saves transfers. */
static void lcm_gpio_set(struct lcm_gpio *gpio, unsigned long levels)
{
	unsigned long changed = levels ^ gpio->levels;

	if (gpio->bus.error || !changed)
		return;
	gpio->levels = levels;
	if (gpio->any_sleeps)
		lcm_gpio_set_together(gpio, changed);
	else
		lcm_gpio_set_each(gpio, changed);
}

/* Keeps the lines as they are for at least @ns. */
static void lcm_gpio_hold(struct lcm_gpio *gpio, u32 ns)
{
	if (gpio->bus.error)
		return;

	/* The Raspberry Pi 5 posts its writes over PCIe; a read waits until they land. */
	if (!gpio->sleeps)
		gpiod_get_raw_value(gpio->lines[LCM_LINE_E]);

	if (ns > LCM_MAX_DELAY_NS)
		lcm_bus_sleep_until(&gpio->bus, ktime_add_ns(ktime_get(), ns));
	else
		ndelay(ns);
}

static void lcm_gpio_raise_e(struct lcm_gpio *gpio, unsigned int chip, unsigned long levels)
{
	ktime_t start = gpio->sleeps ? ktime_get() : 0;

	lcm_gpio_set(gpio, levels | BIT(LCM_LINE_E + chip));
	if (gpio->sleeps && !gpio->bus.error)
		gpio->operation_ns = min_not_zero(gpio->operation_ns,
						  ktime_sub(ktime_get(), start));
	lcm_gpio_hold(gpio, gpio->bus.config->timing.pulse_ns);
}

/*
 * Where a failure to set a line may go unreported, E falls by a change of direction,
 * which always reports. Otherwise an update would sit out a time-out for every edge.
 */
static void lcm_gpio_lower_e(struct lcm_gpio *gpio, unsigned int chip)
{
	const struct lcm_timing *timing = &gpio->bus.config->timing;

	if (gpio->sleeps && LCM_GPIO_SET_MAY_HIDE_ERRORS)
		lcm_gpio_make_output(gpio, LCM_LINE_E + chip, false);
	else
		lcm_gpio_set(gpio, gpio->levels & ~BIT(LCM_LINE_E + chip));
	lcm_gpio_hold(gpio, max_t(s32, timing->cycle_ns - timing->pulse_ns, LCM_HOLD_NS));
}

/*
 * On an expander, the transfer that raises E is part of the gap. Only half of the
 * quickest one is counted, to be on the safe side.
 */
static void lcm_gpio_wait(struct lcm_gpio *gpio, unsigned int chip, u32 gap_ns)
{
	if (gap_ns)
		lcm_bus_wait(&gpio->bus, chip, gap_ns - gpio->operation_ns / 2);
}

/* The levels for an instruction's first pulse. */
static unsigned long lcm_gpio_levels(const struct lcm_gpio *gpio, u16 instruction)
{
	return (instruction & HD44780_DATA ? LCM_RS : 0) |
	       (instruction & 0xff) >> (8 - gpio->bus.config->bus_width);
}

/* E and R/W go first, so that the LCD stops driving the data lines before we do. */
static void lcm_gpio_reset(struct lcm_bus *bus)
{
	struct lcm_gpio *gpio = to_lcm_gpio(bus);
	int i;

	bus->error = 0;
	for (i = LCM_LINES - 1; i >= 0; i--) {
		if (!gpio->lines[i])
			continue;
		lcm_gpio_make_output(gpio, i, false);
		lcm_gpio_hold(gpio, bus->config->timing.setup_ns);
	}
	for (i = 0; i < LCM_MAX_CONTROLLERS; i++)
		bus->last_edge[i] = ktime_get();
}

/* RS and R/W have to settle before E rises. The data can change together with E. */
static void lcm_gpio_prepare_write(struct lcm_gpio *gpio, u16 instruction)
{
	unsigned long levels = lcm_gpio_levels(gpio, instruction);
	unsigned int line;

	if (!((levels ^ gpio->levels) & (LCM_RS | LCM_RW)))
		return;

	if (gpio->levels & LCM_RW) {
		lcm_gpio_set(gpio, (gpio->levels & LCM_DATA_MASK) | (levels & LCM_RS));
		for (line = 0; line < gpio->bus.config->bus_width; line++)
			lcm_gpio_make_output(gpio, line, levels & BIT(line));
	} else {
		lcm_gpio_set(gpio, levels);
	}
	lcm_gpio_hold(gpio, gpio->bus.config->timing.setup_ns);
}

static void lcm_gpio_pulse(struct lcm_gpio *gpio, unsigned int chip, u16 instruction)
{
	lcm_gpio_raise_e(gpio, chip, lcm_gpio_levels(gpio, instruction));
	lcm_gpio_lower_e(gpio, chip);
}

static void lcm_gpio_pulse_once(struct lcm_bus *bus, unsigned int chip, u8 instruction)
{
	struct lcm_gpio *gpio = to_lcm_gpio(bus);

	lcm_gpio_prepare_write(gpio, instruction);
	lcm_gpio_pulse(gpio, chip, instruction);
	bus->last_edge[chip] = ktime_get();
}

static void lcm_gpio_write(struct lcm_bus *bus, unsigned int chip, u16 instruction, u32 gap_ns)
{
	struct lcm_gpio *gpio = to_lcm_gpio(bus);

	lcm_gpio_prepare_write(gpio, instruction);
	lcm_gpio_wait(gpio, chip, gap_ns);
	lcm_gpio_pulse(gpio, chip, instruction);
	if (bus->config->bus_width == 4)
		lcm_gpio_pulse(gpio, chip,
			       (instruction & HD44780_DATA) | (instruction & 0x0f) << 4);
	bus->last_edge[chip] = ktime_get();
}

static void lcm_gpio_prepare_read(struct lcm_gpio *gpio, bool data)
{
	unsigned long levels = (gpio->levels & LCM_DATA_MASK) | LCM_RW | (data ? LCM_RS : 0);
	struct lcm_bus *bus = &gpio->bus;
	unsigned int line;

	if (levels == gpio->levels)
		return;
	if (!(gpio->levels & LCM_RW))
		for (line = 0; line < bus->config->bus_width && !bus->error; line++)
			lcm_bus_check(bus, gpiod_direction_input(gpio->lines[line]));
	lcm_gpio_set(gpio, levels);
	lcm_gpio_hold(gpio, bus->config->timing.setup_ns);
}

/* One pulse of E that samples the data lines, into the top of a byte. */
static u8 lcm_gpio_read_once(struct lcm_gpio *gpio, unsigned int chip)
{
	struct lcm_bus *bus = &gpio->bus;
	unsigned int width = bus->config->bus_width;
	unsigned long bits = 0;

	lcm_gpio_raise_e(gpio, chip, gpio->levels);
	if (!bus->error)
		lcm_bus_check(bus, gpiod_get_array_value_cansleep(width, gpio->lines, NULL, &bits));
	lcm_gpio_lower_e(gpio, chip);
	return bits << (8 - width);
}

static u8 lcm_gpio_read(struct lcm_bus *bus, unsigned int chip, bool data, u32 gap_ns)
{
	struct lcm_gpio *gpio = to_lcm_gpio(bus);
	u8 byte;

	lcm_gpio_prepare_read(gpio, data);
	lcm_gpio_wait(gpio, chip, gap_ns);
	byte = lcm_gpio_read_once(gpio, chip);
	if (bus->config->bus_width == 4)
		byte |= lcm_gpio_read_once(gpio, chip) >> 4;
	bus->last_edge[chip] = ktime_get();
	return byte;
}

/* Only DB7 is sampled, but a 4-bit bus still needs the second pulse. */
static bool lcm_gpio_is_busy(struct lcm_bus *bus, unsigned int chip, u32 gap_ns, ktime_t *sampled)
{
	struct lcm_gpio *gpio = to_lcm_gpio(bus);
	struct gpio_desc *db7 = gpio->lines[bus->config->bus_width - 1];
	bool busy;

	lcm_gpio_prepare_read(gpio, false);
	lcm_gpio_wait(gpio, chip, gap_ns);

	lcm_gpio_raise_e(gpio, chip, gpio->levels);
	busy = !bus->error && lcm_bus_check(bus, gpiod_get_value_cansleep(db7)) > 0;
	*sampled = ktime_get();
	lcm_gpio_lower_e(gpio, chip);

	if (bus->config->bus_width == 4) {
		lcm_gpio_raise_e(gpio, chip, gpio->levels);
		lcm_gpio_lower_e(gpio, chip);
	}
	return busy;
}

static u32 lcm_gpio_instruction_ns(struct lcm_bus *bus)
{
	s64 ns = to_lcm_gpio(bus)->operation_ns * (bus->config->bus_width == 4 ? 4 : 2);

	return min_t(s64, ns, U32_MAX);
}

static const struct lcm_bus_ops lcm_gpio_ops = {
	.reset = lcm_gpio_reset,
	.write = lcm_gpio_write,
	.pulse_once = lcm_gpio_pulse_once,
	.read = lcm_gpio_read,
	.is_busy = lcm_gpio_is_busy,
	.instruction_ns = lcm_gpio_instruction_ns,
};

static const struct lcm_bus_ops lcm_gpio_expander_ops = {
	.reset = lcm_gpio_reset,
	.write = lcm_gpio_write,
	.pulse_once = lcm_gpio_pulse_once,
	.read = lcm_gpio_read,
	.instruction_ns = lcm_gpio_instruction_ns,
};

/* Returns NULL for a line that is not wired. */
struct gpio_desc *lcm_gpio_bus_line(struct lcm_bus *bus, enum lcm_line line)
{
	return to_lcm_gpio(bus)->lines[line];
}

static int lcm_gpio_request(struct lcm_gpio *gpio, struct device *dev, const char *name,
			    enum lcm_line first, unsigned int count)
{
	unsigned int i;
	int ret;

	for (i = 0; i < count; i++) {
		struct gpio_desc *line = devm_gpiod_get_index(dev, name, i, GPIOD_OUT_LOW);

		if (IS_ERR(line))
			return dev_err_probe(dev, lcm_gpio_error(dev, line),
					     "cannot get line %u of %s-gpios\n", i, name);
		ret = lcm_depend_on_gpio(dev, line);
		if (ret)
			return ret;
		gpio->lines[first + i] = line;
		gpio->any_sleeps |= gpiod_cansleep(line) > 0;
	}
	return 0;
}

/* An expander starts with every line high, so E and R/W go first as in lcm_gpio_reset(). */
static int lcm_gpio_request_all(struct lcm_gpio *gpio, struct device *dev,
				const struct lcm_config *config)
{
	int ret;

	ret = lcm_gpio_request(gpio, dev, "enable", LCM_LINE_E, config->geometry.controllers);
	if (ret)
		return ret;
	ret = lcm_gpio_request(gpio, dev, "rw", LCM_LINE_RW, gpiod_count(dev, "rw") > 0);
	if (ret)
		return ret;
	ret = lcm_gpio_request(gpio, dev, "rs", LCM_LINE_RS, 1);
	if (ret)
		return ret;
	return lcm_gpio_request(gpio, dev, "data", LCM_LINE_DATA, config->bus_width);
}

struct lcm_bus *lcm_gpio_bus_create(struct device *dev, const struct lcm_config *config)
{
	struct lcm_gpio *gpio;
	int ret;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return ERR_PTR(-ENOMEM);

	ret = lcm_gpio_request_all(gpio, dev, config);
	if (ret)
		return ERR_PTR(ret);

	gpio->sleeps = gpiod_cansleep(gpio->lines[LCM_LINE_E]) > 0;
	lcm_bus_init(&gpio->bus, gpio->sleeps ? &lcm_gpio_expander_ops : &lcm_gpio_ops, config);
	gpio->bus.sleeps_often = !gpio->sleeps;
	return &gpio->bus;
}
