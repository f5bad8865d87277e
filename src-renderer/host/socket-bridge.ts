import { msg, VfdError } from '@vfd-studio/protocol';
import { fromPacket, NOTICE_ID, toPacket, type Bridge } from '../../src-api/bridge.ts';
import { pack } from '../../src-api/messages.ts';

const HOST_GONE = {
  message: msg`This page has lost its connection to VFD Studio.`,
  remedy: msg`Try again. If VFD Studio was stopped, start it and open the address that it prints.`,
};

interface Waiting {
  resolve(reply: Uint8Array): void;
  reject(error: VfdError): void;
}

/** Connects on first use, and again on the first call after the connection was lost. */
export function createSocketBridge(address: () => string): Bridge {
  const waiting = new Map<number, Waiting>();
  const listeners: ((message: Uint8Array) => void)[] = [];
  let connection: Promise<WebSocket> | undefined;
  let lastId = NOTICE_ID;

  function notify(message: Uint8Array): void {
    for (const listener of listeners) listener(message);
  }

  function receive(event: MessageEvent<ArrayBuffer>): void {
    const { id, message } = fromPacket(event.data);
    if (id === NOTICE_ID) notify(message);
    waiting.get(id)?.resolve(message);
    waiting.delete(id);
  }

  function connect(): Promise<WebSocket> {
    return new Promise((resolve, reject) => {
      const socket = new WebSocket(address());
      let opened = false;
      socket.binaryType = 'arraybuffer';
      socket.addEventListener('message', receive);
      socket.addEventListener('open', () => {
        opened = true;
        resolve(socket);
      });
      socket.addEventListener('close', () => {
        connection = undefined;
        const error = new VfdError('device', HOST_GONE.message, HOST_GONE.remedy);
        reject(error);
        for (const call of waiting.values()) call.reject(error);
        waiting.clear();
        if (opened) notify(pack({ event: 'connectionLost', payload: HOST_GONE }));
      });
    });
  }

  return {
    async call(message) {
      const socket = await (connection ??= connect());
      return new Promise((resolve, reject) => {
        waiting.set(++lastId, { resolve, reject });
        socket.send(toPacket(lastId, message));
      });
    },
    listen: (listener) => void listeners.push(listener),
  };
}
