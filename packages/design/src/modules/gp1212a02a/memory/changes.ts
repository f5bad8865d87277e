import type { Gp1212a02aCommand } from '@vfd-studio/protocol';
import type { ColumnImage, PictureOwner } from '../../../compile/memory.ts';
import type { Named } from '../commands/common.ts';
import { MACRO_BYTES } from '../commands/macro.ts';
import { writeBytes, type Difference, type Write } from './difference.ts';
import { blockAddress, cutImage, type Block } from './image.ts';
import type { Placed, Shelves } from './shelves.ts';

/** Command lengths, from 4-3-1, 4-3-2, 4-3-4, 4-3-6 and 4-5-8. */
const [DEFINE, SELECT, STYLE, COPY, WAIT] = [8, 4, 4, 7, 4];
const BOXES = [3, 2, 1];
/** Changes this many columns apart are also tried as separate rectangles. */
const GAP_COLUMNS = 8;

interface Plan {
  readonly writes: Write[];
  readonly copies: { readonly block: Block; readonly image: ColumnImage }[];
  macroBytes: number;
  flashBytes: number;
}

/** Where a picture lies in flash, as the fields of `copyFlashToBox` and `setFlashScroll`. */
export type FlashPlace = Pick<Named<'copyFlashToBox'>, 'sector' | 'address' | 'imageRows'>;

export function flashSource({ bank, picture }: Placed): FlashPlace {
  return { sector: bank.sector ?? 1, address: picture.address, imageRows: picture.image.rows };
}

/** Chooses, change by change, between bytes in the macro and bytes in flash. The scarcer of the two costs more. */
export class ChangePlanner {
  readonly #flash: Shelves;
  #macroUsed = 0;

  constructor(flash: Shelves) {
    this.#flash = flash;
  }

  commands(
    difference: Difference,
    after: ColumnImage,
    owner: PictureOwner,
    boxes: readonly Named<'defineBitmapBox'>[],
  ): Gp1212a02aCommand[] {
    const inline = difference.writes(difference.screen);
    if (inline.length === 0) return [];
    const box = BOXES.find((number) => boxes.every((used) => used.box !== number)) ?? 3;
    const borrowed = boxes.filter((used) => used.box === box);
    const overhead = SELECT + STYLE + borrowed.length * DEFINE;
    const best = [difference.blocks(GAP_COLUMNS), difference.blocks(Infinity), [difference.screen]]
      .map((blocks) => this.#plan(difference, after, blocks, overhead))
      .reduce((a, b) => (this.#cost(b) < this.#cost(a) ? b : a), {
        writes: inline,
        copies: [],
        macroBytes: writeBytes(inline),
        flashBytes: 0,
      });
    this.#macroUsed += best.macroBytes + WAIT;

    const commands: Gp1212a02aCommand[] = [...best.writes];
    let selected = false;
    for (const { block, image } of best.copies) {
      const placed = this.#flash.put(
        image,
        owner,
        image.bytes.length < after.bytes.length ? 'change' : 'picture',
      );
      // An earlier rectangle of this change may have taken the last room.
      if (!placed) {
        commands.push(...difference.writes(block));
        continue;
      }
      const { width, rows } = block;
      // The module may take a box's place and size only when it is selected.
      commands.push(
        { name: 'defineBitmapBox', box, address: blockAddress(block), width, rows },
        { name: 'selectBitmapBox', box },
      );
      if (!selected) commands.push({ name: 'setBitmapBoxStyle', style: 'normal' });
      commands.push({ name: 'copyFlashToBox', ...flashSource(placed) });
      selected = true;
    }
    return selected ? [...commands, { name: 'selectBitmapBox', box: 0 }, ...borrowed] : commands;
  }

  #cost({ macroBytes, flashBytes }: Pick<Plan, 'macroBytes' | 'flashBytes'>): number {
    // A flash byte never costs more than half a macro byte: only the macro can hold the commands and the waits.
    const worth = Math.max(2, this.#flash.bytesLeft / Math.max(1, MACRO_BYTES - this.#macroUsed));
    return macroBytes * worth + flashBytes;
  }

  #plan(difference: Difference, after: ColumnImage, blocks: readonly Block[], overhead: number): Plan {
    const plan: Plan = { writes: [], copies: [], macroBytes: 0, flashBytes: 0 };
    for (const block of blocks) {
      const writes = difference.writes(block);
      const image = cutImage(after, block);
      const stored = this.#flash.find(image) !== undefined;
      const copy = { macroBytes: DEFINE + SELECT + COPY, flashBytes: stored ? 0 : image.bytes.length };
      const write = { macroBytes: writeBytes(writes), flashBytes: 0 };
      const copies =
        difference.isOpen(block) &&
        this.#cost(copy) < this.#cost(write) &&
        (stored || this.#flash.hasRoom(image));
      if (copies) plan.copies.push({ block, image });
      else plan.writes.push(...writes);
      plan.macroBytes += (copies ? copy : write).macroBytes;
      plan.flashBytes += (copies ? copy : write).flashBytes;
    }
    if (plan.copies.length > 0) plan.macroBytes += overhead;
    return plan;
  }
}
