/* A write with RS low, to a module with an LCD's registers. The caller waits for its execution time. */
static void send_instruction(const vfd_display *display, uint8_t instruction) {
  const uint8_t bytes[] = {INSTRUCTION_PREFIX, instruction};
  send(display, bytes, sizeof bytes);
}

/* A write with RS high: a character, a parameter or dots. It must be a byte that the link `can_carry`. */
static void send_data(const vfd_display *display, uint8_t data) {
#if USES_BUS
  const uint8_t bytes[] = {DATA_PREFIX, data};
  send(display, bytes, sizeof bytes);
#else
#if USES_LOW_DATA_PREFIX
  if (data < 0x20) send_byte(display, DATA_PREFIX);
#endif
  send_byte(display, data);
#endif
}

/* False for a byte that a bridge takes for its own. In an image, send FFH for it and clear its dark dot afterwards. */
static bool can_carry(uint8_t data) {
#if USES_RESERVED_BYTES
  return data < LOWEST_RESERVED || data > INSTRUCTION_PREFIX;
#else
  (void)data;
  return true;
#endif
}
