/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCDPROC_WIDGETS_H
#define _LCDPROC_WIDGETS_H

#include "lcdproc/frame.h"

/* Columns and rows count from 0, and may be off the screen. */
void draw_horizontal_bar(struct frame *frame, int column, int row, int cells, int promille);
void draw_vertical_bar(struct frame *frame, int column, int row, int cells, int promille);
void draw_big_digit(struct frame *frame, int column, int digit);
int draw_icon(struct frame *frame, int column, int row, int number);

#endif /* _LCDPROC_WIDGETS_H */
