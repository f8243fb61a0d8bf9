# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""What RPLCD's CharLCD does on every bus."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from .. import _hd44780 as hd44780
from .._link import Link
from .._wiring import Wiring
from .codecs import CR, LF, A00Codec, A02Codec, Codec, ST0BCodec
from .common import Alignment, CursorMode, ShiftMode

_CODECS = {"A00": A00Codec, "A02": A02Codec, "ST0B": ST0BCodec}
_ALIGNMENTS = {"left": Alignment.left, "right": Alignment.right}
_SHIFT_MODES = {"cursor": ShiftMode.cursor, "display": ShiftMode.display}
_CURSOR_MODES = {"hide": CursorMode.hide, "line": CursorMode.line, "blink": CursorMode.blink}


class LCDConfig(NamedTuple):
    rows: int
    cols: int
    dotsize: int


def _name(what: str, mode: str | int, modes: Mapping[str, int]) -> str:
    """A mode is a name, or in RPLCD 0.x a constant such as CursorMode.blink."""
    for name, bits in modes.items():
        if mode == name or type(mode) is int and mode == bits:
            return name
    raise ValueError(f"{what} must be one of {list(modes)}, not {mode!r}")


class BaseCharLCD:
    """Positions are (row, column).

    RPLCD keeps its own idea of the cursor and the cells, which raw instructions do not change.
    That shows on the glass, so this class keeps them too, apart from the controller's.
    """

    def __init__(self, wiring: Wiring, cols: int, rows: int, dotsize: int, charmap: str,
                 auto_linebreaks: bool, backlight: bool | None) -> None:
        if dotsize not in (8, 10):
            raise AssertionError(f"dotsize must be 8 or 10, not {dotsize!r}")
        if charmap not in list(_CODECS):
            raise ValueError(f"charmap must be one of {list(_CODECS)}, not {charmap!r}")
        self.codec: Codec = _CODECS[charmap]()
        self.lcd = LCDConfig(rows, cols, dotsize)
        self.auto_linebreaks = auto_linebreaks
        self.recent_auto_linebreak = False
        self._alignment, self._shift_mode = "left", "cursor"
        self._enabled, self._cursor_mode = True, "hide"
        self._cursor_pos: Sequence[int] = (0, 0)
        self._content: list[list[int]] = []

        # A02 is RPLCD's default, and so says nothing about the LCD.
        rom = " rom=st7066-0b" if charmap == "ST0B" else ""
        self._link = Link.to(wiring._replace(
            words=f"{wiring.words} display_width={cols} display_height={rows}{rom}"))
        with self._link:
            self.command(hd44780.FUNCTION_SET | (hd44780.TWO_LINES if rows in (2, 4) else 0) |
                         (hd44780.FONT_5X10 if dotsize == 10 else 0))
            self._send_control()
            self.clear()
            if backlight is not None:
                self._link.set_backlight(backlight)
            self._link.end_screen()

    def close(self, clear: bool = False) -> None:
        try:
            if clear:
                self.clear()
        finally:
            self._link.close()

    @property
    def cursor_pos(self) -> Sequence[int]:
        return self._cursor_pos

    @cursor_pos.setter
    def cursor_pos(self, value: Sequence[int]) -> None:
        if not hasattr(value, "__getitem__") or len(value) != 2:
            raise ValueError(f"cursor_pos must be (row, column), not {value!r}")
        row, column = value[0], value[1]
        rows, columns = self.lcd.rows, self.lcd.cols
        if self.auto_linebreaks and not (row in range(rows) and column in range(columns)):
            raise ValueError(f"{value!r} is no (row, column) of {rows} rows and {columns} columns")
        row_addresses = 0, hd44780.SECOND_LINE, columns, hd44780.SECOND_LINE + columns
        with self._link:
            self._cursor_pos = value
            self.command(hd44780.SET_DDRAM_ADDRESS | row_addresses[row] + column)

    @property
    def text_align_mode(self) -> str:
        """Where a row starts: "left" or "right"."""
        return self._alignment

    @text_align_mode.setter
    def text_align_mode(self, value: str) -> None:
        self._alignment = _name("text_align_mode", value, _ALIGNMENTS)
        self._send_entry_mode()

    @property
    def write_shift_mode(self) -> str:
        """What a character moves: "cursor" or "display"."""
        return self._shift_mode

    @write_shift_mode.setter
    def write_shift_mode(self, value: str) -> None:
        self._shift_mode = _name("write_shift_mode", value, _SHIFT_MODES)
        self._send_entry_mode()

    def _send_entry_mode(self) -> None:
        self.command(hd44780.ENTRY_MODE | _ALIGNMENTS[self._alignment] |
                     _SHIFT_MODES[self._shift_mode])

    @property
    def display_enabled(self) -> bool:
        return self._enabled

    @display_enabled.setter
    def display_enabled(self, value: bool) -> None:
        self._enabled = bool(value)
        self._send_control()

    @property
    def cursor_mode(self) -> str:
        """How the cursor shows: "hide", "line" or "blink"."""
        return self._cursor_mode

    @cursor_mode.setter
    def cursor_mode(self, value: str) -> None:
        self._cursor_mode = _name("cursor_mode", value, _CURSOR_MODES)
        self._send_control()

    def _send_control(self) -> None:
        self.command(hd44780.DISPLAY_CONTROL | (hd44780.DISPLAY_ON if self._enabled else 0) |
                     _CURSOR_MODES[self._cursor_mode])

    def clear(self) -> None:
        with self._link:
            self.command(hd44780.CLEAR)
            self._cursor_pos = 0, 0
            self._content = [[hd44780.BLANK] * self.lcd.cols for _ in range(self.lcd.rows)]

    def home(self) -> None:
        """Move the cursor to (0, 0), and undo the shift."""
        with self._link:
            self.command(hd44780.HOME)
            self._cursor_pos = 0, 0

    def shift_display(self, amount: int) -> None:
        """Move all rows right, or left if the amount is negative."""
        direction = hd44780.SHIFT_RIGHT if amount > 0 else 0
        with self._link as controller:
            for _ in range(abs(amount) % controller.size):
                self.command(hd44780.SHIFT | hd44780.SHIFT_DISPLAY | direction)

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        """Define glyph 0 to 7 from eight rows of five bits."""
        if not 0 <= location <= 7:
            raise AssertionError(f"the location must be from 0 to 7, not {location!r}")
        if len(bitmap) != hd44780.SLOT_SIZE:
            raise AssertionError(f"the bitmap must have 8 rows, not {len(bitmap)}")
        with self._link:
            self.command(hd44780.SET_CGRAM_ADDRESS | location * hd44780.SLOT_SIZE)
            for dots in bitmap:
                self._send_data(dots)
            self.cursor_pos = self._cursor_pos

    def write_string(self, value: Iterable[str]) -> None:
        """Write at the cursor. A newline keeps the column, and a carriage return the row."""
        codes = self.codec.encode(value)
        with self._link:
            at = 0
            while at < len(codes):
                code, (row, column) = codes[at], self._cursor_pos
                if self.recent_auto_linebreak and codes[at:at + 2] in ([CR, LF], [LF, CR]):
                    # The full row has made this line break already.
                    at += 1
                elif code == CR:
                    self.cursor_pos = row, self._first_column()
                elif code == LF:
                    self.cursor_pos = self._row_after(row), column
                else:
                    self.write(code)
                at += 1

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def write(self, value: int) -> None:
        """Write a ROM code at the cursor."""
        with self._link as controller:
            row, column = self._cursor_pos
            is_new = self._remember(row, column, value)
            if is_new:
                self._send_data(value)
            else:
                controller.repeat(value)

            step = 1 if self._alignment == "left" else -1
            row_is_full = column + 1 >= self.lcd.cols if step > 0 else column <= 0
            self.recent_auto_linebreak = row_is_full and self.auto_linebreaks is not False
            if self.recent_auto_linebreak:
                self.cursor_pos = self._row_after(row), self._first_column()
            elif is_new:
                self._cursor_pos = row, column + step
            else:
                self.cursor_pos = row, column + step

    def _remember(self, row: int, column: int, code: int) -> bool:
        """Note a cell's code. Returns whether RPLCD would send it."""
        try:
            before, self._content[row][column] = self._content[row][column], code
        except IndexError:
            if self.auto_linebreaks is True:
                raise IndexError(f"the cursor is off the display, at {(row, column)}") from None
            return True
        return before != code

    def _first_column(self) -> int:
        return 0 if self._alignment == "left" else self.lcd.cols - 1

    def _row_after(self, row: int) -> int:
        return row + 1 if row + 1 < self.lcd.rows else 0

    def command(self, value: int) -> None:
        """Send a raw instruction."""
        self._send_instruction(value)

    # Scripts call these two for raw access to CGRAM, private as they are.

    def _send_instruction(self, value: int) -> None:
        with self._link:
            self._link.command(value)

    def _send_data(self, value: int) -> None:
        with self._link as controller:
            controller.write(value)
