# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""How a display is wired, in the words of "lcmctl attach"."""

from __future__ import annotations

import os
from typing import NamedTuple

# The pin of a Raspberry Pi's header for GPIO 0 to 27.
BOARD_PINS = (27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33, 8, 10, 36, 11, 12, 35, 38, 40,
              15, 16, 18, 22, 37, 13)
SHARED_PINS = "pin_rs", "pin_d4", "pin_d5", "pin_d6", "pin_d7"


class Wiring(NamedTuple):
    """A display as the words after "lcmctl attach", with advice on what they leave open."""

    words: str
    advice: str = ""

    def value(self, name: str) -> str | None:
        for word in self.words.split():
            if word.startswith(name + "="):
                return word[len(name) + 1:]
        return None

    def number(self, name: str) -> int | None:
        try:
            return int(self.value(name) or "", 0)
        except ValueError:
            return None

    def shares(self, other: Wiring, *names: str) -> bool:
        return all(self.number(name) is not None and self.number(name) == other.number(name)
                   for name in names)

    def is_second_controller_of(self, other: Wiring) -> bool:
        return self.shares(other, *SHARED_PINS) and self.number("pin_en") == other.number("pin_en2")

    def is_on_chip(self, label: str | None = None) -> bool:
        """The default is a Raspberry Pi's header, which a virtual display stands in for."""
        usual = "pinctrl-" if self.words.startswith("virtual") else ""
        return (self.value("chip") or usual).startswith(label or "pinctrl-")


def wiring_of(path: str) -> Wiring:
    """A display's wiring, which is empty if the driver is too old to tell."""
    try:
        # By number, since a link or a container may give the node any name.
        number = os.stat(path).st_rdev
        with open(f"/sys/dev/char/{os.major(number)}:{os.minor(number)}/wiring",
                  encoding="utf-8", errors="replace") as file:
            return Wiring(file.read().strip())
    except OSError:
        return Wiring("")
