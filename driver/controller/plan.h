/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_PLAN_H
#define _LCM_PLAN_H

#include <linux/types.h>

#include "glyphs/frame.h"

/**
 * struct lcm_plan_ops - where the planned instructions go
 * @initialise: bring the controller from any state to where this Function Set follows
 * @send: carry out an instruction
 * @read: read data at the address counter, or else the status
 */
struct lcm_plan_ops {
	void (*initialise)(void *context, u8 function);
	void (*send)(void *context, u16 instruction);
	u8 (*read)(void *context, bool data);
};

/**
 * struct lcm_plan - the state that one controller should be in
 * @ops: how to reach the controller
 * @context: for @ops
 * @ddram_size: its cells
 * @shown: what has been sent to it
 * @address: its address counter as an index of RAM, or -1 if unknown
 * @forgotten: its RAM may hold anything, so that all of it must be sent
 * @keeps_slips: send nothing that would put it back in step before a check has seen that
 */
struct lcm_plan {
	const struct lcm_plan_ops *ops;
	void *context;
	unsigned int ddram_size;
	struct lcm_frame shown;
	int address;
	bool forgotten;
	bool keeps_slips;
};

void lcm_plan_init(struct lcm_plan *plan, const struct lcm_plan_ops *ops, void *context,
		   unsigned int ddram_size);
void lcm_plan_restart(struct lcm_plan *plan, const struct lcm_frame *wanted);
void lcm_plan_hide(struct lcm_plan *plan, u8 control);
void lcm_plan_update(struct lcm_plan *plan, const struct lcm_frame *wanted,
		     unsigned int clear_cost);

/* The steps of healing. @nth is below lcm_plan_ram_size(). */
void lcm_plan_put_cursor_away(struct lcm_plan *plan);
void lcm_plan_wake(struct lcm_plan *plan);
bool lcm_plan_answers(struct lcm_plan *plan);
void lcm_plan_repeat_modes(struct lcm_plan *plan);
void lcm_plan_rewrite(struct lcm_plan *plan, unsigned int nth);
bool lcm_plan_reads_back(struct lcm_plan *plan, unsigned int nth);

static inline unsigned int lcm_plan_ram_size(const struct lcm_plan *plan)
{
	return plan->ddram_size + HD44780_CGRAM_SIZE;
}

#endif /* _LCM_PLAN_H */
