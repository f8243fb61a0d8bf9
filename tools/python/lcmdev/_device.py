# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""An open /dev/lcmN, and what to tell the user when it refuses."""

from __future__ import annotations

import errno
import fcntl
import os
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

from . import _uapi as uapi
from ._hd44780 import LINE_LENGTH

_WS0010_LINE_LENGTH = 64

_NO_PERMISSION = ("no permission for {}: join the group that owns it, usually with "
                  "'sudo usermod -aG video $USER', and log in again")
_NO_DISPLAY = "{} is no lcm display: name one such as /dev/lcm0"
_GONE = "{} has gone: attach it again with 'sudo lcmctl attach', and open it anew"
_OLD_DRIVER = "the driver of {} is older than this package: upgrade lcm, and reboot"
_CURES = {
    errno.ENOENT: "there is no {}: 'lcmctl doctor' says why, and 'lcmctl setup' adds a display",
    errno.EACCES: _NO_PERMISSION,
    errno.EBADF: _NO_PERMISSION,
    errno.EISDIR: _NO_DISPLAY,
    errno.ENOTTY: _NO_DISPLAY,
    errno.ENODEV: _GONE,
    errno.ENXIO: _GONE,
    errno.ENOSPC: f"{{}} has {uapi.MAX_WINDOWS} windows already: close one",
    errno.EIO: "{} does not answer: check its cable and its power, or run 'lcmctl doctor'",
}


class Device:
    _fd = -1

    def __init__(self, path: str) -> None:
        self.path = path
        try:
            self._fd = _open(path)
        except OSError as error:
            raise self._explained(error) from None
        try:
            info = self.ioctl(uapi.IOC_GET_INFO)
        except OSError:
            self.close()
            raise
        self.columns: int = info[0]
        self.rows: int = info[1]
        self.buffer_columns: int = info[2]
        self.max_backlight: int = info[6]
        self.label: str = info[7].rstrip(b"\0").decode(errors="replace")

    def _explained(self, error: OSError) -> OSError:
        cure = _CURES.get(error.errno or 0)
        if error.errno == errno.ENOTTY and hasattr(self, "columns"):
            cure = _OLD_DRIVER
        if not cure:
            return OSError(error.errno, error.strerror, self.path)
        return OSError(error.errno, cure.format(self.path))

    @property
    def closed(self) -> bool:
        return self._fd < 0

    def close(self) -> None:
        fd, self._fd = self._fd, -1
        if fd >= 0:
            os.close(fd)

    # Many scripts make a new object for each screen, and never close one.
    __del__ = close

    def fileno(self) -> int:
        if self.closed:
            raise ValueError(f"{self.path} has been closed")
        return self._fd

    def ioctl(self, request: uapi.Request, *values: object) -> tuple[Any, ...]:
        layout = request.argument
        argument = bytearray(layout.pack(*values) if values else layout.size)
        try:
            fcntl.ioctl(self.fileno(), request.number, argument)
        except OSError as error:
            raise self._explained(error) from None
        return layout.unpack(argument)

    def get(self, request: uapi.Request) -> int:
        return int(self.ioctl(request)[0])

    def put(self, column: int, row: int, width: int, flags: int, text: bytes) -> None:
        self.ioctl(uapi.IOC_PUT, column, row, width, flags, len(text), text)

    def measure(self, text: str) -> int:
        data = text.encode()
        return int(self.ioctl(uapi.IOC_MEASURE, 0, 0, 0, 0, len(data), data)[2])

    def can_type(self) -> bool:
        """Whether write() would put text where a field does."""
        modes = uapi.MODE_UTF8 | uapi.MODE_RIGHT_TO_LEFT | uapi.MODE_AUTOSHIFT
        return self.get(uapi.IOC_GET_MODES) & modes == uapi.MODE_UTF8

    @cached_property
    def line_length(self) -> int:
        """The cells in each of the controller's two lines."""
        try:
            # Only a WS0010 takes this shift, which is a whole turn.
            self.ioctl(uapi.IOC_SHIFT, 2 * _WS0010_LINE_LENGTH, 0)
        except OSError as error:
            if error.errno == errno.EINVAL:
                return LINE_LENGTH
            if error.errno != errno.EIO:
                raise
        return _WS0010_LINE_LENGTH

    def has_tall_font(self) -> bool:
        tall = uapi.MODE_ONE_LINE | uapi.MODE_FONT_5X10
        return self.get(uapi.IOC_GET_MODES) & tall == tall

    def write(self, data: bytes) -> None:
        try:
            while data:
                data = data[os.write(self.fileno(), data):]
        except OSError as error:
            raise self._explained(error) from None

    def together(self, changes: Sequence[Callable[[], object]]) -> None:
        """Make changes as one update: only the last may wait, so the driver merges them."""
        *others, last = changes
        if others:
            waits = os.get_blocking(self.fileno())
            os.set_blocking(self.fileno(), False)
            try:
                for change in others:
                    change()
            finally:
                os.set_blocking(self.fileno(), waits)
        last()

    def read(self) -> bytes:
        try:
            return os.pread(self.fileno(), 4096, 0)
        except OSError as error:
            raise self._explained(error) from None

    def sync(self) -> None:
        try:
            os.fsync(self.fileno())
        except OSError as error:
            raise self._explained(error) from None


def _open(path: str) -> int:
    # Whoever may only write, or only read, can still do that.
    for access in os.O_RDWR, os.O_WRONLY:
        try:
            return os.open(path, access | os.O_NOCTTY)
        except PermissionError:
            pass
    return os.open(path, os.O_RDONLY | os.O_NOCTTY)
