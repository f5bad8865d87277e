/* Paints `part`, which lies in the tile and in the text's place. Each dot is put once, with its final ink. */
static void paint_cells(tile *to, const area *part, text_cells *text) {
  const int16_t right = part->x + part->width, bottom = part->y + part->height;
  uint8_t covered[8] = {0}, lit[8] = {0}; /* by column, with the top row in D0 */
  while (next_line(text) && text->cell.y < bottom) {
    const area *cell = &text->cell;
    if (cell->y + cell->height <= part->y) continue;
    while (next_cell(text) && cell->x < right) {
      if (cell->x + cell->width <= part->x) continue;
      for (int16_t x = cell->x > part->x ? cell->x : part->x; x < right && x < cell->x + cell->width; x++) {
        const uint8_t *column = glyph_column(&text->letters, text->code, (x - cell->x) >> (text->face.scale_x - 1));
        uint8_t bit = 1;
        for (int16_t y = part->y - cell->y; y < bottom - cell->y && y < cell->height; y++, bit = (uint8_t)(bit << 1)) {
          if (y < 0) continue;
          covered[x - part->x] |= bit;
          if (is_lit_in(column, y >> (text->face.scale_y - 1))) lit[x - part->x] |= bit;
        }
      }
    }
  }
  for (uint8_t x = 0; x < part->width; x++) {
    uint8_t bit = 1;
    for (int16_t y = part->y; y < bottom; y++, bit = (uint8_t)(bit << 1))
      put_dot(to, part->x + x, y, lit[x] & bit ? text->item.ink : covered[x] & bit ? text->item.paper : text->item.ground);
  }
}

/* False if the tile misses the text. */
static bool find_text_part(area *part, const tile *to, const text_item *in_flash) {
  area place;
  flash_copy(&place, &in_flash->place);
  *part = part_in(to, &place);
  return part->width > 0 && part->height > 0;
}

/* `is_dark` leaves only its paper, as in the dark half of a blink. */
static void paint_text(tile *to, const text_item *in_flash, bool is_dark) {
  area part;
  text_cells text;
  if (!find_text_part(&part, to, in_flash)) return;
  lay_out(&text, in_flash, to->view);
  if (is_dark) text.item.ink = text.item.paper;
  paint_cells(to, &part, &text);
}

/* A text that scrolls in its box rests this long on its beginning, and on its end. */
#define TEXT_REST_MS 1500u

/* A text that scrolls if it outgrows its box. */
typedef struct {
  const text_item *text;
  uint8_t stride;
  uint16_t step_ms;
  bool ends_on_stride; /* as it must on a module of cells */
} box_scroll;

/* Lays the text out, on one line that has moved left if it outgrows its box. Gives its round, or 0 if it fits. */
static uint32_t lay_out_moving(text_cells *text, const box_scroll *in_flash, const vfd_view *view) {
  box_scroll pace;
  flash_copy(&pace, in_flash);
  lay_out(text, pace.text, view);
  if (!overflows(text)) return 0;
  text->is_one_line = true;
  while (text->count > 0 && kind_at(text, text->count - 1) & GLYPH_WHITE) text->count--;
  const int16_t beyond = width_between(text, 0, text->count) - text->room;
  if (beyond <= 0) return 0;
  const uint16_t steps = (uint16_t)(beyond + pace.stride - 1) / pace.stride;
  const uint32_t round_ms = 2 * TEXT_REST_MS + (uint32_t)(steps - 1) * pace.step_ms, ms = view->ms % round_ms;
  const uint32_t step = ms < TEXT_REST_MS ? 0 : (ms - TEXT_REST_MS) / pace.step_ms + 1;
  const int16_t shift = (int16_t)((step < steps ? (uint16_t)step : steps) * pace.stride);
  text->left -= shift < beyond || pace.ends_on_stride ? shift : beyond;
  text->item.is_box = false;
  text->item.align = 0;
  return round_ms;
}

static void paint_box_scroll(tile *to, const box_scroll *in_flash, bool is_dark) {
  area part;
  text_cells text;
  const text_item *item;
  flash_copy(&item, &in_flash->text);
  if (!find_text_part(&part, to, item)) return;
  lay_out_moving(&text, in_flash, to->view);
  if (is_dark) text.item.ink = text.item.paper;
  paint_cells(to, &part, &text);
}

/* Of two views in which its text is the same. */
static bool box_scroll_moves(const box_scroll *in_flash, const vfd_view *now, const vfd_view *shown) {
  text_cells text;
  if (now->ms == shown->ms || lay_out_moving(&text, in_flash, shown) == 0) return false;
  const int16_t was = text.left;
  lay_out_moving(&text, in_flash, now);
  return text.left != was;
}

static uint32_t box_scroll_round_ms(const box_scroll *in_flash, const vfd_view *view) {
  text_cells text;
  return lay_out_moving(&text, in_flash, view);
}
