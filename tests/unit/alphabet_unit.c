// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * Each alphabet and sign that is promised. The lists of letters are model-compiled.
 */

#include "glyphs/font.h"
#include "glyphs/rom.h"
#include "glyphs/twins.h"
#include "text/field.h"
#include "unit.h"

static const u16 *const letters[] = {
	/* German */
	L"äöüßẞÄÖÜ",
	/* French */
	L"àâæçèéêëîïôœùûÿÀÂÆÇÈÉÊËÎÏÔŒÙ",
	L"ÛŸ",
	/* Spanish, Portuguese, Italian, Catalan */
	L"áíñóúãõìò¡¿·ªºÁÍÑÓÚÃÕÌÒ",
	/* Nordic */
	L"åøðþýǿÅØÐÞÝǾ",
	/* Polish, Sorbian */
	L"ąćęłńśźżŕĄĆĘŁŃŚŹŻŔ",
	/* Czech, Slovak */
	L"čďěňřšťůžĺľČĎĚŇŘŠŤŮŽĹĽ",
	/* Hungarian, Turkish, Azeri */
	L"őűğışİəŐŰĞŞƏ",
	/* Romanian, Croatian */
	L"ășțţđĂȘȚŢĐ",
	/* Latvian, Lithuanian */
	L"āēģīķļņōŗūėįųĀĒĢĪĶĻŅŌŖŪĖĮŲ",
	/* Livonian */
	L"ǟḑȯȱȭǞḐȮȰȬ",
	/* Welsh */
	L"ŵŷẁẃẅỳŴŶẀẂẄỲ",
	/* Irish, in its old spelling */
	L"ḃḋḟṁṗṡṫḂḊḞṀṖṠṪ",
	/* Maltese */
	L"ċġħĊĠĦ",
	/* Esperanto */
	L"ĉĝĥĵŝŭĈĜĤĴŜŬ",
	/* Sami */
	L"ŋŧǧǥǩʒǯŊŦǦǤǨƷǮ",
	/* Berber */
	L"ḍḥṛṣṭẓɛɣḌḤṚṢṬẒƐƔ",
	/* Apostrophes that are letters */
	L"ʻʼ’",
	/* Russian */
	L"абвгдеёжзийклмнопрстуфхцчшщъ",
	L"ыьэюяАБВГДЕЁЖЗИЙКЛМНОПРСТУФХ",
	L"ЦЧШЩЪЫЬЭЮЯ",
	/* Ukrainian, Belarusian, Bulgarian */
	L"ґєіїўѝѐҐЄІЇЎЍЀ",
	/* Serbian, Macedonian */
	L"ђјљњћџѓѕќЂЈЉЊЋЏЃЅЌ",
	/* Kazakh, Mongolian, Kyrgyz */
	L"әғқңөұүһӘҒҚҢӨҰҮҺ",
	/* Tatar, Bashkir, Chuvash */
	L"җҙҡҫӑӗӳҖҘҠҪӐӖӲ",
	/* Tajik, Uzbek, Azeri, Moldovan */
	L"ӣӯҳҷҹҝӂӢӮҲҶҸҜӁ",
	/* Mari, Komi, Udmurt */
	L"ӓӧӱӹҥӝӟӥӵӒӦӰӸҤӜӞӤӴ",
	/* Ossetian, Chechen */
	L"ӕӏӔӀ",
	/* Abkhaz */
	L"ҕӷӡҟҩԥҧҭҵҽҿҔӶӠҞҨԤҦҬҴҼҾ",
	/* Kildin Sami */
	L"ӆӎӊӈҋҏҍӭӅӍӉӇҊҎҌӬ",
	/* Greek */
	L"αβγδεζηθικλμνξοπρςστυφχψωΑΒΓ",
	L"ΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ",
	/* its accents */
	L"άέήίόύώϊϋΐΰΆΈΉΊΌΎΏΪΫ",
	/* Vietnamese */
	L"ơưạảấầẩẫậắằẳẵặẹẻẽếềểễệƠƯẠẢẤẦ",
	L"ẨẪẬẮẰẲẴẶẸẺẼẾỀỂỄỆ",
	L"ĩỉịọỏốồổỗộớờởỡợĨỈỊỌỎỐỒỔỖỘỚỜỞ",
	L"ỠỢ",
	L"ũụủứừửữựỵỷỹŨỤỦỨỪỬỮỰỴỶỸ",
};

static const u16 *const signs[] = {
	L"\\{|}~°€£±µ²³Ω←↑→↓▁▂▃▄▅▆▇█",
	L"▏▎▍▌▋▊▉♥♡✓✗★☆♪♫▶⏸⏹●⏮⏭⏪⏩⏏",
	L"¼½¾⅓⅔⁰¹⁴⁵⁶⁷⁸⁹⁺⁻≠≤≥≈",
};

/* Writes a character on a display of one cell, and returns what that reads as. */
static u32 read_back(struct model *model, u32 character)
{
	char text[8] = "\f";

	model_write(model, text, 1 + lcm_utf8_encode(character, text + 1));
	lcm_utf8_decode(model_read(model), LCM_UTF8_MAX_BYTES, &character);
	return character;
}

static void check_each(struct __test_metadata *_metadata, const u16 *characters)
{
	struct model model;

	for (enum lcm_rom rom = 0; rom < LCM_ROMS; rom++) {
		model_init(&model, 1, 1, rom);
		for (const u16 *character = characters; *character; character++) {
			EXPECT_EQ(*character, read_back(&model, *character))
				TH_LOG("U+%04X with ROM %d", *character, rom);
			ASSERT_SOUND(&model);
		}
	}
}

TEST(every_promised_character_shows_as_itself_with_each_rom)
{
	for (size_t i = 0; i < ARRAY_SIZE(letters); i++)
		check_each(_metadata, letters[i]);
	for (size_t i = 0; i < ARRAY_SIZE(signs); i++)
		check_each(_metadata, signs[i]);
}

TEST(without_a_slot_no_letter_is_a_question_mark)
{
	struct model model;

	for (enum lcm_rom rom = 0; rom < LCM_ROMS; rom++) {
		model_init(&model, 1, 1, rom);
		model_print(&model, NO_SLOTS);
		for (size_t i = 0; i < ARRAY_SIZE(letters); i++) {
			for (const u16 *letter = letters[i]; *letter; letter++) {
				EXPECT_TRUE(read_back(&model, *letter) != '?' || *letter == L'¿')
					TH_LOG("U+%04X with ROM %d", *letter, rom);
			}
		}
	}
}

TEST(whole_blocks_have_no_question_mark)
{
	static const u32 blocks[][2] = {
		{ 0x00c0, 0x0148 }, { 0x014a, 0x017f },	/* Latin-1 and Latin Extended-A */
		{ 0x038e, 0x03a1 }, { 0x03a3, 0x03ce },	/* Greek */
		{ 0x1f00, 0x1f15 }, { 0x1f20, 0x1f45 },	/* with its old accents */
		{ 0x0400, 0x045f },			/* Cyrillic */
		{ 0x1e00, 0x1e99 }, { 0x1ea0, 0x1ef9 },	/* Latin Extended Additional */
		{ 0x2074, 0x208e }, { 0x2150, 0x215e },	/* small digits and fractions */
		{ 0x2500, 0x257f },			/* box lines */
		{ 0x3041, 0x3096 }, { 0x30a1, 0x30fc },	/* hiragana and katakana */
		{ 0xff01, 0xff1e }, { 0xff20, 0xff5e },	/* full-width ASCII */
	};
	struct model model;

	model_init(&model, 8, 1, LCM_ROM_A00);
	for (size_t i = 0; i < ARRAY_SIZE(blocks); i++) {
		for (u32 character = blocks[i][0]; character <= blocks[i][1]; character++) {
			read_back(&model, character);
			EXPECT_EQ(NULL, strchr(model_read(&model), '?'))
				TH_LOG("U+%04X", character);
		}
	}
}

TEST(words_read_back_as_written)
{
	static const char *const words[] = {
		"ușă țară đak", "Šiaulių ąžuolas", "Ķekava Ļaudona",
		"Dŵr Cymru", "Għajnsielem Żebbuġ", "eĥoŝanĝo ĉiuĵaŭde",
		"Gəncə Şəki", "Ђурђевдан", "Љубав Њива",
		"Ѓ њ Ќе", "Ўсё", "Қазақстан",
		"Өвөрхангай", "Καλημέρα", "Θεσσαλονίκη",
		"Tiếng Việt",
	};
	struct model model;

	for (size_t i = 0; i < ARRAY_SIZE(words); i++) {
		model_init(&model, 20, 1, LCM_ROM_A00);
		model_print(&model, words[i]);
		EXPECT_EQ(0, strncmp(words[i], model_read(&model), strlen(words[i])))
			TH_LOG("%s", model_read(&model));
		ASSERT_SOUND(&model);
	}
}

static bool look_the_same(u32 one, u32 other)
{
	u8 dots[2][HD44780_SLOT_SIZE];

	return lcm_font_draw(one, dots[0]) && lcm_font_draw(other, dots[1]) &&
	       !memcmp(dots[0], dots[1], sizeof(dots[0]));
}

TEST(no_two_letters_of_a_language_have_one_picture)
{
	for (size_t i = 0; i < ARRAY_SIZE(letters); i++) {
		for (const u16 *one = letters[i]; *one; one++) {
			for (const u16 *other = letters[i]; other < one; other++) {
				EXPECT_FALSE(look_the_same(*one, *other))
					TH_LOG("U+%04X is U+%04X", *one, *other);
			}
		}
	}
}

TEST(no_two_latin_or_two_cyrillic_letters_have_one_picture)
{
	static const u32 blocks[][2] = { { 0x0021, 0x017f }, { 0x0400, 0x045f } };
	static u8 pictures[0x460][HD44780_SLOT_SIZE];

	for (size_t i = 0; i < ARRAY_SIZE(blocks); i++) {
		for (u32 one = blocks[i][0]; one <= blocks[i][1]; one++) {
			if ((!i && lcm_twin(one)) || !lcm_font_draw(one, pictures[one]))
				continue;
			for (u32 other = blocks[i][0]; other < one; other++) {
				EXPECT_NE(0, memcmp(pictures[one], pictures[other],
						    HD44780_SLOT_SIZE))
					TH_LOG("U+%04X is U+%04X", one, other);
			}
		}
	}
}

TEST(blocks_grow_step_by_step)
{
	static const u16 *const series[] = {
		L"▁▂▃▄▅▆▇█",
		L"▏▎▍▌▋▊▉█",
	};
	u8 dots[HD44780_SLOT_SIZE];

	for (size_t i = 0; i < ARRAY_SIZE(series); i++) {
		int before = 0;

		for (const u16 *block = series[i]; *block; block++) {
			int count = 0;

			lcm_font_draw(*block, dots);
			for (size_t row = 0; row < sizeof(dots); row++)
				count += __builtin_popcount(dots[row]);
			EXPECT_LT(before, count);
			before = count;
		}
	}
}

TEST(look_alike_in_the_rom_costs_no_slot)
{
	EXAMPLES(16, 2, LCM_ROM_A00, { "ӨҮһӧνΈ", "<F2>Yh<EF>v<07>" });
	EXAMPLES(16, 2, LCM_ROM_A02, { "ΈόѐҫГ", "<C9><F3><E8><E7><92>" });
}

TEST(every_decomposed_letter_is_its_composed_form)
{
	struct model model;

	model_init(&model, 1, 1, LCM_ROM_A00);
	for (u32 character = 0xc0; character < 0x2300; character++) {
		u32 mark, letter = lcm_unicode_decompose(character, &mark);
		char text[16] = "\f";
		size_t length;

		if (!mark)
			continue;
		length = 1 + lcm_utf8_encode(letter, text + 1);
		length += lcm_utf8_encode(mark, text + length);
		lcm_terminal_write(&model.terminal, &model.screen, text, length);
		EXPECT_EQ(character, model.screen.cells[0]);
	}
	model_print(&model, "\fê\u0323");
	EXPECT_STREQ("ệ\n", model_read(&model));
}

TEST(variants_show_as_the_plain_form)
{
	EXAMPLES(16, 2, LCM_ROM_A00,
		 { "╔═╗ ┏━┓ ╭─╮║┃╬", "+-+ +-+ +-+||+" },
		 { "ＡＢ１！　ｘ", "AB1! x" },
		 { "おんど", "<B5><DD><C4><DE>" },
		 { "❤♥💙►▶", "<07><07><07><06><06>" });
	EXAMPLES(16, 2, LCM_ROM_ST7066_0B, { "╔┏╭┌", "<C9><C9><C9><C9>" });
}

TEST(one_character_may_take_several_cells)
{
	EXAMPLES(16, 2, LCM_ROM_A00,
		 { "21℃ CO₂", "21<DF>C CO2" },
		 { "℉™ﬁﬄĳ№㎏Ⅷ", "<DF>FTMfifflijNokg|VIII" },
		 { "ガス パン", "<B6><DE><BD> <CA><DF><DD>" },
		 { "カ\u3099ス ハ\u309aン", "<B6><DE><BD> <CA><DF><DD>" },
		 { "ｶﾞはぱア\u3099", "<B6><DE><CA><CA><DF><B1><DE>" });
	EXAMPLES(16, 2, LCM_ROM_CYRILLIC, { "№℃", "<CC><07>C" });
}

TEST(group_is_not_split_at_the_end_of_a_row)
{
	EXAMPLES(4, 2, LCM_ROM_A00,
		 { "....\rabc℃", "abc|<DF>C" },
		 { "....\rabcガ", "abc|<B6><DE>" },
		 { "....\rabcカ\u3099", "abc|<B6><DE>" },
		 { "....\rabcｶﾞ", "abc|<B6><DE>" },
		 { "abカ\u3099x", "ab<B6><DE>|x" },
		 { "1\nabcカ\u3099", "abc|<B6><DE>" },
		 { "\033[?7labcガx", "abc" },
		 { "\033[?7labcカ\u3099x", "abc" });
	EXAMPLES(1, 2, LCM_ROM_A00, { "ガ", "<B6>|<DE>" }, { "カ\u3099", "<B6>|<DE>" });
}

TEST(group_survives_another_writer_between_its_bytes)
{
	struct lcm_put put = { .row = 1, .length = 1, .text = "x" };
	struct model model;

	model_init(&model, 8, 2, LCM_ROM_A00);
	model_print(&model, "\xe3");
	ASSERT_EQ(0, lcm_field_put(&model.screen, &put));
	model_print(&model, "\x82\xacカ\xe3");
	put.column = 1;
	ASSERT_EQ(0, lcm_field_put(&model.screen, &put));
	model_print(&model, "\x82\x99");
	EXPECT_GLASS(&model, "<B6><DE><B6><DE>|xx");
}

/* The glass after a field on a row of dots, then the cells that the whole text needs. */
static const char *field(const char *text, u32 width, u32 flags)
{
	struct lcm_put put = { .width = width, .flags = flags, .length = strlen(text) };
	static char result[64];
	struct model model;

	memcpy(put.text, text, put.length);
	model_init(&model, 6, 1, LCM_ROM_A00);
	model_print(&model, "......");
	if (lcm_field_put(&model.screen, &put) || lcm_field_measure(&model.screen, &put))
		return "refused";
	model_update(&model);
	sprintf(result, "%s %u", model_glass(&model), put.width);
	return result;
}

TEST(fields_count_cells)
{
	char long_text[LCM_PUT_MAX_BYTES] = "";

	EXPECT_STREQ("  5<DF>C. 3", field("5℃", 5, LCM_PUT_ALIGN_RIGHT));
	EXPECT_STREQ(" <B6><DE> .. 2", field("ガ", 4, LCM_PUT_ALIGN_CENTER));
	EXPECT_STREQ("21 ... 5", field("21℃x", 3, 0));
	EXPECT_STREQ("ab ... 4", field("abカ\u3099", 3, 0));
	EXPECT_STREQ("TM<07>... 3", field("™e\u0301", 0, 0));

	for (int i = 0; i < 85; i++)
		strcat(long_text, "Ⅷ");
	EXPECT_STREQ("VIII . 340", field(long_text, 5, 0));
}

#define FAMILY	"👨\u200d👩\u200d👧"

TEST(one_emoji_takes_one_cell_and_the_commonest_have_pictures)
{
	struct model model;

	EXAMPLES(8, 1, LCM_ROM_A00,
		 { "a" FAMILY "b👨👩", "a?b??" },
		 { "🇩🇪🇫🇷x", "??x" },
		 { "a\u200d♥", "a<07>" },
		 { NO_SLOTS "☀\ufe0f⚠\ufe0f🌡\ufe0f", "*!T" });
	EXPECT_STREQ("?x.... 2", field(FAMILY "x", 0, 0));

	model_init(&model, 5, 1, LCM_ROM_A00);
	model_print(&model, "☀\ufe0f⚠\ufe0f🌡\ufe0f🌧💧");
	EXPECT_GLASS(&model, "<07><06><05><04><03>");
	EXPECT_STREQ("☀⚠🌡☂💧\n", model_read(&model));
}

TEST_HARNESS_MAIN
