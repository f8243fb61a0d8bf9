/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_GEOMETRY_H
#define _LCM_GEOMETRY_H

#include <linux/types.h>

#include "hd44780.h"

#define LCM_MAX_CONTROLLERS	2
#define LCM_MAX_COLUMNS		HD44780_LINE_LENGTH
#define LCM_MAX_ROWS		4
#define LCM_MAX_BUFFER_COLUMNS	80
#define LCM_MAX_CELLS		(LCM_MAX_CONTROLLERS * HD44780_DDRAM_ADDRESSES)

/**
 * struct lcm_geometry - how an LCD's glass is wired to its DDRAM
 * @columns: visible characters in a row
 * @rows: visible rows
 * @buffer_columns: characters in a row, visible or not
 * @controllers: 1, or 2 that drive two rows each
 * @line_length: the cells in each of a controller's two lines
 * @split: the right half of the only row is the controller's second line
 */
struct lcm_geometry {
	u8 columns;
	u8 rows;
	u8 buffer_columns;
	u8 controllers;
	u8 line_length;
	bool split;
};

static inline unsigned int lcm_geometry_ddram_size(const struct lcm_geometry *geometry)
{
	return 2 * geometry->line_length;
}

/* Cells are numbered as the address counter visits them, a controller at a time. */
static inline unsigned int lcm_geometry_cell(const struct lcm_geometry *geometry,
					     unsigned int column, unsigned int row)
{
	unsigned int cell = row % 2 * geometry->line_length + column;

	if (geometry->split && column >= geometry->columns / 2)
		return cell + geometry->line_length - geometry->columns / 2;
	if (row < 2)
		return cell;
	return cell + (geometry->controllers > 1 ? lcm_geometry_ddram_size(geometry) :
						   geometry->buffer_columns);
}

static inline unsigned int lcm_geometry_cells(const struct lcm_geometry *geometry)
{
	return geometry->controllers * lcm_geometry_ddram_size(geometry);
}

static inline bool lcm_geometry_is_one_line(const struct lcm_geometry *geometry)
{
	return geometry->rows == 1 && !geometry->split;
}

#endif /* _LCM_GEOMETRY_H */
