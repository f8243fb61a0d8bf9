// SPDX-License-Identifier: GPL-2.0
/*
 * Has the driver's probe failed for a display in the device tree, or is it deferred?
 *
 * Copyright (C) 2026 The lcm project
 */

#include <fnmatch.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "ctl/doctor/doctor.h"
#include "setup/parameters.h"

static bool is_compatible(const char *node, const struct choice *choice)
{
	for (; choice->name; choice++)
		if (node_has_string(node, "compatible", choice->compatible))
			return true;
	return false;
}

bool is_display_node(const char *node, void *context)
{
	return is_compatible(node, parameters[CONTROLLER].choices) ||
	       is_compatible(node, parameters[MODULE].choices);
}

/* Its lines are a device's name, a tab and the reason. Returns NULL if it has no such line. */
static char *deferral_reason(const char *name)
{
	AUTO_FREE char *table = file_text("/sys/kernel/debug/devices_deferred");
	char *reason, *rest = table;

	while ((reason = strsep(&rest, "\n")))
		if (!strcmp(strsep(&reason, "\t"), name))
			return format_text("%s", reason && *reason ? reason : "no reason is given");
	return NULL;
}

static bool waits_for_supplier(const char *device)
{
	AUTO_FREE char *waiting = file_text("%s/waiting_for_supplier", device);

	return waiting && !strcmp(waiting, "1");
}

/* The overlay's parameter for the property that a complaint names, or NULL. */
static const char *parameter_in(const char *complaint)
{
	static const char *const lines[][2] = {
		{ "enable-gpios", "pin_en or pin_en2" }, { "data-gpios", "pin_d0 to pin_d7" },
		{ "rs-gpios", "pin_rs" }, { "rw-gpios", "pin_rw" }, { "backlight-gpios", "pin_bl" },
		{ "output-range", "contrast_min_duty or contrast_max_duty" },
	};
	size_t i;

	for (i = 0; i < COUNT_OF(lines); i++)
		if (strstr(complaint, lines[i][0]))
			return lines[i][1];
	for (i = 0; i < PARAMETERS; i++)
		if (parameters[i].property && strstr(complaint, parameters[i].property))
			return parameters[i].name;
	return NULL;
}

static void report_failure(const char *name, const char *bus, const char *complaint)
{
	const char *parameter = parameter_in(complaint);
	unsigned int number, address;

	AUTO_FREE char *advice = NULL;

	if (!strcmp(bus, "i2c") && !strstr(complaint, "EINVAL") &&
	    sscanf(name, "%u-%x", &number, &address) == 2)
		advice = address_advice(number, address);

	finding("the probe of %s failed: %s", name, complaint);
	/* A strict pin controller refuses a peripheral's pin with EINVAL. */
	if (strstr(complaint, "EBUSY") || strstr(complaint, "error -16") ||
	    !fnmatch("*EINVAL: cannot get *-gpios", complaint, 0))
		cure("something else holds %s; 'lcm-wiring lines', with your pins, says what.",
		     parameter ?: "a pin");
	else if (advice)
		cure("%s", advice);
	else if (parameter)
		cure("correct %s in config.txt, and reboot.", parameter);
	else
		cure("mend that, then: echo %s | sudo tee /sys/bus/%s/drivers/lcm/bind", name, bus);
}

static void report_unbound(const char *device, const char *bus, bool has_displays)
{
	const char *name = basename(device);
	int log = kernel_log_open();
	AUTO_FREE char *complaint = kernel_log_complaint(log, name);
	AUTO_FREE char *deferral = deferral_reason(name);

	close(log);
	if (deferral || waits_for_supplier(device)) {
		finding("the probe of %s is deferred: %s", name,
			deferral ?: "it waits for another device");
		cure("the GPIO chip, PWM or supply that it needs has no driver yet:\n"
		     "load that module, enable the device, or check an expander's addr=.");
	} else if (complaint) {
		report_failure(name, bus, complaint);
	} else if (log < 0) {
		finding("the probe of %s failed or is deferred, and only root can read why.", name);
		cure("sudo lcmctl doctor");
	} else if (!has_displays) {
		/* Beside a display that works, it was probably unbound on purpose. */
		finding("%s has no driver, and the kernel's log gives no reason.", name);
		cure("echo %s | sudo tee /sys/bus/%s/drivers/lcm/bind", name, bus);
	}
}

static unsigned int examine_bus(const char *bus, bool has_displays)
{
	AUTO_GLOB glob_t devices = files_matching("/sys/bus/%s/devices/*", bus);
	unsigned int count = 0;
	size_t i;

	for (i = 0; i < devices.gl_pathc; i++) {
		AUTO_FREE char *node = format_text("%s/of_node", devices.gl_pathv[i]);

		if (!is_display_node(node, NULL) || file_exists("%s/driver", devices.gl_pathv[i]))
			continue;
		report_unbound(devices.gl_pathv[i], bus, has_displays);
		count++;
	}
	return count;
}

unsigned int examine_probes(bool has_displays)
{
	unsigned int count = examine_bus("platform", has_displays);

	return count + examine_bus("i2c", has_displays);
}
