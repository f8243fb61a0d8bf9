# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""A 20x4 on the simulated 100 kHz backpack: this package, the runner, and RPLCD if present."""

import importlib.util
import sys
import time
from contextlib import closing, contextmanager
from functools import partial

import rig
import styles
from harness import same
from lcmdev.rplcd import i2c
from loop_test import ROWS, draw_with_rplcd
from runner_test import HEADER, PINS, POWER_ON_SECONDS, bus_of, imported

ROUNDS = 9
LOOP_SECONDS = 5
BUS_BYTE_MS = 0.09
MOST_INSTRUCTIONS = 6
MOST_CPU = 0.15
STATED = "clock-frequency=100000"

HAS_RPLCD = bool(importlib.util.find_spec("RPLCD"))


@contextmanager
def backpack(facts, attached):
    with rig.loose_panel("bench", f"size=20,4 backpack=common address=0x27 {facts}") as panel:
        panel.bus = panel.look().i2c_bus
        panel.attach(f"i2c={panel.bus} size=20x4")
        if not attached:
            panel.detach()
        yield panel


@contextmanager
def char_lcd(ours, facts=STATED):
    with backpack(facts, ours) as panel:
        library = i2c if ours else importlib.import_module("RPLCD.i2c")
        lcd = library.CharLCD("PCF8574", 0x27, port=panel.bus)
        with closing(lcd if ours else lcd.bus):
            yield panel, lcd


def full_screen(name, panel, lcd):
    """The median from the call to its return, with all 80 cells changing."""
    times = []
    for first in range(ROUNDS):
        text = "".join(chr(ord("A") + (first + cell) % 26) for cell in range(80))
        start = time.perf_counter()
        lcd.write_string(text)
        times.append(time.perf_counter() - start)
        panel.shows("|".join(text[row:row + 20] for row in range(0, 80, 20)))
        time.sleep(0.1)
    median = sorted(times)[ROUNDS // 2]
    print(f"  {name}: {median * 1000:.1f} ms")
    return median


def compare_full_screens(title, facts):
    print(title)
    with char_lcd(True, facts) as made:
        ours = full_screen("lcmdev.rplcd", *made)
    if HAS_RPLCD:
        with char_lcd(False, facts) as made:
            print(f"  {full_screen('RPLCD', *made) / ours:.1f} times as fast")


def draw_with_a_driver(driver, digit):
    driver.send(0x01)
    for address, text in zip((0x00, 0x40, 0x14, 0x54), ROWS):
        driver.text(address, text.format(digit))


class PatientLines(styles.Lines):
    """The commonest driver for GPIO lines waits 0.5 ms before, during and after each pulse."""

    def pulse(self, bits, data):
        super().pulse(bits, data)
        for _ in range(3):
            time.sleep(0.0005)


def loops(name, panel, draw):
    """Returns a round's instructions, and without a sleep, the CPU's share and a round's time."""
    for digit in 0, 1:
        panel.control("zero-counters")
        draw(digit)
        time.sleep(1)
    state = panel.look()
    panel.shows("|".join(ROWS).format(1))

    start, cpu, rounds = time.monotonic(), time.process_time(), 0
    while time.monotonic() < start + LOOP_SECONDS:
        draw(int(time.monotonic()) % 10)
        rounds += 1
    seconds = time.monotonic() - start
    share = (time.process_time() - cpu) / seconds
    rig.settle()
    print(f"  {name}: {state.instructions} instructions, {state.bus_bytes * BUS_BYTE_MS:.1f} ms of "
          f"the bus, {state.visible_changes} changes of the glass; with no sleep, {share:.1%} of "
          f"a CPU and {seconds / rounds * 1000:.1f} ms a round")
    return state.instructions, share, seconds / rounds


def compare_loops():
    """Returns whether the targets are met."""
    def with_rplcd(name, ours):
        with char_lcd(ours) as (panel, lcd):
            return loops(name, panel, partial(draw_with_rplcd, lcd))

    def with_smbus(name, ours):
        with backpack(STATED, ours) as panel, bus_of(panel, stand_in=ours) as bus:
            return loops(name, panel, partial(draw_with_a_driver, styles.bytewise(bus).start()))

    def with_lines(name):
        with rig.loose_panel("bench", f"size=20,4 {HEADER}") as panel:
            panel.attach(f"{PINS} size=20x4")
            with imported("RPi.GPIO") as gpio:
                driver = PatientLines(gpio, gpio.BCM, 8, 10, [4, 5, 6, 7]).start()
                return loops(name, panel, partial(draw_with_a_driver, driver))

    print("A round of the loop that clears, draws four rows and sleeps, with one digit new")
    results = [with_rplcd("lcmdev.rplcd", True), with_smbus("smbus under lcmdev", True),
               with_lines("RPi.GPIO under lcmdev")]
    before = with_smbus("smbus", False)
    if HAS_RPLCD:
        with_rplcd("RPLCD", False)
    return results[1][2] <= before[2] and all(instructions <= MOST_INSTRUCTIONS and cpu <= MOST_CPU
                                              for instructions, cpu, _ in results)


def compare_whole_runs():
    print("A script on smbus that starts the LCD, fills it and ends")
    for name, python in ("python3", []), ("python3 -m lcmdev", ["-m", "lcmdev"]):
        with backpack(STATED, bool(python)) as panel:
            time.sleep(POWER_ON_SECONDS)
            start = time.monotonic()
            same(rig.run("""
                import smbus, styles, sys
                driver = styles.bytewise(smbus.SMBus(int(sys.argv[1]))).start("nibbles")
                for address in 0x00, 0x40:
                    driver.text(address, "x" * 40)
                """, str(panel.bus), python=python), (0, ""))
            print(f"  {name}: {(time.monotonic() - start) * 1000:.0f} ms")
            time.sleep(0.1)
            panel.shows("|".join(["x" * 20] * 4))


compare_whole_runs()
compare_full_screens("A full screen, if the bus states its speed as a Raspberry Pi's does", STATED)
compare_full_screens("If it does not", "")
if not compare_loops():
    sys.exit("a target is missed")
