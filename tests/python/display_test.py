# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""The class Display, on the simulated glass."""

import errno
import os
import runpy
import sys
from contextlib import contextmanager

import lcmdev
import rig
from harness import raises, same

HEART = [0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0x00, 0x00]


@contextmanager
def opened(node="lcd16x2", **options):
    with rig.panel(node) as panel, lcmdev.Display(**options) as lcd:
        yield panel, lcd


def test_knows_its_facts_and_closes():
    with opened("pwm") as (panel, lcd):
        same((lcd.path, lcd.columns, lcd.rows, lcd.label), ("/dev/lcm0", 16, 2, "front"))
        lcd.write("stays")
        lcd.close()
        panel.shows("stays")
        with raises(ValueError, "/dev/lcm0 has been closed"):
            lcd.clear()


def test_prints_and_reads_back():
    with opened() as (panel, lcd):
        print("gone", file=lcd)
        print("21°C", "Жук", file=lcd)
        same(lcd.write(b"\xff\033[9Gx"), 6)
        panel.shows("21<DF>C <07>y<06>|<FF>       x")
        same(lcd.read(), ["21°C Жук".ljust(16), "█       x".ljust(16)])
        lcd.clear()
        same((panel.look().glass, lcd.read(), lcd.cursor), ("", [" " * 16] * 2, (0, 0)))


def test_write_refuses_to_garble_without_utf8():
    with opened() as (panel, lcd):
        rig.store("/sys/class/lcm/lcm0/utf8", "0")
        lcd.write("21")
        with raises(OSError, "lcmctl mode utf8=on", errno.EILSEQ):
            lcd.write("°C")
        lcd.put(2, 0, "°C")
        panel.shows("21<DF>C")


def test_fields_align_and_hold_their_text():
    with opened("lcd20x4") as (panel, lcd):
        lcd.write("." * 80)
        lcd.cursor = 3, 1
        lcd.put(1, 0, "ab")
        lcd.put(4, 0, "ab", width=4)
        lcd.put(10, 0, "ab", align="right")
        lcd.put(1, 1, "\033[2J\n" + "é" * 300, width=5)
        lcd.put(8, 1, b"\xc3\xa4")
        lcd.line(2, "mid", align="center")
        lcd.line(3, "x" * 30)
        panel.shows(".ab.ab  ..        ab|. <07><07><07><07>..<C3><A4>..........|        mid|" +
                    "x" * 20)
        same(lcd.cursor, (3, 1))


def test_a_long_field_is_cut_between_characters():
    with opened() as (panel, lcd):
        lcd.put(0, 0, "a" + "\N{ZERO WIDTH SPACE}" * 84 + "bcä")
        panel.shows("abc")


def test_bars_are_exact_to_a_column_of_dots():
    with opened() as (panel, lcd):
        lcd.line(1, "[....]")
        for dots in range(21):
            lcd.bar(1, 1, dots / 20, width=4)
            state = panel.look()
            rows = [0x1F if state.codes[1][column] == 0xFF else (state.glyph(column, 1) or [0])[-1]
                    for column in range(1, 5)]
            same("".join(f"{row:05b}" for row in rows), ("1" * dots).ljust(20, "0"))
        lcd.bar(13, 0, 1.004)
        lcd.bar(1, 1, -0.1, width=4)
        panel.shows("             <FF><FF><FF>|[    ]")


def test_a_chart_has_a_cell_for_each_level():
    with opened() as (panel, lcd):
        lcd.chart(2, 0, (level for level in [0, 0.25, 0.875, 1]))
        state = panel.look()
        same((state.codes[0][2], state.glyph(3, 0), state.glyph(4, 0), state.codes[0][5]),
             (0x20, [0] * 6 + [31] * 2, [0] + [31] * 7, 0xFF))


def test_glyphs_come_from_numbers_or_pictures():
    with opened() as (panel, lcd):
        lcd.line(0, lcd.define_glyph(3, HEART) +
                 lcd.define_glyph(7, [".....", ".#.#.", "#####", "11111", " XXX ", "..#.."]))
        same([panel.look().glyph(column, 0) for column in (0, 1)], [HEART, HEART])
        same(lcd.glyphs, {3: HEART, 7: HEART})
        lcd.release_glyph(3)
        same(list(lcd.glyphs), [7])


def test_the_tall_font_has_four_tall_glyphs():
    with opened("lcd16x1") as (panel, lcd):
        lcd.write("\033[LF")
        lcd.define_glyph(2, range(11))
        same(lcd.glyphs, {2: list(range(11))})
        same(list(panel.look().cgram[16:27]), list(range(11)))
        with raises(ValueError, "only glyphs 0, 2, 4 and 6"):
            lcd.define_glyph(1, HEART)


def test_cursor_shift_and_modes():
    with opened() as (panel, lcd):
        lcd.cursor = 5, 1
        for style, shown in {"underline": "_", "blink": "#", "both": "_#", "hidden": None}.items():
            lcd.cursor_style = style
            same((lcd.cursor_style, panel.look().cursor), (style, shown and (5, 1, shown)))
        lcd.put(16, 0, "off")
        lcd.shift = 16
        panel.shows("off")
        lcd.shift = -1000 - 2
        same(lcd.shift, 38)
        lcd.clear()

        lcd.wrap = lcd.scroll = False
        lcd.write("a" * 17 + "\nb\nc")
        lcd.on = False
        same((lcd.wrap, lcd.scroll, lcd.on, panel.look().glass), (False, False, False, ""))
        lcd.wrap = lcd.on = True
        same((lcd.wrap, lcd.scroll, panel.look().glass), (True, False, "c" + "a" * 15 + "|b"))


def test_backlight_and_contrast_are_fractions():
    with opened("pwm") as (panel, lcd):
        lcd.contrast, lcd.backlight = 0.29, 0.57
        same((lcd.contrast, lcd.backlight, panel.look().duties), (0.29, 0.57, (2900, 5700)))
        lcd.backlight = True
        same(panel.look().duties[1], 10000)
    with opened() as (panel, lcd):
        for level, lit in (False, False), (0.1, True), (0, False):
            lcd.backlight = level
            same((panel.look().lit, lcd.backlight), (lit, lit))


def test_what_is_not_wired_says_how_to_wire_it():
    with opened("lcd40x4") as (_, lcd):
        for name, cure in ("backlight", "pin_bl="), ("contrast", "pwm_contrast="):
            with raises(OSError, cure, errno.EOPNOTSUPP):
                getattr(lcd, name)
            with raises(OSError, cure, errno.EOPNOTSUPP):
                setattr(lcd, name, 1)


def test_bad_arguments_change_nothing():
    with opened() as (panel, lcd):
        updates = panel.counter("updates")
        for line, words in [
            ("put(0, 2, 'x')", "the row must be an integer from 0 to 1, not 2"),
            ("put(-1, 0, 'x')", "from 0 to 39, not -1"),
            ("put(1.5, 0, 'x')", "not 1.5"),
            ("put(30, 0, 'x', width=11)", "the width at column 30"),
            ("put(0, 0, 'x', width=0)", "from 1 to 40"),
            ("line(0, 'x', align='middle')", "'center'"),
            ("bar(0, 0, float('nan'))", "NaN"),
            ("cursor = 16, 0", "from 0 to 15"),
            ("cursor_style = 'box'", "'underline'"),
            ("backlight = 50", "from 0 to 1"),
            ("define_glyph(8, [])", "from 0 to 7"),
            ("define_glyph(0, [32])", "from 0 to 31"),
            ("define_glyph(0, ['##'])", "five dots"),
            ("define_glyph(0, [0] * 9)", "at most 8 rows"),
            ("release_glyph(-1)", "from 0 to 7"),
        ]:
            with raises(ValueError, words):
                exec("lcd." + line, {"lcd": lcd})
        with raises(TypeError, "not int"):
            lcd.line(0, 21)
        same(panel.counter("updates"), updates)


def test_without_waiting_changes_merge():
    with opened(wait=False) as (panel, lcd):
        updates = panel.counter("updates")
        lcd.line(0, "one")
        lcd.line(1, "two")
        lcd.flush()
        same((panel.look().glass, panel.counter("updates")), ("one|two", updates + 1))


def test_resync_restores_the_glass():
    with opened() as (panel, lcd):
        lcd.write("sound")
        panel.control("scramble-ddram 1")
        lcd.resync()
        panel.shows("sound")


def test_takes_the_path_then_lcm_device_then_the_first():
    with rig.panel("lcd16x2") as first, rig.panel("lcd20x4") as second:
        same(lcmdev.Display().columns, 16)
        with rig.lcm_device(second.path):
            same((lcmdev.Display().columns, lcmdev.Display(first.path).columns), (20, 16))
        first.unbind()
        same(lcmdev.Display().path, "/dev/lcm1")


def test_errors_name_the_cure():
    files = os.listdir("/proc/self/fd")
    with raises(OSError, "sudo lcmctl setup", errno.ENODEV):
        lcmdev.Display()
    with raises(FileNotFoundError, "there is no /dev/lcm7: 'lcmctl doctor'", errno.ENOENT):
        lcmdev.Display("/dev/lcm7")
    rig.store("/tmp/file", "mine")
    with raises(OSError, "/tmp/file is no lcm display", errno.ENOTTY):
        lcmdev.Display("/tmp/file")
    same((rig.load("/tmp/file"), os.listdir("/proc/self/fd")), (b"mine", files))

    with opened() as (panel, lcd):
        panel.unbind()
        for call in lcd.clear, lcd.read, lcd.flush, lambda: lcd.write("x"):
            with raises(OSError, "/dev/lcm0 has gone", errno.ENODEV):
                call()


def test_does_what_the_permissions_allow():
    def as_nobody(mode, action):
        os.chmod(panel.path, mode)
        os.seteuid(65534)
        try:
            return action(lcmdev.Display())
        finally:
            os.seteuid(0)

    with rig.panel("lcd16x2") as panel:
        as_nobody(0o622, lambda lcd: lcd.write("hi"))
        same(as_nobody(0o644, lcmdev.Display.read)[0].strip(), "hi")
        with raises(OSError, "usermod -aG video", errno.EBADF):
            as_nobody(0o644, lcmdev.Display.clear)
        with raises(PermissionError, "usermod -aG video", errno.EACCES):
            as_nobody(0o600, repr)


def test_the_manuals_example_runs():
    with rig.panel("lcd20x4") as panel:
        rig.store("/tmp/temp", "48312\n")
        arguments, sys.argv = sys.argv, ["daemon.py", panel.path, "/tmp/temp", "1"]
        try:
            runpy.run_path("/opt/lcm/daemon.py", run_name="__main__")
        finally:
            sys.argv = arguments
        panel.shows("|||CPU 48.3<DF>C")
