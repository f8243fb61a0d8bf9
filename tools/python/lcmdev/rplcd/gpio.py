# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""RPLCD's class for a display on a Raspberry Pi's header."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from .._wiring import BOARD_PINS, Wiring
from .lcd import BaseCharLCD


class GPIO:
    """The two constants for which scripts import RPi.GPIO, with the same values."""

    BOARD = 10
    BCM = 11


_PIN_WORDS = "rs", "rw", "en", "d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7", "bl"


class PinConfig(NamedTuple):
    rs: int
    rw: int | None
    e: int
    d0: int | None
    d1: int | None
    d2: int | None
    d3: int | None
    d4: int
    d5: int
    d6: int
    d7: int
    backlight: int | None
    mode: int


def _gpio(pin: int, numbering_mode: int) -> int:
    if numbering_mode == GPIO.BCM:
        return pin
    if pin not in BOARD_PINS:
        raise ValueError(f"pin {pin!r} of the header is no GPIO: is numbering_mode right?")
    return BOARD_PINS.index(pin)


def _wiring(pins: PinConfig, backlight_mode: str) -> Wiring:
    words = [f"pin_{word}={_gpio(pin, pins.mode)}"
             for word, pin in zip(_PIN_WORDS, pins) if pin is not None]
    if pins.backlight is not None and backlight_mode == "active_low":
        words.append("backlight_inverted")
    return Wiring(" ".join(words))


def _share_numbering(numbering_mode: int) -> None:
    """RPLCD chooses RPi.GPIO's numbering, and a script's own buttons may count on that."""
    library = sys.modules.get("RPi.GPIO")
    if library and hasattr(library, "setmode"):
        # The display works even where that library does not.
        with suppress(RuntimeError):
            library.setmode(numbering_mode)


class CharLCD(BaseCharLCD):
    """The display on those pins, or else the only one; $LCM_DEVICE overrides both."""

    def __init__(self, numbering_mode: int | None = None, pin_rs: int | None = None,
                 pin_rw: int | None = None, pin_e: int | None = None,
                 pins_data: Sequence[int] | None = None, pin_backlight: int | None = None,
                 backlight_mode: str = "active_low", backlight_enabled: bool = True,
                 cols: int = 20, rows: int = 4, dotsize: int = 8, charmap: str = "A02",
                 auto_linebreaks: bool = True, compat_mode: bool = False) -> None:
        # RPLCD 0.x had a default for each of these.
        if numbering_mode is None:
            numbering_mode = GPIO.BOARD
        if (pin_rs, pin_e, pins_data) == (None, None, None):
            pin_rs, pin_e, pins_data = 15, 16, (21, 22, 23, 24)
        if numbering_mode not in (GPIO.BOARD, GPIO.BCM):
            raise ValueError("numbering_mode must be GPIO.BOARD or GPIO.BCM, "
                             f"not {numbering_mode!r}")
        if pin_rs is None or pin_e is None:
            raise ValueError("pin_rs and pin_e must be given")
        if pins_data is None or len(pins_data) not in (4, 8):
            raise ValueError("pins_data must list 4 or 8 pins")
        data = [None] * (8 - len(pins_data)) + list(pins_data)
        self.pins = PinConfig._make((pin_rs, pin_rw, pin_e, *data, pin_backlight, numbering_mode))
        self.numbering_mode = numbering_mode
        self.backlight_mode = backlight_mode
        self.compat_mode = compat_mode
        self._lit = bool(backlight_enabled)

        wiring = _wiring(self.pins, backlight_mode)
        _share_numbering(numbering_mode)
        super().__init__(wiring, cols, rows, dotsize, charmap, auto_linebreaks,
                         None if pin_backlight is None else self._lit)

    @property
    def backlight_enabled(self) -> bool:
        self._check_backlight_pin()
        return self._lit

    @backlight_enabled.setter
    def backlight_enabled(self, value: bool) -> None:
        self._check_backlight_pin()
        if not isinstance(value, bool):
            raise ValueError(f"backlight_enabled must be True or False, not {value!r}")
        self._lit = value
        self._link.set_backlight(value)

    def _check_backlight_pin(self) -> None:
        if self.pins.backlight is None:
            raise ValueError("backlight_enabled needs pin_backlight")
