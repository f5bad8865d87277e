/* On an AVR, constants stay in flash and are read from there. */
#if defined(__AVR__)
#include <avr/pgmspace.h>
#define IN_FLASH PROGMEM
#define flash_byte(at) pgm_read_byte(at)
#define flash_copy(to, from) memcpy_P(to, from, sizeof *(to))
#else
#define IN_FLASH
#define flash_byte(at) (*(const uint8_t *)(at))
#define flash_copy(to, from) memcpy(to, from, sizeof *(to))
#endif

typedef struct {
  int16_t x, y, width, height;
} area;

static bool meet(const area *a, int16_t x, int16_t y, int16_t width, int16_t height) {
  return x < a->x + a->width && a->x < x + width && y < a->y + a->height && a->y < y + height;
}

static void send(const vfd_display *display, const uint8_t *bytes, size_t count) {
  display->port.write(display->port.context, bytes, count);
}

static void send_byte(const vfd_display *display, uint8_t value) {
  send(display, &value, 1);
}

static void wait_for(const vfd_display *display, uint32_t microseconds) {
  display->port.wait_us(display->port.context, microseconds);
}

/* Seven bits a byte, low bits first. The high bit says that more follow. */
static uint32_t read_number(const uint8_t **at) {
  uint32_t number = 0;
  for (uint8_t shift = 0;; shift += 7) {
    const uint8_t part = flash_byte((*at)++);
    number |= (uint32_t)(part & 0x7f) << shift;
    if (part < 0x80) return number;
  }
}
