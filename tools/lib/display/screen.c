// SPDX-License-Identifier: GPL-2.0
/*
 * Replaces the whole screen.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <string.h>

#include "display/display.h"

/* The form feed clears only the driver's copy: the LCD is sent what differs afterwards. */
#define CLEAR		"\f"
/* Whatever the driver makes of a row, it then cannot spill into the next. */
#define WRAP_OFF	"\033[?7l"
#define WRAP_ON		"\033[?7h"

#define TEXT_MODES	(LCM_MODE_UTF8 | LCM_MODE_RIGHT_TO_LEFT | LCM_MODE_AUTOSHIFT)

static char *add_row(char *end, const struct strip *row)
{
	unsigned int i;

	memset(end, ' ', row->indent);
	end += row->indent;
	for (i = 0; i < row->count; i++)
		end = mempcpy(end, row->clusters[i].bytes, row->clusters[i].size);
	return stpcpy(end, "\n");
}

/* One write() is one update. The cursor ends up below the text. */
void screen_put(const struct strip *rows)
{
	char bytes[MAX_ROWS * sizeof(*rows) + sizeof(CLEAR WRAP_OFF WRAP_ON)], *end;
	unsigned int row, count = device_info()->rows, modes = device_get(LCM_IOC_GET_MODES);

	/* In other modes write() would garble the text, but a field is still right. */
	if ((modes & TEXT_MODES) != LCM_MODE_UTF8) {
		for (row = 0; row < count; row++)
			field_put(&(struct field) { 0, row, rows[row].width }, &rows[row]);
		return;
	}

	while (count && !rows[count - 1].count)
		count--;
	end = stpcpy(bytes, CLEAR WRAP_OFF);
	for (row = 0; row < count; row++)
		end = add_row(end, &rows[row]);
	if (modes & LCM_MODE_WRAP)
		end = stpcpy(end, WRAP_ON);
	device_write(bytes, end - bytes);
}
