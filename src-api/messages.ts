import { decode, encode, ExtensionCodec } from '@msgpack/msgpack';
import { Message, type ErrorKind, type Words } from '@vfd-studio/protocol';
import type { StudioCalls, StudioEvents } from './index.ts';

export interface Call {
  readonly method: keyof StudioCalls;
  readonly args: readonly unknown[];
}

export interface Failure {
  readonly kind: ErrorKind;
  readonly message: Words;
  readonly remedy: Words;
}

export type Reply = { readonly value?: unknown } | { readonly failure: Failure };

export interface Notice<E extends keyof StudioEvents = keyof StudioEvents> {
  readonly event: E;
  readonly payload: StudioEvents[E];
}

// MessagePack's own binary type arrives as a view into the whole message; these own their buffers.
const extensionCodec = new ExtensionCodec();
[Uint8Array, Uint8ClampedArray].forEach((Bytes, type) => {
  extensionCodec.register({
    type,
    encode: (value) =>
      value instanceof Bytes ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : null,
    decode: (data) => new Bytes(data),
  });
});

/** A `Message` travels as a JSON array: its key, then its values. */
function flatten(value: Words | number): unknown {
  if (value instanceof Message) return [value.key, ...value.values.map(flatten)];
  return Number.isFinite(value) ? value : String(value);
}

function revive(flat: unknown): Words | number {
  if (typeof flat === 'string' || typeof flat === 'number') return flat;
  const [key, ...values] = Array.isArray(flat) ? (flat as unknown[]) : [];
  if (typeof key !== 'string') throw new TypeError('A message has no key.');
  // With a value in two places, nested messages would double their text at each level.
  const places = (key.match(/(?<=\{)\d+(?=\})/g) ?? []).map(Number).filter((at) => at < values.length);
  if (new Set(places).size < places.length) throw new TypeError('A message repeats a value.');
  return new Message(key, values.map(revive));
}

extensionCodec.register({
  type: 2,
  encode: (value) => (value instanceof Message ? encode(flatten(value)) : null),
  decode: (data) => revive(decode(data)),
});

/** Both hosts pack alike. Electron's own cloning would refuse Vue's reactive proxies. */
export function pack(message: Call | Reply | Notice): Uint8Array {
  return encode(message, { extensionCodec, ignoreUndefined: true });
}

export function unpack(message: Uint8Array): unknown {
  return decode(message, { extensionCodec });
}

/** A call's result that another thread has packed as a reply. Packing a large one would hold the host up. */
export class PackedReply<Value> {
  readonly message: Uint8Array;

  constructor(message: Uint8Array) {
    this.message = message;
  }

  get value(): Value {
    return (unpack(this.message) as { value: Value }).value;
  }
}
