// A board with a simulated clock. It prints each serial byte and pin change with its time in microseconds.
#include <stdint.h>
#include <stdio.h>

#define PROGMEM
#define HIGH 1
#define LOW 0
#define INPUT 0
#define OUTPUT 1

static double mockNow = 0;
static double mockWireFreeAt = 0;
static bool mockIsOutput[32];
static unsigned mockReads = 0;
static bool mockBusy = false;

inline uint8_t pgm_read_byte(const uint8_t *at) { return *at; }
inline unsigned long millis() { return mockNow / 1000; }
inline void delay(unsigned long ms) { mockNow += ms * 1000.0; }
inline void delayMicroseconds(uint16_t us) { mockNow += us; }
inline void yield() {}
inline void pinMode(uint8_t pin, uint8_t mode) { mockIsOutput[pin] = mode == OUTPUT; }
inline void digitalWrite(uint8_t pin, uint8_t level) {
  if (mockIsOutput[pin]) printf("pin %f %d %d\n", mockNow, pin, level);
}

// The module's RTS: busy at every third look.
inline int digitalRead(uint8_t) {
  mockBusy = ++mockReads % 3 == 0;
  return mockBusy ? HIGH : LOW;
}

// It buffers, as a real port does: only flush() waits for the wire.
struct MockSerial {
  double byteTime = 0;
  void begin(unsigned long baud) {
    byteTime = 1e7 / baud;
    printf("open %lu %d\n", baud, 0);
  }
  void write(uint8_t value) {
    const double start = mockNow > mockWireFreeAt ? mockNow : mockWireFreeAt;
    mockWireFreeAt = start + byteTime;
    if (!mockBusy) printf("byte %f %f %d\n", start, mockWireFreeAt, value);
  }
  void flush() {
    if (mockNow < mockWireFreeAt) mockNow = mockWireFreeAt;
  }
};
MockSerial Serial;

void setup();
void loop();

int main() {
  setup();
  loop();
  loop();
  printf("reads %u\n", mockReads);
}
