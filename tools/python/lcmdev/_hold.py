# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""Updates that are kept back for a moment, and are sent however the process ends."""

from __future__ import annotations

import atexit
import os
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from time import monotonic

from ._sigterm import Sigterm

# Ctrl-C can strike between taking a lock and the block that would release it.
_LOCK_SECONDS = 2

_holds: set[Hold] = set()
_sigterm = Sigterm()
_exiting = False


class Hold:
    """Calls send(), under the lock, when it is due. send() has to end the hold."""

    def __init__(self, path: str, lower_half: bool, lock: threading.RLock,
                 send: Callable[[], None]) -> None:
        self.path = path
        self.lower_half = lower_half
        self.due = 0.0
        self._lock = lock
        self._send = send
        self._ended = threading.Event()

    def begin(self) -> bool:
        """Returns whether the update can wait."""
        if _exiting or _sigterm.has_come():
            return False
        _holds.add(self)
        _sigterm.postpone(self)
        try:
            threading.Thread(target=self._wait, name="lcmdev").start()
        except RuntimeError:
            return False
        return True

    def end(self) -> None:
        _holds.discard(self)
        self._ended.set()
        _sigterm.allow(self)

    def release(self, early: bool = True) -> bool:
        """Returns False if the lock is not to be had."""
        if not self._lock.acquire(timeout=_LOCK_SECONDS):
            return False
        try:
            if self in _holds and (early or monotonic() >= self.due or _sigterm.has_come()):
                self._send()
        finally:
            self._lock.release()
        return True

    def _wait(self) -> None:
        while not self._ended.wait(self.due - monotonic()):
            # The script's next call tries again, and gets the error.
            with suppress(OSError):
                if not self.release(early=False):
                    _sigterm.allow(self)
                    return


def release_display(path: str, lower_half: bool | None = None, but: Hold | None = None) -> None:
    """Send what is kept back for a display, so that it cannot erase what comes after it."""
    for hold in list(_holds):
        if hold is not but and hold.path == path and lower_half in (None, hold.lower_half):
            with suppress(OSError):
                hold.release()


def release_all() -> None:
    for hold in list(_holds):
        try:
            hold.release()
        except OSError as error:
            print(f"lcmdev: {error.strerror}", file=sys.stderr)


@atexit.register
def _stop_holding() -> None:
    global _exiting
    _exiting = True
    release_all()


def _forget_the_parent() -> None:
    global _sigterm
    _holds.clear()
    _sigterm = Sigterm()


os.register_at_fork(before=release_all, after_in_child=_forget_the_parent)
