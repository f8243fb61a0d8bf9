// SPDX-License-Identifier: GPL-2.0
/*
 * Moves a line that is too long to the left, a cell at a time.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <sys/param.h>

#include "display/display.h"

/* The blanks between the end of the line and its start. */
#define GAP	3

static struct cluster cluster_of(const struct scroller *scroller, size_t index)
{
	if (index >= scroller->length)
		return cluster_at(L" ", 1);
	return cluster_at(scroller->text + index, scroller->length - index);
}

static size_t index_after(const struct scroller *scroller, size_t index, struct cluster cluster)
{
	return index + cluster.length < scroller->length + GAP ? index + cluster.length : 0;
}

/* @text has to last. If it needs more than @width, its first step is at @due_ms. */
void scroller_start(struct scroller *scroller, const wchar_t *text, size_t length,
		    unsigned int width, long long due_ms)
{
	bool fits = cells_that_fit(text, length, width + MAX_WIDTH) <= width;

	*scroller = (struct scroller) { text, length, .due_ms = fits ? NEVER : due_ms };
}

/* It stops at its start after @most_rounds, unless that is 0. */
void scroller_step(struct scroller *scroller, unsigned int most_rounds, long long due_ms)
{
	struct cluster cluster = cluster_of(scroller, scroller->start);

	scroller->due_ms = due_ms;
	if (++scroller->hidden < cluster.cells)
		return;
	scroller->hidden = 0;
	scroller->start = index_after(scroller, scroller->start, cluster);
	if (!scroller->start && most_rounds && ++scroller->rounds == most_rounds)
		scroller->due_ms = NEVER;
}

/* In one round. */
unsigned int scroller_steps(const struct scroller *scroller)
{
	return cells_that_fit(scroller->text, scroller->length, INT_MAX) + GAP;
}

void scroller_fill(const struct scroller *scroller, struct strip *strip)
{
	size_t index = scroller->start;
	struct cluster cluster = cluster_of(scroller, index);

	if (scroller->due_ms == NEVER) {
		strip_fill(strip, ALIGN_LEFT, scroller->text, scroller->length);
		return;
	}

	/* Half of a cluster would read as another character, so its rest is blank. */
	if (scroller->hidden < cluster.cells && scroller->hidden)
		strip->indent = MIN(cluster.cells - scroller->hidden, strip->width);
	else if (!strip_add(strip, cluster))
		return;
	do {
		index = index_after(scroller, index, cluster);
		cluster = cluster_of(scroller, index);
	} while (strip_add(strip, cluster));
}
