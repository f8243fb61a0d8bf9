// SPDX-License-Identifier: GPL-2.0
/*
 * Single transfers on an I2C bus, through /dev/i2c-N.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "system/system.h"

char *i2c_open(unsigned int bus, int *fd)
{
	AUTO_FREE char *path = format_text("/dev/i2c-%u", bus);

	/* No overlay and no adapter loads this module. */
	if (!file_exists("%s", path) && !geteuid())
		module_load("i2c-dev");
	*fd = open(path, O_RDWR | O_CLOEXEC);
	if (*fd >= 0)
		return NULL;
	return format_text("cannot open %s: %s; %s", path, strerror(errno),
			   geteuid() ? "use sudo" : "it needs the module i2c-dev");
}

/* -EBUSY means that a driver has the address. */
int i2c_select(int fd, unsigned int address)
{
	return ioctl(fd, I2C_SLAVE, (unsigned long)address) ? -errno : 0;
}

static int transfer(int fd, struct i2c_smbus_ioctl_data request)
{
	return ioctl(fd, I2C_SMBUS, &request) ? -errno : 0;
}

bool i2c_can_knock(int fd)
{
	unsigned long functions;

	return !ioctl(fd, I2C_FUNCS, &functions) && functions & I2C_FUNC_SMBUS_QUICK;
}

/* Sends the address, as for a write, and nothing after it. */
int i2c_knock(int fd)
{
	return transfer(fd, (struct i2c_smbus_ioctl_data) { I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK });
}

int i2c_write_byte(int fd, unsigned char byte)
{
	struct i2c_smbus_ioctl_data request = { I2C_SMBUS_WRITE, byte, I2C_SMBUS_BYTE };

	return transfer(fd, request);
}

int i2c_read_byte(int fd)
{
	union i2c_smbus_data data = { };
	struct i2c_smbus_ioctl_data request = { I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data };

	return transfer(fd, request) ?: data.byte;
}
