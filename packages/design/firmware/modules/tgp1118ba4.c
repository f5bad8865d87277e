enum { SET_LUMINANCE = 0x01, SET_COLUMN = 0x02, SET_ROW = 0x03, SET_CONTROL = 0x04, WRITE_BYTE = 0x05 };

/* Display control bit G (4.5). */
#define GRAYSCALE 0x10

/* In place of the column and the row, where other commands have moved them. */
#define ADDRESS_UNKNOWN 0xff

static void send_pair(const vfd_display *display, uint8_t command, uint8_t parameter) {
  const uint8_t bytes[] = {command, parameter};
  send(display, bytes, sizeof bytes);
}

static void set_register(vfd_display *display, uint8_t command, uint8_t *held, uint8_t value) {
  if (*held != value) send_pair(display, command, value);
  *held = value;
}

/* 5.6. The address then moves right, and from the end of a row to the next. */
static void write_byte(vfd_display *display, uint8_t page, int16_t x, int16_t y, uint8_t bits) {
  set_register(display, SET_CONTROL, &display->control, (uint8_t)((display->control & GRAYSCALE) | page << 2));
  set_register(display, SET_ROW, &display->row, (uint8_t)(y / 8));
  set_register(display, SET_COLUMN, &display->column, (uint8_t)x);
  send_pair(display, WRITE_BYTE, bits);
  display->column = (uint8_t)((x + 1) % SCREEN_WIDTH);
  if (display->column == 0) display->row = (uint8_t)((y / 8 + 1) % 8);
}

/* A tile's column in one page, B0 at the top. A dot of level n is set in the first n pages (4.4). */
static uint8_t page_byte(const tile *from, uint8_t column, uint8_t page) {
  uint8_t bits = 0;
  for (uint8_t row = 8; row-- > 0;) bits = (uint8_t)(bits << 1 | (from->inks[column][row] > page));
  return bits;
}

static bool has_grey(const tile *dots) {
  for (uint8_t column = 0; column < 8; column++)
    if (page_byte(dots, column, 0) != page_byte(dots, column, 3)) return true;
  return false;
}

/* False, with nothing sent, for a tile with greys while the module is in monochrome. */
static bool send_tile(vfd_display *display, int16_t x, int16_t y) {
  const uint8_t pages = display->control & GRAYSCALE ? 4 : 1;
  const uint8_t owned = owned_columns(&display->now, x, y);
  uint8_t unknown = owned_columns(&display->shown, x, y);
  uint8_t before[4][8];
  tile dots;
  if (!(unknown & ~owned) && !may_differ(display, x, y, 8, 8)) return true;
  paint_tile(&dots, display, &display->shown, x, y, 8);
  if (dots.is_forgotten) unknown = 0xff;
  for (uint8_t page = 0; page < pages; page++)
    for (uint8_t column = 0; column < 8; column++) before[page][column] = page_byte(&dots, column, page);
  paint_tile(&dots, display, &display->now, x, y, 8);
  if (pages == 1 && has_grey(&dots)) return false;
  /* The page that is selected goes first, which often spares both its selection and its address. */
  uint8_t page = display->control >> 2 & 3;
  for (uint8_t done = 0; done < pages; done++, page = (page + 1) & 3) {
    for (uint8_t column = 0; column < 8; column++) {
      const uint8_t bits = page_byte(&dots, column, page);
      if (!(owned >> column & 1) && (bits != before[page][column] || (unknown >> column & 1)))
        write_byte(display, page, x + column, y, bits);
    }
  }
  return true;
}

static bool send_tiles(vfd_display *display) {
  for (int16_t y = 0; y < SCREEN_HEIGHT; y += 8)
    for (int16_t x = 0; x < SCREEN_WIDTH; x += 8)
      if (!send_tile(display, x, y)) return false;
  return true;
}

/* 5.2. */
static void dim_module(vfd_display *display, uint8_t level) {
  set_register(display, SET_LUMINANCE, &display->luminance, level);
}

/* 5.1. A reset clears every page, and leaves the module in monochrome at full luminance. */
static void clear_module(vfd_display *display) {
  send_bursts(display, reset_module);
  display->luminance = 0x3f;
  display->control = display->column = display->row = 0;
}

/* Grayscale costs up to four times the bytes, so it starts with the first grey dot, on a blank screen. */
static void send_changes(vfd_display *display) {
#if USES_OWNERS
  release_areas(display);
#endif
  while (!send_tiles(display)) {
    const uint8_t level = display->luminance;
    clear_module(display);
    dim_module(display, level);
    set_register(display, SET_CONTROL, &display->control, GRAYSCALE);
    display->shown.scene = NO_SCENE;
  }
#if USES_OWNERS
  send_owned(display);
  display->column = display->row = ADDRESS_UNKNOWN;
#endif
}

static void start_module(vfd_display *display) {
  wait_for(display, 1820000); /* after power-up, it takes no byte for so long */
  send_filler(display, 0x0c, 1024);
  wait_for(display, 26000); /* the filler may have ended a shift of all rows (7.0) */
  clear_module(display);
}
