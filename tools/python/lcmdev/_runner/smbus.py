# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""The stand-in for smbus, smbus2 and Adafruit_PureIO.smbus."""

from __future__ import annotations

import errno
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NoReturn

from .._find import attached, no_display
from .._pace import Pace
from .._wiring import Wiring
from .chips import Chip, chip_of
from .pins import wired_displays
from .real import Real
from .strays import SIZE_ADVICE, StrayBackpack

_DISPLAY_ADDRESSES = frozenset([*range(0x20, 0x28), *range(0x38, 0x40)])
_I2C_M_RD = 1
# At 100 kHz. A byte takes nine, and the start and the stop one each.
_CLOCK_SECONDS = 10e-6


class Commands:
    """SMBus's commands, as the bytes that a chip would see. The arguments are smbus2's."""

    def __init__(self, chip: Chip, pace: Pace) -> None:
        self._chip = chip
        self._pace = pace

    def _write(self, *values: int) -> None:
        self._pace.spare_seconds += (9 * (1 + len(values)) + 2) * _CLOCK_SECONDS
        self._chip.write([value & 0xFF for value in values])

    def write_quick(self, force: object = None) -> None:
        self._write()

    def write_byte(self, value: int, force: object = None) -> None:
        self._write(value)

    def write_byte_data(self, register: int, value: int, force: object = None) -> None:
        self._write(register, value)

    def write_word_data(self, register: int, value: int, force: object = None) -> None:
        self._write(register, value, value >> 8)

    def write_block_data(self, register: int, data: list[int], force: object = None) -> None:
        self._write(register, len(data), *data)

    def write_i2c_block_data(self, register: int, data: Iterable[int],
                             force: object = None) -> None:
        self._write(register, *data)

    def read_byte(self, force: object = None) -> int:
        return self._chip.read()

    def read_byte_data(self, register: int, force: object = None) -> int:
        return self.read_i2c_block_data(register, 1)[0]

    def read_word_data(self, register: int, force: object = None) -> int:
        return int.from_bytes(self.read_i2c_block_data(register, 2), "little")

    def read_i2c_block_data(self, register: int, length: int = 32,
                            force: object = None) -> list[int]:
        self._write(register)
        return [self._chip.read() for _ in range(length)]

    # Only Adafruit's has these two.

    def write_bytes(self, buf: Iterable[int]) -> None:
        self._write(*buf)

    def read_bytes(self, number: int) -> bytes:
        return bytes(self._chip.read() for _ in range(number))

    def transfer(self, message: Any) -> None:
        if not message.flags & _I2C_M_RD:
            self._write(*message)
            return
        for at in range(message.len):
            message.buf[at] = bytes((self._chip.read(),))


class Message:
    """smbus2's i2c_msg, where that is absent."""

    def __init__(self, address: int, flags: int, data: Iterable[int]) -> None:
        self.addr = address
        self.flags = flags
        self.buf = [bytes((byte,)) for byte in data]
        self.len = len(self.buf)

    def __iter__(self) -> Iterator[int]:
        return iter(b"".join(self.buf))

    @classmethod
    def write(cls, address: int, buf: str | Iterable[int]) -> Message:
        return cls(address, 0, map(ord, buf) if isinstance(buf, str) else buf)

    @classmethod
    def read(cls, address: int, length: int) -> Message:
        return cls(address, _I2C_M_RD, bytes(length))


# By bus and address: whether a display is there, and what to tell of each command.
_devices: dict[tuple[int, int], tuple[bool, Commands | None]] = {}


def _words(bus: int, address: int) -> str:
    return f"i2c={bus} addr={address:#04x}"


def _look_up(bus: int, address: int) -> tuple[bool, Commands | None]:
    pace = Pace(0)
    for path, wiring in wired_displays():
        if (wiring.number("i2c"), wiring.number("addr")) == (bus, address):
            return True, Commands(chip_of(path, wiring, pace), pace)
    if address in _DISPLAY_ADDRESSES:
        return False, Commands(StrayBackpack(_words(bus, address)), pace)
    return False, None


def _routed(name: str) -> Callable[..., Any]:
    def method(self: SMBus, i2c_addr: int, *arguments: Any, **options: Any) -> Any:
        is_display, commands = self._device(i2c_addr)
        if is_display:
            return command(commands, *arguments, **options)
        result = self._pass_on(name, i2c_addr, i2c_addr, *arguments, **options)
        if commands and name.startswith("write_"):
            command(commands, *arguments, **options)
        return result

    command = getattr(Commands, name)
    return method


class SMBus:
    _real_module: Real

    def __init__(self, bus: int | str | None = None, *arguments: Any, **options: Any) -> None:
        self._number = -1
        self._real: Any = None
        self._failure = OSError(errno.EBADF, "the bus has not been opened")
        self._arguments, self._options = arguments, options
        if bus is not None and bus != -1:
            self.open(bus)

    def open(self, bus: int | str) -> None:
        number = str(bus).rpartition("i2c-")[2]
        self._number = int(number) if number.isdecimal() else -1
        self._real = None
        try:
            if not self._real_module.module:
                raise OSError(errno.ENODEV, self._real_module.absence)
            self._real = self._real_module.module.SMBus(bus, *self._arguments, **self._options)
        except OSError as error:
            self._failure = error
            # A display needs no bus of the script's, and with no display the address is awaited.
            buses = {wiring.number("i2c") for _, wiring in wired_displays()} - {None}
            if buses and self._number not in buses:
                raise OSError(error.errno, f"{error.strerror}; and i2c={bus} has no display, "
                              f"only {attached()}") from None

    def close(self) -> None:
        if self._real:
            self._real.close()

    def __enter__(self) -> SMBus:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        if not self._real:
            raise AttributeError(f"{name} needs the real bus: {self._failure.strerror}")
        return getattr(self._real, name)

    def __setattr__(self, name: str, value: object) -> None:
        super().__setattr__(name, value)
        if name == "pec" and self._real:
            self._real.pec = value

    def _device(self, address: int) -> tuple[bool, Commands | None]:
        key = self._number, address
        if key not in _devices:
            _devices[key] = _look_up(*key)
        return _devices[key]

    def _pass_on(self, name: str, address: int, /, *arguments: Any, **options: Any) -> Any:
        if not self._real:
            self._fail(address, OSError(self._failure.errno, f"{_words(self._number, address)} "
                                        f"is no display, and needs the real bus: {self._failure}"))
        try:
            return getattr(self._real, name)(*arguments, **options)
        except OSError as error:
            self._fail(address, error)

    def _fail(self, address: int, error: OSError) -> NoReturn:
        # A display may be attached before the script tries again.
        _devices.pop((self._number, address), None)
        if address not in _DISPLAY_ADDRESSES:
            raise error
        advice = no_display(Wiring(_words(self._number, address), SIZE_ADVICE))
        raise OSError(error.errno, f"{error.strerror}. If that is an LCD, {advice.strerror}")

    def i2c_rdwr(self, *i2c_msgs: Any) -> None:
        others = [message for message in i2c_msgs if not self._device(message.addr)[0]]
        if others:
            self._pass_on("i2c_rdwr", others[0].addr, *others)
        for message in i2c_msgs:
            is_display, commands = self._device(message.addr)
            if commands and (is_display or not message.flags & _I2C_M_RD):
                commands.transfer(message)


for _name in vars(Commands):
    if _name.startswith(("read_", "write_")):
        setattr(SMBus, _name, _routed(_name))


def names(real: Real) -> dict[str, object]:
    return {"SMBus": type("SMBus", (SMBus,), {"_real_module": real}),
            "i2c_msg": getattr(real.module, "i2c_msg", Message)}
