import {
  packColumns,
  type Command,
  type DisplayModule,
  type LinkCost,
  type Picture,
  type Step,
} from '@vfd-studio/protocol';
import type { ScenePlanner } from '../../compile/driver.ts';

/** Turns a planner's first update, which darkens the glass, into one that ends in the same state and darkens nothing. */
type Overwrite = (first: readonly Command[], picture: Picture, shownBuffer: unknown) => Command[];

/** The commands up to the one named `last`, without the clearing. */
const setUp = (first: readonly Command[], last: string): Command[] =>
  first
    .slice(0, first.findIndex(({ name }) => name === last) + 1)
    .filter(({ name }) => name !== 'clearDisplay');

/** The VFM204SDA1-3's display memory, in the order in which its counter runs. */
const CELL_ADDRESSES = Array.from({ length: 80 }, (_, at) => (at < 40 ? at : at - 40 + 0x40));

function blankUnwrittenCells(drawing: readonly Command[]): Command[] {
  const written = new Set<number>();
  let counter: number | undefined = 0;
  for (const { name, address } of drawing) {
    if (name === 'setDdRamAddress') counter = CELL_ADDRESSES.indexOf(Number(address));
    if (name === 'setCgRamAddress') counter = undefined;
    if (name === 'writeData' && counter !== undefined) written.add(counter++ % CELL_ADDRESSES.length);
  }
  return CELL_ADDRESSES.flatMap((address, at) => {
    if (written.has(at)) return [];
    const blank = { name: 'writeData', data: 0x20 };
    return written.has(at - 1) ? [{ name: 'setDdRamAddress', address }, blank] : [blank];
  });
}

const OVERWRITES: Readonly<Record<string, Overwrite>> = {
  gp1212a02a: (first, picture) => [
    ...setUp(first, 'setPower'),
    { name: 'writeBitmap', memory: 'window', address: 0, direction: 'y', data: packColumns(picture) },
  ],
  gu140x16g(first, picture) {
    const columns = packColumns(picture);
    const bands = [0, 1].map((band) => ({
      name: 'writeImage',
      x1: 0,
      y1: 8 * band,
      x2: picture.width - 1,
      y2: 8 * band + 7,
      order: 'V',
      data: columns.filter((_, at) => at % 2 === band),
    }));
    return [...setUp(first, 'controlDisplay'), ...bands];
  },
  // The update goes dark, writes buffer 1 behind buffer 0, swaps and lights up. So buffer 0 must hold the picture first.
  tgp1118ba4(first, _, shownBuffer) {
    const behindOne = first
      .slice(1, -2)
      .map((one) => (one.name === 'setControl' ? { ...one, hostBuffer: 0, shownBuffer: 1 } : one));
    return [...(shownBuffer === 1 ? behindOne : []), ...first.slice(1)];
  },
  vfm204(first) {
    const start = setUp(first, 'controlDisplay');
    const drawing = first.slice(start.length + 1);
    const home = { name: 'cursorHome' };
    return [...start, home, ...blankUnwrittenCells(drawing), home, ...drawing];
  },
};

export interface RefreshingPlanner extends ScenePlanner {
  /** Makes the next update write every dot and setting over what is there. */
  refresh(): void;
}

export function createRefreshingPlanner(
  { spec }: DisplayModule,
  link: LinkCost | undefined,
  create: (link?: LinkCost) => ScenePlanner,
): RefreshingPlanner {
  let planner = create(link);
  let overwrite: Overwrite | undefined;
  let shownBuffer: unknown;
  return {
    next(picture, upcoming, cursor): Step[] {
      const planned = planner.next(picture, upcoming, cursor);
      const commands = overwrite?.(
        planned.map(({ command }) => command),
        picture,
        shownBuffer,
      );
      overwrite = undefined;
      const steps = commands?.map((command) => ({ command })) ?? [...planned];
      for (const { command } of steps)
        if (command.name === 'reset' || command.name === 'setControl') ({ shownBuffer } = command);
      return steps;
    },
    refresh() {
      // Given a link, the TGP1118BA4's planner may start with a reset.
      planner = create(spec.id === 'tgp1118ba4' ? undefined : link);
      overwrite = OVERWRITES[spec.id];
    },
  };
}
