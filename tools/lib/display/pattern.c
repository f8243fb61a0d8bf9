// SPDX-License-Identifier: GPL-2.0
/*
 * The test pattern.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <stdio.h>

#include "display/display.h"

/* A different letter in each ROM. */
#define ROM_PROBE	0xe4

/* Every data line has a code in which it differs from each of the others. */
static const unsigned char walk[] = { 'A', 'B', 'D', 'H', 'P', '0', ROM_PROBE };

static const char *const rom_probe_glyphs[] = {
	[LCM_ROM_A00] = "μ",
	[LCM_ROM_A02] = "ä",
	[LCM_ROM_CYRILLIC] = "ф",
	[LCM_ROM_ST7066_0B] = "ζ",
};

unsigned char pattern_code(unsigned int column, unsigned int row, unsigned int columns)
{
	if (column == columns - 1)
		return '>';
	if (!row && column < sizeof(walk))
		return walk[column];
	return column ? '0' + (column + 1) % 10 : 'a' + row;
}

/* NULL if it is not known. */
const char *pattern_rom_letter(enum lcm_rom rom)
{
	return rom < COUNT_OF(rom_probe_glyphs) ? rom_probe_glyphs[rom] : NULL;
}

void pattern_print(unsigned int columns, unsigned int rows, enum lcm_rom rom)
{
	unsigned int column, row;

	printf("The display should show%s:\n\n",
	       pattern_rom_letter(rom) ? "" : ", with any character for the '?'");
	for (row = 0; row < rows; row++) {
		fputs("    ", stdout);
		for (column = 0; column < columns; column++) {
			unsigned char code = pattern_code(column, row, columns);

			if (code == ROM_PROBE)
				fputs(pattern_rom_letter(rom) ?: "?", stdout);
			else
				putchar(code);
		}
		putchar('\n');
	}
}

void pattern_advise(void)
{
	puts("\nIf you see                     then\n"
	     "nothing at all                 check the power, and turn the contrast up\n"
	     "a row of boxes                 the LCD receives nothing: check E, RS, R/W to\n"
	     "                               ground, and the order of the data lines\n"
	     "other letters than ABDHP0      data lines are swapped or loose\n"
	     "'>' not at every right edge    display_width is wrong\n"
	     "a row missing                  display_height is wrong\n"
	     "half of a single row           it needs split_row\n"
	     "another seventh letter         set rom: μ is a00, ä is a02, ф is cyrillic,\n"
	     "                               ζ is st7066-0b");
}
