/* Every font's first glyph ends a line. It has the dots of a space, for a text that is set on one line. */
enum { NEW_LINE = 0 };

/* What wrapping needs to know of a glyph. */
enum {
  GLYPH_SPACE = 1, /* dropped at a break */
  GLYPH_BLANK = 2, /* a space, held or not */
  GLYPH_HELD = 4, /* a number's padding or sign, after which no line breaks */
  GLYPH_HYPHEN = 8,
  GLYPH_IDEOGRAPHIC = 16,
  GLYPH_NEVER_FIRST = 32,
  GLYPH_WHITE = 64, /* any white space that is not held */
  GLYPH_LOST = 128 /* the text's own font has it, and this smaller one has not */
};

/* The glyphs of a font that the design can show. The functions below take a copy in RAM. */
typedef struct {
  uint8_t height;
  uint8_t width; /* of every glyph, unless there are `starts` */
  const uint8_t *starts; /* each glyph's first column and then the end, in two bytes, low first */
  const uint8_t *kinds;
  const uint8_t *columns;
#if USES_GLYPHS_IN_ROM
  const uint8_t *places; /* in place of `starts` for `columns`, where those lack the glyphs that the module draws */
#endif
} font;

/* From a table of two bytes an entry, low first. */
static uint16_t flash_pair(const uint8_t *table, uint16_t number) {
  const uint8_t *entry = table + 2 * (size_t)number;
  return (uint16_t)(flash_byte(entry) | (uint16_t)flash_byte(entry + 1) << 8);
}

static uint16_t glyph_start(const font *face, uint16_t number) {
#if USES_PROPORTIONAL_FONTS
  if (face->starts) return flash_pair(face->starts, number);
#endif
  return (uint16_t)(number * face->width);
}

static int16_t glyph_width(const font *face, glyph_number number) {
  return (int16_t)(glyph_start(face, (uint16_t)(number + 1)) - glyph_start(face, number));
}

static uint8_t glyph_kind(const font *face, glyph_number number) {
  return flash_byte(face->kinds + number);
}

/* A glyph's column in flash: a byte for each 8 rows, D7 at the top. */
static const uint8_t *glyph_column(const font *face, glyph_number number, int16_t x) {
#if USES_GLYPHS_IN_ROM
  const size_t start = face->places ? flash_pair(face->places, number) : glyph_start(face, number);
#else
  const size_t start = glyph_start(face, number);
#endif
  return face->columns + (start + x) * ((face->height + 7) / 8);
}

static bool is_lit_in(const uint8_t *column, int16_t y) {
  return (flash_byte(column + (y >> 3)) << (y & 7) & 0x80) != 0;
}
