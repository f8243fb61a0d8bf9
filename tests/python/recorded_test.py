# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""The same scripts leave the same as with the originals, and each call is one update."""

import functools
import os

import rig
import scripts
from cases import CASES
from harness import same
from lcmdev import I2C_LCD_driver
from lcmdev.rplcd import gpio, i2c

MODULES = {"i2c": i2c, "gpio": gpio, "I2C_LCD_driver": I2C_LCD_driver}

with open(os.path.join(os.path.dirname(__file__), "recorded.txt"), encoding="utf-8") as file:
    RECORDS = [line.rstrip("\n").split("\t") for line in file if not line.startswith("#")]


def replay(panel, name, lines, digests, cursor, cgram, glass):
    def look():
        rig.settle()
        return panel.look()

    rig.store(panel.path, "\033c")
    updates = panel.counter("updates")
    for at, (state, noticed) in enumerate(scripts.play(lines, MODULES, look)):
        before, updates = updates, panel.counter("updates")
        calls = lines[at].count("; lcd.") + 1
        if scripts.digest(noticed) != digests[3 * at:][:3] or updates - before > calls:
            raise AssertionError("\n".join([
                f"script {name} differs, or took {updates - before} updates, after",
                *lines[:at + 1], f"glass {state.glass!r}, cursor {state.cursor}"]))
    same(3 * len(lines), len(digests))
    same((str(state.cursor), state.cgram.rstrip(b"\0").hex() or "-", repr(state.glass)),
         (cursor, cgram, glass))


def replay_all(node, chosen):
    with rig.panel(node) as panel:
        for arguments in chosen:
            replay(panel, *arguments)


def add_tests():
    """One test for the cases on each panel, and one for the seeds."""
    seeds = os.environ["SEEDS"]
    groups = {}
    for name, *results in RECORDS:
        if not name.isdigit():
            (node, lines), kind = CASES[name], "cases"
        elif seeds == "all" or int(name) < int(seeds):
            (node, lines), kind = scripts.script(int(name)), "seeds"
        else:
            continue
        groups.setdefault((kind, node), []).append((name, lines, *results))
    for (kind, node), chosen in groups.items():
        globals()[f"test_{kind}_on_{node}"] = functools.partial(replay_all, node, chosen)


def test_every_case_has_a_record():
    same([name for name, *_ in RECORDS if not name.isdigit()], list(CASES))


add_tests()
