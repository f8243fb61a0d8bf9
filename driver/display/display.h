/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_DISPLAY_H
#define _LCM_DISPLAY_H

#include <linux/cdev.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/kthread.h>
#include <linux/mutex.h>
#include <linux/wait.h>

#include "config/config.h"
#include "display/hardware.h"
#include "display/light.h"
#include "glyphs/charset.h"
#include "screen/view.h"

/**
 * struct lcm_display - one display, which outlives unbind while files are open
 * @dev: the class device, whose references keep all of this
 * @cdev: /dev/lcmN
 * @config: its properties
 * @worker: the thread that runs the work below, one piece at a time
 * @update: an update after an edit
 * @retry: one after a failure
 * @heal: a check, or a step of a refresh
 * @flash_end: an update once a flash of the backlight is over
 * @calm: one once the screen has had enough CGRAM slots for a while
 * @charged_ns: the worker's CPU time so far
 * @hardware: used by the worker alone, or by probe, suspend and unbind while that is stopped
 * @updated: woken when @completed or @gone changes
 * @edited: woken when the screen may have changed, and with @gone
 * @lock: guards all below, and is never held while the hardware is in use
 * @gone: the display has been unbound or shut down
 * @running: the worker may use the hardware
 * @screen: what the glass should show
 * @panes: the windows over it
 * @view: room for the two as one
 * @charset: the characters that have a CGRAM slot
 * @light: what the backlight should be
 * @refresh_due: when the next refresh begins, in jiffies
 * @contrast: what the contrast should be
 * @good_contrast: the last level that an update has set
 * @update_flags: what the next update has to do first
 * @awaited_parts: the set of &enum lcm_part that callers wait for in the next update
 * @requested: counts the commits
 * @completed: the last of them that an update has dealt with
 * @failed_parts: the set of &enum lcm_part that failed when it was last tried
 * @failed_updates: how many updates in a row have failed
 */
struct lcm_display {
	struct device dev;
	struct cdev cdev;
	struct lcm_config config;

	struct kthread_worker *worker;
	struct kthread_delayed_work update;
	struct kthread_delayed_work retry;
	struct kthread_delayed_work heal;
	struct kthread_delayed_work flash_end;
	struct kthread_delayed_work calm;
	u64 charged_ns;
	struct lcm_hardware hardware;
	wait_queue_head_t updated;
	wait_queue_head_t edited;

	struct mutex lock; /* taken after the backlight class's locks */
	bool gone;
	bool running;
	struct lcm_screen screen;
	struct lcm_panes panes;
	struct lcm_view view;
	struct lcm_charset charset;
	struct lcm_light light;
	unsigned long refresh_due;
	u32 contrast;
	u32 good_contrast;
	unsigned int update_flags;
	unsigned int awaited_parts;
	unsigned long requested;
	unsigned long completed;
	unsigned int failed_parts;
	u32 failed_updates;
};

static inline struct lcm_display *to_lcm_display(struct device *dev)
{
	return container_of(dev, struct lcm_display, dev);
}

int lcm_display_start(struct lcm_display *display, struct lcm_bus *bus);
int lcm_display_suspend(struct lcm_display *display);
void lcm_display_resume(struct lcm_display *display);
void lcm_display_halt(struct lcm_display *display);
void lcm_display_remove(struct lcm_display *display);
void lcm_display_free(struct lcm_display *display);

int lcm_display_commit_within(struct lcm_display *display, unsigned int awaited_parts,
			      long timeout);
size_t lcm_display_text(struct lcm_display *display, char *text);
int lcm_display_set_contrast(struct lcm_display *display, u32 level, bool wait);

static inline int lcm_display_commit(struct lcm_display *display, unsigned int awaited_parts)
{
	return lcm_display_commit_within(display, awaited_parts, MAX_SCHEDULE_TIMEOUT);
}

#endif /* _LCM_DISPLAY_H */
