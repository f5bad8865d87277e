// Join SDA (A4 on an Uno) and SCL (A5) to the module's, each with a pull-up of about 4.7 kOhm to 5 V.
#include <Wire.h>

// An Uno's Wire holds this many bytes of one transmission.
const uint8_t VFD_MOST_QUEUED = 32;
uint8_t queued = 0;

void beginLink() {
  Wire.begin();
}

void drainLink() {
  if (queued > 0) Wire.endTransmission();
  queued = 0;
}

void sendByte(uint8_t value) {
  if (queued == 0) Wire.beginTransmission(VFD_I2C_ADDRESS);
  Wire.write(value);
  if (++queued == VFD_MOST_QUEUED) drainLink();
}
