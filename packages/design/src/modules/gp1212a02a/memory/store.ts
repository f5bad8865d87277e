import { Message, msg, type Gp1212a02aCommand, type Picture, type Step } from '@vfd-studio/protocol';
import type { MemoryUse, Problem } from '../../../compile/compiled.ts';
import {
  byteCount,
  setSectorReserved,
  type ColumnImage,
  type MemoryBank,
  type PictureOwner,
  type StoredPicture,
} from '../../../compile/memory.ts';
import type { Project } from '../../../model/schema.ts';
import type { Rect } from '../../../raster/raster.ts';
import type { Named } from '../commands/common.ts';
import { emptyBanks } from './banks.ts';
import { ChangePlanner, flashSource, type FlashPlace } from './changes.ts';
import { Difference } from './difference.ts';
import { imageOf, ROWS } from './image.ts';
import { copyToData, sectorSteps, writeToData } from './loading.ts';
import { placePins } from './pins.ts';
import { Shelves, type Placed } from './shelves.ts';

export interface ChangeOptions {
  /** The scene's own BMP boxes. With all three taken, one is borrowed and then defined again. */
  readonly boxes?: readonly Named<'defineBitmapBox'>[];
  /** Boxes, the scroll and the clock. A byte that touches one is written only where the two frames differ in it. */
  readonly keep?: readonly Rect[];
}

/**
 * Gives each picture its address at once. Ask for everything first, and then for the steps, the map and the problems.
 * A picture is at most 64 dots high. One that finds no room gets address 0, and an error among the problems.
 */
export interface PictureStore {
  inFlash(picture: Picture, owner: PictureOwner): FlashPlace;
  /** Its address in data memory. */
  inData(picture: Picture, owner: PictureOwner): number;
  /** Fills the selected BMP box, which has the picture's size: from its pin, from flash, or with the bytes themselves. */
  fillBox(picture: Picture, owner: PictureOwner): Gp1212a02aCommand;
  /**
   * The cheapest way from one full screen to the next. With no `before`, it covers whatever is there.
   * It may leave no BMP box selected, and so reset a box's style (4-3-4).
   */
  change(
    before: Picture | undefined,
    after: Picture,
    owner: PictureOwner,
    options?: ChangeOptions,
  ): Gp1212a02aCommand[];
  /** Erases and writes the sectors in use, and no others. */
  flashSteps(): Step<Gp1212a02aCommand>[];
  /** Fills data memory. They go after the flash steps, or at the start of a macro. */
  loadCommands(): Gp1212a02aCommand[];
  /** For `Compiled.banks`. */
  map(): readonly MemoryBank[];
  /** For `Compiled.memory`. */
  memory(): MemoryUse[];
  problems(): Problem[];
}

function fullProblem(shelves: Shelves, code: string, title: Message, remedy: Message): Problem[] {
  const refused = [...shelves.refused.values()];
  const [first] = refused;
  if (!first) return [];
  const { label, sceneId, itemId } = first.owner;
  const over = byteCount(refused.reduce((sum, { bytes }) => sum + bytes, 0));
  const named = msg`"${label}"`;
  const what = refused.length > 1 ? msg`${named} and ${refused.length - 1} more` : named;
  const message = msg`${title} is ${over} over: there is no room for ${what}.`;
  const sector = shelves.banks.find(({ reserved }) => reserved)?.sector;
  const fix: Problem['fix'] = sector
    ? { label: msg`Release sector ${sector}`, apply: (draft) => setSectorReserved(draft, sector, false) }
    : undefined;
  return [{ code, severity: 'error', message, remedy, sceneId, itemId, fix }];
}

function useOf(title: Message, { banks }: Shelves): MemoryUse {
  const open = banks.filter(({ reserved }) => !reserved);
  const sum = (key: 'used' | 'capacity'): number => open.reduce((total, bank) => total + bank[key], 0);
  return { title, used: sum('used'), capacity: sum('capacity'), unit: msg`bytes` };
}

/** `standalone`: the commands go into a macro. Otherwise flash is written only for pins and `inFlash`. */
export function createPictureStore(
  project: Project,
  { standalone = project.playback !== 'still' }: { standalone?: boolean } = {},
): PictureStore {
  const banks = emptyBanks(project);
  const pinProblems = placePins(project, banks);
  const flash = new Shelves(banks.filter(({ sector }) => sector));
  const data = new Shelves(banks.filter(({ sector }) => !sector));
  const planner = new ChangePlanner(flash);
  const dataPictures = (): StoredPicture[] => data.banks.flatMap(({ pictures }) => pictures);

  /** RAM is lost at power-off, so a macro needs a copy. Without room in flash, it holds the bytes itself. */
  const copies = new Map<StoredPicture, Placed | undefined>();
  function keepCopy(picture: StoredPicture): void {
    if (standalone && !copies.has(picture)) copies.set(picture, flash.put(picture.image, picture, 'picture'));
  }
  dataPictures().forEach(keepCopy);

  function need(shelves: Shelves, image: ColumnImage, owner: PictureOwner): Placed | undefined {
    const placed = shelves.put(image, owner, 'picture');
    if (!placed) shelves.refuse(image, owner);
    return placed;
  }

  function inData(picture: Picture, owner: PictureOwner): number {
    const placed = need(data, imageOf(picture), owner);
    if (placed) keepCopy(placed.picture);
    return placed?.picture.address ?? 0;
  }

  return {
    inData,
    inFlash(picture, owner) {
      const image = imageOf(picture);
      const placed = need(flash, image, owner);
      return placed ? flashSource(placed) : { sector: 1, address: 0, imageRows: Math.min(image.rows, ROWS) };
    },
    fillBox(picture, owner) {
      const image = imageOf(picture);
      if (data.findPinned(image)) return { name: 'copyDataToBox', address: inData(picture, owner) };
      const placed = standalone || flash.find(image) ? flash.put(image, owner, 'picture') : undefined;
      return placed
        ? { name: 'copyFlashToBox', ...flashSource(placed) }
        : { name: 'writeBitmapBox', data: image.bytes };
    },
    change(before, after, owner, { boxes = [], keep = [] } = {}) {
      const image = imageOf(after);
      const difference = new Difference(before && imageOf(before), image, keep);
      return standalone
        ? planner.commands(difference, image, owner, boxes)
        : difference.writes(difference.screen);
    },
    flashSteps: () => banks.flatMap(sectorSteps),
    loadCommands: () =>
      dataPictures().flatMap((picture) => {
        const copy = copies.get(picture);
        return copy ? copyToData(picture, copy) : writeToData(picture);
      }),
    map: () => banks,
    memory: () => [useOf(msg`Flash`, flash), useOf(msg`Data memory`, data)].filter(({ used }) => used > 0),
    problems: () => [
      ...pinProblems,
      ...fullProblem(
        flash,
        'flash-full',
        msg`Flash`,
        msg`Use fewer or smaller pictures. Each must fit within one sector.`,
      ),
      ...fullProblem(
        data,
        'data-memory-full',
        msg`Data memory`,
        msg`Scroll from flash, or use narrower pictures.`,
      ),
    ],
  };
}
