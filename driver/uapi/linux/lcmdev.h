/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/* Copyright (C) 2026 The lcm project */
/*
 * The ioctls of /dev/lcmN, a character LCD module.
 */
#ifndef _UAPI_LINUX_LCMDEV_H
#define _UAPI_LINUX_LCMDEV_H

#include <linux/const.h>
#include <linux/ioctl.h>
#include <linux/types.h>

#define LCM_GLYPHS		8
#define LCM_GLYPH_MAX_ROWS	16
#define LCM_CONTRAST_MAX	100
#define LCM_LABEL_SIZE		32
#define LCM_PUT_MAX_BYTES	256
#define LCM_MAX_WINDOWS		16

/* In UTF-8 text, U+F000 to U+F0FF stand for the 256 ROM codes. */
#define LCM_ROM_CODE_BASE	0xf000

/**
 * enum lcm_rom - the controller's character ROM
 * @LCM_ROM_A00: ASCII and Japanese
 * @LCM_ROM_A02: ASCII and Western European
 * @LCM_ROM_CYRILLIC: ASCII and Russian
 * @LCM_ROM_ST7066_0B: ASCII, Western European and Greek
 * @LCM_ROM_A00_CORE: the ASCII and the kana of A00; its other codes are not known
 */
enum lcm_rom {
	LCM_ROM_A00		= 0,
	LCM_ROM_A02		= 1,
	LCM_ROM_CYRILLIC	= 2,
	LCM_ROM_ST7066_0B	= 3,
	LCM_ROM_A00_CORE	= 4,
};

/**
 * enum lcm_capability - what is wired
 * @LCM_CAP_BACKLIGHT: the backlight can be switched, or dimmed
 * @LCM_CAP_CONTRAST: the contrast can be set
 * @LCM_CAP_READS: the driver may read from the controller
 */
enum lcm_capability {
	LCM_CAP_BACKLIGHT	= _BITUL(0),
	LCM_CAP_CONTRAST	= _BITUL(1),
	LCM_CAP_READS		= _BITUL(2),
};

/**
 * struct lcm_info - the facts of a display, which never change
 * @columns: visible characters in a row
 * @rows: visible rows
 * @buffer_columns: characters in a row, with those that only a shift shows
 * @rom: one of &enum lcm_rom
 * @bus_width: 4 or 8 data lines
 * @capabilities: a set of &enum lcm_capability
 * @max_backlight: the brightest level; 1 for a switch, 0 if none is wired
 * @reserved: zero
 * @label: the display's label, or empty; ends in a NUL
 */
struct lcm_info {
	__u32 columns;
	__u32 rows;
	__u32 buffer_columns;
	__u32 rom;
	__u32 bus_width;
	__u32 capabilities;
	__u32 max_backlight;
	__u32 reserved[9];
	char label[LCM_LABEL_SIZE];
};

/**
 * struct lcm_position - a cell, whatever the display's shift
 * @column: from 0, at the left
 * @row: from 0, at the top
 */
struct lcm_position {
	__u32 column;
	__u32 row;
};

/**
 * enum lcm_cursor_style - how the cursor shows; with neither, it is hidden
 * @LCM_CURSOR_UNDERLINE: a line under the cell
 * @LCM_CURSOR_BLINK: the whole cell blinks
 */
enum lcm_cursor_style {
	LCM_CURSOR_UNDERLINE	= _BITUL(0),
	LCM_CURSOR_BLINK	= _BITUL(1),
};

/**
 * struct lcm_glyphs - user glyphs, which codes 0 to 7 show
 * @mask: bit N selects glyph N; on reading, it says that the user holds it
 * @padding: must be zero
 * @rows: each glyph's dots, top row first, bit 4 leftmost
 *
 * A glyph has 8 rows. With the 5x10 font it has 11, and there are only glyphs
 * 0, 2, 4 and 6. The other rows and bits of a selected glyph must be zero.
 */
struct lcm_glyphs {
	__u32 mask;
	__u32 padding;
	__u8 rows[LCM_GLYPHS][LCM_GLYPH_MAX_ROWS];
};

/**
 * enum lcm_mode - how text is taken and shown
 * @LCM_MODE_WRAP: a character after a full row goes to the next; else it is dropped
 * @LCM_MODE_SCROLL: going below the last row scrolls; else it goes to the first
 * @LCM_MODE_UTF8: write() takes UTF-8; else every byte is a ROM code
 * @LCM_MODE_RIGHT_TO_LEFT: rows start at the right, and the cursor moves left
 * @LCM_MODE_AUTOSHIFT: each character shifts the display so that the cursor
 *	stands still; the cursor may use the off-screen columns
 * @LCM_MODE_ONE_LINE: the controller drives its first line only; the default on
 *	a display with one row that is not split
 * @LCM_MODE_FONT_5X10: the tall font, which shows only with %LCM_MODE_ONE_LINE
 */
enum lcm_mode {
	LCM_MODE_WRAP		= _BITUL(0),
	LCM_MODE_SCROLL		= _BITUL(1),
	LCM_MODE_UTF8		= _BITUL(2),
	LCM_MODE_RIGHT_TO_LEFT	= _BITUL(3),
	LCM_MODE_AUTOSHIFT	= _BITUL(4),
	LCM_MODE_ONE_LINE	= _BITUL(5),
	LCM_MODE_FONT_5X10	= _BITUL(6),
};

/**
 * struct lcm_modes - a change of some modes
 * @mask: the set of &enum lcm_mode to change
 * @values: those of @mask that go on; the others go off
 */
struct lcm_modes {
	__u32 mask;
	__u32 values;
};

/**
 * enum lcm_put_flag - how a field is filled
 * @LCM_PUT_RAW: every byte is a ROM code
 * @LCM_PUT_ALIGN_RIGHT: the text ends where the field ends
 * @LCM_PUT_ALIGN_CENTER: the text is in the middle of the field
 */
enum lcm_put_flag {
	LCM_PUT_RAW		= _BITUL(0),
	LCM_PUT_ALIGN_RIGHT	= _BITUL(1),
	LCM_PUT_ALIGN_CENTER	= _BITUL(2),
};

/**
 * struct lcm_put - text for a field within one row
 * @column: the field's first cell, which may be off the screen
 * @row: the field's row
 * @width: its cells, which must fit in &lcm_info.buffer_columns; with 0, as
 *	many as the text needs and the row has
 * @flags: a set of &enum lcm_put_flag
 * @length: bytes in @text
 * @padding: must be zero
 * @text: UTF-8 whatever the modes, with no NUL to end it
 *
 * The text is cut to the field, or filled up with blanks. Bytes 0 to 7 are the
 * user glyphs and every other control character is a blank, so no text can
 * reach beyond its field. The cursor stays where it is.
 *
 * A character may take several cells, and is then shown whole or not at all.
 * LCM_IOC_MEASURE changes nothing on the display: it ignores @column and @row,
 * and sets @width to the cells that all of @text needs.
 */
struct lcm_put {
	__u32 column;
	__u32 row;
	__u32 width;
	__u32 flags;
	__u32 length;
	__u32 padding;
	char text[LCM_PUT_MAX_BYTES];
};

/**
 * enum lcm_shift_flag - how a shift is counted
 * @LCM_SHIFT_ABSOLUTE: from the unshifted display, not from the present one
 */
enum lcm_shift_flag {
	LCM_SHIFT_ABSOLUTE	= _BITUL(0),
};

/**
 * struct lcm_shift - a shift of the whole display
 * @columns: how far the text moves left, or right if negative; -80 to 80
 * @flags: a set of &enum lcm_shift_flag
 *
 * Each of the controller's lines is a ring of 40 cells, or 80 with
 * %LCM_MODE_ONE_LINE; a WS0010 has 64 and 128, and takes @columns up to 128.
 * On a 16x4 or 20x4, rows 0 and 2 share one, as do 1 and 3.
 */
struct lcm_shift {
	__s32 columns;
	__u32 flags;
};

/**
 * enum lcm_window_flag - what a window asks for
 * @LCM_WINDOW_LIGHT: the backlight is on for as long as it shows
 */
enum lcm_window_flag {
	LCM_WINDOW_LIGHT	= _BITUL(0),
};

/**
 * struct lcm_window - a rectangle over the screen, for one open file
 * @column: its first column on the glass
 * @row: its first row
 * @columns: its width
 * @rows: its height; with 0 here and in @columns, the file gives its window up
 * @flags: a set of &enum lcm_window_flag
 * @reserved: must be zero
 *
 * The file's text, cursor, modes and glyphs are then the window's own. It shows
 * from its first write, field or clear, over all windows that were made before.
 * Setting it again moves or resizes it, and keeps the text that still fits.
 */
struct lcm_window {
	__u32 column;
	__u32 row;
	__u32 columns;
	__u32 rows;
	__u32 flags;
	__u32 reserved[3];
};

#define LCM_IOC_TYPE			0xD4

#define LCM_IOC_GET_INFO		_IOR(LCM_IOC_TYPE, 0x00, struct lcm_info)
#define LCM_IOC_CLEAR			_IO(LCM_IOC_TYPE, 0x01)
#define LCM_IOC_RESYNC			_IO(LCM_IOC_TYPE, 0x02)
#define LCM_IOC_PUT			_IOW(LCM_IOC_TYPE, 0x03, struct lcm_put)
#define LCM_IOC_GET_CURSOR		_IOR(LCM_IOC_TYPE, 0x04, struct lcm_position)
#define LCM_IOC_SET_CURSOR		_IOW(LCM_IOC_TYPE, 0x05, struct lcm_position)
#define LCM_IOC_GET_CURSOR_STYLE	_IOR(LCM_IOC_TYPE, 0x06, __u32)
#define LCM_IOC_SET_CURSOR_STYLE	_IOW(LCM_IOC_TYPE, 0x07, __u32)
#define LCM_IOC_GET_DISPLAY		_IOR(LCM_IOC_TYPE, 0x08, __u32)
#define LCM_IOC_SET_DISPLAY		_IOW(LCM_IOC_TYPE, 0x09, __u32)
#define LCM_IOC_GET_MODES		_IOR(LCM_IOC_TYPE, 0x0a, __u32)
#define LCM_IOC_SET_MODES		_IOW(LCM_IOC_TYPE, 0x0b, struct lcm_modes)
#define LCM_IOC_GET_SHIFT		_IOR(LCM_IOC_TYPE, 0x0c, __u32)
#define LCM_IOC_SHIFT			_IOW(LCM_IOC_TYPE, 0x0d, struct lcm_shift)
#define LCM_IOC_GET_CONTRAST		_IOR(LCM_IOC_TYPE, 0x0e, __u32)
#define LCM_IOC_SET_CONTRAST		_IOW(LCM_IOC_TYPE, 0x0f, __u32)
#define LCM_IOC_GET_BACKLIGHT		_IOR(LCM_IOC_TYPE, 0x10, __u32)
#define LCM_IOC_SET_BACKLIGHT		_IOW(LCM_IOC_TYPE, 0x11, __u32)
#define LCM_IOC_GET_GLYPHS		_IOR(LCM_IOC_TYPE, 0x12, struct lcm_glyphs)
#define LCM_IOC_SET_GLYPHS		_IOW(LCM_IOC_TYPE, 0x13, struct lcm_glyphs)
#define LCM_IOC_RELEASE_GLYPHS		_IOW(LCM_IOC_TYPE, 0x14, __u32)
#define LCM_IOC_MEASURE			_IOWR(LCM_IOC_TYPE, 0x15, struct lcm_put)
#define LCM_IOC_SET_WINDOW		_IOW(LCM_IOC_TYPE, 0x16, struct lcm_window)
#define LCM_IOC_FLASH			_IOW(LCM_IOC_TYPE, 0x17, __u32)

#endif /* _UAPI_LINUX_LCMDEV_H */
