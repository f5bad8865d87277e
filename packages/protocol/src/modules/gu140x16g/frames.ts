import { serialCost, stepsMs } from '../../links/cost.ts';
import type { FramePlanner, LinkCost, Step } from '../../module.ts';
import type { Picture } from '../../picture.ts';
import { checkFrameSize } from '../frame-size.ts';
import { commandSet, wires } from './codec.ts';
import type { Gu140x16gCommand } from './commands.ts';
import { HEIGHT, spec, WIDTH } from './spec.ts';
import { ALL_ROWS, BANDS, mendStrips, type Columns, type Prices } from './strips.ts';

const DEFAULT_LINK = serialCost(wires[0].id, spec.links.serial?.defaultBaud ?? 9600);

/** From any state to a dark screen at full brightness with no cursor. A parallel wire states its own width. */
const BLANK_SCREEN: readonly Gu140x16gCommand[] = [
  { name: 'selectInterface', width: 8, ignored: 0 },
  { name: 'setLuminance', percent: 100 },
  { name: 'clearDisplay' },
  { name: 'controlDisplay', on: true, underline: false, cursor: false },
];

function columnsOf(frame: Picture): Columns {
  checkFrameSize(frame, spec);
  return new Uint16Array(WIDTH).map((_, x) => {
    let column = 0;
    for (let y = 0; y < HEIGHT; y++) column = (column << 1) | Number((frame.dots[y * WIDTH + x] ?? 0) >= 128);
    return column;
  });
}

const stepsOf = (commands: readonly Gu140x16gCommand[]): Step<Gu140x16gCommand>[] =>
  commands.map((command) => ({ command }));

const wholeScreen = (action: 'clear' | 'fill' | 'invert'): Gu140x16gCommand => ({
  name: 'drawArea',
  x1: 0,
  y1: 0,
  x2: WIDTH - 1,
  y2: HEIGHT - 1,
  action,
});

export function createPlanner(link: LinkCost = DEFAULT_LINK): FramePlanner<Gu140x16gCommand> {
  const msOf = (commands: readonly Gu140x16gCommand[]): number =>
    stepsMs({ wires, busyMs: commandSet.busyMs }, link, stepsOf(commands));
  const imageMs = (width: number): number =>
    msOf([
      { name: 'writeImage', x1: 0, y1: 0, x2: width - 1, y2: 7, order: 'V', data: new Uint8Array(width) },
    ]);
  const dataMs = imageMs(2) - imageMs(1);
  const prices: Prices = { areaMs: msOf([wholeScreen('clear')]), imageMs: imageMs(1) - dataMs, dataMs };

  /** Tries each band by itself and both together, on the screen as it is and after one command for all of it. */
  function quickest(shown: Columns, wanted: Columns): Gu140x16gCommand[] {
    const starts: [Gu140x16gCommand[], Columns][] = [
      [[], shown],
      [[wholeScreen('clear')], new Uint16Array(WIDTH)],
      [[wholeScreen('fill')], new Uint16Array(WIDTH).fill(ALL_ROWS)],
      [[wholeScreen('invert')], shown.map((column) => ~column)],
    ];
    let best = { commands: [] as Gu140x16gCommand[], ms: Infinity };
    for (const [first, before] of starts) {
      // Wiping the screen makes it flicker, which is worth it only where most of it changes anyway.
      if (first.length > 0 && differing(before, wanted) >= differing(shown, wanted)) continue;
      for (const masks of [BANDS, [ALL_ROWS]]) {
        const commands = [...first, ...masks.flatMap((mask) => mendStrips(before, wanted, mask, prices))];
        const ms = msOf(commands);
        if (ms < best.ms) best = { commands, ms };
      }
    }
    return best.commands;
  }

  let shown: Columns | undefined;
  return {
    next(frame) {
      const wanted = columnsOf(frame);
      const commands = [...(shown ? [] : BLANK_SCREEN), ...quickest(shown ?? new Uint16Array(WIDTH), wanted)];
      shown = wanted;
      return stepsOf(commands);
    },
  };
}

/** Counts the bytes that differ, in both bands. */
const differing = (a: Columns, b: Columns): number =>
  a.reduce((sum, column, x) => {
    const wrong = column ^ (b[x] ?? 0);
    return sum + Number((wrong & BANDS[0]) !== 0) + Number((wrong & BANDS[1]) !== 0);
  }, 0);
