import type { Connection } from '@vfd-studio/api';
import { checkObstacle, erasedBy, hardwareReport, type CheckAnswer } from '@vfd-studio/design/output';
import { Message, modules, msg } from '@vfd-studio/protocol';
import { useEventListener } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, reactive } from 'vue';
import { saveFile } from '../../../host/save-file.ts';
import { useDeviceStore } from '../../../stores/device.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { question } from '../../../ui/prompt.ts';
import { useControlsStore } from '../controls/store.ts';

const sameDevice = (a: Connection, b: Connection): boolean =>
  a.moduleId === b.moduleId &&
  a.firmwareId === b.firmwareId &&
  JSON.stringify(a.target) === JSON.stringify(b.target);

interface Walk {
  index: number;
  answers: Record<string, CheckAnswer['answer']>;
  notes: Record<string, string>;
  /** Where the answers were given. */
  checked?: Connection;
  /** Whether it holds answers that no saved report has. */
  unsaved: boolean;
}

const blankWalk = (): Walk => ({ index: 0, answers: {}, notes: {}, unsaved: false });

/** The walk through each module's checks. Its answers belong to one device, and outlive the connection and the project. */
export const useCheckStore = defineStore('hardware-check', () => {
  const [work, device, tester] = [useProjectStore(), useDeviceStore(), useControlsStore()];
  const walks = reactive(new Map(modules.map(({ spec }) => [spec.id, blankWalk()])));
  const walk = computed(() => walks.get(work.spec.id) ?? blankWalk());
  const checks = computed(() => tester.kit.checks);
  const index = computed(() => walk.value.index);
  const answers = computed(() => walk.value.answers);

  const check = computed(() => checks.value[index.value]);
  const obstacle = computed(
    () => check.value && device.connection && checkObstacle(check.value, device.connection),
  );
  const erases = computed(() => erasedBy(check.value?.steps ?? []));
  /** Yes and No are open only while the check's picture is the last thing sent. */
  const onGlass = computed(() => check.value !== undefined && tester.shown === check.value.steps);
  const answered = computed(() => Object.keys(answers.value).length);

  const note = computed({
    get: () => walk.value.notes[check.value?.id ?? ''] ?? '',
    set(text) {
      if (!check.value) return;
      walk.value.notes[check.value.id] = text;
      walk.value.unsaved ||= check.value.id in answers.value;
    },
  });

  function go(to: number): void {
    walk.value.index = to;
  }

  async function mayForget(title: Message): Promise<boolean> {
    const text = msg`This discards the answers so far. Save the report first to keep them.`;
    return !walk.value.unsaved || (await question.ask({ title, text, yes: msg`Discard answers` })) === 'yes';
  }

  async function startOver(): Promise<void> {
    if (await mayForget(msg`Start the check over?`)) walks.set(work.spec.id, blankWalk());
  }

  /** One report never mixes two devices, least of all the virtual display and a real one. */
  async function adoptDevice(): Promise<boolean> {
    const { connection } = device;
    if (!connection) {
      device.picking = true;
      return false;
    }
    if (walk.value.checked && !sameDevice(walk.value.checked, connection)) {
      if (!(await mayForget(msg`Check another device?`))) return false;
      walks.set(work.spec.id, { ...blankWalk(), index: index.value });
    }
    walk.value.checked = connection;
    return true;
  }

  async function run(): Promise<boolean> {
    const steps = check.value?.steps;
    return steps !== undefined && (await adoptDevice()) && tester.run(steps, 'replaces');
  }

  async function answer(given: CheckAnswer['answer']): Promise<void> {
    const id = check.value?.id;
    if (!id || (given !== 'skipped' && !onGlass.value) || !(await adoptDevice())) return;
    walk.value.answers[id] = given;
    walk.value.unsaved = true;
    go(Math.min(index.value + 1, checks.value.length - 1));
  }

  async function save(): Promise<void> {
    const saved = walk.value;
    if (!saved.checked) return;
    const given = Object.entries(saved.answers).map(([id, answer]): [string, CheckAnswer] => [
      id,
      { answer, note: saved.notes[id] },
    ]);
    const { fileName, text } = hardwareReport(
      work.spec,
      saved.checked,
      Object.fromEntries(given),
      new Date(),
    );
    if (await saveFile(fileName, new TextEncoder().encode(text))) saved.unsaved = false;
  }

  useEventListener(window, 'beforeunload', (event) => {
    if ([...walks.values()].some(({ unsaved }) => unsaved)) event.preventDefault();
  });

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
