/* Dots that never change, column after column, each as an index into `inks`. */
typedef struct {
  area place;
  uint8_t bits_a_dot;
  uint8_t inks[6];
  const uint8_t *dots;
} bitmap;

static void paint_bitmap(tile *to, const bitmap *in_flash) {
  bitmap it;
  flash_copy(&it, in_flash);
  const area part = part_in(to, &it.place);
  for (int16_t x = part.x; x < part.x + part.width; x++) {
    uint32_t bit = ((uint32_t)(x - it.place.x) * it.place.height + (part.y - it.place.y)) * it.bits_a_dot;
    for (int16_t y = part.y; y < part.y + part.height; y++, bit += it.bits_a_dot)
      put_dot(to, x, y, it.inks[flash_byte(it.dots + (bit >> 3)) >> (bit & 7) & ((1 << it.bits_a_dot) - 1)]);
  }
}
