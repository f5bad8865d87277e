void sendNibble(uint8_t nibble) {
  digitalWrite(VFD_PIN_D4, nibble & 1 ? HIGH : LOW);
  digitalWrite(VFD_PIN_D5, nibble & 2 ? HIGH : LOW);
  digitalWrite(VFD_PIN_D6, nibble & 4 ? HIGH : LOW);
  digitalWrite(VFD_PIN_D7, nibble & 8 ? HIGH : LOW);
  delayMicroseconds(2);
  digitalWrite(VFD_PIN_E, HIGH);
  delayMicroseconds(2);
  digitalWrite(VFD_PIN_E, LOW);
  delayMicroseconds(2);
}

void beginLink() {
  const uint8_t pins[] = { VFD_PIN_RW, VFD_PIN_RS, VFD_PIN_D4, VFD_PIN_D5, VFD_PIN_D6, VFD_PIN_D7, VFD_PIN_E };
  for (uint8_t pin : pins) {
    pinMode(pin, OUTPUT);
    digitalWrite(pin, LOW);
  }
  // Three function sets reach 8 bits from any state, and the fourth selects 4.
  const uint8_t nibbles[] = { 3, 3, 3, 2 };
  for (uint8_t nibble : nibbles) {
    delay(5);
    sendNibble(nibble);
  }
  delay(5);
}

// Bytes come in pairs: bit 1 of the first is RS, and the second goes on the bus.
void sendByte(uint8_t value) {
  static bool second = false;
  if (second) {
    sendNibble(value >> 4);
#if USES_BYTE_GAP
    delayMicroseconds(VFD_BYTE_GAP_US / 4);
#endif
    sendNibble(value & 15);
#if USES_BYTE_GAP
    delayMicroseconds(VFD_BYTE_GAP_US);
#endif
  } else {
    digitalWrite(VFD_PIN_RS, value & 2 ? HIGH : LOW);
  }
  second = !second;
}

void drainLink() {}
