/* Where `value` stands from `least` to `least + span`, as the nearest of 0 to `steps`. The product could take 48 bits,
   so it is built a bit at a time as a quotient and a rest. */
static int16_t step_of(int32_t value, int32_t least, uint32_t span, uint16_t steps) {
  const uint32_t way = (uint32_t)value - (uint32_t)least;
  uint32_t rest = 0;
  uint16_t step = 0;
  for (uint16_t bit = 0x4000; bit > 0; bit >>= 1) {
    if (bit > steps) continue;
    step = (uint16_t)(2 * step + (rest >= span - rest));
    rest += rest >= span - rest ? rest - span : rest;
    if (!(steps & bit)) continue;
    step = (uint16_t)(step + (rest >= span - way));
    rest += rest >= span - way ? way - span : way;
  }
  return (int16_t)(step + (rest >= span - span / 2));
}

/* What a bar, a gauge and a graph have. */
typedef struct {
  area place;
  uint8_t fill, track; /* inks */
  int32_t least;
  uint32_t span;
  int16_t steps;
} widget_base;

/* The ink of a widget's dot, counted from its top left corner. */
typedef uint8_t (*widget_rule)(const void *widget, int16_t step, int16_t x, int16_t y);

/* `widget` starts with a `widget_base`. Its rule gets step -1 for a stale value. */
static void paint_widget(tile *to, const void *widget, widget_rule rule, int32_t value, bool stale) {
  const widget_base *base = (const widget_base *)widget;
  const area part = part_in(to, &base->place);
  if (part.width <= 0 || part.height <= 0) return;
  const int16_t step = stale ? -1 : step_of(value, base->least, base->span, (uint16_t)base->steps);
  for (int16_t x = part.x; x < part.x + part.width; x++) {
    for (int16_t y = part.y; y < part.y + part.height; y++)
      put_dot(to, x, y, rule(widget, step, x - base->place.x, y - base->place.y));
  }
}

/* The track on a character module is one dot in each cell. */
static uint8_t track_in_cell(const widget_base *base, int16_t x, int16_t y) {
  const bool is_mark = x % TRACK_CELL_WIDTH == TRACK_CELL_WIDTH / 2 && y % TRACK_CELL_HEIGHT == TRACK_CELL_HEIGHT / 2;
  return is_mark ? base->track : (uint8_t)INK_CLEAR;
}
