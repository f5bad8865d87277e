import { VfdError } from '@vfd-studio/protocol';
import { type Bridge, MAX_CALL_BYTES } from './bridge.ts';
import type { StudioApi, StudioCalls } from './index.ts';
import { type Notice, pack, type Reply, unpack } from './messages.ts';

/** Builds the renderer's `StudioApi` on either host's bridge. */
export function createStudioClient(bridge: Bridge): StudioApi {
  const listeners = new Set<(notice: Notice) => void>();
  bridge.listen((message) => {
    const notice = unpack(message) as Notice;
    for (const listener of [...listeners]) listener(notice);
  });

  function remote<M extends keyof StudioCalls>(method: M): StudioCalls[M] {
    const call = async (...args: unknown[]): Promise<unknown> => {
      const message = pack({ method, args });
      if (message.length > MAX_CALL_BYTES) throw tooLarge(args);
      const reply = unpack(await bridge.call(message)) as Reply;
      if (!('failure' in reply)) return reply.value;
      throw new VfdError(reply.failure.kind, reply.failure.message, reply.failure.remedy);
    };
    return call as StudioCalls[M];
  }

  return {
    hostInfo: remote('hostInfo'),
    setMenus: remote('setMenus'),

    listPorts: remote('listPorts'),
    connect: remote('connect'),
    listWirings: remote('listWirings'),
    disconnect: remote('disconnect'),
    planSend: remote('planSend'),
    linkCost: remote('linkCost'),
    send: remote('send'),
    cancelSend: remote('cancelSend'),
    mirror: remote('mirror'),
    exchange: remote('exchange'),
    lookAtVirtual: remote('lookAtVirtual'),
    powerCycleVirtual: remote('powerCycleVirtual'),
    watchTraffic: remote('watchTraffic'),
    listen: remote('listen'),
    stopListening: remote('stopListening'),

    listSavedLinks: remote('listSavedLinks'),
    saveProfile: remote('saveProfile'),
    deleteProfile: remote('deleteProfile'),
    rememberLink: remote('rememberLink'),
    probePort: remote('probePort'),
    cancelProbe: remote('cancelProbe'),

    productionState: remote('productionState'),
    openProductionJob: remote('openProductionJob'),
    planUnit: remote('planUnit'),
    setFieldSources: remote('setFieldSources'),
    setOperator: remote('setOperator'),
    startUnits: remote('startUnits'),
    cancelUnit: remote('cancelUnit'),
    retryUnit: remote('retryUnit'),
    clearUnits: remote('clearUnits'),
    setAutoFlash: remote('setAutoFlash'),
    readFlashLog: remote('readFlashLog'),
    exportFlashLog: remote('exportFlashLog'),

    takeLaunchProject: remote('takeLaunchProject'),
    listRecentFiles: remote('listRecentFiles'),
    listProjectsFolder: remote('listProjectsFolder'),
    chooseProject: remote('chooseProject'),
    openProject: remote('openProject'),
    readProject: remote('readProject'),
    saveProject: remote('saveProject'),
    fileRevision: remote('fileRevision'),
    settingsWarning: remote('settingsWarning'),
    keepDraft: remote('keepDraft'),
    dropDraft: remote('dropDraft'),
    listDrafts: remote('listDrafts'),
    recoverDraft: remote('recoverDraft'),
    discardDraft: remote('discardDraft'),
    saveExport: remote('saveExport'),
    saveProjectAs: remote('saveProjectAs'),
    decodePicture: remote('decodePicture'),
    readCArrays: remote('readCArrays'),
    importFont: remote('importFont'),

    on(event, listener) {
      const filtered = (notice: Notice): void => {
        if (notice.event === event) listener((notice as Notice<typeof event>).payload);
      };
      listeners.add(filtered);
      return () => void listeners.delete(filtered);
    },
  };
}

/** A call that carries a file gives its name, then its bytes. */
function tooLarge([name, bytes]: readonly unknown[]): VfdError {
  const subject = typeof name === 'string' && bytes instanceof Uint8Array ? name : 'The data';
  return new VfdError(
    'input',
    `${subject} is larger than ${MAX_CALL_BYTES / 2 ** 20} MB.`,
    'Use a smaller file.',
  );
}
