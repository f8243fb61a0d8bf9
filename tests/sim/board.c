// SPDX-License-Identifier: GPL-2.0
/*
 * lcm-sim: simulated character LCDs. Documentation/testing.rst has the properties
 * and the commands.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/sched.h>

#include "board.h"
#include "compat.h"

static struct dentry *sim_debugfs;

/* A real transfer ends with an interrupt, so without a fine timer this spins. */
void sim_wait_until(u64 time)
{
	ktime_t alarm = time;

	while (hrtimer_resolution > 1 && ktime_get_ns() < time)
		cond_resched();
	while (ktime_get_ns() < time) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&alarm, HRTIMER_MODE_ABS);
	}
}

void sim_board_stall(struct sim_board *board)
{
	u32 ms = READ_ONCE(board->stall_ms);

	if (ms)
		msleep(ms);
}

bool sim_fails(struct sim_failure *failure)
{
	if (failure->good < 0)
		return false;
	if (failure->good) {
		failure->good--;
		return false;
	}
	if (failure->bad && !--failure->bad)
		failure->good = -1;
	return true;
}

/* Returns 0, or the error that this call is to end with. */
int sim_board_call(struct sim_board *board)
{
	if (!sim_fails(&board->calls))
		return 0;
	return board->stall_ms ? -ETIMEDOUT : -EIO;
}

void sim_board_drive(struct sim_board *board, struct sim_lines lines, u64 now)
{
	if (board->switched_supply)
		sim_panel_power(&board->panel, lines.outputs & lines.levels & BIT(SIM_VDD), now);
	sim_panel_drive(&board->panel, lines.outputs & board->wired,
			lines.levels ^ board->inverted, now);
}

/* A backpack has the same supply as its panel. */
void sim_board_power(struct sim_board *board, bool on)
{
	if (!board->panel.powered)
		sim_lamp_power_on(&board->lamp);
	if (board->bus_name && on && !board->panel.powered)
		sim_backpack_power_on(&board->backpack, ktime_get_ns());
	else
		sim_panel_power(&board->panel, on, ktime_get_ns());
}

void sim_board_look(struct sim_board *board, struct sim_state *state)
{
	unsigned int colour;

	sim_gpio_land(board);
	sim_panel_look(&board->panel, state);
	strscpy(state->rom, board->rom, sizeof(state->rom));
	memcpy(state->duty, board->duty, sizeof(state->duty));
	state->dac = board->dac;
	state->reports_errors = SIM_SET_CAN_FAIL;
	state->lit_at_suspend = board->lit_at_suspend;
	state->failure_armed = board->calls.good >= 0 || board->bytes.good >= 0;
	state->i2c_bus = board->bus_number;
	if (board->bus_name) {
		state->i2c_address = board->backpack.pinout.address;
		state->colours = sim_backpack_lamps(&board->backpack);
		state->backlight = !!state->colours;
	}
	if (board->lamp.address && board->panel.powered) {
		for (colour = 0; colour < 3; colour++)
			state->colours |= !!sim_lamp_duty(&board->lamp, colour) << colour;
		state->backlight = !!state->colours;
		state->duty[1] = sim_lamp_duty(&board->lamp, 0) * 10000 / 255;
	}
}

static int sim_read_panel(struct sim_board *board)
{
	u32 size[2] = { 16, 2 }, bus_width = 4;
	const char *backpack, *name = "hd44780u-3v";
	const struct sim_datasheet *sheet;
	struct device *dev = board->dev;

	device_property_read_u32_array(dev, "size", size, ARRAY_SIZE(size));
	device_property_read_u32(dev, "bus-width", &bus_width);
	/* A controller that is on I2C itself is given as its own backpack. */
	if (!device_property_read_string(dev, "backpack", &backpack) &&
	    sim_find_datasheet(backpack))
		name = backpack;
	else
		device_property_read_string(dev, "datasheet", &name);
	sheet = sim_find_datasheet(name);
	if (!sheet || size[0] > 40 || size[1] > 4 || (bus_width != 4 && bus_width != 8))
		return -EINVAL;

	sim_panel_init(&board->panel, sheet, size[0], size[1],
		       device_property_present(dev, "split"));
	board->wired = GENMASK(SIM_PINS - 1, 8 - bus_width);
	board->switched_supply = device_property_present(dev, "switched-supply");
	board->posts_writes = device_property_present(dev, "posted-writes");
	device_property_read_u32(dev, "inverted-pins", &board->inverted);
	device_property_read_u32(dev, "operation-us", &board->operation_us);

	board->rom = "a00";
	device_property_read_string(dev, "rom", &board->rom);
	board->name = dev_name(dev);
	device_property_read_string(dev, "panel-name", &board->name);
	board->label = board->name;
	device_property_read_string(dev, "label", &board->label);
	return 0;
}

static int sim_probe(struct platform_device *pdev)
{
	struct sim_board *board = devm_kzalloc(&pdev->dev, sizeof(*board), GFP_KERNEL);
	int ret;

	if (!board)
		return -ENOMEM;
	board->dev = &pdev->dev;
	board->bus_number = -1;
	board->calls.good = -1;
	board->bytes.good = -1;
	board->duty[0] = -1;
	board->duty[1] = -1;
	board->dac = -1;
	spin_lock_init(&board->lock);
	platform_set_drvdata(pdev, board);

	ret = sim_read_panel(board);
	if (ret)
		return dev_err_probe(board->dev, ret, "bad description of the panel\n");

	if (device_property_present(board->dev, "gpio-controller"))
		ret = sim_gpio_add(board);
	else
		ret = sim_i2c_add(board);
	if (ret)
		return ret;

	ret = sim_analog_add(board);
	if (ret)
		return ret;
	return sim_control_add(board, sim_debugfs);
}

/* No program is left to look, so the last picture goes to the log. */
static void sim_shutdown(struct platform_device *pdev)
{
	struct sim_board *board = platform_get_drvdata(pdev);
	struct sim_state state;
	unsigned int column;
	char text[41] = "";

	scoped_guard(spinlock, &board->lock)
		sim_board_look(board, &state);
	for (column = 0; column < state.columns; column++)
		text[column] = state.glass[0][column] == SIM_UNLIT ? ' ' : state.glass[0][column];
	pr_emerg("lcm-sim %s: at shutdown: |%s| backlight %u, %u operations\n", board->name,
		 text, state.backlight, state.count.operations);
}

/* The board cuts the panel's power while it sleeps. */
static int sim_set_power(struct device *dev, bool on)
{
	struct sim_board *board = dev_get_drvdata(dev);
	struct sim_state state;

	guard(spinlock)(&board->lock);
	if (!on) {
		sim_board_look(board, &state);
		board->lit_at_suspend = state.backlight;
	}
	if (!board->switched_supply)
		sim_board_power(board, on && !board->panel.unplugged);
	board->dac = -1;
	return 0;
}

static int sim_suspend(struct device *dev)
{
	return sim_set_power(dev, false);
}

static int sim_resume(struct device *dev)
{
	return sim_set_power(dev, true);
}

static DEFINE_SIMPLE_DEV_PM_OPS(sim_pm_ops, sim_suspend, sim_resume);

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "test,lcm-sim" },
	{ }
};

static struct platform_driver sim_driver = {
	.driver = {
		.name = "lcm-sim",
		.of_match_table = sim_of_match,
		.pm = pm_sleep_ptr(&sim_pm_ops),
	},
	.probe = sim_probe,
	.shutdown = sim_shutdown,
};

static int __init sim_init(void)
{
	int ret;

	sim_debugfs = debugfs_create_dir("lcm-sim", NULL);
	ret = platform_driver_register(&sim_driver);
	if (ret) {
		debugfs_remove(sim_debugfs);
		return ret;
	}
	sim_hotplug_init(sim_debugfs);
	return 0;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	sim_hotplug_exit();
	platform_driver_unregister(&sim_driver);
	debugfs_remove(sim_debugfs);
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Simulated character LCDs, for testing");
MODULE_LICENSE("GPL");
