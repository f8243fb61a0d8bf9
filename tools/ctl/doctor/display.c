// SPDX-License-Identifier: GPL-2.0
/*
 * What keeps text from a display that exists?
 *
 * Copyright (C) 2026 The lcm project
 */

#include <fcntl.h>
#include <grp.h>
#include <linux/lcmdev.h>
#include <pwd.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "ctl/doctor/doctor.h"
#include "input/parse.h"

static bool is_member(const struct passwd *user, const struct group *group)
{
	char **member;

	for (member = group->gr_mem; *member; member++)
		if (!strcmp(*member, user->pw_name))
			return true;
	return user->pw_gid == group->gr_gid;
}

/* Under sudo, "echo > /dev/lcm0" is still done by the user who typed it. */
static uid_t real_user(void)
{
	const char *sudo_uid = getenv("SUDO_UID");
	unsigned int uid;

	return !getuid() && sudo_uid && parse_number(sudo_uid, &uid) ? uid : getuid();
}

static void examine_access(const char *path, const struct stat *status)
{
	const struct passwd *user = getpwuid(real_user());
	const struct group *group = getgrgid(status->st_gid);
	bool group_may = group && status->st_gid && status->st_mode & 0020;
	bool member = user && group && is_member(user, group);
	const char *name = user ? user->pw_name : "$USER";

	if (real_user() == getuid() ? !access(path, W_OK) :
	    (group_may && member) || status->st_mode & 0002 || status->st_uid == real_user())
		return;

	finding("%s has no permission to write to %s.", user ? name : "this user", path);
	if (!group_may)
		cure("install the udev rule 60-lcm.rules, which gives it to the group video,\n"
		     "then: sudo udevadm trigger --subsystem-match=lcm");
	else if (member)
		cure("log out and in again: this session began before %s joined the group %s.",
		     name, group->gr_name);
	else
		cure("sudo usermod -aG %s %s; then log out and in again.", group->gr_name, name);
}

static void examine_bus(const char *name, const char *wiring)
{
	AUTO_FREE char *failures = file_text(CLASS_DIRECTORY "/%s/failed_updates", name);
	AUTO_FREE char *advice = NULL;
	unsigned int bus, address;

	if (!failures || !strcmp(failures, "0"))
		return;
	if (sscanf(wiring, "i2c=%u addr=%x", &bus, &address) == 2)
		advice = address_advice(bus, address);
	finding("the bus of %s (%s) keeps failing: %s updates in a row.", name, wiring, failures);
	cure("%s.\nThe driver retries by itself; 'lcmctl -d %s resync' tries now.",
	     advice ?: "check the GPIO chip's cable and power", name);
}

/* @wiring is "chip=LABEL pin_rs=20 ...", and a line of another chip is "pin_bl=LABEL:3". */
static void examine_pins(const char *name, const char *wiring)
{
	const char *how, *pins = strstr(wiring, " pin_");
	AUTO_FREE char *label = NULL, *copy = NULL, *problem = NULL;
	struct gpiochip_info chip;
	char *word, *rest, *value;
	unsigned int line;

	if (strncmp(wiring, "chip=", strlen("chip=")) || !pins)
		return;
	wiring += strlen("chip=");
	label = format_text("%.*s", (int)(pins - wiring), wiring);
	problem = chip_find(label, 0, &chip);
	if (problem) {
		memset(&chip, 0, sizeof(chip));
		strncat(chip.label, label, sizeof(chip.label) - 1);
	}

	copy = format_text("%s", pins);
	for (rest = copy; (value = strsep(&rest, " ")); ) {
		AUTO_FREE char *user = NULL;

		word = strsep(&value, "=");
		if (value && parse_number(value, &line))
			user = pinmux_user(&chip, line, &how);
		if (!user)
			continue;
		finding("%s of %s is GPIO %u, which %s also has.", word, name, line, user);
		cure("move that wire and %s to a free pin, or %s; then reboot.", word, how);
	}
}

static void examine_settings(const char *name, const char *path)
{
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	struct lcm_info info;
	__u32 value;

	if (fd < 0)
		return;
	if (!ioctl(fd, LCM_IOC_GET_DISPLAY, &value) && !value) {
		finding("%s has been switched off.", name);
		cure("lcmctl -d %s display on", name);
	}
	if (!ioctl(fd, LCM_IOC_GET_INFO, &info) && info.max_backlight &&
	    !ioctl(fd, LCM_IOC_GET_BACKLIGHT, &value) && !value) {
		finding("the backlight of %s is off, and many LCDs show nothing without it.", name);
		cure("lcmctl -d %s backlight on", name);
	}
	if (!ioctl(fd, LCM_IOC_GET_CONTRAST, &value) && !value) {
		finding("the contrast of %s is 0.", name);
		cure("lcmctl -d %s contrast 50", name);
	}
	close(fd);
}

void examine_display(const char *name)
{
	AUTO_FREE char *wiring = file_text(CLASS_DIRECTORY "/%s/wiring", name);
	AUTO_FREE char *numbers = file_text(CLASS_DIRECTORY "/%s/dev", name);
	AUTO_FREE char *path = format_text("/dev/%s", name);
	struct stat status;

	if (!stat(path, &status)) {
		examine_access(path, &status);
		examine_settings(name, path);
	} else if (numbers && strchr(numbers, ':')) {
		*strchr(numbers, ':') = ' ';
		finding("the kernel has %s, but %s is missing.", name, path);
		cure("sudo mknod %s c %s; a container needs --device %s.", path, numbers, path);
	}
	examine_bus(name, wiring ?: "");
	examine_pins(name, wiring ?: "");
}
