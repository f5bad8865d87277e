import { contextBridge, ipcRenderer } from 'electron';
import { type Bridge, BRIDGE_NAME, CALL_CHANNEL, NOTICE_CHANNEL } from '../../src-api/bridge.ts';

// The page gets two fixed channels and never the IPC event, whose sender would open all the others.
const bridge: Bridge = {
  call: (message) => ipcRenderer.invoke(CALL_CHANNEL, message),
  listen(listener) {
    ipcRenderer.on(NOTICE_CHANNEL, (_event, message: Uint8Array) => listener(message));
  },
};

contextBridge.exposeInMainWorld(BRIDGE_NAME, bridge);
