/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_BUS_H
#define _LCM_BUS_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "config/config.h"

struct lcm_bus;

/**
 * struct lcm_bus_ops - what a transport does for the controllers
 * @detect: at probe, log and return an error if nothing answers; may be NULL
 * @reset: clear the error, and drive E, R/W, RS and the data lines low
 * @power_up: start what a controller needs once after power-on; may be NULL
 * @write: send an instruction
 * @pulse_once: give one pulse of E at once; on a 4-bit bus, only the upper half
 *	of the instruction is sent
 * @read: read a byte of data, or else the status; needed with &lcm_config.may_read
 * @is_busy: read the busy flag, and set @sampled to a time just after that;
 *	NULL where a read takes longer than a command
 * @flush: return once all that was written has reached the LCD; may be NULL
 * @instruction_ns: the least time that @write takes, or 0 if it is negligible
 * @lost_power: whether the LCD has been without power since @reset; may be NULL
 * @set_backlight: switch the backlight; needed if &lcm_bus.has_backlight is set
 * @set_contrast: set the contrast, where the bus has one; it is kept after a failure
 *
 * @chip selects the E line. @gap_ns is the least time from the end of that
 * controller's last instruction until E rises again.
 *
 * Apart from @detect they return no error. The first failure is kept in
 * &lcm_bus.error, and from then on only @reset does anything.
 */
struct lcm_bus_ops {
	int (*detect)(struct lcm_bus *bus);
	void (*reset)(struct lcm_bus *bus);
	void (*power_up)(struct lcm_bus *bus);
	void (*write)(struct lcm_bus *bus, unsigned int chip, u16 instruction, u32 gap_ns);
	void (*pulse_once)(struct lcm_bus *bus, unsigned int chip, u8 instruction);
	u8 (*read)(struct lcm_bus *bus, unsigned int chip, bool data, u32 gap_ns);
	bool (*is_busy)(struct lcm_bus *bus, unsigned int chip, u32 gap_ns, ktime_t *sampled);
	void (*flush)(struct lcm_bus *bus);
	u32 (*instruction_ns)(struct lcm_bus *bus);
	bool (*lost_power)(struct lcm_bus *bus);
	void (*set_backlight)(struct lcm_bus *bus, bool lit);
	void (*set_contrast)(struct lcm_bus *bus, u32 level);
};

/**
 * struct lcm_bus - the part that every transport's state begins with
 * @ops: the transport
 * @config: the width and the timing
 * @has_backlight: one of its lines switches the backlight
 * @default_contrast: the level to start with, if it has &lcm_bus_ops.set_contrast
 * @sleeps_often: it sleeps after every instruction, for a few microseconds
 * @hides_slips: the halves of a byte come so close together that a controller which has
 *	slipped is still busy at the second, drops it and is in step again
 * @last_edge: for each controller, a time no earlier than the end of its last instruction
 * @wake_ns: the least time seen from a timer's expiry to running again
 * @error: the first failure since the last reset
 *
 * Only the update that is running uses the bus, so it has no lock.
 */
struct lcm_bus {
	const struct lcm_bus_ops *ops;
	const struct lcm_config *config;
	bool has_backlight;
	u32 default_contrast;
	bool sleeps_often;
	bool hides_slips;
	ktime_t last_edge[LCM_MAX_CONTROLLERS];
	s64 wake_ns;
	int error;
};

void lcm_bus_init(struct lcm_bus *bus, const struct lcm_bus_ops *ops,
		  const struct lcm_config *config);
void lcm_bus_sleep_until(struct lcm_bus *bus, ktime_t time);
u32 lcm_bus_oversleep_ns(void);
void lcm_bus_flush(struct lcm_bus *bus);
void lcm_bus_wait(struct lcm_bus *bus, unsigned int chip, s64 gap_ns);

/* Keeps @ret if it is the first error, and returns it. */
static inline int lcm_bus_check(struct lcm_bus *bus, int ret)
{
	if (ret < 0 && !bus->error)
		bus->error = ret;
	return ret;
}

#endif /* _LCM_BUS_H */
