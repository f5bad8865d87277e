import { DEVICE } from './device.ts';
import { FILES } from './files.ts';
import { FLASH } from './flash.ts';
import { FRAME } from './frame.ts';

export const TOPICS: readonly Readonly<Record<string, string>>[] = [DEVICE, FILES, FLASH, FRAME];

/** By English text. Model-made: no native speaker has reviewed it. */
export const JAPANESE: ReadonlyMap<string, string> = new Map(
  TOPICS.flatMap((topic) => Object.entries(topic)),
);
