/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TOOLS_PAGER_H
#define _TOOLS_PAGER_H

#include "display/display.h"

/* How a text fills the screen, and moves. */
struct layout {
	enum alignment alignment;
	bool wrap, scroll;
	bool middle;		/* a short text has as many empty rows above as below */
	unsigned int delay_ms;	/* of a step */
	unsigned int turn_ms;	/* of a screenful; with 0, only the first shows */
	unsigned int rounds;	/* of the screenfuls, or else of each row; 0 is no limit */
};

/* A text on the whole screen. It starts out zeroed, but for its first two members. */
struct pager {
	struct layout layout;
	void (*prepare)(void);	/* if set, it is called for a display that has come back */
	wchar_t *text;
	size_t length;
	unsigned int top;	/* the row of the text with which the screen starts */
	bool has_more;		/* rows are left below the screen */
	struct scroller rows[MAX_ROWS];
	long long turn_due_ms;
	unsigned int rounds;
};

/* rows.c */
size_t row_take(const wchar_t *text, size_t length, unsigned int wrap_at, size_t *used);

/* pager.c */
void pager_show(struct pager *pager, const wchar_t *text, size_t length);
void pager_rewind(struct pager *pager);
void pager_wait(struct pager *pager, struct pollfd *others, unsigned int count, long long until_ms);
bool pager_has_finished(const struct pager *pager);

#endif /* _TOOLS_PAGER_H */
