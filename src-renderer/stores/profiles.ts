import type { Profile, SavedLinks, Target } from '@vfd-studio/api';
import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { studio } from '../host/studio.ts';
import { showError } from '../ui/notices.ts';

/** Saved connection profiles, and the link last used with each module. */
export const useProfileStore = defineStore('profiles', () => {
  const saved = shallowRef<SavedLinks>({ profiles: [], lastUsed: {} });

  async function refresh(): Promise<void> {
    saved.value = await studio.listSavedLinks();
  }

  const profilesFor = (id: string): Profile[] =>
    saved.value.profiles.filter(({ moduleId }) => moduleId === id);
  const lastUsed = (moduleId: string): Target | undefined => saved.value.lastUsed[moduleId];
  const save = (profile: Profile): Promise<void> => studio.saveProfile(profile).then(refresh);
  const remove = (name: string): Promise<void> => studio.deleteProfile(name).then(refresh);
  const remember = (moduleId: string, target: Target): Promise<void> =>
    studio.rememberLink(moduleId, target).then(refresh).catch(showError);

  refresh().catch(showError);

  return { saved, profilesFor, lastUsed, save, remove, remember };
});
