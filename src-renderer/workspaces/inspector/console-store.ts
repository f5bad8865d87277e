import {
  blankForm,
  commandFromForm,
  commandsFromHex,
  consoleSteps,
  type CommandForm,
} from '@vfd-studio/design/output';
import { encodeSteps, getWire, msg, type Command, type Step } from '@vfd-studio/protocol';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { studio } from '../../host/studio.ts';
import { useDeviceStore } from '../../stores/device.ts';
import { useProjectStore } from '../../stores/project.ts';
import { explain, type Failure } from '../../ui/notices.ts';
import { question } from '../../ui/prompt.ts';
import { useInspectorStore } from './store.ts';

interface Draft {
  readonly steps: readonly Step[];
  readonly bytes?: Uint8Array;
  readonly failure?: Failure;
}

async function mayChangeFlash(steps: readonly Step[]): Promise<boolean> {
  const changes = steps.flatMap((step) => step.erases ?? []);
  if (changes.length === 0) return true;
  const text = msg`${changes.join('. ')}. This cannot be undone.`;
  return (await question.ask({ title: msg`Change the module's flash?`, text, yes: msg`Send` })) === 'yes';
}

/** Commands for the connected device, from a form or from hex. */
export const useConsoleStore = defineStore('inspector-console', () => {
  const [work, device, inspector] = [useProjectStore(), useDeviceStore(), useInspectorStore()];
  const mode = ref<'form' | 'hex'>('form');
  const hex = ref('');
  const name = ref('');
  const form = ref<CommandForm>({});
  const sending = ref(false);
  const reply = shallowRef<Uint8Array>();

  const info = computed(() => work.module.commands.find((one) => one.name === name.value));
  const wire = computed(() => {
    const { module } = work;
    return module.wires.find(({ id }) => id === device.connection?.wireId) ?? module.wires[0];
  });
  watch(
    () => work.module,
    ({ commands }) => (name.value = commands[0]?.name ?? ''),
    { immediate: true },
  );
  watch(info, (chosen) => (form.value = chosen ? blankForm(chosen) : {}), { immediate: true, flush: 'sync' });

  function commands(): Command[] {
    // Hex is typed for the module's default wire, so that nobody has to type USB reports.
    if (mode.value === 'hex') return commandsFromHex(getWire(work.module), hex.value);
    return info.value ? [commandFromForm(info.value, form.value)] : [];
  }

  const draft = computed((): Draft => {
    try {
      const steps = consoleSteps(work.module, commands());
      return { steps, bytes: encodeSteps(wire.value, steps) };
    } catch (error) {
      return { steps: [], failure: explain(error) };
    }
  });

  // A reply would pass for that of the command that is shown now.
  watch(draft, () => (reply.value = undefined));

  async function send(): Promise<void> {
    const { steps } = draft.value;
    const { connection } = device;
    if (!connection) device.picking = true;
    if (!connection || (connection.target.kind !== 'virtual' && !(await mayChangeFlash(steps)))) return;
    inspector.source = 'live';
    inspector.row = Infinity;
    reply.value = undefined;
    sending.value = true;
    try {
      reply.value = await studio.exchange(steps);
    } finally {
      sending.value = false;
    }
  }

  return { mode, hex, name, form, info, draft, sending, reply, send };
});
