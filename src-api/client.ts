import { msg, VfdError } from '@vfd-studio/protocol';
import { inputError } from './errors.ts';
import { MAX_CALL_BYTES, type Bridge } from './bridge.ts';
import type { StudioApi, StudioCalls } from './index.ts';
import { pack, unpack, type Notice, type Reply } from './messages.ts';

/** Builds the renderer's `StudioApi` on either host's bridge. */
export function createStudioClient(bridge: Bridge): StudioApi {
  const listeners = new Set<(notice: Notice) => void>();
  bridge.listen((message) => {
    const notice = unpack(message) as Notice;
    for (const listener of [...listeners]) listener(notice);
  });

  async function call(method: keyof StudioCalls, ...args: unknown[]): Promise<unknown> {
    const message = pack({ method, args });
    if (message.length > MAX_CALL_BYTES) throw tooLarge(args);
    const reply = unpack(await bridge.call(message)) as Reply;
    if (!('failure' in reply)) return reply.value;
    throw new VfdError(reply.failure.kind, reply.failure.message, reply.failure.remedy);
  }

  const on: StudioApi['on'] = (event, listener) => {
    const filtered = (notice: Notice): void => {
      if (notice.event === event) listener((notice as Notice<typeof event>).payload);
    };
    listeners.add(filtered);
    return () => void listeners.delete(filtered);
  };

  // Every other name is a call, which the host refuses if it has none. With a `then`, the client would pass for a promise.
  return new Proxy({ on, then: undefined } as unknown as StudioApi, {
    get: (own, name): unknown =>
      name in own ? Reflect.get(own, name) : call.bind(null, name as keyof StudioCalls),
  });
}

/** A call that carries a file gives its name, then its bytes. */
function tooLarge([name, bytes]: readonly unknown[]): VfdError {
  const subject = typeof name === 'string' && bytes instanceof Uint8Array ? name : msg`The data`;
  return inputError(msg`${subject} is larger than ${MAX_CALL_BYTES / 2 ** 20} MB.`, msg`Use a smaller file.`);
}
