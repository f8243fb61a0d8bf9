# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""The constants and the helpers that scripts take from RPLCD.common."""

import time

from .. import _hd44780
from .._instructions import *  # noqa: F401,F403

RS_INSTRUCTION, RS_DATA = 0, 1


class Alignment:
    left, right = _hd44780.INCREMENT, 0


class ShiftMode:
    cursor, display = 0, _hd44780.AUTO_SHIFT


class CursorMode:
    hide, line, blink = 0, _hd44780.CURSOR_ON, _hd44780.BLINK_ON


class BacklightMode:
    active_high, active_low = "active_high", "active_low"


def msleep(milliseconds: float) -> None:
    time.sleep(milliseconds * 1e-3)


def usleep(microseconds: float) -> None:
    time.sleep(microseconds * 1e-6)
