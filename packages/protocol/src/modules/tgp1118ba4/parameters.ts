import { hexNumber } from '../../bytes.ts';
import { choice, flag, u8, type Field } from '../../commands/fields.ts';
import { msg } from '../../message.ts';
import type { FieldValue } from '../../module.ts';
import { characterOf } from './charset.ts';

/**
 * Bits `high` to `low` of a parameter byte, whose unused bits the module ignores. The field at bit 0 starts the
 * byte and the fields after it share it. `values` is in the order of their bit patterns.
 */
function bits<T extends FieldValue>(
  high: number,
  low: number,
  values: readonly T[],
  field: Field<T>,
): Field<T> {
  return {
    ...field,
    write(value, tokens) {
      const byte = low === 0 ? 0 : (tokens.pop() ?? 0);
      tokens.push(byte | (values.indexOf(value) << low));
    },
    read(reader) {
      const byte = low === 0 ? reader.next() : reader.at(reader.length - 1);
      return values[(byte >> low) % values.length] ?? hexNumber(byte);
    },
    syntax: (name) => `${name}(B${high}${high === low ? '' : `-B${low}`})`,
  };
}

export function numberBits(high: number, low: number): Field<number> {
  const values = Array.from({ length: 2 << (high - low) }, (_, value) => value);
  return bits(high, low, values, u8(0, values.length - 1));
}

export function choiceBits<const T extends string | number>(
  high: number,
  low: number,
  choices: readonly T[],
): Field<T> {
  return bits(high, low, choices, choice(choices));
}

/** `set` is the value that a 1 stands for. */
export const flagBit = (bit: number, set = true): Field<boolean> => bits(bit, bit, [!set, set], flag());

const direction = choiceBits(0, 0, ['left', 'right']);
const TBD = msg`a character shift (bit 1 set, which the datasheet marks TBD)`;

/** 5.8. */
export const shiftDirection: Field<'left' | 'right'> = {
  ...direction,
  read(reader, others) {
    const isTbd = (reader.peek() & 0x02) !== 0;
    const value = direction.read(reader, others);
    return isTbd ? TBD : value;
  },
};

/** 5.8. Bit 0 is the top row. */
export const rowMask: Field<number> = { ...u8(), show: (mask) => hexNumber(mask) };

export const rowsIn = (mask: number): number[] => [0, 1, 2, 3, 4, 5, 6, 7].filter((row) => (mask >> row) & 1);

/** 6.0. */
export const characterCode: Field<number> = {
  ...u8(0x10, 0xff),
  show(code) {
    const character = characterOf(code);
    return character === undefined ? hexNumber(code) : `${hexNumber(code)} “${character}”`;
  },
};
