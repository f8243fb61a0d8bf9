// SPDX-License-Identifier: GPL-2.0
/*
 * Prints, as a Python module, where the simulator's state has its members.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <stddef.h>
#include <stdio.h>

#include "state.h"

#define STATE(member)		printf(#member " = %zu\n", offsetof(struct sim_state, member))
#define REGISTER(member)	printf(#member " = %zu\n", offsetof(struct sim_registers, member))
#define COUNTER(member)		printf(#member " = %zu\n", offsetof(struct sim_counters, member))

int main(void)
{
	STATE(columns);
	STATE(rows);
	STATE(glass);
	STATE(cursor_column);
	STATE(cursor_row);
	STATE(chip);
	STATE(count);
	STATE(backlight);
	STATE(duty);
	STATE(i2c_bus);
	COUNTER(visible_changes);
	COUNTER(commands);
	COUNTER(data_writes);
	COUNTER(bytes);
	REGISTER(cgram);
	REGISTER(cursor);
	REGISTER(blink);
	REGISTER(tall_font);
	printf("SIZE = %zu\n", sizeof(struct sim_state));
	printf("BREACHES = %d\n", SIM_BREACHES);
	printf("UNLIT = %d\n", SIM_UNLIT);
	return 0;
}
