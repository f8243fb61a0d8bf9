// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * What to show for a character that has neither a ROM code nor a slot.
 *
 * A letter falls back by its shape, to its own script where that has a near one. In a
 * Russian word, a 3 for З is easier to read than a Z.
 */

#include <linux/kernel.h>

#include "glyphs/pairs.h"
#include "glyphs/stand_in.h"
#include "glyphs/twins.h"
#include "screen/unicode.h"

/* Each pair is a stand-in, then the character. It may need a stand-in in turn. */
static const struct {
	enum lcm_harm harm;
	const u16 *pairs;
} lcm_stand_ins[] = {
	/* Other forms of one sign */
	{ LCM_HARMLESS, L"♥❤ ♥❣ ✓✔ ✓☑ ✓✅ ✗✘ ✗✕ ✗✖ ✗☒ ✗❌" },
	{ LCM_HARMLESS, L"▶► ▶▸ ▶▷ ▶⏵ ▶⏯ ◀◄ ◀◂ ◀◁ ◀⏴ ▲△" },
	{ LCM_HARMLESS, L"▲▴ ▲⏶ ▼▽ ▼▾ ▼⏷ ♪♩ ♫♬ ★⭐ ★✦ ★✭" },
	{ LCM_HARMLESS, L"☆✩ ●⏺ ●⚫ ○◯ ○⚪ ☐□ ⏹◼ ⏹▪ █■ ↑⬆" },
	{ LCM_HARMLESS, L"↓⬇ ←⬅ →➡ ↵↲ ↵⏎ ~〜 ~∼ 「『 」』 /⁄ /∕" },
	{ LCM_HARMLESS, L"/╱ \\╲ X╳ ·∙ ·⋅ |│ Σ∑ Δ∆  \x2028  \x2029" },
	{ LCM_HARMLESS, L"☀☼ ☁⛅ ☂☔ ☂⛈ ❄❅ ❄❆" },
	/* Latin */
	{ LCM_SLIGHT, L"DÐ dđ HĦ hħ iı jȷ LŁ lł NŊ nŋ OØ oø TŦ tŧ GǤ gǥ NꞐ" },
	{ LCM_SLIGHT, L"nꞑ ZƵ zƶ ßẞ" },
	{ LCM_ROUGH, L"AÆ aæ dð OŒ oœ PÞ pþ sß EƏ eə 3Ʒ 3ʒ EƐ YƔ өɵ fƒ" },
	/* Greek */
	{ LCM_SLIGHT, L"aα eε nη iι kκ uµ pρ oσ tτ wω πΠ 「Γ" },
	{ LCM_ROUGH, L"Bβ yγ 6δ cς nπ 0θ OΘ" },
	{ LCM_UNLIKE, L"AΔ AΛ EΞ EΣ OΦ YΨ OΩ zζ Aλ εξ oφ yψ" },
	/* Cyrillic */
	{ LCM_SLIGHT, L"3З 3з 4Ч 6б Вв Кк Мм Нн Тт Ьь YУ ЕЄ еє ГҐ гґ" },
	{ LCM_SLIGHT, L"ЖҖ жҗ ЗҘ зҙ КҚ кқ НҢ нң ТҬ тҭ ХҲ хҳ ЧҶ чҷ" },
	{ LCM_SLIGHT, L"ҼҾ ҽҿ ЙҊ йҋ ЛӅ лӆ НӉ нӊ МӍ мӎ ГӶ гӷ ПԤ пԥ" },
	{ LCM_SLIGHT, L"ГҒ гғ уү ҮҰ үұ hҺ оө КҠ кҡ КҜ кҝ КҞ кҟ НҤ" },
	{ LCM_SLIGHT, L"нҥ НӇ нӈ ЧҸ чҹ ЧӋ чӌ РҎ рҏ ЕҼ еҽ" },
	{ LCM_ROUGH, L"6Б rг NИ uи nп 4ч WШ wш ШЩ шщ ЬЪ ьъ ЬѢ ьѣ ЦЏ" },
	{ LCM_ROUGH, L"цџ ЦҴ цҵ hЋ ЋЂ ћђ ГҔ гҕ ПҦ пҧ ОҨ оҩ" },
	{ LCM_UNLIKE, L"АД gд ХЖ хж ПЛ пл оф UЦ uц ЬЫ ьы ЗЭ зэ ОЮ" },
	{ LCM_UNLIKE, L"ою RЯ Rя ЛЉ лљ НЊ нњ" },
	/* Kana that the ROM lacks */
	{ LCM_SLIGHT, L"ワヮ イヰ エヱ カヵ ケヶ 、ヽ [「 ]」" },
	/* Signs */
	{ LCM_SLIGHT, L"!¡ |¦ <« >» '´ .· ?¿ x× aª oº -— -― '‘ ,‚ '′ \"“" },
	{ LCM_SLIGHT, L"\"” \"„ *• <‹ >› -─ +┌ +┐ +└ +┘ +├ +┤ +┬" },
	{ LCM_SLIGHT, L"+┴ +┼ _▁ _▂ _▃ █▄ █▅ █▆ █▇  ▏  ▎  ▍" },
	{ LCM_SLIGHT, L"█▌ █▋ █▊ █▉ █▀" },
	{ LCM_ROUGH, L"({ )} !| c¢ L£ Y¥ S§ C© R® o° +± /÷ E€ .… #█ <← ^↑" },
	{ LCM_ROUGH, L">→ v↓ -↔ |↕ <↵ >▶ <◀ ^▲ v▼ *♥ .♡ v✓ x✗ *★" },
	{ LCM_ROUGH, L".☆ *● o○ _☐ *♪ ♪♫ \"⏸ █⏹ <⏮ >⏭ <⏪ >⏩ ^⏏" },
	{ LCM_ROUGH, L"<≤ >≥ ~≈ 2² 3³ 1¹ 0⁰ 4⁴ 5⁵ 6⁶ 7⁷ 8⁸ 9⁹ +⁺" },
	{ LCM_ROUGH, L"-⁻ *☀ o☁ T☂ !⚠ !⚡ *❄ T\xe000 o\xe001" },
	/* "~5" must not become "-5". */
	{ LCM_UNLIKE, L"/\\ =~ #≠" },
};

/* Emoji, which lie beyond the 16 bits of the table above. */
static const struct {
	u32 first, last;
	u16 sign;
} lcm_emoji[] = {
	{ 0x1f31e, 0x1f31e, 0x2600 },	/* ☀ */
	{ 0x1f31f, 0x1f31f, 0x2605 },	/* ★ */
	{ 0x1f321, 0x1f321, 0xe000 },	/* the thermometer */
	{ 0x1f324, 0x1f324, 0x2600 },
	{ 0x1f325, 0x1f325, 0x2601 },	/* ☁ */
	{ 0x1f326, 0x1f327, 0x2602 },	/* ☂ */
	{ 0x1f328, 0x1f328, 0x2744 },	/* ❄ */
	{ 0x1f329, 0x1f329, 0x26a1 },	/* ⚡ */
	{ 0x1f3b5, 0x1f3b5, 0x266a },	/* ♪ */
	{ 0x1f3b6, 0x1f3b6, 0x266b },	/* ♫ */
	{ 0x1f493, 0x1f493, 0x2665 },	/* ♥ */
	{ 0x1f495, 0x1f49f, 0x2665 },
	{ 0x1f4a7, 0x1f4a7, 0xe001 },	/* the drop */
	{ 0x1f5a4, 0x1f5a4, 0x2665 },
	{ 0x1f9e1, 0x1f9e1, 0x2665 },
};

static u32 lcm_stand_in_listed(u32 character, enum lcm_harm *harm)
{
	u32 stand_in;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(lcm_stand_ins); i++) {
		stand_in = lcm_pairs_find(lcm_stand_ins[i].pairs, character);
		*harm = lcm_stand_ins[i].harm;
		if (stand_in)
			return stand_in;
	}

	*harm = LCM_HARMLESS;
	for (i = 0; i < ARRAY_SIZE(lcm_emoji); i++)
		if (character >= lcm_emoji[i].first && character <= lcm_emoji[i].last)
			return lcm_emoji[i].sign;
	return 0;
}

/* Returns the next step towards what every ROM has. The last resort is a question mark. */
u32 lcm_stand_in(u32 character, enum lcm_harm *harm)
{
	u32 stand_in, mark;

	stand_in = lcm_stand_in_listed(character, harm);
	if (stand_in)
		return stand_in;

	stand_in = lcm_unicode_decompose(character, &mark);
	if (stand_in && !lcm_unicode_changes_meaning(mark)) {
		*harm = mark ? LCM_SLIGHT : LCM_HARMLESS;
		return stand_in;
	}

	*harm = LCM_HARMLESS;
	stand_in = lcm_twin(character);
	if (stand_in)
		return stand_in;
	stand_in = lcm_unicode_plain_form(character);
	if (stand_in)
		return stand_in;

	*harm = LCM_UNLIKE;
	return '?';
}
