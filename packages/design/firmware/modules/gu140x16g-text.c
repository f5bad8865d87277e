/* Graphic text. A code's high byte is the letter of its font, where that is the international one. */
static void send_character(vfd_display *display, const area *cell, uint16_t code, bool is_reversed, bool follows) {
  const int16_t right = cell->x + cell->width - 1, bottom = cell->y + cell->height - 1;
  /* A character leaves the cursor's row as it is, and the module has no reverse of its own. */
  if (is_reversed) send_corners(display, cell->x, cell->y, right, bottom, 'C');
  if (code > 0xff) {
    send_instruction(display, 0xf2);
    send_data(display, (uint8_t)(code >> 8));
    wait_for(display, 60);
    display->rom_setup = NULL;
  }
  if (!follows) {
    send_instruction(display, 0xf0);
    send_data(display, (uint8_t)cell->x);
    send_data(display, (uint8_t)bottom);
    wait_for(display, 60);
  }
  send_data(display, (uint8_t)code);
  wait_for(display, 270);
  if (is_reversed) send_corners(display, cell->x, cell->y, right, bottom, 'I');
}
