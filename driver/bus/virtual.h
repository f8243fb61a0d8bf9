/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_VIRTUAL_H
#define _LCM_VIRTUAL_H

#include "bus/bus.h"

struct lcm_bus *lcm_virtual_bus_create(struct device *dev, const struct lcm_config *config);

#endif /* _LCM_VIRTUAL_H */
