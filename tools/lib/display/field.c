// SPDX-License-Identifier: GPL-2.0
/*
 * A field: some cells of one row.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <string.h>

#include "display/display.h"

/* With @fill, a field with no width reaches to the end of the row. */
void field_place(struct field *field, bool at_cursor, bool fill)
{
	const struct lcm_info *info = device_info();
	struct lcm_position cursor;

	if (at_cursor) {
		device_ioctl(LCM_IOC_GET_CURSOR, &cursor);
		field->column = cursor.column;
		field->row = cursor.row;
	}
	device_check_position(field->column, field->row, info->buffer_columns);
	if (field->column + field->width > info->buffer_columns)
		usage_error("--width can be at most %u at column %u",
			    info->buffer_columns - field->column, field->column);
	if (fill && !field->width)
		field->width = (field->column < info->columns ? info->columns :
				info->buffer_columns) - field->column;
}

/* A wide field with many marks has more bytes than one LCM_IOC_PUT takes. */
static void add_cluster(struct lcm_put *put, struct cluster cluster)
{
	if (put->length + cluster.size > sizeof(put->text)) {
		device_ioctl(LCM_IOC_PUT, put);
		put->column += put->width;
		put->width = 0;
		put->length = 0;
	}
	memcpy(put->text + put->length, cluster.bytes, cluster.size);
	put->length += cluster.size;
	put->width += cluster.cells;
}

/* The strip is as wide as the field. */
void field_put(const struct field *field, const struct strip *strip)
{
	struct lcm_put put = { .column = field->column, .row = field->row };
	unsigned int i;

	/* The display may have come back smaller, as it does while setup tries it. */
	if (field->row >= device_info()->rows ||
	    field->column + field->width > device_info()->buffer_columns)
		return;
	for (i = 0; i < strip->indent; i++)
		add_cluster(&put, cluster_at(L" ", 1));
	for (i = 0; i < strip->count; i++)
		add_cluster(&put, strip->clusters[i]);
	put.width = field->column + field->width - put.column;
	device_ioctl(LCM_IOC_PUT, &put);
}

void field_show(const struct field *field, const wchar_t *text, size_t length)
{
	struct strip strip = { field->width };

	strip_fill(&strip, ALIGN_LEFT, text, length);
	field_put(field, &strip);
}
