# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""Drivers in the styles that scripts have. Each takes the module that reaches the wires."""

import time

ARROW = [4, 14, 21, 4, 4, 4, 4, 0]


class Driver:
    """A subclass has pulse(nibble, data)."""

    def send(self, byte, data=False):
        self.pulse(byte >> 4, data)
        self.pulse(byte & 0xF, data)
        if byte < 4 and not data:
            time.sleep(0.005)

    def start(self, style="packed"):
        if style == "nibbles":
            for nibble in 3, 3, 3, 2:
                self.pulse(nibble, False)
                time.sleep(0.005)
        for byte in {"packed": (0x33, 0x32), "padded": (3, 3, 3, 2), "nibbles": ()}[style]:
            self.send(byte)
        for byte in 0x28, 0x0C, 0x06, 0x01:
            self.send(byte)
        return self

    def text(self, address, text):
        self.send(0x80 | address)
        for character in text:
            self.send(ord(character), True)

    def show(self):
        """Text, a glyph, a shift and a cursor."""
        self.send(0x48)
        for row in ARROW:
            self.send(row, True)
        self.text(0x00, "21\xdfC \1")
        self.text(0x40, "second")
        self.send(0x1C)
        self.send(0x0E)


class Expander(Driver):
    def __init__(self, write, rs=0, e=2, d4=4, light=0x08):
        self.write, self.rs, self.e, self.d4, self.light = write, rs, e, d4, light

    def pulse(self, nibble, data):
        pins = nibble << self.d4 | data << self.rs | self.light
        self.write([pins, pins | 1 << self.e, pins])


def bytewise(bus, address=0x27, **pins):
    def write(values):
        for value in values:
            bus.write_byte(address, value)
    return Expander(write, **pins)


def in_blocks(bus, address=0x27):
    return Expander(lambda values: bus.write_i2c_block_data(address, values[0], values[1:]))


def through_registers(bus, address=0x20):
    def write(values):
        for value in values:
            bus.write_byte_data(address, 0x09, value)
    bus.write_byte_data(address, 0x05, 0)
    bus.write_byte_data(address, 0x00, 0)
    return Expander(write, rs=1, e=2, d4=3, light=0x80)


class Lines(Driver):
    def __init__(self, gpio, mode, rs, e, data):
        self.gpio, self.rs, self.e, self.data = gpio, rs, e, data
        gpio.setwarnings(False)
        gpio.setmode(mode)
        gpio.setup([rs, e, *data], gpio.OUT)

    def pulse(self, bits, data):
        self.gpio.output(self.rs, data)
        self.gpio.output(self.data, [bits >> bit & 1 for bit in range(len(self.data))])
        for level in False, True, False:
            self.gpio.output(self.e, level)
