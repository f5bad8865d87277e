import { firmataSignals, type FirmataBus } from '@vfd-studio/protocol';
import type { ProgramLink } from './links.ts';

/** The default pins are those of a board with Firmata, so one wiring serves for both. */
const pinLines = (bus: FirmataBus): string =>
  firmataSignals({ bus })
    .map(({ name, defaultPin }) => `const uint8_t VFD_PIN_${name} = ${defaultPin};`)
    .join('\n');

const FLOW_CONTROL = `
// The module is busy while its RTS is off. Bring RTS to this pin through the RS-232 level converter.
const uint8_t VFD_PIN_RTS = 2;
`;

const AWAIT_RTS = `
  VFD_SERIAL.flush();
  while (digitalRead(VFD_PIN_RTS) == HIGH) yield();`;

const serial = ({ rtsCts }: ProgramLink, baud: number): string => `
// Connect the port's TX to the module's input, at the signal levels that the module takes.
#ifndef VFD_SERIAL
#ifdef SERIAL_PORT_HARDWARE_OPEN
#define VFD_SERIAL SERIAL_PORT_HARDWARE_OPEN
#else
#define VFD_SERIAL Serial
#endif
#endif
${rtsCts ? FLOW_CONTROL : ''}
void beginLink() {${rtsCts ? '\n  pinMode(VFD_PIN_RTS, INPUT);' : ''}
  VFD_SERIAL.begin(${baud});
}

void sendByte(uint8_t value) {${rtsCts ? AWAIT_RTS : ''}
  VFD_SERIAL.write(value);
}

void drainLink() {
  VFD_SERIAL.flush();
}
`;

const parallel = (): string => `
${pinLines('m68')}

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
    sendNibble(value & 15);
  } else {
    digitalWrite(VFD_PIN_RS, value & 2 ? HIGH : LOW);
  }
  second = !second;
}

void drainLink() {}
`;

const synchronous = (): string => `
${pinLines('synchronous')}

void beginLink() {
  // The strobe rises first, so that the clock's first edge is no bit.
  const uint8_t pins[] = { VFD_PIN_STB, VFD_PIN_SCK, VFD_PIN_SI };
  for (uint8_t pin : pins) {
    digitalWrite(pin, HIGH);
    pinMode(pin, OUTPUT);
    digitalWrite(pin, HIGH);
  }
}

// A start byte and a data byte share each strobe. The module takes a bit as the clock rises.
void sendByte(uint8_t value) {
  static bool second = false;
  digitalWrite(VFD_PIN_STB, LOW);
  for (uint8_t bit = 0x80; bit != 0; bit >>= 1) {
    digitalWrite(VFD_PIN_SI, value & bit ? HIGH : LOW);
    delayMicroseconds(2);
    digitalWrite(VFD_PIN_SCK, LOW);
    delayMicroseconds(2);
    digitalWrite(VFD_PIN_SCK, HIGH);
    delayMicroseconds(2);
  }
  if (second) digitalWrite(VFD_PIN_STB, HIGH);
  delayMicroseconds(2);
  second = !second;
}

void drainLink() {}
`;

/** C++ that defines `beginLink`, `sendByte` and `drainLink`. */
export const linkSource = (link: ProgramLink, baud: number): string =>
  ({ serial, parallel, synchronous })[link.kind](link, baud);
