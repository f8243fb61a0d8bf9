# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""Starts a script as python3 does."""

from __future__ import annotations

import builtins
import os
import sys
from importlib.machinery import SourceFileLoader
from types import ModuleType, TracebackType

from .._hold import release_all
from . import strays


def _hide_the_runner(namespace: dict[str, object]) -> None:
    """Let the traceback begin in the script."""
    report = sys.excepthook

    def hook(kind: type[BaseException], error: BaseException, frames: TracebackType | None) -> None:
        while frames and frames.tb_frame.f_globals is not namespace:
            frames = frames.tb_next
        report(kind, error.with_traceback(frames), frames)

    sys.excepthook = hook


def run(arguments: list[str]) -> None:
    path = os.path.abspath(arguments[0])
    try:
        with open(path, "rb") as file:
            source = file.read()
    except OSError as error:
        print(f"lcmdev: cannot open {path}: {error.strerror}", file=sys.stderr)
        sys.exit(2)

    # runpy would put the old __main__ back while the script's threads still run.
    main = sys.modules["__main__"] = ModuleType("__main__")
    vars(main).update(__file__=path, __cached__=None, __builtins__=builtins,
                      __loader__=SourceFileLoader("__main__", path))
    sys.argv = arguments
    if not sys.flags.isolated and not getattr(sys.flags, "safe_path", False):
        sys.path[0] = os.path.dirname(os.path.realpath(path))
    try:
        try:
            exec(compile(source, path, "exec", dont_inherit=True), vars(main))
        except SystemExit as end:
            if end.code:
                raise
        strays.raise_postponed()
    except BaseException:
        _hide_the_runner(vars(main))
        raise
    finally:
        release_all()
