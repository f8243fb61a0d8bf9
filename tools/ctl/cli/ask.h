/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TOOLS_ASK_H
#define _TOOLS_ASK_H

#include "base/base.h"

#define MAX_MENU	80

/* It starts out zeroed. */
struct menu {
	char *labels[MAX_MENU];
	int values[MAX_MENU];
	unsigned int count;
	/* Enter alone takes the first. */
	bool has_default;
};

bool can_ask(void);
void ask_defer_signals(void);

/* These exit at the end of the input. */
__printf(1, 2) char *ask(const char *format, ...);
__printf(2, 3) bool ask_yes(bool usual, const char *format, ...);
__printf(3, 4) void menu_add(struct menu *menu, int value, const char *format, ...);
int ask_menu(struct menu *menu, const char *question);

#endif /* _TOOLS_ASK_H */
