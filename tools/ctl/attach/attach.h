/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TOOLS_CTL_ATTACH_H
#define _TOOLS_CTL_ATTACH_H

#include "setup/attach.h"

/* These exit on failure. */

/* search.c */
void search_address(struct setup *setup);
void search_backpack(struct setup *setup, const struct place *place);

/* saved.c */
void attach_saved(const char *only_on);

#endif /* _TOOLS_CTL_ATTACH_H */
