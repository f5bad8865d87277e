/* Bytes that are gathered for one `write`. Arduino's I2C library takes no more than these at once. */
typedef struct {
  const vfd_display *display;
  uint8_t count;
  uint8_t bytes[30];
} packet;

static void open_packet(packet *out, const vfd_display *display) {
  out->display = display;
  out->count = 0;
}

static void flush_packet(packet *out) {
  if (out->count > 0) send(out->display, out->bytes, out->count);
  out->count = 0;
}

static void pack_byte(packet *out, uint8_t value) {
  out->bytes[out->count++] = value;
  if (out->count == sizeof out->bytes) flush_packet(out);
}

/* Fixed commands. Each burst is its length, the microseconds to wait after it, and its bytes. Length 0 ends them. */
static void send_bursts(const vfd_display *display, const uint8_t *at) {
  packet out;
  open_packet(&out, display);
  for (uint32_t length; (length = read_number(&at)) > 0;) {
    const uint32_t microseconds = read_number(&at);
    while (length-- > 0) pack_byte(&out, flash_byte(at++));
    flush_packet(&out);
    if (microseconds > 0) wait_for(display, microseconds);
  }
}

/* Ends a command that a restart of this board cut short. `filler` means nothing between commands. */
static void send_filler(const vfd_display *display, uint8_t filler, uint16_t count) {
  packet out;
  open_packet(&out, display);
  while (count-- > 0) pack_byte(&out, filler);
  flush_packet(&out);
}
