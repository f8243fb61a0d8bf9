#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""Keep the temperature in the last row: daemon.py [DEVICE [SENSOR [SECONDS]]]"""

import fcntl
import itertools
import struct
import sys
import time

# From <linux/lcmdev.h>.
LCM_IOC_GET_INFO = 0x8060D400
LCM_IOC_PUT = 0x4118D403


def size(fd: int) -> tuple[int, int]:
    info = fcntl.ioctl(fd, LCM_IOC_GET_INFO, bytes(96))
    columns, rows = struct.unpack_from("II", info)
    return columns, rows


def put(fd: int, column: int, row: int, width: int, text: str) -> None:
    data = text.encode()[:256]
    fcntl.ioctl(fd, LCM_IOC_PUT, struct.pack("6I256s", column, row, width, 0, len(data), 0, data))


def main(
    device: str = "/dev/lcm0",
    sensor: str = "/sys/class/thermal/thermal_zone0/temp",
    seconds: str = "",
) -> None:
    with open(device, "wb", buffering=0) as display:
        columns, rows = size(display.fileno())
        for _ in range(int(seconds)) if seconds else itertools.count():
            with open(sensor, encoding="ascii") as file:
                celsius = int(file.read()) / 1000
            put(display.fileno(), 0, rows - 1, columns, f"CPU {celsius:.1f}°C")
            time.sleep(1)


if __name__ == "__main__":
    main(*sys.argv[1:])
