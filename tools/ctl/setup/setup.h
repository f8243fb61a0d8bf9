/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TOOLS_CTL_SETUP_H
#define _TOOLS_CTL_SETUP_H

#include "ctl/cli/ask.h"
#include "setup/attach.h"

/* These exit on failure. */

/* where.c */
void ask_where(struct setup *setup);

/* kind.c */
void ask_kind_at_shared_address(struct setup *setup);
bool find_backpack(struct setup *setup, const struct place *place);

/* looks.c */
void ask_until_visible(struct setup *setup, bool pinout_is_guessed);
void ask_size_and_rom(struct setup *setup);

/* trial.c */
typedef unsigned char picture(unsigned int column, unsigned int row, unsigned int columns);

void trial_begin(const struct place *place);
void trial_show(const struct setup *setup, picture *code_at);
char *trial_keep(struct setup *setup);

#endif /* _TOOLS_CTL_SETUP_H */
