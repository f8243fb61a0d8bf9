# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""An LCD's pins: levels go in, as bits of a number, and instructions come out."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from functools import cached_property

from .. import _hd44780 as hd44780
from .._find import displays
from .._link import Link
from .._pace import Pace
from .._wiring import Wiring, wiring_of

NAMES = "rs", "rw", "en", "en2", "bl", "d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7"

paths_in_use: set[str] = set()


def wired_displays() -> Iterator[tuple[str, Wiring]]:
    """$LCM_DEVICE comes first, so that it chooses between two with the same description."""
    chosen = os.environ.get("LCM_DEVICE")
    for path in sorted(displays(), key=lambda path: path != os.path.realpath(chosen or "/")):
        yield path, wiring_of(path)


def given_bits(wiring: Wiring) -> dict[str, int]:
    bits = {name: wiring.number("pin_" + name) for name in NAMES}
    return {name: bit for name, bit in bits.items() if bit is not None}


class Port:
    """The bus of one controller. It begins as the driver leaves it, as wide as it is wired."""

    def __init__(self, path: str, pace: Pace, *, narrow: bool = False,
                 lower_half: bool = False) -> None:
        self._path = path
        self._pace = pace
        self._lower_half = lower_half
        self._narrow = narrow
        self._wide = not narrow
        # The upper half of a byte, with its RS and R/W.
        self._half: tuple[int, bool, bool] | None = None

    @cached_property
    def link(self) -> Link:
        paths_in_use.add(self._path)
        return Link(self._path, lower_half=self._lower_half, pace=self._pace)

    def output(self, data: bool) -> int:
        """What the LCD puts on its data lines while E is high for a read."""
        byte = self.link.controller.peek(data)
        return byte << 4 & 0xF0 if self._half and self._half[1:] == (data, True) else byte

    def take(self, byte: int, data: bool, read: bool = False) -> None:
        """E has fallen."""
        if not self._wide:
            half, self._half = self._half, None
            # Ctrl-C can strike between two halves, and the Clear that follows should work.
            if not half or half[1:] != (data, read):
                self._half = byte & 0xF0, data, read
                return
            byte = half[0] | byte >> 4
        if read:
            if data:
                self.link.controller.end_read()
        elif data:
            with self.link as controller:
                controller.write(byte)
        else:
            self._command(byte)

    def _command(self, byte: int) -> None:
        if byte & 0xE0 == hd44780.FUNCTION_SET:
            was_wide, self._wide = self._wide, bool(byte & hd44780.EIGHT_BITS)
            # On four lines these only bring the bus in step, and their other bits mean nothing.
            if self._narrow and (was_wide or self._wide):
                return
        with self.link:
            self.link.command(byte)


class Pins:
    def __init__(self, path: str, bits: Mapping[str, int], backlight_inverted: bool,
                 pace: Pace) -> None:
        masks = {name: 1 << bits[name] if name in bits else 0 for name in NAMES}
        self.mask = sum(set(masks.values()))
        self.backlight = masks["bl"]
        self.levels = 0
        self._rs, self._rw = masks["rs"], masks["rw"]
        self._enables = masks["en"] | masks["en2"]
        self._data = [(masks[f"d{bit}"], 1 << bit) for bit in range(8) if masks[f"d{bit}"]]
        self._ports = [(masks[name], Port(path, pace, narrow=not masks["d0"],
                                          lower_half=name == "en2"))
                       for name in ("en", "en2") if masks[name]]
        self._backlight_inverted = backlight_inverted
        self._lit: bool | None = None

    def drive(self, levels: int, driven: int) -> None:
        """The pins in driven have been set, and all have these levels."""
        before, self.levels = self.levels, levels
        if before & ~levels & self._enables:
            byte = sum([value for mask, value in self._data if before & mask])
            for enable, port in self._ports:
                if before & ~levels & enable:
                    port.take(byte, before & self._rs != 0, before & self._rw != 0)
        if driven & self.backlight:
            self.light((levels & self.backlight != 0) != self._backlight_inverted)

    def light(self, lit: bool) -> None:
        if lit != self._lit:
            self._ports[0][1].link.set_backlight(lit)
            self._lit = lit

    def dim(self, percent_high: float) -> None:
        """PWM on the backlight's pin, which the driver can only switch."""
        self.light(percent_high != (100 if self._backlight_inverted else 0))

    def sense(self, levels: int) -> int:
        """Those levels, but with the LCD's on the data lines while it is being read."""
        for enable, port in self._ports:
            if self.levels & enable and self.levels & self._rw:
                byte = port.output(self.levels & self._rs != 0)
                for mask, value in self._data:
                    levels = levels | mask if byte & value else levels & ~mask
        return levels
