import type { TraceTiming } from '@vfd-studio/design/output';
import type { DisplayModule, Wire } from '@vfd-studio/protocol';
import { computed, ref, type Ref, type WritableComputedRef } from 'vue';
import { BRIDGE_SERIAL, bridgesOf } from '../../../src-api/links.ts';

/** The id of one of the module's wires: the one chosen, or its default where it has no such wire. */
export function useWireChoice(module: Readonly<Ref<DisplayModule>>): WritableComputedRef<string> {
  const chosen = ref<string>();
  return computed({
    get: () => (module.value.wires.find(({ id }) => id === chosen.value) ?? module.value.wires[0]).id,
    set: (id) => (chosen.value = id),
  });
}

/** For a stream that carries no times. Only a serial line, the module's own or a bridge's, has a usual speed. */
export function nominalTiming({ spec }: DisplayModule, wire: Wire): TraceTiming {
  if (bridgesOf(spec).includes(wire.id)) return { baud: BRIDGE_SERIAL.defaultBaud };
  return { baud: wire.id === 'serial' ? spec.links.serial?.defaultBaud : undefined };
}
