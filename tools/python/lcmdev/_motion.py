# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""What moves by the clock: rows that scroll, and pages that turn."""

from __future__ import annotations

import errno
import threading
from collections.abc import Callable, Iterable, Sequence
from time import monotonic
from typing import Union

from ._text import Cluster

# As in lcmctl.
_REST_SECONDS = 1.5
_STEP_SECONDS = 0.3
_GAP = [" "] * 3


class Marquee:
    def __init__(self, text: str, clusters: Iterable[Cluster], width: int,
                 draw: Callable[[str], None]) -> None:
        self.text = text
        self.due = monotonic() + _REST_SECONDS
        # A cluster is in the first of its cells, and the others are empty.
        self._cells = [part for text, cells in clusters
                       for part in [text] + [""] * (cells - 1)] + _GAP
        self._width = width
        self._draw = draw
        self._start = 0

    def show(self) -> None:
        cells = [self._cells[(self._start + at) % len(self._cells)] for at in range(self._width)]
        # Half of a cluster would read as another character.
        hidden = next((at for at, cell in enumerate(cells) if cell), 0)
        self._draw(" " * hidden + "".join(cells))

    def step(self) -> None:
        self._start = (self._start + 1) % len(self._cells)
        self.due = monotonic() + (_STEP_SECONDS if self._start else _REST_SECONDS)
        self.show()


class Book:
    """Its pages can be replaced while it stays open at the same one."""

    def __init__(self, seconds: float) -> None:
        self.seconds = seconds
        self.due = monotonic() + seconds
        self.pages: Sequence[Callable[[], None]] = ()
        self._number = 0

    def show(self) -> None:
        self._number %= len(self.pages)
        self.pages[self._number]()

    def step(self) -> None:
        self._number += 1
        self.due = monotonic() + self.seconds
        self.show()


# By its row; a book is under None.
Moves = dict[Union[int, None], Union[Marquee, Book]]


class Motion:
    """A thread, for as long as anything moves. Hold the lock to use it."""

    def __init__(self, lock: threading.RLock) -> None:
        self.moves: Moves = {}
        self._changed = threading.Condition(lock)
        self._thread: threading.Thread | None = None

    def start(self, row: int | None, move: Marquee | Book) -> None:
        self.moves[row] = move
        self._changed.notify()
        if not (self._thread and self._thread.is_alive()):
            self._thread = threading.Thread(target=self._run, name="lcmdev", daemon=True)
            self._thread.start()
        move.show()

    def stop(self) -> None:
        self.moves.clear()
        self._changed.notify()

    def _run(self) -> None:
        with self._changed:
            while self.moves:
                move = min(self.moves.values(), key=lambda move: move.due)
                # Waiting lets the caller in, however slow the display is.
                self._changed.wait(max(move.due - monotonic(), 0.001))
                if move in self.moves.values() and move.due <= monotonic():
                    self._step(move)
            self._thread = None

    def _step(self, move: Marquee | Book) -> None:
        try:
            move.step()
        except OSError as error:
            # The driver retries a failing bus. Of anything else, the caller's next call hears.
            if error.errno != errno.EIO:
                self.moves.clear()
