# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""Makes a display show what a controller in memory holds, in one update."""

from __future__ import annotations

import errno
import unicodedata
from functools import partial
from typing import NamedTuple

from . import _hd44780 as hd44780
from . import _uapi as uapi
from ._device import Device
from ._hd44780 import DDRAM_SIZE, LINE_LENGTH, SLOT_SIZE, Controller, Drawn

_COMMAND = "\033[L"
_LONGEST_RUN = uapi.PUT_MAX_BYTES // 4
_INVISIBLE_CATEGORIES = "Cc", "Cf", "Cs", "Me", "Mn", "Zl", "Zp"
_SKIN_TONES = range(0x1F3FB, 0x1F400)
_VOICING_MARKS = ("\u3099", "\u309a")


class Place(NamedTuple):
    row: int
    column: int


class Painter:
    """Sends a controller's changes as one write(), which the driver never splits.

    Only LCM_IOC_PUT reaches the columns that are off the screen. Those calls follow the write
    without waiting, so the driver merges them with it.
    """

    def __init__(self, device: Device, controller: Controller, lower_half: bool) -> None:
        self.device = device
        self._controller = controller
        self._has_two_controllers = device.columns * device.rows > DDRAM_SIZE
        self._places = self._lay_out(first_row=2 if lower_half else 0)
        # What the last update has left behind.
        self._rotation = 0
        self._line_length = controller.line_length
        self._cursor_style: int | None = None

    def _lay_out(self, first_row: int) -> dict[int, Place]:
        """The place of each of DDRAM's cells that has one."""
        columns, rows, width = self.device.columns, self.device.rows, self.device.buffer_columns
        line = self._controller.size // 2
        # A row in two halves is known by its lack of off-screen columns.
        if rows == 1 and width == columns < LINE_LENGTH:
            half = columns // 2
            return {column // half * line + column % half: Place(0, column)
                    for column in range(2 * half)}
        if self._has_two_controllers:
            rows = min(rows - first_row, 2)
        return {row % 2 * line + row // 2 * width + column: Place(first_row + row, column)
                for row in range(rows) for column in range(width)}

    def fetch_glyphs(self) -> None:
        """CGRAM outlives a script, and the next may count on it."""
        dots = self.device.ioctl(uapi.IOC_GET_GLYPHS)[1]
        tall = self.device.has_tall_font()
        for slot in range(uapi.GLYPHS):
            lower_part = tall and slot % 2
            start = (slot - lower_part) * uapi.GLYPH_MAX_ROWS + lower_part * SLOT_SIZE
            self._controller.cgram[slot * SLOT_SIZE:(slot + 1) * SLOT_SIZE] = \
                dots[start:start + SLOT_SIZE]

    def paint(self, backlight: bool | None) -> None:
        controller, changes = self._controller, self._controller.changes
        rotation = self._choose_rotation()
        addresses: set[int] | range = changes.addresses
        anew = changes.cleared or (rotation, controller.line_length) != (self._rotation,
                                                                         self._line_length)
        clear = anew and not self._has_two_controllers
        if anew:
            addresses = range(hd44780.ADDRESSES)

        text = self._function() + self._glyphs() + ("\f" if clear else "")
        can_type = self.device.can_type()
        fields = []
        for place, run in self._runs(addresses, rotation, skip_blanks=clear):
            if can_type and place.column < self.device.columns:
                text += _move(place) + run
            else:
                fields.append((place, run))
        if anew or changes.shift:
            text += self._shift(controller.shift - rotation, from_zero=clear)
        cursor_style = self._visible_cursor_style()
        text += self._cursor(rotation) + self._control(cursor_style)
        if backlight is not None:
            text += _COMMAND + ("+" if backlight else "-")

        self._send(text, fields)
        # Only now, so that the next call repeats what has failed.
        self._rotation, self._line_length = rotation, controller.line_length
        self._cursor_style = cursor_style
        controller.changes = hd44780.Changes()

    def _send(self, text: str, fields: list[tuple[Place, str]]) -> None:
        self.device.together([partial(self.device.write, text.encode())] + [
            partial(self.device.put, place.column, place.row, len(run), 0, run.encode())
            for place, run in fields])

    def _place(self, address: int, rotation: int) -> Place | None:
        index, length = self._controller.index(address), self._controller.line_length
        if index is None:
            return None
        return self._places.get(index - index % length + (index - rotation) % length)

    def _cursor_is_on_screen(self, rotation: int) -> bool:
        place = self._place(self._controller.address, rotation)
        return place is not None and place.column < self.device.columns

    def _visible_cursor_style(self) -> int:
        controller = self._controller
        if controller.in_cgram or not self._cursor_is_on_screen(controller.shift):
            return 0
        return controller.control & (hd44780.CURSOR_ON | hd44780.BLINK_ON)

    def _choose_rotation(self) -> int:
        """How far to move the text itself, where the driver's shift would not look the same.

        That is so if some cells have no place, if the shift would move a second controller too,
        or if the cursor shows in a column that the driver keeps it out of.
        """
        if (len(self._places) < self._controller.size or self._has_two_controllers or
                self._visible_cursor_style() and not self._cursor_is_on_screen(0)):
            return self._controller.shift % self._controller.line_length
        return 0

    def _runs(self, addresses: set[int] | range, rotation: int,
              skip_blanks: bool) -> list[tuple[Place, str]]:
        """The cells as strings of neighbours, each wholly on the screen or off it."""
        cells = {}
        for address in addresses:
            code, place = self._controller.ddram[address], self._place(address, rotation)
            if place and isinstance(code, Drawn):
                cells[place] = self._fit(code.character)
            elif place and not (skip_blanks and code == hd44780.BLANK):
                cells[place] = chr(uapi.ROM_CODE_BASE + code)

        runs: list[tuple[Place, str]] = []
        for place in sorted(cells):
            start, run = runs[-1] if runs else (place, "")
            if (0 < len(run) < _LONGEST_RUN and place == (start.row, start.column + len(run)) and
                    place.column != self.device.columns):
                runs[-1] = start, run + cells[place]
            else:
                runs.append((place, cells[place]))
        return runs

    def _fit(self, character: str) -> str:
        """What to draw in exactly one cell, so that the script's layout holds."""
        parts = unicodedata.normalize("NFKD", character)
        # A kana without its voicing mark would make another word.
        first_part = "?" if parts[1:] in _VOICING_MARKS else parts[0]
        # A part of a fraction would read as another number.
        for candidate in character, " " if first_part.isdigit() else first_part:
            if (unicodedata.category(candidate) not in _INVISIBLE_CATEGORIES and
                    self._width(candidate) == 1):
                return candidate
        return " "

    def _width(self, character: str) -> int:
        try:
            return self.device.measure(character)
        except OSError as error:
            # A driver that cannot measure never takes more than one cell.
            if error.errno == errno.ENOTTY:
                return int(ord(character) not in _SKIN_TONES)
            raise

    def _function(self) -> str:
        function = self._controller.function
        if not self._controller.changes.function:
            return ""
        return (_COMMAND + ("N" if function & hd44780.TWO_LINES else "n") +
                _COMMAND + ("F" if function & hd44780.FONT_5X10 else "f"))

    def _glyphs(self) -> str:
        cgram = self._controller.cgram
        return "".join(f"{_COMMAND}G{slot}{cgram[slot * SLOT_SIZE:][:SLOT_SIZE].hex()};"
                       for slot in self._controller.changes.slots)

    def _shift(self, wanted: int, from_zero: bool) -> str:
        present = 0 if from_zero else self.device.get(uapi.IOC_GET_SHIFT)
        return (_COMMAND + "L") * ((wanted - present) % self._controller.line_length)

    def _cursor(self, rotation: int) -> str:
        place = self._place(self._controller.address, rotation)
        return _move(place) if place and not self._controller.in_cgram else ""

    def _control(self, cursor_style: int) -> str:
        text = ""
        if self._controller.changes.control:
            text += _COMMAND + ("D" if self._controller.control & hd44780.DISPLAY_ON else "d")
        if self._controller.changes.control or cursor_style != self._cursor_style:
            text += _COMMAND + ("C" if cursor_style & hd44780.CURSOR_ON else "c")
            text += _COMMAND + ("B" if cursor_style & hd44780.BLINK_ON else "b")
        return text


def _move(place: Place) -> str:
    return f"{_COMMAND}x{place.column}y{place.row};"
