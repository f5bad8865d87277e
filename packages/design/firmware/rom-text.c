/* A text that the module writes in its own characters. Nothing else shows in `place`, which is whole rows of 8. */
typedef struct {
  const text_item *text;
  const font *letters;
  const uint8_t *codes; /* each glyph's code in two bytes, low first, or 0 where it must go as dots */
  const uint8_t *setup; /* bursts that choose the module's font and style */
  area place;
  bool is_reversed;
} rom_text;

/* Walks over the cells of one view. `code` is 0 for a cell that goes as dots. */
typedef struct {
  text_cells text;
  bool has_cell;
  uint16_t code;
} rom_cells;

/* Walks over the cells of both views together, in reading order. */
typedef struct {
  rom_text own;
  rom_cells now, shown;
  bool takes_now, takes_shown; /* whose cell it stands on: both, if they have one at the same place */
} rom_walk;

static void next_rom_cell(rom_cells *cells, const rom_text *own) {
  text_cells *text = &cells->text;
  while (cells->has_cell && !next_cell(text)) cells->has_cell = next_line(text);
  cells->code = 0;
  if (!cells->has_cell || text->face.letters != own->letters) return;
  /* The module cannot cut a character at an edge, nor change its size to fit. */
  const area *cell = &text->cell, *place = &own->place;
  if (cell->x < place->x || cell->x + cell->width > place->x + place->width) return;
  if (cell->y < place->y || cell->y + cell->height > place->y + place->height) return;
#if USES_TEXT_SHRINKING
  typeface face;
  flash_copy(&face, text->item.face);
  if (text->face.scale_x != face.scale_x) return;
#endif
  cells->code = flash_pair(own->codes, text->code);
}

static void start_rom_cells(rom_cells *cells, const rom_text *own, const vfd_view *view, bool shows) {
  if (shows) lay_out(&cells->text, own->text, view);
  cells->has_cell = shows && next_line(&cells->text);
}

static void start_rom_walk(rom_walk *walk, const vfd_display *display, bool shows, bool showed) {
  start_rom_cells(&walk->now, &walk->own, &display->now, shows);
  start_rom_cells(&walk->shown, &walk->own, &display->shown, showed);
  walk->takes_now = walk->takes_shown = true;
}

static bool step_rom_walk(rom_walk *walk) {
  if (walk->takes_now) next_rom_cell(&walk->now, &walk->own);
  if (walk->takes_shown) next_rom_cell(&walk->shown, &walk->own);
  walk->takes_now = walk->now.has_cell;
  walk->takes_shown = walk->shown.has_cell;
  const area *now = &walk->now.text.cell, *shown = &walk->shown.text.cell;
  if (walk->takes_now && walk->takes_shown && memcmp(now, shown, sizeof *now) != 0) {
    walk->takes_now = now->y != shown->y ? now->y < shown->y : now->x < shown->x;
    walk->takes_shown = !walk->takes_now;
  }
  return walk->takes_now || walk->takes_shown;
}

static bool keeps_cell(const rom_walk *walk) {
  const text_cells *now = &walk->now.text, *shown = &walk->shown.text;
  return walk->takes_now && walk->takes_shown && now->code == shown->code && now->face.letters == shown->face.letters;
}

/* Sets a bit for each column of the screen in which a cell meets the row of 8 at `y`. */
static void mark_columns(uint8_t *marks, const area *cell, int16_t y) {
  for (int16_t x = cell->x; x < cell->x + cell->width; x++)
    if (x >= 0 && x < SCREEN_WIDTH && meet(cell, x, y, 1, 8)) marks[x / 8] |= (uint8_t)(1 << x % 8);
}

/* Whether a tile may still show what was there before the text took its place. */
static bool was_lit(const vfd_display *display, int16_t x, int16_t y) {
  tile dots;
  uint8_t lit = owned_columns(&display->shown, x, y);
  paint_tile(&dots, display, &display->shown, x, y, 8);
  for (uint8_t column = 0; column < 8; column++) lit |= column_of(&dots, column, 1);
  return lit != 0 || dots.is_forgotten;
}

/* Sends as dots what no character gives in one row of 8: cells that have gone, and glyphs that the ROM lacks. */
static bool send_rom_dots(vfd_display *display, rom_walk *walk, int16_t y, bool is_new, bool is_all) {
  uint8_t stale[(SCREEN_WIDTH + 7) / 8] = {0}, written[(SCREEN_WIDTH + 7) / 8] = {0};
  const int16_t left = walk->own.place.x, right = left + walk->own.place.width;
  for (int16_t at = left / 8; at * 8 < right; at++)
    if (is_all || (is_new && was_lit(display, at * 8, y))) stale[at] = 0xff;
  while (step_rom_walk(walk)) {
    const bool has_code = walk->takes_now && walk->now.code != 0;
#if !USES_CURSOR_ROW
    if (has_code) mark_columns(written, &walk->now.text.cell, y);
#endif
    if (keeps_cell(walk)) continue;
    if (walk->takes_now && !has_code) mark_columns(stale, &walk->now.text.cell, y);
    if (walk->takes_shown && !(has_code && walk->shown.code != 0)) mark_columns(stale, &walk->shown.text.cell, y);
  }
  bool has_sent = false;
  for (int16_t x = left, first = left; x <= right; x++) {
    if (x < right && (stale[x / 8] & ~written[x / 8]) >> x % 8 & 1) continue;
    if (x > first) send_run(display, first, y, x - first);
    has_sent |= x > first;
    first = x + 1;
  }
  return has_sent;
}

/* Writes the cells that differ. `shows` and `showed` say in which of the two views the text is to be seen. */
static void send_rom_text(vfd_display *display, const rom_text *in_flash, bool is_new, bool shows, bool showed) {
  rom_walk walk;
  flash_copy(&walk.own, in_flash);
  const area *place = &walk.own.place;
  /* A reversed box is lit between its cells too. */
  const bool is_all = walk.own.is_reversed && (is_new || shows != showed);
  bool has_sent = false;
  showed = showed && !is_new;
  for (int16_t y = place->y; y < place->y + place->height; y += 8) {
    start_rom_walk(&walk, display, shows, showed);
    has_sent |= send_rom_dots(display, &walk, y, is_new, is_all);
  }
  if (is_new) display->rom_setup = NULL;
  int16_t pen_x = -1, pen_y = 0;
  start_rom_walk(&walk, display, shows, showed);
  while (step_rom_walk(&walk)) {
    const area *cell = &walk.now.text.cell;
    if (!walk.takes_now || walk.now.code == 0) continue;
    /* Dots go in whole bytes, which cells between the rows of 8 share. */
    if (keeps_cell(&walk) && !(has_sent && (cell->y | cell->height) % 8 != 0)) continue;
    if (display->rom_setup != walk.own.setup) send_bursts(display, walk.own.setup);
    display->rom_setup = walk.own.setup;
    send_character(display, cell, walk.now.code, walk.own.is_reversed, cell->x == pen_x && cell->y == pen_y);
    pen_x = cell->x + cell->width;
    pen_y = cell->y;
  }
}
