/* A text field keeps letters, which number the characters of its set. */
enum { LETTER_END, LETTER_UNKNOWN, LETTER_FIRST };

typedef struct {
  uint8_t most; /* letters; a shorter text is filled with LETTER_END */
  uint8_t letter_size; /* in bytes, low first */
  const uint8_t *characters; /* runs of code points, each its length and its first; length 0 ends them */
} text_form;

static uint16_t letter_at(const uint8_t *letters, const text_form *form, uint8_t index) {
  if (index >= form->most) return LETTER_END;
#if USES_WIDE_LETTERS
  if (form->letter_size == 2) return (uint16_t)(letters[2 * index] | (uint16_t)letters[2 * index + 1] << 8);
#endif
  return letters[index];
}

/* Reads one character of UTF-8. Of what is not UTF-8 it reads as much as could have begun a character, and gives 0. */
static uint32_t read_utf8(const char **at) {
  const uint8_t lead = (uint8_t)*(*at)++;
  if (lead < 0x80) return lead;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  uint8_t more = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
  uint32_t code = lead & (0x3f >> more);
  /* The second byte's range rules out overlong forms, surrogates and codes past U+10FFFF. */
  uint8_t lowest = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
  uint8_t highest = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;
  for (; more > 0; more--, (*at)++, lowest = 0x80, highest = 0xbf) {
    const uint8_t next = (uint8_t)**at;
    if (next < lowest || next > highest) return 0;
    code = code << 6 | (next & 0x3f);
  }
  return code;
}

static uint16_t letter_of(const uint8_t *characters, uint32_t code) {
  uint16_t letter = LETTER_FIRST;
  for (uint16_t length; (length = (uint16_t)read_number(&characters)) > 0; letter += length) {
    const uint32_t place = code - read_number(&characters);
    if (place < length) return (uint16_t)(letter + place);
  }
  return LETTER_UNKNOWN;
}

/* Takes any bytes, and NULL for no text. */
static void set_letters(uint8_t *letters, const text_form *in_flash, const char *utf8) {
  text_form form;
  flash_copy(&form, in_flash);
  for (uint8_t index = 0; index < form.most; index++) {
    const uint16_t letter = utf8 && *utf8 ? letter_of(form.characters, read_utf8(&utf8)) : (uint16_t)LETTER_END;
    *letters++ = (uint8_t)letter;
#if USES_WIDE_LETTERS
    if (form.letter_size == 2) *letters++ = (uint8_t)(letter >> 8);
#endif
  }
}

static void copy_letters(uint8_t *letters, const uint8_t *in_flash, uint16_t size) {
  while (size-- > 0) *letters++ = flash_byte(in_flash++);
}

static bool letters_match(const uint8_t *letters, const uint8_t *in_flash, uint16_t size) {
  while (size-- > 0) {
    if (*letters++ != flash_byte(in_flash++)) return false;
  }
  return true;
}

static uint32_t code_of_letter(const uint8_t *characters, uint16_t letter) {
  if (letter == LETTER_UNKNOWN) return 0xfffd;
  for (letter -= LETTER_FIRST;;) {
    const uint16_t length = (uint16_t)read_number(&characters);
    const uint32_t first = read_number(&characters);
    if (letter < length) return first + letter;
    letter -= length;
  }
}

/* Writes a text field as UTF-8, and returns where that ends. */
static uint8_t *utf8_of_letters(uint8_t *to, const uint8_t *letters, const text_form *in_flash) {
  text_form form;
  flash_copy(&form, in_flash);
  uint16_t letter;
  for (uint8_t index = 0; (letter = letter_at(letters, &form, index)) != LETTER_END; index++) {
    const uint32_t code = code_of_letter(form.characters, letter);
    uint8_t more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    *to++ = (uint8_t)((more > 0 ? 0xff80u >> more : 0) | code >> 6 * more);
    while (more-- > 0) *to++ = (uint8_t)(0x80 | (code >> 6 * more & 0x3f));
  }
  return to;
}
