/* Points are kept oldest first. A wide one is an int16_t, and another is a byte. */
static void store_point(void *list, bool is_wide, uint16_t at, int16_t point) {
  if (is_wide) ((int16_t *)list)[at] = point;
  else ((uint8_t *)list)[at] = (uint8_t)point;
}

static void load_points(void *list, const void *in_flash, uint16_t size) {
  for (uint16_t at = 0; at < size; at++) ((uint8_t *)list)[at] = flash_byte((const uint8_t *)in_flash + at);
}

/* Keeps the last `room` values, each brought into the range, and gives their number. A byte counts from `least`. */
static uint16_t store_series(void *list, bool is_wide, uint16_t room, int16_t least, int16_t most,
                             const int16_t *values, size_t count) {
  if (!values) count = 0;
  const uint16_t kept = count < room ? (uint16_t)count : room;
  memset(list, 0, is_wide ? 2u * room : room);
  for (uint16_t at = 0; at < kept; at++) {
    const int16_t given = values[count - kept + at];
    const int16_t value = given < least ? least : given > most ? most : given;
    store_point(list, is_wide, at, is_wide ? value : (int16_t)(value - least));
  }
  return kept;
}

/* Moves a history's points back by one, and puts a new one at its end. */
static void append_point(void *list, bool is_wide, uint16_t length, int16_t point) {
  const size_t size = is_wide ? 2 : 1;
  memmove(list, (uint8_t *)list + size, (length - 1u) * size);
  store_point(list, is_wide, (uint16_t)(length - 1), point);
}
