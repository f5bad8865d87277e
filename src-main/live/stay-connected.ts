import { setTimeout as sleep } from 'node:timers/promises';
import { msg, VfdError, type Words } from '@vfd-studio/protocol';
import type { Channel } from '../devices/channel.ts';
import { upload } from '../uploads/upload.ts';

const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 5000;

export interface Reconnecting {
  readonly open: () => Promise<Channel>;
  readonly stop: AbortSignal;
  /** Told once of each cause of an outage, and of its end. */
  readonly note: (words: Words) => void;
}

/** Runs `work` on a channel until it returns or `stop` is aborted. After a fault of the device it starts again on a new one. */
export async function stayConnected(
  { open, stop, note }: Reconnecting,
  work: (channel: Channel) => Promise<void>,
): Promise<void> {
  const isStopped = (): boolean => stop.aborted;
  let retryMs = FIRST_RETRY_MS;
  let cause: string | undefined;
  while (!isStopped()) {
    let channel: Channel | undefined;
    let openedAt = Infinity;
    try {
      channel = await open();
      openedAt = performance.now();
      if (cause !== undefined) note(msg`Connected to ${channel.link.label}.`);
      cause = undefined;
      return await work(channel);
    } catch (error) {
      if (!(error instanceof VfdError) || error.kind === 'input') throw error;
      if (isStopped()) return;
      if (error.message !== cause)
        note(msg`${error.words.message} ${error.words.remedy} Trying again until it is there.`);
      cause = error.message;
    } finally {
      await channel?.close();
    }
    // A link that fails as soon as it is open keeps its long wait.
    if (performance.now() - openedAt > LONGEST_RETRY_MS) retryMs = FIRST_RETRY_MS;
    await sleep(retryMs, undefined, { signal: stop }).catch(() => undefined);
    retryMs = Math.min(2 * retryMs, LONGEST_RETRY_MS);
  }
}

/**
 * Whether a module that can reply shows that it has restarted: a stored macro sends the ID as it ends. While that macro
 * runs the module is silent, which is thrown as a fault, since connecting again stops the macro.
 */
export async function hasRestarted(channel: Channel): Promise<boolean> {
  await upload(channel, []);
  return channel.takeUnasked() > 0;
}

/** Ends a command that a module which cannot reply may be inside, having woken amid other bytes. It changes no dot. */
export async function endStrayCommand(channel: Channel): Promise<void> {
  const { recovery, wires } = channel.module;
  if (recovery && channel.wire === wires[0]) await channel.write(recovery.filler);
}
