/* A text in one font at one size. */
typedef struct {
  uint16_t (*spell)(const vfd_view *view, glyph_number *glyphs);
  const font *letters;
  uint8_t cell_width, scale_x, scale_y;
  const void *smaller; /* the face to try next, if the text shrinks */
} typeface;

/* A text, a clock or a scroll's lines. */
typedef struct {
  const typeface *face;
  area place;
  bool is_box;
  uint8_t align;              /* the halves of a line's slack that stand before it */
  uint8_t ink, paper, ground; /* of a glyph's dots, of the rest of its cell, and of the rest of `place` */
} text_item;

/* Walks over a text's cells in reading order: `lay_out`, then `next_line`, and `next_cell` within each line. */
typedef struct {
  glyph_number code;
  area cell; /* in the scene's dots */
  text_item item;
  typeface face;
  font letters;
  int16_t left, room; /* of the lines */
  uint16_t at, line_end, next_start, count;
  bool is_one_line; /* so that NEW_LINE is a space */
  glyph_number glyphs[MOST_GLYPHS];
} text_cells;

static int16_t width_at(const text_cells *text, uint16_t at) {
  return (int16_t)(glyph_width(&text->letters, text->glyphs[at]) * text->face.scale_x);
}

static int16_t width_between(const text_cells *text, uint16_t start, uint16_t end) {
  int16_t width = 0;
  while (start < end) width += width_at(text, start++);
  return width;
}

static bool ends_line(const text_cells *text, uint16_t at) {
  return at >= text->count || (text->glyphs[at] == NEW_LINE && !text->is_one_line);
}

static uint8_t kind_at(const text_cells *text, uint16_t at) {
  return ends_line(text, at) ? 0 : glyph_kind(&text->letters, text->glyphs[at]);
}

static bool may_break_before(const text_cells *text, uint16_t at) {
  const uint8_t before = kind_at(text, at - 1), after = kind_at(text, at);
  if (before & GLYPH_HELD) return false;
  if ((before | after) & GLYPH_SPACE) return true;
  return !(after & GLYPH_NEVER_FIRST) && (before & GLYPH_HYPHEN || (before | after) & GLYPH_IDEOGRAPHIC);
}

/* Breaks between words, and inside a word that is longer than a line. Spaces at a break are dropped. */
static void wrap_line(text_cells *text) {
  const uint16_t start = text->at;
  uint16_t end = start;
  for (int16_t used = 0; !ends_line(text, end) && (used += width_at(text, end)) <= text->room;) end++;
  if (!ends_line(text, end)) {
    uint16_t at = end;
    while (at > start && !may_break_before(text, at)) at--;
    end = at > start ? at : end > start ? end : start + 1;
  }
  uint16_t next = end;
  if (!ends_line(text, end))
    while (end > start && kind_at(text, end - 1) & GLYPH_SPACE) end--;
  while (kind_at(text, next) & GLYPH_SPACE) next++;
  text->line_end = end;
  text->next_start = next + ends_line(text, next);
}

/* Finds the next line's glyphs, whether or not there is room for them. */
static bool take_line(text_cells *text) {
  if (text->next_start > text->count) return false;
  text->at = text->line_end = text->next_start;
  text->cell.y += text->cell.height;
#if USES_TEXT_BOXES
  if (text->item.is_box) {
    wrap_line(text);
    return true;
  }
#endif
  while (!ends_line(text, text->line_end)) text->line_end++;
  text->next_start = text->line_end + 1;
  return true;
}

static void rewind_text(text_cells *text) {
  text->next_start = 0;
  text->cell.height = (int16_t)(text->letters.height * text->face.scale_y);
  text->cell.y = text->item.place.y - text->cell.height;
}

static bool is_below_box(const text_cells *text) {
  return text->item.is_box && text->cell.y + text->cell.height > text->item.place.y + text->item.place.height;
}

static bool next_line(text_cells *text) {
  if (!take_line(text)) return false;
  text->cell.x = text->left;
  text->cell.width = 0;
#if USES_TEXT_BOXES
  if (is_below_box(text)) return false;
  /* Only a glyph alone can be wider than its box. */
  if (text->item.is_box && text->at < text->line_end && width_at(text, text->at) > text->room) text->line_end = text->at;
#endif
#if USES_TEXT_ALIGNMENT
  if (text->item.align > 0) {
    /* A module's cursor moves in half-width cells. Only a proportional font leaves part of one. */
    const uint16_t slack = (uint16_t)(text->room - width_between(text, text->at, text->line_end));
    const uint8_t step = slack % text->face.cell_width == 0 ? text->face.cell_width : 1;
    text->cell.x += (int16_t)(slack * text->item.align / 2 / step * step);
  }
#endif
  return true;
}

static bool next_cell(text_cells *text) {
  if (text->at == text->line_end) return false;
  text->cell.x += text->cell.width;
  text->cell.width = width_at(text, text->at);
  text->code = text->glyphs[text->at++];
  return true;
}

static int16_t widest_line(text_cells *text) {
  int16_t widest = 0;
  while (take_line(text)) {
    const int16_t width = width_between(text, text->at, text->line_end);
    if (width > widest) widest = width;
  }
  rewind_text(text);
  return widest;
}

/* Whether its box leaves out more than spaces. */
static bool overflows(text_cells *text) {
  bool is_cut = false;
  while (!is_cut && take_line(text)) {
    const bool is_below = is_below_box(text);
    if (is_below) text->cell.y -= text->cell.height; /* so that no number of lines overflows it */
    if (!is_below && width_between(text, text->at, text->line_end) <= text->room) continue;
    while (text->at < text->line_end) is_cut |= !(kind_at(text, text->at++) & GLYPH_BLANK);
  }
  rewind_text(text);
  return is_cut;
}

static void use_face(text_cells *text, const typeface *face, const vfd_view *view) {
  flash_copy(&text->face, face);
  flash_copy(&text->letters, text->face.letters);
  text->count = text->face.spell(view, text->glyphs);
  rewind_text(text);
}

static bool loses_a_character(const text_cells *text) {
  for (uint16_t at = 0; at < text->count; at++)
    if (kind_at(text, at) & GLYPH_LOST) return true;
  return false;
}

/* Takes the largest face in which the text fits, or else the smallest that has its characters. */
static void shrink_text(text_cells *text, const vfd_view *view) {
  const typeface *chosen = text->item.face;
  if (!overflows(text)) return;
  while (text->face.smaller) {
    const typeface *face = (const typeface *)text->face.smaller;
    use_face(text, face, view);
    if (loses_a_character(text)) continue;
    if (!overflows(text)) return;
    chosen = face;
  }
  use_face(text, chosen, view);
}

static void lay_out(text_cells *text, const text_item *in_flash, const vfd_view *view) {
  flash_copy(&text->item, in_flash);
  text->is_one_line = false;
  text->left = text->item.place.x;
  text->room = text->item.place.width;
  use_face(text, text->item.face, view);
#if USES_TEXT_ALIGNMENT
  if (text->item.align > 0 && !text->item.is_box) text->room = widest_line(text);
#endif
#if USES_TEXT_SHRINKING
  if (text->face.smaller) shrink_text(text, view);
#endif
}
