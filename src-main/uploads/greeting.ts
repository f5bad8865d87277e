import type { Progress } from '@vfd-studio/api';
import { msg, VfdError } from '@vfd-studio/protocol';
import type { Channel } from '../devices/channel.ts';
import { upload } from './upload.ts';

export interface GreetingOptions {
  /** How long to spend on ending a command that a silent module may be inside. None, if absent. */
  readonly fillMs?: number;
  readonly progress?: (progress: Progress) => void;
  readonly cancel?: AbortSignal;
}

/** ID requests before any filler. A module that is starting, or is inside a command, misses the first. */
const GREETINGS = 2;
/** Time for a late reply to the first request to pass, so that it cannot confirm a later one. */
const LATE_REPLY_MS = 250;
const RESYNC_LABEL = msg`Recovering the module`;

async function ask(channel: Channel, timeoutMs: number): Promise<string | undefined> {
  const { module, wire } = channel;
  for (const command of module.identification?.request.slice(0, -1) ?? []) {
    await channel.write(wire.encode(command));
    channel.hold(module.busyMs(command));
  }
  return channel.askId(timeoutMs);
}

/** Sends bytes that end any command, for at most `fillMs`. False if there are none to send. */
async function fill(channel: Channel, { fillMs = 0, progress }: GreetingOptions): Promise<boolean> {
  const { module, link, wire } = channel;
  const filler = fillMs > 0 ? module.uploadRules?.filler(wire.id) : undefined;
  if (!filler) return false;
  const endsAt = performance.now() + fillMs;
  const totalBytes = filler.length;
  for (let at = 0; at < totalBytes && performance.now() < endsAt; at += link.sliceBytes) {
    const remainingMs = link.byteMs && Math.min((totalBytes - at) * link.byteMs, endsAt - performance.now());
    progress?.({ label: RESYNC_LABEL, sentBytes: at, totalBytes, remainingMs });
    await channel.write(filler.subarray(at, at + link.sliceBytes));
  }
  return true;
}

async function checkId(channel: Channel, options: GreetingOptions): Promise<string> {
  const { module, link, patience } = channel;
  const absent = channel.silence(msg`No ${module.spec.model} answered on ${link.label}.`);
  for (let attempt = 0; attempt <= GREETINGS; attempt++) {
    if (attempt === GREETINGS) {
      const filled = await fill(channel, options).catch((error: unknown) => {
        // A port with nothing behind it fills up and stalls.
        throw error instanceof VfdError && error.kind === 'device' && !channel.ended ? absent : error;
      });
      if (!filled) break;
    }
    // The filler may have completed a flash operation, which is worth a wait where an upload is known to be cut off.
    const patient = attempt === GREETINGS && options.fillMs === Infinity;
    const id = await ask(channel, patient ? patience.replyMs : patience.greetingMs);
    if (id === undefined) continue;
    if (attempt > 0) channel.hold(LATE_REPLY_MS);
    return id;
  }
  throw absent;
}

async function resync(channel: Channel, options: GreetingOptions): Promise<string | undefined> {
  const { recovery, wires } = channel.module;
  if (recovery && !channel.link.virtual) {
    // Plugging in the adapter may have powered the module too, and one that cannot reply loses bytes unseen.
    const { pluggedAt } = channel.link;
    if (recovery.powerUpMs && pluggedAt !== undefined) await channel.idle(pluggedAt + recovery.powerUpMs);
    if (channel.wire === wires[0]) await channel.write(recovery.filler);
    await upload(channel, recovery.steps, { closingRequest: false });
  }
  if (channel.canAsk) return checkId(channel, options);
  // With no reply to go by, only a module that is known to be cut off gets the filler.
  if (options.fillMs === Infinity && (await fill(channel, options)))
    channel.hold(channel.link.flashWaitMs ?? 0);
  return undefined;
}

/** Brings back a module that an earlier host left inside a command, and gives its firmware ID if it can reply. */
export async function greet(channel: Channel, options: GreetingOptions): Promise<string | undefined> {
  const { cancel } = options;
  // Any point is safe to stop at, since the next greeting ends whatever this one leaves unfinished.
  const abandon = (): void =>
    channel.abandon(new VfdError('cancelled', msg`Connecting was cancelled.`, msg`Send again.`));
  if (cancel?.aborted) abandon();
  cancel?.addEventListener('abort', abandon);
  try {
    const firmwareId = await resync(channel, options);
    channel.throwIfEnded();
    return firmwareId;
  } finally {
    cancel?.removeEventListener('abort', abandon);
  }
}
