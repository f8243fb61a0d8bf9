# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""Keeps SIGTERM from ending the process while a display has yet to get its text.

A handler in Python would not do. Only the main thread can set one, and it would never run while
that thread waits in a C library, say for a button. faulthandler can be set and removed from any
thread, and the stack that it writes tells that the signal came.
"""

from __future__ import annotations

import faulthandler
import os
import signal
import threading


def _is_fatal() -> bool:
    return signal.getsignal(signal.SIGTERM) == signal.SIG_DFL


class Sigterm:
    def __init__(self) -> None:
        self._lock = threading.RLock()
        self._holders: set[object] = set()
        self._record: int | None = None

    def has_come(self) -> bool:
        with self._lock:
            return self._record is not None and os.fstat(self._record).st_size > 0

    def postpone(self, holder: object) -> None:
        with self._lock:
            self._holders.add(holder)
            if self._record is None and _is_fatal():
                self._record = os.memfd_create("sigterm")
                # allow() leaves the last one registered if the script has taken the signal.
                faulthandler.unregister(signal.SIGTERM)
                faulthandler.register(signal.SIGTERM, self._record, all_threads=False)

    def allow(self, holder: object) -> None:
        with self._lock:
            self._holders.discard(holder)
            if self._holders or self._record is None:
                return
            if _is_fatal():
                faulthandler.unregister(signal.SIGTERM)
            has_come = self.has_come()
            record, self._record = self._record, None
            os.close(record)
        if has_come:
            os.kill(os.getpid(), signal.SIGTERM)
