// SPDX-License-Identifier: GPL-2.0
// Copyright (C) 2026 The lcm project

#include "glass.h"
#include "glyphs/font.h"
#include "glyphs/rom.h"
#include "glyphs/stand_in.h"
#include "model.h"

static const u8 *dots_of(const u8 *cgram, u8 code, bool tall)
{
	return cgram + (code & (tall ? 6 : 7)) * HD44780_SLOT_SIZE;
}

static bool is_picture_of(const u8 *dots, const u8 *cgram, u8 code, bool tall)
{
	return code < HD44780_CGRAM_CODES &&
	       !memcmp(dots, dots_of(cgram, code, tall), HD44780_SLOT_SIZE);
}

/* Between two instructions, a cell's glyph is the one that it had or the one that it will have. */
static void watch_glyphs(struct model_port *port)
{
	const struct sim_registers *now = &port->chip->r, *before = &port->before;
	const struct lcm_frame *wanted = port->wanted;
	unsigned int i, line = port->chip->oled ? 64 : 40;

	for (i = 0; i < 2 * line; i++) {
		unsigned int address = now->two_lines ? i / line * 0x40 + i % line : i;
		const u8 *dots = dots_of(now->cgram, now->ddram[address], now->tall_font);

		if (now->ddram[address] < HD44780_CGRAM_CODES &&
		    !is_picture_of(dots, before->cgram, before->ddram[address],
				   before->tall_font) &&
		    !is_picture_of(dots, wanted->cgram, wanted->ddram[i],
				   wanted->function & HD44780_FONT_5X10))
			port->foreign_glyphs++;
	}
}

static void model_send(void *context, u16 instruction)
{
	struct model_port *port = context;

	if (instruction & HD44780_DATA)
		sim_chip_write(port->chip, instruction);
	else
		sim_chip_command(port->chip, instruction);
	if (port->watching)
		watch_glyphs(port);
}

static u8 model_receive(void *context, bool data)
{
	struct model_port *port = context;

	return data ? sim_chip_read(port->chip) : port->chip->r.address;
}

/* The wake-up pulses of an 8-bit bus. */
static void model_initialise(void *context, u8 function)
{
	for (int i = 0; i < 3; i++)
		model_send(context, function);
}

static const struct lcm_plan_ops model_ops = { model_initialise, model_send, model_receive };

static void model_start(struct model *model, const struct lcm_geometry *geometry, enum lcm_rom rom)
{
	const char *sheet = geometry->line_length == 64 ? "ws0010" : "nt3881d";
	unsigned int i;

	memset(model, 0, sizeof(*model));
	lcm_screen_init(&model->screen, geometry, rom);
	lcm_render_frames(&model->charset, &model->screen, model->wanted);
	sim_panel_init(&model->panel, sim_find_datasheet(sheet), geometry->columns,
		       geometry->rows, geometry->split);
	sim_panel_power(&model->panel, true, 0);

	for (i = 0; i < geometry->controllers; i++) {
		model->ports[i].chip = &model->panel.ports[i].chip;
		model->ports[i].wanted = &model->wanted[i];
		lcm_plan_init(&model->plans[i], &model_ops, &model->ports[i],
			      lcm_geometry_ddram_size(geometry));
		lcm_plan_restart(&model->plans[i], &model->wanted[i]);
	}
	model_update(model);
	memset(&model->panel.count, 0, sizeof(model->panel.count));
}

void model_init(struct model *model, unsigned int columns, unsigned int rows, enum lcm_rom rom)
{
	struct lcm_geometry geometry = { columns, rows, rows == 1 ? 80 : 40, 1, 40 };

	if (columns * rows > 80)
		geometry.controllers = 2;
	else if (rows > 2)
		geometry.buffer_columns = columns;
	model_start(model, &geometry, rom);
}

void model_init_shape(struct model *model, unsigned int number)
{
	static const struct lcm_geometry shapes[MODEL_SHAPES] = {
		{ 8, 1, 80, 1, 40 }, { 16, 1, 16, 1, 40, true }, { 1, 2, 40, 1, 40 },
		{ 16, 2, 40, 1, 40 }, { 40, 2, 40, 1, 40 }, { 16, 4, 16, 1, 40 },
		{ 20, 4, 20, 1, 40 }, { 40, 4, 40, 2, 40 },
		{ 16, 1, 80, 1, 64 }, { 16, 2, 64, 1, 64 }, { 20, 4, 20, 1, 64 },
	};

	model_start(model, &shapes[number % MODEL_SHAPES], number / MODEL_SHAPES % LCM_ROMS);
}

void model_update(struct model *model)
{
	const struct lcm_screen *view = lcm_view_compose(&model->view, &model->screen,
							 &model->panes);
	/* Users may redraw their own glyphs, and a change of lines moves every cell. */
	bool redrawn = memcmp(model->user_cgram, view->cgram, sizeof(model->user_cgram));
	unsigned int i;

	memcpy(model->user_cgram, view->cgram, sizeof(model->user_cgram));
	lcm_render_frames(&model->charset, view, model->wanted);
	for (i = 0; i < model->screen.geometry.controllers; i++) {
		struct model_port *port = &model->ports[i];
		struct lcm_plan *plan = &model->plans[i];

		port->before = port->chip->r;
		port->watching = !redrawn && !plan->forgotten &&
				 !((plan->shown.function ^ port->wanted->function) &
				   HD44780_TWO_LINES);
		lcm_plan_update(plan, port->wanted, MODEL_CLEAR_COST);
		port->watching = false;
	}
}

void model_write(struct model *model, const void *bytes, size_t length)
{
	model->requests = lcm_terminal_write(&model->terminal, &model->screen, bytes, length);
	model_update(model);
}

void model_print(struct model *model, const char *text)
{
	model_write(model, text, strlen(text));
}

/* The panel says which address a place shows, so this does not lean on the driver's geometry. */
static const char *cell_complaint(struct model *model, const struct sim_state *state,
				  unsigned int column, unsigned int row)
{
	const struct sim_registers *chip = &state->chip[state->chips > 1 ? row / 2 : 0];
	int cell = lcm_screen_visible_cell(&model->view.screen, column, row);
	unsigned int code = state->glass[row][column];
	u8 dots[HD44780_SLOT_SIZE];
	enum lcm_harm harm;
	u32 character;

	if (cell < 0 || !model->view.screen.on)
		return code == SIM_UNLIT ? NULL : "a cell is lit that should not be";

	character = model->view.screen.cells[cell];
	if (character >= LCM_UNDEFINED_GLYPH && code == ' ')
		return NULL;
	if (character >= LCM_UNDEFINED_GLYPH || lcm_unicode_is_code(character)) {
		if (code != (character & 0xff))
			return "a cell has the wrong code";
		if (code < HD44780_CGRAM_CODES &&
		    !is_picture_of(dots_of(model->view.screen.cgram, code, chip->tall_font),
				   chip->cgram, code, chip->tall_font))
			return "a cell has the wrong user glyph";
		return NULL;
	}

	/* It may show as the glyph of any stand-in before the first that the ROM has. */
	while (lcm_rom_find(model->view.screen.rom, character) < 0) {
		if (lcm_font_draw(character, dots) &&
		    is_picture_of(dots, chip->cgram, code, chip->tall_font))
			return NULL;
		character = lcm_stand_in(character, &harm);
	}
	return lcm_rom_find(model->view.screen.rom, character) == code ? NULL :
	       "a cell has the wrong code or glyph";
}

const char *model_complaint(struct model *model)
{
	const struct sim_state *state = model_look(model);
	const struct lcm_screen *screen = &model->view.screen;
	const char *complaint = NULL;
	unsigned int i;

	for (i = 0; i < state->columns * state->rows && !complaint; i++)
		complaint = cell_complaint(model, state, i % state->columns, i / state->columns);
	for (i = 0; i < SIM_BREACHES; i++)
		if (state->count.breaches[i])
			return "a rule of the controller was broken";
	if (model->ports[0].foreign_glyphs || model->ports[1].foreign_glyphs)
		return "a cell showed another character's glyph during an update";

	if (!screen->cursor_style && state->cursor_row >= 0)
		return "a hidden cursor shows";
	if (screen->cursor_style && screen->on && !screen->shift &&
	    !(screen->modes & (LCM_MODE_ONE_LINE | LCM_MODE_AUTOSHIFT)) &&
	    (state->cursor_column != screen->cursor.column ||
	     state->cursor_row != screen->cursor.row))
		return "the cursor is in the wrong place";
	return complaint;
}

const struct sim_state *model_look(const struct model *model)
{
	static struct sim_state state;

	sim_panel_look(&model->panel, &state);
	return &state;
}

const char *model_glass(const struct model *model)
{
	return glass_text(model_look(model));
}

const char *model_read(struct model *model)
{
	static char text[LCM_TEXT_MAX_BYTES + 1];

	lcm_view_compose(&model->view, &model->screen, &model->panes);
	text[lcm_render_text(&model->charset, &model->view.screen, text)] = '\0';
	return text;
}
