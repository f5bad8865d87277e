import { inputError, type SetupCalls, type SetupEvents } from '@vfd-studio/api';
import { getModule, msg } from '@vfd-studio/protocol';
import { probePort } from '../devices/probe.ts';
import { deleteProfile, listSavedLinks, rememberLink, saveProfile } from '../devices/profiles.ts';
import { dataFolder } from '../system/settings.ts';

export function createSetupService(
  emit: <E extends keyof SetupEvents>(event: E, payload: SetupEvents[E]) => void,
  folder: string = dataFolder(),
): SetupCalls {
  let probing: { readonly stop: AbortController; readonly ended: Promise<unknown> } | undefined;
  return {
    listSavedLinks: () => listSavedLinks(folder),
    saveProfile: (profile) => saveProfile(folder, profile),
    deleteProfile: (name) => deleteProfile(folder, name),
    rememberLink: (moduleId, used) => rememberLink(folder, moduleId, used),
    async probePort(moduleId, port) {
      if (probing) throw inputError(msg`A search is under way.`, msg`Wait for it, or cancel it.`);
      const stop = new AbortController();
      const found = probePort(getModule(moduleId), port, {
        cancel: stop.signal,
        progress: (progress) => emit('probeProgress', progress),
      }).finally(() => (probing = undefined));
      probing = { stop, ended: found.catch(() => undefined) };
      return found;
    },
    async cancelProbe() {
      probing?.stop.abort();
      await probing?.ended;
    },
  };
}
