/* The frame that shows `ms` into a round. The durations are written as `read_number` reads them. */
static uint16_t frame_at(const uint8_t *durations, uint32_t ms) {
  uint16_t frame = 0;
  for (uint32_t end = read_number(&durations); end <= ms; end += read_number(&durations)) frame++;
  return frame;
}

/* Steps are a value and how long it lasts, again and again. The last has length 0, and lasts for ever. */
static uint8_t value_at(const uint8_t *steps, uint32_t time) {
  for (;;) {
    const uint8_t value = flash_byte(steps++);
    const uint32_t length = read_number(&steps);
    if (length == 0 || time < length) return value;
    time -= length;
  }
}

#define ENDLESS 0xffffffffu

/* 16 days. The usual lengths of blinking and frames divide it, so they keep their beat. */
#define REWIND_MS 1441440000u

/* A time that outgrows 32 bits goes back, but not so far that cues and counted passes would play again. */
static uint32_t later_by(uint32_t ms, uint32_t elapsed_ms) {
  ms += elapsed_ms;
  return ms < elapsed_ms ? ms % REWIND_MS - REWIND_MS : ms;
}

static uint32_t longer_of(uint32_t a, uint32_t b) {
  return a > b ? a : b;
}

static uint32_t shorter_of(uint32_t a, uint32_t b) {
  return a < b ? a : b;
}

/* A unit of 0 leaves it as it is. */
static uint32_t rounded_up(uint32_t ms, uint32_t unit_ms) {
  return unit_ms == 0 || ms % unit_ms == 0 ? ms : ms - ms % unit_ms + unit_ms;
}

/* It stops at 24 days, so that more can be added. */
static uint32_t passes_ms(uint32_t pass_ms, uint8_t passes) {
  return shorter_of(pass_ms, 0x7fffffffu / passes) * passes;
}

/* Whole passes that last `least_ms` or longer, and end on a tick. */
static uint32_t passes_to_tick(uint32_t pass_ms, uint32_t least_ms) {
  uint32_t ms = rounded_up(least_ms, pass_ms);
  while (ms % TICK_MS != 0 && ms < 0x7fffffffu) ms += pass_ms;
  return ms;
}

/* In `life_ms`: the value was set since the last update. */
#define RENEWED 0xffffffffu

/* Counts down the time that a value has left, and says whether it is stale. */
static bool grow_stale(uint32_t *life_ms, uint32_t elapsed_ms, uint32_t stale_ms) {
  *life_ms = *life_ms == RENEWED ? stale_ms : *life_ms - shorter_of(*life_ms, elapsed_ms);
  return *life_ms == 0;
}
