// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project
/*
 * Windows, and the view of them over the screen.
 */

#include "stream.h"
#include "unit.h"

#define EIGHT		"ąćęłńśźż"
#define BOX		"1f11111111111f00"

#define OPEN(pane, ...) \
	ASSERT_EQ(0, lcm_pane_set(&model.panes, pane, &model.screen, \
				  &(struct lcm_window) { __VA_ARGS__ }))

static void draw(struct model *model, struct lcm_pane *pane, const char *text)
{
	lcm_terminal_write(&(struct lcm_terminal) { }, &pane->screen, text, strlen(text));
	pane->shown = true;
	model_update(model);
}

static void shut(struct model *model, struct lcm_pane *pane)
{
	lcm_pane_remove(&model->panes, pane);
	model_update(model);
}

TEST(newest_is_on_top_and_what_is_below_goes_on)
{
	struct lcm_pane one = { }, two = { };
	struct model model;

	model_init(&model, 8, 2, LCM_ROM_A00);
	model_print(&model, "12:00:00\n........");
	OPEN(&one, 1, 0, 4, 2);
	OPEN(&two, 3, 1, 4, 1);
	model_update(&model);
	EXPECT_GLASS(&model, "12:00:00|........");
	draw(&model, &two, "top");
	draw(&model, &one, "gone\nabcdefg");
	model_print(&model, "\033[H13:59:59");
	EXPECT_GLASS(&model, "1abcd:59|.eftop .");
	shut(&model, &one);
	EXPECT_GLASS(&model, "13:59:59|...top .");
	ASSERT_SOUND(&model);
}

TEST(window_keeps_the_text_that_fits_when_it_moves_or_changes_size)
{
	struct lcm_pane pane = { };
	struct model model;

	model_init(&model, 40, 4, LCM_ROM_A00);
	OPEN(&pane, 0, 0, 3, 2);
	draw(&model, &pane, "abcdef");
	OPEN(&pane, 1, 1, 2, 2);
	OPEN(&pane, 1, 1, 4, 3);
	draw(&model, &pane, "!");
	EXPECT_GLASS(&model, "| ab| d!");
}

TEST(window_stands_still_over_a_shift_and_shows_on_a_display_that_is_off)
{
	struct lcm_pane pane = { };
	struct model model;

	model_init(&model, 8, 1, LCM_ROM_A00);
	model_print(&model, "abcdefgh");
	OPEN(&pane, 2, 0, 2, 1);
	draw(&model, &pane, "XY");
	model_print(&model, "\033[LL");
	EXPECT_GLASS(&model, "bcXYfgh");
	model_print(&model, "\033[Ld");
	EXPECT_GLASS(&model, "  XY");
	model_print(&model, "\033[LD");
	shut(&model, &pane);
	EXPECT_GLASS(&model, "bcdefgh");
}

TEST(hidden_text_and_hidden_glyphs_take_no_slot)
{
	struct lcm_pane pane = { };
	struct model model;

	model_init(&model, 8, 2, LCM_ROM_A00);
	model_print(&model, NO_SLOTS "\1\2\3ЖЩЮЯ");
	OPEN(&pane, 0, 0, 8, 1);
	draw(&model, &pane, EIGHT);
	EXPECT_STREQ(EIGHT "\n        \n", model_read(&model));
	ASSERT_SOUND(&model);
}

TEST(each_layer_shows_its_own_glyph_of_one_number)
{
	struct lcm_pane pane = { };
	struct model model;

	model_init(&model, 8, 2, LCM_ROM_A00);
	model_print(&model, "\033[LG1" HEART ";\033[LG2" HEART ";\1");
	OPEN(&pane, 0, 1, 8, 1);
	draw(&model, &pane, "\033[LG1" BOX ";\1\2");
	EXPECT_STREQ(HEART, glass_glyph(model_look(&model), 0, 0));
	EXPECT_EQ(0, model.panel.count.glyph_redraws);
	EXPECT_STREQ(BOX, glass_glyph(model_look(&model), 0, 1));
	EXPECT_STREQ(HEART, glass_glyph(model_look(&model), 1, 1));
}

TEST(topmost_cursor_that_is_not_covered_shows)
{
	struct lcm_pane pane = { };
	struct model model;

	model_init(&model, 8, 2, LCM_ROM_A00);
	model_print(&model, "\033[LCab");
	OPEN(&pane, 3, 0, 4, 2);
	draw(&model, &pane, "\nx");
	EXPECT_EQ(2, model_look(&model)->cursor_column);
	model_print(&model, "c");
	EXPECT_EQ(-1, model_look(&model)->cursor_column);
	draw(&model, &pane, "\033[LB");
	EXPECT_EQ(4, model_look(&model)->cursor_column);
	EXPECT_EQ(1, model_look(&model)->cursor_row);
}

TEST(no_stream_in_any_window_changes_the_screen_below)
{
	struct lcm_terminal terminals[3];
	struct lcm_pane panes[3];
	struct lcm_screen before;
	struct model model;
	char bytes[60];

	for (unsigned int round = 0, seed; round < 200; round++) {
		seed = round;
		model_init_shape(&model, round);
		memset(panes, 0, sizeof(panes));
		memset(terminals, 0, sizeof(terminals));
		model_write(&model, bytes, stream_fill(&seed, bytes, sizeof(bytes)));
		memcpy(&before, &model.screen, sizeof(before));
		for (int edit = 0; edit < 30; edit++) {
			unsigned int i = stream_random(&seed, 3);
			struct lcm_window window = {
				stream_random(&seed, 8), stream_random(&seed, 2),
				stream_random(&seed, 12), stream_random(&seed, 3),
			};

			lcm_pane_set(&model.panes, &panes[i], &model.screen, &window);
			if (!lcm_pane_exists(&panes[i]))
				continue;
			lcm_terminal_write(&terminals[i], &panes[i].screen, bytes,
					   stream_fill(&seed, bytes, sizeof(bytes)));
			panes[i].shown = true;
			model_update(&model);
			ASSERT_SOUND(&model)
				TH_LOG("seed %u, edit %d", round, edit);
		}
		ASSERT_EQ(0, memcmp(&before, &model.screen, sizeof(before)));
	}
}

TEST_HARNESS_MAIN
