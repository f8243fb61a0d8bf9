// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * Makes a device from a list of properties, and binds the driver to it.
 *
 * The properties become a software node, which probe reads as it would a device
 * tree. A few more name the GPIO lines or the I2C address, and are read here.
 */

#define pr_fmt(fmt) "lcm: " fmt

#include <linux/gpio/machine.h>
#include <linux/i2c.h>
#include <linux/platform_device.h>
#include <linux/slab.h>

#include "bus/gpio.h"
#include "compat.h"
#include "user/attach.h"
#include "user/class.h"

/* No driver matches this name, so the only probe is ours, and we learn its result. */
#define LCM_ATTACHED_NAME	"lcm-attached"

#define LCM_FIRST_ADDRESS	0x08
#define LCM_LAST_ADDRESS	0x77

static const struct lcm_line_group {
	const char *property;
	const char *con_id;
	unsigned int most;
} lcm_line_groups[] = {
	{ "data-lines", "data", 8 },
	{ "enable-lines", "enable", LCM_MAX_CONTROLLERS },
	{ "rs-line", "rs", 1 },
	{ "rw-line", "rw", 1 },
	{ "backlight-line", "backlight", 1 },
};

/* Every line of the bus, the backlight, and the empty entry that ends the table. */
#define LCM_LOOKUP_ENTRIES	(LCM_LINES + 2)

static int lcm_attach_fail(const struct lcm_attachment *attachment, int error, const char *why)
{
	pr_err("%s: %s\n", attachment->name, why);
	return error;
}

static int lcm_attach_bind(struct device *dev)
{
	struct device_driver *driver = driver_find("lcm", dev->bus);
	int ret;

	if (!driver)
		return -ENODEV;
	ret = device_driver_attach(driver, dev);
	/* The driver core defers a probe whose GPIO chip is going. */
	return ret == -EAGAIN ? -ENODEV : ret;
}

/* Adds a group's lines at @entry, and returns how many there are, or an error. */
static int lcm_attach_add_lines(const struct lcm_attachment *attachment, const char *chip,
				const struct lcm_line_group *group, struct gpiod_lookup *entry)
{
	int i, count = fwnode_property_count_u32(attachment->node, group->property);
	u32 lines[8], active_low = 0;

	if (count <= 0)
		return 0;
	if (count > group->most ||
	    fwnode_property_read_u32_array(attachment->node, group->property, lines, count)) {
		pr_err("%s: %s has too many lines\n", attachment->name, group->property);
		return -EINVAL;
	}
	if (!strcmp(group->con_id, "backlight"))
		fwnode_property_read_u32(attachment->node, "backlight-active-low", &active_low);

	for (i = 0; i < count; i++) {
		/* In a lookup, U16_MAX would mean a line that is found by its name. */
		if (lines[i] >= U16_MAX) {
			pr_err("%s: %s has no line %u\n", attachment->name, chip, lines[i]);
			return -EINVAL;
		}
		entry[i] = GPIO_LOOKUP_IDX(chip, lines[i], group->con_id, i,
					   active_low ? GPIO_ACTIVE_LOW : GPIO_ACTIVE_HIGH);
	}
	return count;
}

/* The lookup table is needed only while the probe runs. */
static int lcm_attach_bind_lines(const struct lcm_attachment *attachment, const char *chip)
{
	struct gpiod_lookup_table *lookup __free(kfree) =
		kzalloc(struct_size(lookup, table, LCM_LOOKUP_ENTRIES), GFP_KERNEL);
	unsigned int i, count = 0;
	int ret;

	if (!lookup)
		return -ENOMEM;

	lookup->dev_id = dev_name(attachment->dev);
	for (i = 0; i < ARRAY_SIZE(lcm_line_groups); i++) {
		ret = lcm_attach_add_lines(attachment, chip, &lcm_line_groups[i],
					   &lookup->table[count]);
		if (ret < 0)
			return ret;
		count += ret;
	}

	gpiod_add_lookup_table(lookup);
	ret = lcm_attach_bind(attachment->dev);
	gpiod_remove_lookup_table(lookup);
	return ret;
}

static int lcm_attach_add_platform_device(struct lcm_attachment *attachment)
{
	struct platform_device *pdev;
	int ret;

	pdev = platform_device_alloc(LCM_ATTACHED_NAME, PLATFORM_DEVID_AUTO);
	if (!pdev)
		return -ENOMEM;

	ret = device_add_software_node(&pdev->dev, to_software_node(attachment->node));
	if (ret)
		goto put_device;

	ret = platform_device_add(pdev);
	if (ret)
		goto remove_node;

	attachment->dev = &pdev->dev;
	return 0;

remove_node:
	device_remove_software_node(&pdev->dev);
put_device:
	platform_device_put(pdev);
	return ret;
}

static int lcm_attach_gpio(struct lcm_attachment *attachment)
{
	unsigned int chips;
	const char *chip;
	int ret;

	ret = fwnode_property_read_string(attachment->node, "gpio-chip", &chip);
	if (ret)
		return ret;

	chips = lcm_gpio_count_chips(chip);
	if (!chips)
		return lcm_attach_fail(attachment, -ENODEV, "no GPIO chip has that label");
	if (chips > 1)
		return lcm_attach_fail(attachment, -ENOTUNIQ, "several GPIO chips have that label");

	ret = lcm_attach_add_platform_device(attachment);
	if (ret)
		return ret;
	return lcm_attach_bind_lines(attachment, chip);
}

static int lcm_attach_virtual(struct lcm_attachment *attachment)
{
	return lcm_attach_add_platform_device(attachment) ?: lcm_attach_bind(attachment->dev);
}

static void lcm_detach_platform_device(struct lcm_attachment *attachment)
{
	platform_device_del(to_platform_device(attachment->dev));
	device_remove_software_node(attachment->dev);
}

#if IS_ENABLED(CONFIG_I2C)
static bool lcm_attach_adapter_is_going(struct i2c_adapter *adapter)
{
	struct i2c_adapter *found = i2c_get_adapter(adapter->nr);

	i2c_put_adapter(found);
	return found != adapter;
}

static int lcm_attach_client(struct lcm_attachment *attachment, struct i2c_adapter *adapter,
			     const struct i2c_board_info *info)
{
	struct i2c_client *client;
	int ret;

	client = lcm_i2c_new_client(adapter, info);
	if (IS_ERR(client))
		return PTR_ERR(client);
	attachment->dev = &client->dev;
	attachment->i2c_bus = adapter->nr;

	/* An adapter that has already removed its clients would wait for this one for ever. */
	ret = lcm_attach_adapter_is_going(adapter) ? -ENODEV : lcm_attach_bind(&client->dev);
	if (ret)
		lcm_i2c_remove_client(adapter, client);
	return ret;
}

/* The adapter is held only for the moment, since a reference would block its unplugging. */
static int lcm_attach_i2c(struct lcm_attachment *attachment)
{
	struct i2c_board_info info = {
		.type = LCM_ATTACHED_NAME,
		.swnode = to_software_node(attachment->node),
	};
	struct i2c_adapter *adapter;
	u32 bus = 0, address = 0;
	int ret;

	fwnode_property_read_u32(attachment->node, "i2c-bus", &bus);
	fwnode_property_read_u32(attachment->node, "i2c-address", &address);
	if (address < LCM_FIRST_ADDRESS || address > LCM_LAST_ADDRESS)
		return lcm_attach_fail(attachment, -EINVAL, "i2c-address must be 0x08 to 0x77");
	info.addr = address;

	adapter = i2c_get_adapter(min_t(u32, bus, INT_MAX));
	if (!adapter)
		return lcm_attach_fail(attachment, -ENODEV, "there is no such I2C bus");

	ret = lcm_attach_client(attachment, adapter, &info);
	i2c_put_adapter(adapter);
	return ret;
}

static void lcm_detach_i2c(struct lcm_attachment *attachment)
{
	struct i2c_adapter *adapter = i2c_get_adapter(attachment->i2c_bus);

	if (!adapter)
		return;
	lcm_i2c_remove_client(adapter, to_i2c_client(attachment->dev));
	i2c_put_adapter(adapter);
}
#else
static int lcm_attach_i2c(struct lcm_attachment *attachment)
{
	return lcm_attach_fail(attachment, -ENODEV, "this kernel has no I2C");
}

static void lcm_detach_i2c(struct lcm_attachment *attachment)
{
}
#endif

static int lcm_attach_device(struct lcm_attachment *attachment)
{
	bool on_i2c = fwnode_property_present(attachment->node, "i2c-bus");
	bool on_gpio = fwnode_property_present(attachment->node, "gpio-chip");
	bool virtual = fwnode_property_present(attachment->node, "virtual");

	if (on_i2c + on_gpio + virtual != 1)
		return lcm_attach_fail(attachment, -EINVAL,
				       "give either gpio-chip or i2c-bus, or virtual");
	if (virtual)
		return lcm_attach_virtual(attachment);
	return on_i2c ? lcm_attach_i2c(attachment) : lcm_attach_gpio(attachment);
}

/* Returns when the display is there, or with an error and nothing left behind. */
int lcm_attach(struct lcm_attachment *attachment, const struct property_entry *properties)
{
	struct fwnode_handle *node;
	int ret;

	node = fwnode_create_software_node(properties, NULL);
	if (IS_ERR(node))
		return PTR_ERR(node);
	attachment->node = node;
	attachment->i2c_bus = -1;

	ret = lcm_attach_device(attachment);
	if (ret)
		lcm_detach(attachment);
	return ret;
}

/* Undoes as much as lcm_attach() has done. */
void lcm_detach(struct lcm_attachment *attachment)
{
	if (attachment->dev) {
		if (attachment->i2c_bus >= 0)
			lcm_detach_i2c(attachment);
		else
			lcm_detach_platform_device(attachment);
		put_device(attachment->dev);
		attachment->dev = NULL;
	}
	if (attachment->node) {
		fwnode_remove_software_node(attachment->node);
		attachment->node = NULL;
	}
}

/* The N of /dev/lcmN, or -ENODEV if it is not attached or has been unplugged. */
int lcm_attached_number(struct lcm_attachment *attachment)
{
	return attachment->dev ? lcm_class_number_of(attachment->dev) : -ENODEV;
}
