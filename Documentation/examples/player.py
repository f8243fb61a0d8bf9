#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""Show a player's state, which comes as lines of ARTIST, TITLE and PERCENT with tabs between."""

import sys

import lcmdev

with lcmdev.Display() as lcd:
    for state in sys.stdin:
        artist, title, percent = state.split("\t")
        with lcd.batch():
            lcd.line(0, artist, scroll=True)
            lcd.line(1, title, scroll=True)
            lcd.bar(0, lcd.rows - 1, float(percent) / 100)
