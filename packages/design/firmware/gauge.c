/* From a dial's centre. */
typedef struct {
  int16_t x, y;
} dial_offset;

typedef struct {
  widget_base base;
  dial_offset centre;
  int16_t radius, band, reach;
  const uint8_t *rays; /* x and y of the direction of each step, each plus 128 */
} dial_widget;

static dial_offset dial_ray(const dial_widget *it, int16_t step) {
  dial_offset ray;
  ray.x = flash_byte(it->rays + 2 * step) - 128;
  ray.y = flash_byte(it->rays + 2 * step + 1) - 128;
  return ray;
}

static int32_t cross_product(dial_offset a, dial_offset b) {
  return (int32_t)a.x * b.y - (int32_t)a.y * b.x;
}

/* Clockwise from straight down. */
static bool turns_before(dial_offset a, dial_offset b) {
  return (a.x < 0) == (b.x < 0) ? cross_product(a, b) > 0 : a.x < 0;
}

static bool within_radius(dial_offset dot, int16_t radius) {
  return (int32_t)dot.x * dot.x + (int32_t)dot.y * dot.y <= (int32_t)radius * (radius + 1);
}

/* The lengths of an offset's parts, with the longer as x. */
static dial_offset fold_offset(dial_offset dot) {
  const int16_t x = dot.x < 0 ? -dot.x : dot.x, y = dot.y < 0 ? -dot.y : dot.y;
  dot.x = x > y ? x : y;
  dot.y = x > y ? y : x;
  return dot;
}

static bool lies_on_rim(const dial_widget *it, dial_offset dot) {
  dot = fold_offset(dot);
  dot.x++;
  return !within_radius(dot, it->radius);
}

static bool lies_on_scale(const dial_widget *it, dial_offset dot) {
  return !turns_before(dot, dial_ray(it, 0)) && !turns_before(dial_ray(it, it->base.steps), dot);
}

/* Whether a dot is on the line, one dot thick, from the centre to a step. */
static bool lies_on_ray(const dial_widget *it, dial_offset dot, int16_t step) {
  const dial_offset ray = dial_ray(it, step);
  const int32_t aside = 2 * cross_product(dot, ray);
  const int16_t longer = fold_offset(ray).x;
  return aside > -longer && aside <= longer && (int32_t)dot.x * ray.x + (int32_t)dot.y * ray.y >= 0;
}

static dial_offset from_centre(const dial_widget *it, int16_t x, int16_t y) {
  dial_offset dot;
  dot.x = x - it->centre.x;
  dot.y = y - it->centre.y;
  return dot;
}

static uint8_t arc_ink(const void *widget, int16_t step, int16_t x, int16_t y) {
  const dial_widget *it = (const dial_widget *)widget;
  const dial_offset dot = from_centre(it, x, y);
  if (!within_radius(dot, it->radius) || within_radius(dot, it->radius - it->band) || !lies_on_scale(it, dot))
    return INK_CLEAR;
  if (step == it->base.steps || (step >= 0 && turns_before(dot, dial_ray(it, step)))) return it->base.fill;
#if USES_GREY_TRACKS
  return it->base.track;
#else
  return lies_on_rim(it, dot) ? it->base.track : (uint8_t)INK_CLEAR;
#endif
}

static uint8_t needle_ink(const void *widget, int16_t step, int16_t x, int16_t y) {
  const dial_widget *it = (const dial_widget *)widget;
  const dial_offset dot = from_centre(it, x, y);
  if (!within_radius(dot, it->radius)) return INK_CLEAR;
  const int16_t hub = it->radius < 16 ? it->radius / 8 : 2;
  if (step >= 0 && (within_radius(dot, hub) || (within_radius(dot, it->reach) && lies_on_ray(it, dot, step))))
    return it->base.fill;
  if (lies_on_rim(it, dot) && lies_on_scale(it, dot)) return it->base.track;
  if (it->radius <= 8 || within_radius(dot, it->radius - it->band + it->band / 4)) return INK_CLEAR;
  for (uint8_t quarter = 1; quarter < 4; quarter++) {
    if (lies_on_ray(it, dot, it->base.steps / 4 * quarter)) return it->base.track;
  }
  return INK_CLEAR;
}

static void paint_dial(tile *to, const dial_widget *in_flash, widget_rule rule, int32_t value, bool stale) {
  dial_widget it;
  flash_copy(&it, in_flash);
  paint_widget(to, &it, rule, value, stale);
}

/* Whole cells up the left side, along the top and down the right side. A needle is one lit cell among them. */
typedef struct {
  widget_base base;
  int16_t right, bottom; /* the last column and row of cells */
  bool is_needle;
} arch_widget;

static uint8_t arch_ink(const void *widget, int16_t step, int16_t x, int16_t y) {
  const arch_widget *it = (const arch_widget *)widget;
  const int16_t column = x / TRACK_CELL_WIDTH, row = y / TRACK_CELL_HEIGHT;
  if (row > 0 && column > 0 && column < it->right) return INK_CLEAR;
  const int16_t place = column == 0 ? it->bottom - row : it->bottom + column + row;
  return (it->is_needle ? place == step : place < step) ? it->base.fill : track_in_cell(&it->base, x, y);
}

static void paint_arch(tile *to, const arch_widget *in_flash, int32_t value, bool stale) {
  arch_widget it;
  flash_copy(&it, in_flash);
  paint_widget(to, &it, arch_ink, value, stale);
}
