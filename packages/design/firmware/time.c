/* The frame that shows `ms` into a round. The durations are written as `read_number` reads them. */
static uint16_t frame_at(const uint8_t *durations, uint32_t ms) {
  uint16_t frame = 0;
  for (uint32_t end = read_number(&durations); end <= ms; end += read_number(&durations)) frame++;
  return frame;
}
