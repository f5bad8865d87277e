import {
  getModule,
  hidCost,
  serialCost,
  vfm204,
  vfm204Cells,
  type DisplayModule,
  type LinkCost,
  type Picture,
  type Step,
} from '@vfd-studio/protocol';
import {
  gp1212a02aDriver,
  gu140x16gDriver,
  packCells,
  tgp1118ba4Driver,
  vfm204Driver,
  type PlainDriver,
} from '../baselines/drivers.ts';
import { cellsPicture, cellWorkload, pictureCells } from './cells.ts';
import type { Workload } from './content.ts';
import { examplePictures, isExample, type Example } from './examples.ts';
import { pictureWorkload } from './pictures.ts';

export interface Frames {
  readonly pictures: readonly Picture[];
  readonly memories: readonly Uint8Array[];
  /** Makes a new planner, and gives what plans the frame of each index with `ahead` more in sight. */
  start(ahead: number): (index: number) => Step[];
}

/** A module on one link. */
export interface Subject {
  readonly module: DisplayModule;
  readonly linkName: string;
  readonly link: LinkCost;
  readonly driver: PlainDriver;
  /** How many times below each baseline the geometric mean should be. */
  readonly goals?: { readonly full: number; readonly plain: number };
  frames(workload: Workload | Example): Frames;
}

function graphic(
  id: string,
  baud: number | 'USB',
  driver: PlainDriver & { pack(picture: Picture): Uint8Array },
  goals?: Subject['goals'],
): Subject {
  const module = getModule(id);
  const link = baud === 'USB' ? hidCost() : serialCost(module.wires[0].id, baud);
  const frames = (workload: Workload | Example): Frames => {
    const pictures = isExample(workload)
      ? examplePictures(workload, module)
      : pictureWorkload(workload, module.spec);
    return {
      pictures,
      memories: pictures.map((picture) => driver.pack(picture)),
      start(ahead) {
        const planner = module.createPlanner(link, { ownsUserCharacters: true });
        return (index) => {
          const [frame, ...upcoming] = pictures.slice(index, index + 1 + ahead);
          return frame ? planner.next(frame, upcoming) : [];
        };
      },
    };
  };
  return { module, link, linkName: baud === 'USB' ? baud : `${baud} baud`, driver, goals, frames };
}

const characterModule: Subject = {
  module: vfm204,
  linkName: 'a los-panel bridge',
  link: serialCost('los-panel', 9600),
  driver: vfm204Driver,
  frames(workload) {
    const screens = isExample(workload)
      ? examplePictures(workload, vfm204).map(pictureCells)
      : cellWorkload(workload);
    return {
      pictures: screens.map(cellsPicture),
      memories: packCells(screens),
      start() {
        const planner = vfm204Cells.createPlanner();
        return (index) => planner.next(screens[index] ?? []);
      },
    };
  },
};

export const subjects: readonly Subject[] = [
  graphic('gp1212a02a', 38_400, gp1212a02aDriver, { full: 42, plain: 3.5 }),
  graphic('gp1212a02a', 'USB', gp1212a02aDriver),
  graphic('tgp1118ba4', 115_200, tgp1118ba4Driver, { full: 10, plain: 1.5 }),
  graphic('gu140x16g', 38_400, gu140x16gDriver),
  characterModule,
];
