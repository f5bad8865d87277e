/* 4-1-6 and 4-1-8. `follows` is true where the last character has left the address at this cell. */
static void send_character(vfd_display *display, const area *cell, uint16_t code, bool is_reversed, bool follows) {
  const uint16_t address = (uint16_t)(cell->x * 8 + cell->y / 8);
  const uint8_t place[] = {0x1b, 0x4a, 0x57, 0x30, (uint8_t)address, (uint8_t)(address >> 8)};
  const uint8_t bytes[] = {(uint8_t)(code >> 8), (uint8_t)code};
  (void)is_reversed; /* which its setup says */
  if (!follows) send(display, place, sizeof place);
  send(display, code > 0xff ? bytes : bytes + 1, code > 0xff ? 2 : 1);
}

/* 4-5-4. Defines blank user characters of one size, from `first` down to `last`, which push older ones out of RAM. */
static void send_placeholders(const vfd_display *display, uint8_t size, uint8_t bytes, uint16_t first, uint16_t last) {
  for (uint16_t code = first; code >= last; code--) {
    const uint8_t header[] = {0x1b, 0x6a, 0x47, size, (uint8_t)code, (uint8_t)(code >> 8)};
    send(display, header, code > 0xff ? 6 : 5);
    send_filler(display, 0x00, bytes);
  }
}
