# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""What stands in for the wires of a library that used to drive the LCD itself."""

from __future__ import annotations

import errno
import os
import threading
from time import monotonic

from ._device import Device
from ._find import find
from ._hd44780 import CLEAR, SLOT_SIZE, Controller
from ._hold import Hold, release_display
from ._pace import Pace
from ._painter import Painter
from ._wiring import Wiring, wiring_of

# A screen is complete when nothing has been drawn for so long, or at the latest after the
# time that the slowest libraries take for 80 cells.
_QUIET_SECONDS = 0.05
_LONGEST_SCREEN_SECONDS = 0.5
# How long single bytes are gathered for one update.
_GATHER_SECONDS = 0.04


class Link:
    """A controller in memory, and the display that follows it.

    "with link as controller:" is one update. Such blocks nest, and threads take turns. After a
    Clear, they merge until the new screen is complete.

    A script's own driver sends a block for each byte, and comes with the pace of its wires. Its
    blocks always merge, and none waits for the glass.
    """

    def __init__(self, path: str, *, lower_half: bool = False, pace: Pace | None = None) -> None:
        self._path = path
        self._wiring = wiring_of(path)
        self._lower_half = lower_half
        self._bytewise = pace is not None
        self._lock = threading.RLock()
        self._depth = 0
        self._pace = pace or Pace()
        self._hold: Hold | None = None
        self._screen_began: float | None = None
        self._failed = False
        self._lit = True
        self._switched = False
        device = self._open()
        self.controller = Controller(device.line_length)
        self._painter = Painter(device, self.controller, lower_half)
        self._painter.fetch_glyphs()

    @classmethod
    def to(cls, wanted: Wiring) -> Link:
        path = find(wanted)
        return cls(path, lower_half=wanted.is_second_controller_of(wiring_of(path)))

    def __enter__(self) -> Controller:
        if not self._depth:
            release_display(self._path, self._lower_half, but=self._hold)
        self._lock.acquire()
        self._depth += 1
        if self._depth == 1:
            self._pace.begin_call()
        return self.controller

    def __exit__(self, *exception: object) -> None:
        try:
            self._depth -= 1
            if self._depth:
                return
            if not self._keep_back():
                self._send()
            rest = self._pace.end_call()
            if self._hold and self._screen_began is not None:
                self._hold.due += rest
        finally:
            self._lock.release()

    def command(self, byte: int) -> None:
        """Carry out an instruction, inside a block."""
        if byte & 0xFF == CLEAR:
            # In a loop with no sleep, only the next Clear tells that a screen is complete.
            if self.controller.changes.addresses:
                self._send()
            if not self.controller.changes.cleared:
                self._screen_began = monotonic()
        self.controller.command(byte)

    def end_screen(self) -> None:
        """Do not keep this block back, though it has a Clear."""
        self._screen_began = None

    def set_backlight(self, lit: bool) -> None:
        with self:
            self._lit, self._switched = lit, True

    def close(self) -> None:
        """Scripts go on after RPLCD's close(), so the next update opens the display again."""
        with self._lock:
            try:
                if self._hold:
                    self._send()
            finally:
                self._painter.device.close()

    def _due(self, now: float) -> float:
        changes, began = self.controller.changes, self._screen_began
        # After a failure, the script has to hear of the next.
        if self._failed:
            return now
        if began is not None and (changes.addresses or changes.slots):
            return min(now + _QUIET_SECONDS, began + _LONGEST_SCREEN_SECONDS)
        if began is not None:
            return max(began + _QUIET_SECONDS, self._hold.due if self._hold else 0)
        if self._bytewise:
            return self._hold.due if self._hold else now + _GATHER_SECONDS
        return now

    def _keep_back(self) -> bool:
        now = monotonic()
        due = self._due(now)
        if due <= now:
            return False
        if self._hold:
            self._hold.due = due
            return True
        self._hold = Hold(self._path, self._lower_half, self._lock, self._send)
        self._hold.due = due
        return self._hold.begin()

    def _send(self) -> None:
        try:
            self._failed = True
            self._update()
            self._failed = False
        finally:
            hold, self._hold, self._screen_began = self._hold, None, None
            if hold:
                hold.end()

    def _open(self) -> Device:
        device = Device(self._path)
        if wiring_of(self._path) != self._wiring:
            device.close()
            raise OSError(errno.ENODEV, f"{self._path} is now another display: "
                          "start the script again")
        os.set_blocking(device.fileno(), not self._bytewise)
        return device

    def _update(self) -> None:
        if self._painter.device.closed:
            self._painter.device = self._open()
        try:
            self._paint()
        except OSError as error:
            if error.errno != errno.ENODEV:
                raise
            self._restore()

    def _paint(self) -> None:
        self._painter.paint(self._lit if self._switched else None)
        self._switched = False

    def _restore(self) -> None:
        """The display has gone. If it is back, it knows nothing of the script."""
        self._painter = Painter(self._open(), self.controller, self._lower_half)
        changes = self.controller.changes
        changes.cleared = changes.function = changes.control = self._switched = True
        changes.slots.update(address // SLOT_SIZE
                             for address, dots in enumerate(self.controller.cgram) if dots)
        self._paint()
