import type { Progress, SendResult } from '@vfd-studio/api';
import { compileProject, compileScene } from '@vfd-studio/design';
import { VfdError, type Step } from '@vfd-studio/protocol';
import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import { askForFields } from '../fields/prompt.ts';
import { counted } from '../frame/wording.ts';
import { studio } from '../host/studio.ts';
import { useDeviceStore } from './device.ts';
import { useDocumentStore } from './document.ts';
import { inform, reportError } from './notices.ts';
import { useProjectStore } from './project.ts';
import { question } from './prompt.ts';

const CONFIRMED: Record<SendResult['confirmed'], string> = {
  answered: 'The module answered after the last byte.',
  sent: 'The bytes left this computer; the module has not confirmed them.',
};

async function mayErase(steps: readonly Step[]): Promise<boolean> {
  const erased = steps.flatMap((step) => step.erases ?? []);
  if (erased.length === 0) return true;
  const text = `Sending erases ${erased.join(', ')}. This cannot be undone.`;
  return (await question.ask({ title: 'Erase the module’s flash?', text, yes: 'Erase and send' })) === 'yes';
}

/** Send, and the Live switch. */
export const useSendingStore = defineStore('sending', () => {
  const [work, doc, device] = [useProjectStore(), useDocumentStore(), useDeviceStore()];
  /** Set while Send is under way. */
  const progress = shallowRef<Progress>();
  const live = ref(false);

  async function send(): Promise<void> {
    const project = await askForFields(work.project);
    if (!project) return;
    const { steps, problems } =
      project.playback === 'still'
        ? compileScene(project, work.scene, work.frameIndex)
        : compileProject(project);
    const error = problems.find(({ severity }) => severity === 'error');
    if (error) throw new VfdError('input', `Nothing was sent. ${error.message}`, error.remedy);
    await sendSteps(steps);
  }

  /** Asks first if they erase anything. */
  async function sendSteps(steps: readonly Step[]): Promise<void> {
    const { connection } = device;
    if (!connection) device.picking = true;
    if (!connection || !(await mayErase(steps))) return;
    progress.value = { label: 'Sending', sentBytes: 0, totalBytes: 0 };
    try {
      const { bytes, confirmed } = await studio.send(steps);
      inform(`Sent ${counted(bytes, 'byte')} to ${connection.label}`, CONFIRMED[confirmed]);
    } finally {
      progress.value = undefined;
    }
  }

  async function cancel(): Promise<void> {
    // Live would start over at once.
    live.value = false;
    await studio.cancelSend();
  }

  async function mirror(): Promise<void> {
    const { connection } = device;
    const { still, steps } = work.compiled;
    try {
      if (!still && steps.some((step) => step.erases)) {
        throw new VfdError('input', 'Live was switched off: this scene erases flash.', 'Use Send instead.');
      }
      await studio.mirror(still ? { still } : { steps });
    } catch (error) {
      // A connection that was lost or replaced has been reported already.
      if (connection !== device.connection) return;
      live.value = false;
      reportError(error);
    }
  }

  studio.on('progress', (reported) => (progress.value &&= reported));
  watch(
    [() => live.value && !progress.value && device.connection, () => live.value && work.compiled],
    ([connection]) => connection && mirror(),
  );
  // A project that was only opened must not overwrite the display.
  watch(
    () => doc.generation,
    () => (live.value = false),
    { flush: 'sync' },
  );

  return { progress, live, send, sendSteps, cancel };
});
