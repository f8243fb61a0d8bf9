# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""In place of RPLCD 1.4: "from lcmdev.rplcd.i2c import CharLCD", or .gpio."""

from .common import Alignment, BacklightMode, CursorMode, ShiftMode
from .contextmanagers import cleared, cursor
from .gpio import CharLCD

__all__ = ["Alignment", "BacklightMode", "CharLCD", "CursorMode", "ShiftMode", "cleared", "cursor"]
