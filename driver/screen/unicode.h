/* SPDX-License-Identifier: GPL-2.0 */
/* Copyright (C) 2026 The lcm project */
#ifndef _LCM_UNICODE_H
#define _LCM_UNICODE_H

#include <linux/lcmdev.h>
#include <linux/types.h>

#define LCM_UTF8_MAX_BYTES	4
#define LCM_MAX_EXPANSION	4

/* The combining marks that voice a kana. */
#define LCM_DAKUTEN		0x3099
#define LCM_HANDAKUTEN		0x309a

#define LCM_ZERO_WIDTH_JOINER	0x200d

int lcm_utf8_decode(const u8 *bytes, size_t length, u32 *character);
size_t lcm_utf8_encode(u32 character, char *bytes);

bool lcm_unicode_is_zero_width(u32 character);
bool lcm_unicode_joins(u32 previous, bool joiner, u32 character);
bool lcm_unicode_changes_meaning(u32 mark);
u32 lcm_unicode_decompose(u32 character, u32 *mark);
u32 lcm_unicode_compose_pair(u32 letter, u32 mark);
u32 lcm_unicode_compose(u32 letter, u32 mark);
u32 lcm_unicode_plain_form(u32 character);
unsigned int lcm_unicode_expand(u32 character, u32 *parts);

static inline u32 lcm_unicode_from_code(u8 code)
{
	return LCM_ROM_CODE_BASE + code;
}

static inline bool lcm_unicode_is_code(u32 character)
{
	return (character & ~0xff) == LCM_ROM_CODE_BASE;
}

#endif /* _LCM_UNICODE_H */
