/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_ATTACH_H
#define _LCM_ATTACH_H

#include <linux/property.h>
#include <linux/types.h>

/**
 * struct lcm_attachment - a device that was made for the driver at run time
 * @name: its directory in configfs, for messages
 * @node: its properties, or NULL while there is no device
 * @dev: the device
 * @i2c_bus: the number of its adapter, or -1 for a platform device
 */
struct lcm_attachment {
	const char *name;
	struct fwnode_handle *node;
	struct device *dev;
	int i2c_bus;
};

int lcm_attach(struct lcm_attachment *attachment, const struct property_entry *properties);
void lcm_detach(struct lcm_attachment *attachment);
int lcm_attached_number(struct lcm_attachment *attachment);

#endif /* _LCM_ATTACH_H */
