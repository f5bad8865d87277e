import { gp1212a02a, msg, type Gp1212a02aCommand } from '@vfd-studio/protocol';
import { check, repeated, stepsOf, type HardwareCheck } from '../../../compile/hardware-kit.ts';
import { addressOf, bar, bitmapBox, onBlank, textAt } from './parts.ts';

/** A block of 16 dots, ready to cross 64 between two posts: 80 steps a pass. */
const track: Gp1212a02aCommand[] = [
  bar(92, 2),
  bar(162, 2),
  bar(0, 16, 'data'),
  { name: 'defineScrollBox', address: addressOf(96, 2), width: 64, rows: 4 },
  { name: 'setDataScroll', address: 0, width: 16 },
];

const start = (msPerDot: 20 | 60, blankTenths = 0): Gp1212a02aCommand => ({
  name: 'startScroll',
  content: 'bitmap',
  passes: 0,
  msPerDot,
  blankTenths,
});

const setClock: Gp1212a02aCommand = { name: 'setClock', day: 'monday', hour: 12, minute: 34 };
const showClock: Gp1212a02aCommand = {
  name: 'showClock',
  format: '24h',
  address: addressOf(88, 2),
  font: '16x32',
};
const clock = [setClock, showClock];
const brackets = [...textAt(64, 2, '16x32', '['), ...textAt(176, 2, '16x32', ']')];

/** 4-1-4. The least time between two switchings. */
const POWER_SWITCH_MS = gp1212a02a.spec.layout.macro?.powerSwitchMs ?? 0;

/** What the module moves by itself. */
export const motionChecks: HardwareCheck[] = [
  check('scroll-blank-time', {
    title: msg`The pause between scroll passes`,
    expected: msg`A block crosses between two posts, and the next comes 3 seconds after it has gone.`,
    otherwise: msg`A pause under a second, or of half a minute, means another unit. Note the time.`,
    steps: onBlank(...track, start(20, 30)),
  }),
  check('scroll-path', {
    title: msg`The path of a scroll`,
    expected: msg`A block slides in at the right post, and is wholly gone at the left before the next comes.`,
    otherwise: msg`It may start at the left post, vanish on reaching it, or show at both ends at once.`,
    steps: onBlank(...track, start(60)),
  }),
  {
    id: 'scroll-stop',
    assumption: 'scroll-path',
    title: msg`Stopping a scroll`,
    expected: msg`The block stops about midway between the posts, and stays.`,
    otherwise: msg`It may vanish, or finish its pass.`,
    steps: [
      ...onBlank(...track),
      { command: start(60), waitMs: 2400 },
      ...stepsOf<Gp1212a02aCommand>({ name: 'stopScroll' }),
    ],
  },
  check('scroll-settings', {
    title: msg`New settings during a scroll`,
    expected: msg`A block 16 dots wide crosses, pass after pass.`,
    otherwise: msg`A thin line in its place means that a running scroll takes new settings.`,
    steps: onBlank(...track, start(20), { name: 'setDataScroll', address: 0, width: 2 }),
  }),
  check('blink', {
    title: msg`Blinking`,
    expected: msg`One square, lit for 0.75 s and dark for as long.`,
    otherwise: msg`Note unequal times, 1.5 s each, or a square that jumps from side to side.`,
    steps: onBlank(
      { name: 'setBlink', cycleMs: 1500 },
      ...bitmapBox(96, 64),
      { name: 'setBitmapBoxStyle', style: 'blink' },
      { name: 'writeBitmapBox', data: repeated(0xff, 256).fill(0, 128) },
    ),
  }),
  {
    id: 'clock-seconds',
    assumption: 'clock',
    title: msg`The clock's seconds`,
    expected: msg`12:34, which turns to 12:35 after a full minute. Set the clock again afterwards.`,
    otherwise: msg`An earlier turn means that setting the clock keeps its seconds.`,
    steps: onBlank(...clock),
  },
  check('clock-power', {
    title: msg`The time after a power off command`,
    expected: msg`Brackets for 10 seconds, darkness for 10, then the brackets with no 12:34 between them. Set the clock again afterwards.`,
    otherwise: msg`12:34 between the brackets means that the module keeps the time.`,
    steps: [
      ...onBlank(...brackets),
      { command: setClock, waitMs: POWER_SWITCH_MS },
      { command: { name: 'setPower', on: false }, waitMs: POWER_SWITCH_MS },
      ...stepsOf<Gp1212a02aCommand>({ name: 'setPower', on: true }, ...brackets, showClock),
    ],
  }),
  {
    id: 'clock-cancel',
    assumption: 'clock',
    title: msg`Cancelling the clock`,
    expected: msg`12:34 shows for a second, then only the brackets stay. Set the clock again afterwards.`,
    otherwise: msg`Digits that stay mean that cancelling leaves the clock's dots.`,
    steps: [
      ...onBlank(...brackets),
      ...clock.map((command) => ({ command, waitMs: command.name === 'showClock' ? 1000 : 0 })),
      ...stepsOf<Gp1212a02aCommand>({ name: 'hideClock' }),
    ],
  },
];
