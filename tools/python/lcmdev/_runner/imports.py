# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""Gives a script the stand-ins when it imports the modules that reach an LCD."""

from __future__ import annotations

import sys
from collections.abc import Callable
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

from .real import Real, copy


def _smbus(name: str) -> ModuleType:
    from . import smbus
    # A script that tries one and then the other never gets to the second.
    real = Real(name, "smbus2" if name == "smbus" else "smbus")
    names = smbus.names(real)
    inner = f"{name}.smbus2"
    if inner in sys.modules:
        names["smbus2"] = sys.modules[inner] = copy(inner, sys.modules[inner], names)
    return copy(name, real.module, names)


def _pure_io(name: str) -> ModuleType:
    from . import smbus
    real = Real(name)
    return copy(name, real.module, smbus.names(real))


def _rpi(name: str) -> ModuleType:
    return Real(name).module or copy(name, None, {})


def _gpio(name: str) -> ModuleType:
    from . import gpio
    real = Real(name)
    return copy(name, real.module, gpio.names(real))


def _rplcd(name: str) -> ModuleType:
    return import_module(name.replace("RPLCD", "lcmdev.rplcd"))


_MAKERS: dict[str, Callable[[str], ModuleType]] = {
    "smbus": _smbus, "smbus2": _smbus, "Adafruit_PureIO.smbus": _pure_io,
    "RPi": _rpi, "RPi.GPIO": _gpio, "RPLCD": _rplcd,
    **{f"RPLCD.{part}": _rplcd
       for part in ("codecs", "common", "contextmanagers", "gpio", "i2c", "lcd")},
}


class _Importer:
    """It waits for the import, since the real modules have effects, and sys.path may change."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if name not in _MAKERS or Real.is_being_imported(name):
            return None
        return ModuleSpec(name, self)  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        name = module.__name__
        del sys.modules[name]
        sys.modules[name] = _MAKERS[name](name)


def stand_in() -> None:
    sys.meta_path.insert(0, _Importer())
