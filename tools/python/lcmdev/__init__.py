# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""Character LCDs through /dev/lcmN.

    with lcmdev.Display() as lcd:
        lcd.line(0, "21°C Привет")

Scripts that were written for other libraries import lcmdev.rplcd or lcmdev.I2C_LCD_driver.
"""

from ._display import Display
from ._find import displays

__version__ = "1.1.0"
__all__ = ["Display", "displays"]
