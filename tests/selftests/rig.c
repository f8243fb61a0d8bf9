// SPDX-License-Identifier: GPL-2.0
/*
 * A display on a simulated panel.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <glob.h>

#include "rig.h"

#define SIMULATOR	"/sys/kernel/debug/lcm-sim/"
#define I2C_AUTOPROBE	"/sys/bus/i2c/drivers_autoprobe"
#define AWAIT_STEP_US	20000
#define AWAIT_STEPS	1000

static int open_panel_file(const struct rig *rig, const char *name, int flags)
{
	char path[128];
	int fd;

	snprintf(path, sizeof(path), SIMULATOR "%s/%s", rig->panel, name);
	fd = open(path, flags | O_CLOEXEC);
	if (fd < 0)
		err(EXIT_FAILURE, "%s", path);
	return fd;
}

static void open_panel(struct rig *rig)
{
	rig->state_fd = open_panel_file(rig, "state", O_RDONLY);
	rig->control_fd = open_panel_file(rig, "control", O_WRONLY);
}

/* A display goes with its panel. */
static void remove_panel(const struct rig *rig)
{
	file_write(rig->panel, "/sys/bus/platform/drivers/lcm-sim/unbind");
	file_write(rig->panel, SIMULATOR "remove");
}

void rig_add(struct rig *rig, const char *panel, const char *properties)
{
	char line[256];

	*rig = (struct rig) { .fd = -1 };
	snprintf(rig->panel, sizeof(rig->panel), "%s", panel);
	snprintf(line, sizeof(line), "%s %s", panel, properties);
	remove_panel(rig);
	errno = file_write(line, SIMULATOR "add");
	if (errno)
		err(EXIT_FAILURE, "cannot add %s", line);
	open_panel(rig);
}

/* A display that is no platform device is the I2C client at its backpack's address. */
void rig_power(struct rig *rig, const char *node)
{
	char path[128];
	bool is_client;
	int error;

	*rig = (struct rig) { .fd = -1 };
	snprintf(rig->node, sizeof(rig->node), "%s", node);
	snprintf(rig->panel, sizeof(rig->panel), "%.*s_sim", (int)strcspn(node, "-"), node);
	snprintf(path, sizeof(path), "/sys/bus/platform/devices/%s", node);
	is_client = access(path, F_OK);

	/* A test that died has left its panel. */
	remove_panel(rig);
	file_write(is_client ? "0" : "1", I2C_AUTOPROBE);
	error = file_write(rig->panel, "/sys/bus/platform/drivers/lcm-sim/bind");
	file_write("1", I2C_AUTOPROBE);
	if (error)
		errx(EXIT_FAILURE, "cannot bind %s: %s", rig->panel, strerror(error));
	open_panel(rig);

	if (is_client && rig_look(rig)->i2c_bus >= 0)
		snprintf(rig->client, sizeof(rig->client), "%d-%04x", rig_look(rig)->i2c_bus,
			 rig_look(rig)->i2c_address);
}

static const char *bus_of(const struct rig *rig)
{
	return *rig->client ? "i2c" : "platform";
}

static const char *name_on_bus(const struct rig *rig)
{
	return *rig->client ? rig->client : rig->node;
}

int rig_bind(struct rig *rig, const char *driver)
{
	rig->driver = driver;
	return file_write(name_on_bus(rig), "/sys/bus/%s/drivers/%s/bind", bus_of(rig), driver);
}

static void open_device(struct rig *rig, int flags)
{
	rig->fd = open(rig->device, flags | O_CLOEXEC);
	if (rig->fd < 0)
		err(EXIT_FAILURE, "%s", rig->device);
	rig_control(rig, "zero-counters");
}

void rig_open_healing(struct rig *rig)
{
	char pattern[128];
	glob_t found;

	snprintf(pattern, sizeof(pattern), "/sys/bus/%s/devices/%s/lcm/lcm*", bus_of(rig),
		 name_on_bus(rig));
	if (glob(pattern, 0, NULL, &found))
		errx(EXIT_FAILURE, "%s is not bound: %s", rig->node, kernel_log("lcm"));
	rig->number = atoi(strrchr(found.gl_pathv[0], '/') + strlen("/lcm"));
	globfree(&found);
	snprintf(rig->device, sizeof(rig->device), "/dev/lcm%d", rig->number);
	open_device(rig, O_RDWR);
}

/* Healing hides the cursor and adds to the counters, at times that a test cannot foresee. */
void rig_open(struct rig *rig)
{
	int ms;

	rig_open_healing(rig);
	ms = atoi(rig_attribute(rig, "refresh_interval_ms"));
	if (ms == 8000 || ms == 1600)
		rig_store(rig, "refresh_interval_ms", "0");
}

void rig_up_healing(struct rig *rig, const char *node)
{
	rig_power(rig, node);
	rig_bind(rig, "lcm");
	rig_open_healing(rig);
}

void rig_up(struct rig *rig, const char *node)
{
	rig_power(rig, node);
	rig_bind(rig, "lcm");
	rig_open(rig);
}

void rig_up_peer(struct rig *rig, const char *node)
{
	rig_power(rig, node);
	/* The in-tree driver expects a typical oscillator, and an LCD long since powered. */
	rig_control(rig, "khz 250");
	rig_control(rig, "any-function-set 1");
	usleep(100000);
	rig_bind(rig, "hd44780");
	snprintf(rig->device, sizeof(rig->device), "/dev/lcd");
	open_device(rig, O_WRONLY);
}

void rig_unbind(struct rig *rig)
{
	close(rig->fd);
	rig->fd = -1;
	if (rig->driver)
		file_write(name_on_bus(rig), "/sys/bus/%s/drivers/%s/unbind", bus_of(rig),
			   rig->driver);
}

const char *rig_down(struct rig *rig)
{
	const char *breaches;

	rig_unbind(rig);
	breaches = rig_breaches(rig);
	close(rig->state_fd);
	close(rig->control_fd);
	remove_panel(rig);
	return breaches;
}

void rig_write(struct rig *rig, const void *bytes, size_t length)
{
	if (write(rig->fd, bytes, length) != length)
		err(EXIT_FAILURE, "write to %s", rig->device);
}

void rig_print(struct rig *rig, const char *format, ...)
{
	char text[1024];

	FORMAT(text, format);
	rig_write(rig, text, strlen(text));
}

void rig_control(struct rig *rig, const char *format, ...)
{
	char command[64];

	FORMAT(command, format);
	if (write(rig->control_fd, command, strlen(command)) < 0)
		err(EXIT_FAILURE, "%s", command);
}

void rig_set_modes(struct rig *rig, __u32 mask, __u32 values)
{
	if (ioctl(rig->fd, LCM_IOC_SET_MODES, &(struct lcm_modes) { mask, values }))
		err(EXIT_FAILURE, "set modes");
}

void rig_set_waiting(struct rig *rig, bool wait)
{
	if (fcntl(rig->fd, F_SETFL, wait ? 0 : O_NONBLOCK))
		err(EXIT_FAILURE, "O_NONBLOCK");
}

void rig_put(struct rig *rig, __u32 column, __u32 row, const char *text)
{
	struct lcm_put put = { .column = column, .row = row, .length = strlen(text) };

	memcpy(put.text, text, put.length);
	if (ioctl(rig->fd, LCM_IOC_PUT, &put))
		err(EXIT_FAILURE, "put");
}

const struct sim_state *rig_look(struct rig *rig)
{
	static struct sim_state state;

	if (pread(rig->state_fd, &state, sizeof(state), 0) != sizeof(state))
		err(EXIT_FAILURE, "cannot look at %s", rig->panel);
	return &state;
}

const char *rig_glass(struct rig *rig)
{
	return glass_text(rig_look(rig));
}

const char *rig_await_glass(struct rig *rig, const char *wanted)
{
	int step;

	for (step = 0; step < AWAIT_STEPS && strcmp(rig_glass(rig), wanted); step++)
		usleep(AWAIT_STEP_US);
	return rig_glass(rig);
}

const char *rig_await_part(struct rig *rig, const char *part, int ms)
{
	double end = now_ms() + time_limit_ms(ms);

	while (!strstr(rig_glass(rig), part) && now_ms() < end)
		usleep(AWAIT_STEP_US);
	return rig_glass(rig);
}

const char *rig_glyph(struct rig *rig, unsigned int column, unsigned int row)
{
	return glass_glyph(rig_look(rig), column, row);
}

const char *rig_cursor(struct rig *rig)
{
	const struct sim_state *state = rig_look(rig);
	static char text[32];

	if (state->cursor_row < 0)
		return "hidden";
	sprintf(text, "%d,%d", state->cursor_column, state->cursor_row);
	return text;
}

const char *rig_breaches(struct rig *rig)
{
	static const char *const names[SIM_BREACHES] = {
		"address set-up", "address hold", "data set-up", "data hold", "pulse width",
		"cycle time", "while busy", "contention", "early sample", "stale read",
		"bad address", "fed through pins", "address update", "late function set",
		"forbidden read",
	};
	const struct sim_state *state = rig_look(rig);
	static char text[256];
	char *end = text;
	int i;

	*end = '\0';
	for (i = 0; i < SIM_BREACHES; i++)
		if (state->count.breaches[i])
			end += sprintf(end, "%s%s", end == text ? "" : ", ", names[i]);
	return text;
}

const char *rig_read(struct rig *rig)
{
	return file_read("%s", rig->device);
}

const char *rig_attribute(struct rig *rig, const char *name)
{
	return file_read("/sys/class/lcm/lcm%d/%s", rig->number, name);
}

int rig_store(struct rig *rig, const char *name, const char *value)
{
	return file_write(value, "/sys/class/lcm/lcm%d/%s", rig->number, name);
}

int rig_store_backlight(struct rig *rig, const char *name, const char *value)
{
	int error = file_write(value, "/sys/class/backlight/lcm%d/%s", rig->number, name);

	/* The write itself waits a tenth of a second, which the debug kernel may overrun. */
	return error || !runs_in_real_time() ? error : error_of(fsync(rig->fd));
}

long rig_counter(struct rig *rig, const char *name)
{
	const char *text = file_read("/sys/kernel/debug/lcm/lcm%d/%s", rig->number, name);

	if (*text < '0' || *text > '9')
		errx(EXIT_FAILURE, "counter %s: %s", name, text);
	return atol(text);
}

/* Only a WS0010 has cells past the 40th, so those count just where the glass shows them. */
static bool chips_match(const struct sim_registers *one, const struct sim_registers *other)
{
	unsigned int i, line = one->two_lines ? 40 : 80;

	for (i = 0; i < sizeof(one->cgram); i++)
		if ((one->cgram[i] ^ other->cgram[i]) & 0x1f)
			return false;
	for (i = 0; i < 80; i++)
		if (one->ddram[i / line * 0x40 + i % line] !=
		    other->ddram[i / line * 0x40 + i % line])
			return false;
	return one->shift % line == other->shift % line &&
	       !memcmp(&one->increment, &other->increment, one->padding - &one->increment);
}

bool rig_states_match(const struct sim_state *one, const struct sim_state *other)
{
	return !memcmp(one->glass, other->glass, sizeof(one->glass)) &&
	       one->cursor_column == other->cursor_column && one->cursor_row == other->cursor_row &&
	       chips_match(&one->chip[0], &other->chip[0]) &&
	       chips_match(&one->chip[1], &other->chip[1]);
}

static bool is_at_rest_like(struct rig *rig, const struct sim_state *right)
{
	const struct sim_state *state = rig_look(rig);

	return rig_states_match(right, state) && state->backlight == right->backlight &&
	       !memcmp(state->duty, right->duty, sizeof(state->duty)) && state->dac == right->dac &&
	       !(state->pins & (1 << SIM_E1 | 1 << SIM_E2)) &&
	       !strcmp(rig_attribute(rig, "failed_updates"), "0\n");
}

bool rig_await_state(struct rig *rig, const struct sim_state *right, int ms)
{
	double end = now_ms() + time_limit_ms(ms);

	for (; now_ms() < end; usleep(AWAIT_STEP_US))
		if (is_at_rest_like(rig, right))
			return true;
	return false;
}
