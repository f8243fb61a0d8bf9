// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * Finds and mends faults that no bus reports, in steps so short that edits need not wait.
 *
 * A check is one status read, which shows whether a controller is still in step. A refresh
 * repeats the modes, and rewrites the RAM or reads it back. Where nothing can be read, it
 * begins by bringing the controller into step blindly.
 */

#include "controller/heal.h"

/* A step leaves the rest of the RAM to the next one after this long. */
#define LCM_STEP_NS	(5 * NSEC_PER_MSEC)

/* The default where a check cannot see every slip. On so fast a bus, a refresh costs little. */
#define LCM_QUICK_REFRESH_MS	1600

static unsigned int lcm_heal_controllers(const struct lcm_heal *heal)
{
	return heal->bus->config->geometry.controllers;
}

/* An OLED would show what an LCD is too slow to, so it gets that only if the user asks. */
static bool lcm_heal_must_not_show(const struct lcm_heal *heal)
{
	const struct lcm_config *config = heal->bus->config;

	return config->family->responds_at_once && !READ_ONCE(config->refresh_asked);
}

/* From one refresh to the next, or 0 if there is no healing. */
u32 lcm_heal_interval_ms(const struct lcm_heal *heal)
{
	const struct lcm_config *config = heal->bus->config;

	if (!READ_ONCE(heal->readable))
		return lcm_heal_must_not_show(heal) ? 0 : READ_ONCE(config->refresh_ms);
	if (READ_ONCE(heal->bus->hides_slips) && !READ_ONCE(config->refresh_asked))
		return LCM_QUICK_REFRESH_MS;
	return READ_ONCE(config->refresh_ms);
}

/* The controllers must be in step. */
static void lcm_heal_try_reading(struct lcm_heal *heal)
{
	const struct lcm_config *config = heal->bus->config;
	bool readable = true;
	unsigned int i;

	if (!heal->proof_due || !config->may_read || !READ_ONCE(config->refresh_ms))
		return;

	for (i = 0; i < lcm_heal_controllers(heal); i++) {
		lcm_plan_put_cursor_away(&heal->plans[i]);
		readable &= lcm_plan_answers(&heal->plans[i]);
	}
	if (heal->bus->error)
		return;

	/* What could be read before may just have had another fault, and is tried again. */
	heal->proof_due = !readable && heal->readable;
	WRITE_ONCE(heal->readable, readable);
	for (i = 0; i < lcm_heal_controllers(heal); i++)
		heal->plans[i].keeps_slips = readable && !config->allow_reads;
}

/* Call this after a resync, which makes the rest of a refresh needless. */
void lcm_heal_restart(struct lcm_heal *heal)
{
	/* It may be another backpack now. But an OLED that went blind would never heal again. */
	bool trusted = heal->bus->config->allow_reads || lcm_heal_must_not_show(heal);

	heal->step = LCM_HEAL_IDLE;
	heal->proof_due = !(heal->readable && trusted);
	lcm_heal_try_reading(heal);
}

/* Returns whether the address counter may be used. */
static bool lcm_heal_take_over(struct lcm_heal *heal, struct lcm_plan *plan)
{
	if (lcm_heal_must_not_show(heal) && (plan->shown.control & HD44780_ANY_CURSOR))
		return false;
	lcm_plan_put_cursor_away(plan);
	return true;
}

/* Returns false if a controller is out of step. */
bool lcm_heal_check(struct lcm_heal *heal)
{
	struct lcm_plan *plan;

	for (plan = heal->plans; plan < heal->plans + lcm_heal_controllers(heal); plan++)
		if (lcm_heal_take_over(heal, plan) && !lcm_plan_answers(plan))
			return false;
	return true;
}

static void lcm_heal_wake(struct lcm_heal *heal, struct lcm_plan *plan)
{
	/* The expander may have lost its settings too. A reset drops what is queued. */
	lcm_bus_flush(heal->bus);
	if (heal->bus->error)
		return;
	heal->bus->ops->reset(heal->bus);
	lcm_plan_wake(plan);
	if (plan == heal->plans + lcm_heal_controllers(heal) - 1)
		lcm_heal_try_reading(heal);
	heal->stats->resyncs++;
}

static bool lcm_heal_modes(struct lcm_heal *heal, struct lcm_plan *plan)
{
	/* The modes could put it back in step, and so hide that its RAM is spoilt. */
	if (heal->readable && !lcm_plan_answers(plan))
		return false;
	/* A controller that has taken a stray Function Set takes this one without a wake too. */
	if (!plan->shown.shift || !lcm_heal_must_not_show(heal))
		lcm_plan_repeat_modes(plan);
	return true;
}

static bool lcm_heal_ram(struct lcm_heal *heal, struct lcm_plan *plan)
{
	bool reads = heal->readable && heal->bus->config->allow_reads;
	ktime_t end = ktime_add_ns(ktime_get(), LCM_STEP_NS);

	do {
		if (!reads)
			lcm_plan_rewrite(plan, heal->nth);
		else if (!lcm_plan_reads_back(plan, heal->nth))
			return false;
	} while (++heal->nth < lcm_plan_ram_size(plan) && ktime_before(ktime_get(), end));
	return true;
}

static void lcm_heal_begin(struct lcm_heal *heal, unsigned int controller)
{
	heal->step = heal->readable ? LCM_HEAL_MODES : LCM_HEAL_WAKE;
	heal->controller = controller;
	heal->nth = 0;
}

/* Takes the next step of a refresh, or begins one. Returns false if it finds a fault. */
bool lcm_heal_refresh(struct lcm_heal *heal)
{
	struct lcm_plan *plan;

	if (heal->step == LCM_HEAL_IDLE)
		lcm_heal_begin(heal, 0);
	plan = &heal->plans[heal->controller];
	if (!lcm_heal_take_over(heal, plan)) {
		heal->step = LCM_HEAL_IDLE;
		return true;
	}

	if (heal->step == LCM_HEAL_WAKE) {
		lcm_heal_wake(heal, plan);
		heal->step = LCM_HEAL_MODES;
		return true;
	}
	if (heal->step == LCM_HEAL_MODES) {
		heal->step = LCM_HEAL_RAM;
		return lcm_heal_modes(heal, plan);
	}
	if (!lcm_heal_ram(heal, plan))
		return false;
	if (heal->nth < lcm_plan_ram_size(plan))
		return true;

	if (heal->controller + 1 < lcm_heal_controllers(heal)) {
		lcm_heal_begin(heal, heal->controller + 1);
	} else {
		heal->step = LCM_HEAL_IDLE;
		heal->stats->checks += heal->readable;
	}
	return true;
}
