import { Message, msg, type Words } from '../message.ts';
import type { Field, Values } from './fields.ts';
import type { DecoderState, TokenReader } from './token-reader.ts';

/** A listing puts `name`, `offset` and `length` beside a command's fields. */
type Fields = Readonly<Record<string, Field>> & { name?: never; offset?: never; length?: never };

type ValuesOf<F> = { readonly [Name in keyof F]: F[Name] extends Field<infer T> ? T : never };

interface Rules<V> {
  /** "Don't care" bits of the opcode's last token: sent as 0, accepted as either. */
  readonly ignoredBits?: number;
  /** The execution time, counted from when the last byte has left the wire. */
  busyMs?(values: V): number;
  /** A limit that joins several fields: the broken rule in words. Each field is within its own range by now. */
  check?(values: V): Message | undefined;
  /** For a command that its opcode alone does not tell apart, such as a character, which has none. */
  applies?(firstToken: number, state: DecoderState, ahead: TokenReader): boolean;
  /** For a command with a long run of data: whether a token ends it before the run is whole. */
  endedBy?(token: number): boolean;
  /** Notes what the decoder must know to read later commands. */
  remember?(values: V, state: DecoderState): void;
}

export interface Declaration<F = Readonly<Record<string, Field>>> extends Rules<Values> {
  readonly section: string;
  readonly title: string;
  /** The tokens that start the command, with zeros for the bits that are fields. */
  readonly opcode: readonly number[];
  /** In wire order. */
  readonly fields: F;
}

export type Declarations = Readonly<Record<string, Declaration>>;

/** The union of a module's commands, each `{ name, ...fields }`. */
export type CommandOf<D extends Declarations> = {
  [Name in keyof D & string]: { readonly name: Name } & ValuesOf<D[Name]['fields']>;
}[keyof D & string];

/** Declares a command. Its type, encoder, decoder, description and form all derive from this. */
export function command<F extends Fields>(
  section: string,
  title: string,
  opcode: readonly number[],
  fields: F,
  rules: Rules<ValuesOf<F>> = {},
): Declaration<F> {
  return { section, title, opcode, fields, ...(rules as Rules<Values>) };
}

function quote(value: unknown): Words {
  if (value instanceof Message) return value;
  if (value instanceof Uint8Array) return msg`${value.length} bytes`;
  return typeof value === 'number' || typeof value === 'string' || typeof value === 'boolean'
    ? String(value)
    : value === undefined
      ? msg`missing`
      : msg`of another kind`;
}

/** Why the module would not accept these values, if it would not. */
export function findProblem(declaration: Declaration, values: Values): Message | undefined {
  for (const name in declaration.fields) {
    const expected = declaration.fields[name]?.expects(values[name], values);
    if (expected)
      return msg`${declaration.title}: ${name} is ${quote(values[name])}, but must be ${expected}.`;
  }
  const broken = declaration.check?.(values);
  return broken && msg`${declaration.title}: ${broken}.`;
}

/** Every token that can stand at `index` of the opcode. */
export function opcodeTokens({ opcode, fields, ignoredBits = 0 }: Declaration, index: number): number[] {
  const ignored = index === opcode.length - 1 ? ignoredBits : 0;
  const spellings = new Set(
    Array.from({ length: ignored + 1 }, (_, bits) => (opcode[index] ?? 0) | (bits & ignored)),
  );
  return Object.values(fields).reduce(
    (tokens, { inOpcode }) =>
      inOpcode?.index === index
        ? tokens.flatMap((token) => inOpcode.patterns.map((bits) => token | bits))
        : tokens,
    [...spellings],
  );
}
