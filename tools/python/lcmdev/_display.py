# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""The package's own interface to a display."""

from __future__ import annotations

import errno
import math
import os
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Literal

from . import _text
from . import _uapi as uapi
from ._batch import Change, Field, send
from ._device import Device
from ._find import find_default
from ._hold import release_display
from ._motion import Book, Marquee, Motion

Alignment = Literal["left", "center", "right"]
CursorStyle = Literal["hidden", "underline", "blink", "both"]

_ALIGNMENTS = {"left": 0, "center": uapi.PUT_ALIGN_CENTER, "right": uapi.PUT_ALIGN_RIGHT}
_CURSOR_STYLES: dict[CursorStyle, int] = {
    "hidden": 0,
    "underline": uapi.CURSOR_UNDERLINE,
    "blink": uapi.CURSOR_BLINK,
    "both": uapi.CURSOR_UNDERLINE | uapi.CURSOR_BLINK,
}

# By the number of lit columns, and of lit rows.
_BAR_CELLS = " ▏▍▋▊█"
_LEVEL_CELLS = " ▁▂▃▄▅▆▇█"
_DOT_COLUMNS = 5
_DOT_ROWS = 8
_TALL_DOT_ROWS = 11
_DOTS = str.maketrans("#Xx*. _-", "11110000")
_LONGEST_SECONDS = 24 * 60 * 60


class Display:
    """An open display. Columns and rows count from 0, and levels go from 0 to 1.

    Without a path, it is $LCM_DEVICE, or else the first display. A change returns when the
    glass shows it. With wait=False it returns at once, and flush() waits.
    """

    def __init__(self, path: str | os.PathLike[str] | None = None, *, wait: bool = True) -> None:
        self._device = Device(find_default() if path is None else os.fspath(path))
        self.path = self._device.path
        self.columns = self._device.columns
        self.rows = self._device.rows
        self.label = self._device.label
        self._buffer_columns = self._device.buffer_columns
        self._corner = 0, 0
        self._lock = threading.RLock()
        self._motion = Motion(self._lock)
        self._batch: list[Change] | None = None
        os.set_blocking(self.fileno(), wait)

    def __repr__(self) -> str:
        return f"<lcmdev.Display {self.path}, {self.columns}x{self.rows}>"

    def __enter__(self) -> Display:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        """Close the device. The text stays and stops moving, and a window goes."""
        with self._lock:
            self._motion.stop()
            self._device.close()

    def fileno(self) -> int:
        return self._device.fileno()

    def flush(self) -> None:
        """Wait until the glass shows every change."""
        self._device.sync()

    @contextmanager
    def batch(self) -> Iterator[None]:
        """Keep the changes in a "with" block back, and make them at its end, as one update."""
        with self._lock:
            if self._batch is not None:
                yield
                return
            self._batch = []
            try:
                yield
            finally:
                changes, self._batch = self._batch, None
                release_display(self.path)
                send(self._device, self.columns, changes)

    def _change(self, change: Change) -> None:
        with self.batch():
            assert self._batch is not None
            self._batch.append(change)

    def _set(self, request: uapi.Request, *values: object) -> None:
        self._change(partial(self._device.ioctl, request, *values))

    def resync(self) -> None:
        """Start the LCD anew and restore what it showed, as after interference."""
        self._set(uapi.IOC_RESYNC)

    def clear(self) -> None:
        """Blank the display, move the cursor home, and undo the shift."""
        with self._lock:
            self._motion.stop()
            self._change(b"\f")

    def write(self, text: str | bytes) -> int:
        """Write at the cursor, obeying newlines and escape sequences. For print(file=...)."""
        if not isinstance(text, str):
            self._change(bytes(memoryview(text)))
        elif text.isascii() or self._mode(uapi.MODE_UTF8):
            self._change(text.encode(errors="replace"))
        else:
            raise OSError(errno.EILSEQ, f"{self.path} takes only ASCII and bytes: "
                          "run 'lcmctl mode utf8=on', or use put()")
        return len(text)

    def read(self) -> list[str]:
        """The rows as the driver has drawn them, each at full width."""
        return self._device.read().decode().split("\n")[:-1]

    def put(self, column: int, row: int, text: str | bytes, *, width: int | None = None,
            align: Alignment = "left") -> None:
        """Show text in a field, cut or padded to its width. The cursor stays where it is.

        Without a width, the field is as long as the text, or with an alignment reaches to the
        end of the row. No text can leave its field, and escape sequences are dropped. Bytes are
        ROM codes.
        """
        alignment = _alignment(align)
        field_width = self._field_width(column, row, width)
        field = Field(column, row, field_width if width or alignment else 0, alignment,
                      _text.plain(text))
        with self._lock:
            self._motion.moves.pop(None, None)
            self._motion.moves.pop(row, None)
            self._change(field)

    def line(self, row: int, text: str | bytes, *, align: Alignment = "left",
             scroll: bool = False) -> None:
        """Replace a whole row.

        With scroll, a text that is too long moves until the row is drawn on again. The same text
        again keeps its place.
        """
        self._check_position(0, row, self.columns)
        alignment, text = _alignment(align), _text.plain(text)
        with self._lock:
            self._motion.moves.pop(None, None)
            self._show_row(row, text, alignment, scroll)

    def _show_row(self, row: int, text: str, alignment: int, scroll: bool) -> None:
        def draw(text: str, alignment: int = 0) -> None:
            self._change(Field(0, row, self.columns, alignment, text))

        before = self._motion.moves.pop(row, None)
        if scroll and isinstance(before, Marquee) and before.text == text:
            self._motion.start(row, before)
        elif scroll and self.measure(text.rstrip(" ")) > self.columns:
            self._motion.start(row, Marquee(text, _text.clusters(self._device, text.rstrip(" ")),
                                            self.columns, draw))
        else:
            draw(text, alignment)

    def page(self, *rows: str | bytes, align: Alignment = "left", wrap: bool = False,
             scroll: bool = False, turn: float | None = None) -> None:
        """Replace the whole screen in one update. Each argument, or each line of one, is a row.

        What does not fit is cut, unless wrap breaks long lines at blanks, scroll moves them, or
        turn gives the seconds for each screenful.
        """
        def show(page: list[str]) -> None:
            with self.batch():
                for row in range(self.rows):
                    self._show_row(row, page[row] if row < len(page) else "", alignment, scroll)

        alignment, lines = _alignment(align), self._lines(rows, wrap)
        if turn is not None:
            _check_seconds("turn", turn)
        with self._lock:
            book = self._motion.moves.pop(None, None)
            if turn is None or len(lines) <= self.rows:
                show(lines)
                return
            if not isinstance(book, Book) or book.seconds != turn:
                book = Book(turn)
            book.pages = [partial(show, lines[at:at + self.rows])
                          for at in range(0, len(lines), self.rows)]
            self._motion.start(None, book)

    def _lines(self, texts: Iterable[str | bytes], wrap: bool) -> list[str]:
        lines = [line for text in texts for line in _text.plain_rows(text)]
        if not wrap:
            return lines
        return [row for line in lines for row in _text.wrapped(self._device, line, self.columns)]

    def measure(self, text: str | bytes) -> int:
        """The cells that text takes in a field."""
        return sum(cells for _, cells in _text.clusters(self._device, _text.plain(text)))

    def window(self, column: int = 0, row: int = 0, columns: int | None = None,
               rows: int | None = None, *, light: bool = False) -> Display:
        """A rectangle over the screen, by default to its corner, with its own cells and cursor.

        It shows from its first text until it is closed. With light, the backlight is on meanwhile.
        """
        self._check_position(column, row, self.columns)
        columns = self.columns - column if columns is None else columns
        rows = self.rows - row if rows is None else rows
        _check_range(f"the columns from column {column}", columns, 1, self.columns - column)
        _check_range(f"the rows from row {row}", rows, 1, self.rows - row)

        window = Display(self.path, wait=os.get_blocking(self.fileno()))
        window._corner = self._corner[0] + column, self._corner[1] + row
        window.columns, window._buffer_columns, window.rows = columns, columns, rows
        window._device.ioctl(uapi.IOC_SET_WINDOW, *window._corner, columns, rows,
                             uapi.WINDOW_LIGHT if light else 0)
        return window

    def notify(self, text: str, seconds: float = 5) -> None:
        """Show text over the whole screen for a while, wrapped, centred and lit.

        It returns at once, and the program does not end before the text has gone.
        """
        _check_seconds("seconds", seconds)
        lines = self._lines([text], wrap=True)
        window = self.window(light=True)
        window.page(*[""] * ((self.rows - len(lines)) // 2), *lines, align="center",
                    turn=seconds / math.ceil(len(lines) / self.rows))
        threading.Timer(seconds, window.close).start()

    def flash(self, seconds: float) -> None:
        """Light the backlight for a while. It returns at once."""
        _check_seconds("seconds", seconds)
        self._change(partial(self._analog, uapi.IOC_FLASH, math.ceil(seconds * 1000)))

    def bar(self, column: int, row: int, level: float, *, width: int | None = None) -> None:
        """Draw a bar, exact to a column of dots. Without a width, to the end of the row."""
        width = self._field_width(column, row, width)
        cells, rest = divmod(_steps(level, width * _DOT_COLUMNS), _DOT_COLUMNS)
        self.put(column, row, _BAR_CELLS[-1] * cells + _BAR_CELLS[rest], width=width)

    def chart(self, column: int, row: int, levels: Iterable[float]) -> None:
        """Draw an upright bar in one cell for each level."""
        self.put(column, row, "".join(_LEVEL_CELLS[_steps(level, _DOT_ROWS)] for level in levels))

    def _field_width(self, column: int, row: int, width: int | None) -> int:
        end = self._buffer_columns
        self._check_position(column, row, end)
        if width is None:
            return (self.columns if column < self.columns else end) - column
        _check_range(f"the width at column {column}", width, 1, end - column)
        return width

    def _check_position(self, column: int, row: int, columns: int) -> None:
        _check_range("the column", column, 0, columns - 1)
        _check_range("the row", row, 0, self.rows - 1)

    def define_glyph(self, slot: int, rows: Iterable[int | str]) -> str:
        """Draw glyph 0 to 7 from rows such as 0b01010 or ".#.#.", and return its character."""
        height = self._glyph_height(slot)
        dots = bytes(map(_row_of_dots, rows))
        if len(dots) > height:
            raise ValueError(f"a glyph has at most {height} rows, not {len(dots)}")
        self._set(uapi.IOC_SET_GLYPHS, 1 << slot, bytes(slot * uapi.GLYPH_MAX_ROWS) + dots)
        return chr(slot)

    def release_glyph(self, slot: int) -> None:
        """Give a slot back to the driver's font."""
        _check_range("a glyph's slot", slot, 0, uapi.GLYPHS - 1)
        self._set(uapi.IOC_RELEASE_GLYPHS, 1 << slot)

    @property
    def glyphs(self) -> dict[int, list[int]]:
        """The rows of each defined glyph, by its slot."""
        mask, dots = self._device.ioctl(uapi.IOC_GET_GLYPHS)
        return {slot: list(dots[slot * uapi.GLYPH_MAX_ROWS:][:self._glyph_height(slot)])
                for slot in range(uapi.GLYPHS) if mask >> slot & 1}

    def _glyph_height(self, slot: int) -> int:
        _check_range("a glyph's slot", slot, 0, uapi.GLYPHS - 1)
        if not self._device.has_tall_font():
            return _DOT_ROWS
        if slot % 2:
            raise ValueError("the 5x10 font has only glyphs 0, 2, 4 and 6")
        return _TALL_DOT_ROWS

    @property
    def cursor(self) -> tuple[int, int]:
        """The column and the row where write() goes on."""
        column, row = self._device.ioctl(uapi.IOC_GET_CURSOR)
        return column, row

    @cursor.setter
    def cursor(self, position: tuple[int, int]) -> None:
        column, row = position
        off_screen = self._mode(uapi.MODE_AUTOSHIFT)
        self._check_position(column, row, self._buffer_columns if off_screen else self.columns)
        self._set(uapi.IOC_SET_CURSOR, column, row)

    @property
    def cursor_style(self) -> CursorStyle:
        """How the cursor shows: "hidden", "underline", "blink" or "both"."""
        bits = self._device.get(uapi.IOC_GET_CURSOR_STYLE)
        return next(style for style in _CURSOR_STYLES if _CURSOR_STYLES[style] == bits)

    @cursor_style.setter
    def cursor_style(self, style: CursorStyle) -> None:
        if style not in _CURSOR_STYLES:
            raise ValueError(f"the style must be one of {list(_CURSOR_STYLES)}, not {style!r}")
        self._set(uapi.IOC_SET_CURSOR_STYLE, _CURSOR_STYLES[style])

    @property
    def on(self) -> bool:
        """Whether the text shows. A display that is off keeps it."""
        return bool(self._device.get(uapi.IOC_GET_DISPLAY))

    @on.setter
    def on(self, on: bool) -> None:
        self._set(uapi.IOC_SET_DISPLAY, bool(on))

    @property
    def shift(self) -> int:
        """The columns by which all rows have moved left, modulo the length of a line."""
        return self._device.get(uapi.IOC_GET_SHIFT)

    @shift.setter
    def shift(self, columns: int) -> None:
        self._set(uapi.IOC_SHIFT, columns % (2 * self._device.line_length), uapi.SHIFT_ABSOLUTE)

    @property
    def wrap(self) -> bool:
        """Whether write() goes on in the next row when one is full."""
        return self._mode(uapi.MODE_WRAP)

    @wrap.setter
    def wrap(self, on: bool) -> None:
        self._set_mode(uapi.MODE_WRAP, on)

    @property
    def scroll(self) -> bool:
        """Whether write() scrolls below the last row, or goes to the first."""
        return self._mode(uapi.MODE_SCROLL)

    @scroll.setter
    def scroll(self, on: bool) -> None:
        self._set_mode(uapi.MODE_SCROLL, on)

    def _mode(self, mode: int) -> bool:
        return bool(self._device.get(uapi.IOC_GET_MODES) & mode)

    def _set_mode(self, mode: int, on: bool) -> None:
        self._set(uapi.IOC_SET_MODES, mode, mode if on else 0)

    @property
    def backlight(self) -> float:
        """The brightness; True and False will do. A switch is on at any level above 0."""
        return self._analog(uapi.IOC_GET_BACKLIGHT) / self._device.max_backlight

    @backlight.setter
    def backlight(self, level: float) -> None:
        steps = _steps(_checked_level(level), self._device.max_backlight)
        self._change(partial(self._analog, uapi.IOC_SET_BACKLIGHT, max(steps, level > 0)))

    @property
    def contrast(self) -> float:
        """The contrast; higher is darker."""
        return self._analog(uapi.IOC_GET_CONTRAST) / uapi.CONTRAST_MAX

    @contrast.setter
    def contrast(self, level: float) -> None:
        steps = _steps(_checked_level(level), uapi.CONTRAST_MAX)
        self._change(partial(self._analog, uapi.IOC_SET_CONTRAST, steps))

    def _analog(self, request: uapi.Request, *level: int) -> int:
        try:
            return int(self._device.ioctl(request, *level)[0])
        except OSError as error:
            if error.errno != errno.EOPNOTSUPP:
                raise
        if request in (uapi.IOC_GET_CONTRAST, uapi.IOC_SET_CONTRAST):
            cure = "the contrast of {} is not wired: turn its potentiometer, or use pwm_contrast="
        else:
            cure = "the backlight of {} is not wired: name its line with pin_bl= or pwm_backlight="
        raise OSError(errno.EOPNOTSUPP, cure.format(self.path))


def _check_range(what: str, number: int, lowest: int, highest: int) -> None:
    if not hasattr(number, "__index__") or not lowest <= number <= highest:
        raise ValueError(f"{what} must be an integer from {lowest} to {highest}, not {number!r}")


def _check_seconds(what: str, seconds: float) -> None:
    if not 0 < seconds <= _LONGEST_SECONDS:
        raise ValueError(f"{what} must be above 0 and at most {_LONGEST_SECONDS}, not {seconds!r}")


def _alignment(align: Alignment) -> int:
    if align not in _ALIGNMENTS:
        raise ValueError(f"align must be 'left', 'center' or 'right', not {align!r}")
    return _ALIGNMENTS[align]


def _checked_level(level: float) -> float:
    if not 0 <= level <= 1:
        raise ValueError(f"a level must be from 0 to 1, not {level!r}")
    return level


def _steps(level: float, full: int) -> int:
    """A level as the nearest of 0 to full. Readings overshoot, so it is clamped."""
    if math.isnan(level):
        raise ValueError("a level must be a number, not NaN")
    return int(min(max(level, 0), 1) * full + 0.5)


def _row_of_dots(row: int | str) -> int:
    if not isinstance(row, str):
        _check_range("a glyph's row", row, 0, (1 << _DOT_COLUMNS) - 1)
        return row
    bits = row.translate(_DOTS)
    if len(bits) != _DOT_COLUMNS or bits.strip("01"):
        raise ValueError(f"a glyph's row must be five dots, such as '.#.#.', not {row!r}")
    return int(bits, 2)
