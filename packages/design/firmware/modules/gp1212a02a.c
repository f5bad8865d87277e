/* The bytes of a BMP data input before its data (4-1-5). */
#define RUN_HEADER 8

enum { DISPLAY_WINDOW = 0x30, DATA_MEMORY = 0x31 };

/* Starts a BMP data input of up to 256 bytes, in the X direction (4-1-5). */
static void open_run(packet *out, uint8_t memory, int16_t x, int16_t y, int16_t count) {
  const uint16_t address = (uint16_t)(x * 8 + y / 8);
  pack_byte(out, 0x1b);
  pack_byte(out, 0x4a);
  pack_byte(out, memory);
  pack_byte(out, (uint8_t)address);
  pack_byte(out, (uint8_t)(address >> 8));
  pack_byte(out, 0x31);
  pack_byte(out, (uint8_t)count);
  pack_byte(out, (uint8_t)(count >> 8));
}

static void send_run(const vfd_display *display, int16_t x, int16_t y, int16_t count) {
  packet out;
  open_packet(&out, display);
  open_run(&out, DISPLAY_WINDOW, x, y, count);
  for (; count > 0; x += 8, count -= 8) {
    const uint8_t width = (uint8_t)(count < 8 ? count : 8);
    tile dots;
    paint_tile(&dots, display, &display->now, x, y, width);
    for (uint8_t column = 0; column < width; column++) pack_byte(&out, column_of(&dots, column, INK_LIT / 2));
  }
  flush_packet(&out);
}

static void send_changes(vfd_display *display) {
#if USES_OWNERS
  release_areas(display);
#endif
  send_runs(display);
#if USES_STORED_PICTURES
  send_stored(display);
#endif
#if USES_OWNERS
  send_owned(display);
#endif
}

/* 4-1-2. */
static void dim_module(vfd_display *display, uint8_t level) {
  const uint8_t bytes[] = {0x1b, 0x4a, 0x44, (uint8_t)(0x30 + level)};
  send(display, bytes, sizeof bytes);
}

static void start_module(vfd_display *display) {
  wait_for(display, 1000000); /* after power-up, it shows its version for about half of this */
#if USES_BOXES
  send_filler(display, 0x00, 5 + 2048);
#else
  send_filler(display, 0x00, RUN_HEADER + 256);
#endif
  send_bursts(display, blank_screen);
#if USES_ROM_TEXT
  evict_user_characters(display);
#endif
}
