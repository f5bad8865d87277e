import type { Progress } from '@vfd-studio/api';
import { msg } from '@vfd-studio/protocol';
import { language, t } from '../language/index.ts';

const NUMBERS = new Intl.NumberFormat('en-GB');

export function formatNumber(value: number): string {
  return NUMBERS.format(value);
}

/** Such as `1 problem` or `2,056 bytes`. */
export function counted(count: number, noun: string): string {
  if (language.value === 'ja') return t(`{0} ${noun}`, [formatNumber(count)]);
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function planInWords({ bytes, expectedMs }: { bytes: number; expectedMs: number }): string {
  return t`${counted(bytes, 'byte')} in about ${formatDuration(expectedMs)}`;
}

/** Empty where there is no estimate. */
export function timeLeftOf(progress?: Progress): string {
  return progress?.remainingMs === undefined ? '' : t`${formatDuration(progress.remainingMs)} left`;
}

/** Rounded up to a second, such as `4 s` or `2 min 5 s`. */
export function formatDuration(ms: number): string {
  const seconds = Math.max(1, Math.ceil(ms / 1000));
  if (seconds < 60) return t`${seconds} s`;
  const minutes = t`${Math.floor(seconds / 60)} min`;
  return seconds % 60 === 0 ? minutes : `${minutes} ${t`${seconds % 60} s`}`;
}

/** "Flash" alone is also the verb, which Japanese puts differently. */
export function memoryName(title: string): string {
  return t(title === 'Flash' && language.value === 'ja' ? msg`Flash memory` : title);
}
