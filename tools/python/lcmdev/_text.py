# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""Lays text out in cells. Only the driver knows how many a character takes: ℃ and ガ take two."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from . import _uapi as uapi
from ._device import Device

# What write() would take for a sequence, finished or not.
_SEQUENCE = re.compile(r"""\x1b(?:
      \[L (?: [xy][xy0-9]*;? | G[0-9a-fA-F]*;? | [ -~] )
    | \[ [ -?]* [@-~]?
    | []PX^_] [^\x00-\x1f]* \x07?
    | [ -/]* [0-~]?
)""", re.VERBOSE)
# Codes 0 to 7 are the glyphs.
_CONTROL = re.compile(r"[\x08-\x1f\x7f-\x9f]")
# These take a cell of their own, but the word changes without them.
_VOICING_MARKS = "\u3099\u309a\u309b\u309c\uff9e\uff9f"
_LONGEST_CLUSTER = uapi.PUT_MAX_BYTES // 4


class Cluster(NamedTuple):
    """A character with its marks, which is shown whole or not at all."""

    text: str
    cells: int


def plain_rows(text: str | bytes) -> list[str]:
    """The lines of a text, with nothing in them that could be obeyed."""
    if not isinstance(text, str):
        return [plain(text)]
    return [plain(row) for row in _SEQUENCE.sub("", text).splitlines()] or [""]


def plain(text: str | bytes) -> str:
    """A field's text: sequences are dropped, controls are blanks, and bytes are ROM codes."""
    if isinstance(text, (bytes, bytearray)):
        return "".join(chr(uapi.ROM_CODE_BASE + code) for code in text)
    if not isinstance(text, str):
        raise TypeError(f"text must be str or bytes, not {type(text).__name__}")
    return _CONTROL.sub(" ", _SEQUENCE.sub("", text)).encode(errors="replace").decode()


def clusters(device: Device, text: str) -> Iterator[Cluster]:
    last = Cluster("", 0)
    for character in text:
        if not character.isascii():
            joined = last.text[:_LONGEST_CLUSTER - 1] + character
            cells = device.measure(joined)
            if cells <= last.cells or character in _VOICING_MARKS:
                last = Cluster(joined, cells)
                continue
        if last.cells:
            yield last
        last = Cluster(character, 1 if character.isascii() else device.measure(character))
    if last.cells:
        yield last


def cut(device: Device, text: str, width: int) -> Cluster:
    """As much of the text as fits."""
    kept, used = "", 0
    for cluster in clusters(device, text):
        if used + cluster.cells > width:
            break
        kept, used = kept + cluster.text, used + cluster.cells
    return Cluster(kept, used)


def wrapped(device: Device, text: str, width: int) -> Iterator[str]:
    """Breaks a line at blanks, and inside a word only if no row can hold it."""
    row: list[Cluster] = []
    broken = False
    for cluster in clusters(device, text.rstrip(" ")):
        if broken and not row and cluster.text == " ":
            continue
        row.append(cluster)
        while len(row) > 1 and sum(cells for _, cells in row) > width:
            texts = [text for text, _ in row]
            blanks = [at for at, text in enumerate(texts)
                      if text == " " and "".join(texts[:at]).strip(" ")]
            end = blanks[-1] if blanks else len(row) - 1
            yield "".join(texts[:end]).rstrip(" ")
            row, broken = row[end + (texts[end] == " "):], True
    yield "".join(text for text, _ in row)
