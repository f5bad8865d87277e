import type { Progress, SendResult } from '@vfd-studio/api';
import { VfdError, type DisplayModule, type Step } from '@vfd-studio/protocol';
import type { Channel } from '../devices/channel.ts';

export interface UploadOptions {
  /** Stops between commands, so that the module is never left waiting for the rest of one. */
  readonly cancel?: AbortSignal;
  /** False leaves out the ID request that shows whether the module still listens. */
  readonly closingRequest?: boolean;
  readonly progress?: (progress: Progress) => void;
}

/** What the steps erase in flash, in words. */
export const erasures = (steps: readonly Step[]): string[] => [
  ...new Set(steps.flatMap((step) => step.erases ?? [])),
];

/** The time that the module is owed after a step's last byte. */
export const owedMs = (module: DisplayModule, step: Step): number =>
  module.busyMs(step.command) + (step.waitMs ?? 0);

/** Steps can leave a module deaf to an ID request, as a running macro does, and its emulator knows when. */
function answersAfter(module: DisplayModule, steps: readonly Step[]): boolean {
  const request = module.identification?.request.at(-1);
  if (!request) return false;
  const emulator = module.createEmulator();
  for (const step of steps) {
    emulator.apply(step.command);
    emulator.advanceTo(emulator.nowMs + owedMs(module, step));
  }
  emulator.takeReplies();
  emulator.apply(request);
  return emulator.takeReplies().length > 0;
}

async function confirm(channel: Channel, timeoutMs: number, stage: string): Promise<void> {
  if ((await channel.askId(timeoutMs)) !== undefined) return;
  const { module, link } = channel;
  throw channel.silence(`The ${module.spec.model} on ${link.label} stopped answering (at "${stage}").`);
}

/** Sends steps at the module's pace. All are encoded first, so one that is refused means that nothing is sent. */
export async function upload(
  channel: Channel,
  steps: readonly Step[],
  { cancel, progress, closingRequest = true }: UploadOptions = {},
): Promise<SendResult> {
  const { module, wire, patience } = channel;
  const encoded = steps.map((step) => ({ step, bytes: wire.encode(step.command) }));
  const totalBytes = encoded.reduce((sum, { bytes }) => sum + bytes.length, 0);
  let label = 'Sending';
  let sentBytes = 0;
  let answered = false;
  const advance = (count: number): void => {
    sentBytes += count;
    progress?.({ label, sentBytes, totalBytes });
  };
  const readyUnlessCancelled = async (): Promise<void> => {
    await channel.ready(cancel);
    if (!cancel?.aborted) return;
    throw new VfdError(
      'cancelled',
      `Sending was cancelled after ${sentBytes} of ${totalBytes} bytes.`,
      'Send again to finish what the display shows.',
    );
  };

  await readyUnlessCancelled();
  for (const { step, bytes } of encoded) {
    if (step.label !== undefined || sentBytes === 0) {
      label = step.label ?? label;
      advance(0);
    }
    await channel.write(bytes, advance);
    const flashWaitMs = step.confirm && !channel.canAsk ? (channel.link.flashWaitMs ?? 0) : 0;
    channel.hold(owedMs(module, step) + flashWaitMs);
    answered = step.confirm === true && channel.canAsk;
    if (answered) await confirm(channel, patience.flashMs, label);
    await readyUnlessCancelled();
  }

  if (closingRequest && !answered && channel.canAsk && answersAfter(module, steps)) {
    await confirm(channel, patience.replyMs, label);
    answered = true;
  }
  return { bytes: totalBytes, confirmed: answered ? 'answered' : 'sent' };
}
