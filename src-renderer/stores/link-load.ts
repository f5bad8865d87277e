import type { MirrorResult } from '@vfd-studio/api';
import { msg, type Words } from '@vfd-studio/protocol';
import { counted, formatNumber } from '../ui/quantities.ts';

/** Enough updates to steady the figure, and few enough to follow a change of scene. */
export const AVERAGED_UPDATES = 10;

/** Such as `96 bytes a frame · up to 40 frames/s`. Empty before the first update. */
export function loadInWords(updates: readonly Pick<MirrorResult, 'bytes' | 'linkMs'>[]): Words {
  if (updates.length === 0) return '';
  const bytes = updates.reduce((sum, update) => sum + update.bytes, 0) / updates.length;
  const ms = updates.reduce((sum, update) => sum + update.linkMs, 0) / updates.length;
  const rate = Number((1000 / ms).toPrecision(2));
  return msg`${counted(Math.round(bytes), 'byte')} a frame · up to ${formatNumber(rate)} frames/s`;
}
