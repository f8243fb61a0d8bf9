# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""The module that a stand-in passes everything else on to."""

from __future__ import annotations

import sys
from collections.abc import Mapping
from importlib import import_module
from importlib.machinery import ModuleSpec
from importlib.util import module_from_spec
from types import ModuleType


class Real:
    """The first of some modules that can be imported, or why there is none."""

    _importing: set[str] = set()

    def __init__(self, *names: str) -> None:
        self.module: ModuleType | None = None
        self.absence = ""
        for name in names:
            stand_in = sys.modules.get(name)
            if stand_in:
                self.module = getattr(stand_in, "_lcmdev_real", None)
            else:
                self._import(name)
            if self.module:
                break

    def _import(self, name: str) -> None:
        self._importing.add(name)
        try:
            self.module = import_module(name)
            del sys.modules[name]
        # RPi.GPIO raises RuntimeError on any other machine.
        except (ImportError, RuntimeError) as error:
            self.absence = self.absence or f"the real {name} cannot be imported ({error})"
        finally:
            self._importing.remove(name)

    @classmethod
    def is_being_imported(cls, name: str) -> bool:
        return name in cls._importing


def copy(name: str, real: ModuleType | None, replacements: Mapping[str, object]) -> ModuleType:
    """A module with the real one's names, but for some. The real one stays as it is."""
    module = module_from_spec(ModuleSpec(name, None, is_package=True))
    if real:
        vars(module).update(vars(real))
    vars(module).update(replacements, _lcmdev_real=real)
    return module
