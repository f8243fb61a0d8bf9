# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""Character LCDs through /dev/lcmN.

    with lcmdev.Display() as lcd:
        lcd.line(0, "21°C Привет")

"python3 -m lcmdev SCRIPT" runs a script that was written for another library, unchanged.
"""

from ._display import Display
from ._find import displays

__version__ = "1.2.0"
__all__ = ["Display", "displays"]
