# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""python3 -m lcmdev SCRIPT [ARGUMENT...]"""

import sys

from . import __version__
from ._runner import imports, script

_HELP = """\
usage: python3 -m lcmdev SCRIPT [ARGUMENT...]

Runs a Python script as python3 would, with its character LCD behind lcm.
The script may use RPLCD, or any library on smbus, smbus2 or RPi.GPIO.
The display has to be attached at the script's address or pins."""


def main(arguments: list[str]) -> None:
    if arguments[:1] in (["-h"], ["--help"]):
        print(_HELP)
    elif arguments[:1] in (["-V"], ["--version"]):
        print("lcmdev", __version__)
    elif not arguments or arguments[0].startswith("-"):
        print(_HELP, file=sys.stderr)
        sys.exit(2)
    else:
        imports.stand_in()
        script.run(arguments)


if __name__ == "__main__":
    main(sys.argv[1:])
