/* The screen is 20 by 4 cells, counted in reading order. Each shows a ROM code or one of 8 user characters. */
enum { CELLS_A_ROW = 20, CELL_COUNT = 80, CELL_COLUMNS = 5, SLOT_COUNT = 8, NO_SLOT = 8, NO_ADDRESS = 0xff };

/* A cell that is CODE_LEFT_OUT found no user character, and shows as blank. */
enum { CODE_LEFT_OUT = 0x10, CODE_BLANK = 0x20 };

/* 7.5. */
enum {
  CLEAR_DISPLAY = 0x01,
  ENTER_RIGHTWARDS = 0x06,
  DISPLAY_ON = 0x0c,
  SET_CG_RAM_ADDRESS = 0x40,
  SET_DD_RAM_ADDRESS = 0x80
};

/* What the screen is to show. */
typedef struct {
  uint8_t cells[CELL_COUNT]; /* a code, or below SLOT_COUNT the number of one of the shapes */
  uint8_t shapes[SLOT_COUNT][CELL_COLUMNS];
  uint8_t slots[SLOT_COUNT]; /* the user character that holds each shape, or NO_SLOT */
  uint8_t shape_count;
} cell_plan;

/* Function set (7.5.6), for two lines. BR1 and BR0 count down from full brightness. */
static void dim_module(vfd_display *display, uint8_t level) {
  send_instruction(display, (uint8_t)(FUNCTION_SET | (3 - level)));
}

static void start_module(vfd_display *display) {
  wait_for(display, 100); /* after power-up (4.7.1) */
  /* A bridge that was left after a prefix byte misreads the first one. */
  dim_module(display, 3);
  dim_module(display, 3);
  send_instruction(display, CLEAR_DISPLAY);
  send_instruction(display, ENTER_RIGHTWARDS);
  send_instruction(display, DISPLAY_ON);
  memset(display->cell_codes, CODE_BLANK, sizeof display->cell_codes);
  /* A blank shape is never looked for, so it stands for an unknown one. */
  memset(display->slot_shapes, 0, sizeof display->slot_shapes);
  display->cell_address = 0;
#if USES_CURSOR
  display->cursor_style = 0;
#endif
}

/* The ROM's code for a cell's dots, or 0. Each entry of the table is a code and its columns. */
static uint8_t rom_code_of(const uint8_t *shape) {
  for (const uint8_t *entry = ROM_SHAPES; flash_byte(entry) != 0; entry += 1 + CELL_COLUMNS) {
    uint8_t same = 0;
    while (same < CELL_COLUMNS && flash_byte(entry + 1 + same) == shape[same]) same++;
    if (same == CELL_COLUMNS) return flash_byte(entry);
  }
  return 0;
}

/* The first 8 different shapes, in reading order, are shown. */
static uint8_t plan_shape(cell_plan *plan, const uint8_t *shape) {
  for (uint8_t known = 0; known < plan->shape_count; known++)
    if (memcmp(plan->shapes[known], shape, CELL_COLUMNS) == 0) return known;
  if (plan->shape_count == SLOT_COUNT) return CODE_LEFT_OUT;
  memcpy(plan->shapes[plan->shape_count], shape, CELL_COLUMNS);
  return plan->shape_count++;
}

static uint8_t plan_cell(cell_plan *plan, const vfd_display *display, uint8_t cell) {
  const int16_t x = cell % CELLS_A_ROW * CELL_COLUMNS, y = cell / CELLS_A_ROW * 8;
  uint8_t code = display->cell_codes[cell];
  if (code != CODE_LEFT_OUT && !may_differ(display, x, y, CELL_COLUMNS, 8))
    return code < SLOT_COUNT ? plan_shape(plan, display->slot_shapes[code]) : code;
  tile dots;
  uint8_t shape[CELL_COLUMNS];
  paint_tile(&dots, display, &display->now, x, y, CELL_COLUMNS);
  for (uint8_t column = 0; column < CELL_COLUMNS; column++) shape[column] = column_of(&dots, column, INK_LIT / 2);
  code = rom_code_of(shape);
  return code != 0 ? code : plan_shape(plan, shape);
}

/* 7.3. Row 3 goes on from row 1, and row 4 from row 2. */
static void go_to_cell(vfd_display *display, uint8_t cell) {
  const uint8_t row = cell / CELLS_A_ROW;
  const uint8_t address = (uint8_t)(row % 2 * 0x40 + row / 2 * CELLS_A_ROW + cell % CELLS_A_ROW);
  if (address != display->cell_address) send_instruction(display, SET_DD_RAM_ADDRESS | address);
  display->cell_address = address;
}

static void write_cell(vfd_display *display, uint8_t cell, uint8_t code) {
  const uint8_t before = display->cell_codes[cell], data = code == CODE_LEFT_OUT ? (uint8_t)CODE_BLANK : code;
  display->cell_codes[cell] = code;
  if (data == (before == CODE_LEFT_OUT ? (uint8_t)CODE_BLANK : before)) return;
  go_to_cell(display, cell);
  send_data(display, data);
  display->cell_address++;
}

/* Writes the changed cells, but for those whose shape has no user character yet. */
static void write_ready_cells(vfd_display *display, const cell_plan *plan) {
  for (uint8_t cell = 0; cell < CELL_COUNT; cell++) {
    const uint8_t wanted = plan->cells[cell], code = wanted < SLOT_COUNT ? plan->slots[wanted] : wanted;
    if (code != NO_SLOT) write_cell(display, cell, code);
  }
}

/* The free user character that is best for a shape: one that shows where the shape is to be, and nowhere else. */
static uint8_t choose_slot(const vfd_display *display, const cell_plan *plan, uint8_t shape) {
  uint8_t best = 0;
  int16_t most_saved = -2 * CELL_COUNT;
  for (uint8_t slot = 0; slot < SLOT_COUNT; slot++) {
    if (memchr(plan->slots, slot, SLOT_COUNT)) continue;
    /* An unused one keeps the other shapes for later. */
    int16_t saved = is_blank(display->slot_shapes[slot]);
    for (uint8_t cell = 0; cell < CELL_COUNT; cell++)
      if (display->cell_codes[cell] == slot) saved += plan->cells[cell] == shape ? 2 : -2;
    if (saved < most_saved) continue;
    most_saved = saved + 1;
    best = slot;
  }
  return best;
}

static bool is_blank(const uint8_t *shape) {
  return (shape[0] | shape[1] | shape[2] | shape[3] | shape[4]) == 0;
}

/* 7.4. D4 is the left dot. */
static uint8_t shape_row(const uint8_t *shape, uint8_t row) {
  uint8_t bits = 0;
  for (uint8_t column = 0; column < CELL_COLUMNS; column++)
    bits = (uint8_t)(bits << 1 | (shape[column] >> (7 - row) & 1));
  return bits;
}

/* Writes the rows that differ. */
static void define_slot(vfd_display *display, uint8_t slot, const uint8_t *shape) {
  uint8_t *held = display->slot_shapes[slot];
  bool follows = false;
  for (uint8_t row = 0; row < 8; row++) {
    const uint8_t bits = shape_row(shape, row);
    const bool differs = is_blank(held) || bits != shape_row(held, row);
    if (differs && !follows) send_instruction(display, (uint8_t)(SET_CG_RAM_ADDRESS | slot << 3 | row));
    if (differs) send_data(display, bits);
    follows = differs;
  }
  memcpy(held, shape, CELL_COLUMNS);
  display->cell_address = NO_ADDRESS;
}

/* 7.5.4. The style is the instruction's bits: 2 underlines, and 1 blinks. */
static void set_cursor_style(vfd_display *display, uint8_t style) {
  if (style != display->cursor_style) send_instruction(display, DISPLAY_ON | style);
  display->cursor_style = style;
}

static void send_changes(vfd_display *display) {
  cell_plan plan;
  plan.shape_count = 0;
  for (uint8_t cell = 0; cell < CELL_COUNT; cell++) plan.cells[cell] = plan_cell(&plan, display, cell);
  memset(plan.slots, NO_SLOT, sizeof plan.slots);
  for (uint8_t shape = 0; shape < plan.shape_count; shape++)
    for (uint8_t slot = 0; slot < SLOT_COUNT; slot++)
      if (memcmp(plan.shapes[shape], display->slot_shapes[slot], CELL_COLUMNS) == 0) plan.slots[shape] = slot;
#if USES_CURSOR
  uint8_t cursor_cell = 0;
  const uint8_t style = find_cursor(display, &cursor_cell);
  if (style == 0) set_cursor_style(display, style);
#endif
  write_ready_cells(display, &plan);
  for (uint8_t shape = 0; shape < plan.shape_count; shape++) {
    if (plan.slots[shape] != NO_SLOT) continue;
    const uint8_t slot = choose_slot(display, &plan, shape);
    /* A cell that waits for another shape must not show this one meanwhile. */
    for (uint8_t cell = 0; cell < CELL_COUNT; cell++)
      if (display->cell_codes[cell] == slot && plan.cells[cell] != shape) write_cell(display, cell, CODE_BLANK);
    define_slot(display, slot, plan.shapes[shape]);
    plan.slots[shape] = slot;
    write_ready_cells(display, &plan);
  }
#if USES_CURSOR
  /* 7.1. The cursor stands at the address counter. */
  if (style != 0) go_to_cell(display, cursor_cell);
  set_cursor_style(display, style);
#endif
}
