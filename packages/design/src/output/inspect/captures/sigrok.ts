import { msg } from '@vfd-studio/protocol';
import {
  DAMAGED,
  filledLines,
  hexBytes,
  lineError,
  OTHER_LINES,
  UNACKNOWLEDGED,
  type CaptureReader,
  type Channel,
  type Log,
} from './log.ts';
import { byteOf, radixOf } from './values.ts';

const ANNOTATION = /^\s*(?:(\d{1,15})-(\d{1,15})\s+)?((?:uart|spi|i2c)(?:-\d+)?): ?(.*)$/;
const REMEDY = msg`Have sigrok-cli print one line's bytes in hex, as with -A uart=rx-data or -A spi=mosi-data.`;
const FRAMING = /^(?:Start|Stop|Parity) bit$/;
const FAULT = /^(?:(?:Frame|Parity) error|Break condition)$/;

interface Annotation {
  readonly line: number;
  readonly from?: number;
  readonly to?: number;
  readonly text: string;
}

const isBit = ({ text }: Annotation): boolean => text === '0' || text === '1';

function readI2c(annotations: readonly Annotation[], log: Log): void {
  let [channel, writes]: [Channel | undefined, boolean] = [undefined, false];
  for (const annotation of annotations) {
    const { line, from, text } = annotation;
    const [, what, way, digits = ''] = /^(Address|Data) (read|write): ([\da-f]{2})$/i.exec(text) ?? [];
    if (what) writes = way === 'write';
    if (what === 'Address') channel = log.i2cChannel(parseInt(digits, 16), !writes);
    else if (what)
      (channel ?? (writes ? log.channel() : log.i2cChannel(0, true))).add(hexBytes(digits), from);
    else if (text === 'NACK' && writes) log.tally(UNACKNOWLEDGED, line);
    else if (!isBit(annotation) && !/^(?:Start(?: repeat)?|Stop|N?ACK|Read|Write)$/.test(text))
      throw lineError(line, text, REMEDY);
  }
}

/** Without -A, a UART's bits are listed too, and only the last value before the parity or stop bit is the byte. */
function readSerial(name: string, annotations: readonly Annotation[], log: Log): void {
  const framed = annotations.some(({ text }) => text === 'Start bit');
  const isValue = (one?: Annotation): boolean => !!one && !FRAMING.test(one.text) && !FAULT.test(one.text);
  for (const { text, line } of annotations) if (FAULT.test(text)) log.tally(DAMAGED, line);
  const values = annotations.filter(
    (one, at) =>
      isValue(one) && !(framed && isBit(one) && (isValue(annotations[at + 1]) || !annotations[at + 1])),
  );
  const isHex = values.every(({ text }) => /^[\da-f]{2}(?: [\da-f]{2})*$/i.test(text));
  const radix = isHex ? 'hex' : radixOf(values.map(({ text }) => text));
  let endedAt = -Infinity;
  for (const { line, from, to, text } of values) {
    const byte = byteOf(text, radix);
    // SPI values are always hex, so anything else is a bit. Values that overlap come from two lines.
    const isMixed =
      (!isHex && name.startsWith('spi')) || (from ?? Infinity) + ((to ?? 0) - (from ?? 0)) / 2 < endedAt;
    if (isMixed || (!isHex && byte === undefined)) throw lineError(line, text, REMEDY);
    log.channel(name).add(isHex ? hexBytes(text) : [byte ?? 0], from);
    endedAt = to ?? endedAt;
  }
  const { from, to } = values[0] ?? {};
  if (name.startsWith('uart') && from !== undefined && to !== undefined && to > from)
    log.samples = { perBit: (to - from) / 8 };
}

/** What sigrok-cli prints for its UART, SPI and I²C decoders. It gives sample numbers on request, but never their rate. */
export const sigrok: CaptureReader = {
  label: msg`sigrok-cli`,
  recognises: ({ head }) => head.some((line) => ANNOTATION.test(line)),
  read({ text: all }, log) {
    const decoders = new Map<string, Annotation[]>();
    for (const [content, line] of filledLines(all)) {
      const [, from, to, name, text = ''] = ANNOTATION.exec(content) ?? [];
      if (!name) {
        log.tally(OTHER_LINES, line);
        continue;
      }
      const annotations = decoders.get(name) ?? [];
      decoders.set(name, annotations);
      annotations.push({
        line,
        text: text.trim() || text,
        ...(from && { from: Number(from), to: Number(to) }),
      });
    }
    log.onWire = true;
    log.samples = {};
    for (const [name, annotations] of decoders) {
      if (name.startsWith('i2c')) readI2c(annotations, log);
      else readSerial(name, annotations, log);
    }
  },
};
