/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TOOLS_COMMANDS_H
#define _TOOLS_COMMANDS_H

#include "ctl/cli/options.h"

/* Each command gets its name as argv[0]. */
typedef void command(int argc, char **argv);

command command_page, command_watch, command_notify;
command command_write, command_marquee, command_bar, command_test;
command command_info, command_show, command_clear, command_resync, command_cursor;
command command_display, command_mode, command_shift, command_contrast, command_backlight;
command command_glyph, command_release;
command command_setup, command_scan;
command command_attach, command_detach, command_list, command_doctor;

void explain_attach(void);
void explain_glyph(void);
void explain_mode(void);

#endif /* _TOOLS_COMMANDS_H */
