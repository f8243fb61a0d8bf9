/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TESTS_MODEL_H
#define _TESTS_MODEL_H

/* A display without a kernel: the driver's pure layers, sending to the simulator's chips. */

#include "controller/plan.h"
#include "glyphs/render.h"
#include "panel.h"
#include "screen/view.h"
#include "text/terminal.h"

#define MODEL_CLEAR_COST	49
#define MODEL_SHAPES		11

struct model_port {
	struct sim_chip *chip;
	const struct lcm_frame *wanted;
	struct sim_registers before;
	bool watching;
	unsigned int foreign_glyphs;
};

struct model {
	struct lcm_screen screen;
	struct lcm_panes panes;
	struct lcm_view view;
	struct lcm_terminal terminal;
	struct lcm_charset charset;
	struct lcm_frame wanted[LCM_MAX_CONTROLLERS];
	struct lcm_plan plans[LCM_MAX_CONTROLLERS];
	struct model_port ports[LCM_MAX_CONTROLLERS];
	struct sim_panel panel;
	u8 user_cgram[HD44780_CGRAM_SIZE];
	unsigned int requests;
};

void model_init(struct model *model, unsigned int columns, unsigned int rows, enum lcm_rom rom);
/* One of each way to lay out DDRAM, with each ROM in turn. */
void model_init_shape(struct model *model, unsigned int number);

void model_update(struct model *model);
void model_write(struct model *model, const void *bytes, size_t length);
void model_print(struct model *model, const char *text);

/* NULL if the panel shows the screen and no rule was broken on the way. */
const char *model_complaint(struct model *model);

/* These return static memory. */
const struct sim_state *model_look(const struct model *model);
const char *model_glass(const struct model *model);
const char *model_read(struct model *model);

#endif /* _TESTS_MODEL_H */
