/* Content enters at the right edge, and a pass ends when all of it has left at the left edge. */
typedef struct {
  area place;
  uint16_t ms_a_dot, gap_ms;
  uint8_t passes; /* 0 is endless */
  uint8_t stride;
} scroll_box;

/* Where the content stands, from the box's left edge. While none of it shows, that is the right edge. */
static int16_t scroll_offset(const scroll_box *in_flash, int16_t content_width, uint32_t ms) {
  scroll_box box;
  flash_copy(&box, in_flash);
  const uint16_t travel = (uint16_t)(box.place.width + content_width);
  const uint32_t round_ms = (uint32_t)travel * box.ms_a_dot + box.gap_ms;
  if (box.passes > 0 && ms / round_ms >= box.passes) return box.place.width;
  const uint32_t dots = ms % round_ms / box.ms_a_dot;
  const uint32_t moved = box.stride > 1 ? dots - dots % box.stride : dots;
  return moved < travel ? (int16_t)(box.place.width - (int16_t)moved) : box.place.width;
}

static bool scroll_moves(const scroll_box *in_flash, int16_t content_width, const vfd_view *now, const vfd_view *shown) {
  return scroll_offset(in_flash, content_width, now->ms) != scroll_offset(in_flash, content_width, shown->ms);
}

/* The content is a bitmap at 0, 0 with no clear dots. */
static void paint_bitmap_scroll(tile *to, const scroll_box *in_flash, const bitmap *content) {
  area place, size;
  flash_copy(&place, &in_flash->place);
  const area part = part_in(to, &place);
  if (part.width <= 0 || part.height <= 0) return;
  flash_copy(&size, &content->place);
  tile moved;
  memset(&moved, 0, sizeof moved);
  moved.place = part;
  moved.place.x = (int16_t)(part.x - place.x - scroll_offset(in_flash, size.width, to->view->ms));
  moved.place.y = part.y - place.y;
  paint_bitmap(&moved, content);
  for (uint8_t x = 0; x < part.width; x++)
    for (uint8_t y = 0; y < part.height; y++) put_dot(to, part.x + x, part.y + y, moved.inks[x][y]);
}

static void paint_text_scroll(tile *to, const scroll_box *in_flash, const text_item *content) {
  area part;
  text_cells text;
  if (!find_text_part(&part, to, content)) return;
  lay_out(&text, content, to->view);
  text.left += scroll_offset(in_flash, widest_line(&text), to->view->ms);
  paint_cells(to, &part, &text);
}

static int16_t text_width(const text_item *in_flash, const vfd_view *view) {
  text_cells text;
  lay_out(&text, in_flash, view);
  return widest_line(&text);
}
