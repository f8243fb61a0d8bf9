// SPDX-License-Identifier: GPL-2.0
/*
 * A panel's files in debugfs: "state" shows it, and "control" adjusts it or injects faults.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <linux/debugfs.h>
#include <linux/prandom.h>
#include <linux/uaccess.h>

#include "board.h"

static ssize_t sim_state_read(struct file *file, char __user *buffer, size_t count,
			      loff_t *position)
{
	struct sim_board *board = file->private_data;
	struct sim_state state = { };

	scoped_guard(spinlock, &board->lock)
		sim_board_look(board, &state);
	return simple_read_from_buffer(buffer, count, position, &state, sizeof(state));
}

/* Each of these returns whether the command is one of its own. */
static bool sim_adjust(struct sim_board *board, const char *command, int value)
{
	struct sim_panel *panel = &board->panel;

	if (!strcmp(command, "khz") && value > 0)
		panel->khz = value;
	else if (!strcmp(command, "clear-us"))
		panel->clear_ns = value * NSEC_PER_USEC;
	else if (!strcmp(command, "clear-keeps-address"))
		panel->ports[0].chip.clear_keeps_address = value;
	else if (!strcmp(command, "any-function-set"))
		panel->any_function_set = value;
	else if (!strcmp(command, "strictness"))
		panel->strictness = value;
	else if (!strcmp(command, "zero-counters"))
		memset_after(&panel->count, 0, breaches);
	else if (!strcmp(command, "forgive"))
		sim_panel_forgive(panel);
	else if (!strcmp(command, "watch"))
		sim_panel_watch(panel, value);
	else if (!strcmp(command, "ground-rw"))
		board->backpack.pinout.bits[SIM_SIGNAL_RW] = SIM_NOT_WIRED;
	else if (!strcmp(command, "buttons"))
		board->backpack.buttons = value;
	else
		return false;
	return true;
}

static bool sim_upset_board(struct sim_board *board, const char *command, int value, int extra)
{
	struct sim_panel *panel = &board->panel;

	if (!strcmp(command, "fail-after")) {
		board->calls = (struct sim_failure) { value, extra };
	} else if (!strcmp(command, "nak-after")) {
		board->bytes = (struct sim_failure) { value, extra };
	} else if (!strcmp(command, "failures-land")) {
		board->failures_land = value;
	} else if (!strcmp(command, "stall-ms")) {
		WRITE_ONCE(board->stall_ms, value);
	} else if (!strcmp(command, "plugged")) {
		panel->unplugged = !value;
		sim_board_power(board, false);
		sim_board_power(board, value);
	} else if (!strcmp(command, "brown-out")) {
		panel->unplugged = false;
		sim_panel_power(panel, false, ktime_get_ns());
		sim_panel_power(panel, true, ktime_get_ns());
	} else {
		return false;
	}
	return true;
}

static bool sim_upset_pins(struct sim_panel *panel, const char *command, int value, int extra)
{
	static const char *const faults[] = {
		[SIM_STRAY_PULSE] = "stray-after",
		[SIM_LOST_PULSE] = "lose-after",
		[SIM_FLIPPED_BIT] = "flip-after",
	};
	enum sim_pulse_fault fault;

	for (fault = SIM_STRAY_PULSE; fault < ARRAY_SIZE(faults); fault++) {
		if (strcmp(command, faults[fault]))
			continue;
		panel->fault = fault;
		panel->fault_after_pulses = value;
		panel->fault_bit = extra & 7;
		return true;
	}

	if (!strcmp(command, "stray-pulse"))
		sim_panel_stray_pulse(panel, (unsigned int)value % panel->chips, ktime_get_ns());
	else if (!strcmp(command, "stuck-busy"))
		panel->stuck_busy = value;
	else
		return false;
	return true;
}

static bool sim_upset_chip(struct sim_port *port, const char *command, int value)
{
	struct sim_registers *r = &port->chip.r;
	struct rnd_state random;

	prandom_seed_state(&random, value);
	if (!strcmp(command, "scramble-ddram")) {
		prandom_bytes_state(&random, r->ddram, sizeof(r->ddram));
	} else if (!strcmp(command, "scramble-cgram")) {
		prandom_bytes_state(&random, r->cgram, sizeof(r->cgram));
	} else if (!strcmp(command, "spoil-cgram")) {
		r->cgram[value & 0x3f] ^= 0x1f;
	} else if (!strcmp(command, "instruction")) {
		sim_chip_command(&port->chip, value);
		port->second_half = false;
		port->run_length = 0;
	} else if (!strcmp(command, "half-byte")) {
		r->eight_bits = false;
		port->function_sets = U8_MAX;
		port->second_half = true;
		port->run_length = 0;
		port->first_half = value << 4;
	} else {
		return false;
	}
	return true;
}

static ssize_t sim_control_write(struct file *file, const char __user *buffer, size_t count,
				 loff_t *position)
{
	struct sim_board *board = file->private_data;
	struct sim_panel *panel = &board->panel;
	char line[64] = "", command[32];
	int value = 0, extra = 0, ret;

	if (count >= sizeof(line) || copy_from_user(line, buffer, count) ||
	    sscanf(line, "%31s %i %i", command, &value, &extra) < 1)
		return -EINVAL;

	if (!strcmp(command, "read-clock")) {
		ret = sim_i2c_read_clock(board, value);
		return ret ? ret : count;
	}

	guard(spinlock)(&board->lock);
	sim_gpio_land(board);
	if (sim_adjust(board, command, value) || sim_i2c_adjust(board, command, value) ||
	    sim_upset_board(board, command, value, extra) ||
	    sim_upset_chip(&panel->ports[(unsigned int)extra % panel->chips], command, value) ||
	    sim_upset_pins(panel, command, value, extra))
		return count;
	return -EINVAL;
}

static const struct file_operations sim_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.read = sim_state_read,
	.write = sim_control_write,
};

static void sim_control_remove(void *dir)
{
	debugfs_remove(dir);
}

int sim_control_add(struct sim_board *board, struct dentry *root)
{
	struct dentry *dir = debugfs_create_dir(board->name, root);

	debugfs_create_file("state", 0400, dir, board, &sim_fops);
	debugfs_create_file("control", 0200, dir, board, &sim_fops);
	return devm_add_action_or_reset(board->dev, sim_control_remove, dir);
}
