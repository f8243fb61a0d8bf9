# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""An HD44780 in memory: the interpreter of the instructions that other libraries send."""

from __future__ import annotations

CLEAR = 0x01
HOME = 0x02
ENTRY_MODE = 0x04
INCREMENT = 0x02
AUTO_SHIFT = 0x01
DISPLAY_CONTROL = 0x08
DISPLAY_ON = 0x04
CURSOR_ON = 0x02
BLINK_ON = 0x01
SHIFT = 0x10
SHIFT_DISPLAY = 0x08
SHIFT_RIGHT = 0x04
FUNCTION_SET = 0x20
EIGHT_BITS = 0x10
TWO_LINES = 0x08
FONT_5X10 = 0x04
SET_CGRAM_ADDRESS = 0x40
SET_DDRAM_ADDRESS = 0x80

BLANK = 0x20
ADDRESSES = 0x80
SECOND_LINE = 0x40
DDRAM_SIZE = 80
LINE_LENGTH = 40
CGRAM_SIZE = 64
CGRAM_DOTS = 0x1F
SLOT_SIZE = 8


class Drawn(int):
    """A character without a code, which the driver draws. As a number it is a blank."""

    character: str

    def __new__(cls, character: str) -> Drawn:
        code = super().__new__(cls, BLANK)
        code.character = character
        return code


class Changes:
    """What the instructions have touched. Only that is sent, so others can share the display."""

    def __init__(self) -> None:
        self.addresses: set[int] = set()
        self.slots: set[int] = set()
        self.cleared = False
        self.shift = False
        self.control = False
        self.function = False


class Controller:
    def __init__(self, line_length: int = LINE_LENGTH) -> None:
        self.size = 2 * line_length
        self.ddram = [BLANK] * ADDRESSES
        self.cgram = bytearray(CGRAM_SIZE)
        self.address = 0
        self.in_cgram = False
        self.shift = 0  # to the left, modulo the size
        self.entry_mode = INCREMENT
        self.control = DISPLAY_ON
        self.function = TWO_LINES
        self.changes = Changes()

    @property
    def line_length(self) -> int:
        return self.size // 2 if self.function & TWO_LINES else self.size

    def index(self, address: int) -> int | None:
        """An address's place among all cells, or None if DDRAM has no such address."""
        line, offset = divmod(address, SECOND_LINE if self.function & TWO_LINES else ADDRESSES)
        return line * self.line_length + offset if offset < self.line_length else None

    def command(self, byte: int) -> None:
        byte &= 0xFF
        if byte & SET_DDRAM_ADDRESS:
            self.address, self.in_cgram = byte % ADDRESSES, False
        elif byte & SET_CGRAM_ADDRESS:
            self.address, self.in_cgram = byte % CGRAM_SIZE, True
        elif byte & FUNCTION_SET:
            self.function = byte & (TWO_LINES | FONT_5X10)
            self.changes.function = True
        elif byte & SHIFT and byte & SHIFT_DISPLAY:
            self._shift_display(left=not byte & SHIFT_RIGHT)
        elif byte & SHIFT:
            self._step(up=bool(byte & SHIFT_RIGHT))
        elif byte & DISPLAY_CONTROL:
            self.control = byte & (DISPLAY_ON | CURSOR_ON | BLINK_ON)
            self.changes.control = True
        elif byte & ENTRY_MODE:
            self.entry_mode = byte & (INCREMENT | AUTO_SHIFT)
        elif byte & HOME:
            self._home()
        elif byte & CLEAR:
            self._home()
            self.ddram = [BLANK] * ADDRESSES
            self.entry_mode |= INCREMENT
            self.changes.cleared = True
            self.changes.addresses.clear()

    def write(self, code: int) -> None:
        up = bool(self.entry_mode & INCREMENT)
        if self.in_cgram:
            self.cgram[self.address] = code & CGRAM_DOTS
            self.changes.slots.add(self.address // SLOT_SIZE)
        else:
            self._store(code)
            if self.entry_mode & AUTO_SHIFT:
                self._shift_display(left=up)
        self._step(up)

    def peek(self, data: bool) -> int:
        """What a read gives: data, or the address. The busy flag is never set."""
        if not data:
            return self.address
        return self.cgram[self.address] if self.in_cgram else self.ddram[self.address]

    def end_read(self) -> None:
        """A read of data moves the address, as a write does."""
        self._step(up=bool(self.entry_mode & INCREMENT))

    def repeat(self, code: int) -> None:
        """Take note of a write that was left out because the cell has that code already.

        It may be another drawn character, and another program may have used the cell.
        """
        if not self.in_cgram and self.ddram[self.address] == code:
            self._store(code)

    def _store(self, code: int) -> None:
        if self.index(self.address) is not None:
            self.ddram[self.address] = code if isinstance(code, Drawn) else code & 0xFF
            self.changes.addresses.add(self.address)

    def _home(self) -> None:
        self.address, self.in_cgram, self.shift = 0, False, 0
        self.changes.shift = True

    def _shift_display(self, left: bool) -> None:
        self.shift = (self.shift + (1 if left else -1)) % self.size
        self.changes.shift = True

    def _step(self, up: bool) -> None:
        step = 1 if up else -1
        index = self.index(self.address)
        if self.in_cgram:
            self.address = (self.address + step) % CGRAM_SIZE
        elif index is None:
            self.address = (self.address + step) % ADDRESSES
        else:
            line, offset = divmod((index + step) % self.size, self.line_length)
            self.address = line * SECOND_LINE + offset
