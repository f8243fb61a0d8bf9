/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_IOCTL_H
#define _LCM_IOCTL_H

#include <linux/fs.h>

long lcm_ioctl(struct file *file, unsigned int command, unsigned long argument);

#endif /* _LCM_IOCTL_H */
