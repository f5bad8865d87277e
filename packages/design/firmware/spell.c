/* Spells one of a list of fixed texts, each its length and its glyphs. Like all below, it returns where it ended. */
static glyph_number *spell_word(glyph_number *to, const uint8_t *words, uint8_t which) {
  for (;; which--) {
    for (uint16_t length = (uint16_t)read_number(&words); length > 0; length--) {
      const glyph_number number = (glyph_number)read_number(&words);
      if (which == 0) *to++ = number;
    }
    if (which == 0) return to;
  }
}

/*
 * An alphabet gives each letter up to two glyphs, since a voiced kana may be spelt in two half-width forms.
 * It is runs of letters: their number, the first of their consecutive glyphs, and a glyph that follows each. 0 is none.
 */
static glyph_number *spell_letter(glyph_number *to, const uint8_t *alphabet, uint16_t letter) {
  for (;;) {
    const uint16_t length = (uint16_t)read_number(&alphabet);
    const glyph_number first = (glyph_number)read_number(&alphabet);
    const glyph_number second = (glyph_number)read_number(&alphabet);
    if (letter < length) {
      if (first) *to++ = (glyph_number)(first + letter);
      if (second) *to++ = second;
      return to;
    }
    letter -= length;
  }
}

static glyph_number *spell_letters(glyph_number *to, const uint8_t *alphabet, const uint8_t *letters, const text_form *in_flash) {
  text_form form;
  flash_copy(&form, in_flash);
  uint16_t letter;
  for (uint8_t index = 0; (letter = letter_at(letters, &form, index)) != LETTER_END; index++)
    to = spell_letter(to, alphabet, (uint16_t)(letter - LETTER_UNKNOWN));
  return to;
}

/* The alphabet of a number, after its ten digits. */
enum { NUMERAL_POINT = 10, NUMERAL_MINUS, NUMERAL_SPACE };

#define MOST_NUMERALS 20

/* Lists a number from the right, and gives its length. `padding` is 0 or NUMERAL_SPACE, and fills it to `width`. */
static uint8_t list_numerals(uint8_t *numerals, int32_t units, uint8_t decimals, uint8_t width, uint8_t padding) {
  uint8_t count = 0;
  uint32_t rest = units < 0 ? 0u - (uint32_t)units : (uint32_t)units;
  do {
    if (count == decimals && count > 0) numerals[count++] = NUMERAL_POINT;
    numerals[count++] = (uint8_t)(rest % 10);
    rest /= 10;
  } while (rest > 0 || count <= decimals);
  while (padding == 0 && count + (units < 0) < width) numerals[count++] = 0;
  if (units < 0) numerals[count++] = NUMERAL_MINUS;
  while (count < width) numerals[count++] = NUMERAL_SPACE;
  return count;
}

static glyph_number *spell_number(glyph_number *to, const uint8_t *alphabet, int32_t units, uint8_t decimals, uint8_t width, uint8_t padding) {
  uint8_t numerals[MOST_NUMERALS], count = list_numerals(numerals, units, decimals, width, padding);
  while (count > 0) to = spell_letter(to, alphabet, numerals[--count]);
  return to;
}

static glyph_number *spell_series(glyph_number *to, const uint8_t *alphabet, const int16_t *points, uint16_t count, uint8_t decimals) {
  for (uint16_t index = 0; index < count; index++) {
    if (index > 0) to = spell_letter(to, alphabet, NUMERAL_SPACE);
    to = spell_number(to, alphabet, points[index], decimals, 0, 0);
  }
  return to;
}
