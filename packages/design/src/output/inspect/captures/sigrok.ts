import { msg } from '@vfd-studio/protocol';
import { Column } from './column.ts';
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

/** One decoder's annotations. A log has millions, and few texts among them, so none is kept as an object. */
class Annotations {
  readonly texts = new Map<string, number>();
  /** Four for each: its line, its first and last sample, and the number of its text. */
  readonly #numbers = new Column(Float64Array);

  add(line: number, from: number, to: number, text: string): void {
    if (!this.texts.has(text)) this.texts.set(text, this.texts.size);
    this.#numbers.append([line, from, to, this.texts.get(text) ?? 0]);
  }

  *[Symbol.iterator](): Generator<Annotation> {
    const [texts, numbers] = [[...this.texts.keys()], this.#numbers];
    for (let at = 0; at < numbers.length; at += 4) {
      const [line, from, to] = [numbers.at(at), numbers.at(at + 1), numbers.at(at + 2)];
      const text = texts[numbers.at(at + 3)] ?? '';
      yield Number.isNaN(from) ? { line, text } : { line, text, from, to };
    }
  }
}

const isBit = ({ text }: Annotation): boolean => text === '0' || text === '1';

function readI2c(annotations: Annotations, log: Log): void {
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
function* valuesOf(annotations: Annotations): Generator<Annotation> {
  const framed = annotations.texts.has('Start bit');
  let bit: Annotation | undefined;
  for (const one of annotations) {
    const isValue = !FRAMING.test(one.text) && !FAULT.test(one.text);
    if (bit && !isValue) yield bit;
    bit = framed && isBit(one) ? one : undefined;
    if (isValue && !bit) yield one;
  }
}

function readSerial(name: string, annotations: Annotations, log: Log): void {
  for (const { text, line } of annotations) if (FAULT.test(text)) log.tally(DAMAGED, line);
  const texts = new Set<string>();
  for (const { text } of valuesOf(annotations)) texts.add(text);
  const isHex = [...texts].every((text) => /^[\da-f]{2}(?: [\da-f]{2})*$/i.test(text));
  const radix = isHex ? 'hex' : radixOf([...texts]);
  let endedAt = -Infinity;
  for (const { line, from, to, text } of valuesOf(annotations)) {
    const byte = byteOf(text, radix);
    // SPI values are always hex, so anything else is a bit. Values that overlap come from two lines.
    const isMixed =
      (!isHex && name.startsWith('spi')) || (from ?? Infinity) + ((to ?? 0) - (from ?? 0)) / 2 < endedAt;
    if (isMixed || (!isHex && byte === undefined)) throw lineError(line, text, REMEDY);
    log.channel(name).add(isHex ? hexBytes(text) : [byte ?? 0], from);
    endedAt = to ?? endedAt;
  }
  const [first] = valuesOf(annotations);
  const { from, to } = first ?? {};
  if (name.startsWith('uart') && from !== undefined && to !== undefined && to > from)
    log.samples = { perBit: (to - from) / 8 };
}

/** What sigrok-cli prints for its UART, SPI and I²C decoders. It gives sample numbers on request, but never their rate. */
export const sigrok: CaptureReader = {
  label: msg`sigrok-cli`,
  recognises: ({ head }) => head.some((line) => ANNOTATION.test(line)),
  read({ text: all }, log) {
    const decoders = new Map<string, Annotations>();
    for (const [content, line] of filledLines(all)) {
      const [, from, to, name, text = ''] = ANNOTATION.exec(content) ?? [];
      if (!name) {
        log.tally(OTHER_LINES, line);
        continue;
      }
      const annotations = decoders.get(name) ?? new Annotations();
      decoders.set(name, annotations);
      annotations.add(line, Number(from), Number(to), text.trim() || text);
    }
    log.onWire = true;
    log.samples = {};
    for (const [name, annotations] of decoders) {
      if (name.startsWith('i2c')) readI2c(annotations, log);
      else readSerial(name, annotations, log);
    }
  },
};
