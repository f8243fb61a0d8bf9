#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# BusyBox's reset would give the picture's lines back to the shell.

stty sane
printf '\033[m\033(B\033[?25h\033[?7h\033[?6h\033[H\033[J'
