/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _TOOLS_ATTACH_H
#define _TOOLS_ATTACH_H

#include "setup/setup.h"
#include "system/system.h"

#define MOUNT_POINT	"/sys/kernel/config"
#define ITEMS		MOUNT_POINT "/lcm"
#define SAVED_DIRECTORY	"/etc/lcm"

/* Where a display is wired, on this machine as it is now. */
struct place {
	/* The kernel's name for the chip or the adapter: gpiochip0 or i2c-1. */
	char device[GPIO_MAX_NAME_SIZE];
	struct gpiochip_info chip;
	unsigned int bus;
	/* Its directory in configfs. No two places have the same. */
	char item[2 * GPIO_MAX_NAME_SIZE];
};

/* A "char *" is allocated. Unless said otherwise it is a message, or NULL on success. */

/* place.c */
char *place_find(const struct setup *setup, struct place *place);
char *place_check(const struct setup *setup, const struct place *place);
char *place_silence(const struct setup *setup, const struct place *place);
void place_pin_down(struct setup *setup, const struct place *place);

/* virtual.c */
void virtual_place(struct place *place);
char *virtual_description(const struct setup *setup);

/* configfs.c */
void configfs_require_root(const char *command);
void configfs_load(void);
void configfs_lock(void);
char *configfs_add(const struct setup *setup, const struct place *place);
char *configfs_remove(const char *item);
void configfs_await_node(const char *display);
char *configfs_display_of(const char *item);
char *configfs_item_of(const char *display);

/* attributes.c */
char *attributes_store(const struct setup *setup, const struct place *place);
bool attributes_match(const struct setup *setup, const struct place *place);

/* saved_files.c */
glob_t saved_files(void);
char *saved_read(const char *path, struct setup *setup);
char *saved_file_of(const char *item);
char *saved_state(const char *display);
char *saved_write(struct setup *setup, const struct place *place, const char *display);
void saved_remove(const char *path);

/* saved_doubts.c */
typedef void doubt_reporter(const char *doubt, const char *advice);

void saved_doubts(doubt_reporter *report);

/* pinout.c */
enum expander {
	PCF8574_THAT_READS,
	/* Its R/W is on ground, its pinout is unknown, or it has no LCD. */
	PCF8574_THAT_CANNOT_READ,
	MCP230XX,
};

char *pinout_find(struct setup *setup, const struct place *place, enum expander *expander);
const struct choice *pinout_after(const struct choice *backpack);

#endif /* _TOOLS_ATTACH_H */
