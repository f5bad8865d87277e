// Connect the port's TX to the module's input, at the signal levels that the module takes.
#ifndef VFD_SERIAL
#ifdef SERIAL_PORT_HARDWARE_OPEN
#define VFD_SERIAL SERIAL_PORT_HARDWARE_OPEN
#else
#define VFD_SERIAL Serial
#endif
#endif

#if USES_RTS
// The module is busy while its RTS is off. Bring RTS to this pin through the RS-232 level converter.
const uint8_t VFD_PIN_RTS = 2;

#endif
void beginLink() {
#if USES_RTS
  pinMode(VFD_PIN_RTS, INPUT);
#endif
  VFD_SERIAL.begin(VFD_BAUD);
}

void sendByte(uint8_t value) {
#if USES_RTS
  VFD_SERIAL.flush();
  while (digitalRead(VFD_PIN_RTS) == HIGH) yield();
#endif
  VFD_SERIAL.write(value);
}

void drainLink() {
  VFD_SERIAL.flush();
}
