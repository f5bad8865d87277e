import { checkObstacle, hardwareReport, type CheckAnswer } from '@vfd-studio/design';
import type { Connection } from '@vfd-studio/api';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { saveFile } from '../../../export/save-file.ts';
import { useDeviceStore } from '../../../stores/device.ts';
import { reportError } from '../../../stores/notices.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { question } from '../../../stores/prompt.ts';
import { useServiceStore } from '../controls/store.ts';

const sameDevice = (a: Connection, b: Connection): boolean =>
  a.moduleId === b.moduleId &&
  a.firmwareId === b.firmwareId &&
  JSON.stringify(a.target) === JSON.stringify(b.target);

/** The walk through a module's checks. Its answers belong to one device, and outlive a lost connection. */
export const useCheckStore = defineStore('hardware-check', () => {
  const [work, device, service] = [useProjectStore(), useDeviceStore(), useServiceStore()];
  const checks = computed(() => service.kit.checks);
  const index = ref(0);
  const answers = shallowRef<Readonly<Record<string, CheckAnswer>>>({});
  /** Where the answers were given. */
  const checked = shallowRef<Connection>();
  const note = ref('');

  const check = computed(() => checks.value[index.value]);
  const obstacle = computed(
    () => check.value && device.connection && checkObstacle(check.value, device.connection),
  );
  const erases = computed(() => [...new Set(check.value?.steps.flatMap((step) => step.erases ?? []))]);
  /** Yes and No are open only while the check's picture is the last thing sent. */
  const onGlass = computed(() => check.value !== undefined && service.shown === check.value.steps);
  const answered = computed(() => Object.keys(answers.value).length);

  function go(to: number): void {
    index.value = to;
    note.value = answers.value[check.value?.id ?? '']?.note ?? '';
  }

  function forget(): void {
    answers.value = {};
    checked.value = undefined;
    go(0);
  }

  async function mayForget(title: string): Promise<boolean> {
    const text = 'This discards the answers so far. Save the report first to keep them.';
    return answered.value === 0 || (await question.ask({ title, text, yes: 'Discard answers' })) === 'yes';
  }

  async function startOver(): Promise<void> {
    if (await mayForget('Start the check over?')) forget();
  }

  /** One report never mixes two devices, least of all the virtual display and a real one. */
  async function adoptDevice(): Promise<boolean> {
    const { connection } = device;
    if (!connection) {
      device.picking = true;
      return false;
    }
    if (checked.value && !sameDevice(checked.value, connection)) {
      if (!(await mayForget('Check another device?'))) return false;
      answers.value = {};
    }
    checked.value = connection;
    return true;
  }

  async function run(): Promise<boolean> {
    const steps = check.value?.steps;
    return steps !== undefined && (await adoptDevice()) && service.run(steps, 'replaces');
  }

  async function answer(given: CheckAnswer['answer']): Promise<void> {
    const id = check.value?.id;
    if (!id || (given !== 'skipped' && !onGlass.value) || !(await adoptDevice())) return;
    answers.value = { ...answers.value, [id]: { answer: given, note: note.value } };
    go(Math.min(index.value + 1, checks.value.length - 1));
  }

  async function save(): Promise<void> {
    if (!checked.value) return;
    const { fileName, text } = hardwareReport(work.spec, checked.value, answers.value, new Date());
    await saveFile(fileName, new TextEncoder().encode(text)).catch(reportError);
  }

  watch(() => work.spec, forget, { flush: 'sync' });

  return {
    checks,
    index,
    check,
    answers,
    answered,
    note,
    obstacle,
    erases,
    onGlass,
    go,
    run,
    answer,
    startOver,
    save,
  };
});
