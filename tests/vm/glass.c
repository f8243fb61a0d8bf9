// SPDX-License-Identifier: GPL-2.0
/*
 * Draws a simulated panel in the terminal, from the controller's RAM.
 */

#include <err.h>
#include <fcntl.h>
#include <locale.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <wchar.h>

#include "state.h"

#define LEGEND_LINES	5
#define UNKNOWN		(L'▯')

/* Stretches of each ROM that are not ASCII, as near as a terminal can show them. */
static const struct {
	const char *rom;
	unsigned int first;
	const wchar_t *glyphs;
} stretches[] = {
	{ "a00", 0x5c, L"¥" },
	{ "a00", 0x7e, L"→←" },
	{ "a00", 0xa1, L"｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰ" },
	{ "a00", 0xb1, L"ｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ" },
	{ "a00", 0xc0, L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ" },
	{ "a00", 0xd0, L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°" },
	{ "a00", 0xe0, L"αäβεμσρ▯√▯▯ˣ¢£ñö" },
	{ "a00", 0xf0, L"▯▯θ∞ΩüΣπ▯▯▯▯▯÷ █" },
	{ "cyrillic", 0x5c, L"¢" },
	{ "cyrillic", 0x7b, L"▯▯▯↵" },
	{ "cyrillic", 0xa0, L"БГЁЖЗИЙЛПУФЧШЪЫЭ" },
	{ "cyrillic", 0xb0, L"ЮЯбвгёжзийклмнпт" },
	{ "cyrillic", 0xc0, L"чшъыьэюя«»„”№¿ƒ£" },
	{ "cyrillic", 0xd0, L"▯▯▯‼▯×▯ⅠⅡ↑↓⇤⇥▯▯·" },
	{ "cyrillic", 0xe0, L"ДЦЩдфцщ´¨~éçĳ▯▯○" },
	{ "cyrillic", 0xf0, L"¼⅓½¾▯▯▯▯▯▯▯▯▯§¶█" },
};

static wchar_t rom_glyph(const char *rom, unsigned int code)
{
	size_t i;

	if (code == SIM_UNLIT)
		return ' ';
	if (code < 16)
		return L"⓪①②③④⑤⑥⑦"[code % 8];
	for (i = 0; i < sizeof(stretches) / sizeof(*stretches); i++)
		if (!strcmp(stretches[i].rom, rom) &&
		    code - stretches[i].first < wcslen(stretches[i].glyphs))
			return stretches[i].glyphs[code - stretches[i].first];
	return code >= ' ' && code <= '~' ? code : UNKNOWN;
}

static int backlight_percent(const struct sim_state *state)
{
	return state->duty[1] < 0 ? 0 : state->duty[1] / 100;
}

/* A lower VO is darker. */
static int contrast_percent(const struct sim_state *state)
{
	return state->duty[0] < 0 ? 0 : 100 - state->duty[0] / 100;
}

static void set_colours(const struct sim_state *state)
{
	int light = backlight_percent(state), contrast = contrast_percent(state);
	int red = 70 + light, green = 80 + light * 13 / 10, blue = 60 - light / 3;
	int pale = contrast > 60 ? 0 : 60 - contrast;

	printf("\033[48;2;%d;%d;%d;38;2;%d;%d;%dm", red, green, blue, red * pale / 60,
	       green * pale / 60, blue * pale / 60);
}

static void draw_border(const struct sim_state *state, const char *left, const char *right,
			const char *newline)
{
	unsigned int column;

	fputs(left, stdout);
	for (column = 0; column < state->columns; column++)
		fputs("─", stdout);
	printf("%s%s", right, newline);
}

static void draw_row(const struct sim_state *state, int row, bool live)
{
	int column;

	fputs("│", stdout);
	if (live)
		set_colours(state);
	for (column = 0; column < (int)state->columns; column++) {
		bool cursor = live && column == state->cursor_column && row == state->cursor_row;

		printf("%s%lc%s", !cursor ? "" : state->chip[0].blink ? "\033[7m" : "\033[4m",
		       rom_glyph(state->rom, state->glass[row][column]),
		       cursor ? "\033[24;27m" : "");
	}
	fputs(live ? "\033[m│" : "│", stdout);
}

/* The eight CGRAM glyphs, two rows of dots to a line. */
static void draw_glyphs(const struct sim_state *state, const char *newline)
{
	static const wchar_t halves[] = L" ▀▄█";
	unsigned int glyph, row, dot;

	printf("⓪      ①      ②      ③      ④      ⑤      ⑥      ⑦%s", newline);
	for (row = 0; row < 8; row += 2) {
		for (glyph = 0; glyph < 8; glyph++) {
			const __u8 *dots = &state->chip[0].cgram[glyph * 8 + row];

			fputs("\033[48;5;236;38;5;252m", stdout);
			for (dot = 0x10; dot; dot >>= 1)
				printf("%lc", halves[!!(dots[0] & dot) + 2 * !!(dots[1] & dot)]);
			fputs("\033[m  ", stdout);
		}
		fputs(newline, stdout);
	}
}

static void draw(const struct sim_state *state, bool live)
{
	const char *newline = live ? "\033[K\r\n" : "\n";
	unsigned int row;

	draw_border(state, "┌", "┐", newline);
	for (row = 0; row < state->rows; row++) {
		draw_row(state, row, live);
		fputs(newline, stdout);
	}
	draw_border(state, "└", "┘", newline);
	printf("backlight %d%%, contrast %d%%, simulated%s", backlight_percent(state),
	       contrast_percent(state), newline);
	if (live)
		draw_glyphs(state, newline);
}

static void look(int fd, struct sim_state *state)
{
	if (pread(fd, state, sizeof(*state), 0) != sizeof(*state))
		err(EXIT_FAILURE, "cannot read the panel");
}

/* The panel stays at the top, and the shell scrolls in what is left below. */
static void follow(int fd, struct sim_state *state)
{
	unsigned int first_free = state->rows + 3 + LEGEND_LINES + 2;
	const struct timespec frame = { .tv_nsec = 40000000 };
	struct sim_state drawn = { };
	sigset_t stop;

	sigemptyset(&stop);
	sigaddset(&stop, SIGTERM);
	sigprocmask(SIG_BLOCK, &stop, NULL);
	printf("\033[2J\033[%ur\033[%uH", first_free, first_free);
	while (sigtimedwait(&stop, NULL, &frame) < 0) {
		look(fd, state);
		if (!memcmp(state, &drawn, sizeof(drawn)))
			continue;
		drawn = *state;
		fputs("\0337\033[H", stdout);
		draw(state, true);
		fputs("\0338", stdout);
		fflush(stdout);
	}
	fputs("\0337\033[r\0338", stdout);
}

int main(int argc, char **argv)
{
	static char buffer[16384];
	struct sim_state state;
	char path[128];
	int fd;

	if (argc < 2)
		errx(EXIT_FAILURE, "usage: glass [--follow] PANEL");
	setlocale(LC_CTYPE, "C.UTF-8");
	/* One write for a whole picture, so that the shell's output cannot land inside it. */
	setvbuf(stdout, buffer, _IOFBF, sizeof(buffer));

	snprintf(path, sizeof(path), "/sys/kernel/debug/lcm-sim/%s/state", argv[argc - 1]);
	fd = open(path, O_RDONLY);
	look(fd, &state);
	if (!strcmp(argv[1], "--follow"))
		follow(fd, &state);
	else
		draw(&state, false);
	return EXIT_SUCCESS;
}
