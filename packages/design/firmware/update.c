static void paint_screen(tile *to) {
  paint_scene(to, to->view->scene);
}

/* False where the glass surely shows `display->now` already. */
static bool may_differ(const vfd_display *display, int16_t x, int16_t y, int16_t width, int16_t height) {
  const area place = {x, y, width, height};
  return display->now.scene != display->shown.scene || scene_differs(display, &place);
}

static void update_display(vfd_display *display, uint32_t now_ms) {
#if USES_CLOCK
  run_clock(display, now_ms);
#endif
  display->now.ms = display->now.frames_ms = now_ms;
  if (may_differ(display, 0, 0, SCREEN_WIDTH, SCREEN_HEIGHT)) send_changes(display);
  display->shown = display->now;
}

static void show_scene(vfd_display *display, uint16_t scene) {
  if (scene < SCENE_COUNT) display->now.scene = scene;
}

static void begin_display(vfd_display *display, const vfd_port *port) {
  memset(display, 0, sizeof *display);
  display->port = *port;
  set_samples(display);
  start_module(display);
  display->shown.scene = NO_SCENE; /* which paints nothing, as the module is blank */
  update_display(display, 0);
}
