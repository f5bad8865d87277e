import { ASSEMBLED } from './assembled.ts';
import { ASSUMPTIONS } from './assumptions.ts';
import { PRODUCTION } from './production.ts';
import { CHECKS } from './checks.ts';
import { COMMANDS } from './commands.ts';
import { COMPILER } from './compiler.ts';
import { DEVICE } from './device.ts';
import { EDITING } from './editing.ts';
import { EXPORTS } from './exports.ts';
import { FILES } from './files.ts';
import { FLASH } from './flash.ts';
import { FONT_FILES } from './font-files.ts';
import { FONTS } from './fonts.ts';
import { SHELL } from './shell.ts';
import { HOST } from './host.ts';
import { IMPORTS } from './imports.ts';
import { INSPECTOR } from './inspector.ts';
import { JOBS } from './jobs.ts';
import { LAYOUT } from './layout.ts';
import { LAYOUT_PROBLEMS } from './layout-problems.ts';
import { LINKS } from './links.ts';
import { MEMORY } from './memory.ts';
import { NOTICES } from './notices.ts';
import { PIXELS } from './pixels.ts';
import { PROBLEMS } from './problems.ts';
import { PROJECT_FILES } from './project-files.ts';
import { STREAMS } from './streams.ts';
import { TEXT_PROBLEMS } from './text-problems.ts';
import { TIMELINE } from './timeline.ts';
import { UPLOADS } from './uploads.ts';
import { WIRING } from './wiring.ts';

export const TOPICS: readonly Readonly<Record<string, string>>[] = [
  ASSEMBLED,
  ASSUMPTIONS,
  PRODUCTION,
  CHECKS,
  COMMANDS,
  COMPILER,
  DEVICE,
  EDITING,
  EXPORTS,
  FILES,
  FLASH,
  FONT_FILES,
  FONTS,
  SHELL,
  HOST,
  IMPORTS,
  INSPECTOR,
  JOBS,
  LAYOUT,
  LAYOUT_PROBLEMS,
  LINKS,
  MEMORY,
  NOTICES,
  PIXELS,
  PROBLEMS,
  PROJECT_FILES,
  STREAMS,
  TEXT_PROBLEMS,
  TIMELINE,
  UPLOADS,
  WIRING,
];

/** A character module has no pixels, so its compiler rewords these problems. */
const AS_USER_CHARACTERS = Object.entries({ ...PROBLEMS, ...TEXT_PROBLEMS })
  .filter(([english]) => /, so .* as pixels\.$/.test(english))
  .map(([english, japanese]): [string, string] => [
    english.replace('as pixels', 'as user characters'),
    japanese.replace('ピクセルとして', '外字として'),
  ]);

/** By English text. Model-made: no native speaker has reviewed it. */
export const JAPANESE: ReadonlyMap<string, string> = new Map([
  ...TOPICS.flatMap((topic) => Object.entries(topic)),
  ...AS_USER_CHARACTERS,
]);
