# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""What the package uses of <linux/lcmdev.h>, without the prefix LCM_."""

import os
from struct import Struct
from typing import NamedTuple

GLYPHS = 8
GLYPH_MAX_ROWS = 16
CONTRAST_MAX = 100
PUT_MAX_BYTES = 256
ROM_CODE_BASE = 0xF000

CURSOR_UNDERLINE = 1
CURSOR_BLINK = 2

MODE_WRAP = 1
MODE_SCROLL = 2
MODE_UTF8 = 4
MODE_RIGHT_TO_LEFT = 8
MODE_AUTOSHIFT = 16
MODE_ONE_LINE = 32
MODE_FONT_5X10 = 64

PUT_RAW = 1
PUT_ALIGN_RIGHT = 2
PUT_ALIGN_CENTER = 4

SHIFT_ABSOLUTE = 1

MAX_WINDOWS = 16
WINDOW_LIGHT = 1

IOC_TYPE = 0xD4

# These architectures encode an ioctl's direction in their own way.
if os.uname().machine.startswith(("alpha", "mips", "ppc", "sparc")):
    _NONE, _READ, _WRITE = 1 << 29, 2 << 29, 4 << 29
else:
    _NONE, _READ, _WRITE = 0, 2 << 30, 1 << 30


class Request(NamedTuple):
    number: int
    argument: Struct


def _request(direction: int, index: int, layout: str) -> Request:
    argument = Struct("=" + layout)
    return Request(direction | argument.size << 16 | IOC_TYPE << 8 | index, argument)


_INFO = "7I36x32s"
_PUT = f"5I4x{PUT_MAX_BYTES}s"
_GLYPHS = f"I4x{GLYPHS * GLYPH_MAX_ROWS}s"

IOC_GET_INFO = _request(_READ, 0x00, _INFO)
IOC_CLEAR = _request(_NONE, 0x01, "")
IOC_RESYNC = _request(_NONE, 0x02, "")
IOC_PUT = _request(_WRITE, 0x03, _PUT)
IOC_GET_CURSOR = _request(_READ, 0x04, "II")
IOC_SET_CURSOR = _request(_WRITE, 0x05, "II")
IOC_GET_CURSOR_STYLE = _request(_READ, 0x06, "I")
IOC_SET_CURSOR_STYLE = _request(_WRITE, 0x07, "I")
IOC_GET_DISPLAY = _request(_READ, 0x08, "I")
IOC_SET_DISPLAY = _request(_WRITE, 0x09, "I")
IOC_GET_MODES = _request(_READ, 0x0A, "I")
IOC_SET_MODES = _request(_WRITE, 0x0B, "II")
IOC_GET_SHIFT = _request(_READ, 0x0C, "I")
IOC_SHIFT = _request(_WRITE, 0x0D, "iI")
IOC_GET_CONTRAST = _request(_READ, 0x0E, "I")
IOC_SET_CONTRAST = _request(_WRITE, 0x0F, "I")
IOC_GET_BACKLIGHT = _request(_READ, 0x10, "I")
IOC_SET_BACKLIGHT = _request(_WRITE, 0x11, "I")
IOC_GET_GLYPHS = _request(_READ, 0x12, _GLYPHS)
IOC_SET_GLYPHS = _request(_WRITE, 0x13, _GLYPHS)
IOC_RELEASE_GLYPHS = _request(_WRITE, 0x14, "I")
IOC_MEASURE = _request(_READ | _WRITE, 0x15, _PUT)
IOC_SET_WINDOW = _request(_WRITE, 0x16, "5I12x")
IOC_FLASH = _request(_WRITE, 0x17, "I")
