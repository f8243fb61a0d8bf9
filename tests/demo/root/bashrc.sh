# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# shellcheck shell=bash
# The demo's shell starts with this.

# shellcheck source=/dev/null
. /etc/completion.bash
PS1='demo# '

show
clear
cat <<'END'
The README's examples work here. Try:
  echo "21°C Привет" > /dev/lcm0
  lcmctl bar --at 0,1 42%
  python3 -c 'import lcmdev; lcmdev.Display().line(0, "Γεια σου")'
  sudo lcmctl setup
  lcmctl --help | less
'show' plays the opening again, and 'exit' leaves.
END
