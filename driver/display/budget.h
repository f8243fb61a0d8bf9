/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_BUDGET_H
#define _LCM_BUDGET_H

#include <linux/types.h>

void lcm_budget_wait(void);
void lcm_budget_charge(u64 *charged_ns);

#endif /* _LCM_BUDGET_H */
