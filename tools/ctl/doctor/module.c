// SPDX-License-Identifier: GPL-2.0
/*
 * Is there a module for the running kernel, and is it loaded?
 *
 * Copyright (C) 2026 The lcm project
 */

#include <string.h>

#include "ctl/doctor/doctor.h"

/* modprobe goes by these lists, whatever DKMS believes. */
static bool is_installed(const char *release, const char *module)
{
	AUTO_FREE char *loadable = file_text("/lib/modules/%s/modules.dep", release);
	AUTO_FREE char *built_in = file_text("/lib/modules/%s/modules.builtin", release);
	AUTO_FREE char *name = format_text("/%s.ko", module);

	return (loadable && strstr(loadable, name)) || (built_in && strstr(built_in, name));
}

static bool is_32_bit_system(void)
{
	return file_exists("/lib/ld-linux-armhf.so.3") &&
	       !file_exists("/lib/ld-linux-aarch64.so.1");
}

static void report_headers(const char *release)
{
	const char *flavour = strstr(release, "-rpi-");

	finding("the headers of Linux %s are missing, so the module cannot be built.", release);
	if (is_32_bit_system() && (strstr(release, "-v8") || strstr(release, "-2712")))
		cure("install the 64-bit Raspberry Pi OS.\n"
		     "This 32-bit one runs a 64-bit kernel, and has no headers for it.");
	else if (flavour)
		cure("sudo apt install linux-headers%s", flavour);
	else if (release[strlen(release) - 1] == '+')
		cure("sudo apt install raspberrypi-kernel-headers;\n"
		     "a kernel from rpi-update has no such package.");
	else
		cure("sudo apt install linux-headers-%s", release);
}

static void report_missing(const char *release, const char *module)
{
	if (!file_exists("/lib/modules/%s", release)) {
		finding("there is no module %s for the running kernel, Linux %s,\n"
			"which has no /lib/modules directory.",
			module, release);
		cure("if the kernel has just been upgraded, reboot.");
		return;
	}
	if (!file_exists("/lib/modules/%s/build/Makefile", release))
		report_headers(release);
	finding("there is no module %s for the running kernel, Linux %s.", module, release);
	if (file_exists("/var/lib/dkms/lcm/" VERSION))
		cure("sudo dkms install --force lcm/" VERSION " -k %s", release);
	else
		cure("install the package lcm-dkms, or run 'sudo make install' in the source.");
}

static bool signature_is_required(void)
{
	AUTO_FREE char *enforced = file_text("/sys/module/module/parameters/sig_enforce");
	AUTO_FREE char *lockdown = file_text("/sys/kernel/security/lockdown");

	return (enforced && !strcmp(enforced, "Y")) || (lockdown && !strstr(lockdown, "[none]"));
}

/* Returns whether the driver is loaded. */
bool examine_module(bool has_displays)
{
	AUTO_FREE char *release = file_text("/proc/sys/kernel/osrelease");
	bool loaded = file_exists("/sys/class/lcm");
	AUTO_FREE char *node = NULL;

	if (has_displays || !release || !*release)
		return loaded;
	if (!loaded && !is_installed(release, "lcm")) {
		report_missing(release, "lcm");
		return false;
	}

	/* A display in the device tree loads lcm by itself, and needs no lcm-configfs. */
	node = node_search(DEVICE_TREE, is_display_node, NULL);
	if (!node && !file_exists("/sys/module/lcm_configfs") &&
	    !is_installed(release, "lcm-configfs"))
		report_missing(release, "lcm-configfs");
	if (!loaded && signature_is_required()) {
		finding("the module lcm is not loaded,\n"
			"and this kernel takes only signed modules, as with Secure Boot.");
		cure("if 'sudo modprobe lcm' is refused:\n"
		     "sudo mokutil --import /var/lib/dkms/mok.pub, and reboot.");
	} else if (!loaded && node) {
		finding("the device tree has a display, but the module lcm is not loaded.");
		cure("sudo modprobe lcm; and look for a blacklist in /etc/modprobe.d.");
	}
	return loaded;
}
