enum { INK_DARK = 0, INK_LIT = 4, INK_CLEAR = 5 };

enum { BLEND_NORMAL, BLEND_ADD, BLEND_ERASE, BLEND_INVERT, BLEND_MASK };

/* Up to 8 by 8 dots of a view. There is no frame buffer: a tile is painted whenever its dots are needed. */
typedef struct {
  const vfd_display *display;
  const vfd_view *view;
  area place;
  uint8_t blend;
  bool is_forgotten; /* an item cannot tell what it showed here, so all of the tile must be sent */
  uint8_t inks[8][8]; /* by column, then row */
} tile;

/* In the scene's dots. An item puts each dot once at most, since a second would undo an inversion. */
static void put_dot(tile *to, int16_t x, int16_t y, uint8_t ink) {
  if (ink == INK_CLEAR || !meet(&to->place, x, y, 1, 1)) return;
  uint8_t *under = &to->inks[x - to->place.x][y - to->place.y];
#if USES_BLENDS
  if (to->blend == BLEND_ADD && *under > ink) ink = *under;
  if (to->blend == BLEND_MASK && *under < ink) ink = *under;
  if (to->blend == BLEND_ERASE) ink = (uint8_t)(*under > ink ? *under - ink : INK_DARK);
  if (to->blend == BLEND_INVERT) ink = (uint8_t)(*under > ink ? *under - ink : ink - *under);
#endif
  *under = ink;
}

/* The part of `whole` that lies in the tile. Its width or height is 0 or less if none does. */
static area part_in(const tile *to, const area *whole) {
  const area *place = &to->place;
  const int16_t right = whole->x + whole->width, bottom = whole->y + whole->height;
  area part;
  part.x = whole->x > place->x ? whole->x : place->x;
  part.y = whole->y > place->y ? whole->y : place->y;
  part.width = (right < place->x + place->width ? right : place->x + place->width) - part.x;
  part.height = (bottom < place->y + place->height ? bottom : place->y + place->height) - part.y;
  return part;
}

/* Paints 8 rows of up to 8 columns of the screen, as they are in a view. */
static void paint_tile(tile *to, const vfd_display *display, const vfd_view *view, int16_t x, int16_t y, uint8_t width) {
  memset(to, 0, sizeof *to);
  to->display = display;
  to->view = view;
  to->place.x = x;
  to->place.y = y;
  to->place.width = width;
  to->place.height = 8;
  paint_screen(to);
}

/* A tile's column as a byte, D7 at the top. A bit is set where the ink is `least` or brighter. */
static uint8_t column_of(const tile *from, uint8_t column, uint8_t least) {
  uint8_t bits = 0;
  for (uint8_t row = 0; row < 8; row++) bits = (uint8_t)(bits << 1 | (from->inks[column][row] >= least));
  return bits;
}
