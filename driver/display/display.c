// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * A display's life from probe to unbind, and how callers wait for its updates.
 */

#include <linux/poll.h>
#include <linux/slab.h>

#include "display/display.h"
#include "display/worker.h"
#include "glyphs/render.h"
#include "text/terminal.h"

static bool lcm_display_has_completed(struct lcm_display *display, unsigned long commit)
{
	return (long)(READ_ONCE(display->completed) - commit) >= 0 || READ_ONCE(display->gone);
}

/**
 * lcm_display_commit_within() - start an update that shows the edits made so far
 * @display: the display, whose lock the caller must not hold
 * @awaited_parts: the set of &enum lcm_part whose failure is an error for the
 *	caller, or 0 to return without waiting
 * @timeout: the jiffies after which it returns 0 all the same
 *
 * Only a fatal signal ends the wait: the edit is made, and a caller that saw
 * EINTR would make it again. After EIO the edit stands too, and is retried.
 *
 * Return: 0, or a negative errno if the hardware may not show the edits.
 */
int lcm_display_commit_within(struct lcm_display *display, unsigned int awaited_parts, long timeout)
{
	unsigned long commit;
	bool failing;

	scoped_guard(mutex, &display->lock) {
		if (display->gone)
			return -ENODEV;
		commit = ++display->requested;
		display->awaited_parts |= awaited_parts;
		failing = display->failed_parts & LCM_PART_LCD;
	}
	wake_up_interruptible_poll(&display->edited, EPOLLIN | EPOLLRDNORM);

	/* While the bus fails, an edit that does not wait goes with the next retry. */
	if (awaited_parts || !failing)
		lcm_worker_wake(display, awaited_parts);
	if (!awaited_parts)
		return 0;

	timeout = wait_event_killable_timeout(display->updated,
					      lcm_display_has_completed(display, commit), timeout);
	if (timeout <= 0)
		return timeout ? -EINTR : 0;

	guard(mutex)(&display->lock);
	if (display->gone)
		return -ENODEV;
	return display->failed_parts & awaited_parts ? -EIO : 0;
}

/* A caller that waits and gets EIO finds the level as it was. */
int lcm_display_set_contrast(struct lcm_display *display, u32 level, bool wait)
{
	int ret;

	scoped_guard(mutex, &display->lock) {
		if (display->gone)
			return -ENODEV;
		if (!lcm_hardware_has_contrast(&display->hardware))
			return -EOPNOTSUPP;
		if (level > LCM_CONTRAST_MAX)
			return -EINVAL;
		display->contrast = level;
	}

	ret = lcm_display_commit(display, wait ? LCM_PART_CONTRAST : 0);
	if (ret != -EIO)
		return ret;

	scoped_guard(mutex, &display->lock)
		if (display->contrast == level)
			display->contrast = display->good_contrast;
	return -EIO;
}

/* What read() gives, in at most LCM_TEXT_MAX_BYTES. Returns the length. */
size_t lcm_display_text(struct lcm_display *display, char *text)
{
	lockdep_assert_held(&display->lock);

	return lcm_render_text(&display->charset,
			       lcm_view_compose(&display->view, &display->screen, &display->panes),
			       text);
}

/* Replaces the screen and its windows with the boot or halt message. */
static void lcm_display_set_message(struct lcm_display *display, const char *message)
{
	struct lcm_terminal terminal = { };

	lockdep_assert_held(&display->lock);

	display->panes.count = 0;
	lcm_screen_init(&display->screen, &display->config.geometry, display->config.rom);
	lcm_terminal_write(&terminal, &display->screen, message, strlen(message));
	lcm_terminal_finish(&terminal, &display->screen);
}

/* Takes the hardware and shows the boot message. The display has its properties and name. */
int lcm_display_start(struct lcm_display *display, struct lcm_bus *bus)
{
	struct lcm_hardware *hardware = &display->hardware;
	int ret;

	ret = lcm_hardware_init(hardware, &display->dev, bus);
	if (ret)
		return ret;

	mutex_init(&display->lock);
	init_waitqueue_head(&display->updated);
	init_waitqueue_head(&display->edited);
	lcm_light_init(&display->light, lcm_hardware_max_backlight(hardware));
	display->contrast = hardware->contrast.default_level;
	display->good_contrast = display->contrast;

	ret = lcm_worker_create(display);
	if (ret)
		return ret;

	scoped_guard(mutex, &display->lock) {
		lcm_display_set_message(display, display->config.boot_message);
		lcm_screen_home(&display->screen);
		display->screen.greeting = true;
		lcm_worker_copy_wanted(display);
	}
	if (lcm_hardware_update(hardware, LCM_ALL_PARTS, 0)) {
		lcm_display_remove(display);
		return hardware->error;
	}

	lcm_worker_start(display);
	return 0;
}

/* The worker restores the hardware, so that a slow display does not delay the resume. */
void lcm_display_resume(struct lcm_display *display)
{
	lcm_worker_start(display);
	lcm_worker_wake(display, true);
}

int lcm_display_suspend(struct lcm_display *display)
{
	int ret;

	lcm_worker_stop(display);
	ret = lcm_hardware_suspend(&display->hardware);
	if (ret)
		lcm_display_resume(display);
	return ret;
}

/* Makes every call fail with ENODEV, also those that wait, and prepares the last screen. */
static void lcm_display_stop(struct lcm_display *display, const char *message)
{
	scoped_guard(mutex, &display->lock)
		WRITE_ONCE(display->gone, true);
	wake_up_all(&display->updated);
	wake_up_all(&display->edited);
	lcm_worker_stop(display);
	lcm_light_stop(&display->light);

	guard(mutex)(&display->lock);
	lcm_display_set_message(display, message);
	lcm_worker_copy_wanted(display);
}

/* The LCD keeps its text for as long as it has power, and that must not be stale. */
void lcm_display_halt(struct lcm_display *display)
{
	const char *message = display->config.halt_message;

	lcm_display_stop(display, message);
	if (!*message)
		display->hardware.backlight_level.wanted = 0;
	lcm_hardware_halt(&display->hardware);
}

void lcm_display_remove(struct lcm_display *display)
{
	lcm_display_stop(display, "");
	lcm_hardware_release(&display->hardware);
}

void lcm_display_free(struct lcm_display *display)
{
	lcm_worker_destroy(display);
	kfree(display);
}
