/** Carries packed messages between the renderer and a host: Electron's IPC, or a WebSocket. */
export interface Bridge {
  /** Sends a `Call` and resolves with its `Reply`. */
  call(message: Uint8Array): Promise<Uint8Array>;
  /** Delivers every `Notice`. */
  listen(listener: (message: Uint8Array) => void): void;
}

/** The property of `window` at which the preload script puts its bridge. */
export const BRIDGE_NAME = 'vfdBridge';
export const CALL_CHANNEL = 'vfd:call';
export const NOTICE_CHANNEL = 'vfd:notice';

/** The event on `window` whose `detail` is a `MenuChoice`. */
export const MENU_EVENT = 'vfd:menu';

/** A choice in a native menu. */
export interface MenuChoice {
  readonly actionId: string;
  /** If not, it came from the menu by keyboard, from a screen reader or from a shortcut: Electron cannot tell which. */
  readonly byMouse: boolean;
}

/** The WebSocket's address, relative to the page. */
export const SOCKET_PATH = 'socket';
/** In the socket's query: the id of the window, whose draft is its own while the socket is open. */
export const WINDOW_PARAMETER = 'window';
export const MAX_CALL_BYTES = 128 * 2 ** 20;

/** A socket packet starts with the number of its call, which the reply repeats. A notice has this one. */
export const NOTICE_ID = 0;
export const PACKET_HEADER_BYTES = 4;

export function toPacket(id: number, message: Uint8Array): Uint8Array<ArrayBuffer> {
  const packet = new Uint8Array(PACKET_HEADER_BYTES + message.length);
  new DataView(packet.buffer).setUint32(0, id);
  packet.set(message, PACKET_HEADER_BYTES);
  return packet;
}

export function fromPacket(packet: ArrayBuffer): { id: number; message: Uint8Array } {
  return { id: new DataView(packet).getUint32(0), message: new Uint8Array(packet, PACKET_HEADER_BYTES) };
}
