// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * The input is a shape, the modes, a size of write, and a stream. Written in
 * pieces it has to give the same screen as whole, and the glass has to follow.
 */

#include "fuzz.h"
#include "model.h"
#include "text/field.h"

#define HEADER		3
#define FIELD_HEADER	4

static void put_field(struct model *model, const u8 *bytes, size_t length)
{
	struct lcm_put put = { bytes[0], bytes[1], bytes[2], bytes[3] };

	put.length = min(length - FIELD_HEADER, sizeof(put.text));
	memcpy(put.text, bytes + FIELD_HEADER, put.length);
	lcm_field_put(&model->screen, &put);
	model_update(model);
}

/* The window is set again between two writes, whatever the first has left unfinished. */
static void use_window(struct model *model, const u8 *bytes, size_t length)
{
	struct lcm_terminal terminal = { .number = 1 };
	static struct lcm_pane pane;

	for (size_t at = 0; at + FIELD_HEADER <= length; at += length / 2) {
		const u8 *size = bytes + at;
		struct lcm_window window = { size[0] % 8, size[1] % 2, size[2] % 41, size[3] % 5 };

		lcm_pane_set(&model->panes, &pane, &model->screen, &window);
		if (!lcm_pane_exists(&pane))
			continue;
		lcm_terminal_write(&terminal, &pane.screen, bytes + at,
				   min(length - at, length / 2));
		pane.shown = true;
		model_update(model);
		assert(!model_complaint(model));
	}
	lcm_pane_remove(&model->panes, &pane);
	model_update(model);
}

int fuzz_one(const unsigned char *bytes, size_t length)
{
	struct lcm_terminal terminal = { };
	static struct model model;
	struct lcm_screen whole;
	size_t at, piece;

	if (length < HEADER + FIELD_HEADER)
		return 0;
	model_init_shape(&model, bytes[0]);
	lcm_screen_set_modes(&model.screen, LCM_MODE_ONE_LINE - 1, bytes[1]);
	memcpy(&whole, &model.screen, sizeof(whole));
	lcm_terminal_write(&terminal, &whole, bytes + HEADER, length - HEADER);

	for (at = HEADER; at < length; at += piece) {
		piece = min(bytes[2] + 1, length - at);
		model_write(&model, bytes + at, piece);
		assert(!model_complaint(&model));
	}
	assert(!memcmp(&whole, &model.screen, sizeof(whole)));

	/* A second writer comes between the halves of whatever the first has begun. */
	lcm_terminal_write(&terminal, &model.screen, bytes + length / 2, length / 4);
	model_write(&model, bytes + HEADER, FIELD_HEADER);
	put_field(&model, bytes + HEADER, length - HEADER);
	use_window(&model, bytes + HEADER, length - HEADER);
	assert(!model_complaint(&model));
	assert(*model_read(&model));
	return 0;
}
