import { DEVICE } from './device.ts';
import { FILES } from './files.ts';
import { FLASH } from './flash.ts';
import { FONTS } from './fonts.ts';
import { FRAME } from './frame.ts';
import { INSPECTOR } from './inspector.ts';
import { LAYOUT } from './layout.ts';
import { MEMORY } from './memory.ts';
import { NOTICES } from './notices.ts';
import { PIXELS } from './pixels.ts';
import { PROBLEMS } from './problems.ts';
import { TIMELINE } from './timeline.ts';

export const TOPICS: readonly Readonly<Record<string, string>>[] = [
  DEVICE,
  FILES,
  FLASH,
  FONTS,
  FRAME,
  INSPECTOR,
  LAYOUT,
  MEMORY,
  NOTICES,
  PIXELS,
  PROBLEMS,
  TIMELINE,
];

/** By English text. Model-made: no native speaker has reviewed it. */
export const JAPANESE: ReadonlyMap<string, string> = new Map(
  TOPICS.flatMap((topic) => Object.entries(topic)),
);
