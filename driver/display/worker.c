// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * The thread that updates the hardware, and when it does so.
 *
 * An update copies what is wanted under the lock, and drives the hardware without
 * it. So edits that come meanwhile merge into the next update, and never wait.
 */

#include <linux/sched.h>

#include "display/budget.h"
#include "display/worker.h"
#include "glyphs/render.h"

/* The pause before a retry doubles with each failure. */
#define LCM_FIRST_RETRY_MS	20
#define LCM_LAST_RETRY_MS	2000

/* A display that can be read is checked this often in each interval, and at most every second. */
#define LCM_CHECKS_PER_REFRESH	8

/* A sign that has been off for this long is not blinking. */
#define LCM_CALM_JIFFIES	(3 * HZ)

/* Fills in what the hardware should have now, and arranges for what changes by the clock. */
void lcm_worker_copy_wanted(struct lcm_display *display)
{
	unsigned long flash_left = lcm_light_flash_left(&display->light);
	struct lcm_hardware *hardware = &display->hardware;
	bool lit = flash_left || lcm_panes_want_light(&display->panes);
	bool was_crowded = display->charset.slots.crowded;

	lockdep_assert_held(&display->lock);

	lcm_render_frames(&display->charset,
			  lcm_view_compose(&display->view, &display->screen, &display->panes),
			  hardware->lcd.wanted);
	hardware->backlight_level.wanted = lcm_light_output(&display->light, lit);
	hardware->contrast_level.wanted = display->contrast;

	if (!display->running)
		return;
	/* A timer may be an eighth late, so it is set early, and that update sets it again. */
	if (flash_left)
		kthread_mod_delayed_work(display->worker, &display->flash_end,
					 flash_left - flash_left / 8);
	if (was_crowded && !display->charset.slots.crowded && display->charset.slots.evictions)
		kthread_mod_delayed_work(display->worker, &display->calm, LCM_CALM_JIFFIES);
}

static void lcm_worker_schedule_retry(struct lcm_display *display)
{
	unsigned int i, ms = LCM_FIRST_RETRY_MS;

	lockdep_assert_held(&display->lock);

	for (i = 1; i < display->failed_updates && ms < LCM_LAST_RETRY_MS; i++)
		ms = min_t(unsigned int, ms * 2, LCM_LAST_RETRY_MS);
	kthread_mod_delayed_work(display->worker, &display->retry, msecs_to_jiffies(ms));
}

/* A backlight or contrast that fails may be slow to, so text alone does not try it again. */
static unsigned int lcm_worker_due_parts(struct lcm_display *display)
{
	lockdep_assert_held(&display->lock);

	if (display->failed_parts & LCM_PART_LCD)
		return LCM_ALL_PARTS;
	return (LCM_ALL_PARTS & ~display->failed_parts) | display->awaited_parts;
}

static void lcm_worker_complete(struct lcm_display *display, unsigned long commit,
				unsigned int tried_parts, unsigned int failed_parts)
{
	guard(mutex)(&display->lock);

	WRITE_ONCE(display->completed, commit);
	display->failed_parts = (display->failed_parts & ~tried_parts) | failed_parts;
	if (!(display->failed_parts & LCM_PART_CONTRAST))
		display->good_contrast = display->hardware.contrast_level.wanted;
	if (failed_parts)
		display->failed_updates++;
	if (!display->failed_parts)
		display->failed_updates = 0;

	if (!display->running)
		return;
	if (failed_parts)
		lcm_worker_schedule_retry(display);
	/* An edit that came during a retry has not queued an update. */
	if (display->requested != commit && !(failed_parts & LCM_PART_LCD))
		kthread_queue_delayed_work(display->worker, &display->update, 1);
}

/* Updates what is due, and @parts in any case. */
static void lcm_worker_run(struct lcm_display *display, unsigned int parts, unsigned int flags)
{
	unsigned int failed_parts;
	unsigned long commit;

	lcm_budget_wait();

	scoped_guard(mutex, &display->lock) {
		if (!display->running)
			return;
		lcm_worker_copy_wanted(display);
		parts |= lcm_worker_due_parts(display);
		flags |= display->update_flags;
		display->awaited_parts = 0;
		display->update_flags = 0;
		commit = display->requested;
	}

	failed_parts = lcm_hardware_update(&display->hardware, parts, flags);
	lcm_worker_complete(display, commit, parts, failed_parts);
	wake_up_all(&display->updated);
	lcm_budget_charge(&display->charged_ns);
}

static void lcm_worker_update(struct kthread_work *work)
{
	lcm_worker_run(container_of(work, struct lcm_display, update.work), 0, 0);
}

static void lcm_worker_retry(struct kthread_work *work)
{
	struct lcm_display *display = container_of(work, struct lcm_display, retry.work);
	unsigned int failed_parts;

	scoped_guard(mutex, &display->lock)
		failed_parts = display->failed_parts;
	if (failed_parts)
		lcm_worker_run(display, failed_parts, 0);
}

/* Call this without the lock: the worker would preempt the caller, and block on it. */
void lcm_worker_wake(struct lcm_display *display, bool at_once)
{
	/* A tick's delay merges a burst of edits. */
	if (at_once)
		kthread_mod_delayed_work(display->worker, &display->update, 0);
	else
		kthread_queue_delayed_work(display->worker, &display->update, 1);
}

static void lcm_worker_schedule_heal(struct lcm_display *display, bool at_once)
{
	const struct lcm_heal *heal = &display->hardware.lcd.heal;
	long interval = msecs_to_jiffies(lcm_heal_interval_ms(heal));
	long delay = at_once ? 0 : max_t(long, display->refresh_due - jiffies, 0);

	lockdep_assert_held(&display->lock);

	if (READ_ONCE(heal->readable))
		delay = min(delay, max_t(long, interval / LCM_CHECKS_PER_REFRESH, HZ));
	if (display->running && interval)
		kthread_mod_delayed_work(display->worker, &display->heal, delay);
}

/* The next refresh comes a whole interval from now. */
void lcm_worker_schedule_refresh(struct lcm_display *display)
{
	u32 ms = lcm_heal_interval_ms(&display->hardware.lcd.heal);

	display->refresh_due = jiffies + msecs_to_jiffies(ms);
	lcm_worker_schedule_heal(display, false);
}

/* Each step of a refresh is queued anew, and so behind any update. */
static void lcm_worker_heal(struct kthread_work *work)
{
	struct lcm_display *display = container_of(work, struct lcm_display, heal.work);
	const struct lcm_heal *heal = &display->hardware.lcd.heal;
	bool refresh, edited;

	scoped_guard(mutex, &display->lock) {
		/* While the bus fails, the retries do this job, with their back-off. */
		if (!lcm_heal_interval_ms(heal) || (display->failed_parts & LCM_PART_LCD)) {
			lcm_worker_schedule_refresh(display);
			return;
		}
		refresh = heal->step || time_after_eq(jiffies, display->refresh_due);
		edited = display->requested != display->completed;
	}

	if (edited)
		lcm_worker_run(display, 0, 0);
	/* Whoever has turned healing off may have waited for that update, and expect no more. */
	if ((refresh || heal->readable) && lcm_heal_interval_ms(heal))
		lcm_worker_run(display, 0, refresh ? LCM_UPDATE_REFRESH : LCM_UPDATE_CHECK);

	guard(mutex)(&display->lock);
	if (refresh && !heal->step)
		lcm_worker_schedule_refresh(display);
	else
		lcm_worker_schedule_heal(display, heal->step);
}

static void lcm_worker_end_flash(struct kthread_work *work)
{
	lcm_worker_run(container_of(work, struct lcm_display, flash_end.work), 0, 0);
}

static void lcm_worker_calm(struct kthread_work *work)
{
	struct lcm_display *display = container_of(work, struct lcm_display, calm.work);

	scoped_guard(mutex, &display->lock)
		lcm_charset_calm(&display->charset);
	wake_up_all(&display->edited);
	lcm_worker_run(display, 0, 0);
}

void lcm_worker_start(struct lcm_display *display)
{
	guard(mutex)(&display->lock);
	display->running = true;
	display->awaited_parts = LCM_ALL_PARTS;
	lcm_charset_calm(&display->charset);
	lcm_worker_schedule_refresh(display);
}

/* Returns once the worker has stopped using the hardware. A flash ends here. */
void lcm_worker_stop(struct lcm_display *display)
{
	scoped_guard(mutex, &display->lock) {
		display->running = false;
		lcm_light_flash(&display->light, 0);
	}
	kthread_cancel_delayed_work_sync(&display->update);
	kthread_cancel_delayed_work_sync(&display->retry);
	kthread_cancel_delayed_work_sync(&display->heal);
	kthread_cancel_delayed_work_sync(&display->flash_end);
	kthread_cancel_delayed_work_sync(&display->calm);
}

/* Each display has a worker of its own, so that a slow one holds up no other. */
int lcm_worker_create(struct lcm_display *display)
{
	struct kthread_worker *worker;

	kthread_init_delayed_work(&display->update, lcm_worker_update);
	kthread_init_delayed_work(&display->retry, lcm_worker_retry);
	kthread_init_delayed_work(&display->heal, lcm_worker_heal);
	kthread_init_delayed_work(&display->flash_end, lcm_worker_end_flash);
	kthread_init_delayed_work(&display->calm, lcm_worker_calm);

	worker = kthread_create_worker(0, "%s", dev_name(&display->dev));
	if (IS_ERR(worker))
		return PTR_ERR(worker);

	/*
	 * An ordinary thread would queue behind any load after each instruction. The lowest
	 * real-time priority still leaves audio and interrupt threads first. On I2C it would
	 * also take the bus from whoever waits for it, and the sleeps there are few.
	 */
	if (display->hardware.lcd.bus->sleeps_often)
		sched_set_fifo_low(worker->task);
	else
		set_user_nice(worker->task, MIN_NICE);
	/* From Linux 6.14 on, a new worker has to be woken. */
	wake_up_process(worker->task);
	display->worker = worker;
	return 0;
}

/* A caller may still wake the worker after unbind, so it lasts as long as the display. */
void lcm_worker_destroy(struct lcm_display *display)
{
	if (!display->worker)
		return;
	lcm_worker_stop(display);
	kthread_destroy_worker(display->worker);
}
