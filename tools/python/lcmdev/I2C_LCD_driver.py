# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""In place of the much-copied I2C_LCD_driver.py: "from lcmdev import I2C_LCD_driver"."""

from __future__ import annotations

from collections.abc import Iterable
from time import sleep  # noqa: F401 ("import *" gave it to scripts)

from . import _hd44780 as hd44780
from ._instructions import *  # noqa: F401,F403
from ._link import Link
from ._wiring import Wiring

I2CBUS = 1
ADDRESS = 0x27

# The backpack's pins; the upper four are DB4 to DB7.
Rs = 0x01
Rw = 0x02
En = 0x04
LCD_BACKLIGHT = 0x08
LCD_NOBACKLIGHT = 0x00

_LINE_ADDRESSES = {1: 0x00, 2: 0x40, 3: 0x14, 4: 0x54}


class i2c_device:
    """The backpack, for scripts that set its pins themselves, mostly for the backlight."""

    def __init__(self, addr: int, port: int | None = None) -> None:
        self.addr = addr
        self._link = Link.to(Wiring(f"i2c={I2CBUS if port is None else port} addr={addr:#04x}",
                                    ", adding 'display_width=20 display_height=4' for a 20x4"))
        self._pins = 0
        self._high_nibble: int | None = None

    def write_cmd(self, cmd: int) -> None:
        with self._link:
            self._link.set_backlight(bool(cmd & LCD_BACKLIGHT))
            before, self._pins = self._pins, cmd
            # The LCD takes half a byte when E falls.
            if not before & En or cmd & En:
                return
            if self._high_nibble is None:
                self._high_nibble = before & 0xF0
                return
            byte, self._high_nibble = self._high_nibble | before >> 4 & 0x0F, None
            _deliver(self._link, byte, before)


def _deliver(link: Link, byte: int, pins: int) -> None:
    if pins & Rw:
        return
    if pins & Rs:
        link.controller.write(byte)
    else:
        link.command(byte)


class lcd:
    """The display, cleared. As in the original, whatever is sent to it lights the backlight."""

    def __init__(self, addr: int | None = None, port: int | None = None) -> None:
        self.lcd_device = i2c_device(ADDRESS if addr is None else addr, port)
        with self._link:
            self.lcd_write(hd44780.FUNCTION_SET | hd44780.TWO_LINES)
            self.lcd_write(hd44780.DISPLAY_CONTROL | hd44780.DISPLAY_ON)
            self.lcd_write(hd44780.CLEAR)
            self._link.end_screen()

    @property
    def _link(self) -> Link:
        return self.lcd_device._link

    def lcd_write(self, cmd: int, mode: int = 0) -> None:
        """Send an instruction, or with the mode Rs a byte of data."""
        with self._link:
            _deliver(self._link, cmd, mode)
            self._link.set_backlight(True)

    def lcd_write_char(self, charvalue: int, mode: int = Rs) -> None:
        self.lcd_write(charvalue, mode)

    def lcd_display_string(self, string: Iterable[str], line: int = 1, pos: int = 0) -> None:
        """Write in line 1 to 4, from column pos. Characters below 256 are ROM codes."""
        if line not in _LINE_ADDRESSES:
            raise ValueError(f"the line must be 1, 2, 3 or 4, not {line!r}")
        with self._link as controller:
            self.lcd_write(hd44780.SET_DDRAM_ADDRESS + _LINE_ADDRESSES[line] + pos)
            for character in string:
                code = ord(character)
                controller.write(code if code <= 0xFF else hd44780.Drawn(character))

    lcd_display_string_pos = lcd_display_string

    def lcd_clear(self) -> None:
        self.lcd_write(hd44780.CLEAR)

    def lcd_load_custom_chars(self, fontdata: Iterable[Iterable[int]]) -> None:
        """Define glyphs from 0 on. Data goes on into CGRAM until an address is set."""
        with self._link as controller:
            self.lcd_write(hd44780.SET_CGRAM_ADDRESS)
            for glyph in fontdata:
                for row in glyph:
                    controller.write(row)

    def backlight(self, state: int) -> None:
        """Switch the backlight on with 1, and off with 0."""
        if state in (0, 1):
            self._link.set_backlight(state == 1)

    def lcd_strobe(self, data: int) -> None:
        """Pulse E with the backpack's other pins as in data."""
        with self._link:
            self.lcd_device.write_cmd(data | LCD_BACKLIGHT | En)
            self.lcd_device.write_cmd((data | LCD_BACKLIGHT) & ~En)

    lcd_write_four_bits = lcd_strobe

    # The rest is what copies of lcddriver.py have.

    display_string = lcd_display_string
    clear = lcd_clear

    def lcd_backlight(self, state: str | int) -> None:
        """Switch the backlight with "on" and "off", or 1 and 0."""
        word = state.lower() if isinstance(state, str) else state
        if word not in ("on", "off", 1, 0):
            raise ValueError(f"the state must be 'on' or 'off', not {state!r}")
        self.backlight(word in ("on", 1))

    def backlight_on(self) -> None:
        self.backlight(1)

    def backlight_off(self) -> None:
        self.backlight(0)

    def display_on(self) -> None:
        self.lcd_write(hd44780.DISPLAY_CONTROL | hd44780.DISPLAY_ON)

    def display_off(self) -> None:
        self.lcd_write(hd44780.DISPLAY_CONTROL)


Lcd = lcd
