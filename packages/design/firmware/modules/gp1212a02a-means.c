/* Paints a tile as it is at another time of the scene. */
static void paint_at(tile *to, vfd_display *display, uint32_t ms, int16_t x, int16_t y, uint8_t width) {
  const uint32_t present_ms = display->now.ms;
  display->now.ms = ms;
  paint_tile(to, display, &display->now, x, y, width);
  display->now.ms = present_ms;
}

/* Writes all that a scroll moves to data memory, and points the scroll box at it (4-4-4). */
static void store_scroll(vfd_display *display, const area *in_flash, uint8_t ms_a_dot, uint32_t pass_ms) {
  area box;
  flash_copy(&box, in_flash);
  const int16_t moved = (int16_t)(pass_ms / ms_a_dot) - box.width, width = moved > 0 ? moved : 1;
  const uint8_t step = box.width >= 8 ? 8 : 1;
  packet out;
  open_packet(&out, display);
  for (int16_t y = 0; y < box.height; y += 8) {
    tile dots;
    for (int16_t x = 0; x < width; x++) {
      if (x % 256 == 0) {
        flush_packet(&out);
        open_run(&out, DATA_MEMORY, x, y, width - x < 256 ? width - x : 256);
      }
      /* At this time, column x of the content stands at the box's left edge. */
      if (x % step == 0) paint_at(&dots, display, (uint32_t)(box.width + x) * ms_a_dot, box.x, box.y + y, step);
      pack_byte(&out, column_of(&dots, (uint8_t)(x % step), INK_LIT / 2));
    }
  }
  flush_packet(&out);
  const uint8_t source[] = {0x1b, 0x5d, 0x44, 0, 0, (uint8_t)width, (uint8_t)(width >> 8)};
  send(display, source, sizeof source);
}

/* Fills the selected BMP box, column after column (4-3-7). What blinks is lit at 0 ms. */
static void fill_box(vfd_display *display, const area *in_flash) {
  area box;
  flash_copy(&box, in_flash);
  const uint16_t count = (uint16_t)(box.width * (box.height / 8));
  const uint8_t header[] = {0x1b, 0x5c, 0x5d, (uint8_t)count, (uint8_t)(count >> 8)};
  packet out;
  open_packet(&out, display);
  for (uint8_t at = 0; at < sizeof header; at++) pack_byte(&out, header[at]);
  for (int16_t x = box.x; x < box.x + box.width; x++) {
    for (int16_t y = box.y; y < box.y + box.height; y += 8) {
      tile dots;
      paint_at(&dots, display, 0, x, y, 1);
      pack_byte(&out, column_of(&dots, 0, INK_LIT / 2));
    }
  }
  flush_packet(&out);
}

/* 4-1-10. */
static void set_module_clock(const vfd_display *display) {
  const uint16_t minutes = display->now.week_minute, hours = minutes / 60;
  const uint8_t bytes[] = {0x1b, 0x6b, 0x53, (uint8_t)(hours / 24), (uint8_t)(hours % 24), (uint8_t)(minutes % 60)};
  send(display, bytes, sizeof bytes);
}
