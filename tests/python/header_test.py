# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""On the host: a C compiler checks lcmdev._uapi against <linux/lcmdev.h>."""

import os
import re
import struct
import subprocess

from harness import same
from lcmdev import _uapi as uapi

HEADER = "driver/uapi/linux/lcmdev.h"
REQUESTS = {name: value for name, value in vars(uapi).items() if isinstance(value, uapi.Request)}

# The members that the package packs and unpacks, in its order.
MEMBERS = {
    "lcm_info": "columns rows buffer_columns rom bus_width capabilities max_backlight label",
    "lcm_position": "column row",
    "lcm_glyphs": "mask rows",
    "lcm_modes": "mask values",
    "lcm_put": "column row width flags length text",
    "lcm_shift": "columns flags",
    "lcm_window": "column row columns rows flags",
}


def header():
    with open(HEADER, encoding="utf-8") as file:
        return file.read()


def compiles(conditions):
    source = f'#include <stddef.h>\n#include "{HEADER}"\n' + "".join(
        f'_Static_assert({condition}, "");\n' for condition in conditions)
    result = subprocess.run([os.environ.get("CC", "cc"), "-fsyntax-only", "-I.", "-xc", "-"],
                            input=source, capture_output=True, text=True)
    same(result.stderr, "")


def fields(layout):
    """The offset, the size and the format's letter of each value."""
    offset = 0
    for count, letter in re.findall(r"(\d*)([A-Za-z])", layout.format):
        repeats, size = ((1, int(count)) if letter in "sx" else
                         (int(count or 1), struct.calcsize("=" + letter)))
        for _ in range(repeats):
            if letter != "x":
                yield offset, size, letter
            offset += size


def test_numbers_agree():
    numbers = {name: value for name, value in vars(uapi).items()
               if isinstance(value, int) and not name.startswith("_")}
    numbers.update((name, request.number) for name, request in REQUESTS.items())
    compiles(f"LCM_{name} == {value}" for name, value in numbers.items())


def test_structs_agree():
    conditions = []
    declared = re.findall(r"#define LCM_(IOC_\w+)\s+_IO\w+\(.*, struct (\w+)\)", header())
    requests = [(request, name) for request, name in declared if request in REQUESTS]
    same({name for _, name in requests}, set(MEMBERS))
    for request, name in requests:
        for member, (offset, size, letter) in zip(
                MEMBERS[name].split(), fields(REQUESTS[request].argument), strict=True):
            value = f"((struct {name} *)0)->{member}"
            conditions += [f"offsetof(struct {name}, {member}) == {offset}",
                           f"sizeof({value}) == {size}"]
            if letter != "s":
                conditions.append(f"((__typeof__({value}))-1 < 0) == {int(letter.islower())}")
    compiles(conditions)
