# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""Which display a script gets, and what it is told when there is none."""

import errno
import os

import rig
from harness import raises, same
from lcmdev import I2C_LCD_driver
from lcmdev.rplcd import gpio, i2c
from lcmdev.rplcd.gpio import GPIO

HEADER = "gpio-controller label=pinctrl-rp1"
PINS = "pin_rs=8 pin_en=10 pin_d4=4 pin_d5=5 pin_d6=6 pin_d7=7"


def test_without_a_display_the_error_has_the_attach_line():
    for line, words in [
        ("i2c.CharLCD('PCF8574', 0x3f)", "i2c=1 addr=0x3f display_width=20 display_height=4'"),
        ("i2c.CharLCD('MCP23008', 32, port=0, cols=16, rows=2, charmap='ST0B')",
         "i2c=0 addr=0x20 backpack=adafruit display_width=16 display_height=2 rom=st7066-0b'"),
        ("i2c.CharLCD('MCP23017', 32, {'gpio_bank': 'B'})",
         "chip=mcp23017 pin_rs=9 pin_en=10 pin_d4=11 pin_d5=12 pin_d6=13 pin_d7=14 pin_bl=15 "),
        ("gpio.CharLCD(GPIO.BOARD, 15, 18, 16, [21, 22, 23, 24], 7)",
         "pin_rs=22 pin_rw=24 pin_en=23 pin_d4=9 pin_d5=25 pin_d6=11 pin_d7=8 pin_bl=4 "
         "backlight_inverted display_width=20 display_height=4'"),
        ("gpio.CharLCD(GPIO.BOARD, 37, None, 35, [40, 38, 36, 32, 33, 31, 29, 11])",
         "pin_rs=26 pin_en=19 pin_d0=21 pin_d1=20 pin_d2=16 pin_d3=12 pin_d4=13 pin_d5=6 "
         "pin_d6=5 pin_d7=17 display_width"),
        ("gpio.CharLCD(GPIO.BCM, 0, None, 1, [2, 3, 4, 5], 6, 'active_high')",
         "pin_rs=0 pin_en=1 pin_d4=2 pin_d5=3 pin_d6=4 pin_d7=5 pin_bl=6 display_width"),
        ("I2C_LCD_driver.lcd()", "i2c=1 addr=0x27', adding 'display_width=20 display_height=4'"),
    ]:
        with raises(OSError, f"there is no display: run 'sudo lcmctl attach {words}", errno.ENODEV):
            exec(line, {"i2c": i2c, "gpio": gpio, "GPIO": GPIO, "I2C_LCD_driver": I2C_LCD_driver})


def test_two_displays_that_do_not_fit_need_lcm_device():
    with rig.panel("lcd16x2") as first, rig.panel("lcd20x4") as second:
        with raises(OSError, "means /dev/lcm0 or /dev/lcm1: set LCM_DEVICE", errno.ENODEV):
            I2C_LCD_driver.lcd()
        with rig.lcm_device(second.path):
            I2C_LCD_driver.lcd().lcd_display_string("here")
        first.shows("")
        second.shows("here")
        with rig.lcm_device("/dev/lcm5"), raises(OSError, "there is no /dev/lcm5", errno.ENOENT):
            I2C_LCD_driver.lcd()


def follow_the_advice(panel, make):
    try:
        make()
    except OSError as error:
        panel.attach(str(error).split("'")[1].removeprefix("sudo lcmctl attach "))
    return make()


def test_the_attach_line_works_for_a_backpack():
    for expander, backpack, address in ("PCF8574", "common", 0x3F), ("MCP23008", "adafruit", 0x20):
        with rig.loose_panel("a", f"size=20,4 backpack={backpack} address={address:#x}") as panel:
            lcd = follow_the_advice(
                panel, lambda: i2c.CharLCD(expander, address, port=panel.look().i2c_bus))
            updates = panel.counter("updates")
            lcd.write_string("one\r\n\n\nfour")
            lcd.backlight_enabled = False
            same((panel.look().glass, panel.look().lit, panel.counter("updates") - updates),
                 ("one|||four", False, 2))


def test_the_attach_line_works_for_board_pins():
    with rig.loose_panel("a", f"size=16,2 {HEADER}") as panel:
        lcd = follow_the_advice(panel, lambda: gpio.CharLCD(
            GPIO.BOARD, 24, 21, 19, [7, 29, 31, 26], pin_backlight=32, cols=16, rows=2))
        lcd.write_string("one\r\ntwo")
        # RPLCD's backlight is active low, and this panel's is not.
        same((panel.look().glass, panel.look().lit), ("one|two", False))


def test_takes_the_display_at_its_address():
    with (rig.loose_panel("a", "size=16,2 backpack=common address=0x27") as first,
          rig.loose_panel("b", "size=16,2 backpack=common address=0x3f on-bus=a_sim") as second,
          rig.loose_panel("c", "size=16,2 backpack=common address=0x27") as third):
        bus, other_bus = first.look().i2c_bus, third.look().i2c_bus
        first.attach(f"i2c={bus} addr=0x27")
        second.attach(f"i2c={bus} addr=0x3f")
        third.attach(f"i2c={other_bus} addr=0x27")

        i2c.CharLCD("PCF8574", 0x27, port=bus).write_string("first")
        I2C_LCD_driver.lcd(0x27, other_bus).lcd_display_string("third")
        I2C_LCD_driver.lcd(0x3F, 99).lcd_display_string("on any bus")
        same([panel.look().glass for panel in (first, second, third)],
             ["first", "on any bus", "third"])

        with raises(OSError, "means /dev/lcm0 or /dev/lcm2:", errno.ENODEV):
            I2C_LCD_driver.lcd(0x27, 99)
        with rig.lcm_device(second.path):
            I2C_LCD_driver.lcd(0x27, bus).lcd_display_string("overridden")
        second.shows("overridden")


def test_takes_the_display_on_the_headers_pins():
    with (rig.loose_panel("a", "size=16,2 gpio-controller label=an+expander") as expander,
          rig.loose_panel("b", f"size=16,2 {HEADER}") as header):
        expander.attach(f"'chip=an expander' {PINS}")
        header.attach(PINS)
        gpio.CharLCD(GPIO.BOARD, 24, None, 19, [7, 29, 31, 26]).write_string("board")
        header.shows("board")
        gpio.CharLCD(GPIO.BCM, 8, None, 10, [4, 5, 6, 7]).write_string("bcm")
        same((header.look().glass, expander.look().glass), ("bcm", ""))
        with raises(OSError, "cannot tell", errno.ENODEV):
            gpio.CharLCD(GPIO.BCM, 8, None, 10, [7, 6, 5, 4])


def test_each_e_line_of_a_40x4_has_its_half():
    with rig.loose_panel("a", f"size=40,4 {HEADER}") as panel:
        panel.attach(f"{PINS} pin_en2=11 display_width=40 display_height=4")
        upper, lower = (gpio.CharLCD(GPIO.BCM, 8, None, e, [4, 5, 6, 7], cols=40, rows=2)
                        for e in (10, 11))
        upper.write_string("one\r\ntwo")
        lower.write_string("three\r\nfour")
        lower.shift_display(2)
        panel.shows("one|two|  three|  four")
        upper.clear()
        rig.settle()
        panel.shows("||  three|  four")


def test_takes_the_only_display_of_a_driver_that_tells_no_wiring():
    with rig.panel("lcd16x2") as panel:
        same(os.system("mount -t tmpfs none /sys/dev/char"), 0)
        try:
            I2C_LCD_driver.lcd().lcd_display_string("found")
        finally:
            os.system("umount /sys/dev/char")
        panel.shows("found")


def test_leaves_another_display_with_the_same_number_alone():
    with rig.panel("lcd16x2") as first:
        lcd = I2C_LCD_driver.lcd()
        first.unbind()
        with rig.panel("lcd20x4") as second:
            with raises(OSError, "/dev/lcm0 is now another display", errno.ENODEV):
                lcd.lcd_display_string("astray")
            second.shows("")


def test_a_backpack_that_fails_says_so_and_loses_nothing():
    with rig.loose_panel("a", "size=16,2 backpack=common address=0x27") as panel:
        panel.attach(f"i2c={panel.look().i2c_bus}")
        lcd = I2C_LCD_driver.lcd()
        panel.control("plugged 0")
        with raises(OSError, "check its cable", errno.EIO):
            lcd.lcd_display_string("while it was unplugged")
        panel.control("plugged 1")
        lcd.lcd_display_string("back", 2)
        panel.shows("while it was unp|back")


def test_the_error_names_the_address_that_answers():
    with rig.loose_panel("a", "size=16,2 backpack=common address=0x3f") as panel:
        bus = panel.look().i2c_bus
        for words in "0x3f answered, and the script's 0x27 did not", "sudo lcmctl setup":
            with raises(OSError, words, errno.ENODEV):
                I2C_LCD_driver.lcd(0x27, bus)
        follow_the_advice(panel, lambda: I2C_LCD_driver.lcd(0x27, bus)).lcd_display_string("found")
        panel.shows("found")
