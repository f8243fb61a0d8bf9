/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TOOLS_PATTERN_H
#define _TOOLS_PATTERN_H

#include <linux/lcmdev.h>

unsigned char pattern_code(unsigned int column, unsigned int row, unsigned int columns);
void pattern_explain(unsigned int columns, unsigned int rows, enum lcm_rom rom);

#endif /* _TOOLS_PATTERN_H */
