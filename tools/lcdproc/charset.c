// SPDX-License-Identifier: GPL-2.0
/*
 * The character that each byte of a client's text stands for.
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
static uint16_t printable(uint16_t character)
{
	if (character < ' ' || (character >= 0x7f && character < 0xa0))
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
 * charset_load() - fill a table of %CHARSET_SIZE characters
 * @characters: the table
 * @name: one that iconv knows, "rom" for the ROM's codes, or NULL for Latin-1
 *
 * Return: 0, -ENOENT for an unknown name, or -EILSEQ for a multibyte encoding.
 */
int charset_load(uint16_t *characters, const char *name)
{
	int byte;

	if (name && strcasecmp(name, "rom"))
		return load_from_iconv(characters, name);

	for (byte = 0; byte < CHARSET_SIZE; byte++)
		characters[byte] = name && byte >= FIRST_ROM_CODE ? LCM_ROM_CODE_BASE + byte :
								    printable(byte);
	return 0;
}
