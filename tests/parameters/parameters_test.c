// SPDX-License-Identifier: GPL-2.0
/*
 * The parser that lcmctl attach, lcmctl doctor and lcm-wiring share, and the saved file.
 *
 * Copyright (C) 2026 The lcm project
 */

#include <kselftest_harness.h>

#include "setup/setup.h"

/* Every later version must still read this file, so it is never changed. */
#define SAMPLE	"tests/parameters/saved.conf"

static struct setup setup;

static const char *outcome(bool taken)
{
	static char text[1024];
	size_t length = 0;

	if (!taken) {
		snprintf(text, sizeof(text), "%u: %s", setup.line, setup.problem);
		return text;
	}
	length = sprintf(text, "%s %ux%u", setup.bus == ON_I2C ? "i2c" : "gpio", setup.columns,
			 setup.rows);
	for (int i = 0; i < PARAMETERS; i++) {
		AUTO_FREE char *word = setup_word(&setup, parameter_in_order(i));

		if (setup.settings[parameter_in_order(i)].given)
			length += sprintf(text + length, "|%s", word);
	}
	return text;
}

static const char *words(char **list)
{
	memset(&setup, 0, sizeof(setup));
	return outcome(setup_take_words(&setup, list) && setup_finish(&setup, ATTACH));
}

static const char *file(const char *bytes, size_t length)
{
	memset(&setup, 0, sizeof(setup));
	return outcome(setup_take_file(&setup, bytes, length) && setup_finish(&setup, ATTACH));
}

#define WORDS(...)	words((char *[]) { __VA_ARGS__, NULL })
#define FILE_OF(bytes)	file(bytes, sizeof(bytes) - 1)

TEST(words_are_taken_as_typed_or_pasted)
{
	EXPECT_STREQ("gpio 16x2", WORDS(""));
	EXPECT_STREQ("i2c 20x4|addr=0x3f|display_width=20|display_height=4",
		     WORDS("dtoverlay=lcm-i2c,addr=0X3F", "dtparam=Display-Width=20,",
			   "display_height= 4"));
	EXPECT_STREQ("i2c 20x4|backpack=robot|module=pc2004|allow_reads=off|lcm2",
		     WORDS("backpack=ROBOT,lcm2,module=pc2004,allow_reads=No"));
	EXPECT_STREQ("gpio 16x2|label=a, b,c|boot_message=x=1|lcm1|pin_rs=5",
		     WORDS("pin_rs=4,label=a, b,c,lcm1,boot_message=x=1,pin_rs=5"));
}

TEST(size_and_rplcds_words_are_taken)
{
	static char *const sizes[] = {
		"size=20x4", "Size=20X4", "size=20 × 4", "size=20*4", "size=2004",
		"cols=20,rows=4", "columns=20,rows=4", "size=8x1,size=20x4",
	};

	for (size_t i = 0; i < ARRAY_SIZE(sizes); i++)
		EXPECT_STREQ("gpio 20x4|display_width=20|display_height=4", WORDS(sizes[i]));
	EXPECT_STREQ("i2c 16x2|i2c=3|addr=0x3f|backpack=adafruit|rom=st7066-0b",
		     WORDS("i2c_expander=MCP23008,", "address=0x3f,", "port=3,", "charmap=ST0B"));
	EXPECT_STREQ("i2c 8x2|i2c=a|display_width=8|display_height=2", WORDS("bus=a,size=0802"));
}

TEST(wrong_word_gets_the_nearest)
{
	static char *const guesses[][2] = {
		{ "colums=20", "display_width?" }, { "row=4", "display_height?" },
		{ "lines=4", "display_height?" }, { "sise=20x4", "size?" },
		{ "20x4", "size=20x4?" },
		{ "0x3f", "addr=0x3f?" }, { "i2c_adress=0x3f", "addr?" }, { "i2c_bus=1", "i2c?" },
		{ "pin_e=5", "pin_en?" }, { "lcd_rs=5", "pin_rs?" }, { "pins_data=5", "pin_d4?" },
		{ "pin_backlight=5", "pin_bl?" }, { "backpack=comon", "common?" },
		{ "rom=cyrilic", "cyrillic?" }, { "controller=HD44780U", "hd44780?" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(guesses); i++) {
		const char *hint = strstr(WORDS(guesses[i][0]), "did you mean ");

		EXPECT_STREQ(guesses[i][1], hint ? hint + strlen("did you mean ") : guesses[i][0]);
	}
}

TEST(defaults_follow_the_other_words)
{
	WORDS("backpack=adafruit");
	EXPECT_EQ(0x20, setup.address);
	WORDS("backpack=adafruit", "addr=39");
	EXPECT_EQ(0x27, setup.address);
	EXPECT_STREQ("i2c 8x2|module=aqm0802", WORDS("module=aqm0802"));
	EXPECT_EQ(0x3e, setup.address);
	EXPECT_FALSE(setup.has_backpack);
	WORDS("pin_d1=2");
	EXPECT_EQ(22, setup.pins[PIN_D0]);
	EXPECT_EQ(2, setup.pins[PIN_D0 + 1]);
	WORDS("module=pc1602", "lcm3");
	EXPECT_EQ(LCM_ROM_CYRILLIC, setup.rom);
	EXPECT_EQ(NOT_WIRED, setup.pins[PIN_D0]);
	EXPECT_EQ(3, setup.number);
	WORDS("rom=a02", "module=pc1602");
	EXPECT_EQ(LCM_ROM_A02, setup.rom);
}

TEST(wrong_word_is_named)
{
	static const char *const wrong[][2] = {
		{ "colour=red", "'colour' is no parameter" },
		{ "label=a,pin_sr=4", "'pin_sr' is no parameter; did you mean pin_rs?" },
		{ "height=4", "'height' is no parameter; did you mean display_height?" },
		{ "addr=3f", "addr must be from 0x08 to 0x77, with its 0x, not '3f'" },
		{ "pin_rs", "pin_rs must be a number from 0 to 1023, not ''" },
		{ "pin_rs=0x100000005",
		  "pin_rs must be a number from 0 to 1023, not '0x100000005'" },
		{ "rom=b", "rom must be a00, a02, cyrillic, st7066-0b or a00-core, not 'b'" },
		{ "split_row=2", "split_row must be on or off, not '2'" },
		{ "label=abcdefghijklmnopqrstuvwxyz012345", "label can have at most 31 bytes" },
		{ "label=caf\xe9", "label is not UTF-8 text" },
		{ "allow_reads=", "allow_reads must be on or off, not ''" },
		{ "size=4x20", "size must be COLUMNSxROWS, up to 40x4, not '4x20'" },
		{ "size=20", "size must be COLUMNSxROWS, up to 40x4, not '20'" },
		{ "size", "size must be COLUMNSxROWS, up to 40x4, not ''" },
		{ "module=grove,pin_rs=1", "grove is on I2C itself, so it takes no pin_rs" },
		{ "controller=st7032,allow_reads",
		  "st7032 is on I2C itself, so it takes no allow_reads" },
		{ "dtoverlay=lcm,module=grove",
		  "grove is on I2C itself, so it needs dtoverlay=lcm-i2c" },
		{ "module=grove,booster_off", "booster_off is only for an ST7032" },
		{ "addr=auto", "addr=auto is only for attach, which saves what it finds" },
		{ "chip=", "chip needs a value" },
		{ "chip=a,i2c=1", "chip is only for a display on GPIO lines, not a backpack" },
		{ "i2c=1,i2c-path=/a", "give either i2c or i2c-path" },
		{ "contrast=5",
		  "contrast needs PWM, which only dtoverlay=lcm in config.txt can set up" },
		{ "pin_bl=13",
		  "pin_d5 and pin_bl are both GPIO 13, which is the default of pin_d5" },
		{ "i2c=1,pin_rs=6,pin_d6=6", "pin_rs and pin_d6 are both pin 6" },
		{ "i2c=1,pin_rs=8", "pin_rs must be from 0 to 7 on a backpack, not 8" },
		{ "allow_reads", "allow_reads needs pin_rw" },
		{ "module=pc1602,controller=ws0010", "give either module or controller" },
		{ "module=pc1602,display_height=4",
		  "module=pc1602 is 16x2: leave out display_width and display_height" },
		{ "pin_en2=5", "pin_en2 needs display_height=4" },
		{ "display_width=40,display_height=4",
		  "four rows wider than 20 need pin_en2, on GPIO lines" },
		{ "split_row", "split_row needs display_height=1 and an even width" },
		{ "dtoverlay=lcm-rgb-plate", "the RGB plate needs its overlay, in config.txt" },
		{ "lcm1,lcm3", "give only one of lcm1, lcm2 and lcm3" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(wrong); i++)
		EXPECT_STREQ(wrong[i][1], WORDS((char *)wrong[i][0]) + strlen("0: "));
}

TEST(first_saved_format_is_still_read_and_written)
{
	size_t length;
	AUTO_FREE char *bytes = file_bytes(&length, SAMPLE);
	AUTO_FREE char *written = NULL;

	ASSERT_NE(NULL, bytes);
	EXPECT_STREQ(file(bytes, length),
		     "i2c 20x4|i2c=CP2112 SMBus Bridge|addr=0x3f|backpack=mjkdz|display_width=20|display_height=4|rom=a02|allow_reads|label=front|boot_message= \"Grüße\", #1\n\\\t|lcm1|pin_rw=6|pin_rs=5");
	written = setup_as_file(&setup);
	EXPECT_STREQ(bytes, written);
}

TEST(display_with_no_words_is_saved_too)
{
	AUTO_FREE char *written = NULL;

	WORDS("");
	written = setup_as_file(&setup);
	EXPECT_STREQ("gpio 16x2", file(written, strlen(written)));
	EXPECT_FALSE(setup_is_empty(&setup));

	memset(&setup, 0, sizeof(setup));
	EXPECT_TRUE(setup_take_file(&setup, "# i2c = 1\n\n", 11));
	EXPECT_TRUE(setup_is_empty(&setup));
}

TEST(edits_of_a_saved_file_change_nothing)
{
	const char *wanted = "i2c 16x2|i2c=1|label=é b|lcm1";

	EXPECT_STREQ(wanted, FILE_OF("i2c=1\nlabel=é b\nlcm1"));
	EXPECT_STREQ(wanted, FILE_OF("\xef\xbb\xbfi2c=1\r\n\r\nlabel=é b\r\nlcm1\r\n"));
	EXPECT_STREQ(wanted, FILE_OF("i2c=1\rlabel='é b'\rLCM1=Yes\r"));
	EXPECT_STREQ(wanted, FILE_OF(" \ti2c\t=  1 \nlabel\u00a0=\u00a0é b\u00a0\nlcm1 \n"));
	EXPECT_STREQ(wanted, FILE_OF("#caf\xe9\n; x\ni2c=1 # a=b\nlabel=\"é b\" ;\nlcm1 # c=d\n"));
	EXPECT_STREQ(wanted, FILE_OF("i2c=1\nlabel=é b\nlcm1 ; was=off\n"));
	EXPECT_STREQ("i2c 16x2|i2c=1", FILE_OF("\xff\xfei\0002\0c\0=\0001\0\r\0\n\0"));
	EXPECT_STREQ("gpio 16x2|label=#1;2|boot_message=",
		     FILE_OF("label=#1;2\nboot_message= # x"));
}

static const char *text_file(const char *text)
{
	return file(text, strlen(text));
}

TEST(habits_from_other_formats_are_taken)
{
	static const char *const files[] = {
		"i2c: 1\naddr : 0x27\ndisplay_width:20\nlabel: hall\n",
		"[display]\ni2c = 1\n [ my lcd ] # a\naddr = 0x27\ncols = 20\nlabel = hall\n",
		"i2c = 1;\naddr = 0x27;\ndisplay_width = 20;;\nlabel = hall;\n",
		"i2c = 1# bus\naddr = 0x27//a\ndisplay_width = 20# columns\nlabel = hall; # a\n",
		"// a=b\ni2c = 1 // a\naddr = 0x27\ncols = 20\nlabel = hall // door\n",
		"port=1,\naddress=0x27, # a\ncols=20,\nlabel='hall',\n",
		"i2c = “1”\naddr = ‘0x27’;\ncols = «20»\nlabel = „hall“ # the “door”\n",
		"dtoverlay=lcm-i2c,addr=0x27 # a\ndtparam=i2c=1\ndtparam=cols=20,label=hall\n",
	};

	for (size_t i = 0; i < ARRAY_SIZE(files); i++)
		EXPECT_STREQ("i2c 20x2|i2c=1|addr=0x27|display_width=20|label=hall",
			     text_file(files[i]));
	EXPECT_STREQ("gpio 16x2|label=“a” b|boot_message=at 12:30; http://a|halt_message=’tis",
		     text_file("label=“a” b\nboot_message=at 12:30; http://a\nhalt_message=’tis"));
}

TEST(switch_with_no_value_is_an_error)
{
	static const char *const files[] = {
		"allow_reads =   # not on a Pi", "allow_reads=", "allow_reads:", "allow_reads = ''",
		"allow_reads = ;", "allow_reads = // no", "dtparam=allow_reads=",
	};

	for (size_t i = 0; i < ARRAY_SIZE(files); i++)
		EXPECT_STREQ("1: allow_reads must be on or off, not ''", text_file(files[i]));
}

/* The first release quoted a text unless it had only letters, digits and -_./@: */
TEST(every_text_that_was_saved_reads_as_before)
{
	static const char *const texts[][2] = {
		{ "//", "//" }, { "//a", "//a" }, { "a//b:", "a//b:" }, { ":1", ":1" },
		{ "\"hall;\"", "hall;" }, { "\"a // b\"", "a // b" }, { "\"“a”\"", "“a”" },
		{ "\"[a]\"", "[a]" }, { "\"a,size=1\"", "a,size=1" }, { "\"\"", "" },
		{ "auto", "auto" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(texts); i++) {
		AUTO_FREE char *line = format_text("label = %s\n", texts[i][0]);

		EXPECT_STREQ(texts[i][1], text_file(line) + strlen("gpio 16x2|label="));
	}
	EXPECT_STREQ("i2c 16x2|i2c=21a0//i2c", text_file("i2c = 21a0//i2c\n"));
}

TEST(message_may_hold_a_word_that_the_first_format_did_not_know)
{
	EXPECT_STREQ("gpio 16x2|label=Web on port=80", text_file("label = Web on port=80\n"));
	EXPECT_STREQ("gpio 16x2|label=Disk,size=9G", text_file("label = Disk,size=9G\n"));
	EXPECT_STREQ("1: give each parameter a line of its own", text_file("label = a addr=0x27"));
	EXPECT_STREQ("1: give each parameter a line of its own", text_file("i2c = 1 size=20x4"));
}

TEST(update_understands_those_habits)
{
	static const char old[] = "[lcd]\nport: 1;\nsize = 16x2 # small\naddress=0x27,//a\n"
				  "dtparam=rom=a02,lcm1\n";
	AUTO_FREE char *written = NULL, *wanted = NULL;

	wanted = strdup(WORDS("i2c=1", "size=20x2", "addr=0x3f", "rom=a02", "lcm1"));
	written = setup_update_file(&setup, old, strlen(old));
	EXPECT_STREQ("[lcd]\nport: 1;\n# size = 16x2 # small\naddr = 0x3f //a\n"
		     "dtparam=rom=a02,lcm1\ndisplay_width = 20\ndisplay_height = 2\n", written);
	EXPECT_STREQ(wanted, text_file(written));
}

TEST(update_of_a_saved_file_keeps_its_comments)
{
	static const char old[] = "\ufeff# Hall\r\nI2C=1 ; the header\r\n\r\n"
				  "label='a # b'# door\r\nrom = a02 # maybe\r\nlcm1#first\r\n"
				  "halt_message = # none\r\n# end";
	AUTO_FREE char *written = NULL, *wanted = NULL;

	wanted = strdup(WORDS("i2c=1", "label=c", "lcm1=off", "halt_message=Bye", "addr=0x3f"));
	written = setup_update_file(&setup, old, strlen(old));
	EXPECT_STREQ("# Hall\nI2C=1 ; the header\n\nlabel = c # door\n# rom = a02 # maybe\n"
		     "lcm1 = off #first\nhalt_message = Bye # none\n# end\naddr = 0x3f\n",
		     written);
	EXPECT_STREQ(wanted, file(written, strlen(written)));
}

TEST(update_keeps_the_value_of_a_line_that_is_overridden)
{
	static const char old[] = "i2c=1\naddr=0x27\nlabel=hall\naddr=0x3f\nlabel=door\n";
	AUTO_FREE char *written = NULL, *wanted = NULL;

	wanted = strdup(WORDS("i2c=1", "addr=0x3f", "label=gate"));
	written = setup_update_file(&setup, old, strlen(old));
	EXPECT_STREQ("i2c=1\n# addr=0x27\n# label=hall\naddr=0x3f\nlabel = gate\n", written);
	EXPECT_STREQ(wanted, text_file(written));
}

TEST(error_in_a_saved_file_names_its_line)
{
	EXPECT_STREQ("3: 'addr 0x27' is not NAME = VALUE", FILE_OF("# a\r\n\r\naddr 0x27\r\n"));
	EXPECT_STREQ("1: give each parameter a line of its own", FILE_OF("i2c=1 addr=0x27"));
	EXPECT_STREQ("2: the closing \" is missing", FILE_OF("\nlabel=\"a\nb\""));
	EXPECT_STREQ("1: text follows the closing \"", FILE_OF("label=\"a\"b"));
	EXPECT_STREQ("1: the escapes are \\\\, \\\", \\n and \\xNN", FILE_OF("label='\\"));
	EXPECT_STREQ("2: this is not UTF-8 text", FILE_OF("lcm1\n\0\0\0"));
	EXPECT_STREQ("2: label is not UTF-8 text", FILE_OF("lcm1\nlabel=\xe9"));
	EXPECT_STREQ("3: pin_en and pin_rs are both GPIO 5", FILE_OF("pin_rs=5\n\npin_en=5\nlcm1"));
}

TEST_HARNESS_MAIN
