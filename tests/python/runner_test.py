# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""Scripts under "python3 -m lcmdev". Most run in this process, since Python is slow to start."""

import errno
import os
import signal
import sys
import time
from contextlib import closing, contextmanager
from importlib import import_module

import lcmdev
import rig
import styles
from harness import raises, same
from lcmdev import I2C_LCD_driver, rplcd
from lcmdev._runner import imports, pins, smbus, strays

CLOCK = 0x68
POWER_ON_SECONDS = 0.1
SHOWN = " 21<DF>C <01>| second", (7, 1, "_"), styles.ARROW
HEADER = "gpio-controller label=pinctrl-rp1"
PINS = "pin_rs=8 pin_en=10 pin_d4=4 pin_d5=5 pin_d6=6 pin_d7=7"
DEBIANS_MODULES = "/usr/lib/python3/dist-packages"


@contextmanager
def imported(name, real=DEBIANS_MODULES, stand_in=True):
    """The module as a script gets it, given a folder of real ones. Debian's has smbus."""
    path, finders = sys.path, list(sys.meta_path)
    sys.path = [folder for folder in path if folder != DEBIANS_MODULES] + [real]
    sys.modules.pop(name, None)
    if stand_in:
        imports.stand_in()
    try:
        yield import_module(name)
    finally:
        sys.path, sys.meta_path[:] = path, finders
        for made in imports._MAKERS:
            sys.modules.pop(made, None)
        for state in smbus._devices, strays._postponed, pins.paths_in_use:
            state.clear()


@contextmanager
def backpack(kind="common", address=0x27, size="16,2", words=""):
    facts = f"size={size} backpack={kind} address={address:#x}"
    with rig.loose_panel("a", facts) as panel:
        panel.bus = panel.look().i2c_bus
        if words is not None:
            panel.attach(f"i2c={panel.bus} addr={address:#x} backpack={kind} {words}")
        yield panel


@contextmanager
def bus_of(panel, name="smbus", **options):
    """An adapter cannot go while its bus is open."""
    with imported(name, **options) as module, closing(module.SMBus(panel.bus)) as bus:
        yield bus


def settled(panel):
    rig.settle()
    lcmdev.Display(panel.path).flush()
    return panel.look()


def picture(state):
    return state.glass, state.cursor, state.glyph(6, 0)


def other_pins(**bits):
    return lambda bus: styles.bytewise(bus, **bits)


MJKDZ = other_pins(rs=6, e=4, d4=0, light=0)
LCDXIO = other_pins(rs=4, e=6, d4=0, light=0)


def test_each_style_leaves_what_it_does_on_the_real_bus():
    for kind, address, make, start in [
            ("common", 0x27, styles.bytewise, "padded"),
            ("common", 0x27, styles.in_blocks, "nibbles"),
            ("robot", 0x27, styles.bytewise, "packed"),
            ("mjkdz", 0x27, MJKDZ, "nibbles"),
            ("lcdxio", 0x27, LCDXIO, "nibbles"),
            ("adafruit", 0x20, styles.through_registers, "nibbles")]:
        with backpack(kind, address, words=None) as panel:
            with bus_of(panel, stand_in=False) as bus:
                time.sleep(POWER_ON_SECONDS)
                make(bus).start("nibbles").show()
            direct = panel.look()
            panel.attach(f"i2c={panel.bus} addr={address:#x} backpack={kind}")
            with bus_of(panel) as bus:
                make(bus).start(start).show()
                state = settled(panel)
            same((kind, picture(direct), picture(state), state.lit),
                 (kind, SHOWN, SHOWN, direct.lit))


def test_a_sensor_on_the_same_bus_is_reached():
    with backpack() as panel:
        with bus_of(panel, stand_in=False) as bus:
            time_of_day = bus.read_i2c_block_data(CLOCK, 0, 3)
            with raises(OSError, "", errno.EBUSY):
                bus.write_byte(0x27, 0)
        # The real smbus serves a script that asks for smbus2 first, too.
        for name in "smbus", "smbus2":
            with imported(name) as module, module.SMBus(panel.bus) as bus:
                same(bus.read_i2c_block_data(CLOCK, 0, 3), time_of_day)
                with raises(OSError, "", errno.ENXIO):
                    bus.read_byte(0x76)


def test_the_display_works_without_the_real_module():
    with backpack() as panel, imported("smbus2", real="/nowhere") as module:
        bus = module.SMBus(panel.bus)
        styles.Expander(lambda data: bus.i2c_rdwr(module.i2c_msg.write(0x27, data))).start().show()
        bus.write_byte(i2c_addr=0x27, value=0, force=True)
        same((picture(settled(panel)), panel.look().lit), (SHOWN, False))
        with raises(OSError, "the real smbus2 cannot be imported", errno.ENODEV):
            bus.read_byte_data(CLOCK, 0)
        with raises(OSError, f"only /dev/lcm0 (i2c={panel.bus} addr=0x27", errno.ENODEV):
            module.SMBus(panel.bus + 1)


def test_adafruits_own_smbus_is_stood_in_for():
    os.makedirs("/tmp/adafruit/Adafruit_PureIO")
    with backpack() as panel, bus_of(panel, "Adafruit_PureIO.smbus", real="/tmp/adafruit") as bus:
        styles.Expander(lambda data: bus.write_bytes(0x27, bytes(data))).start().show()
        same((picture(settled(panel)), bus.read_bytes(0x27, 2)), (SHOWN, b"\xe8\xe8"))


def test_reads_of_the_busy_flag_and_of_data_are_answered():
    def read(data):
        byte = 0
        for _ in range(2):
            bus.write_byte(0x27, 0xFE | data)
            byte = byte << 4 | bus.read_byte(0x27) >> 4
            bus.write_byte(0x27, 0xFA | data)
        return byte

    with backpack() as panel, bus_of(panel) as bus:
        driver = styles.bytewise(bus).start()
        driver.text(0x40, "read")
        same(read(False), 0x44)
        driver.send(0xC1)
        same((read(True), read(True), read(False)), (ord("e"), ord("a"), 0x43))
        driver.send(ord("l"), True)
        same(settled(panel).glass, "|real")


def test_a_clear_works_after_half_a_character():
    with backpack() as panel, bus_of(panel) as bus:
        driver = styles.bytewise(bus).start()
        driver.text(0, "interrupted")
        driver.pulse(4, True)
        driver.send(0x01)
        driver.text(0x40, "bye")
        same(settled(panel).glass, "|bye")


def test_a_round_of_a_slow_driver_sends_only_the_new_digit():
    with backpack() as panel, bus_of(panel) as bus:
        driver = styles.bytewise(bus).start()
        for digit in 0, 1:
            panel.control("zero-counters")
            instructions = panel.counter("instructions")
            driver.send(0x01)
            for character in f"It is 12:00:0{digit}":
                driver.send(ord(character), True)
                time.sleep(0.01)
            time.sleep(0.2)
            panel.shows(f"It is 12:00:0{digit}")
        same(panel.look().visible_changes, 1)
        assert panel.counter("instructions") - instructions <= 6


def test_a_wrong_address_names_the_display_that_is_attached():
    with backpack(address=0x3F) as panel, bus_of(panel) as bus:
        with raises(OSError, f"only /dev/lcm0 (i2c={panel.bus} addr=0x3f", errno.ENXIO):
            styles.bytewise(bus).start()


def test_an_lcd_that_is_not_attached_gets_its_attach_line():
    with backpack(words=None) as panel:
        with bus_of(panel) as bus:
            # So a relay board is left alone.
            for value in range(256):
                bus.write_byte(0x27, value)
            for start in "packed", "padded", "nibbles":
                with raises(OSError, f"attach i2c={panel.bus} addr=0x27'", errno.ENODEV):
                    styles.bytewise(bus).start(start)


def test_the_attach_line_names_an_uncommon_pinout():
    for kind, address, make in [("mjkdz", 0x27, MJKDZ), ("lcdxio", 0x27, LCDXIO),
                                ("adafruit", 0x20, styles.through_registers)]:
        with backpack(kind, address, words=None) as panel, bus_of(panel) as bus:
            with raises(OSError, f"attach i2c={panel.bus} addr={address:#x} backpack={kind}'",
                        errno.ENODEV):
                make(bus).start()


def test_controllers_on_i2c_take_their_own_messages():
    # The ST7032's would be a move of the cursor and two addresses of CGRAM on another.
    for controller, setup in ("aip31068", [0x28]), ("st7032", [0x39, 0x14, 0x70, 0x56, 0x38]):
        with rig.loose_panel("a", f"size=16,2 backpack={controller} address=0x3e") as panel:
            panel.bus = panel.look().i2c_bus
            panel.attach(f"i2c={panel.bus} controller={controller}")
            with bus_of(panel) as bus:
                bus.write_byte_data(0x3E, 0x80, 0x01)
                bus.write_i2c_block_data(0x3E, 0x40, list(b"on"))
                bus.write_i2c_block_data(0x3E, 0x00, setup)
                bus.write_byte_data(0x3E, 0x40, ord("e"))
                bus.write_i2c_block_data(0x3E, 0x80, list(b"\xc0\xc0t\x40wo"))
                same(settled(panel).glass, "one|two")


def test_lines_by_either_numbering():
    with rig.loose_panel("a", f"size=16,2 {HEADER}") as panel:
        panel.attach(f"{PINS} pin_bl=12")
        for mode, rs, e, data, light in [("BCM", 8, 10, [4, 5, 6, 7], 12),
                                         ("BOARD", 24, 19, [7, 29, 31, 26], 32)]:
            with imported("RPi.GPIO") as gpio:
                styles.Lines(gpio, getattr(gpio, mode), rs, e, data).start().show()
                gpio.setup(light, gpio.OUT, initial=gpio.LOW)
                same((picture(settled(panel)), panel.look().lit), (SHOWN, False))
                gpio.PWM(light, 100).start(50)
                with raises(RuntimeError, "the real RPi.GPIO cannot be imported"):
                    gpio.setup(22, gpio.OUT)
                gpio.cleanup()
                same((picture(settled(panel)), panel.look().lit), (SHOWN, True))


def test_eight_lines_and_their_busy_flag():
    with rig.loose_panel("a", f"size=16,2 bus-width=8 {HEADER}") as panel:
        panel.attach(f"{PINS} pin_rw=9 pin_d0=0 pin_d1=1 pin_d2=2 pin_d3=3")
        with imported("RPi.GPIO") as gpio:
            driver = styles.Lines(gpio, gpio.BCM, 8, 10, list(range(8)))
            driver.send = lambda byte, data=False: driver.pulse(byte, data)
            driver.send(0x38)
            driver.show()
            gpio.output([8, 9, 10, 7], (0, 1, 1, 1))
            same([gpio.input(line) for line in range(8)], [0, 1, 1, 0, 0, 0, 1, 0])
            same(picture(settled(panel)), SHOWN)


def test_both_halves_of_a_40x4():
    with rig.loose_panel("a", f"size=40,4 {HEADER}") as panel:
        panel.attach(f"{PINS} pin_en2=11 display_width=40 display_height=4")
        with imported("RPi.GPIO") as gpio:
            for e, text in (10, "upper"), (11, "lower"):
                styles.Lines(gpio, gpio.BCM, 8, e, [4, 5, 6, 7]).start().text(0x40, text)
            same(settled(panel).glass, "|upper||lower")


def recording_gpio():
    """A folder with an RPi.GPIO that notes its calls."""
    os.makedirs("/tmp/real/RPi", exist_ok=True)
    rig.store("/tmp/real/RPi/GPIO.py", "BCM, OUT, IN, calls = 11, 0, 1, []\n" + "".join(
        f"def {name}(*arguments, **options):\n"
        f"    calls.append(('{name}', *arguments, *options.values()))\n    return 7\n"
        for name in ("setwarnings", "setmode", "setup", "output", "input", "cleanup",
                     "wait_for_edge")))
    return "/tmp/real"


def test_other_lines_go_to_the_real_module():
    with rig.loose_panel("a", f"size=16,2 {HEADER}") as panel:
        panel.attach(PINS)
        with imported("RPi.GPIO", real=recording_gpio()) as gpio:
            driver = styles.Lines(gpio, gpio.BCM, 8, 10, [4, 5, 6, 7]).start()
            gpio.setup(17, gpio.IN, pull_up_down=22)
            gpio.output([8, 18], 1)
            same((gpio.input(17), gpio.input(8), gpio.wait_for_edge(17)), (7, 1, 7))
            driver.show()
            gpio.cleanup([10, 17])
            same(picture(settled(panel)), SHOWN)
        same(gpio.calls, [("setwarnings", False), ("setmode", 11), ("setup", 17, 1, 22),
                          ("output", 18, 1), ("input", 17), ("wait_for_edge", 17),
                          ("cleanup", [17])])


def test_scripts_find_a_virtual_display_by_its_description():
    def text(panel):
        rig.settle()
        return lcmdev.Display(panel.path).read()[0].rstrip()

    panels = [rig.Panel("virtual") for _ in range(3)]
    for panel, words in zip(panels, ["", "i2c=7 addr=0x3f", PINS]):
        panel.attach(f"virtual {words}")
    try:
        with imported("smbus") as module:
            styles.bytewise(module.SMBus(7), 0x3F).start().text(0, "smbus")
            with raises(OSError, "is no display, and needs the real bus", errno.ENOENT):
                module.SMBus(7).read_byte(CLOCK)
        with imported("RPi.GPIO", real=recording_gpio()) as gpio:
            styles.Lines(gpio, gpio.BCM, 8, 10, [4, 5, 6, 7]).start().text(0, "GPIO")
        same([text(panel) for panel in panels], ["", "smbus", "GPIO"])

        I2C_LCD_driver.lcd(0x3F, 7).lcd_display_string("pasted")
        rplcd.CharLCD(11, 8, None, 10, [4, 5, 6, 7]).write_string("RPLCD")
        same([text(panel) for panel in panels], ["", "pasted", "RPLCD"])
    finally:
        for panel in panels:
            panel.detach()


def test_rplcd_is_the_stand_in():
    with rig.panel("lcd16x2") as panel, imported("RPLCD.i2c") as module:
        module.CharLCD("PCF8574", 0x27).write_string("unchanged")
        panel.shows("unchanged")
        same(import_module("RPLCD").CursorMode, rplcd.CursorMode)


def test_a_whole_run_loses_nothing_to_sigterm():
    with backpack() as panel:
        same(rig.run("""
            import os, sys, time, smbus, styles
            styles.bytewise(smbus.SMBus(int(sys.argv[1]))).start().show()
            os.kill(os.getpid(), 15)
            time.sleep(9)
            """, str(panel.bus), python=["-m", "lcmdev"]), (-signal.SIGTERM, ""))
        same(picture(settled(panel)), SHOWN)
