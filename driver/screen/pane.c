// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * The windows that open files have over the screen.
 */

#include <linux/errno.h>
#include <linux/string.h>

#include "screen/pane.h"

/* Laid out as a 40x4 whatever its size, so that no cell moves when that changes. */
static const struct lcm_geometry lcm_pane_geometry = {
	.columns = LCM_MAX_COLUMNS,
	.rows = LCM_MAX_ROWS,
	.buffer_columns = LCM_MAX_COLUMNS,
	.controllers = LCM_MAX_CONTROLLERS,
	.line_length = LCM_MAX_COLUMNS,
};

static bool lcm_pane_fits(const struct lcm_window *window, const struct lcm_geometry *glass)
{
	return window->column < glass->columns && window->row < glass->rows &&
	       window->columns && window->columns <= glass->columns - window->column &&
	       window->rows && window->rows <= glass->rows - window->row;
}

static void lcm_pane_resize(struct lcm_screen *screen, unsigned int columns, unsigned int rows)
{
	unsigned int column, row;

	if (screen->geometry.columns == columns && screen->geometry.rows == rows)
		return;
	lcm_screen_print_lead(screen);
	for (row = 0; row < LCM_MAX_ROWS; row++)
		for (column = row < rows ? columns : 0; column < LCM_MAX_COLUMNS; column++)
			*lcm_screen_at(screen, column, row) = ' ';

	screen->geometry.columns = columns;
	screen->geometry.buffer_columns = columns;
	screen->geometry.rows = rows;
	screen->modes &= ~LCM_MODE_ONE_LINE;
	lcm_screen_move(screen, screen->cursor.column, screen->cursor.row);
}

/* Makes, changes or removes a window, as LCM_IOC_SET_WINDOW says. */
int lcm_pane_set(struct lcm_panes *panes, struct lcm_pane *pane, const struct lcm_screen *below,
		 const struct lcm_window *window)
{
	if ((window->flags & ~LCM_WINDOW_LIGHT) ||
	    window->reserved[0] || window->reserved[1] || window->reserved[2])
		return -EINVAL;
	if (!window->columns && !window->rows) {
		lcm_pane_remove(panes, pane);
		return 0;
	}
	if (!lcm_pane_fits(window, &below->geometry))
		return -EINVAL;

	if (!lcm_pane_exists(pane)) {
		if (panes->count == LCM_MAX_WINDOWS)
			return -ENOSPC;
		panes->list[panes->count++] = pane;
		pane->shown = false;
		lcm_screen_init(&pane->screen, &lcm_pane_geometry, below->rom);
	}
	pane->window = *window;
	lcm_pane_resize(&pane->screen, window->columns, window->rows);
	return 0;
}

/* Returns whether there was a window. */
bool lcm_pane_remove(struct lcm_panes *panes, struct lcm_pane *pane)
{
	unsigned int i, kept = 0, count = panes->count;

	for (i = 0; i < count; i++)
		if (panes->list[i] != pane)
			panes->list[kept++] = panes->list[i];
	panes->count = kept;
	pane->window.rows = 0;
	return kept < count;
}

bool lcm_panes_want_light(const struct lcm_panes *panes)
{
	unsigned int i;

	for (i = 0; i < panes->count; i++)
		if (panes->list[i]->shown && (panes->list[i]->window.flags & LCM_WINDOW_LIGHT))
			return true;
	return false;
}
