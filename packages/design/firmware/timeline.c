enum { ENTER_CUT, ENTER_FADE, ENTER_WIPE, ENTER_SLIDE };

/* A scene's turn. One that repeats alone follows itself, and one that stays is followed by NO_SCENE. */
typedef struct {
  uint16_t before, next;
#if USES_TRANSITIONS
  uint8_t transition;
  uint32_t transition_ms;
#endif
} scene_turn;

static scene_turn turn_of(uint16_t scene) {
  scene_turn turn;
  flash_copy(&turn, &scene_turns[scene]);
  return turn;
}

/* A transition lasts whole ticks, and leaves its scene at least one. */
static uint32_t lead_of(uint16_t scene, uint32_t length_ms) {
  return shorter_of(turn_of(scene).transition_ms, (longer_of(length_ms / TICK_MS, 1) - 1) * TICK_MS);
}

enum { POWER_OFF, POWER_ON, POWER_KEPT };

/* The power stays as a cue switched it, into later scenes and the next round. */
static bool is_off_before(const vfd_display *display, const vfd_view *view, const vfd_place *at) {
  uint16_t scene = at->scene;
  do {
    const uint16_t before = turn_of(scene).before;
    if (before == NO_SCENE || (before >= scene && !at->is_later_round)) break;
    scene = before;
    const uint8_t power = scene_power(scene, scene_length(display, view, scene) - 1);
    if (power != POWER_KEPT) return power == POWER_OFF;
  } while (scene != at->scene);
  return false;
}

/* Works out all that follows from a place's scene and a view's values, so that most updates need not. */
static void measure_place(const vfd_display *display, const vfd_view *view, vfd_place *at) {
  at->length_ms = scene_length(display, view, at->scene);
#if USES_TRANSITIONS
  const uint16_t before = turn_of(at->scene).before;
  at->lead_ms = lead_of(at->scene, at->length_ms);
  if (at->lead_ms > 0 && before != NO_SCENE) at->before_ms = scene_length(display, view, before);
#endif
#if USES_POWER
  at->was_off = is_off_before(display, view, at);
#endif
}

static void start_place(const vfd_display *display, vfd_place *at, uint16_t scene) {
  memset(at, 0, sizeof *at);
  at->scene = scene;
  measure_place(display, &display->now, at);
}

/* Moves on by some time, with the scenes' lengths of a view. A long gap costs two rounds at most. */
static void advance_place(const vfd_display *display, const vfd_view *view, vfd_place *at, uint32_t elapsed_ms) {
#if USES_TURNS
  const uint16_t first = at->scene;
  uint32_t round_ms = 0;
  for (;;) {
    const uint16_t next = turn_of(at->scene).next;
    const uint32_t left_ms = at->length_ms - shorter_of(at->ms, at->length_ms);
    if (next == NO_SCENE || elapsed_ms < left_ms) break;
    elapsed_ms -= left_ms;
    round_ms += shorter_of(at->length_ms, ENDLESS - round_ms);
    if (next == first) elapsed_ms %= round_ms;
#if USES_POWER
    if (next <= at->scene) at->is_later_round = true;
#endif
    at->scene = next;
    at->ms = 0;
    measure_place(display, view, at);
  }
#else
  (void)display, (void)view;
#endif
  at->ms = later_by(at->ms, elapsed_ms);
}

/* New values keep the scene and the time in it. A scene that is then over ends at once. */
static void refit_place(const vfd_display *display, vfd_place *at) {
  measure_place(display, &display->now, at);
  advance_place(display, &display->now, at, 0);
}

/* The place that shows. The time since the last update has passed with the values that were shown. */
static const vfd_place *follow_timeline(vfd_display *display, uint32_t elapsed_ms, bool has_new_values) {
  vfd_place *at = &display->timeline;
#if USES_ALERTS
  /* The timeline stands still while an alert shows. */
  vfd_place *alert = &display->alert;
  advance_place(display, &display->shown, alert->scene == NO_SCENE ? at : alert, elapsed_ms);
#else
  advance_place(display, &display->shown, at, elapsed_ms);
#endif
  if (display->wanted_scene != NO_SCENE) start_place(display, at, display->wanted_scene);
  else if (has_new_values) refit_place(display, at);
  display->wanted_scene = NO_SCENE;
#if USES_ALERTS
  const uint16_t raised = has_new_values ? raised_alert(&display->now) : alert->scene;
  if (raised == NO_SCENE) alert->scene = NO_SCENE;
  else if (raised != alert->scene) start_place(display, alert, raised);
  else if (has_new_values) refit_place(display, alert);
  if (raised != NO_SCENE) at = alert;
#endif
  return at;
}

/* A transition is a row of stills, one a tick, of the end of the scene before and the start of this one. */
static void view_transition(vfd_view *view, const vfd_place *at) {
  const scene_turn turn = turn_of(at->scene);
  const uint32_t steps = at->lead_ms / TICK_MS, step = at->ms / TICK_MS;
  view->ms = view->frames_ms = 0;
  view->transition = turn.transition;
  view->leaving = turn.before;
  view->leaving_ms = turn.before == NO_SCENE ? 0 : at->before_ms - 1 - lead_of(turn.before, at->before_ms);
#if USES_FADES
  if (turn.transition == ENTER_FADE) {
    view->edge = turn.before != NO_SCENE && step < steps / 2 ? 0 : SCREEN_WIDTH;
    view->level = fade_level(at, step);
    return;
  }
#endif
  view->edge = (int16_t)((2 * SCREEN_WIDTH * (step + 1) / ((steps + 1) * EDGE_GRAIN) + 1) / 2 * EDGE_GRAIN);
  view->level = entering_level(at->scene);
}

/* Puts a place's scene, times and brightness into a view. */
static void view_place(vfd_view *view, const vfd_place *at) {
  const uint32_t played_ms = shorter_of(at->ms, at->length_ms - 1);
  view->scene = at->scene;
  view->level = scene_level(at->scene, played_ms);
#if USES_TRANSITIONS
  view->ms = at->ms - at->lead_ms;
  view->frames_ms = played_ms - at->lead_ms;
  view->transition = ENTER_CUT;
  if (at->ms < at->lead_ms) view_transition(view, at);
#else
  view->ms = at->ms;
  view->frames_ms = played_ms;
#endif
#if USES_POWER
  const uint8_t power = scene_power(at->scene, played_ms);
  if (power == POWER_KEPT ? at->was_off : power == POWER_OFF) {
    view->level = 0;
#if USES_BLANKING
    view->scene = NO_SCENE; /* as this module cannot dim to nothing */
#if USES_TRANSITIONS
    view->transition = ENTER_CUT;
#endif
#endif
  }
#endif
}
