/* One size of QR code (ISO/IEC 18004), at the item's level of correction. */
typedef struct {
  uint16_t capacity; /* in bytes of text */
  uint8_t blocks, checks_a_block;
  uint32_t version_bits;
} qr_version;

typedef struct {
  area place;
  uint8_t quiet;
  bool has_lit_ground;
  uint16_t format_bits;
  uint8_t version_count;
  const qr_version *versions; /* from version 1 on */
} qr_item;

enum { SQUARE_LIGHT, SQUARE_DARK, SQUARE_DATA };

/* Of the concentric squares around a centre, the one that a square lies on. */
static uint8_t qr_ring(int16_t across, int16_t down) {
  if (across < 0) across = -across;
  if (down < 0) down = -down;
  return (uint8_t)(across > down ? across : down);
}

/* What the standard puts in a square, up to version 13. */
static uint8_t qr_pattern(uint8_t side, uint16_t format_bits, uint32_t version_bits, uint8_t x, uint8_t y) {
  const uint8_t far = (uint8_t)(side - 8), low = x < y ? x : y, high = x < y ? y : x;
  if (low < 8 && (high < 8 || high >= far)) {
    const uint8_t ring = qr_ring(low - 3, high - (high < 8 ? 3 : side - 4));
    return ring != 2 && ring != 4; /* a finder, with its separator */
  }
  if (low == 6) return high % 2 == 0; /* timing */
  if (x == 8 && y == far) return SQUARE_DARK;
  if (x == 8 && (y < 9 || y > far)) return format_bits >> (y > far ? y - far + 7 : y < 6 ? y : y - 1) & 1;
  if (y == 8 && (x < 8 || x >= far)) return format_bits >> (x >= far ? side - 1 - x : x < 6 ? 14 - x : 8) & 1;
  if (side >= 45 && low < 6 && high >= far - 3) return version_bits >> (3 * low + high - (far - 3)) & 1;
  /* Alignment patterns stand on a grid of 2 by 2, and from version 7 of 3 by 3, but for the finders' corners. */
  const uint8_t step = (uint8_t)(side < 45 ? side - 13 : (side - 13) / 2);
  const uint8_t column = (uint8_t)((x + step / 2 - 6) / step * step + 6), row = (uint8_t)((y + step / 2 - 6) / step * step + 6);
  const uint8_t ring = qr_ring(x - column, y - row);
  const bool is_corner = (column == 6 || row == 6) && (column == row || column == side - 7 || row == side - 7);
  return side == 21 || is_corner || ring > 2 ? (uint8_t)SQUARE_DATA : (uint8_t)(ring != 1);
}

/* A text as a version's data: the mode, the length, the text and the terminator, and then padding. */
typedef struct {
  qr_version version;
  const uint8_t *text;
  uint16_t length;
  uint8_t head; /* the bytes of the length */
  uint16_t size, short_block;
  uint8_t short_blocks; /* which come first; the others have one codeword more */
} qr_message;

/* The mode takes half a codeword, so each codeword holds halves of two of these bytes. */
static uint8_t qr_unshifted(const qr_message *it, uint16_t at) {
  if (at == 0) return 0x04;
  if (at <= it->head) return (uint8_t)(at < it->head ? it->length >> 8 : it->length);
  at = (uint16_t)(at - it->head - 1);
  return at < it->length ? it->text[at] : 0;
}

static uint8_t qr_data(const qr_message *it, uint8_t block, uint16_t index) {
  const uint16_t at = (uint16_t)(block * it->short_block + (block > it->short_blocks ? block - it->short_blocks : 0) + index);
  const uint16_t used = (uint16_t)(it->head + it->length + 1);
  if (at >= used) return (at - used) % 2 == 0 ? 0xec : 0x11;
  return (uint8_t)(qr_unshifted(it, at) << 4 | qr_unshifted(it, (uint16_t)(at + 1)) >> 4);
}

/* In GF(256), modulo x^8 + x^4 + x^3 + x^2 + 1. */
static uint8_t qr_times(uint8_t a, uint8_t b) {
  uint8_t product = 0;
  for (; b > 0; b >>= 1) {
    if (b & 1) product ^= a;
    a = (uint8_t)(a << 1 ^ (a & 0x80 ? 0x1d : 0));
  }
  return product;
}

/* The Reed-Solomon codewords of all blocks, interleaved. */
static void qr_checks(const qr_message *it, uint8_t *checks) {
  const uint8_t count = it->version.checks_a_block, blocks = it->version.blocks;
  uint8_t generator[31] = {1}; /* highest power first */
  for (uint8_t degree = 1, root = 1; degree <= count; degree++, root = qr_times(root, 2)) {
    for (uint8_t at = degree; at > 0; at--) generator[at] ^= qr_times(generator[at - 1], root);
  }
  memset(checks, 0, (size_t)count * blocks);
  for (uint8_t block = 0; block < blocks; block++) {
    for (uint16_t index = 0; index < it->short_block + (block >= it->short_blocks); index++) {
      uint8_t *check = checks + block;
      const uint8_t factor = qr_data(it, block, index) ^ *check;
      for (uint8_t at = 1; at < count; at++, check += blocks) *check = check[blocks] ^ qr_times(generator[at], factor);
      *check = qr_times(generator[count], factor);
    }
  }
}

/* In the order in which they are placed. The few squares after the last hold zeros. */
static uint8_t qr_codeword(const qr_message *it, const uint8_t *checks, uint16_t at) {
  const uint8_t blocks = it->version.blocks;
  const uint16_t even = (uint16_t)(blocks * it->short_block);
  if (at < even) return qr_data(it, (uint8_t)(at % blocks), at / blocks);
  if (at < it->size) return qr_data(it, (uint8_t)(it->short_blocks + at - even), it->short_block);
  return at - it->size < (uint16_t)(blocks * it->version.checks_a_block) ? checks[at - it->size] : 0;
}

/* Byte mode, with mask 0. `code` gets its side, or 0 if there is no true code, and then a bit a square, row after row. */
static void encode_qr(uint8_t *code, const qr_item *in_flash, const uint8_t *text, uint16_t length, uint8_t *checks) {
  qr_item item;
  qr_message it;
  uint8_t number = 0;
  flash_copy(&item, in_flash);
  code[0] = 0;
  do {
    if (length == 0 || number == item.version_count) return;
    flash_copy(&it.version, &item.versions[number++]);
  } while (it.version.capacity < length);
  it.text = text;
  it.length = length;
  it.head = number < 10 ? 1 : 2;
  it.size = (uint16_t)(it.version.capacity + it.head + 1);
  it.short_block = it.size / it.version.blocks;
  it.short_blocks = (uint8_t)(it.version.blocks - it.size % it.version.blocks);
  qr_checks(&it, checks);

  /* The bits go up and down in pairs of columns from the right, passing over the timing column. */
  const uint8_t side = code[0] = (uint8_t)(17 + 4 * number);
  uint16_t placed = 0;
  uint8_t codeword = 0;
  for (uint8_t pair = 0; pair <= side / 2; pair++) {
    for (uint8_t along = 0; along < 2 * side; along++) {
      const int16_t column = side - 1 - 2 * pair - along % 2;
      if (column < 0) continue;
      const uint8_t x = (uint8_t)(column == 0 ? 6 : column <= 6 ? column - 1 : column);
      const uint8_t y = (uint8_t)(pair % 2 == 0 ? side - 1 - along / 2 : along / 2);
      uint8_t square = qr_pattern(side, item.format_bits, it.version.version_bits, x, y);
      if (square == SQUARE_DATA) {
        codeword = placed % 8 == 0 ? qr_codeword(&it, checks, placed / 8) : (uint8_t)(codeword << 1);
        square = (codeword >> 7) ^ ((x + y) % 2 == 0);
        placed++;
      }
      const uint16_t bit = (uint16_t)(y * side + x);
      code[1 + bit / 8] = (uint8_t)((code[1 + bit / 8] & ~(1 << bit % 8)) | square << bit % 8);
    }
  }
}

/* In the middle of its box, at the largest whole scale. With no true code, it is an empty frame. NULL is a forgotten one. */
static void paint_qr(tile *to, const qr_item *in_flash, const uint8_t *code) {
  qr_item it;
  flash_copy(&it, in_flash);
  const area part = part_in(to, &it.place);
  if (part.width <= 0 || part.height <= 0) return;
  if (!code) {
    to->is_forgotten = true;
    return;
  }
  const int16_t side = code[0], width = it.place.width, height = it.place.height;
  const int16_t scale = (width < height ? width : height) / (side + 2 * it.quiet), extent = side * scale;
  for (int16_t x = part.x - it.place.x; x < part.x + part.width - it.place.x; x++) {
    for (int16_t y = part.y - it.place.y; y < part.y + part.height - it.place.y; y++) {
      const int16_t across = x - (width - extent) / 2, down = y - (height - extent) / 2;
      bool is_lit = side > 0 ? it.has_lit_ground : x == 0 || y == 0 || x == width - 1 || y == height - 1;
      if (across >= 0 && across < extent && down >= 0 && down < extent) {
        const uint16_t bit = (uint16_t)(down / scale * side + across / scale);
        if (code[1 + bit / 8] >> bit % 8 & 1) is_lit = !is_lit;
      }
      put_dot(to, it.place.x + x, it.place.y + y, is_lit ? INK_LIT : INK_DARK);
    }
  }
}

/* Writes part of a code's text, and returns where it ended. */
static uint8_t *qr_words(uint8_t *to, const uint8_t *in_flash, uint16_t size) {
  copy_letters(to, in_flash, size);
  return to + size;
}

static uint8_t *qr_number(uint8_t *to, int32_t units, uint8_t decimals, uint8_t width, uint8_t padding) {
  uint8_t numerals[MOST_NUMERALS];
  for (uint8_t count = list_numerals(numerals, units, decimals, width, padding); count-- > 0;) {
    const uint8_t numeral = numerals[count];
    *to++ = (uint8_t)(numeral < 10 ? '0' + numeral : numeral == NUMERAL_POINT ? '.' : numeral == NUMERAL_MINUS ? '-' : ' ');
  }
  return to;
}

/* It stops once it has passed `limit`. */
static uint8_t *qr_series(uint8_t *to, const uint8_t *limit, const int16_t *points, uint16_t count, uint8_t decimals) {
  for (uint16_t index = 0; index < count && to <= limit; index++) {
    if (index > 0) *to++ = ' ';
    to = qr_number(to, points[index], decimals, 0, 0);
  }
  return to;
}
