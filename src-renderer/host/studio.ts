import type { StudioApi } from '@vfd-studio/api';
import { type Bridge, BRIDGE_NAME, SOCKET_PATH, WINDOW_PARAMETER } from '../../src-api/bridge.ts';
import { createStudioClient } from '../../src-api/client.ts';
import { createSocketBridge } from './socket-bridge.ts';

const preloaded = (globalThis as { [BRIDGE_NAME]?: Bridge })[BRIDGE_NAME];

/** Names this window's recovery file. */
export const windowId = crypto.randomUUID();

/** The page's own path holds the token, so the socket beside it is found again after a reload. */
function socketAddress(): string {
  return new URL(`${SOCKET_PATH}?${WINDOW_PARAMETER}=${windowId}`, location.href).href.replace(/^http/, 'ws');
}

export const studio: StudioApi = createStudioClient(preloaded ?? createSocketBridge(socketAddress));
