/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_LCD_H
#define _LCM_LCD_H

#include <linux/types.h>

#include "bus/bus.h"
#include "controller/controller.h"
#include "controller/heal.h"
#include "controller/plan.h"
#include "controller/stats.h"
#include "glyphs/frame.h"

/* What an update does before it sends the difference. */
enum lcm_update_flag {
	LCM_UPDATE_CHECK	= BIT(0),
	LCM_UPDATE_REFRESH	= BIT(1),	/* one step of it */
	LCM_UPDATE_RESYNC	= BIT(2),
};

/**
 * struct lcm_lcd - an LCD's controllers and their bus; one update runs at a time
 * @dev: the display, for messages
 * @bus: the transport
 * @controllers: the controllers on it
 * @plans: the state of each
 * @wanted: what each should hold, which the caller fills in
 * @heal: the state of its healing
 * @upset: a fault has been seen, and is not yet mended
 * @cold: its internal reset may be running, so the next update waits and resyncs
 * @unreachable: the last resync failed before it could send anything
 * @stats: the counters
 */
struct lcm_lcd {
	struct device *dev;
	struct lcm_bus *bus;
	struct lcm_controller controllers[LCM_MAX_CONTROLLERS];
	struct lcm_plan plans[LCM_MAX_CONTROLLERS];
	struct lcm_frame wanted[LCM_MAX_CONTROLLERS];
	struct lcm_heal heal;
	bool upset;
	bool cold;
	bool unreachable;
	struct lcm_stats stats;
};

void lcm_lcd_init(struct lcm_lcd *lcd, struct device *dev, struct lcm_bus *bus);
void lcm_lcd_mark_cold(struct lcm_lcd *lcd);
int lcm_lcd_update(struct lcm_lcd *lcd, unsigned int flags);
void lcm_lcd_park(struct lcm_lcd *lcd);

#endif /* _LCM_LCD_H */
