# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""The commonest loop: clear, draw everything, sleep."""

import errno
import signal
import time

import lcmdev
import rig
from harness import raises, same
from lcmdev import I2C_LCD_driver, _pace
from lcmdev.rplcd import i2c

ROWS = "Kitchen", "21 C", "48 %", "12:00:0{}"


def draw_with_rplcd(lcd, digit):
    lcd.clear()
    for row, text in enumerate(ROWS):
        lcd.cursor_pos = row, 0
        lcd.write_string(text.format(digit))


def draw_with_the_pasted_class(lcd, digit):
    lcd.lcd_clear()
    for line, text in enumerate(ROWS, 1):
        lcd.lcd_display_string(text.format(digit), line)


def test_a_round_sends_only_the_new_digit():
    for make, draw in ((lambda: i2c.CharLCD("PCF8574", 0x27), draw_with_rplcd),
                       (I2C_LCD_driver.lcd, draw_with_the_pasted_class)):
        with rig.panel("lcd20x4") as panel:
            lcd = make()
            for digit in 0, 1:
                panel.control("zero-counters")
                updates, instructions = panel.counter("updates"), panel.counter("instructions")
                draw(lcd, digit)
                time.sleep(0.2)
                panel.shows("|".join(ROWS).format(digit))
            same((panel.look().visible_changes, panel.counter("updates") - updates), (1, 1))
            assert panel.counter("instructions") - instructions <= 6


def test_a_loop_with_no_sleep_shows_each_screen_and_no_blank():
    with rig.panel("lcd20x4") as panel:
        lcd = I2C_LCD_driver.lcd()
        draw_with_the_pasted_class(lcd, 0)
        rig.settle()
        panel.control("zero-counters")
        for digit in range(1, 6):
            draw_with_the_pasted_class(lcd, digit)
        rig.settle()
        same(panel.look().visible_changes, 5)


def test_a_clear_that_stands_alone_shows():
    with rig.panel("lcd16x2") as panel:
        lcd = I2C_LCD_driver.lcd()
        lcd.lcd_display_string("old")
        lcd.lcd_clear()
        time.sleep(0.1)
        panel.shows("")


def test_a_screen_that_never_ends_shows_as_it_goes():
    with rig.panel("lcd16x2") as panel:
        lcd = I2C_LCD_driver.lcd()
        lcd.lcd_clear()
        for _ in range(30):
            lcd.lcd_display_string("busy")
            time.sleep(0.02)
        panel.shows("busy")


def test_a_clear_does_not_erase_what_another_object_draws_after_it():
    with rig.panel("lcd16x2") as panel:
        first, second = I2C_LCD_driver.lcd(), I2C_LCD_driver.lcd()
        first.lcd_clear()
        second.lcd_display_string("second")
        rig.settle()
        panel.shows("second")
        first.lcd_clear()
        lcmdev.Display().line(1, "Display")
        rig.settle()
        panel.shows("|Display")


def test_the_next_call_hears_of_a_screen_that_failed():
    with rig.loose_panel("a", "size=16,2 backpack=common address=0x27") as panel:
        panel.attach(f"i2c={panel.look().i2c_bus}")
        lcd = I2C_LCD_driver.lcd()
        panel.control("plugged 0")
        lcd.lcd_clear()
        lcd.lcd_display_string("kept")
        time.sleep(0.2)
        with raises(OSError, "check its cable", errno.EIO):
            lcd.lcd_display_string("too", 2)
        panel.control("plugged 1")
        lcd.backlight(1)
        panel.shows("kept|too")


def test_nothing_is_lost_however_the_script_ends():
    with rig.panel("lcd16x2") as panel:
        for status, end in [(0, "pass"), (1, "raise KeyError"),
                            (-signal.SIGTERM, "os.kill(os.getpid(), 15); time.sleep(9)")]:
            same(rig.run(f"""
                import os, time
                from lcmdev import I2C_LCD_driver
                lcd = I2C_LCD_driver.lcd()
                lcd.lcd_clear()
                lcd.lcd_display_string("status {status}")
                {end}
                """)[0], status)
            panel.shows(f"status {status}")


def rests(pace, calls, call_seconds, work_seconds=0, sleep_seconds=0, wire_seconds=0):
    """The share of the time that a loop rests, on clocks of this test's own."""
    def spend(seconds, cpu=True):
        clocks["wall"] += seconds
        clocks["cpu"] += seconds * cpu

    clocks, rested = {"wall": 100, "cpu": 0}, 0
    real = _pace.monotonic, _pace.thread_time, _pace.sleep
    _pace.monotonic, _pace.thread_time = lambda: clocks["wall"], lambda: clocks["cpu"]
    _pace.sleep = lambda seconds: spend(seconds, cpu=False)
    try:
        for _ in range(calls):
            spend(work_seconds)
            spend(sleep_seconds, cpu=False)
            pace.spare_seconds += wire_seconds
            pace.begin_call()
            spend(call_seconds)
            rested += pace.end_call()
    finally:
        _pace.monotonic, _pace.thread_time, _pace.sleep = real
    return round(rested / (clocks["wall"] - 100), 1)


def test_only_a_loop_with_no_sleep_is_paced():
    same(rests(_pace.Pace(), 300, 0.005), 0.9)
    same(rests(_pace.Pace(), 300, 0.005, sleep_seconds=0.1), 0)
    same(rests(_pace.Pace(), 300, 0.005, work_seconds=0.1), 0)
    same(rests(_pace.Pace(0), 300, 0.005, wire_seconds=0.01), 0.5)
