// An I2C bus with an Uno's buffer. It prints each byte with its address as the transmission ends.
#include <stdint.h>
#include <stdio.h>

struct MockWire {
  uint8_t address = 0, count = 0, bytes[32];
  void begin() {}
  void beginTransmission(uint8_t to) { address = to, count = 0; }
  void write(uint8_t value) {
    if (count < sizeof bytes) bytes[count++] = value;
  }
  void endTransmission() {
    for (uint8_t at = 0; at < count; at++) printf("i2c %d %d\n", address, bytes[at]);
  }
};
MockWire Wire;
