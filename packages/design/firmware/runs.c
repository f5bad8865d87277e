/* The bits from `left` to just before `right`. Either may lie outside the byte, but some bit lies between. */
static uint8_t columns_between(int16_t left, int16_t right) {
  return (uint8_t)((left > 0 ? 0xff << left : 0xff) & (right < 8 ? (1 << right) - 1 : 0xff));
}

/* A bit for each of 8 columns, D0 the left one: set where the module draws that byte by its own means. */
static uint8_t owned_columns(const vfd_view *view, int16_t x, int16_t y) {
#if USES_OWNERS
  return owners_columns(view, x, y);
#else
  (void)view, (void)x, (void)y;
  return 0;
#endif
}

/* The columns of a tile that must be sent, as in `owned_columns`. What an owner has left behind is not known. */
static uint8_t changed_columns(const vfd_display *display, int16_t x, int16_t y) {
  const uint8_t owned = owned_columns(&display->now, x, y);
  uint8_t changed = owned_columns(&display->shown, x, y);
  if ((changed | owned) != 0xff && may_differ(display, x, y, 8, 8)) {
    uint8_t before[8];
    tile dots;
    paint_tile(&dots, display, &display->shown, x, y, 8);
    if (dots.is_forgotten) return (uint8_t)~owned;
    for (uint8_t column = 0; column < 8; column++) before[column] = column_of(&dots, column, INK_LIT / 2);
#if USES_STORED_PICTURES
    changed |= stored_columns(&dots);
#endif
    paint_tile(&dots, display, &display->now, x, y, 8);
    for (uint8_t column = 0; column < 8; column++)
      if (column_of(&dots, column, INK_LIT / 2) != before[column]) changed |= (uint8_t)(1 << column);
  }
  return changed & (uint8_t)~owned;
}

/* Sends the changes of a monochrome screen. A run goes on over unchanged bytes where a new one would cost more. */
static void send_runs(const vfd_display *display) {
  for (int16_t y = 0; y < SCREEN_HEIGHT; y += 8) {
    int16_t first = -1, last = 0;
    uint8_t changed = 0, owned = 0;
    for (int16_t x = 0; x < SCREEN_WIDTH; x++, changed >>= 1, owned >>= 1) {
      if (x % 8 == 0) {
        changed = changed_columns(display, x, y);
        owned = owned_columns(&display->now, x, y);
#if USES_STORED_PICTURES
        if (changed || first >= 0) owned |= stored_at(display, x, y);
        changed &= (uint8_t)~owned;
#endif
      }
      if (first >= 0 && ((owned & 1) || x - last > RUN_HEADER + 1)) {
        send_run(display, first, y, last - first + 1);
        first = -1;
      }
      if (!(changed & 1)) continue;
      if (first < 0) first = x;
      last = x;
    }
    if (first >= 0) send_run(display, first, y, last - first + 1);
  }
}

/* Whether a view shows this scene, and no transition into it. */
static bool rests_on(const vfd_view *view, uint16_t scene) {
#if USES_TRANSITIONS
  if (view->transition != ENTER_CUT) return false;
#endif
  return view->scene == scene;
}
