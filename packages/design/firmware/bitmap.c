/* Dots that never change, column after column, each as an index into `inks`. One ink alone takes no bits. */
typedef struct {
  area place;
  uint8_t bits_a_dot;
  uint8_t inks[6];
  const uint8_t *dots;
} bitmap;

static void paint_bitmap(tile *to, const bitmap *in_flash) {
  bitmap it;
  flash_copy(&it.place, &in_flash->place);
  const area part = part_in(to, &it.place);
  if (part.width <= 0 || part.height <= 0) return;
  flash_copy(&it, in_flash);
  const uint8_t mask = (uint8_t)((1 << it.bits_a_dot) - 1);
  const uint16_t column_bits = (uint16_t)(it.place.height * it.bits_a_dot);
  uint32_t bit = (uint32_t)(part.x - it.place.x) * column_bits + (uint16_t)((part.y - it.place.y) * it.bits_a_dot);
  for (int16_t x = part.x; x < part.x + part.width; x++, bit += column_bits) {
    const uint8_t *next = it.dots + (bit >> 3);
    uint8_t used = bit & 7, dots = (uint8_t)(flash_byte(next++) >> used);
    for (int16_t y = part.y; y < part.y + part.height; y++) {
      if (used == 8) {
        dots = flash_byte(next++);
        used = 0;
      }
      if (it.inks[dots & mask] != INK_CLEAR) put_dot(to, x, y, it.inks[dots & mask]);
      dots >>= it.bits_a_dot;
      used += it.bits_a_dot;
    }
  }
}

/* An entry of a table of cels, where an empty cel is NULL. */
static void paint_cel(tile *to, const bitmap *const *in_flash) {
  const bitmap *cel;
  flash_copy(&cel, in_flash);
  if (cel) paint_bitmap(to, cel);
}

/* The frame that a value chooses. `least` has the least value of each frame after the first. */
static uint16_t frame_for(int32_t value, const int32_t *least, uint16_t count) {
  uint16_t frame = 0;
  for (int32_t next; frame < count; frame++) {
    flash_copy(&next, least + frame);
    if (value < next) break;
  }
  return frame;
}

/* A dark tile in the place of `like`, for a picture whose own items blend with each other and not with the scene. */
static void begin_layer(tile *layer, const tile *like) {
  *layer = *like;
  memset(layer->inks, INK_DARK, sizeof layer->inks);
}

static void paint_layer(tile *to, const tile *layer, const area *box, bool reversed) {
  const area part = part_in(to, box);
  for (int16_t x = part.x; x < part.x + part.width; x++) {
    for (int16_t y = part.y; y < part.y + part.height; y++) {
      const uint8_t ink = layer->inks[x - layer->place.x][y - layer->place.y];
      put_dot(to, x, y, reversed ? (uint8_t)(INK_LIT - ink) : ink);
    }
  }
}
