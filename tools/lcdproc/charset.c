// SPDX-License-Identifier: GPL-2.0
/*
 * The characters that the bytes of a client's text stand for.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <endian.h>
#include <errno.h>
#include <iconv.h>
#include <linux/lcmdev.h>
#include <stddef.h>
#include <strings.h>

#include "lcdproc/charset.h"

#define SOFT_HYPHEN	0xad
/* The codes below it show the glyph slots. */
#define FIRST_ROM_CODE	0x10

/* No client may send the kernel a control character. */
static uint32_t printable(uint32_t character)
{
	if (character < ' ' || (character >= 0x7f && character < 0xa0) ||
	    (character >= LCM_ROM_CODE_BASE && character < LCM_ROM_CODE_BASE + FIRST_ROM_CODE))
		return ' ';
	return character == SOFT_HYPHEN ? '-' : character;
}

static int convert(iconv_t converter, char byte, uint16_t *character)
{
	size_t in_left = sizeof(byte), out_left = sizeof(*character);
	char *in = &byte, *out = (char *)character;

	*character = htole16('?');
	/* EINVAL means that the byte only begins a character. */
	if (iconv(converter, &in, &in_left, &out, &out_left) == (size_t)-1 && errno == EINVAL)
		return -EILSEQ;
	/* Some converters hold a letter back, in case an accent follows. */
	iconv(converter, NULL, NULL, &out, &out_left);
	*character = printable(le16toh(*character));
	return 0;
}

static int load_from_iconv(uint16_t *characters, const char *name)
{
	iconv_t converter = iconv_open("UCS-2LE", name);
	int byte, ret = 0;

	if (converter == (iconv_t)-1)
		return -ENOENT;
	for (byte = 0; byte < CHARSET_SIZE && !ret; byte++)
		ret = convert(converter, byte, &characters[byte]);
	iconv_close(converter);
	return ret;
}

/**
 * charset_load() - prepare for an encoding
 * @charset: the result
 * @name: one that iconv knows, "rom" for the ROM's codes, or NULL for Latin-1
 *
 * Return: 0, -ENOENT for an unknown name, or -EILSEQ for a multibyte encoding but UTF-8.
 */
int charset_load(struct charset *charset, const char *name)
{
	bool rom = name && !strcasecmp(name, "rom");
	unsigned int byte;

	charset->utf8 = name && (!strcasecmp(name, "UTF-8") || !strcasecmp(name, "UTF8"));
	if (name && !rom)
		return load_from_iconv(charset->characters, charset->utf8 ? "ASCII" : name);

	for (byte = 0; byte < CHARSET_SIZE; byte++)
		charset->characters[byte] = rom && byte >= FIRST_ROM_CODE ?
					    LCM_ROM_CODE_BASE + byte : printable(byte);
	return 0;
}

/* An accent, a joiner or a variation selector. */
static bool takes_no_cell(uint32_t character)
{
	return (character >= 0x300 && character < 0x370) || character == 0xfeff ||
	       (character >= 0x200b && character <= 0x200f) ||
	       (character >= 0xfe00 && character <= 0xfe0f);
}

/* LCDd cuts and scrolls by bytes, so either end of a string may be a piece of a character. */
static uint32_t next_utf8(const unsigned char **bytes)
{
	uint32_t character = *(*bytes)++;
	int tail = character >= 0xf0 ? 3 : character >= 0xe0 ? 2 : 1;

	if (character < 0xc0)
		return 0;
	for (character &= 0x3f >> tail; tail && (**bytes & 0xc0) == 0x80; tail--)
		character = character << 6 | (*(*bytes)++ & 0x3f);
	if (tail)
		return **bytes ? '?' : 0;
	if (character > 0x10ffff || (character >= 0xd800 && character < 0xe000))
		return '?';
	return takes_no_cell(character) ? 0 : printable(character);
}

/* Takes bytes from a text that is not empty. Returns their character, or 0 if they need no cell. */
uint32_t charset_next(const struct charset *charset, const char **text)
{
	const unsigned char *bytes = (const unsigned char *)*text;
	uint32_t character;

	if (charset->utf8 && *bytes >= 0x80)
		character = next_utf8(&bytes);
	else
		character = charset->characters[*bytes++];
	*text = (const char *)bytes;
	return character;
}
