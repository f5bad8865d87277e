import { withWords, type Message } from './message.ts';
import type { Memory, Skip, Warning } from './module.ts';

export const skipOf = (reason: Skip['reason'], words: Message): Skip =>
  withWords({ reason, message: words.text }, words);

export const warningOf = (atMs: number, words: Message): Warning =>
  withWords({ atMs, message: words.text }, words);

export const memoryOf = (id: string, words: Message, bytes: Uint8Array): Memory =>
  withWords({ id, title: words.text, bytes }, words);
