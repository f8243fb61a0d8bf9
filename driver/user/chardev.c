// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * /dev/lcmN.
 */

#include <linux/fs.h>
#include <linux/module.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "compat.h"
#include "user/chardev.h"
#include "user/file.h"
#include "user/ioctl.h"

/* A write up to this long is never mixed with another. */
#define LCM_ATOMIC_WRITE	4096

/* As long as /dev/lcd's. */
#define LCM_FLASH_MS		4000

static int lcm_chardev_open(struct inode *inode, struct file *file)
{
	struct lcm_display *display = container_of(inode->i_cdev, struct lcm_display, cdev);
	static atomic_t opened;
	struct lcm_file *lcm_file;

	if (READ_ONCE(display->gone))
		return -ENODEV;

	lcm_file = kzalloc(sizeof(*lcm_file), GFP_KERNEL_ACCOUNT);
	if (!lcm_file)
		return -ENOMEM;
	lcm_file->display = display;
	lcm_file->screen = &display->screen;
	lcm_file->terminal.number = atomic_inc_return(&opened);
	file->private_data = lcm_file;
	return 0;
}

static int lcm_chardev_release(struct inode *inode, struct file *file)
{
	struct lcm_file *lcm_file = file->private_data;
	struct lcm_display *display = lcm_file->display;
	bool changed;

	scoped_guard(mutex, &display->lock)
		changed = lcm_pane_remove(&display->panes, &lcm_file->pane) ||
			  (!display->gone &&
			   lcm_terminal_finish(&lcm_file->terminal, &display->screen));
	if (changed)
		lcm_display_commit(display, file->f_flags & O_NONBLOCK ? 0 : LCM_PART_LCD);
	kfree(lcm_file);
	return 0;
}

/* Returns the set of &enum lcm_part that the requests concern. */
static unsigned int lcm_chardev_carry_out(struct lcm_display *display, unsigned int requests)
{
	lockdep_assert_held(&display->lock);

	if (requests & LCM_REQUEST_RESYNC)
		display->update_flags |= LCM_UPDATE_RESYNC;
	if (requests & LCM_REQUEST_FLASH)
		lcm_light_flash(&display->light, LCM_FLASH_MS);
	if (requests & (LCM_REQUEST_BACKLIGHT_ON | LCM_REQUEST_BACKLIGHT_OFF))
		lcm_light_switch(&display->light, requests & LCM_REQUEST_BACKLIGHT_ON);
	return requests & ~LCM_REQUEST_RESYNC ? LCM_PART_BACKLIGHT : 0;
}

/* Edits the screen, and adds the parts that have to follow to @parts. */
static int lcm_chardev_edit(struct lcm_file *lcm_file, const u8 *bytes, size_t length,
			    unsigned int *parts)
{
	struct lcm_display *display = lcm_file->display;
	unsigned int requests;

	guard(mutex)(&display->lock);
	if (display->gone)
		return -ENODEV;
	requests = lcm_terminal_write(&lcm_file->terminal, lcm_file->screen, bytes, length);
	lcm_file->pane.shown = true;
	*parts |= LCM_PART_LCD | lcm_chardev_carry_out(display, requests);
	return 0;
}

/* Returns the bytes taken, which a signal or a fault makes fewer than all, or an error. */
static ssize_t lcm_chardev_edit_all(struct lcm_file *lcm_file, struct iov_iter *from, u8 *bytes,
				    unsigned int *parts)
{
	size_t length, written = 0;
	int ret;

	for (;;) {
		length = min_t(size_t, iov_iter_count(from), LCM_ATOMIC_WRITE);
		if (!copy_from_iter_full(bytes, length, from))
			return written ? written : -EFAULT;

		ret = lcm_chardev_edit(lcm_file, bytes, length, parts);
		if (ret)
			return ret;
		written += length;
		if (!iov_iter_count(from) || signal_pending(current))
			return written;

		/* The glass follows a long write as it goes. */
		lcm_display_commit(lcm_file->display, 0);
		cond_resched();
	}
}

static ssize_t lcm_chardev_write(struct kiocb *iocb, struct iov_iter *from)
{
	struct file *file = iocb->ki_filp;
	struct lcm_file *lcm_file = file->private_data;
	unsigned int parts = 0;
	ssize_t written;
	u8 *bytes;
	int ret;

	if (!iov_iter_count(from))
		return 0;

	bytes = kmalloc(min_t(size_t, iov_iter_count(from), LCM_ATOMIC_WRITE), GFP_KERNEL);
	if (!bytes)
		return -ENOMEM;
	written = lcm_chardev_edit_all(lcm_file, from, bytes, &parts);
	kfree(bytes);
	if (written < 0)
		return written;

	ret = lcm_display_commit(lcm_file->display, file->f_flags & O_NONBLOCK ? 0 : parts);
	if (ret)
		return ret;
	return written;
}

static int lcm_chardev_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct lcm_file *lcm_file = file->private_data;

	return lcm_display_commit(lcm_file->display, LCM_ALL_PARTS);
}

static ssize_t lcm_chardev_read(struct kiocb *iocb, struct iov_iter *to)
{
	struct lcm_file *lcm_file = iocb->ki_filp->private_data;
	struct lcm_display *display = lcm_file->display;
	char text[LCM_TEXT_MAX_BYTES];
	size_t start, length, copied;

	scoped_guard(mutex, &display->lock) {
		if (display->gone)
			return -ENODEV;
		if (!iocb->ki_pos || iocb->ki_pos != lcm_file->read_end)
			lcm_file->text_length = lcm_display_text(display, lcm_file->text);
		start = min_t(u64, iocb->ki_pos, lcm_file->text_length);
		length = min(lcm_file->text_length - start, iov_iter_count(to));
		lcm_file->read_end = start + length;
		/* A copy, so that a page fault in the caller's buffer holds up nobody else. */
		memcpy(text, lcm_file->text + start, length);
	}

	copied = copy_to_iter(text, length, to);
	iocb->ki_pos += copied;
	return copied || !length ? copied : -EFAULT;
}

/* It is readable while the screen differs from what this file has read to the end. */
static __poll_t lcm_chardev_poll(struct file *file, poll_table *wait)
{
	struct lcm_file *lcm_file = file->private_data;
	struct lcm_display *display = lcm_file->display;
	__poll_t events = EPOLLOUT | EPOLLWRNORM;
	char text[LCM_TEXT_MAX_BYTES];
	size_t length;

	poll_wait(file, &display->edited, wait);
	guard(mutex)(&display->lock);
	if (display->gone)
		return EPOLLHUP | EPOLLERR;
	if (!(file->f_mode & FMODE_READ))
		return events;

	length = lcm_display_text(display, text);
	if (lcm_file->read_end != length || lcm_file->text_length != length ||
	    memcmp(text, lcm_file->text, length))
		events |= EPOLLIN | EPOLLRDNORM;
	return events;
}

const struct file_operations lcm_chardev_fops = {
	.owner = THIS_MODULE,
	.open = lcm_chardev_open,
	.release = lcm_chardev_release,
	.read_iter = lcm_chardev_read,
	.write_iter = lcm_chardev_write,
	.splice_read = copy_splice_read,
	.splice_write = iter_file_splice_write,
	.poll = lcm_chardev_poll,
	.fsync = lcm_chardev_fsync,
	.llseek = default_llseek,
	.unlocked_ioctl = lcm_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};
