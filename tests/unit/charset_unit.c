// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * The ROMs, and who gets a CGRAM slot.
 */

#include "glyphs/rom.h"
#include "glyphs/stand_in.h"
#include "text/field.h"
#include "unit.h"

#define EIGHT		"ąćęłńśźż"
#define EIGHT_SLOTS	"<07><06><05><04><03><02><01><00>"

TEST(each_rom_has_its_own_codes)
{
	EXAMPLES(16, 2, LCM_ROM_A00,
		 { "¥→←°äßµΩπ█", "\\~<7F><DF><E1><E2><E4><F4><F7><FF>" },
		 { "ｱアΑА–", "<B1><B1>AA-" },
		 { "\\~{|}", "<07><06>{|}" });
	EXAMPLES(16, 2, LCM_ROM_A00_CORE, { "ア°→äµ█", "<B1><DF>~<06><05><07>" });
	EXAMPLES(16, 2, LCM_ROM_A02, { "\\~£°ÄéЖ", "\\~<A3><B0><C4><E9><82>" });
	EXAMPLES(16, 2, LCM_ROM_CYRILLIC,
		 { "Щёлк~", "<E2><B5><BB><BA><E9>" },
		 { "\\{|}°", "<07><06><05><04><03>" });
	EXAMPLES(16, 2, LCM_ROM_ST7066_0B,
		 { "ü°", "<81><B2>" },
		 { "`≠™ГΩ", "<B3><BD><D0><D4><DE>" });
}

TEST(every_code_reads_back_as_what_would_show_it)
{
	for (enum lcm_rom rom = 0; rom < LCM_ROMS; rom++) {
		for (unsigned int code = 0; code < 256; code++) {
			u32 character = lcm_rom_character(rom, code);
			int found = lcm_rom_find(rom, character);

			ASSERT_LE(0, found);
			EXPECT_EQ(character, lcm_rom_character(rom, found));
		}
	}
}

TEST(every_character_comes_down_to_a_rom_code)
{
	enum lcm_harm harm;

	for (u32 start = ' '; start <= 0xffff; start = start == 0x33ff ? 0xfb00 : start + 1) {
		u32 character = start, steps = 0;

		/* Each ROM has these, so the chain is no longer on any. */
		while (character > 'z' || strchr("\\`", character)) {
			character = lcm_stand_in(character, &harm);
			ASSERT_GE(7, ++steps)
				TH_LOG("U+%04X", start);
		}
	}
}

TEST(what_has_no_glyph_falls_back)
{
	EXAMPLES(16, 2, LCM_ROM_A00,
		 { "“”—日😀", "\"\"-??" },
		 { NO_SLOTS "ĀŵỆčŁ€\\", "AwEcLE/" },
		 { NO_SLOTS "Завтра Ч б", "3aBTpa 4 6" },
		 { NO_SLOTS "ǎ\u2004ＡｚЙ", "a AzN" },
		 { "ąąą", "<07><07><07>" });
}

TEST(no_fallback_reverses_a_meaning)
{
	EXAMPLES(16, 2, LCM_ROM_A00,
		 { "≠=\u0338", "<07><07>" },
		 { NO_SLOTS "≠=\u0338", "##" },
		 { "≮<\u0338∉↛≢+\u0338P\u20e0", "???????" },
		 { NO_SLOTS "~5 ≈5 ★☆ ♥♡", "=5 =5 *. *." },
		 { "2⅛", "2 1/8" });
	EXAMPLES(16, 2, LCM_ROM_A02, { "ガカ\u3099", "??" });
}

TEST(slots_go_to_the_letters_that_nothing_resembles)
{
	struct model model;

	model_init(&model, 12, 3, LCM_ROM_A00);
	model_print(&model, "Влажность\nДавление\nЗавтра дождь");
	EXPECT_STREQ("Влажность   \nДаВление    \n3аВтра дождь\n",
		     model_read(&model));
	ASSERT_SOUND(&model);

	EXAMPLES(16, 2, LCM_ROM_A00, { NO_SLOT_BUT_7 "ąéЖ", "ae<07>" });
}

TEST(letter_without_a_slot_shares_that_of_its_stand_in)
{
	struct model model;

	model_init(&model, 5, 1, LCM_ROM_A00);
	model_print(&model, NO_SLOT_BUT_7 "йи");
	EXPECT_STREQ("ии   \n", model_read(&model));
	model_print(&model, "\fГΓ");
	EXPECT_GLASS(&model, "<07><07>");
	EXPECT_STREQ("ГΓ   \n", model_read(&model));
}

TEST(blinking_sign_does_not_make_a_letter_flicker)
{
	unsigned int changes = 0;
	struct model model;
	u8 before;

	model_init(&model, 16, 2, LCM_ROM_A00);
	model_print(&model, EIGHT);
	before = model_look(&model)->glass[0][7];
	for (int i = 0; i < 20; i++) {
		model_print(&model, i % 2 ? "\033[2;1H " : "\033[2;1H▶");
		EXPECT_EQ(i % 2 ? ' ' : 0, model_look(&model)->glass[1][0]);
		changes += model_look(&model)->glass[0][7] != before;
		before = model_look(&model)->glass[0][7];
	}
	EXPECT_EQ(3, changes);

	/* With room for both, the letter has its glyph again. */
	model_print(&model, "\033[Ha");
	EXPECT_EQ(0, strncmp("aćęłńśźż", model_read(&model), strlen("aćęłńśźż")));
	ASSERT_SOUND(&model);
}

TEST(letters_get_their_glyphs_back_once_the_crowd_has_gone)
{
	struct model model;

	model_init(&model, 8, 2, LCM_ROM_A00);
	model_print(&model, "čďěřšťž");
	for (int i = 0; i < 4; i++)
		model_print(&model, i % 2 ? "\033[2H\033[K" : "\033[2HЖЩЮЯ");
	EXPECT_STREQ("čďěřšťž \n        \n", model_read(&model));

	/* With no slot to spare, that takes a while. */
	model_print(&model, "\f" EIGHT);
	for (int i = 0; i < 4; i++)
		model_print(&model, i % 2 ? "\033[2H " : "\033[2H▶");
	EXPECT_STRNE(EIGHT "\n        \n", model_read(&model));
	lcm_charset_calm(&model.charset);
	EXPECT_STREQ(EIGHT "\n        \n", model_read(&model));
}

TEST(reading_changes_nothing)
{
	struct lcm_slots before;
	struct model model;

	model_init(&model, 16, 2, LCM_ROM_A00);
	model_print(&model, EIGHT);
	memcpy(&before, &model.charset.slots, sizeof(before));
	lcm_terminal_write(&model.terminal, &model.screen, "Ж", 2);
	EXPECT_NE(NULL, strstr(model_read(&model), "Ж"));
	EXPECT_EQ(0, memcmp(&before, &model.charset.slots, sizeof(before)));
}

TEST(change_of_one_cell_leaves_the_other_glyphs_alone)
{
	struct model model;

	model_init(&model, 16, 2, LCM_ROM_A00);
	model_print(&model, "0" EIGHT "čšž");
	model.panel.count.data_writes = 0;
	model_print(&model, "\033[Hř");
	EXPECT_EQ(1, model.panel.count.data_writes);
}

TEST(field_takes_no_slot_from_other_text)
{
	struct lcm_put put = { .row = 1, .length = 7, .text = "\7\uf006\uf00d" };
	struct model model;

	model_init(&model, 16, 2, LCM_ROM_A00);
	model_print(&model, EIGHT);
	ASSERT_EQ(0, lcm_field_put(&model.screen, &put));
	model_update(&model);
	EXPECT_GLASS(&model, EIGHT_SLOTS);

	model_print(&model, "\033[LG7" HEART ";");
	EXPECT_STREQ(HEART, glass_glyph(model_look(&model), 0, 1));
	ASSERT_SOUND(&model);
}

TEST(waiting_character_gets_a_slot_that_comes_free)
{
	struct model model;

	model_init(&model, 16, 2, LCM_ROM_A00);
	model_print(&model, EIGHT "č");
	EXPECT_STREQ(EIGHT "c       \n                \n", model_read(&model));
	model_print(&model, "\033[3Gx");
	EXPECT_GLASS(&model, "<07><06>x<04><03><02><01><00><05>");
	EXPECT_STREQ("ąćxłńśźżč       \n                \n", model_read(&model));
	ASSERT_SOUND(&model);
}

TEST(users_slots_are_never_taken)
{
	EXAMPLES(16, 2, LCM_ROM_A00,
		 { "\033[LG7" HEART ";" EIGHT, "<06><05><04><03><02><01><00>z" },
		 { "\7\16ą", "<07><0E><05>" },
		 { "\033[LG7" HEART ";\033cą", "<07>" });
}

TEST(character_makes_way_for_a_user_glyph)
{
	struct model model;

	model_init(&model, 16, 2, LCM_ROM_A00);
	model_print(&model, "ą");
	model_print(&model, "\033[LG7" HEART ";\7");
	EXPECT_GLASS(&model, "<06><07>");
	EXPECT_EQ(0, model.panel.count.glyph_redraws);
	ASSERT_SOUND(&model);
}

TEST(tall_font_has_four_slots)
{
	EXAMPLES(16, 1, LCM_ROM_A00, { "\033[LFąćęłń", "<06><04><02><00>n" });
}

TEST(what_is_read_can_be_written_again)
{
	struct model one, other;

	model_init(&one, 8, 2, LCM_ROM_CYRILLIC);
	model_init(&other, 8, 2, LCM_ROM_CYRILLIC);
	model_print(&one, "\1\x80\xa8°\xed\nПривет");
	model_print(&other, model_read(&one));
	EXPECT_GLASS(&one, "<01><80><A8><07><ED>|<A8>p<B8><B3>e<BF>");
	EXPECT_GLASS(&other, "<01><80><A8><07><ED>|<A8>p<B8><B3>e<BF>");
}

TEST_HARNESS_MAIN
