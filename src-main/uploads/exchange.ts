import { inputError } from '@vfd-studio/api';
import { msg, type DisplayModule, type Step } from '@vfd-studio/protocol';
import type { Channel } from '../devices/channel.ts';
import { owedMs, upload } from './upload.ts';

/** How many bytes the module answers these steps with, by its emulator. */
function replyLength(module: DisplayModule, steps: readonly Step[]): number {
  const emulator = module.createEmulator();
  for (const step of steps) {
    emulator.apply(step.command);
    emulator.advanceTo(emulator.nowMs + owedMs(module, step));
  }
  return emulator.takeReplies().length;
}

/** Sends the steps with no closing ID request, and gives what the module sent back. */
export async function exchange(
  channel: Channel,
  steps: readonly Step[],
  cancel?: AbortSignal,
): Promise<Uint8Array> {
  const { module, link, wire } = channel;
  // The emulator trusts its commands, so the encoder checks them first.
  for (const { command } of steps) wire.encode(command);
  const expected = replyLength(module, steps);
  if (expected > 0 && link.silenceRemedy === undefined) {
    throw inputError(
      msg`Nothing can be read from the ${module.spec.model} over ${link.label}.`,
      msg`Choose a link that carries replies, or the virtual display.`,
    );
  }
  return channel.collect(expected, () => upload(channel, steps, { cancel, closingRequest: false }));
}
