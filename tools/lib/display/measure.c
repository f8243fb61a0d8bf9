// SPDX-License-Identifier: GPL-2.0
/*
 * Counts cells. Only the driver knows how many a character takes: ℃ and ガ take two.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <locale.h>
#include <string.h>

#include "display/display.h"
#include "input/input.h"

/* These follow a kana and take a cell of their own, but the word changes without them. */
static const wchar_t voicing_marks[] = L"\u3099\u309a\u309b\u309c\uff9e\uff9f";

/* A driver that cannot measure gives one cell to every character but a combining mark. */
static unsigned int estimate(const wchar_t *text, size_t length)
{
	unsigned int cells = 0;

	setlocale(LC_CTYPE, "C.UTF-8");
	while (length--)
		cells += wcwidth(*text++) != 0;
	return cells;
}

static struct cluster measure(const wchar_t *text, size_t length)
{
	struct cluster cluster = { .length = length, .cells = 1 };
	struct lcm_put put = { };
	size_t i;

	for (i = 0; i < length && cluster.size + MAX_UTF8_BYTES <= sizeof(cluster.bytes); i++)
		cluster.size += encode_utf8(text[i], cluster.bytes + cluster.size);
	/* ASCII needs no system call. */
	if (cluster.size == 1)
		return cluster;

	put.length = cluster.size;
	memcpy(put.text, cluster.bytes, cluster.size);
	cluster.cells = device_measure(&put) ? put.width : estimate(text, i);
	return cluster;
}

/*
 * The cluster that starts a text, which is not empty. A character belongs to it if the two
 * take other room together than apart, as the parts of one emoji do.
 */
struct cluster cluster_at(const wchar_t *text, size_t length)
{
	struct cluster next, longer, cluster = measure(text, 1);

	while (cluster.length < length && text[cluster.length] > 0x7f) {
		next = measure(text + cluster.length, 1);
		longer = measure(text, cluster.length + 1);
		if (next.cells && !wcschr(voicing_marks, text[cluster.length]) &&
		    (longer.size == cluster.size || longer.cells == cluster.cells + next.cells))
			break;
		cluster = longer;
	}
	return cluster;
}

/* The cells of as many whole clusters as there is @room for. */
unsigned int cells_that_fit(const wchar_t *text, size_t length, unsigned int room)
{
	struct cluster cluster;
	unsigned int cells = 0;
	size_t i;

	for (i = 0; i < length; i += cluster.length) {
		cluster = cluster_at(text + i, length - i);
		if (cells + cluster.cells > room)
			break;
		cells += cluster.cells;
	}
	return cells;
}
