import { english, msg, VfdError, type Words } from '@vfd-studio/protocol';
import { shallowRef } from 'vue';

export interface Notice {
  readonly id: number;
  readonly kind: 'information' | 'error';
  readonly message: Words;
  readonly detail?: Words;
  /** A notice takes the place of the last one on its topic. */
  readonly topic: string;
}

export interface Failure {
  readonly message: Words;
  readonly remedy: Words;
}

const MOST_SHOWN = 4;
const INFORMATION_MS = 7000;
const MENTION_MS = 2500;

export const notices = shallowRef<readonly Notice[]>([]);
let lastId = 0;

export function dismiss(id: number): void {
  notices.value = notices.value.filter((notice) => notice.id !== id);
}

function show(notice: Omit<Notice, 'id'>): number {
  const others = notices.value.filter((shown) => shown.topic !== notice.topic);
  notices.value = [...others, { ...notice, id: ++lastId }].slice(-MOST_SHOWN);
  return lastId;
}

/** Goes away by itself. */
export function inform(message: Words, detail?: Words, topic = english(message)): void {
  setTimeout(dismiss, INFORMATION_MS, show({ kind: 'information', message, detail, topic }));
}

/** For what needs only a glance. */
export function mention(message: Words, detail: Words, topic: string): void {
  setTimeout(dismiss, MENTION_MS, show({ kind: 'information', message, detail, topic }));
}

export function explain(error: unknown): Failure {
  if (error instanceof VfdError) return error.words;
  console.error(error);
  return {
    message: msg`Something unexpected went wrong: ${error instanceof Error ? error.message : String(error)}`,
    remedy: msg`Save your work under a new name, then try again.`,
  };
}

/** Shows the cause and the remedy until the user dismisses them. */
export function showError(error: unknown): void {
  const { message, remedy } = explain(error);
  if (error instanceof VfdError && error.kind === 'cancelled') inform(message, remedy);
  else show({ kind: 'error', message, detail: remedy, topic: english(message) });
}
