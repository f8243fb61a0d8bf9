// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * The instructions for a difference: that they are right, and few.
 */

#include "stream.h"
#include "unit.h"

#define ROW(c)		c c c c c c c c c c c c c c c c c c c c
#define SCREEN(c)	ROW(c) ROW(c) ROW(c) ROW(c)

/* The instructions that take a 20x4 from one text to the next. */
static const char *cost(const char *first, const char *then)
{
	struct sim_counters *count;
	static char text[64];
	struct model model;

	model_init(&model, 20, 4, LCM_ROM_A00);
	model_print(&model, first);
	count = memset(&model.panel.count, 0, sizeof(*count));
	model_print(&model, then);
	sprintf(text, "%u data, %u commands%s", count->data_writes, count->commands,
		count->clears ? ", Clear" : "");
	return model_complaint(&model) ?: text;
}

TEST(only_the_difference_is_sent)
{
	EXPECT_STREQ("0 data, 0 commands", cost("same", "\fsame"));
	EXPECT_STREQ("1 data, 1 commands", cost("21 C", "\f22 C"));
	EXPECT_STREQ("1 data, 0 commands", cost("ab", "c"));
	EXPECT_STREQ("80 data, 0 commands", cost(SCREEN("a"), "\f" SCREEN("b")));
	EXPECT_STREQ("1 data, 1 commands", cost("\033[LG0" HEART ";", "\033[LG001;"));
	EXPECT_STREQ("0 data, 1 commands", cost("", "\033[LR"));
}

TEST(glyph_that_comes_back_is_not_drawn_again)
{
	struct model model;

	model_init(&model, 8, 1, LCM_ROM_A00);
	model_print(&model, "\\");
	model_print(&model, "\f~");
	model.panel.count.data_writes = 0;
	model_print(&model, "\f\\");
	EXPECT_EQ(1, model.panel.count.data_writes);
}

TEST(clear_is_sent_only_where_it_is_cheaper_and_cannot_flicker)
{
	EXPECT_STREQ("0 data, 2 commands, Clear", cost(SCREEN("a"), "\f"));
	EXPECT_STREQ("1 data, 3 commands, Clear", cost(SCREEN("a"), "\fb"));
	EXPECT_STREQ("79 data, 1 commands", cost(SCREEN("a"), "\fa"));
	EXPECT_STREQ("20 data, 1 commands", cost(ROW("a"), "\f"));
}

static u16 sent[400];
static unsigned int sent_count;

static void record(void *context, u16 instruction)
{
	sent[sent_count++] = instruction;
}

static void record_initialise(void *context, u8 function)
{
	record(context, 0);
}

/* Records what takes a 16x1 from one text to the next. An initialisation is a 0. */
static void record_change(const char *first, const char *then)
{
	static const struct lcm_plan_ops ops = { record_initialise, record };
	struct model model;

	model_init(&model, 16, 1, LCM_ROM_A00);
	model_print(&model, first);
	model.plans[0].ops = &ops;
	sent_count = 0;
	model_print(&model, then);
}

TEST(off_goes_first_and_on_goes_last)
{
	record_change("", "\033[Ldsecret");
	EXPECT_EQ(HD44780_DISPLAY_CONTROL, sent[0]);
	record_change("\033[Ld", "\033[LDready");
	EXPECT_EQ(HD44780_DISPLAY_CONTROL | HD44780_DISPLAY_ON, sent[sent_count - 1]);
}

TEST(new_font_is_set_by_an_initialisation)
{
	record_change("", "\033[LF");
	EXPECT_EQ(0, sent[0]);
	EXPECT_EQ(HD44780_FUNCTION_SET | HD44780_FONT_5X10, sent[1]);
}

static void edit_at_random(struct model *model, unsigned int *seed)
{
	char bytes[100];

	if (!stream_random(seed, 8))
		lcm_screen_set_modes(&model->screen, BIT(stream_random(seed, 5)),
				     stream_random(seed, 32));
	if (!stream_random(seed, 16))
		model->screen.user_slots = 0;
	model_write(model, bytes, stream_fill(seed, bytes, stream_random(seed, sizeof(bytes))));
}

TEST(after_any_edits_the_instructions_give_the_screen)
{
	struct model model;

	for (unsigned int round = 0, seed; round < 240; round++) {
		seed = round;
		model_init_shape(&model, round);
		model.ports[0].chip->clear_keeps_address = round % 5 == 0;
		model.plans[0].keeps_slips = round % 2;
		for (int edit = 0; edit < 40; edit++) {
			edit_at_random(&model, &seed);
			ASSERT_SOUND(&model)
				TH_LOG("seed %u, edit %d", round, edit);
		}
	}
}

TEST(checked_display_gets_no_address_that_could_select_four_bits)
{
	static const struct lcm_plan_ops ops = { record_initialise, record };
	struct model model;

	model_init(&model, 16, 1, LCM_ROM_A00);
	model_print(&model, "abcd");
	model.plans[0].ops = &ops;
	model.plans[0].keeps_slips = true;
	sent_count = 0;
	model_print(&model, "\033[3Gx");
	ASSERT_EQ(3, sent_count);
	EXPECT_EQ(HD44780_SET_DDRAM_ADDRESS | 1, sent[0]);
	EXPECT_EQ(HD44780_DATA | 'b', sent[1]);
}

static bool reads_back(struct lcm_plan *plan)
{
	lcm_plan_put_cursor_away(plan);
	for (unsigned int nth = 0; nth < lcm_plan_ram_size(plan); nth++)
		if (!lcm_plan_reads_back(plan, nth))
			return false;
	return lcm_plan_answers(plan);
}

TEST(read_back_finds_any_wrong_byte_and_a_restart_or_a_rewrite_mends_it)
{
	struct model model;
	struct lcm_plan *plan = &model.plans[0];

	for (unsigned int round = 0, seed; round < 192 * MODEL_SHAPES; round++) {
		struct sim_registers *r = &model.panel.ports[0].chip.r;
		unsigned int line, i;

		seed = round;
		model_init_shape(&model, round);
		edit_at_random(&model, &seed);
		ASSERT_TRUE(reads_back(plan));
		model_update(&model);
		ASSERT_SOUND(&model);

		i = round / MODEL_SHAPES % lcm_plan_ram_size(plan);
		line = lcm_screen_line_length(&model.screen);
		if (i < plan->ddram_size)
			r->ddram[i / line * 0x40 + i % line] ^= 0x40;
		else
			r->cgram[i - plan->ddram_size] ^= 0x04;
		ASSERT_FALSE(reads_back(plan));

		lcm_plan_put_cursor_away(plan);
		if (round % 2)
			lcm_plan_restart(plan, &model.wanted[0]);
		for (i = 0; !(round % 2) && i < lcm_plan_ram_size(plan); i++)
			lcm_plan_rewrite(plan, i);
		model_update(&model);
		ASSERT_SOUND(&model);
		ASSERT_TRUE(reads_back(plan));
	}
}

TEST_HARNESS_MAIN
