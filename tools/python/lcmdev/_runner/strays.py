# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""Knows an LCD that is not attached by the way a script initialises it.

The nibbles 3, 3, 3 and 2 begin every 4-bit start, and no relay or LED is driven like that.
Many scripts send each as a whole byte, so a nibble 0 does not count.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Mapping, Sequence
from time import monotonic
from typing import NoReturn

from .._find import no_display
from .._wiring import Wiring
from .chips import BACKPACKS, Mcp23008
from .pins import paths_in_use

SIZE_ADVICE = ", adding 'size=20x4' for a 20x4"

_START = [3, 3, 3, 2]
# A line's first pulses are enough for the start, and for telling which line is which.
_PULSES = 24
_PATIENCE_SECONDS = 2

_postponed: list[tuple[float, Exception]] = []


def postpone(error: Exception) -> None:
    """Raise the error, unless the script may yet turn out to be starting an LCD."""
    if not _postponed:
        _postponed.append((monotonic(), error))
    if paths_in_use or monotonic() - _postponed[0][0] > _PATIENCE_SECONDS:
        raise error


def raise_postponed() -> None:
    if _postponed:
        raise _postponed[0][1]


def _found(words: str) -> NoReturn:
    raise no_display(Wiring(words, SIZE_ADVICE))


class _Pinout:
    def __init__(self, words: str, bits: Mapping[str, int]) -> None:
        self._words = words
        self._rs, self._enable, self._d4 = 1 << bits["rs"], 1 << bits["en"], bits["d4"]
        self._levels = 0
        self._nibbles: deque[int] = deque(maxlen=len(_START))

    def drive(self, levels: int) -> None:
        before, self._levels = self._levels, levels
        nibble = before >> self._d4 & 0xF
        if before & ~levels & self._enable and nibble and not before & self._rs:
            self._nibbles.append(nibble)
            if list(self._nibbles) == _START:
                _found(self._words)


class StrayBackpack:
    """Listens to an address for each pinout. A robot's cannot be told from the common one."""

    def __init__(self, words: str) -> None:
        self._pinouts = [
            (_Pinout(words if name == "common" else f"{words} backpack={name}", backpack.bits),
             backpack.chip is Mcp23008)
            for name, backpack in BACKPACKS.items() if name != "robot"]

    def write(self, message: Sequence[int]) -> None:
        for pinout, begins_with_register in self._pinouts:
            for levels in message[begins_with_register:]:
                pinout.drive(levels)

    def read(self) -> int:
        return 0


class StrayPins:
    """Listens to GPIO lines, any of which may be E."""

    def __init__(self) -> None:
        self._high: set[int] = set()
        self._writes = 0
        self._last_write: dict[int, int] = {}
        self._pulses: dict[int, list[tuple[int, frozenset[int]]]] = {}

    def write(self, line: int, high: bool) -> None:
        self._writes += 1
        self._last_write[line] = self._writes
        if high:
            self._high.add(line)
        elif line in self._high:
            self._high.remove(line)
            pulses = self._pulses.setdefault(line, [])
            if len(pulses) < _PULSES:
                pulses.append((self._writes, frozenset(self._high)))
                self._look(line, *zip(*pulses))

    def _look(self, enable: int, times: tuple[int, ...], highs: tuple[frozenset[int], ...]) -> None:
        steady = frozenset.intersection(*highs)
        nibbles = [high - steady for high in highs if high != steady]
        if len(nibbles) < len(_START) or not nibbles[0] == nibbles[1] == nibbles[2] > nibbles[3]:
            return
        data = _data_lines(nibbles[2:])
        others = {line for line, time in self._last_write.items() if time > times[0]}
        others -= {enable, *data}
        if data and len(others) == 1:
            _found(f"pin_rs={others.pop()} pin_en={enable} " +
                   " ".join(f"pin_d{bit}={line}" for bit, line in enumerate(data, 4)))


def _data_lines(nibbles: list[frozenset[int]]) -> list[int]:
    """DB4 to DB7, from the nibbles 3 and 2, the Function Set 0x28 and any use of DB6."""
    three, two = nibbles[:2]
    eight = next((low for high, low in zip(nibbles[2:], nibbles[3:]) if high == two), frozenset())
    four = frozenset().union(*nibbles) - three - eight
    lines = three - two, two, four, eight
    return [min(line) for line in lines] if all(len(line) == 1 for line in lines) else []
