import type { Gp1212a02aCommand } from '../commands.ts';
import { addressOf, contains, sizeOf, type Block } from './blocks.ts';
import { DEFINE, price, SHORT, type Unit } from './tariff.ts';

const BOX_COUNT = 3;

interface Box {
  readonly box: number;
  readonly block: Block;
}

const isAt = ({ block }: Box, other: Block): boolean => contains(block, other) && contains(other, block);

/** The BMP boxes that the planner has defined. */
export class Boxes {
  /** By last use, so the first is selected. */
  #boxes: readonly Box[];

  constructor(boxes: readonly Box[] = []) {
    this.#boxes = boxes;
  }

  copy(): Boxes {
    return new Boxes(this.#boxes);
  }

  /** Defined boxes that hold the block and a little more. */
  around(block: Block): Block[] {
    const isNear = (other: Block): boolean =>
      sizeOf(other) > sizeOf(block) && sizeOf(other) <= 3 * sizeOf(block);
    return this.#boxes.map((box) => box.block).filter((other) => contains(other, block) && isNear(other));
  }

  /** An estimate: earlier parts of the same frame may move the boxes. */
  cost(block: Block, unit: Unit): number {
    const at = this.#boxes.findIndex((box) => isAt(box, block));
    return at === 0 ? 0 : price(SHORT, unit) + (at > 0 ? 0 : price(DEFINE, unit));
  }

  /** Leaves a box selected on the block. One that only `passes` through moves the selected box, and leaves the others in place. */
  select(block: Block, passes: boolean): Gp1212a02aCommand[] {
    const [selected] = this.#boxes;
    const defined = this.#boxes.find((box) => isAt(box, block));
    const moved = passes ? selected : this.#boxes[BOX_COUNT - 1];
    const box = (defined ?? moved)?.box ?? this.#boxes.length + 1;
    const { width, rows } = block;
    const commands: Gp1212a02aCommand[] = [];
    if (!defined) commands.push({ name: 'defineBitmapBox', box, address: addressOf(block), width, rows });
    // The module may take a box's place and size only when it is selected.
    if (!defined || box !== selected?.box) commands.push({ name: 'selectBitmapBox', box });
    // An earlier sender may have left it reversed or blinking.
    if (box > this.#boxes.length) commands.push({ name: 'setBitmapBoxStyle', style: 'normal' });
    this.#boxes = [{ box, block }, ...this.#boxes.filter((other) => other.box !== box)];
    return commands;
  }
}
