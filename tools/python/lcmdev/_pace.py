# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""Slows a loop that has no sleep, as the old libraries did by being slow."""

from __future__ import annotations

from time import monotonic, sleep, thread_time

_CPU_SHARE = 0.1
# A script that draws now and then never waits.
_CREDIT_SECONDS = 0.25
_SHORTEST_REST_SECONDS = 0.005
# More than this between two calls is the script's own work, which must not be slowed.
_LOOP_CPU_SECONDS = 0.0005


class Pace:
    def __init__(self, longest_call_seconds: float | None = None) -> None:
        self._longest = float("inf") if longest_call_seconds is None else longest_call_seconds
        self._paid_until = 0.0
        self._cpu = thread_time()

    def begin_call(self) -> None:
        cpu = thread_time()
        # The last call may have been another thread's, with another clock.
        if not 0 <= cpu - self._cpu <= _LOOP_CPU_SECONDS:
            self._cpu = cpu

    def end_call(self) -> float:
        """Rests if the calls have taken more than their share, and returns for how long."""
        now, before, self._cpu = monotonic(), self._cpu, thread_time()
        self._paid_until = (max(self._paid_until, now - _CREDIT_SECONDS) +
                            min((self._cpu - before) / _CPU_SHARE, self._longest))
        rest = self._paid_until - now
        if rest < _SHORTEST_REST_SECONDS:
            return 0
        sleep(rest)
        return rest
