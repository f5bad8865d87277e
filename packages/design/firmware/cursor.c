/*
 * The cell of the module's cursor, in reading order: that of the text's `character`, counted from 1, or the one after
 * the text. False if that is not a whole cell within `width` and `height`. A text that scrolls counts as at rest.
 */
static bool cursor_in(text_cells *text, uint16_t character, int16_t width, int16_t height, uint8_t *found) {
  int16_t x = 0, y = 0, lines = 0, line_height = CURSOR_HEIGHT;
  text->left = text->item.place.x;
  while (character > 0 && next_line(text)) {
    const uint8_t step = text->face.cell_width;
    x = (int16_t)(text->left + (text->cell.x - text->left) / step * CURSOR_WIDTH);
    y = (int16_t)(lines++ * line_height);
    while (character > 0 && next_cell(text)) {
      if (text->is_one_line && text->cell.x + text->cell.width > text->left + text->room) break;
      line_height = text->cell.height;
      x = --character > 0 ? text->cell.x + text->cell.width : text->cell.x;
      y = text->cell.y - text->item.place.y;
    }
  }
  if (lines == 0) x = text->left;
  y += text->item.place.y;
  if (x < 0 || y < 0 || x + CURSOR_WIDTH > width || y + CURSOR_HEIGHT > height) return false;
  if (x % CURSOR_WIDTH != 0 || y % CURSOR_HEIGHT != 0) return false;
  *found = (uint8_t)((y / CURSOR_HEIGHT * SCREEN_WIDTH + x) / CURSOR_WIDTH);
  return true;
}
