#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
# try FILE: one example. It works if it succeeds, or runs on with no complaint until stopped.

PATIENCE_SECONDS=8

example=$1
echo "example ${example##*/}"
case $1 in
*.sh) set -- bash -e -o pipefail "$1" ;;
*.py) set -- python3 "$1" ;;
esac

printf '\f' >/dev/lcm0
rm -f /tmp/status
# What someone would answer who looks at the demo's display.
if grep -q 'lcmctl setup' "$example"; then printf '\n\n20x4\n\n\n'; fi >/tmp/answers
# In a session of its own, so that a whole pipeline can be stopped.
setsid sh -c '"$@"; echo $? >/tmp/status' sh "$@" </tmp/answers 2>/tmp/errors &
for _ in $(seq $PATIENCE_SECONDS); do
	[ -e /tmp/status ] || sleep 1
done
cat /tmp/errors
demo_glass text

if grep -qsx 0 /tmp/status || { [ ! -e /tmp/status ] && [ ! -s /tmp/errors ]; }; then
	echo "verdict: works"
else
	echo "verdict: fails"
fi
kill -KILL -$! 2>/dev/null
wait
