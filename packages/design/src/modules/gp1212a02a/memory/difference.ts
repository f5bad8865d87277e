import { gp1212a02aWindowWrites, type Gp1212a02aCommand } from '@vfd-studio/protocol';
import type { ColumnImage } from '../../../compile/memory.ts';
import type { Rect } from '../../../raster/raster.ts';
import { blockAt, blocksMeet, ROWS, type Block } from './image.ts';

export type Write = Extract<Gp1212a02aCommand, { name: 'writeBitmap' }>;

/** 4-1-5. What a write costs before its data. */
const WRITE_HEADER_BYTES = 8;
const { CHANGED, KEPT } = gp1212a02aWindowWrites;

export const writeBytes = (writes: readonly Write[]): number =>
  writes.reduce((sum, { data }) => sum + WRITE_HEADER_BYTES + data.length, 0);

function blockAround({ x, y, width, height }: Rect): Block {
  const row = Math.floor(y / 8);
  return { x, row, width, rows: Math.ceil((y + height) / 8) - row };
}

/** The bytes of the display window that differ between two frames, and those that must not be written. */
export class Difference {
  readonly screen: Block;
  readonly #after: ColumnImage;
  readonly #marks: Uint8Array;
  readonly #kept: Block[];

  constructor(before: ColumnImage | undefined, after: ColumnImage, keep: readonly Rect[]) {
    this.screen = { x: 0, row: 0, width: after.width, rows: ROWS };
    this.#after = after;
    this.#kept = keep.map(blockAround).filter((block) => blocksMeet(block, this.screen));
    this.#marks = after.bytes.map((byte, at) => {
      if (before && byte !== before.bytes[at]) return CHANGED;
      const isKept = keep.length > 0 && !this.isOpen(blockAt(at, { width: 1, rows: 1 }));
      if (isKept) return KEPT;
      return before ? 0 : CHANGED;
    });
  }

  /** Whether the block can be written whole. */
  isOpen(block: Block): boolean {
    return !this.#kept.some((kept) => blocksMeet(kept, block));
  }

  /** Blocks that hold every change between them, cut around what is kept and at `gap` unchanged columns. */
  blocks(gap: number): Block[] {
    const parts = this.#kept.reduce(
      (blocks, kept) => blocks.flatMap((block) => cutAround(block, kept)),
      [this.screen],
    );
    return parts.flatMap((part) => this.#clusters(part, gap));
  }

  /** The changes in a block as direct writes, down the columns or along the rows, whichever is shorter. */
  writes(block: Block): Write[] {
    return gp1212a02aWindowWrites.plan(this.#marks, this.#after.bytes, block);
  }

  #clusters(part: Block, gap: number): Block[] {
    const found: { left: number; right: number; top: number; bottom: number }[] = [];
    for (let x = part.x; x < part.x + part.width; x++) {
      for (let row = part.row; row < part.row + part.rows; row++) {
        if (this.#marks[x * ROWS + row] !== CHANGED) continue;
        const last = found.at(-1);
        if (!last || x - last.right > gap) found.push({ left: x, right: x, top: row, bottom: row });
        else [last.right, last.top, last.bottom] = [x, Math.min(last.top, row), Math.max(last.bottom, row)];
      }
    }
    return found.map(({ left, right, top, bottom }) => ({
      x: left,
      row: top,
      width: right - left + 1,
      rows: bottom - top + 1,
    }));
  }
}

/** Left of the hole, right of it, above, below and inside it. */
function cutAround(block: Block, hole: Block): Block[] {
  if (!blocksMeet(block, hole)) return [block];
  const [right, bottom] = [block.x + block.width, block.row + block.rows];
  const [x, end] = [Math.max(block.x, hole.x), Math.min(right, hole.x + hole.width)];
  const [row, under] = [Math.max(block.row, hole.row), Math.min(bottom, hole.row + hole.rows)];
  const width = end - x;
  return [
    { ...block, width: x - block.x },
    { ...block, x: end, width: right - end },
    { x, width, row: block.row, rows: row - block.row },
    { x, width, row: under, rows: bottom - under },
    { x, width, row, rows: under - row },
  ].filter((part) => part.width > 0 && part.rows > 0);
}
