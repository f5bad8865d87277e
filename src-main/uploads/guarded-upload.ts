import type { SendResult } from '@vfd-studio/api';
import { VfdError, type Step } from '@vfd-studio/protocol';
import type { Channel } from '../devices/channel.ts';
import type { UnfinishedNote } from './unfinished.ts';
import { upload, type UploadOptions } from './upload.ts';

/**
 * - `stored`: the module answered after each flash operation, which a restart would have kept it from.
 * - `unguarded`: it answered after them, but so would a module that had restarted.
 * - `answered`: no flash was written, and it answered after the last byte.
 * - `silent`: the bytes left.
 */
export type Evidence = 'stored' | 'unguarded' | 'answered' | 'silent';

export interface GuardOptions extends UploadOptions {
  readonly unfinished?: UnfinishedNote;
  /** Has the module answer after each command even where no flash is written, which is slower. */
  readonly asksEach?: boolean;
}

/** An upload that notices a restart where it can, and leaves a note while the module may be inside a command. */
export async function guardedUpload(
  channel: Channel,
  steps: readonly Step[],
  { unfinished, asksEach, ...options }: GuardOptions,
): Promise<SendResult & { readonly evidence: Evidence }> {
  const { module, link, canAsk } = channel;
  const guarded = (canAsk && !link.virtual && module.uploadRules?.guard(steps, asksEach)) || undefined;
  await unfinished?.leave();
  const result = await upload(channel, guarded?.steps ?? steps, options).catch(async (error: unknown) => {
    // A refusal comes before the first byte, and a cancel between commands, unless the link was closed under it.
    if (error instanceof VfdError && error.kind !== 'device' && !channel.ended) await unfinished?.remove();
    throw error;
  });
  await unfinished?.remove();

  const writesFlash = canAsk && steps.some((step) => step.confirm);
  if (!writesFlash) return { ...result, evidence: result.confirmed === 'answered' ? 'answered' : 'silent' };
  if (link.virtual || guarded?.noticesRestart) return { ...result, evidence: 'stored' };
  return { ...result, confirmed: 'sent', evidence: 'unguarded' };
}
