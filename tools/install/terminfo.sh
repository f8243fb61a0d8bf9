#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# Prints the terminfo source for every size of display, for tic.

# Backspace and newline also erase, so the cursor moves by escape sequences alone.
cat <<'EOF'
lcm|character LCD on the lcm driver,
	am, xenl, cols#16, lines#2,
	clear=\E[2J, el=\E[K, el1=\E[1K, ed=\E[J,
	cr=\r, home=\E[H, cup=\E[%i%p1%d;%p2%dH, hpa=\E[%i%p1%dG, vpa=\E[%i%p1%dd,
	cuu1=\E[A, cud1=\E[B, cuf1=\E[C, cub1=\E[D,
	cuu=\E[%p1%dA, cud=\E[%p1%dB, cuf=\E[%p1%dC, cub=\E[%p1%dD,
	sc=\E7, rc=\E8, smam=\E[?7h, rmam=\E[?7l, rs1=\Ec, flash=\E[L*,
	civis=\E[?25l, cnorm=\E[Lb\E[?25h, cvvis=\E[LB\E[?25h,
EOF

for rows in 1 2 3 4; do
	for columns in $(seq 40); do
		echo "lcm-${columns}x$rows|character LCD of $columns by $rows,"
		printf '\tcols#%d, lines#%d, use=lcm,\n' "$columns" "$rows"
	done
done
