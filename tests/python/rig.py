# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""Simulated panels in the guest, and the driver's counters."""

import os
import subprocess
import sys
import textwrap
from contextlib import contextmanager

import lcmdev._hold
from harness import same
from state import State

DRIVERS = "/sys/bus/platform/drivers"
SIMULATOR = "/sys/kernel/debug/lcm-sim"


def store(path, text):
    with open(path, "w") as file:
        file.write(text)


def load(path):
    fd = os.open(path, os.O_RDONLY)
    try:
        return os.read(fd, 4096)
    finally:
        os.close(fd)


class Panel:
    """The panel NAME_sim, for the display NAME or NAME-ANYTHING."""

    def __init__(self, node):
        self.node = node
        self.simulator = node.split("-")[0] + "_sim"
        self.path = None

    def bind(self):
        before = lcmdev.displays()
        store(f"{DRIVERS}/lcm/bind", self.node)
        self.path, = set(lcmdev.displays()) - set(before)
        self._stop_healing()

    def attach(self, words):
        status = os.system(f"lcmctl attach {words} >/tmp/attached 2>/tmp/said")
        assert status == 0, load("/tmp/said")
        self.path = load("/tmp/attached").decode().split()[0]
        self._stop_healing()

    def _stop_healing(self):
        """It would count among the instructions."""
        store(f"/sys/class/lcm/{os.path.basename(self.path)}/refresh_interval_ms", "0")

    def detach(self):
        same(os.system(f"lcmctl -d {self.path} detach >/dev/null"), 0)

    def unbind(self):
        store(f"{DRIVERS}/lcm/unbind", self.node)

    def look(self):
        return State(load(f"{SIMULATOR}/{self.simulator}/state"))

    def shows(self, glass):
        same(self.look().glass, glass)

    def control(self, command):
        store(f"{SIMULATOR}/{self.simulator}/control", command)

    def counter(self, name):
        return int(load(f"/sys/kernel/debug/lcm/{os.path.basename(self.path)}/{name}"))


def settle():
    """Send now what a Clear has kept back."""
    lcmdev._hold.release_all()


def run(source, *arguments, python=()):
    """Returns the status and the output of a script in a process of its own."""
    os.makedirs("/tmp/scripts", exist_ok=True)
    store("/tmp/scripts/script.py", textwrap.dedent(source))
    done = subprocess.run([sys.executable, *python, "/tmp/scripts/script.py", *arguments],
                          env={**os.environ, "PYTHONPATH": os.path.dirname(__file__)},
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    return done.returncode, done.stdout


@contextmanager
def panel(node):
    """A panel of panels.dts, with its display."""
    panel = Panel(node)
    store(f"{DRIVERS}/lcm-sim/bind", panel.simulator)
    try:
        panel.bind()
        yield panel
        same(panel.look().breaches, 0)
    finally:
        store(f"{DRIVERS}/lcm-sim/unbind", panel.simulator)


@contextmanager
def loose_panel(name, facts):
    """A panel with no display yet."""
    panel = Panel(name)
    store(f"{SIMULATOR}/add", f"{panel.simulator} {facts}")
    try:
        yield panel
    finally:
        if panel.path in lcmdev.displays():
            panel.detach()
        store(f"{SIMULATOR}/remove", panel.simulator)


@contextmanager
def lcm_device(path):
    os.environ["LCM_DEVICE"] = path
    try:
        yield
    finally:
        del os.environ["LCM_DEVICE"]
