void beginLink() {
  // The strobe rises first, so that the clock's first edge is no bit.
  const uint8_t pins[] = { VFD_PIN_STB, VFD_PIN_SCK, VFD_PIN_SI };
  for (uint8_t pin : pins) {
    digitalWrite(pin, HIGH);
    pinMode(pin, OUTPUT);
    digitalWrite(pin, HIGH);
  }
}

// The module takes a bit as the clock rises.
void sendByte(uint8_t value) {
  digitalWrite(VFD_PIN_STB, LOW);
  for (uint8_t bit = 0x80; bit != 0; bit >>= 1) {
    digitalWrite(VFD_PIN_SI, value & bit ? HIGH : LOW);
    delayMicroseconds(2);
    digitalWrite(VFD_PIN_SCK, LOW);
    delayMicroseconds(2);
    digitalWrite(VFD_PIN_SCK, HIGH);
    delayMicroseconds(2);
  }
#if USES_PAIRS
  // A start byte and a data byte share each strobe.
  static bool second = false;
  if (second) digitalWrite(VFD_PIN_STB, HIGH);
  second = !second;
#else
  digitalWrite(VFD_PIN_STB, HIGH);
#endif
#if USES_BYTE_GAP
  delayMicroseconds(VFD_BYTE_GAP_US);
#else
  delayMicroseconds(2);
#endif
}

void drainLink() {}
