/* Segments that are `pitch` dots apart and end in a `gap`, inside a frame if there is an `inset`. */
typedef struct {
  widget_base base;
  bool is_upright, is_backwards;
  int16_t length, breadth;
  uint8_t inset, gap, pitch;
} bar_widget;

static uint8_t bar_ink(const void *widget, int16_t filled, int16_t x, int16_t y) {
  const bar_widget *it = (const bar_widget *)widget;
  const int16_t forwards = it->is_upright ? y : x, across = it->is_upright ? x : y;
  const int16_t along = it->is_backwards ? it->length - 1 - forwards : forwards;
  const int16_t to_end = 2 * along < it->length ? along : it->length - 1 - along;
  const int16_t to_side = 2 * across < it->breadth ? across : it->breadth - 1 - across;
  if (to_end < it->inset || to_side < it->inset)
    return (to_end == 0) != (to_side == 0) ? it->base.track : (uint8_t)INK_CLEAR;
  const int16_t step = (along - it->inset) / it->pitch, into = (along - it->inset) % it->pitch;
  if (step >= it->base.steps || into >= it->pitch - it->gap) return INK_CLEAR;
  if (step < filled) return it->base.fill;
#if USES_CELL_TRACKS
  return track_in_cell(&it->base, x, y);
#else
#if USES_GREY_TRACKS
  return it->base.track;
#else
  const bool is_marked = it->gap ? into == (it->pitch - it->gap) / 2 : along % 2 == 0;
  return !it->inset && to_side == (it->breadth - 1) / 2 && is_marked ? it->base.track : (uint8_t)INK_CLEAR;
#endif
#endif
}

static void paint_bar(tile *to, const bar_widget *in_flash, int32_t value, bool stale) {
  bar_widget it;
  flash_copy(&it, in_flash);
  paint_widget(to, &it, bar_ink, value, stale);
}
