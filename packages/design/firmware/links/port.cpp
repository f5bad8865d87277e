void writeBytes(void *, const uint8_t *bytes, size_t count) {
  while (count-- > 0) sendByte(*bytes++);
  drainLink();
}

void waitMicroseconds(void *, uint32_t microseconds) {
  delay(microseconds / 1000);
  if (microseconds % 1000 > 0) delayMicroseconds(microseconds % 1000);
}

const vfd_port port = {writeBytes, waitMicroseconds, NULL};
