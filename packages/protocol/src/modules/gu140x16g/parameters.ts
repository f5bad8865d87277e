import { payload, type Field, type Values } from '../../commands/fields.ts';
import type { TokenReader } from '../../commands/token-reader.ts';
import { READ, RS } from '../../links/bus.ts';

const CUT_SHORT = 'cut short';

const isData = (cycle: number): boolean => (cycle & (RS | READ)) === RS;

/** The next byte written with RS high. A busy check is passed over; any other cycle is left for the next command. */
function nextData(reader: TokenReader): number | undefined {
  while (reader.peek() === READ) reader.next();
  return isData(reader.peek()) ? reader.next() & 0xff : undefined;
}

/** A command's parameter at `position`, from 0, without reading it. */
export function parameterAt(reader: TokenReader, position: number): number | undefined {
  for (let index = 1, left = position; ; index++) {
    const cycle = reader.at(index);
    if (cycle === READ) continue;
    if (!isData(cycle)) return undefined;
    if (left-- === 0) return cycle & 0xff;
  }
}

/** A field of one byte, written with RS high. */
export function parameter<T extends number | string>(field: Field<T>): Field<T> {
  const byteOf = (value: T): number => {
    const tokens: number[] = [];
    field.write(value, tokens, {});
    return tokens[0] ?? 0;
  };
  const { info } = field;
  return {
    ...field,
    write: (value, tokens) => tokens.push(RS | byteOf(value)),
    read(reader) {
      const byte = nextData(reader);
      if (byte === undefined) return CUT_SHORT;
      return info.kind === 'choice' ? (info.choices.find((one) => byteOf(one as T) === byte) ?? byte) : byte;
    },
  };
}

/** Any cycle but a data write or a busy check ends a command that awaits data. */
export const endsData = (cycle: number): boolean => cycle !== READ && !isData(cycle);

/** Fewer than `count` where a cycle ends them early. */
function readBytes(reader: TokenReader, count: number): Uint8Array {
  const bytes = new Uint8Array(count);
  for (let index = 0; index < count; index++) {
    const byte = nextData(reader);
    if (byte === undefined) {
      // Waiting for all the rest keeps a long image from being read again at each byte.
      if (reader.needed) reader.needed = reader.length + count - index;
      return bytes.slice(0, index);
    }
    bytes[index] = byte;
  }
  return bytes;
}

/** Bytes written with RS high, whose full count follows from earlier fields. */
export function dataBytes(maxLength: number, lengthOf: (others: Values) => number): Field<Uint8Array> {
  return {
    ...payload(1, maxLength, lengthOf),
    write: (bytes, tokens) => bytes.forEach((byte) => tokens.push(RS | byte)),
    read: (reader, others) => readBytes(reader, lengthOf(others)),
  };
}

/** The same, after their count. */
export function countedBytes(maxLength: number): Field<Uint8Array> {
  const bytes = dataBytes(maxLength, () => 0);
  return {
    ...bytes,
    write(value, tokens, others) {
      tokens.push(RS | value.length);
      bytes.write(value, tokens, others);
    },
    read(reader) {
      const count = nextData(reader) ?? 0;
      const read = readBytes(reader, count);
      return read.length === count ? read : CUT_SHORT;
    },
    syntax: (name) => `size ${name}…`,
  };
}
