/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _SIM_CHIP_H
#define _SIM_CHIP_H

#include <linux/types.h>

#include "state.h"

/* How long the controller is busy afterwards. */
enum sim_work {
	SIM_WORK_COMMAND,
	SIM_WORK_DATA,
	SIM_WORK_CLEAR,
};

struct sim_chip {
	struct sim_registers r;
	struct sim_counters *count;
	u8 data_register;
	bool data_register_valid;
	bool clear_keeps_address;	/* as some clones do */
	bool oled;			/* a WS0010 */
	bool st7032;
};

void sim_chip_reset(struct sim_chip *chip);
enum sim_work sim_chip_command(struct sim_chip *chip, u8 byte);
void sim_chip_write(struct sim_chip *chip, u8 byte);
u8 sim_chip_read(struct sim_chip *chip);
int sim_chip_address_at(const struct sim_chip *chip, unsigned int line, unsigned int digit);

#endif /* _SIM_CHIP_H */
