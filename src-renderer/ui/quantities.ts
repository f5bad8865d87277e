import type { Progress } from '@vfd-studio/api';
import { english, Message, msg, type Words } from '@vfd-studio/protocol';
import { language, t } from '../language/index.ts';

const NUMBERS = new Intl.NumberFormat('en-GB');

export function formatNumber(value: number): string {
  return NUMBERS.format(value);
}

const NOUNS = {
  byte: (n) => [msg`${n} byte`, msg`${n} bytes`],
  change: (n) => [msg`${n} change`, msg`${n} changes`],
  dot: (n) => [msg`${n} dot`, msg`${n} dots`],
  frame: (n) => [msg`${n} frame`, msg`${n} frames`],
  glyph: (n) => [msg`${n} glyph`, msg`${n} glyphs`],
  'missing glyph': (n) => [msg`${n} missing glyph`, msg`${n} missing glyphs`],
  problem: (n) => [msg`${n} problem`, msg`${n} problems`],
  row: (n) => [msg`${n} row`, msg`${n} rows`],
  text: (n) => [msg`${n} text`, msg`${n} texts`],
  unit: (n) => [msg`${n} unit`, msg`${n} units`],
  warning: (n) => [msg`${n} warning`, msg`${n} warnings`],
} satisfies Record<string, (count: string) => [one: Message, other: Message]>;

/** Such as `1 problem` or `2,056 bytes`. */
export function counted(count: number, noun: keyof typeof NOUNS): Message {
  return NOUNS[noun](formatNumber(count))[count === 1 ? 0 : 1];
}

export function planInWords({ bytes, expectedMs }: { bytes: number; expectedMs: number }): Message {
  return msg`${counted(bytes, 'byte')} in about ${formatDuration(expectedMs)}`;
}

/** Empty where there is no estimate. */
export function timeLeftOf(progress?: Progress): string {
  return progress?.remainingMs === undefined ? '' : t`${formatDuration(progress.remainingMs)} left`;
}

/** Rounded up to a second, such as `4 s` or `2 min 5 s`. */
export function formatDuration(ms: number): Message {
  const seconds = Math.max(1, Math.ceil(ms / 1000));
  const [minutes, rest] = [msg`${Math.floor(seconds / 60)} min`, msg`${seconds % 60} s`];
  if (seconds < 60) return rest;
  return seconds % 60 === 0 ? minutes : msg`${minutes} ${rest}`;
}

/** "Flash" alone is also the verb, which Japanese puts differently. */
export function memoryName(title: Words): string {
  return t(english(title) === 'Flash' && language.value === 'ja' ? msg`Flash memory` : title);
}
