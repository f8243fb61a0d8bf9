# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""RPLCD's class for a display behind an I2C expander."""

from __future__ import annotations

from collections.abc import Mapping

from .._wiring import Wiring
from .lcd import BaseCharLCD

_BANK_OFFSETS = {"A": 0, "B": 8}
_ADAFRUIT_PINS = "pin_rs", "pin_en", "pin_d4", "pin_d5", "pin_d6", "pin_d7", "pin_bl"


def _wiring(expander: str, address: int, parameters: Mapping[str, str], port: int) -> Wiring:
    if expander == "PCF8574":
        return Wiring(f"i2c={port} addr={address:#04x}")
    if expander == "MCP23008":
        return Wiring(f"i2c={port} addr={address:#04x} backpack=adafruit")
    if expander != "MCP23017":
        raise NotImplementedError("i2c_expander must be 'PCF8574', 'MCP23008' or 'MCP23017', "
                                  f"not {expander!r}")

    bank = parameters.get("gpio_bank", "")
    if bank not in _BANK_OFFSETS:
        raise ValueError("an MCP23017 needs expander_params={'gpio_bank': 'A'}, or 'B'")
    pins = (f"{name}={pin}" for pin, name in enumerate(_ADAFRUIT_PINS, 1 + _BANK_OFFSETS[bank]))
    return Wiring(f"chip=mcp23017 {' '.join(pins)}", ", once the kernel drives the expander "
                  f"(on a Raspberry Pi: dtoverlay=mcp23017,addr={address:#04x},noints)")


class CharLCD(BaseCharLCD):
    """The display at that address, or else the only one; $LCM_DEVICE overrides both."""

    def __init__(self, i2c_expander: str | int = "PCF8574", address: int | None = None,
                 expander_params: Mapping[str, str] | None = None, port: int = 1, cols: int = 20,
                 rows: int = 4, dotsize: int = 8, charmap: str = "A02",
                 auto_linebreaks: bool = True, backlight_enabled: bool = True) -> None:
        # RPLCD 0.x began with the address and the port.
        if isinstance(i2c_expander, int):
            port = port if address is None else address
            address, i2c_expander = i2c_expander, "PCF8574"
        if address is None:
            raise TypeError("CharLCD() needs an address, such as 0x27")
        self._lit = bool(backlight_enabled)
        super().__init__(_wiring(i2c_expander, address, expander_params or {}, port), cols, rows,
                         dotsize, charmap, auto_linebreaks, self._lit)

    @property
    def backlight_enabled(self) -> bool:
        return self._lit

    @backlight_enabled.setter
    def backlight_enabled(self, value: bool) -> None:
        self._lit = bool(value)
        self._link.set_backlight(self._lit)
