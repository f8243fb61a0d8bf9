# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""The stand-in for RPi.GPIO."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any, Union

from .._find import attached, displays
from .._pace import Pace
from .._wiring import BOARD_PINS
from .pins import Pins, given_bits, wired_displays
from .real import Real
from .strays import StrayPins, postpone

Channels = Union[int, Sequence[int]]

_CONSTANTS: dict[str, Any] = {
    "BOARD": 10, "BCM": 11, "OUT": 0, "IN": 1, "LOW": 0, "HIGH": 1, "UNKNOWN": -1,
    "PUD_OFF": 20, "PUD_DOWN": 21, "PUD_UP": 22, "RISING": 31, "FALLING": 32, "BOTH": 33,
    # Libraries choose bus 1 by these.
    "RPI_REVISION": 3, "RPI_INFO": {"P1_REVISION": 3},
}
_OURS = "setmode", "getmode", "setwarnings", "setup", "output", "input", "cleanup", "PWM"
_ONLY_REAL = ("add_event_callback", "add_event_detect", "event_detected", "gpio_function",
              "remove_event_detect", "wait_for_edge")


def _listed(channels: Channels) -> list[int]:
    return list(channels) if isinstance(channels, Sequence) else [channels]


class BacklightPwm:
    def __init__(self, pins: Pins) -> None:
        self._pins = pins

    def start(self, dutycycle: float) -> None:
        self._pins.dim(dutycycle)

    ChangeDutyCycle = start

    def ChangeFrequency(self, frequency: float) -> None:
        """A backlight that is only switched has none."""

    def stop(self) -> None:
        self._pins.dim(0)


class Header:
    def __init__(self, real: Real) -> None:
        self._real = real
        self._mode: int | None = None
        self._real_is_set_up = False
        self._strays = StrayPins()
        # With no real header, a display on any chip will do. A pin's write takes no time.
        self.displays = [
            Pins(path, given_bits(wiring), bool(wiring.number("backlight_inverted")), Pace(0))
            for path, wiring in wired_displays()
            if wiring.value("pin_en") and not wiring.value("addr") and
            (wiring.is_on_chip() or not real.module)]
        # A display and a bit, for each channel that is a display's.
        self._lines: dict[int, tuple[Pins, int]] = {}

    def _failure(self, what: str) -> RuntimeError:
        if self._mode is None:
            return RuntimeError("call setmode() first, with BOARD or BCM")
        where = attached() if displays() else "none, and 'sudo lcmctl setup' adds one"
        return RuntimeError(f"{what} is not for a display's pin, and {self._real.absence}. "
                            f"The displays are {where}")

    def pass_on(self, name: str, channel: Channels, *arguments: Any, **options: Any) -> Any:
        if not self._real.module:
            raise self._failure(f"{name}({channel})")
        return getattr(self._real.module, name)(channel, *arguments, **options)

    def setmode(self, mode: int) -> None:
        if self._real.module:
            self._real.module.setmode(mode)
        elif mode not in (_CONSTANTS["BOARD"], _CONSTANTS["BCM"]):
            raise ValueError(f"the mode must be BOARD or BCM, not {mode!r}")
        self._mode = mode
        self._lines = {}
        for pins in reversed(self.displays):
            lines = range(pins.mask.bit_length())
            channels = BOARD_PINS if mode == _CONSTANTS["BOARD"] else lines
            self._lines.update((channel, (pins, 1 << line))
                               for line, channel in zip(lines, channels) if pins.mask >> line & 1)

    def getmode(self) -> int | None:
        return self._mode

    def setwarnings(self, on: bool) -> None:
        if self._real.module:
            self._real.module.setwarnings(on)

    def setup(self, channel: Channels, direction: int, *arguments: Any, **options: Any) -> None:
        is_output = direction == _CONSTANTS["OUT"]
        initial = arguments[1] if len(arguments) > 1 else options.get("initial")
        for one in _listed(channel):
            if one in self._lines:
                if is_output and initial not in (None, -1):
                    self.output(one, initial)
            elif is_output and not self._real.module:
                postpone(self._failure(f"setup({one})"))
            else:
                self.pass_on("setup", one, direction, *arguments, **options)
                self._real_is_set_up = True

    def output(self, channel: Channels, value: Any) -> None:
        try:
            pins, bit = self._lines[channel]  # type: ignore[index]
        except (KeyError, TypeError):
            self._output_otherwise(channel, value)
        else:
            pins.drive(pins.levels | bit if value else pins.levels & ~bit, bit)

    def _output_otherwise(self, channel: Channels, value: Any) -> None:
        if isinstance(channel, (list, tuple)):
            values = value if isinstance(value, (list, tuple)) else [value] * len(channel)
            if len(values) != len(channel):
                raise RuntimeError(f"{len(channel)} channels cannot take {len(values)} values")
            for one, level in zip(channel, values):
                self.output(one, level)
            return
        if self._real.module:
            self._real.module.output(channel, value)
        else:
            postpone(self._failure(f"output({channel})"))
        line, = _listed(channel)
        if self._mode == _CONSTANTS["BOARD"] and line in BOARD_PINS:
            line = BOARD_PINS.index(line)
        self._strays.write(line, bool(value))

    def input(self, channel: int) -> Any:
        if channel not in self._lines:
            return self.pass_on("input", channel)
        pins, bit = self._lines[channel]
        return int(pins.sense(pins.levels) & bit != 0)

    def PWM(self, channel: int, frequency: float) -> Any:
        if channel not in self._lines:
            return self.pass_on("PWM", channel, frequency)
        pins, bit = self._lines[channel]
        if bit != pins.backlight:
            raise RuntimeError(f"channel {channel} is a display's, and not its backlight")
        return BacklightPwm(pins)

    def cleanup(self, channel: Channels | None = None) -> None:
        """The display's pins stay the driver's, so its text and its light stay too."""
        module = self._real.module if self._real_is_set_up else None
        if channel is None:
            self._mode, self._lines, self._real_is_set_up = None, {}, False
            if module:
                module.cleanup()
            return
        others = [one for one in _listed(channel) if one not in self._lines]
        if module and others:
            module.cleanup(others)


def names(real: Real) -> dict[str, object]:
    header = Header(real)
    ours = {name: getattr(header, name) for name in _OURS}
    if not real.module:
        return {**ours, **_CONSTANTS,
                **{name: partial(header.pass_on, name) for name in _ONLY_REAL}}
    # Scripts time a sensor's pulses by counting calls of input().
    if not header.displays:
        del ours["input"]
    return ours
