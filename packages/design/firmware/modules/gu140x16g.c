/* The bytes of an image command before its data. */
#define RUN_HEADER 6

/* An image or an area, by its letter. Both corners are part of it. */
static void send_corners(const vfd_display *display, int16_t x1, int16_t y1, int16_t x2, int16_t y2, uint8_t letter) {
  send_instruction(display, 0xf1);
  send_data(display, (uint8_t)x1);
  send_data(display, (uint8_t)y1);
  send_data(display, (uint8_t)x2);
  send_data(display, (uint8_t)y2);
  send_data(display, letter);
  wait_for(display, 560);
}

static void send_run(const vfd_display *display, int16_t left, int16_t y, int16_t count) {
  const int16_t right = left + count;
  tile dots;
  send_corners(display, left, y, right - 1, y + 7, 'V');
  for (int16_t x = left; x < right; x++) {
    const uint8_t column = (uint8_t)((x - left) % 8);
    if (column == 0) paint_tile(&dots, display, &display->now, x, y, 8);
    const uint8_t bits = column_of(&dots, column, INK_LIT / 2);
#if USES_RESERVED_BYTES
    send_data(display, can_carry(bits) ? bits : 0xff);
#else
    send_data(display, bits);
#endif
  }
  wait_for(display, 270);
#if USES_RESERVED_BYTES
  /* The bridge keeps FEH, and perhaps FDH, for itself. They went as FFH, so each has one dot to clear. */
  for (int16_t x = left; x < right; x++) {
    const uint8_t column = (uint8_t)((x - left) % 8);
    if (column == 0) paint_tile(&dots, display, &display->now, x, y, 8);
    const uint8_t bits = column_of(&dots, column, INK_LIT / 2);
    const int16_t dark = y + (bits == 0xfe ? 7 : 6);
    if (!can_carry(bits)) send_corners(display, x, dark, x, dark, 'C');
  }
#endif
}

static void send_changes(vfd_display *display) {
#if USES_OWNERS
  release_areas(display);
#endif
  send_runs(display);
#if USES_OWNERS
  send_owned(display);
#endif
}

/* The module takes a luminance only directly after an interface selection. Its code 0 is the brightest. */
static void dim_module(vfd_display *display, uint8_t level) {
  send_instruction(display, SELECT_INTERFACE);
  wait_for(display, 60);
  send_data(display, (uint8_t)(3 - level));
  wait_for(display, 60);
}

static void start_module(vfd_display *display) {
  wait_for(display, 20000); /* after power-up, it needs at least 8 ms */
  /* Cursor home, again and again, fills an image that a restart of this board cut short, and starts no command. */
  for (uint8_t count = 0; count < SCREEN_WIDTH + 5; count++) {
    send_instruction(display, 0x02);
    wait_for(display, 520);
  }
  send_bursts(display, blank_screen);
}
