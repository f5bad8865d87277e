import type { SerialTarget } from '@vfd-studio/api';
import { getModule, type Parity } from '@vfd-studio/protocol';
import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { BRIDGE_SERIAL, bridgesOf } from '../../../src-api/links.ts';
import { useProjectStore } from '../../stores/project.ts';

/** A bridge's id is never this. */
export const DIRECT = 'none';

/** What the Listen form holds. It outlives the form, as listening does. */
export const useListenStore = defineStore('inspector-listen', () => {
  const moduleId = ref(useProjectStore().spec.id);
  const path = ref('');
  const bridge = ref(DIRECT);
  const baud = ref(0);
  const parity = ref<Parity>('none');

  const module = computed(() => getModule(moduleId.value));
  const bridges = computed(() => [
    ...(module.value.spec.links.serial ? [DIRECT] : []),
    ...bridgesOf(module.value.spec),
  ]);
  const line = computed(() => (bridge.value === DIRECT && module.value.spec.links.serial) || BRIDGE_SERIAL);
  const target = computed((): SerialTarget => ({
    kind: 'serial',
    path: path.value.trim(),
    baud: baud.value,
    parity: parity.value,
    ...(bridge.value !== DIRECT && { bridge: bridge.value }),
  }));

  watch(bridges, ([first]) => (bridge.value = first ?? DIRECT), { immediate: true });
  watch(
    line,
    ({ defaultBaud }) => {
      baud.value = defaultBaud;
      parity.value = 'none';
    },
    { immediate: true },
  );

  return { moduleId, path, bridge, baud, parity, bridges, line, target };
});
