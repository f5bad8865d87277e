import { toHex } from '../bytes.ts';
import { msg, type Message } from '../message.ts';
import type { Command, Decoded, Decoder, FieldValue, Skip } from '../module.ts';
import { skipOf } from '../reports.ts';
import { findProblem } from './declaration.ts';
import type { Values } from './fields.ts';
import type { NamedDeclaration, OpcodeTree } from './opcode-tree.ts';
import { TokenReader, type DecoderState } from './token-reader.ts';

function readValues(reader: TokenReader, { name, declaration }: NamedDeclaration): Values | undefined {
  const values: Record<string, FieldValue | undefined> = { name };
  reader.length = declaration.opcode.length;
  for (const field in declaration.fields) {
    // `findProblem` refuses a `Message`, so none reaches a command.
    values[field] = declaration.fields[field]?.read(reader, values) as FieldValue;
    if (reader.needed) return undefined;
  }
  return values;
}

/**
 * Finds commands in a stream of tokens, by the longest opcode that matches. An unfinished command is read again
 * only when the field that it waits for is whole or is ended early, so the work is linear however the stream is split.
 */
export class TokenDecoder<C extends Command> implements Decoder<C> {
  readonly #opcodes: OpcodeTree;
  readonly #escape: number | undefined;
  readonly #state: DecoderState = {};
  /** What a token means that is whole by itself, as in text. It holds until a command changes the state. */
  #singles: (Decoded<C> | undefined)[] = [];
  /** The skip of each unknown opcode met so far, which noise repeats. The opcode tree bounds their number. */
  readonly #unknown = new Map<string, Skip>();
  #buffer = new Uint16Array(256);
  #held = 0;
  #needed = 1;
  #offset = 0;
  #awaited: NamedDeclaration | undefined;

  /** `escape` is a token that starts a new command even where it cuts another's opcode short. */
  constructor(opcodes: OpcodeTree, escape?: number) {
    this.#opcodes = opcodes;
    this.#escape = escape;
  }

  push(tokens: ArrayLike<number>): Decoded<C>[] {
    this.#hold(tokens);
    const awaited = this.#awaited?.declaration;
    for (let index = 0; awaited?.endedBy && index < tokens.length && this.#needed > 1; index++) {
      if (awaited.endedBy(tokens[index] ?? 0)) this.#needed = 1;
    }
    const found: Decoded<C>[] = [];
    let start = 0;
    while (this.#held - start >= this.#needed) {
      const token = this.#buffer[start] ?? 0;
      const single = this.#singles[token];
      if (single) {
        const offset = this.#offset++;
        found.push(
          single.skip === undefined
            ? { offset, length: 1, command: single.command }
            : { offset, length: 1, skip: single.skip },
        );
        start++;
        continue;
      }
      const singles = this.#singles;
      const reader = new TokenReader(this.#buffer, start, this.#held, this.#state);
      const decoded = this.#read(reader);
      this.#needed = reader.needed || 1;
      if (!decoded) break;
      if (reader.seen === 1 && decoded.length === 1) singles[token] = decoded;
      found.push(decoded);
      start += decoded.length;
      this.#offset += decoded.length;
    }
    if (start > 0 && start < this.#held) this.#buffer.copyWithin(0, start, this.#held);
    this.#held -= start;
    return found;
  }

  /** Whether `token`, if it came next, is known to be whole by itself and to change nothing here. */
  standsAlone(token: number): boolean {
    return this.#held === 0 && this.#singles[token] !== undefined;
  }

  /** The awaited command as it would be if it were ended here, where that is a valid one. */
  unfinished(): C | undefined {
    const awaited = this.#awaited;
    if (this.#held === 0 || !awaited?.declaration.endedBy?.(0)) return undefined;
    const tokens = new Uint16Array(this.#held + 1);
    tokens.set(this.#buffer.subarray(0, this.#held));
    const values = readValues(new TokenReader(tokens, 0, tokens.length, this.#state), awaited);
    return values && !findProblem(awaited.declaration, values) ? (values as C) : undefined;
  }

  end(): Decoded<C>[] {
    if (this.#held === 0) return [];
    // One more reading makes the count in the message the same however the stream was split.
    this.#needed = 1;
    this.push([]);
    const message = this.#awaited
      ? msg`${this.#awaited.declaration.title} is cut off after ${this.#held} of at least ${this.#needed} bytes.`
      : msg`A command is cut off after ${this.#held} of at least ${this.#needed} bytes.`;
    const cutOff = this.#skip(this.#held, 'cutOff', message);
    this.#offset += this.#held;
    this.#held = 0;
    this.#needed = 1;
    return [cutOff];
  }

  #hold(tokens: ArrayLike<number>): void {
    const held = this.#held + tokens.length;
    if (held > this.#buffer.length) {
      const larger = new Uint16Array(Math.max(held, this.#buffer.length * 2));
      larger.set(this.#buffer.subarray(0, this.#held));
      this.#buffer = larger;
    }
    if (tokens.length === 1) this.#buffer[this.#held] = tokens[0] ?? 0;
    else this.#buffer.set(tokens, this.#held);
    this.#held = held;
  }

  #read(reader: TokenReader): Decoded<C> | undefined {
    const first = reader.at(0);
    let match: NamedDeclaration | undefined;
    let depth = 0;
    for (let tree: OpcodeTree | undefined = this.#opcodes; tree && !reader.needed;) {
      match =
        tree.commands.find(({ declaration }) => declaration.applies?.(first, this.#state, reader) ?? true) ??
        match;
      tree = tree.branches.size > 0 ? tree.branches.get(reader.at(depth++)) : undefined;
    }
    this.#awaited = match;
    if (reader.needed) return undefined;
    if (match) return this.#readFields(reader, match);
    const length = depth > 1 && reader.at(depth - 1) === this.#escape ? depth - 1 : Math.max(depth, 1);
    const hex = toHex(Array.from({ length }, (_, index) => reader.at(index)));
    let skip = this.#unknown.get(hex);
    if (!skip) this.#unknown.set(hex, (skip = skipOf('unknown', msg`${hex} is not a command.`)));
    return { offset: this.#offset, length, skip };
  }

  #readFields(reader: TokenReader, match: NamedDeclaration): Decoded<C> | undefined {
    const values = readValues(reader, match);
    if (!values) return undefined;
    const { declaration } = match;
    const problem = findProblem(declaration, values);
    if (problem) return this.#skip(reader.length, 'outOfRange', problem);
    if (declaration.remember) {
      const before = { ...this.#state };
      declaration.remember(values, this.#state);
      for (const key in this.#state) if (this.#state[key] !== before[key]) this.#singles = [];
    }
    return { offset: this.#offset, length: reader.length, command: values as C };
  }

  #skip(length: number, reason: Skip['reason'], message: Message): Decoded<C> {
    return { offset: this.#offset, length, skip: skipOf(reason, message) };
  }
}
