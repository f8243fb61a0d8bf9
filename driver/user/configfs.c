// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * /sys/kernel/config/lcm: displays that root describes at run time.
 */

#include <linux/cleanup.h>
#include <linux/configfs.h>
#include <linux/list.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "user/attach.h"

#define LCM_MAX_NUMBERS		8
#define LCM_MAX_TEXT		1024

enum lcm_setting_kind {
	LCM_TEXT,
	LCM_NUMBER,
	LCM_LIST,
	LCM_FLAG,
};

/**
 * struct lcm_setting - a file whose value becomes a property
 * @attr: the file
 * @kind: its type
 */
struct lcm_setting {
	struct configfs_attribute attr;
	enum lcm_setting_kind kind;
};

/**
 * struct lcm_value - what has been written to a setting
 * @link: in &lcm_item.values
 * @setting: the setting
 * @numbers: the value, unless it is a text
 * @count: how many of those there are
 * @text: the value as it was written
 */
struct lcm_value {
	struct list_head link;
	const struct lcm_setting *setting;
	u32 numbers[LCM_MAX_NUMBERS];
	unsigned int count;
	char text[];
};

/**
 * struct lcm_item - the directory of one display
 * @item: the directory
 * @lock: guards all below
 * @values: the settings that are not empty
 * @attachment: the device
 */
struct lcm_item {
	struct config_item item;
	struct mutex lock; /* taken before any device's */
	struct list_head values;
	struct lcm_attachment attachment;
};

static struct lcm_item *to_lcm_item(struct config_item *item)
{
	return container_of(item, struct lcm_item, item);
}

static bool lcm_item_is_live(struct lcm_item *item)
{
	lockdep_assert_held(&item->lock);
	return lcm_attached_number(&item->attachment) >= 0;
}

static struct lcm_value *lcm_item_find(struct lcm_item *item, const struct lcm_setting *setting)
{
	struct lcm_value *value;

	lockdep_assert_held(&item->lock);
	list_for_each_entry(value, &item->values, link)
		if (value->setting == setting)
			return value;
	return NULL;
}

static int lcm_value_parse_numbers(struct lcm_value *value, unsigned int most)
{
	char *copy __free(kfree) = kstrdup(value->text, GFP_KERNEL);
	char *word, *rest = copy;
	int ret;

	if (!copy)
		return -ENOMEM;

	while ((word = strsep(&rest, " \t"))) {
		if (!*word)
			continue;
		if (value->count == most)
			return -EINVAL;
		ret = kstrtou32(word, 0, &value->numbers[value->count++]);
		if (ret)
			return ret;
	}
	return value->count ? 0 : -EINVAL;
}

static int lcm_value_parse(struct lcm_value *value)
{
	enum lcm_setting_kind kind = value->setting->kind;
	int ret;

	if (kind == LCM_TEXT || !*value->text)
		return 0;

	ret = lcm_value_parse_numbers(value, kind == LCM_LIST ? LCM_MAX_NUMBERS : 1);
	if (ret)
		return ret;
	return kind == LCM_FLAG && value->numbers[0] > 1 ? -EINVAL : 0;
}

static ssize_t lcm_setting_show(struct lcm_item *item, const struct lcm_setting *setting,
				char *page)
{
	struct lcm_value *value;

	guard(mutex)(&item->lock);
	value = lcm_item_find(item, setting);
	return scnprintf(page, PAGE_SIZE, "%s\n", value ? value->text : "");
}

static ssize_t lcm_setting_store(struct lcm_item *item, const struct lcm_setting *setting,
				 const char *page, size_t count)
{
	size_t length = count - (count && page[count - 1] == '\n');
	struct lcm_value *value __free(kfree) = NULL;
	struct lcm_value *old;
	int ret;

	if (length > LCM_MAX_TEXT || memchr(page, '\0', length))
		return -EINVAL;

	value = kzalloc(struct_size(value, text, length + 1), GFP_KERNEL);
	if (!value)
		return -ENOMEM;
	value->setting = setting;
	memcpy(value->text, page, length);
	ret = lcm_value_parse(value);
	if (ret)
		return ret;

	guard(mutex)(&item->lock);
	if (lcm_item_is_live(item))
		return -EBUSY;

	old = lcm_item_find(item, setting);
	if (old) {
		list_del(&old->link);
		kfree(old);
	}
	if (length)
		list_add(&no_free_ptr(value)->link, &item->values);
	return count;
}

/* configfs does not tell a file's functions which file they serve, so each needs its own. */
#define LCM_SETTING(_id, _file, _kind)							\
static ssize_t lcm_##_id##_show(struct config_item *item, char *page);			\
static ssize_t lcm_##_id##_store(struct config_item *item, const char *page, size_t count); \
static struct lcm_setting lcm_##_id = {							\
	.attr.ca_name = (_file),							\
	.attr.ca_mode = 0644,								\
	.attr.ca_owner = THIS_MODULE,							\
	.attr.show = lcm_##_id##_show,							\
	.attr.store = lcm_##_id##_store,						\
	.kind = (_kind),								\
};											\
static ssize_t lcm_##_id##_show(struct config_item *item, char *page)			\
{											\
	return lcm_setting_show(to_lcm_item(item), &lcm_##_id, page);			\
}											\
static ssize_t lcm_##_id##_store(struct config_item *item, const char *page, size_t count) \
{											\
	return lcm_setting_store(to_lcm_item(item), &lcm_##_id, page, count);		\
}

#include "user/settings.h"
#undef LCM_SETTING

/* Fills in the property for a value. Returns false for a flag that is off, which has none. */
static bool lcm_value_to_property(const struct lcm_value *value, struct property_entry *entry)
{
	const struct lcm_setting *setting = value->setting;
	const char *name = setting == &lcm_number ? "linux,lcm-number" : setting->attr.ca_name;

	if (setting->kind == LCM_TEXT)
		*entry = PROPERTY_ENTRY_STRING(name, value->text);
	else if (setting->kind != LCM_FLAG)
		*entry = PROPERTY_ENTRY_U32_ARRAY_LEN(name, value->numbers, value->count);
	else if (value->numbers[0])
		*entry = PROPERTY_ENTRY_BOOL(name);
	return entry->name;
}

static int lcm_item_attach(struct lcm_item *item)
{
	struct property_entry *properties __free(kfree) = NULL;
	struct lcm_value *value;
	unsigned int count = 0;

	lockdep_assert_held(&item->lock);

	list_for_each_entry(value, &item->values, link)
		count++;
	properties = kcalloc(count + 1, sizeof(*properties), GFP_KERNEL);
	if (!properties)
		return -ENOMEM;

	count = 0;
	list_for_each_entry(value, &item->values, link)
		count += lcm_value_to_property(value, &properties[count]);
	return lcm_attach(&item->attachment, properties);
}

static ssize_t lcm_live_show(struct config_item *config_item, char *page)
{
	struct lcm_item *item = to_lcm_item(config_item);

	guard(mutex)(&item->lock);
	return scnprintf(page, PAGE_SIZE, "%d\n", lcm_item_is_live(item));
}

static ssize_t lcm_live_store(struct config_item *config_item, const char *page, size_t count)
{
	struct lcm_item *item = to_lcm_item(config_item);
	bool live;
	int ret;

	ret = kstrtobool(page, &live);
	if (ret)
		return ret;

	guard(mutex)(&item->lock);
	if (live && lcm_item_is_live(item))
		return count;

	/* A display that was unplugged has left its device behind. */
	lcm_detach(&item->attachment);
	if (!live)
		return count;

	ret = lcm_item_attach(item);
	if (ret)
		return ret;
	return count;
}
CONFIGFS_ATTR(lcm_, live);

static ssize_t lcm_device_show(struct config_item *config_item, char *page)
{
	struct lcm_item *item = to_lcm_item(config_item);
	int number;

	guard(mutex)(&item->lock);
	number = lcm_attached_number(&item->attachment);
	if (number < 0)
		return scnprintf(page, PAGE_SIZE, "\n");
	return scnprintf(page, PAGE_SIZE, "lcm%d\n", number);
}
CONFIGFS_ATTR_RO(lcm_, device);

static struct configfs_attribute *lcm_item_attrs[] = {
#define LCM_SETTING(_id, ...)	(&lcm_##_id.attr),
#include "user/settings.h"
	&lcm_attr_live,
	&lcm_attr_device,
	NULL
};

static void lcm_item_release(struct config_item *config_item)
{
	struct lcm_item *item = to_lcm_item(config_item);
	struct lcm_value *value, *next;

	list_for_each_entry_safe(value, next, &item->values, link)
		kfree(value);
	mutex_destroy(&item->lock);
	kfree(item);
}

static struct configfs_item_operations lcm_item_ops = {
	.release = lcm_item_release,
};

static const struct config_item_type lcm_item_type = {
	.ct_item_ops = &lcm_item_ops,
	.ct_attrs = lcm_item_attrs,
	.ct_owner = THIS_MODULE,
};

static struct config_item *lcm_item_make(struct config_group *group, const char *name)
{
	struct lcm_item *item;

	item = kzalloc(sizeof(*item), GFP_KERNEL);
	if (!item)
		return ERR_PTR(-ENOMEM);

	mutex_init(&item->lock);
	INIT_LIST_HEAD(&item->values);
	config_item_init_type_name(&item->item, name, &lcm_item_type);
	item->attachment.name = config_item_name(&item->item);
	return &item->item;
}

static void lcm_item_drop(struct config_group *group, struct config_item *config_item)
{
	struct lcm_item *item = to_lcm_item(config_item);

	scoped_guard(mutex, &item->lock)
		lcm_detach(&item->attachment);
	config_item_put(config_item);
}

static struct configfs_group_operations lcm_root_ops = {
	.make_item = lcm_item_make,
	.drop_item = lcm_item_drop,
};

static const struct config_item_type lcm_root_type = {
	.ct_group_ops = &lcm_root_ops,
	.ct_owner = THIS_MODULE,
};

static struct configfs_subsystem lcm_subsystem = {
	.su_group.cg_item = {
		.ci_namebuf = "lcm",
		.ci_type = &lcm_root_type,
	},
	.su_mutex = __MUTEX_INITIALIZER(lcm_subsystem.su_mutex),
};

static int __init lcm_configfs_init(void)
{
	config_group_init(&lcm_subsystem.su_group);
	return configfs_register_subsystem(&lcm_subsystem);
}
module_init(lcm_configfs_init);

static void __exit lcm_configfs_exit(void)
{
	configfs_unregister_subsystem(&lcm_subsystem);
}
module_exit(lcm_configfs_exit);

MODULE_DESCRIPTION("Attaches character LCD modules through configfs");
MODULE_LICENSE("GPL");
