static void start_module(vfd_display *display) {
  const uint8_t clear[] = {0x1b, 0x4a, 0x43, 0x44};
  send(display, clear, sizeof clear);
}

static void send_changes(vfd_display *display) {
  for (int16_t y = 0; y < SCREEN_HEIGHT; y += 8) {
    for (int16_t x = 0; x < SCREEN_WIDTH; x += 8) {
      if (!may_differ(display, x, y, 8, 8)) continue;
      const uint16_t address = (uint16_t)(x * 8 + y / 8);
      const uint8_t header[] = {0x1b, 0x4a, 0x30, (uint8_t)address, (uint8_t)(address >> 8), 0x31, 8, 0};
      tile now;
      paint_tile(&now, display, &display->now, x, y, 8);
      send(display, header, sizeof header);
      for (uint8_t column = 0; column < 8; column++) send_byte(display, column_of(&now, column, INK_LIT / 2));
    }
  }
}
