// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * Character LCD modules of the HD44780 class, on GPIO lines or I2C:
 * binding and power.
 */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/property.h>

#include "bus/gpio.h"
#include "bus/i2c.h"
#include "bus/native.h"
#include "bus/virtual.h"
#include "compat.h"
#include "display/display.h"
#include "user/backlight.h"
#include "user/class.h"
#include "user/debugfs.h"

static int lcm_add_interfaces(struct lcm_display *display)
{
	int ret;

	ret = lcm_backlight_class_add(display);
	if (ret)
		return ret;

	ret = lcm_debugfs_add(display);
	if (ret)
		return ret;

	return lcm_class_add(display);
}

/* The rest of a probe, once the properties have been read and the bus is there. */
static int lcm_bind(struct lcm_display *display, struct lcm_bus *bus)
{
	int ret;

	dev_set_drvdata(display->dev.parent, display);

	ret = lcm_class_name(display);
	if (ret)
		return ret;

	ret = lcm_display_start(display, bus);
	if (ret)
		return ret;

	ret = lcm_add_interfaces(display);
	if (ret)
		lcm_display_remove(display);
	return ret;
}

static void lcm_unbind(struct lcm_display *display)
{
	lcm_display_remove(display);
	lcm_class_remove(display);
}

static int lcm_suspend(struct device *dev)
{
	return lcm_display_suspend(dev_get_drvdata(dev));
}

static int lcm_resume(struct device *dev)
{
	lcm_display_resume(dev_get_drvdata(dev));
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(lcm_pm_ops, lcm_suspend, lcm_resume);

static struct lcm_bus *lcm_platform_bus(struct device *dev, struct lcm_config *config)
{
	int ret;

	if (device_property_present(dev, "virtual")) {
		ret = lcm_config_read_virtual(config, dev);
		return ret ? ERR_PTR(ret) : lcm_virtual_bus_create(dev, config);
	}
	ret = lcm_config_read_gpio(config, dev);
	return ret ? ERR_PTR(ret) : lcm_gpio_bus_create(dev, config);
}

static int lcm_platform_probe(struct platform_device *pdev)
{
	struct lcm_display *display;
	struct lcm_bus *bus;

	display = lcm_class_alloc(&pdev->dev);
	if (IS_ERR(display))
		return PTR_ERR(display);

	bus = lcm_platform_bus(&pdev->dev, &display->config);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	return lcm_bind(display, bus);
}

static void lcm_platform_remove(struct platform_device *pdev)
{
	lcm_unbind(platform_get_drvdata(pdev));
}

static void lcm_platform_shutdown(struct platform_device *pdev)
{
	lcm_display_halt(platform_get_drvdata(pdev));
}

static struct platform_driver lcm_platform_driver = {
	.driver = {
		.name = "lcm",
		.of_match_table = lcm_of_match,
		.pm = pm_sleep_ptr(&lcm_pm_ops),
	},
	.probe = lcm_platform_probe,
	.LCM_PLATFORM_REMOVE = lcm_platform_remove,
	.shutdown = lcm_platform_shutdown,
};

#if IS_ENABLED(CONFIG_I2C)
static int lcm_i2c_probe(struct i2c_client *client)
{
	struct lcm_display *display;
	struct lcm_bus *bus;
	int ret;

	display = lcm_class_alloc(&client->dev);
	if (IS_ERR(display))
		return PTR_ERR(display);

	ret = lcm_config_read_i2c(&display->config, &client->dev);
	if (ret)
		return ret;

	if (display->config.family->on_i2c)
		bus = lcm_native_bus_create(client, &display->config);
	else
		bus = lcm_i2c_bus_create(client, &display->config);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	return lcm_bind(display, bus);
}

static void lcm_i2c_remove(struct i2c_client *client)
{
	lcm_unbind(i2c_get_clientdata(client));
}

static void lcm_i2c_shutdown(struct i2c_client *client)
{
	lcm_display_halt(i2c_get_clientdata(client));
}

/* Older kernels probe a client that has no device-tree node only if there is such a table. */
static const struct i2c_device_id lcm_i2c_ids[] = {
	{ .name = "lcm" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, lcm_i2c_ids);

static struct i2c_driver lcm_i2c_driver = {
	.driver = {
		.name = "lcm",
		.of_match_table = lcm_of_match,
		.pm = pm_sleep_ptr(&lcm_pm_ops),
	},
	.id_table = lcm_i2c_ids,
	.LCM_I2C_PROBE = lcm_i2c_probe,
	.remove = lcm_i2c_remove,
	.shutdown = lcm_i2c_shutdown,
};

static int lcm_i2c_register(void)
{
	return i2c_add_driver(&lcm_i2c_driver);
}

static void lcm_i2c_unregister(void)
{
	i2c_del_driver(&lcm_i2c_driver);
}
#else
static int lcm_i2c_register(void)
{
	return 0;
}

static void lcm_i2c_unregister(void)
{
}
#endif

static int __init lcm_init(void)
{
	int ret;

	ret = lcm_class_init();
	if (ret)
		return ret;
	lcm_debugfs_init();

	ret = platform_driver_register(&lcm_platform_driver);
	if (ret)
		goto exit_class;

	ret = lcm_i2c_register();
	if (ret)
		goto unregister_platform;
	return 0;

unregister_platform:
	platform_driver_unregister(&lcm_platform_driver);
exit_class:
	lcm_debugfs_exit();
	lcm_class_exit();
	return ret;
}
module_init(lcm_init);

static void __exit lcm_exit(void)
{
	lcm_i2c_unregister();
	platform_driver_unregister(&lcm_platform_driver);
	lcm_debugfs_exit();
	lcm_class_exit();
}
module_exit(lcm_exit);

MODULE_DESCRIPTION("Character LCD modules of the HD44780 class on GPIO lines or I2C");
MODULE_LICENSE("GPL");
