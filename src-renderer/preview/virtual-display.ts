import type { VirtualGlass } from '@vfd-studio/api';
import { picturesEqual } from '@vfd-studio/protocol';
import { defineStore } from 'pinia';
import { computed, onWatcherCleanup, ref, shallowRef, watch } from 'vue';
import { studio } from '../host/studio.ts';
import { useDeviceStore } from '../stores/device.ts';
import { useDocumentStore } from '../stores/document.ts';
import { useProjectStore } from '../stores/project.ts';
import { useSendingStore } from '../stores/sending.ts';
import { showError } from '../ui/notices.ts';
import type { PreviewFeed } from './feed.ts';

const LOOK_EVERY_MS = 33;

const looksAlike = (a: VirtualGlass, b: VirtualGlass): boolean =>
  a.brightness === b.brightness && a.showsStandIns === b.showsStandIns && picturesEqual(a.picture, b.picture);

/** The connected virtual display, shown in place of the design: it holds only what it was sent. */
export const useVirtualDisplayStore = defineStore('virtual-display', () => {
  const [work, doc, device] = [useProjectStore(), useDocumentStore(), useDeviceStore()];
  const watching = ref(false);
  const glass = shallowRef<VirtualGlass>();
  const connected = computed(() => device.connection?.target.kind === 'virtual');

  const feed = computed((): PreviewFeed | undefined => {
    if (!glass.value || !watching.value) return undefined;
    const { picture, ...light } = glass.value;
    const still = { nowMs: 0, animating: false, advanceTo: (): void => undefined };
    return { emulator: { ...light, ...still, picture: () => picture }, spec: work.spec };
  });

  async function keepLooking(): Promise<void> {
    let stopped = false;
    onWatcherCleanup(() => {
      stopped = true;
      glass.value = undefined;
    });
    try {
      for (let seen = await studio.lookAtVirtual(); !stopped; seen = await studio.lookAtVirtual()) {
        if (seen && !(glass.value && looksAlike(glass.value, seen))) glass.value = seen;
        await new Promise((resume) => setTimeout(resume, LOOK_EVERY_MS));
      }
    } catch (error) {
      watching.value = false;
      showError(error);
    }
  }

  async function powerCycle(): Promise<void> {
    // What comes back must be the module's own doing.
    useSendingStore().stopPlaying();
    await studio.powerCycleVirtual();
    watching.value = true;
  }

  watch(watching, (on) => on && keepLooking());
  // An edit would otherwise seem to do nothing.
  watch([() => device.connection, () => doc.generation, () => work.project], () => (watching.value = false), {
    flush: 'sync',
  });

  return { watching, connected, feed, powerCycle };
});
