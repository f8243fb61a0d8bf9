// SPDX-License-Identifier: GPL-2.0
/*
 * Shows a text on the whole screen, and scrolls its rows and turns its pages by the clock.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <string.h>
#include <sys/param.h>
#include <wctype.h>

#include "display/pager.h"

/* Long enough to read the start of a row. */
#define REST_MS		1500

static size_t skip_digits(const struct scroller *row, size_t index)
{
	while (index < row->length && iswdigit(row->text[index]))
		index++;
	return index;
}

static bool is_same_but_for_digits(const struct scroller *one, const struct scroller *other)
{
	size_t i = skip_digits(one, 0), j = skip_digits(other, 0);

	while (i < one->length && j < other->length && one->text[i] == other->text[j]) {
		i = skip_digits(one, i + 1);
		j = skip_digits(other, j + 1);
	}
	return i == one->length && j == other->length;
}

/* A row with a clock in it would never get going, if each tick sent it back to its start. */
static void set_row(const struct pager *pager, struct scroller *row, const wchar_t *text,
		    size_t length, long long now)
{
	struct scroller old = *row;

	scroller_start(row, text, length, device_info()->columns,
		       pager->layout.scroll ? now + REST_MS : NEVER);
	if (row->due_ms != NEVER && old.length && (old.due_ms != NEVER || old.rounds) &&
	    is_same_but_for_digits(&old, row)) {
		*row = old;
		row->text = text;
		row->length = length;
	}
}

static size_t take_row(const struct pager *pager, size_t *index)
{
	unsigned int wrap_at = pager->layout.wrap ? device_info()->columns : 0;
	size_t used, length;

	length = row_take(pager->text + *index, pager->length - *index, wrap_at, &used);
	*index += used;
	return length;
}

static unsigned int empty_rows_above(const struct pager *pager)
{
	unsigned int spare = device_info()->rows;
	size_t index = 0;

	for (; spare && index < pager->length; spare--)
		take_row(pager, &index);
	return spare / 2;
}

static void lay_out(struct pager *pager, long long now)
{
	unsigned int row, above = pager->layout.middle ? empty_rows_above(pager) : 0;
	size_t index = 0;

	for (row = 0; row < pager->top; row++)
		take_row(pager, &index);
	/* The text has become shorter. */
	if (index == pager->length) {
		pager->top = 0;
		index = 0;
	}
	for (row = 0; row < MAX_ROWS; row++) {
		const wchar_t *text = pager->text + index;
		bool has_text = row >= above && row < device_info()->rows;
		size_t length = has_text ? take_row(pager, &index) : 0;

		set_row(pager, &pager->rows[row], text, length, now);
	}
	pager->has_more = index < pager->length;
}

static void draw(const struct pager *pager)
{
	struct strip strips[MAX_ROWS];
	unsigned int i;

	for (i = 0; i < MAX_ROWS; i++) {
		const struct scroller *row = &pager->rows[i];

		strips[i] = (struct strip) { device_info()->columns };
		if (row->due_ms == NEVER)
			strip_fill(&strips[i], pager->layout.alignment, row->text, row->length);
		else
			scroller_fill(row, &strips[i]);
	}
	screen_put(strips);
}

/* A screenful stays at least until each of its rows has gone round. */
static void plan_turn(struct pager *pager, long long now)
{
	const struct layout *layout = &pager->layout;
	const struct scroller *row;
	long long round_ms;

	pager->turn_due_ms = layout->turn_ms ? now + layout->turn_ms : NEVER;
	for (row = pager->rows; layout->turn_ms && row < pager->rows + MAX_ROWS; row++) {
		if (row->due_ms == NEVER)
			continue;
		round_ms = REST_MS + (long long)scroller_steps(row) * layout->delay_ms;
		pager->turn_due_ms = MAX(pager->turn_due_ms, now + round_ms);
	}
}

static void turn(struct pager *pager, long long now)
{
	unsigned int top = pager->has_more ? pager->top + device_info()->rows : 0;

	if (!top && pager->layout.rounds && ++pager->rounds == pager->layout.rounds) {
		pager->turn_due_ms = NEVER;
		return;
	}
	if (top != pager->top)
		memset(pager->rows, 0, sizeof(pager->rows));
	pager->top = top;
	lay_out(pager, now);
	plan_turn(pager, now);
}

/* Rows that have not changed keep their places, and so does the page. */
void pager_show(struct pager *pager, const wchar_t *text, size_t length)
{
	long long now = now_ms();

	/* The rows point into it until they have been compared. */
	AUTO_FREE wchar_t *old = pager->text;

	while (length && (text[length - 1] == '\n' || text[length - 1] == ' '))
		length--;
	pager->text = wmemcpy(allocate(length + 1, sizeof(*text)), text, length);
	pager->length = length;
	lay_out(pager, now);
	if (!old)
		plan_turn(pager, now);
	draw(pager);
}

/* The next pager_show() starts with the first screenful, which gets its whole turn. */
void pager_rewind(struct pager *pager)
{
	pager->top = 0;
	plan_turn(pager, now_ms());
}

static long long next_move_ms(const struct pager *pager)
{
	long long due_ms = pager->turn_due_ms;
	unsigned int i;

	for (i = 0; i < MAX_ROWS; i++)
		due_ms = MIN(due_ms, pager->rows[i].due_ms);
	return pager->text ? due_ms : NEVER;
}

static void move(struct pager *pager, long long now)
{
	const struct layout *layout = &pager->layout;
	struct scroller *row;

	if (pager->turn_due_ms <= now)
		turn(pager, now);
	for (row = pager->rows; row < pager->rows + MAX_ROWS; row++) {
		if (row->due_ms > now)
			continue;
		scroller_step(row, layout->turn_ms ? 0 : layout->rounds, now + layout->delay_ms);
		if (!row->start && !row->hidden && row->due_ms != NEVER)
			row->due_ms = now + REST_MS;
	}
}

/* Sleeps until a move is due, and makes it; or until @until_ms, or an event of @others. */
void pager_wait(struct pager *pager, struct pollfd *others, unsigned int count, long long until_ms)
{
	long long due_ms = next_move_ms(pager);
	bool is_back = device_wait(0, others, count, MIN(until_ms, due_ms)) && pager->text;
	long long now = now_ms();
	bool is_due = due_ms <= now && due_ms < until_ms;

	if (is_back && pager->prepare)
		pager->prepare();
	/* It may have another size now. */
	if (is_back)
		lay_out(pager, now);
	if (is_due)
		move(pager, now);
	if (is_back || is_due)
		draw(pager);
}

/* Whether it has made the rounds of its layout. */
bool pager_has_finished(const struct pager *pager)
{
	if (!pager->text || !pager->layout.rounds)
		return false;
	return (pager->layout.turn_ms ? pager->turn_due_ms : next_move_ms(pager)) == NEVER;
}
