/* 5.9. */
enum { SET_WRITE_MODE = 0x08, WRITE_OVER = 0, WRITE_INVERTED = 4 };

static void send_run(vfd_display *display, int16_t x, int16_t y, int16_t count) {
  for (; count > 0; x += 8, count -= 8) {
    const uint8_t width = (uint8_t)(count < 8 ? count : 8);
    tile dots;
    paint_tile(&dots, display, &display->now, x, y, width);
    for (uint8_t page = 0; page < (display->control & GRAYSCALE ? 4 : 1); page++)
      for (uint8_t column = 0; column < width; column++)
        write_byte(display, page, x + column, y, page_byte(&dots, column, page));
  }
}

/* 6.0, with the time of the larger size (7.0). */
static void send_character(vfd_display *display, const area *cell, uint16_t code, bool is_reversed, bool follows) {
  if (!follows) {
    set_register(display, SET_ROW, &display->row, (uint8_t)(cell->y / 8));
    set_register(display, SET_COLUMN, &display->column, (uint8_t)cell->x);
  }
  if (is_reversed) send_pair(display, SET_WRITE_MODE, WRITE_INVERTED);
  send_byte(display, (uint8_t)code);
  wait_for(display, display->control & GRAYSCALE ? 2100 : 700);
  if (is_reversed) send_pair(display, SET_WRITE_MODE, WRITE_OVER);
  display->column = display->row = ADDRESS_UNKNOWN;
}
