import type { Connection, MirrorResult, Progress, Screen, SendResult } from '@vfd-studio/api';
import { asScene, findCanvas } from '@vfd-studio/design/model';
import {
  compileProject,
  compileScene,
  erasedBy,
  needsHost,
  projectNeedsHost,
  sceneAlone,
} from '@vfd-studio/design/output';
import { listOf, Message, msg, VfdError, type Step, type Words } from '@vfd-studio/protocol';
import { defineStore } from 'pinia';
import { computed, onWatcherCleanup, ref, shallowRef, watch } from 'vue';
import { studio } from '../host/studio.ts';
import { paragraph } from '../language/index.ts';
import { perform, type Show } from '../playing/perform.ts';
import { devicePlayer, editedScenePlayer, movesWhileEdited, type Following } from '../playing/players.ts';
import { inform, showError } from '../ui/notices.ts';
import { question } from '../ui/prompt.ts';
import { counted, planInWords } from '../ui/quantities.ts';
import { useDeviceStore } from './device.ts';
import { useDocumentStore } from './document.ts';
import { askForFields } from './fields-prompt.ts';
import { AVERAGED_UPDATES, loadInWords } from './link-load.ts';
import { useProjectStore } from './project.ts';
import { useValuesStore } from './values.ts';

export const PRACTICE = msg`No real module was reached.`;
const CONFIRMED: Record<SendResult['confirmed'], Message> = {
  answered: msg`The module answered after the last byte.`,
  sent: msg`The bytes left this computer; the module has not confirmed them.`,
};

async function mayErase(
  { moduleId, target }: Connection,
  steps: readonly Step[],
  notes: readonly Words[],
): Promise<boolean> {
  const erased = erasedBy(steps);
  if (erased.length === 0) return true;
  const plan = planInWords(await studio.planSend(moduleId, target, steps));
  const [title, cost] =
    target.kind === 'virtual'
      ? [
          msg`Send to the virtual display?`,
          msg`Sending erases ${listOf(erased)}. This is practice: no module is touched. It sends ${plan}.`,
        ]
      : [
          msg`Erase the module's flash?`,
          msg`Sending erases ${listOf(erased)}. This cannot be undone. It sends ${plan}.`,
        ];
  return (
    (await question.ask({ title, text: paragraph([...notes, cost]), yes: msg`Erase and send` })) === 'yes'
  );
}

/** Send, the Live switch, and the motion that this computer plays on the device. */
export const useSendingStore = defineStore('sending', () => {
  const [work, doc, device] = [useProjectStore(), useDocumentStore(), useDeviceStore()];
  const values = useValuesStore();
  /** Set while Send is under way. */
  const progress = shallowRef<Progress>();
  const live = ref(false);
  /** What Live plays in place of the selected scene. */
  const liveShow = shallowRef<Show>();
  /** What the last Send left for this computer to play. */
  const sentShow = shallowRef<Show>();

  /** Absent while Live has only the samples to show. */
  const following = computed((): Following | undefined =>
    values.differs || values.care ? { values: values.followed, care: values.care } : undefined,
  );
  const show = computed((): Show | undefined => {
    if (!live.value) return sentShow.value;
    if (liveShow.value) return liveShow.value;
    const { project, canvas, frameIndex } = work;
    const follows = following.value;
    return follows || movesWhileEdited(project, canvas)
      ? { open: (link) => editedScenePlayer(project, canvas, frameIndex, link, follows) }
      : undefined;
  });
  const playsOnDevice = computed(() => Boolean(show.value && device.connection && !progress.value));
  const updates = shallowRef<readonly MirrorResult[]>([]);
  /** What the latest updates took of the link, in words. */
  const load = computed(() => (live.value || playsOnDevice.value ? loadInWords(updates.value) : ''));

  /** `notes` are told with the question about erasing. */
  async function send(notes: readonly Words[] = []): Promise<void> {
    const project = await askForFields(work.project);
    if (!project) return;
    const scene = asScene(findCanvas(project, work.canvas.id) ?? work.canvas);
    const whole = project.playback !== 'still';
    const options = { now: new Date() };
    const { steps, problems } = whole
      ? compileProject(project, options)
      : compileScene(project, scene, work.frameIndex, options);
    const error = problems.find(({ severity }) => severity === 'error');
    if (error) throw new VfdError('input', msg`Nothing was sent. ${error.message}`, error.remedy);
    await sendSteps(steps, notes, () => {
      // Live would at once put the selected scene in the timeline's place.
      if (whole) live.value = false;
      if (live.value || !(whole ? projectNeedsHost(project) : needsHost(project, scene))) return;
      sentShow.value = { open: (link) => devicePlayer(whole ? project : sceneAlone(project, scene), link) };
    });
  }

  /** Asks first if they erase anything. `sent` runs before anything else can reach the device. */
  async function sendSteps(
    steps: readonly Step[],
    notes: readonly Words[] = [],
    sent?: () => void,
  ): Promise<void> {
    const { connection } = device;
    if (!connection) device.picking = true;
    if (!connection || !(await mayErase(connection, steps, notes))) return;
    sentShow.value = undefined;
    progress.value = { label: msg`Sending`, sentBytes: 0, totalBytes: 0 };
    try {
      const { bytes, confirmed } = await studio.send(steps);
      const known = connection.target.kind === 'virtual' ? PRACTICE : CONFIRMED[confirmed];
      inform(msg`Sent ${counted(bytes, 'byte')} to ${connection.label}`, known, 'sent');
      sent?.();
    } finally {
      progress.value = undefined;
    }
  }

  function stopPlaying(): void {
    if (show.value) live.value = false;
    sentShow.value = undefined;
  }

  async function cancel(): Promise<void> {
    // Live would start over at once.
    live.value = false;
    await studio.cancelSend();
  }

  async function update(screen: Screen): Promise<void> {
    const result = await studio.mirror(screen);
    if (result.bytes > 0) updates.value = [...updates.value, result].slice(-AVERAGED_UPDATES);
  }

  async function mirror(): Promise<void> {
    const { still, steps } = work.compiled;
    if (!still && steps.some((step) => step.erases)) {
      throw new VfdError(
        'input',
        msg`Live was switched off: this scene erases flash.`,
        msg`Use Send instead.`,
      );
    }
    await update(still ? { still } : { steps });
  }

  async function keepDeviceCurrent(connection: Connection): Promise<void> {
    const stop = new AbortController();
    onWatcherCleanup(() => stop.abort());
    try {
      const playing = show.value;
      if (playing) {
        const link = await studio.linkCost(connection.moduleId, connection.target);
        await perform(playing, link, (steps) => update({ steps }), stop.signal);
      } else if (live.value) await mirror();
      if (!stop.signal.aborted) sentShow.value = undefined;
    } catch (error) {
      // A connection that was lost or replaced has had its notice already.
      if (connection !== device.connection) return;
      live.value = false;
      sentShow.value = undefined;
      showError(error);
    }
  }

  studio.on('progress', (latest) => (progress.value &&= latest));
  watch(
    [() => !progress.value && device.connection, show, () => live.value && !show.value && work.compiled],
    ([connection]) => connection && keepDeviceCurrent(connection),
  );
  watch([live, () => device.connection, () => doc.generation], () => (sentShow.value = undefined), {
    flush: 'sync',
  });
  watch([live, () => device.connection], () => (updates.value = []));
  // A project that was only opened must not overwrite the display.
  watch(
    () => doc.generation,
    () => (live.value = false),
    { flush: 'sync' },
  );

  return { progress, live, liveShow, following, load, playsOnDevice, send, sendSteps, stopPlaying, cancel };
});
