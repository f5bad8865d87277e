import { hexNumber, toHex } from '../bytes.ts';
import { msg, type Message } from '../message.ts';
import type { FieldInfo, FieldValue } from '../module.ts';
import type { DecoderState, TokenReader } from './token-reader.ts';

export type Values = Readonly<Record<string, FieldValue | undefined>>;

type Unnamed<Info> = Info extends unknown ? Omit<Info, 'name'> : never;

/** One parameter of a command. `others` holds the command's fields; while reading, only the earlier ones. */
export interface Field<T extends FieldValue = FieldValue> {
  readonly info: Unnamed<FieldInfo>;
  /** Set where the field is some bits of an opcode token: which token, and every pattern that it can take. */
  readonly inOpcode?: { readonly index: number; readonly patterns: readonly number[] };
  /** What the value must be, if it is not that. It judges what is encoded and what is decoded alike. */
  expects(value: unknown, others: Values): Message | undefined;
  write(value: T, tokens: number[], others: Values): void;
  /** For tokens that mean nothing, returns what they are instead, which `expects` refuses. */
  read(reader: TokenReader, others: Values): FieldValue | Message;
  show(value: T): string;
  syntax?(name: string): string;
}

export const isWithin = (value: unknown, min: number, max: number): value is number =>
  typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max;

/** A whole number, less the way it travels. */
export function numeric(min: number, max: number): Omit<Field<number>, 'read' | 'write'> {
  return {
    info: { kind: 'number', min, max },
    expects: (value) => (isWithin(value, min, max) ? undefined : msg`a whole number from ${min} to ${max}`),
    show: String,
  };
}

/** One token, which holds the value plus `bias`. */
export function u8(min = 0, max = 0xff, bias = 0): Field<number> {
  return {
    ...numeric(min, max),
    write: (value, tokens) => tokens.push(value + bias),
    read: (reader) => reader.next() - bias,
  };
}

/** One ASCII digit. */
export const digit = (min: number, max: number): Field<number> => u8(min, max, 0x30);

/** 1 to 256, where 256 is sent as 00H. */
export function u8Wrapping(): Field<number> {
  return {
    ...numeric(1, 256),
    write: (value, tokens) => tokens.push(value & 0xff),
    read: (reader) => reader.next() || 256,
  };
}

/** Low byte first. */
export function u16(min: number, max: number): Field<number> {
  return {
    ...numeric(min, max),
    write: (value, tokens) => tokens.push(value & 0xff, value >> 8),
    read: (reader) => reader.word(),
    syntax: (name) => `${name}L ${name}H`,
  };
}

export function address(max: number): Field<number> {
  return { ...u16(0, max), show: (value) => hexNumber(value, 4) };
}

/** One or two ASCII digits, and the token that ends them. */
export function decimal(terminator: number): Field<number> {
  return {
    ...numeric(0, 99),
    write: (value, tokens) => tokens.push(...Array.from(String(value), (c) => c.charCodeAt(0)), terminator),
    read(reader) {
      let digits = '';
      while (digits.length < 2 && isWithin(reader.peek(), 0x30, 0x39)) digits += reader.next() - 0x30;
      if (reader.peek() !== terminator) return msg`not ended by ${hexNumber(terminator)}`;
      reader.next();
      return digits === '' ? msg`empty` : Number(digits);
    },
    syntax: (name) => `${name} ${toHex([terminator])}`,
  };
}

/** One of `choices`. `codes` lists their tokens, or gives the first of consecutive ones. */
export function choice<const T extends string | number>(
  choices: readonly T[],
  codes: number | readonly number[] = 0x30,
): Field<T> {
  const tokenOf = typeof codes === 'number' ? choices.map((_, index) => codes + index) : codes;
  return {
    info: { kind: 'choice', choices },
    expects: (value) =>
      choices.some((one) => one === value) ? undefined : msg`one of ${choices.join(', ')}`,
    write: (value, tokens) => tokens.push(tokenOf[choices.indexOf(value)] ?? 0),
    read(reader) {
      const token = reader.next();
      return choices[tokenOf.indexOf(token)] ?? hexNumber(token);
    },
    show: String,
  };
}

/** `off` is the token for false, and the next one is true. */
export function flag(off = 0x30): Field<boolean> {
  return {
    info: { kind: 'flag' },
    expects: (value) => (typeof value === 'boolean' ? undefined : msg`true or false`),
    write: (value, tokens) => tokens.push(off + Number(value)),
    read(reader) {
      const token = reader.next();
      return isWithin(token, off, off + 1) ? token !== off : hexNumber(token);
    },
    show: (value) => (value ? 'yes' : 'no'),
  };
}

/** Moves a field into the opcode's token `index`, from bit `shift` up. The field's values count from `0`. */
export function opcodeBits<T extends FieldValue>(
  { index, shift = 0 }: { index: number; shift?: number },
  field: Field<T>,
): Field<T> {
  const { info } = field;
  const values: readonly FieldValue[] =
    info.kind === 'number'
      ? Array.from({ length: info.max - info.min + 1 }, (_, step) => info.min + step)
      : info.kind === 'choice'
        ? info.choices
        : [false, true];
  const patterns = values.map((value) => {
    const tokens: number[] = [];
    field.write(value as T, tokens, {});
    return (tokens[0] ?? 0) << shift;
  });
  const mask = patterns.reduce((all, pattern) => all | pattern, 0);
  return {
    ...field,
    inOpcode: { index, patterns },
    write(value, tokens) {
      tokens[index] = (tokens[index] ?? 0) | (patterns[values.indexOf(value)] ?? 0);
    },
    read: (reader) => values[patterns.indexOf(reader.at(index) & mask)] ?? hexNumber(reader.at(index)),
  };
}

const SHOWN_BYTES = 8;

/** Bytes whose count is not sent: it follows from earlier fields, or from earlier commands. */
export function payload(
  minLength: number,
  maxLength: number,
  lengthOf: (others: Values, state: DecoderState) => number,
): Field<Uint8Array> {
  return {
    info: { kind: 'bytes', minLength, maxLength },
    expects: (value) =>
      value instanceof Uint8Array && isWithin(value.length, minLength, maxLength)
        ? undefined
        : msg`${minLength} to ${maxLength} bytes`,
    write(value, tokens) {
      for (const byte of value) tokens.push(byte);
    },
    read: (reader, others) => reader.bytes(lengthOf(others, reader.state)),
    show: (value) =>
      value.length > SHOWN_BYTES
        ? `${toHex(value.subarray(0, SHOWN_BYTES))} … (${value.length} bytes)`
        : toHex(value) || 'none',
    syntax: (name) => `${name}…`,
  };
}

/** Bytes after their count, which takes two bytes if `maxLength` needs them. 65,536 is sent as 0000H. */
export function counted(minLength: number, maxLength: number): Field<Uint8Array> {
  const bytes = payload(minLength, maxLength, () => 0);
  const wide = maxLength > 0xff;
  return {
    ...bytes,
    write(value, tokens, others) {
      tokens.push(value.length & 0xff);
      if (wide) tokens.push((value.length >> 8) & 0xff);
      bytes.write(value, tokens, others);
    },
    read(reader) {
      const count = wide ? reader.word() : reader.next();
      return reader.bytes(count === 0 && maxLength === 0x10000 ? maxLength : count);
    },
    syntax: (name) => `${wide ? 'nL nH' : 'n'} ${name}…`,
  };
}
