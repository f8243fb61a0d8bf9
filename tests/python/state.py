# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""A simulated panel's state, from the bytes of a struct sim_state."""

import struct

import layout


class State:
    def __init__(self, data):
        assert len(data) == layout.SIZE
        self._data = data
        self.columns, = self._numbers("I", layout.columns)
        self.rows, = self._numbers("I", layout.rows)
        self.codes = [self._numbers(f"{self.columns}H", layout.glass + row * 80)
                      for row in range(self.rows)]
        self.cgram = bytes(dots & 0x1F for dots in self._numbers("64B", layout.chip + layout.cgram))
        self.tall_font = bool(data[layout.chip + layout.tall_font])
        self.lit = self._numbers("I", layout.backlight) == (1,)
        self.duties = self._numbers("2i", layout.duty)
        self.i2c_bus, = self._numbers("i", layout.i2c_bus)
        self.breaches = sum(self._numbers(f"{layout.BREACHES}I", layout.count))
        self.visible_changes = self._count(layout.visible_changes)
        self.instructions = self._count(layout.commands) + self._count(layout.data_writes)
        self.bus_bytes = self._count(layout.bytes)

    def _count(self, offset):
        return self._numbers("I", layout.count + offset)[0]

    def _numbers(self, form, offset):
        return struct.unpack_from(form, self._data, offset)

    @property
    def glass(self):
        """Rows without their last blanks, "|" between them, and "<DF>" for what is not ASCII."""
        rows = ("".join(map(_CELLS.__getitem__, row)).rstrip() for row in self.codes)
        return "|".join(rows).rstrip("|")

    @property
    def cursor(self):
        """The column, the row, and "_" for a line or "#" for blinking. None unless it shows."""
        column, = self._numbers("i", layout.cursor_column)
        row, = self._numbers("i", layout.cursor_row)
        style = ("_" * self._data[layout.chip + layout.cursor] +
                 "#" * self._data[layout.chip + layout.blink])
        return None if row < 0 else (column, row, style)

    def glyph(self, column, row):
        code = self.codes[row][column]
        return list(self.cgram[code % 8 * 8:][:8]) if code < 16 else None


_CELLS = {code: chr(code) if 0x20 <= code < 0x7F else f"<{code:02X}>" for code in range(256)}
_CELLS[layout.UNLIT] = " "
