# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""Slows a loop that has no sleep, as the old libraries did by being slow."""

import math
from time import monotonic, sleep, thread_time

_CPU_SHARE = 0.1
# A script that draws now and then never waits.
_CREDIT_SECONDS = 0.25
_SHORTEST_REST_SECONDS = 0.005
# More than this between two calls is the script's own work, which must not be slowed.
_LOOP_CPU_SECONDS = 0.0005


class Pace:
    """It rests no longer than there is time to spare: what the script's own wires would take."""

    def __init__(self, spare_seconds: float = math.inf) -> None:
        self.spare_seconds = spare_seconds
        self._paid_until = 0.0
        self._cpu = thread_time()

    def begin_call(self) -> None:
        if self.spare_seconds <= 0:
            return
        cpu = thread_time()
        # The last call may have been another thread's, with another clock.
        if not 0 <= cpu - self._cpu <= _LOOP_CPU_SECONDS:
            self._cpu = cpu

    def end_call(self) -> float:
        """Rests if the calls have taken more than their share, and returns for how long."""
        if self.spare_seconds <= 0:
            return 0
        now, before, self._cpu = monotonic(), self._cpu, thread_time()
        self.spare_seconds -= self._cpu - before
        debt = min(max(self._paid_until - now, -_CREDIT_SECONDS), _CREDIT_SECONDS)
        self._paid_until = now + debt + (self._cpu - before) / _CPU_SHARE
        rest = min(self._paid_until - now, self.spare_seconds)
        if rest < _SHORTEST_REST_SECONDS:
            return 0
        self.spare_seconds -= rest
        sleep(rest)
        return rest
