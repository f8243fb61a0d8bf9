// SPDX-License-Identifier: GPL-2.0
/*
 * Finds who has a pin. If it is multiplexed to a peripheral, a pin controller that is not
 * strict, as a Raspberry Pi's until July 2026, still calls it free and hands it out as a GPIO.
 * A strict one calls it used, but does not say by whom.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "system/system.h"

/* In brcm,function, 0 and 1 are a GPIO's input and output. */
#define BCM_FIRST_ALTERNATE	2

static const struct {
	const char *in_name, *function, *cure;
} peripherals[] = {
	{ "i2c", "I2C", "take dtparam=i2c_arm=on, or that bus's overlay, out of config.txt" },
	{ "spi", "SPI", "take dtparam=spi=on, or that bus's overlay, out of config.txt" },
	{ "i2s", "I2S audio", "take dtparam=i2s=on and the audio overlay out of config.txt" },
	{ "pwm", "PWM", "take the pwm overlay out of config.txt" },
	/* The firmware plays it, so the node is its mailbox; on a Pi 5 it is audio_out. */
	{ "mailbox", "analogue audio", "take dtoverlay=audremap out of config.txt" },
	{ "audio", "analogue audio", "take dtoverlay=audremap out of config.txt" },
	{ "lcm", "PWM", "move pwm_contrast or pwm_backlight in config.txt" },
	{ "serial", "a UART", "take enable_uart=1, or that UART's overlay, out of config.txt" },
};

struct search {
	unsigned int line, phandle;
	char *user;
};

/* The Pi 5 names a group's pins, and earlier models number them. */
static bool group_muxes_line(const char *group, void *context)
{
	const struct search *search = context;

	AUTO_FREE char *name = format_text("gpio%u", search->line);
	unsigned int i, pin, function;

	if (node_has_string(group, "pins", name) || node_has_string(group, "groups", name)) {
		AUTO_FREE char *function_name = file_text("%s/function", group);

		return function_name && strncmp(function_name, "gpio", strlen("gpio"));
	}
	for (i = 0; node_cell(group, "brcm,pins", i, &pin); i++)
		if (pin == search->line && (node_cell(group, "brcm,function", i, &function) ||
					    node_cell(group, "brcm,function", 0, &function)))
			return function >= BCM_FIRST_ALTERNATE;
	return false;
}

static bool selects_group(const char *node, void *context)
{
	const struct search *search = context;
	unsigned int i, phandle;

	for (i = 0; node_cell(node, "pinctrl-0", i, &phandle); i++)
		if (phandle == search->phandle)
			return true;
	return false;
}

/* The pins may be in a child of the node that devices refer to. */
static bool is_selected_group(const char *node, void *context)
{
	struct search *search = context;
	AUTO_FREE char *group = NULL;

	if (file_exists("%s/gpio-controller", node) ||
	    !node_cell(node, "phandle", 0, &search->phandle))
		return false;
	group = node_search(node, group_muxes_line, search);
	if (group)
		search->user = node_search(DEVICE_TREE, selects_group, search);
	return search->user;
}

static char *node_of(const struct gpiochip_info *chip)
{
	AUTO_FREE char *header = file_text(DEVICE_TREE "/__symbols__/gpio");

	if (*chip->name)
		return file_target("/sys/bus/gpio/devices/%s/of_node", chip->name);
	return header && chip_is_pi_header(chip->label) ? file_target(DEVICE_TREE "%s", header) :
	       NULL;
}

static char *user_in_device_tree(const struct gpiochip_info *chip, unsigned int line)
{
	AUTO_FREE char *node = node_of(chip);
	struct search search = { .line = line };

	if (node)
		free(node_search(node, is_selected_group, &search));
	return search.user;
}

/* Its lines read "pin 2 (gpio2): 3f804000.i2c (GPIO UNCLAIMED) function alt0 group gpio2". */
static char *mux_owner(const char *directory, unsigned int pin)
{
	AUTO_FREE char *table = file_text("%s/pinmux-pins", directory);
	AUTO_FREE char *start = format_text("\npin %u (", pin);
	char *row = table ? strstr(table, start) : NULL, *owner;

	if (!row)
		return NULL;
	*strchrnul(++row, '\n') = '\0';
	owner = strstr(row, "): ");
	if (!owner || !strstr(row, " function ") || strstr(row, " function gpio"))
		return NULL;
	owner += strlen("): ");
	if (!strncmp(owner, "device ", strlen("device ")))
		owner += strlen("device ");
	return format_text("%.*s", (int)strcspn(owner, " "), owner);
}

/* Its lines read "0: pinctrl-bcm2835 GPIOS [512 - 565] PINS [0 - 53]", from that offset on. */
static bool find_pin(const char *directory, const char *label, unsigned int line, unsigned int *pin)
{
	AUTO_FREE char *table = file_text("%s/gpio-ranges", directory);
	AUTO_FREE char *name = format_text(": %s GPIOS ", label);
	unsigned int offset, first, last;
	char *row, *rest = table;

	while ((row = strsep(&rest, "\n"))) {
		if (!strstr(row, name) ||
		    sscanf(row, "%u: %*[^]]] PINS [%u - %u]", &offset, &first, &last) != 3 ||
		    line < offset || line - offset > last - first)
			continue;
		*pin = first + line - offset;
		return true;
	}
	return false;
}

/* This serves any pin controller, but only root. */
static char *user_in_debugfs(const struct gpiochip_info *chip, unsigned int line)
{
	AUTO_GLOB glob_t controllers = files_matching("/sys/kernel/debug/pinctrl/*/");
	unsigned int pin;
	size_t i;

	for (i = 0; i < controllers.gl_pathc; i++)
		if (find_pin(controllers.gl_pathv[i], chip->label, line, &pin))
			return mux_owner(controllers.gl_pathv[i], pin);
	return NULL;
}

/*
 * Returns words such as "I2C (i2c@7e804000)", or NULL if the pin has no other use.
 * On a Raspberry Pi, @cure says how to free it. @chip needs no more than its label.
 */
char *pinmux_user(const struct gpiochip_info *chip, unsigned int line, const char **cure)
{
	AUTO_FREE char *user = user_in_device_tree(chip, line);
	size_t i;

	if (!user)
		user = user_in_debugfs(chip, line);
	if (!user)
		return NULL;

	*cure = "disable that device in the device tree";
	for (i = 0; i < COUNT_OF(peripherals); i++) {
		if (!strstr(basename(user), peripherals[i].in_name))
			continue;
		if (chip_is_pi_header(chip->label))
			*cure = peripherals[i].cure;
		return format_text("%s (%s)", peripherals[i].function, basename(user));
	}
	return format_text("%s", basename(user));
}

/* The GPIO core knows only the line's role, such as "data"; a display's wiring says whose it is. */
static char *display_holding(const struct gpiochip_info *chip, unsigned int line)
{
	AUTO_GLOB glob_t displays = files_matching(CLASS_DIRECTORY "/lcm*");
	AUTO_FREE char *start = format_text("chip=%s pin_", chip->label);
	AUTO_FREE char *value = format_text("=%u ", line);
	const char *pin;
	size_t i;

	for (i = 0; i < displays.gl_pathc; i++) {
		AUTO_FREE char *wiring = file_text("%s/wiring", displays.gl_pathv[i]);

		if (!wiring || strncmp(wiring, start, strlen(start)))
			continue;
		append_word(&wiring, " ", "");
		for (pin = wiring; (pin = strstr(pin + 1, " pin_")); )
			if (!strncmp(strchrnul(pin, '='), value, strlen(value)))
				return format_text("%s", basename(displays.gl_pathv[i]));
	}
	return NULL;
}

/* Says who else has the line: as a GPIO, or for a peripheral. */
char *pin_problem(const struct gpiochip_info *chip, unsigned int line)
{
	struct gpio_v2_line_info info = { .offset = line };
	bool used = chip_line_is_used(chip, &info);
	AUTO_FREE char *user = NULL;
	const char *cure;

	if (used && *info.consumer) {
		user = display_holding(chip, line);
		return format_text("GPIO %u is held by %s", line, user ?: info.consumer);
	}
	user = pinmux_user(chip, line, &cure);
	if (user)
		return format_text("GPIO %u is used by %s; to free it, %s", line, user, cure);
	return used ? format_text("GPIO %u is held by the kernel", line) : NULL;
}
