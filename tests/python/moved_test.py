# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""Scripts that have moved from RPLCD or I2C_LCD_driver: what the originals could not do."""

import errno
import os
import signal
import sys
import threading
import types

import lcmdev
import rig
from harness import raises, same
from lcmdev import I2C_LCD_driver, rplcd
from lcmdev.rplcd import gpio, i2c

ARROW = [4, 14, 21, 4, 4, 4, 4, 0]


def char_lcd(cols=16, rows=2, **options):
    return i2c.CharLCD("PCF8574", 0x27, cols=cols, rows=rows, **options)


def test_each_call_is_exactly_one_update():
    with rig.panel("lcd16x2") as panel:
        names = {"char_lcd": char_lcd, "I2C_LCD_driver": I2C_LCD_driver, "ARROW": ARROW}
        for line in ["lcd = char_lcd(backlight_enabled=False)",
                     "lcd.write_string('Жук ' * 2000)",
                     "lcd.create_char(1, ARROW)",
                     "lcd.shift_display(-7)",
                     "lcd.close(clear=True)",
                     "lcd = I2C_LCD_driver.lcd()",
                     "lcd.lcd_load_custom_chars([ARROW] * 8)",
                     "lcd.lcd_display_string('on the screen and off it' * 3, 2)",
                     "lcd.lcd_clear()"]:
            updates = panel.counter("updates")
            exec(line, names)
            rig.settle()
            same((line, panel.counter("updates") - updates), (line, 1))


def test_what_rplcd_drops_is_drawn():
    with rig.panel("lcd16x2") as panel:
        lcd = char_lcd()
        lcd.create_char(7, ARROW)
        lcd.write_string("\0075€ 21°C ł")
        same(lcmdev.Display().read()[0], "\uf0075€ 21°C ł      ")
        state = panel.look()
        same((state.glyph(0, 0), state.codes[0][6]), (ARROW, 0xDF))
        assert any(state.glyph(2, 0)) and state.glyph(2, 0) != state.glyph(9, 0)

        # To RPLCD's cache, each of these is the blank that the cell holds already.
        for text, glass in ("°", "<DF>"), ("ｱ", "<B1>"), (" ", ""):
            lcd.cursor_pos = 1, 0
            lcd.write_string(text)
            same(panel.look().glass.partition("|")[2], glass)


def test_the_pasted_script_draws_beyond_latin_1():
    with rig.panel("lcd16x2") as panel:
        I2C_LCD_driver.lcd().lcd_display_string("π→" + chr(223) + "°", 2, 1)
        panel.shows("| <F7>~<DF><B0>")


def test_every_character_takes_one_cell():
    with rig.panel("lcd40x2") as panel:
        odd = "℃ガ\U0001f9ea⅒\u0301\u200b\ufe0f\U0001f3fb\ud800\x85\033\f"
        char_lcd(40).write_string("".join(character + "." for character in odd))
        panel.shows("<DF>.?.?." + " ." * 9)


def test_leaves_the_cells_and_settings_of_others():
    with rig.panel("lcd16x2") as panel, lcmdev.Display() as other:
        lcd = char_lcd()
        other.put(11, 0, "12:00")
        other.put(0, 1, other.define_glyph(2, ARROW))
        other.backlight = other.on = False
        lcd.write_string("mine")
        lcd.create_char(0, [1] * 8)
        same((other.on, other.backlight), (False, 0))
        other.on = True
        same((panel.look().glass, panel.look().glyph(0, 1)), ("mine       12:00|<02>", ARROW))


def test_writes_again_what_another_has_erased():
    with rig.panel("lcd16x2") as panel:
        lcd = char_lcd()
        lcd.write_string("mine")
        lcmdev.Display().clear()
        lcd.write_string("\rmine")
        panel.shows("mine")


def test_works_in_every_mode_and_keeps_it():
    uapi = lcmdev._uapi
    for modes in 0, uapi.MODE_UTF8 | uapi.MODE_RIGHT_TO_LEFT, uapi.MODE_UTF8 | uapi.MODE_AUTOSHIFT:
        with rig.panel("lcd16x2") as panel:
            device = lcmdev.Display()._device
            device.ioctl(uapi.IOC_SET_MODES, 0x1F, modes)
            lcd = char_lcd()
            lcd.cursor_mode = "line"
            lcd.write_string("21°C and the next row")
            same((panel.look().glass, panel.look().cursor, device.get(uapi.IOC_GET_MODES)),
                 ("21<DF>C and the nex|t row", (5, 1, "_"), modes))


def test_glyphs_outlive_the_script():
    for node, rows, dotsize in ("lcd16x2", 2, 8), ("lcd16x1", 1, 10):
        with rig.panel(node) as panel:
            char_lcd(rows=rows, dotsize=dotsize).create_char(1, [1, 2, 3, 0, 0, 0, 0, 0])
            lcd = I2C_LCD_driver.lcd()
            lcd.lcd_write(I2C_LCD_driver.LCD_SETCGRAMADDR + 9)
            lcd.lcd_write_char(31)
            same(list(panel.look().cgram[8:12]), [1, 31, 3, 0])


def test_fills_a_20x4_that_was_attached_as_a_16x2():
    with rig.panel("lcd20x4-as16x2") as panel:
        lcd = I2C_LCD_driver.lcd()
        for line in 1, 2, 3, 4:
            lcd.lcd_display_string_pos(str(line) * 20, line, 0)
        panel.shows("|".join(digit * 20 for digit in "1234"))


def test_a_shift_is_left_to_the_controller():
    with rig.panel("lcd16x2") as panel:
        lcd = char_lcd(auto_linebreaks=False)
        lcd.write_string("a line that is longer than a row")
        instructions = panel.counter("instructions")
        lcd.shift_display(-1)
        same(panel.counter("instructions") - instructions, 1)


def test_a_ws0010_has_lines_of_64():
    for node in "oled16x2", "oled20x4":
        with rig.panel(node) as panel:
            lcd = I2C_LCD_driver.lcd()
            lcd.lcd_display_string("first" + " " * 55 + "last", 1)
            lcd.lcd_display_string("second", 2)
            panel.shows("first|second")
            for _ in range(4):
                lcd.lcd_write(0x1C)
            panel.shows("lastfirst|    second")
            lcd.lcd_write(0x02)
            lcmdev.Display().shift = -1
            same((lcmdev.Display().shift, panel.look().glass.split("|")[1]), (63, " second"))


def test_goes_on_when_the_display_comes_back():
    with rig.panel("lcd16x2") as panel:
        lcd = char_lcd(backlight_enabled=False)
        lcd.create_char(2, ARROW)
        lcd.cursor_mode = "blink"
        lcd.write_string("\2 one")
        lcd.shift_display(1)
        panel.unbind()
        with raises(OSError, "lcmctl setup", errno.ENOENT):
            lcd.write_string(" two")
        panel.bind()
        lcd.write_string(" three")
        state = panel.look()
        same((state.glass, state.glyph(1, 0), state.cursor, state.lit),
             (" <02> one two three", ARROW, None, False))
        lcd.home()
        same(panel.look().cursor, (0, 0, "#"))


def test_threads_do_not_mix_their_calls():
    def fill(line):
        for _ in range(10):
            lcd.lcd_display_string(str(line) * 20, line)

    with rig.panel("lcd20x4") as panel:
        lcd = I2C_LCD_driver.lcd()
        threads = [threading.Thread(target=fill, args=[line]) for line in (1, 2, 3, 4)]
        interval = sys.getswitchinterval()
        sys.setswitchinterval(1e-5)
        for thread in threads:
            thread.start()
        for thread in threads:
            thread.join()
        sys.setswitchinterval(interval)
        panel.shows("|".join(digit * 20 for digit in "1234"))


def test_a_signal_handler_may_clear_and_exit():
    def text():
        yield from "half"
        signal.raise_signal(signal.SIGUSR1)

    def stop(*_):
        lcd.lcd_clear()
        lcd.lcd_display_string("bye", 2)
        sys.exit()

    with rig.panel("lcd16x2") as panel:
        lcd = I2C_LCD_driver.lcd()
        signal.signal(signal.SIGUSR1, stop)
        with raises(SystemExit):
            lcd.lcd_display_string(text())
        rig.settle()
        panel.shows("|bye")


def test_forgotten_objects_leak_no_files():
    with rig.panel("lcd16x2"):
        files = os.listdir("/proc/self/fd")
        char_lcd()
        I2C_LCD_driver.lcd()
        same(os.listdir("/proc/self/fd"), files)


def test_older_imports_and_rpi_gpio():
    modes = []
    sys.modules["RPi.GPIO"] = types.SimpleNamespace(setmode=modes.append)
    with rig.panel("lcd20x4") as panel:
        try:
            lcd = rplcd.CharLCD(gpio.GPIO.BOARD, 15, 18, 16, [21, 22, 23, 24])
        finally:
            del sys.modules["RPi.GPIO"]
        lcd.write_string("old")
        with rplcd.cleared(lcd), rplcd.cursor(lcd, 1, 2):
            lcd.write_string("new")
        rig.settle()
        same((panel.look().glass, modes), ("|  new", [10]))
        with raises(ValueError, "needs pin_backlight"):
            lcd.backlight_enabled = True


def test_scripts_for_rplcd_0_run():
    with rig.panel("lcd16x2") as panel:
        lcd = rplcd.CharLCD(cols=16, rows=2, pin_rs=37, pin_e=35, pins_data=[33, 31, 29, 23],
                            backlight_mode=rplcd.BacklightMode.active_high)
        lcd.cursor_mode = rplcd.CursorMode.blink
        lcd.write_shift_mode = rplcd.ShiftMode.cursor
        lcd.cursor_pos = 0, 3
        lcd.text_align_mode = rplcd.Alignment.right
        lcd.write_string("dlo")
        same((panel.look().glass, panel.look().cursor), (" old", (0, 0, "#")))
        for make in rplcd.CharLCD, lambda: i2c.CharLCD(0x27), lambda: i2c.CharLCD(address=0x27):
            make().write_string("new")
            panel.shows("new")


def test_the_lcds_own_charmap_makes_accents_right():
    with rig.panel("lcd16x2") as panel:
        char_lcd().write_string("éç")
        panel.shows("<E9><E7>")
        char_lcd(charmap="A00").write_string("éç")
        same(lcmdev.Display().read()[0].strip(), "éç")
        assert any(panel.look().glyph(0, 0)) and any(panel.look().glyph(1, 0))


def test_scripts_for_lcddriver_run():
    with rig.panel("lcd16x2") as panel:
        lcd = I2C_LCD_driver.Lcd()
        lcd.display_string("text", 2)
        for call, glass, lit in [('lcd_backlight("off")', "|text", False),
                                 ('lcd_backlight("On")', "|text", True),
                                 ("lcd_backlight(0)", "|text", False),
                                 ("backlight_on()", "|text", True),
                                 ("display_off()", "", True), ("display_on()", "|text", True),
                                 ("backlight_off()", "|text", False), ("clear()", "", True)]:
            exec("lcd." + call, {"lcd": lcd})
            rig.settle()
            same((call, panel.look().glass, panel.look().lit), (call, glass, lit))
        with raises(ValueError, "'on' or 'off', not 'dim'"):
            lcd.lcd_backlight("dim")


def test_bad_arguments_raise_as_in_the_originals():
    pins = {"numbering_mode": 10, "pin_rs": 15, "pin_e": 16, "pins_data": [21, 22, 23, 24]}
    for change, words in [({"numbering_mode": 12}, "GPIO.BOARD or GPIO.BCM"),
                          ({"pin_e": None}, "pin_e"), ({"pins_data": [21]}, "4 or 8"),
                          ({"pin_rs": 6}, "pin 6 of the header is no GPIO"),
                          ({"charmap": "A01"}, "'ST0B'")]:
        with raises(ValueError, words):
            gpio.CharLCD(**{**pins, **change})
    with raises(AssertionError, "8 or 10"):
        char_lcd(dotsize=9)
    with raises(NotImplementedError, "'PCF8574'"):
        i2c.CharLCD("PCF8575", 0x27)
    with raises(ValueError, "gpio_bank"):
        i2c.CharLCD("MCP23017", 0x20)
    with rig.panel("lcd16x2"), raises(ValueError, "1, 2, 3 or 4, not 0"):
        I2C_LCD_driver.lcd().lcd_display_string("x", 0)
