typedef struct {
  widget_base base;
  bool is_wide;   /* as its points are kept */
  bool is_series; /* which spreads over the width */
  bool is_dashed; /* a line on a character module */
  uint8_t pitch;  /* of a history */
} graph_widget;

/* A graph with the points that it shows. */
typedef struct {
  graph_widget graph;
  const void *list;
  int16_t count;
} graph_plot;

/* The step of the point that is `age` before the newest, or -1. */
static int16_t plotted_step(const graph_plot *plot, int16_t age) {
  if (age >= plot->count) return -1;
  const widget_base *base = &plot->graph.base;
  const int16_t at = plot->count - 1 - age;
  const int16_t point = plot->graph.is_wide ? ((const int16_t *)plot->list)[at] : ((const uint8_t *)plot->list)[at];
  return plot->graph.is_series ? step_of(point, base->least, base->span, (uint16_t)base->steps) : point;
}

/* The track is the bottom row, dotted where it could be taken for a value. */
static uint8_t baseline_ink(const widget_base *base, int16_t x, int16_t up) {
#if USES_DOTTED_TRACKS
  if (x % 2 != 0) return INK_CLEAR;
#else
  (void)x;
#endif
  return up == 0 ? base->track : (uint8_t)INK_CLEAR;
}

/* Paints `part` of one column of a graph. `x` counts from the graph's left. */
typedef void (*graph_rule)(tile *to, const graph_plot *plot, const area *part, int16_t x);

static void plot_bars(tile *to, const graph_plot *plot, const area *part, int16_t x) {
  const widget_base *base = &plot->graph.base;
  const int16_t width = base->place.width, spread = plot->graph.is_series ? plot->count : 0;
#if USES_CELL_TRACKS
  const int16_t unit = TRACK_CELL_WIDTH, fitting = spread ? width / unit / spread : 1;
  const int16_t pitch = (fitting > 1 ? fitting : 1) * unit, gap = 0;
#else
  const int16_t unit = 1, fitting = spread ? (width + 1) / spread : plot->graph.pitch;
  const int16_t pitch = fitting > 1 ? fitting : 1, gap = pitch > 1 && spread != 1;
#endif
  /* A series stands in the middle of what it does not fill. */
  const int16_t spare = spread ? width + gap - spread * pitch : 0;
  const int16_t back = width - 1 - x - (spare > 0 ? spare / unit / 2 * unit : 0);
  const int16_t step = back < 0 ? -1 : plotted_step(plot, back / pitch);
  if (step >= 0 && back % pitch >= pitch - gap) return;
  for (int16_t y = part->y; y < part->y + part->height; y++) {
    const int16_t up = base->place.y + base->place.height - 1 - y;
    uint8_t ink = up < step ? base->fill : baseline_ink(base, x, up);
#if USES_CELL_TRACKS
    if (plot->graph.is_dashed && step >= 0) ink = up / GRAPH_DASH == step ? base->fill : (uint8_t)INK_CLEAR;
#endif
    put_dot(to, base->place.x + x, y, ink);
  }
}

/* How far up the line is in a column, or -1. */
static int16_t plotted_height(const graph_plot *plot, int16_t x) {
  const int16_t width = plot->graph.base.place.width;
  if (x < 0 || plot->count == 0) return -1;
  /* The line passes `per` points in `run` dots. */
  const int16_t per = plot->graph.is_series ? (plot->count < width ? plot->count : width) - 1 : 1;
  const int16_t run = !plot->graph.is_series ? plot->graph.pitch : width > 1 ? width - 1 : 1;
  const int32_t way = (int32_t)(width - 1 - x) * per;
  const int16_t age = (int16_t)(way / run), part = (int16_t)(way % run);
  const int16_t newer = plotted_step(plot, age), older = part > 0 ? plotted_step(plot, age + 1) : newer;
  return older < 0 ? -1 : (int16_t)(((int32_t)newer * (run - part) + (int32_t)older * part + run / 2) / run);
}

static void plot_line(tile *to, const graph_plot *plot, const area *part, int16_t x) {
  const widget_base *base = &plot->graph.base;
  /* A column reaches to the height of the one before it, so that a steep line has no holes. */
  const int16_t here = plotted_height(plot, x), before = plotted_height(plot, x - 1);
  for (int16_t y = part->y; y < part->y + part->height; y++) {
    const int16_t up = base->place.y + base->place.height - 1 - y;
    const bool is_between = before >= 0 && (up < here ? up > before : up < before);
    uint8_t ink = baseline_ink(base, x, up);
#if USES_GREY_TRACKS
    if (up < here) ink = base->track;
#endif
    put_dot(to, base->place.x + x, y, up == here || is_between ? base->fill : ink);
  }
}

/* Paints the `count` points of `list`. NULL stands for points that are forgotten. */
static void paint_graph(tile *to, const graph_widget *in_flash, graph_rule rule, const void *list, uint16_t count) {
  graph_plot plot;
  flash_copy(&plot.graph, in_flash);
  plot.list = list;
  plot.count = (int16_t)count;
  const area part = part_in(to, &plot.graph.base.place);
  if (part.width <= 0 || part.height <= 0) return;
  if (!list) {
    to->is_forgotten = true;
    return;
  }
  for (int16_t x = part.x; x < part.x + part.width; x++) rule(to, &plot, &part, x - plot.graph.base.place.x);
}
