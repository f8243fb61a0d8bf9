/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_NATIVE_H
#define _LCM_NATIVE_H

#include "bus/bus.h"

struct i2c_client;

struct lcm_bus *lcm_native_bus_create(struct i2c_client *client, const struct lcm_config *config);

#endif /* _LCM_NATIVE_H */
