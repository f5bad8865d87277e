/* A picture in the module's flash: column after column, `rows` bytes each. Sectors count from 1. */
typedef struct {
  uint8_t sector, rows;
  uint16_t address;
} stored_picture;

/* As the first ink of a tile's column: the inks after it are no dots, but say where the module has them. */
#define INK_STORED 0x80

/* Its place is in whole bytes, and meets the tile. It goes on top, since the picture holds all that shows there. */
static void paint_stored(tile *to, int16_t left, int16_t top, int16_t width, int16_t height, const stored_picture *in_flash) {
  const area place = {left, top, width, height}, part = part_in(to, &place);
  stored_picture column;
  flash_copy(&column, in_flash);
  column.address = (uint16_t)(column.address + (part.x - left) * column.rows + (part.y - top) / 8);
  for (int16_t x = part.x; x < part.x + part.width; x++, column.address += column.rows) {
    uint8_t *inks = to->inks[x - to->place.x];
    inks[0] = INK_STORED;
    memcpy(inks + 1, &column, sizeof column);
  }
}

/* A bit for each column of a tile, D0 the left one: set where the module has its dots. */
static uint8_t stored_columns(const tile *of) {
  uint8_t columns = 0;
  for (uint8_t column = 0; column < 8; column++) columns |= (uint8_t)((of->inks[column][0] == INK_STORED) << column);
  return columns;
}

/* The same, of the tile at `x`, `y` as it is to be shown. */
static uint8_t stored_at(const vfd_display *display, int16_t x, int16_t y) {
  tile dots;
  paint_tile(&dots, display, &display->now, x, y, 8);
  return stored_columns(&dots);
}

/* Bytes of one row of the screen that follow each other in a stored picture, and are yet to be copied. */
typedef struct {
  stored_picture first;
  uint16_t window_address, width;
} stored_run;

/* Copies a run through BMP box 3 (4-3-1, 4-3-2, 4-3-6). A width of 256 is sent as 0. */
static void copy_stored(const vfd_display *display, stored_run *run) {
  if (run->width == 0) return;
  const uint16_t to = run->window_address, from = run->first.address;
  const uint8_t commands[] = {
    0x1b, 0x5c, 0x42, '3', (uint8_t)to, (uint8_t)(to >> 8), (uint8_t)run->width, 1,
    0x1b, 0x5c, 0x48, '3',
    0x1b, 0x5c, 0x46, (uint8_t)('0' + run->first.sector), (uint8_t)from, (uint8_t)(from >> 8), run->first.rows,
  };
  send(display, commands, sizeof commands);
  run->width = 0;
}

/* Adds the byte at `x`, `y` of the screen to the run, or copies the run and starts the next with it. */
static void add_stored(const vfd_display *display, stored_run *run, const uint8_t *inks, int16_t x, int16_t y) {
  const uint16_t window_address = (uint16_t)(x * 8 + y / 8);
  stored_picture next;
  memcpy(&next, inks + 1, sizeof next);
  if (window_address != run->window_address + run->width * 8 || next.sector != run->first.sector ||
      next.rows != run->first.rows || next.address != run->first.address + run->width * next.rows)
    copy_stored(display, run);
  if (run->width++ > 0) return;
  run->first = next;
  run->window_address = window_address;
}

/* Has the module copy each stored byte that the glass lacks. `send_runs` leaves those bytes alone. */
static void send_stored(const vfd_display *display) {
  const uint8_t select_no_box[] = {0x1b, 0x5c, 0x48, '0'};
  stored_run run;
  memset(&run, 0, sizeof run);
  for (int16_t y = 0; y < SCREEN_HEIGHT; y += 8) {
    for (int16_t x = 0; x < SCREEN_WIDTH; x += 8) {
      if (!may_differ(display, x, y, 8, 8)) continue;
      tile now, shown;
      paint_tile(&now, display, &display->now, x, y, 8);
      const uint8_t stored = stored_columns(&now) & (uint8_t)~owned_columns(&display->now, x, y);
      if (stored == 0) continue;
      paint_tile(&shown, display, &display->shown, x, y, 8);
      const uint8_t unknown = owned_columns(&display->shown, x, y);
      for (uint8_t column = 0; column < 8; column++) {
        const bool is_there = !(unknown >> column & 1) && !memcmp(now.inks[column], shown.inks[column], 1 + sizeof run.first);
        if ((stored >> column & 1) && !is_there) add_stored(display, &run, now.inks[column], x + column, y);
      }
    }
  }
  if (run.width == 0) return;
  copy_stored(display, &run);
  send(display, select_no_box, sizeof select_no_box);
}
