import { decode, encode, ExtensionCodec } from '@msgpack/msgpack';
import type { ErrorKind } from '@vfd-studio/protocol';
import type { StudioCalls, StudioEvents } from './index.ts';

export interface Call {
  readonly method: keyof StudioCalls;
  readonly args: readonly unknown[];
}

export interface Failure {
  readonly kind: ErrorKind;
  readonly message: string;
  readonly remedy: string;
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
