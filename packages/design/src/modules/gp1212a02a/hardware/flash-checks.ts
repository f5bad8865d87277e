import { msg, type Gp1212a02aCommand } from '@vfd-studio/protocol';
import { check, repeated, stepsOf, type HardwareCheck } from '../../../compile/hardware-kit.ts';
import { DELETE_MACRO, eraseSector, STOP_MACRO, type Steps } from '../commands/common.ts';
import { macroBytes } from '../commands/macro.ts';
import { bar, bitmapBox, onBlank, textAt } from './parts.ts';

/** Designs fill the sectors from the first, so this one is the least likely to be in use. */
const SECTOR = 4;

const writeStripes: Steps = [
  { command: { name: 'writeFlash', sector: SECTOR, data: repeated(0xcc, 128) }, confirm: true },
];

const showFlash = (x: number, width: number, address: number): Steps =>
  stepsOf(...bitmapBox(x, width), { name: 'copyFlashToBox', sector: SECTOR, address, imageRows: 4 });

/** The test macro is deleted afterwards, so that the module does not start it at power-up. */
function withMacro(
  loopFromReset: boolean,
  macro: Gp1212a02aCommand[],
  waitMs: number,
  meanwhile: Steps = [],
): Steps {
  const data = macroBytes(macro);
  return [
    ...onBlank(),
    DELETE_MACRO,
    { command: { name: 'defineMacro', loopFromReset, data }, confirm: true },
    { command: { name: 'controlMacro', action: 'start' }, waitMs },
    ...meanwhile,
    STOP_MACRO,
    DELETE_MACRO,
  ];
}

const word = (text: string, tenths: number): Gp1212a02aCommand[] => [
  ...textAt(104, 2, '16x32', text),
  { name: 'macroWait', tenths },
];

/** These erase flash, so they come last. */
export const flashChecks: HardwareCheck[] = [
  check('flash-times', {
    title: msg`Waiting for flash`,
    expected: msg`A solid square, read straight after an erase, and to its right a striped one, read straight after a short write.`,
    otherwise: msg`A missing or different square means that the wait ended before the module was ready.`,
    // Stripes go in first, so that a sector that was blank already cannot pass for an erased one.
    steps: [
      ...onBlank(),
      eraseSector(SECTOR),
      ...writeStripes,
      ...showFlash(136, 32, 0),
      eraseSector(SECTOR),
      ...showFlash(88, 32, 0),
    ],
  }),
  check('flash-wrap', {
    title: msg`Reading past the end of a sector`,
    expected: msg`A bar whose left half is solid and whose right half is striped.`,
    otherwise: msg`Any other right half means that reading does not go on at the sector's start.`,
    steps: [...onBlank(), eraseSector(SECTOR), ...writeStripes, ...showFlash(96, 64, 0x10000 - 128)],
  }),
  check('macro-busy', {
    title: msg`Commands during a macro`,
    expected: msg`"RUN" and nothing else.`,
    otherwise: msg`A bar at the left means that the module carries out or keeps what it gets during a macro.`,
    steps: withMacro(false, word('RUN', 100), 500, [{ command: bar(0, 4), waitMs: 500 }]),
  }),
  check('macro-definition', {
    title: msg`Starting a start-up macro by command`,
    expected: msg`"ONE", "TWO", then "ONE" again, which stays.`,
    otherwise: msg`If "TWO" stays, macro start runs it only once.`,
    steps: withMacro(true, [...word('ONE', 20), ...word('TWO', 10)], 4000),
  }),
];
