# SPDX-License-Identifier: GPL-2.0
# Copyright (C) 2026 The lcm project
"""Runs a script unchanged, and turns what it sends to an LCD's wires into updates."""
