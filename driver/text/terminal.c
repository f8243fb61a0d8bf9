// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * Turns the bytes of write() into edits of the screen.
 */

#include "text/group.h"
#include "text/terminal.h"

/* Our own lead byte is taken back, as if the last write had not ended there. */
static void lcm_terminal_resume(struct lcm_terminal *terminal, struct lcm_screen *screen)
{
	if (screen->lead == terminal->lead) {
		screen->lead = 0;
		terminal->lead = 0;
	}
	lcm_screen_print_lead(screen);
}

/* Somebody else has had the lead byte printed, and may have scrolled or overwritten it. */
static void lcm_terminal_replace_lead(struct lcm_terminal *terminal, struct lcm_screen *screen,
				      u32 character)
{
	unsigned int column, row;

	for (row = 0; row < screen->geometry.rows; row++)
		for (column = 0; column < screen->geometry.buffer_columns; column++)
			if (*lcm_screen_at(screen, column, row) == terminal->lead)
				lcm_group_replace(screen, column, row, character);
	terminal->lead = 0;
}

/**
 * lcm_terminal_finish() - show an incomplete UTF-8 sequence as ROM codes
 * @terminal: the writer's state
 * @screen: the screen to edit
 *
 * Return: whether the glass has to change.
 */
bool lcm_terminal_finish(struct lcm_terminal *terminal, struct lcm_screen *screen)
{
	unsigned int i, count = terminal->utf8_length;

	if (!count)
		return false;

	lcm_terminal_resume(terminal, screen);
	i = !!terminal->lead;
	if (terminal->lead)
		lcm_terminal_replace_lead(terminal, screen,
					  lcm_unicode_from_code(terminal->utf8[0]));
	for (; i < count; i++)
		lcm_screen_print(screen, lcm_unicode_from_code(terminal->utf8[i]));
	terminal->utf8_length = 0;
	return count > 1;
}

/* Returns whether the byte begins or continues a UTF-8 sequence. */
static bool lcm_terminal_feed_utf8(struct lcm_terminal *terminal, struct lcm_screen *screen,
				   u8 byte)
{
	u32 character;
	int size;

	terminal->utf8[terminal->utf8_length] = byte;
	size = lcm_utf8_decode(terminal->utf8, terminal->utf8_length + 1, &character);
	if (size < 0) {
		lcm_terminal_finish(terminal, screen);
		return false;
	}
	if (!size) {
		terminal->utf8_length++;
		return true;
	}

	if (terminal->lead)
		lcm_terminal_replace_lead(terminal, screen, character);
	else
		lcm_group_print(screen, character);
	terminal->utf8_length = 0;
	return true;
}

static void lcm_terminal_feed(struct lcm_terminal *terminal, struct lcm_screen *screen, u8 byte)
{
	bool utf8 = screen->modes & LCM_MODE_UTF8;

	if (terminal->utf8_length && lcm_terminal_feed_utf8(terminal, screen, byte))
		return;
	if (lcm_escape_feed(&terminal->escape, screen, byte))
		return;

	switch (byte) {
	case '\n':
		lcm_screen_newline(screen);
		break;
	case '\r':
		lcm_screen_return(screen);
		break;
	case '\b':
		lcm_screen_backspace(screen);
		break;
	case '\t':
		lcm_screen_print(screen, ' ');
		break;
	case '\f':
		lcm_screen_clear(screen);
		break;
	case ' ' ... '~':
		lcm_screen_print(screen, utf8 ? byte : lcm_unicode_from_code(byte));
		break;
	default:
		if (!utf8 || byte < 0x80 || !lcm_terminal_feed_utf8(terminal, screen, byte))
			lcm_screen_print(screen, lcm_unicode_from_code(byte));
	}
}

/**
 * lcm_terminal_write() - edit the screen as a stream of bytes says
 * @terminal: the writer's state
 * @screen: the screen to edit
 * @bytes: the next piece of the stream, which may end anywhere
 * @length: its length
 *
 * Return: the set of &enum lcm_request that the caller has to carry out.
 */
unsigned int lcm_terminal_write(struct lcm_terminal *terminal, struct lcm_screen *screen,
				const u8 *bytes, size_t length)
{
	size_t i;

	lcm_terminal_resume(terminal, screen);
	terminal->escape.requests = 0;
	for (i = 0; i < length; i++)
		lcm_terminal_feed(terminal, screen, bytes[i]);

	if (terminal->utf8_length && !terminal->lead) {
		terminal->lead = LCM_LEAD_BYTE | terminal->number << 8 | terminal->utf8[0];
		screen->lead = terminal->lead;
	}
	return terminal->escape.requests;
}
