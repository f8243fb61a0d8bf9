# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""Whole screens: pages, rows that scroll, batches and windows."""

import errno
import runpy
import sys
import threading
import time

import lcmdev
import rig
import styles
from display_test import opened
from harness import raises, same
from lcmdev import I2C_LCD_driver
from runner_test import backpack, bus_of, settled

LONG = "The Dark Side of the Moon"


def rows(lcd):
    return "|".join(row.rstrip() for row in lcd.read()).rstrip("|")


def test_a_page_replaces_the_screen_in_one_update():
    with opened("lcd20x4") as (panel, lcd):
        lcd.write("x" * 70)
        updates = panel.counter("updates")
        lcd.page("one\ntwo", LONG)
        same((panel.look().glass, panel.counter("updates") - updates, lcd.cursor),
             ("one|two|The Dark Side of the", 1, (10, 3)))
        lcd.page(*"12345", align="right")
        panel.shows("|".join(digit.rjust(20) for digit in "1234"))
        lcd.page()
        panel.shows("")


def test_wrapping_counts_cells():
    with opened() as (panel, lcd):
        for text, shown in [("The weather is nice today", "The weather is|nice today"),
                            ("sixteen cells ok   next", "sixteen cells ok|next"),
                            ("  indented", "  indented"),
                            ("a" * 20 + " b", "a" * 16 + "|aaaa b"),
                            ("123456789012345℃", "123456789012345|°C"),
                            ("e\u0301" * 16 + " x", "é" * 16 + "|x")]:
            lcd.page(text, wrap=True)
            same(rows(lcd), shown)


def test_measure_counts_cells():
    with opened() as (panel, lcd):
        same([lcd.measure(text) for text in ("", "21℃", "ガ", "e\u0301", "\033[1mOK", b"\xc3\xa4",
                                             "Ж" * 500, "a" + "\u0301" * 200 + "Ж")],
             [0, 4, 2, 1, 2, 2, 500, 2])


def test_escape_sequences_are_dropped_whole():
    with opened() as (panel, lcd):
        for text in ["\033[32mOK\033[0m", "\033[2JO\033[1;1HK", "\033]0;title\007OK", "\033(BOK",
                     "\033]8;;link\033\\OK", "\033[L-\033[Lx1y1;OK\033[", "\033cOK\033",
                     "\033[0m" * 100 + "OK"]:
            lcd.page(text, "stays")
            lcd.put(4, 0, text)
            same((text, panel.look().glass, panel.look().lit), (text, "OK  OK|stays", True))
            lcd.line(0, text)
            panel.shows("OK|stays")


def test_a_batch_is_one_update_however_long_it_takes():
    with opened() as (panel, lcd):
        lcd.page("12:00", "same")
        panel.control("zero-counters")
        updates = panel.counter("updates")
        with lcd.batch():
            lcd.clear()
            time.sleep(0.05)
            lcd.write("12:")
            with lcd.batch():
                lcd.line(1, "same")
            lcd.write("01")
            panel.shows("12:00|same")
        same((panel.look().glass, panel.look().visible_changes, panel.counter("updates") - updates),
             ("12:01|same", 1, 1))
        with raises(KeyError), lcd.batch():
            lcd.line(0, "kept")
            lcd.backlight = False
            raise KeyError
        same((panel.look().glass, panel.look().lit), ("kept|same", False))


def test_a_field_is_the_same_in_a_batch():
    def after(batched):
        lcd.page("." * 16)
        lcd.shift = 2
        with lcd.batch():
            lcd.put(column, 0, text, **options)
            if batched:
                lcd.put(0, 1, "")
        return lcd.read(), lcd.cursor

    with opened() as (panel, lcd):
        for utf8 in "10":
            rig.store("/sys/class/lcm/lcm0/utf8", utf8)
            for column, text, options in [
                    (3, "a\tb\x7f\x85\1", {}), (3, "ab℃", {"width": 3}), (3, b"\x1b\xdf", {}),
                    (3, "ab", {"width": 5, "align": "center"}), (3, "ガ", {"align": "right"}),
                    (3, "\u0301e\u0301", {"width": 3}), (14, "beyond", {}), (16, "off", {})]:
                same((text, after(True)), (text, after(False)))


def test_a_long_row_scrolls_by_itself():
    with opened() as (panel, lcd):
        lcd.line(0, LONG, scroll=True)
        lcd.line(1, "fits", scroll=True, align="right")
        time.sleep(1.4)
        panel.shows("The Dark Side of|            fits")
        time.sleep(0.55)
        lcd.line(0, LONG, scroll=True)
        panel.shows("e Dark Side of t|            fits")
        time.sleep(0.3 * 26 + 0.6)
        panel.shows("The Dark Side of|            fits")

        lcd.put(0, 0, "Her")
        time.sleep(2)
        panel.shows("Her Dark Side of|            fits")
        same(threading.active_count(), 1)


def test_scrolling_never_splits_a_character():
    with opened() as (panel, lcd):
        lcd.line(0, "℃23456789012345 ℃", scroll=True)
        seen = [rows(lcd)]
        for seconds in 1.6, 0.3, 0.3:
            time.sleep(seconds)
            seen.append(rows(lcd))
        same(seen, ["°C23456789012345", " 23456789012345", "23456789012345", "3456789012345 °C"])


def test_scrolling_outlasts_a_failing_bus_and_ends_with_the_display():
    with backpack() as panel, lcmdev.Display() as lcd:
        lcd.line(0, LONG, scroll=True)
        panel.control("plugged 0")
        time.sleep(2)
        panel.control("plugged 1")
        time.sleep(1)
        assert LONG.find(panel.look().glass) > 2, panel.look().glass
        panel.detach()
        time.sleep(1)
        same(threading.active_count(), 1)


def test_pages_turn_and_keep_their_place():
    with opened() as (panel, lcd):
        lcd.page(*"abcde", turn=1)
        seen = [rows(lcd)]
        time.sleep(1.5)
        lcd.page(*"ABCDE", turn=1)
        for _ in range(3):
            seen.append(rows(lcd))
            time.sleep(1)
        lcd.line(0, "still")
        time.sleep(2)
        same(seen + [rows(lcd)], ["a|b", "C|D", "E", "A|B", "still|D"])


def test_bad_arguments_change_nothing():
    with opened() as (panel, lcd):
        lcd.page("kept")
        for call, kind, words in [
                ("page('x', turn=0)", ValueError, "turn must be above 0"),
                ("page('x', 5)", TypeError, "not int"),
                ("page('x', align='')", ValueError, "align"),
                ("line(2, 'x', scroll=True)", ValueError, "the row"),
                ("window(10, 0, 7)", ValueError, "from 1 to 6"),
                ("window(rows=0)", ValueError, "from 1 to 2"),
                ("notify('x', -1)", ValueError, "seconds"), ("flash(1e9)", ValueError, "seconds")]:
            with raises(kind, words):
                exec("lcd." + call, {"lcd": lcd})
        panel.shows("kept")


def test_a_window_has_its_own_cells():
    with opened() as (panel, lcd):
        lcd.page("." * 16, "." * 16)
        with lcd.window(4, 0, 6) as window:
            same((window.columns, window.rows, panel.look().glass),
                 (6, 2, "." * 16 + "|" + "." * 16))
            window.page("one and two", wrap=True)
            lcd.line(1, "below it all")
            panel.shows("....one   ......|beloand   ll")
            with window.window(3, 1) as inner:
                print("abc", end="", file=inner)
                panel.shows("....one   ......|beloandabcll")
        panel.shows("." * 16 + "|below it all")
        windows = [lcd.window() for _ in range(16)]
        with raises(OSError, f"has {len(windows)} windows already", errno.ENOSPC):
            lcd.window()


def test_a_notice_comes_lit_and_goes():
    with opened("lcd20x4") as (panel, lcd):
        lcd.page("clock")
        lcd.backlight = False
        lcd.notify("The washing machine has finished", 1)
        lcd.page("later")
        same((panel.look().glass, panel.look().lit),
             ("|The washing machine|    has finished", True))
        time.sleep(1.2)
        same((panel.look().glass, panel.look().lit), ("later", False))


def test_the_backlight_flashes():
    with opened() as (panel, lcd):
        lcd.backlight = False
        lcd.flash(0.5)
        same(panel.look().lit, True)
        time.sleep(0.6)
        same(panel.look().lit, False)


def test_a_window_stands_over_a_moved_script():
    with backpack() as panel, bus_of(panel) as bus, lcmdev.Display() as lcd:
        moved, driver = I2C_LCD_driver.lcd(), styles.bytewise(bus).start()
        for clear, draw in [(moved.lcd_clear, moved.lcd_display_string),
                            (lambda: driver.send(0x01), lambda text: driver.text(0, text))]:
            with lcd.window(2, 0, 5, 1) as window:
                window.line(0, "ALERT")
                clear()
                draw("It is 12:00")
                same(settled(panel).glass, "ItALERT2:00")
            same(settled(panel).glass, "It is 12:00")


def test_the_manuals_player_runs():
    def states():
        yield f"Pink Floyd and Friends\t{LONG}\t10\n"
        time.sleep(1.65)
        yield f"Pink Floyd and Friends\t{LONG}\t50\n"

    with rig.panel("lcd20x4") as panel:
        keyboard, sys.stdin = sys.stdin, states()
        try:
            runpy.run_path("/opt/lcm/player.py")
        finally:
            sys.stdin = keyboard
        panel.shows("ink Floyd and Friend|he Dark Side of the||" + "<FF>" * 10)
