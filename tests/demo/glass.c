// SPDX-License-Identifier: GPL-2.0
/*
 * Shows a simulated panel: once as plain text or SVG, or live above a shell.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "svg.h"
#include "terminal.h"

#define TICK_NS			40000000
/* The controller's cursor blinks at about this rate. */
#define TICKS_PER_BLINK		10
/* Any program can erase the whole terminal, so the picture is sent again now and then. */
#define TICKS_PER_REPAINT	50

static char *state_path;

/* Returns the number of bytes, or -1. */
static ssize_t read_file(const char *path, void *buffer, size_t size)
{
	int fd = open(path, O_RDONLY | O_NONBLOCK);
	ssize_t length;

	if (fd < 0)
		return -1;
	length = read(fd, buffer, size);
	close(fd);
	return length;
}

static bool look(struct view *view)
{
	if (read_file(state_path, &view->state, sizeof(view->state)) != sizeof(view->state))
		return false;
	/* These change while the picture does not. */
	memset(&view->state.count, 0, sizeof(view->state.count));
	return true;
}

/* Whichever display is on the panel now, if any. A virtual one has no pins and no address. */
static void ask_driver(struct view *view)
{
	char wiring[256], path[64], text[1024] = "";
	glob_t displays = { };
	size_t i;

	glob("/dev/lcm[0-9]*", 0, NULL, &displays);
	for (i = 0; i < displays.gl_pathc && !*text; i++) {
		memset(wiring, 0, sizeof(wiring));
		snprintf(path, sizeof(path), "/sys/class/lcm/%s/wiring",
			 basename(displays.gl_pathv[i]));
		read_file(path, wiring, sizeof(wiring) - 1);
		if (strstr(wiring, "pin_") || strstr(wiring, "addr="))
			read_file(displays.gl_pathv[i], text, sizeof(text) - 1);
	}
	globfree(&displays);
	view_set_meant(view, text);
}

/*
 * The shell's lines start at @first_free. In origin mode that is also the cursor's home, so
 * "clear" spares the picture. One short write for each line, so that the shell's output
 * cannot land inside it.
 */
static void show_at_top(const char *picture, int first_free)
{
	const char *end;
	int number = 1;

	for (; (end = strchr(picture, '\n')); picture = end + 1) {
		printf("\0337\033[?6l\033[%dH\033[?7l%.*s\033[K\033[?7h\033[%dr\033[?6h\0338",
		       number++, (int)(end - picture), picture, first_free);
		fflush(stdout);
	}
}

static void redraw(const struct view *view, enum form form, bool even_if_same)
{
	static char picture[32768], shown[sizeof(picture)];
	static struct view drawn;
	FILE *out;

	/* Drawing is slow on an emulated CPU. */
	if (memcmp(view, &drawn, sizeof(drawn))) {
		memcpy(&drawn, view, sizeof(drawn));
		out = fmemopen(picture, sizeof(picture), "w");
		if (!out)
			err(EXIT_FAILURE, "fmemopen");
		terminal_draw(view, form, true, out);
		fclose(out);
	}
	if (!even_if_same && !strcmp(picture, shown))
		return;
	memcpy(shown, picture, strlen(picture) + 1);
	show_at_top(picture, terminal_lines(view, form) + 1);
}

/* Keeps the top for the panel, and tells programs that the terminal is what is left. */
static enum form split_terminal(const struct view *view)
{
	struct winsize size = { };
	enum form form;
	int lines;

	ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
	/* In the last column, erasing the rest of a line would take the border too. */
	form = terminal_choose_form(view, size.ws_col - 1, size.ws_row);
	lines = terminal_lines(view, form);
	if (size.ws_row > lines)
		size.ws_row -= lines;
	ioctl(STDOUT_FILENO, TIOCSWINSZ, &size);
	printf("\033[2J\033[%dr\033[?6h\033[H", lines + 1);
	fflush(stdout);
	return form;
}

/* Returns once the terminal is split, and goes on in the background. */
static void follow(struct view *view)
{
	const struct timespec tick = { .tv_nsec = TICK_NS };
	enum form form = split_terminal(view);
	unsigned int ticks;

	if (daemon(true, true))
		err(EXIT_FAILURE, "daemon");
	for (ticks = 0; ; ticks++) {
		nanosleep(&tick, NULL);
		if (!look(view))
			continue;
		if (form == FORM_TEXT)
			ask_driver(view);
		view->blink_phase = view->state.cursor_row >= 0 && ticks / TICKS_PER_BLINK % 2;
		redraw(view, form, !(ticks % TICKS_PER_REPAINT));
	}
}

int main(int argc, char **argv)
{
	static struct view view;

	if (argc != 2 || !getenv("PANEL") || asprintf(&state_path, "%s/state", getenv("PANEL")) < 0)
		errx(EXIT_FAILURE, "usage: PANEL=DIRECTORY demo_glass text|svg|follow");
	setlocale(LC_CTYPE, "C.UTF-8");
	setvbuf(stdout, NULL, _IOFBF, BUFSIZ);
	if (!look(&view))
		errx(EXIT_FAILURE, "%s is not the state of a simulated panel", state_path);
	ask_driver(&view);

	if (!strcmp(argv[1], "text"))
		terminal_draw(&view, FORM_TEXT, false, stdout);
	else if (!strcmp(argv[1], "svg"))
		svg_draw(&view, stdout);
	else if (!strcmp(argv[1], "follow"))
		follow(&view);
	else
		errx(EXIT_FAILURE, "there is no form '%s'", argv[1]);
	return EXIT_SUCCESS;
}
