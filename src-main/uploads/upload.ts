import type { Progress, SendResult } from '@vfd-studio/api';
import { stepWords } from '@vfd-studio/design/output';
import {
  msg,
  VfdError,
  type Command,
  type DisplayModule,
  type GuardedStep,
  type Step,
  type Wire,
  type Words,
} from '@vfd-studio/protocol';
import type { Channel } from '../devices/channel.ts';
import { joinBursts, type Burst } from './bursts.ts';
import { FIRST_STAGE, GUESSED_FLASH_MS, startEstimate } from './time-left.ts';

export interface UploadOptions {
  /** Stops between commands, so that the module is never left waiting for the rest of one. */
  readonly cancel?: AbortSignal;
  /** False leaves out the ID request that shows whether the module still listens. */
  readonly closingRequest?: boolean;
  /** Gives a command that sets the clock the time at which it is sent. */
  readonly setsClock?: boolean;
  readonly progress?: (progress: Progress) => void;
}

/** A long command uses up the wait for its answer, down to half, so that a fault in it shows this soon after the last one. */
const FAULT_SHOWS_MS = 27_000;
/** For a reply that was not asked for to cross the wire and an adapter. */
const UNASKED_MS = 100;

const USE_PARITY = msg`If it happens again, use a shorter cable, and have parity on, both at the module's jumpers and in the link's settings: without it, a changed bit passes unseen.`;

/** The time that the module is owed after a step's last byte. */
export const owedMs = (module: DisplayModule, step: Step): number =>
  module.busyMs(step.command) + (step.waitMs ?? 0);

/** Steps can leave a module deaf to an ID request, as a running macro does, and its emulator knows when. */
function answersAfter(module: DisplayModule, steps: readonly Step[], stored?: Command): boolean {
  const request = module.identification?.request.at(-1);
  if (!request) return false;
  const emulator = module.createEmulator();
  if (stored) emulator.apply(stored);
  for (const step of steps) {
    emulator.apply(step.command);
    emulator.advanceTo(emulator.nowMs + owedMs(module, step));
  }
  emulator.takeReplies();
  emulator.apply(request);
  return emulator.takeReplies().length > 0;
}

/** Whether the last step starts what an earlier host may have stored, so that silence after it is no fault. */
function mayStartStored(module: DisplayModule, steps: readonly Step[]): boolean {
  const stored = module.identification?.storedSilence;
  if (!stored || answersAfter(module, steps, stored)) return false;
  return answersAfter(module, steps.slice(0, -1), stored);
}

function lineFault({ wire }: Channel, message: Words, remedy: Words): VfdError {
  return new VfdError('device', message, wire.id === 'serial' ? msg`${remedy} ${USE_PARITY}` : remedy);
}

function stoppedAnswering(channel: Channel, stage: Words): VfdError {
  const { module, link } = channel;
  const { words } = channel.silence(
    msg`The ${module.spec.model} on ${link.label} stopped answering (at "${stage}").`,
  );
  return lineFault(
    channel,
    words.message,
    msg`A byte may have been lost on the way: send again. ${words.remedy}`,
  );
}

async function checkUnasked(channel: Channel, most: number, stage: Words): Promise<void> {
  const { module, link } = channel;
  await channel.ready();
  channel.hold(UNASKED_MS);
  await channel.ready();
  if (channel.takeUnasked() <= most) return;
  throw lineFault(
    channel,
    msg`The ${module.spec.model} on ${link.label} answered unasked (at "${stage}"), so a byte was lost or changed on the way, or it restarted.`,
    msg`Send again.`,
  );
}

/** The bytes that progress counts: the upload's own. */
const ownBytes = (wire: Wire, { step, bytes }: Burst): number =>
  step.added ? 0 : (step.unpadded ? wire.encode(step.unpadded) : bytes).length;

/** Sends steps at the module's pace. All are encoded first, so one that is refused means that nothing is sent. */
export async function upload(
  channel: Channel,
  steps: readonly GuardedStep[],
  { cancel, progress, closingRequest = true, setsClock }: UploadOptions = {},
): Promise<SendResult> {
  const { module, wire, link, patience, canAsk } = channel;
  const encoded = steps.map((step) => ({ step, bytes: wire.encode(step.command) }));
  const totalBytes = encoded.reduce((sum, burst) => sum + ownBytes(wire, burst), 0);
  const flashWaitMs = (step: Step): number => (step.confirm && !canAsk ? (link.flashWaitMs ?? 0) : 0);
  const afterMs = (step: GuardedStep): number =>
    step.added
      ? 0
      : owedMs(module, step) + flashWaitMs(step) + (step.confirm && canAsk ? GUESSED_FLASH_MS : 0);
  // Any pace will do for a link that names none, as the estimate corrects itself.
  const byteMs = link.byteMs ?? 0.1;
  const estimate = startEstimate(steps.reduce((sum, step) => sum + afterMs(step), totalBytes * byteMs));
  // By their English, since a burst has the label of its first step and the command of its last.
  const labels = new Map(steps.map((step) => [step.label, stepWords(step).label]));
  let label = FIRST_STAGE;
  let sentBytes = 0;
  let answered = false;
  let heardAt = performance.now();
  const advance = (count: number): void => {
    sentBytes += count;
    estimate.pass(count * byteMs);
    progress?.({ label, sentBytes, totalBytes, ...(!link.virtual && { remainingMs: estimate.left() }) });
  };
  const readyUnlessCancelled = async (): Promise<void> => {
    await channel.ready(cancel);
    if (!cancel?.aborted) return;
    throw new VfdError(
      'cancelled',
      msg`Sending was cancelled after ${sentBytes} of ${totalBytes} bytes.`,
      msg`Send again to finish what the display shows.`,
    );
  };

  await readyUnlessCancelled();
  // A command that sets the clock is encoded again as it leaves, so it must stay on its own.
  for (const { step, bytes } of setsClock ? encoded : joinBursts(channel, encoded)) {
    if (step.label !== undefined || sentBytes === 0) {
      label = labels.get(step.label) ?? label;
      advance(0);
    }
    const command = (setsClock && module.uploadRules?.atTime(step.command, new Date())) || step.command;
    const leaving = command === step.command ? bytes : wire.encode(command);
    const endsAt = sentBytes + ownBytes(wire, { step, bytes });
    const sent = step.added ? undefined : (count: number) => advance(Math.min(count, endsAt - sentBytes));
    let from = 0;
    for (const { after, ms } of wire.pauses?.(command) ?? []) {
      await channel.write(leaving.subarray(from, after), sent);
      channel.hold(ms);
      from = after;
    }
    await channel.write(leaving.subarray(from), sent);
    channel.hold(owedMs(module, step) + flashWaitMs(step));
    answered = Boolean(step.confirm || step.asks) && canAsk;
    if (answered) {
      const leftMs = FAULT_SHOWS_MS - (performance.now() - heardAt);
      const timeoutMs = Math.min(patience.flashMs, Math.max(patience.flashMs / 2, leftMs));
      if ((await channel.askId(timeoutMs)) === undefined) throw stoppedAnswering(channel, label);
      heardAt = performance.now();
    }
    if (step.mostUnasked !== undefined) await checkUnasked(channel, step.mostUnasked, label);
    estimate.pass(afterMs(step));
    await readyUnlessCancelled();
  }

  if (closingRequest && !answered && canAsk && answersAfter(module, steps)) {
    answered = (await channel.askId(patience.replyMs)) !== undefined;
    if (!answered && !mayStartStored(module, steps)) throw stoppedAnswering(channel, label);
  }
  return { bytes: totalBytes, confirmed: answered ? 'answered' : 'sent' };
}
