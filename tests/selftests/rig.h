/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A display on a simulated panel, by its name in wirings.dts. What cannot be
 * set up ends the process, and so fails the test.
 *
 * Copyright (C) 2026 The lcm project
 */
#ifndef _TESTS_RIG_H
#define _TESTS_RIG_H

#include <errno.h>
#include <fcntl.h>
#include <linux/lcmdev.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "glass.h"
#include "system.h"

struct rig {
	char node[32], panel[32], device[32];
	char client[16];	/* the display's name on the I2C bus, or "" */
	const char *driver;
	int number, fd, state_fd, control_fd;
};

#define FIXED_REGULATOR	"/sys/bus/platform/drivers/reg-fixed-voltage/"

#define HEART		"000a1f1f0e040000"
#define BACKSLASH	"0010080402010000"
#define DEGREE		"0c12120c00000000"

/* A string literal, which may hold NULs, in one write. */
#define SEND(rig, literal)	rig_write(rig, literal, sizeof(literal) - 1)

/* 0 or the errno. The argument may be a compound literal. */
#define IOCTL(fd, request, ...)	(ioctl(fd, request, __VA_ARGS__) ? errno : 0)
#define SET(fd, request, value)	IOCTL(fd, request, &(__u32) { value })

/* A panel that is not in the device tree. It has no display, and rig_down() removes it. */
void rig_add(struct rig *rig, const char *panel, const char *properties);

/* The steps of rig_up(), for tests that go between them. */
void rig_power(struct rig *rig, const char *node);
int rig_bind(struct rig *rig, const char *driver);
void rig_open(struct rig *rig);
void rig_up(struct rig *rig, const char *node);
/* The two above turn the default healing off, and these leave it on. */
void rig_open_healing(struct rig *rig);
void rig_up_healing(struct rig *rig, const char *node);
void rig_up_peer(struct rig *rig, const char *node);
void rig_unbind(struct rig *rig);
/* Returns rig_breaches() from just before the panel went. */
const char *rig_down(struct rig *rig);

void rig_write(struct rig *rig, const void *bytes, size_t length);
void rig_print(struct rig *rig, const char *format, ...);
void rig_control(struct rig *rig, const char *format, ...);
void rig_set_modes(struct rig *rig, __u32 mask, __u32 values);
void rig_set_waiting(struct rig *rig, bool wait);
void rig_put(struct rig *rig, __u32 column, __u32 row, const char *text);

/* These return static memory. */
const struct sim_state *rig_look(struct rig *rig);
const char *rig_glass(struct rig *rig);
const char *rig_glyph(struct rig *rig, unsigned int column, unsigned int row);
const char *rig_cursor(struct rig *rig);
const char *rig_breaches(struct rig *rig);
const char *rig_read(struct rig *rig);
const char *rig_attribute(struct rig *rig, const char *name);
const char *rig_await_glass(struct rig *rig, const char *wanted);
const char *rig_await_part(struct rig *rig, const char *part, int ms);

int rig_store(struct rig *rig, const char *name, const char *value);
/* Writes to the backlight's class device, and waits until that has reached the display. */
int rig_store_backlight(struct rig *rig, const char *name, const char *value);
long rig_counter(struct rig *rig, const char *name);
/* Compares the glass, the cursor, DDRAM, CGRAM and the modes. */
bool rig_states_match(const struct sim_state *one, const struct sim_state *other);
/* Waits for that, for the same backlight and contrast, for E low and for no failed update. */
bool rig_await_state(struct rig *rig, const struct sim_state *right, int ms);

#endif /* _TESTS_RIG_H */
