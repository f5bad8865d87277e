/* Keeps painting to a canvas of this size. False if none of the tile is left. */
static bool clip_tile(tile *to, int16_t width, int16_t height) {
  const area canvas = {0, 0, width, height};
  to->place = part_in(to, &canvas);
  return to->place.width > 0 && to->place.height > 0;
}

static bool touches(const tile *to, int16_t x, int16_t y, int16_t width, int16_t height) {
  return meet(&to->place, x, y, width, height);
}

/* Paints `width` columns of a scene, from its column `x` on, at the left of the tile. */
static void paint_columns(tile *to, uint16_t scene, int16_t x, int16_t width) {
  const area place = to->place;
  to->place.x = x;
  to->place.width = width;
  if (clip_tile(to, SCREEN_WIDTH, SCREEN_HEIGHT)) paint_scene(to, scene);
  to->place = place;
}

/* Items take their time from the view, so that has the leaving scene's for the while. A copy would cost stack. */
static void paint_leaving(tile *to, int16_t x, int16_t width) {
  vfd_view *view = (vfd_view *)to->view;
  view->ms = view->frames_ms = view->leaving_ms;
  paint_columns(to, view->leaving, x, width);
  view->ms = view->frames_ms = 0;
}

/* Two scenes meet at a seam. What lies right of it is painted first, and then moved there. */
static void paint_transition(tile *to) {
  const vfd_view *view = to->view;
  const bool slides = view->transition == ENTER_SLIDE;
  const int16_t seam = slides ? SCREEN_WIDTH - view->edge : view->edge;
  const int16_t x = to->place.x, width = to->place.width;
  const int16_t left = seam < x ? 0 : seam > x + width ? width : seam - x;
  if (slides) paint_columns(to, view->scene, x + left - seam, width - left);
  else paint_leaving(to, x + left, width - left);
  memmove(to->inks + left, to->inks, (width - left) * sizeof to->inks[0]);
  memset(to->inks, INK_DARK, left * sizeof to->inks[0]);
  if (slides) paint_leaving(to, x + view->edge, left);
  else paint_columns(to, view->scene, x, left);
}

static void paint_screen(tile *to) {
#if USES_TRANSITIONS
  /* A sender that has cleared the module says so with NO_SCENE, in a transition too. */
  if (to->view->transition != ENTER_CUT && to->view->scene != NO_SCENE) {
#if USES_CLOCK
    /* A clock is dark in a transition, as in a stored macro. */
    vfd_view *view = (vfd_view *)to->view;
    const bool has_time = view->has_time;
    view->has_time = false;
    paint_transition(to);
    view->has_time = has_time;
#else
    paint_transition(to);
#endif
    return;
  }
#endif
  paint_columns(to, to->view->scene, to->place.x, to->place.width);
}

/* False where the glass surely shows `display->now` already. */
static bool may_differ(const vfd_display *display, int16_t x, int16_t y, int16_t width, int16_t height) {
  const vfd_view *now = &display->now, *shown = &display->shown;
  const area place = {x, y, width, height};
  if (now->scene != shown->scene) return true;
#if USES_TRANSITIONS
  if (now->transition != shown->transition) return true;
#if USES_HISTORY
  if (now->transition != ENTER_CUT) return true; /* a graph moves on even if its value stays */
#else
  if (now->transition != ENTER_CUT) return now->edge != shown->edge || values_differ(display);
#endif
#endif
  return scene_differs(display, &place);
}

/* The picture changes at the lower of two brightness levels, where it is seen least. */
static void play_display(vfd_display *display, uint32_t elapsed_ms, bool is_first) {
  vfd_view *now = &display->now, *shown = &display->shown;
  age_values(display, elapsed_ms);
  prepare_items(display, is_first);
  view_place(now, follow_timeline(display, elapsed_ms, is_first || values_differ(display)));
  if (is_first || now->level < shown->level) dim_module(display, now->level);
  if (may_differ(display, 0, 0, SCREEN_WIDTH, SCREEN_HEIGHT)) send_changes(display);
  if (!is_first && now->level > shown->level) dim_module(display, now->level);
  *shown = *now;
}

/* Only differences of `now_ms` count, so it may start anywhere and wrap. */
static void update_display(vfd_display *display, uint32_t now_ms) {
  const uint32_t elapsed_ms = display->is_running ? now_ms - display->updated_ms : 0;
  display->is_running = true;
  display->updated_ms = now_ms;
#if USES_CLOCK
  run_clock(display, now_ms);
#endif
  play_display(display, elapsed_ms, false);
}

static void show_scene(vfd_display *display, uint32_t scene) {
  if (scene < SCENE_COUNT) display->wanted_scene = (uint16_t)scene;
}

static void begin_display(vfd_display *display, const vfd_port *port) {
  const vfd_port own = *port; /* which may lie in the display, if it begins again */
  memset(display, 0, sizeof *display);
  display->port = own;
  set_samples(display);
  start_place(display, &display->timeline, FIRST_SCENE);
  display->wanted_scene = NO_SCENE;
#if USES_ALERTS
  display->alert.scene = NO_SCENE;
#endif
  start_module(display);
  display->shown.scene = NO_SCENE; /* which paints nothing, as the module is blank */
  play_display(display, 0, true);
}
