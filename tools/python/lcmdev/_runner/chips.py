# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""What a display answers with at its I2C address."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from .. import _hd44780 as hd44780
from .._pace import Pace
from .._wiring import Wiring
from .pins import Pins, Port, given_bits


class Chip(Protocol):
    def write(self, message: Sequence[int]) -> None: ...

    def read(self) -> int: ...


class Pcf8574:
    def __init__(self, pins: Pins) -> None:
        self._pins = pins

    def write(self, message: Sequence[int]) -> None:
        for byte in message:
            self._pins.drive(byte, 0xFF)

    def read(self) -> int:
        # Its highs are weak, and its lows are not.
        return self._pins.sense(0xFF) & self._pins.levels


class Mcp23008:
    _IODIR, _IOCON, _GPIO, _OLAT, _REGISTERS = 0, 5, 9, 10, 11
    _SEQOP = 0x20

    def __init__(self, pins: Pins) -> None:
        self._pins = pins
        self._registers = bytearray(b"\xff".ljust(self._REGISTERS, b"\0"))
        self._pointer = 0

    def _next_register(self) -> int:
        register = self._pointer
        if not self._registers[self._IOCON] & self._SEQOP:
            self._pointer = (register + 1) % self._REGISTERS
        return self._OLAT if register == self._GPIO else register

    def write(self, message: Sequence[int]) -> None:
        if message:
            self._pointer = message[0] % self._REGISTERS
        for byte in message[1:]:
            self._registers[self._next_register()] = byte
            outputs = ~self._registers[self._IODIR] & 0xFF
            self._pins.drive(self._registers[self._OLAT] & outputs, outputs)

    def read(self) -> int:
        return self._registers[self._next_register()]


class I2cController:
    """An AiP31068 or an ST7032, with no backpack."""

    _ONE_BYTE, _DATA = 0x80, 0x40
    _EXTENDED_SET = 0x01

    def __init__(self, path: str, pace: Pace, is_st7032: bool) -> None:
        self._port = Port(path, pace)
        self._is_st7032 = is_st7032
        self._extended = False

    def write(self, message: Sequence[int]) -> None:
        while message:
            control = message[0]
            end = 2 if control & self._ONE_BYTE else len(message)
            for byte in message[1:end]:
                if control & self._DATA:
                    self._port.take(byte, data=True)
                else:
                    self._command(byte)
            message = message[end:]

    def _command(self, byte: int) -> None:
        if byte & 0xE0 == hd44780.FUNCTION_SET:
            # Scripts for an AiP31068 often ask for four bits, which it ignores.
            byte |= hd44780.EIGHT_BITS
            if self._is_st7032:
                self._extended = bool(byte & self._EXTENDED_SET)
                byte &= ~hd44780.FONT_5X10
        # The oscillator, the power and the contrast are the driver's.
        elif self._extended and hd44780.SHIFT <= byte < hd44780.SET_DDRAM_ADDRESS:
            return
        self._port.take(byte, data=False)

    def read(self) -> int:
        return 0


class _Backpack(NamedTuple):
    chip: type[Pcf8574] | type[Mcp23008]
    bits: dict[str, int]
    backlight_inverted: bool = False


def _bits(d4: int, **others: int) -> dict[str, int]:
    return dict(others, d4=d4, d5=d4 + 1, d6=d4 + 2, d7=d4 + 3)


BACKPACKS = {
    "common": _Backpack(Pcf8574, _bits(rs=0, rw=1, en=2, bl=3, d4=4)),
    "robot": _Backpack(Pcf8574, _bits(rs=0, rw=1, en=2, bl=3, d4=4), True),
    "mjkdz": _Backpack(Pcf8574, _bits(rs=6, rw=5, en=4, bl=7, d4=0), True),
    "lcdxio": _Backpack(Pcf8574, _bits(rs=4, rw=5, en=6, d4=0)),
    "adafruit": _Backpack(Mcp23008, _bits(rs=1, en=2, bl=7, d4=3)),
}


def chip_of(path: str, wiring: Wiring, pace: Pace) -> Chip:
    if wiring.value("controller"):
        return I2cController(path, pace, wiring.value("controller") == "st7032")
    backpack = BACKPACKS[wiring.value("backpack") or "common"]
    inverted = wiring.number("backlight_inverted")
    return backpack.chip(Pins(path, {**backpack.bits, **given_bits(wiring)},
                              backpack.backlight_inverted if inverted is None else bool(inverted),
                              pace))
