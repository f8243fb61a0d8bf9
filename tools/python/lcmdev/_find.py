# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""Which display a script means."""

from __future__ import annotations

import errno
import os

from ._wiring import SHARED_PINS, Wiring, wiring_of

_SCAN_SECONDS = 5


def displays() -> list[str]:
    """The paths of all displays, by their numbers."""
    numbers = [name[3:] for name in os.listdir("/dev") if name.startswith("lcm")]
    return ["/dev/lcm" + number for number in sorted(filter(str.isdecimal, numbers), key=int)]


def _rank(wanted: Wiring, actual: Wiring) -> int:
    """How well a display fits: 2 for certain, 1 on another bus or chip, 0 not at all."""
    if wanted.shares(actual, "addr"):
        return 1 + wanted.shares(actual, "i2c")
    if wanted.shares(actual, "pin_en", *SHARED_PINS) or wanted.is_second_controller_of(actual):
        return 1 + actual.is_on_chip(wanted.value("chip"))
    return 0


def _answering(bus: str) -> list[str]:
    """The addresses on a bus that could be a display's, or none if lcmctl cannot tell."""
    # Only an error needs it, and it is slow to import.
    import subprocess
    try:
        scan = subprocess.run(["lcmctl", "scan", f"i2c={bus}"], capture_output=True,
                              stdin=subprocess.DEVNULL, timeout=_SCAN_SECONDS)
    except (OSError, subprocess.TimeoutExpired):
        return []
    return [word for word in scan.stdout.decode(errors="replace").split()
            if len(word) == 4 and word.startswith("0x")]


def attached() -> str:
    """Each display with its wiring, for a message."""
    return " and ".join(f"{path} ({wiring_of(path).words or 'wiring unknown'})"
                        for path in displays())


def cure(wanted: Wiring) -> str:
    """How to attach the display that a script wants, at an address that answers."""
    bus, address = wanted.value("i2c"), wanted.value("addr")
    answering = _answering(bus) if bus and address and not displays() else []
    words, remark = wanted.words, ""
    if answering and address not in answering:
        words = words.replace(f"addr={address}", f"addr={answering[0]}")
        remark = f"; {' and '.join(answering)} answered, and the script's {address} did not"
    return f"run 'sudo lcmctl attach {words}'{wanted.advice}{remark}"


def no_display(wanted: Wiring) -> OSError:
    if displays():
        return OSError(errno.ENODEV, f"no display has the script's wiring, only {attached()}: "
                       f"change the script, or {cure(wanted)}")
    return OSError(errno.ENODEV, f"there is no display: {cure(wanted)}. 'sudo lcmctl setup' finds "
                   "the wiring by questions, and 'attach virtual' with these words needs no LCD")


def find(wanted: Wiring) -> str:
    """$LCM_DEVICE, or else the display with that wiring, or else the only one."""
    path = os.environ.get("LCM_DEVICE")
    if path:
        return path

    ranks = {path: _rank(wanted, wiring_of(path)) for path in displays()}
    if not ranks:
        raise no_display(wanted)
    best = [path for path in ranks if ranks[path] == max(ranks.values())]
    if len(best) > 1:
        raise OSError(errno.ENODEV, f"cannot tell whether the script means {' or '.join(best)}: "
                      f"set LCM_DEVICE to one of them, or {cure(wanted)}. There are {attached()}")
    return best[0]


def find_default() -> str:
    """$LCM_DEVICE, or else the display with the lowest number."""
    path = os.environ.get("LCM_DEVICE")
    if path:
        return path
    paths = displays()
    if not paths:
        raise OSError(errno.ENODEV, "there is no display: 'sudo lcmctl setup' adds one, "
                      "'sudo lcmctl attach virtual' one with no LCD, and 'lcmctl doctor' says "
                      "why one is missing")
    return paths[0]
