import { createHash } from 'node:crypto';

/** By content, because a sync program touches files that it did not change, and some drives keep coarse times. */
export function revisionOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}
