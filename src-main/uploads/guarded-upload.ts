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

/** An upload that notices a restart where it can, and leaves a note while the module may be inside a command. */
export async function guardedUpload(
  channel: Channel,
  steps: readonly Step[],
  { unfinished, ...options }: UploadOptions & { readonly unfinished?: UnfinishedNote },
): Promise<SendResult & { readonly evidence: Evidence }> {
  const { module, link, canAsk } = channel;
  const guarded = (canAsk && !link.virtual && module.uploadRules?.guard(steps)) || undefined;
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
