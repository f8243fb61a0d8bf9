/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCDPROC_CHARSET_H
#define _LCDPROC_CHARSET_H

#include <stdbool.h>
#include <stdint.h>

#define CHARSET_SIZE	256

/**
 * struct charset - the clients' encoding
 * @characters: what each byte stands for on its own
 * @utf8: a string may have several bytes for a character
 */
struct charset {
	uint16_t characters[CHARSET_SIZE];
	bool utf8;
};

int charset_load(struct charset *charset, const char *name);
uint32_t charset_next(const struct charset *charset, const char **text);

#endif /* _LCDPROC_CHARSET_H */
