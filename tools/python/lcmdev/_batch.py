# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""Changes that are made as one update."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple, Union

from . import _text
from . import _uapi as uapi
from ._device import Device

_SAVE_CURSOR, _RESTORE_CURSOR = "\0337", "\0338"


class Field(NamedTuple):
    """A width of 0 is as much as the text needs."""

    column: int
    row: int
    width: int
    alignment: int
    text: str

    def put(self, device: Device) -> None:
        # Decoding again drops a character that the cut has split.
        data = self.text.encode()[:uapi.PUT_MAX_BYTES].decode(errors="ignore").encode()
        device.put(self.column, self.row, self.width, self.alignment, data)

    def typed(self, device: Device, columns: int) -> bytes | None:
        """The same for write(), if that reaches all of it."""
        text, cells = _text.cut(device, self.text, self.width or device.buffer_columns)
        width = self.width or cells
        if self.column + width > columns:
            return None
        blanks = width - cells
        left = {uapi.PUT_ALIGN_RIGHT: blanks, uapi.PUT_ALIGN_CENTER: blanks // 2}
        text = (" " * left.get(self.alignment, 0) + text).ljust(len(text) + blanks)
        return (f"{_SAVE_CURSOR}\033[{self.row + 1};{self.column + 1}H{text}"
                f"{_RESTORE_CURSOR}").encode()


# Bytes are for write().
Change = Union[bytes, Field, Callable[[], object]]


def send(device: Device, columns: int, changes: Sequence[Change]) -> None:
    """The driver never splits a write(), while a timer tick can come between two ioctls."""
    can_type = len(changes) > 1 and device.can_type()
    merged: list[Change] = []
    for change in changes:
        if can_type and isinstance(change, Field):
            change = change.typed(device, columns) or change
        if merged and isinstance(change, bytes) and isinstance(merged[-1], bytes):
            merged[-1] += change
        else:
            merged.append(change)
    if merged:
        device.together([partial(_make, device, change) for change in merged])


def _make(device: Device, change: Change) -> None:
    if isinstance(change, bytes):
        device.write(change)
    elif isinstance(change, Field):
        change.put(device)
    else:
        change()
