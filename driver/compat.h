/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_COMPAT_H
#define _LCM_COMPAT_H

/* What differs between the kernels from 6.1 on, and what no consumer interface offers. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/i2c.h>
#include <linux/iio/consumer.h>
#include <linux/iio/iio.h>
#include <linux/property.h>
#include <linux/version.h>

#define LCM_KERNEL_BEFORE(a, b, c)	(KERNEL_VERSION(a, b, c) > LINUX_VERSION_CODE)

#if !LCM_KERNEL_BEFORE(6, 4, 0)
#include <linux/hex.h>
#endif

#if LCM_KERNEL_BEFORE(6, 3, 0)
#define LCM_I2C_PROBE	probe_new
#else
#define LCM_I2C_PROBE	probe
#endif

#if LCM_KERNEL_BEFORE(6, 5, 0)
#define copy_splice_read	generic_file_splice_read
#endif

/* check_fb() became controls_device(), with other types. */
#if LCM_KERNEL_BEFORE(6, 10, 0)
#define LCM_BACKLIGHT_FOLLOWS	check_fb
#define lcm_backlight_leader	fb_info
#define LCM_BACKLIGHT_ANSWER	int
#else
#define LCM_BACKLIGHT_FOLLOWS	controls_device
#define lcm_backlight_leader	device
#define LCM_BACKLIGHT_ANSWER	bool
#endif

#if LCM_KERNEL_BEFORE(6, 11, 0)
#define LCM_PLATFORM_REMOVE	remove_new
#else
#define LCM_PLATFORM_REMOVE	remove
#endif

#if LCM_KERNEL_BEFORE(6, 13, 0)
#define LCM_IMPORT_IIO_CONSUMER	MODULE_IMPORT_NS(IIO_CONSUMER)
#else
#define LCM_IMPORT_IIO_CONSUMER	MODULE_IMPORT_NS("IIO_CONSUMER")
#endif

#if LCM_KERNEL_BEFORE(6, 6, 33) || \
	(LINUX_VERSION_MAJOR == 6 && LINUX_VERSION_PATCHLEVEL == 7)
#define pwm_apply_might_sleep	pwm_apply_state
#endif

/* Before 6.17, a GPIO chip's set() may return void, and so hide an error. */
#define LCM_GPIO_SET_MAY_HIDE_ERRORS	LCM_KERNEL_BEFORE(6, 17, 0)

/* It returns an error from 6.15 on, and in some stable kernels before. */
#define lcm_gpiod_set_value(...)					\
	__builtin_choose_expr(__same_type(gpiod_set_value(NULL, 0), 0),	\
			      gpiod_set_value(__VA_ARGS__),		\
			      (gpiod_set_value(__VA_ARGS__), 0))

/*
 * A display must unbind and suspend before the chips that it uses. The PWM core
 * adds a device link for that, but the GPIO and IIO cores neither do so nor tell
 * a consumer its provider. fw_devlink is not enough: it ignores child nodes, and
 * gives up on a provider whose driver comes late.
 */
static inline int lcm_depend_on(struct device *dev, struct device *provider)
{
	if (!provider || !provider->driver)
		return 0;
	if (!device_link_add(dev, provider, DL_FLAG_AUTOREMOVE_CONSUMER))
		return dev_err_probe(dev, -EINVAL, "cannot depend on %s\n", dev_name(provider));
	return 0;
}

static inline int lcm_depend_on_gpio(struct device *dev, struct gpio_desc *line)
{
#if LCM_KERNEL_BEFORE(6, 7, 0)
	return lcm_depend_on(dev, gpiod_to_chip(line)->parent);
#else
	return lcm_depend_on(dev, gpio_device_to_device(gpiod_to_gpio_device(line))->parent);
#endif
}

static inline int lcm_depend_on_dac(struct device *dev, struct iio_channel *dac)
{
	return lcm_depend_on(dev, dac->indio_dev->dev.parent);
}

/*
 * The error of a line that could not be got. A display that is attached at run time is
 * probed just once, and the driver core would leak the reason for deferring that probe.
 */
static inline int lcm_gpio_error(struct device *dev, const struct gpio_desc *line)
{
	if (PTR_ERR(line) == -EPROBE_DEFER && is_software_node(dev_fwnode(dev)))
		return -ENODEV;
	return PTR_ERR(line);
}

/* A consumer has no call that says which line it holds. */
#if LCM_KERNEL_BEFORE(6, 8, 0)
#define lcm_gpio_chip_label(line)	(gpiod_to_chip(line)->label)
#define lcm_gpio_chip_base(line)	(gpiod_to_chip(line)->base)
#else
#define lcm_gpio_chip_label(line)	gpio_device_get_label(gpiod_to_gpio_device(line))
#define lcm_gpio_chip_base(line)	gpio_device_get_base(gpiod_to_gpio_device(line))
#endif

static inline int lcm_gpio_offset(struct gpio_desc *line)
{
	return desc_to_gpio(line) - lcm_gpio_chip_base(line);
}

struct lcm_gpio_search {
	const char *label;
	unsigned int count;
};

#if LCM_KERNEL_BEFORE(6, 9, 0)
static inline int lcm_gpio_count_match(struct gpio_chip *chip, void *data)
#else
static inline int lcm_gpio_count_match(struct gpio_chip *chip, const void *data)
#endif
{
	struct lcm_gpio_search *search = (struct lcm_gpio_search *)data;

	search->count += chip->label && !strcmp(chip->label, search->label);
	return 0;
}

/* A lookup table takes the first chip with its label, and does not say if there are two. */
static inline unsigned int lcm_gpio_count_chips(const char *label)
{
	struct lcm_gpio_search search = { .label = label };

#if LCM_KERNEL_BEFORE(6, 7, 0)
	gpiochip_find(&search, lcm_gpio_count_match);
#else
	gpio_device_find(&search, lcm_gpio_count_match);
#endif
	return search.count;
}

#if IS_ENABLED(CONFIG_I2C)
/*
 * An adapter that is unplugged unregisters its clients, and has no call that makes
 * it safe for their creator to do so at the same time. It does take the clients
 * that user space has made off a list first, under a lock, so ours go on that list.
 */
static inline struct i2c_client *lcm_i2c_new_client(struct i2c_adapter *adapter,
						    const struct i2c_board_info *info)
{
	struct i2c_client *client;

	guard(mutex)(&adapter->userspace_clients_lock);
	client = i2c_new_client_device(adapter, info);
	if (IS_ERR(client))
		return client;
	list_add_tail(&client->detected, &adapter->userspace_clients);
	get_device(&client->dev);
	return client;
}

/* @client may be gone already. The caller still has to drop its reference. */
static inline void lcm_i2c_remove_client(struct i2c_adapter *adapter, struct i2c_client *client)
{
	struct i2c_client *listed;

	guard(mutex)(&adapter->userspace_clients_lock);
	list_for_each_entry(listed, &adapter->userspace_clients, detected) {
		if (listed == client) {
			list_del(&client->detected);
			i2c_unregister_device(client);
			return;
		}
	}
}
#endif

#endif /* _LCM_COMPAT_H */
