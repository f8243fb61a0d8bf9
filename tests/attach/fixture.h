/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Two panels with no display yet: a 20x4 on GPIO lines, and a 16x2 behind a backpack.
 *
 * Copyright (C) 2026 The lcm project
 */
#ifndef _TESTS_ATTACH_FIXTURE_H
#define _TESTS_ATTACH_FIXTURE_H

#include <glob.h>
#include <sys/stat.h>

#include "../selftests/fixture.h"

#define ITEMS		"/sys/kernel/config/lcm"

#define GPIO_PANEL	"size=20,4 gpio-controller label=my+chip"
#define I2C_PANEL	"size=16,2 backpack=common address=0x27 label=usb-i2c+at+bus+001+device+005"

#define PINS		"pin_d4=4 pin_d5=5 pin_d6=6 pin_d7=7 pin_rs=8 pin_en=10"
#define ON_CHIP		"'chip=my chip' display_width=20 display_height=4 " PINS

#define GPIO		(&self->gpio)
#define I2C		(&self->i2c)
#define BUS		(rig_look(I2C)->i2c_bus)

#define RUN(...)		EXPECT_STREQ("", shell(__VA_ARGS__))
#define SAYS(output, ...)	EXPECT_STREQ(output, shell(__VA_ARGS__))
/* Without what it says on standard error. */
#define PRINTS(output, ...)	SAYS(output, "exec 2>/dev/null; " __VA_ARGS__)
#define SAYS_AMONG(output, ...)	EXPECT_HOLDS(output, shell(__VA_ARGS__))

/* Counts all that a display adds to the system, but for its item. */
static inline const char *traces(void)
{
	static const char *const patterns[] = {
		"/dev/lcm*", "/sys/class/lcm/*", "/sys/class/backlight/*",
		"/sys/bus/i2c/devices/*-00??", "/sys/bus/platform/devices/lcm-attached*",
		"/sys/kernel/software_nodes/*", "/sys/kernel/debug/lcm/*",
	};
	const char *line = file_read("/sys/kernel/debug/gpio");
	static char text[1024];
	char *end = text;
	int held = 0;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(patterns); i++) {
		glob_t found = { };

		glob(patterns[i], 0, NULL, &found);
		end += sprintf(end, "%zu %s\n", found.gl_pathc, patterns[i]);
		globfree(&found);
	}
	for (; (line = strchr(line, '|')); line++)
		held++;
	sprintf(end, "%d GPIO lines", held);
	return text;
}

/* Each test must end with the system as it found it, once its items are removed. */
#define PANELS_FIXTURE(name)						\
	FIXTURE(name) {							\
		struct rig gpio, i2c;					\
		char traces[1024];					\
	};								\
	FIXTURE_SETUP(name)						\
	{								\
		rig_add(GPIO, "front", GPIO_PANEL);			\
		rig_add(I2C, "back", I2C_PANEL);			\
		snprintf(self->traces, sizeof(self->traces), "%s", traces()); \
	}								\
	FIXTURE_TEARDOWN(name)						\
	{								\
		shell("rm -rf /etc/lcm; rmdir " ITEMS "/*");		\
		EXPECT_NOTHING_LEFT();					\
		EXPECT_DOWN(GPIO);					\
		EXPECT_DOWN(I2C);					\
	}

#define EXPECT_NOTHING_LEFT()					\
	do {							\
		EXPECT_STREQ(self->traces, traces());		\
		EXPECT_EQ(GLOB_NOMATCH,				\
			  glob(ITEMS "/*", 0, NULL, &(glob_t) { })); \
	} while (0)

/* The rig can be added again after this. */
static inline void unplug(struct rig *rig)
{
	close(rig->state_fd);
	close(rig->control_fd);
	if (file_write(rig->panel, "/sys/kernel/debug/lcm-sim/remove"))
		abort();
}

#define TIDY	"rmdir " ITEMS "/*; rm -rf /etc/lcm /dev/lcm?; umount /sys/firmware"

/*
 * A fixture whose tests add self->rig, and self->other if they need two panels. Their buses are
 * numbered from 0, so it first removes what a test that died has left.
 */
#define SEARCH_FIXTURE(name)						\
	FIXTURE(name) {							\
		struct rig rig, other;					\
	};								\
	FIXTURE_SETUP(name)						\
	{								\
		shell(TIDY "; cd /sys/kernel/debug/lcm-sim;"		\
		      "for panel in *; do echo $panel >remove; done");	\
	}								\
	FIXTURE_TEARDOWN(name)						\
	{								\
		shell(TIDY);						\
		if (*self->other.panel)					\
			EXPECT_DOWN(&self->other);			\
		EXPECT_DOWN(RIG);					\
	}

#define OTHER		(&self->other)

/* The header's bus is then bus 1, which the second panel gets. */
#define PRETEND_PI()							\
	RUN("mount -t tmpfs none /sys/firmware; cd /sys/firmware;"	\
	    "mkdir -p devicetree/base; echo Raspberry Pi 4 >devicetree/base/model")

/* Runs the command as the user nobody. */
#define AS_NOBODY(command)	"su nobody -c 'PATH=/usr/bin:/bin:/opt/lcm; " command "'"

#endif /* _TESTS_ATTACH_FIXTURE_H */
