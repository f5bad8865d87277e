import { getModule, msg } from '@vfd-studio/protocol';
import { burstTable } from '../../../compile/bursts.ts';
import { byteLines, cComment, sourceFile } from '../../../compile/source-text.ts';
import type { Exporter } from '../exporter.ts';
import { chosenScene, sceneOption } from '../options.ts';
import { linkSource } from '../playback/arduino-links.ts';
import { chosenLink, linkOptions } from '../playback/links.ts';
import { planPlayback, START_UP_MS } from '../playback/plan.ts';

/** An Uno's 32 KB, less its boot loader and this sketch's code. */
const UNO_DATA_BYTES = 29_000;

const PLAYER = `// Seven bits a byte, low bits first. The high bit says that more follow.
uint32_t readNumber(const uint8_t *&at) {
  uint32_t number = 0;
  for (uint8_t shift = 0;; shift += 7) {
    const uint8_t part = pgm_read_byte(at++);
    number |= (uint32_t)(part & 0x7f) << shift;
    if (part < 0x80) return number;
  }
}

// Each burst is its length, the microseconds that the module needs after it, and its bytes. Length 0 ends them.
void sendBursts(const uint8_t *at) {
  while (uint32_t length = readNumber(at)) {
    const uint32_t wait = readNumber(at);
    while (length-- > 0) sendByte(pgm_read_byte(at++));
    drainLink();
    delay(wait / 1000);
    if (wait % 1000 > 0) delayMicroseconds(wait % 1000);
  }
}

// Sending counts towards a frame's time.
void showFrame(const uint8_t *bursts, uint32_t durationMs) {
  const uint32_t start = millis();
  sendBursts(bursts);
  const uint32_t spent = millis() - start;
  if (spent < durationMs) delay(durationMs - spent);
}
`;

export const arduino: Exporter = {
  id: 'arduino',
  label: msg`Arduino sketch`,
  group: msg`Firmware`,
  description: msg`Plays a scene from a board, with the module's waits. It needs no library.`,
  extension: '.ino',
  options: [sceneOption, ...linkOptions('sketch')],
  write(project, values) {
    const scene = chosenScene(project, values);
    const link = chosenLink(project, values);
    const { recovery, frames, notes } = planPlayback(project, scene, link);
    const { model } = getModule(project.module).spec;
    const tables = frames.map(({ bursts }, index) => ({
      name: `FRAME_${index + 1}`,
      bytes: burstTable(bursts),
    }));
    const recovers = recovery.length > 0;
    if (recovers) tables.unshift({ name: 'RECOVERY', bytes: burstTable(recovery) });
    const shows = frames.map(({ durationMs }, index) => `  showFrame(FRAME_${index + 1}, ${durationMs});`);
    const loops = frames.length > 1;
    const contents = sourceFile([
      cComment(`Shows "${scene.name}" on a ${model}. Link: ${link.label}.`),
      cComment(`From "${project.name}", exported by VFD Studio.`),
      '#include <Arduino.h>',
      linkSource(link, Number(values.baud)),
      PLAYER,
      ...tables.flatMap(({ name, bytes }) => [
        `const uint8_t ${name}[] PROGMEM = {`,
        ...byteLines(bytes),
        '};\n',
      ]),
      'void setup() {',
      `  delay(${START_UP_MS}); // The module starts up.`,
      '  beginLink();',
      ...(recovers
        ? ['  sendBursts(RECOVERY); // Ends a command that a restart of this board cut short.']
        : []),
      ...(loops ? ['}\n', 'void loop() {', ...shows, '}'] : [...shows, '}\n', 'void loop() {}']),
    ]);
    const size = tables.reduce((sum, { bytes }) => sum + bytes.length, 0);
    const tooLarge =
      size > UNO_DATA_BYTES ? [msg`Its ${size} bytes of data are more than an Uno holds.`] : [];
    const wiring = link.rtsCts ? [msg`The sketch waits for the module's RTS on pin 2.`] : [];
    return { subject: scene.name, contents, notes: [...notes, ...tooLarge, ...wiring] };
  },
};
