// SPDX-License-Identifier: GPL-2.0
/*
 * Fits text into so many cells.
 *
 * Copyright (C) 2026 The lcm project
 */

#include "display/display.h"

/* Returns false if there is no room for all of it. */
bool strip_add(struct strip *strip, struct cluster cluster)
{
	if (strip->indent + strip->cells + cluster.cells > strip->width)
		return false;
	if (cluster.cells)
		strip->clusters[strip->count++] = cluster;
	strip->cells += cluster.cells;
	return true;
}

/* Fills an empty strip with the start of the text. */
void strip_fill(struct strip *strip, enum alignment alignment, const wchar_t *text, size_t length)
{
	struct cluster cluster;
	size_t i;

	for (i = 0; i < length; i += cluster.length) {
		cluster = cluster_at(text + i, length - i);
		if (!strip_add(strip, cluster))
			break;
	}
	if (alignment != ALIGN_LEFT)
		strip->indent = (strip->width - strip->cells) / (alignment == ALIGN_CENTER ? 2 : 1);
}
