/* The time holds for the next update. One that does not exist leaves the clock dark. */
static void start_clock(vfd_display *display, uint8_t weekday, uint8_t hour, uint8_t minute, uint8_t second) {
  display->now.has_time = weekday < 7 && hour < 24 && minute < 60 && second <= 60;
  display->now.week_minute = (uint16_t)((weekday % 7 * 24u + hour) * 60u + minute);
  display->minute_began_ms = (uint32_t)second * 1000;
  display->is_time_new = true;
}

static void run_clock(vfd_display *display, uint32_t now_ms) {
  if (display->is_time_new) display->minute_began_ms = now_ms - display->minute_began_ms;
  display->is_time_new = false;
  if (!display->now.has_time) return;
  const uint32_t minutes = (now_ms - display->minute_began_ms) / 60000;
  display->minute_began_ms += minutes * 60000;
  display->now.week_minute = (uint16_t)((display->now.week_minute + minutes) % (7 * 24 * 60));
}
