import { ROWS, WINDOW_BYTES } from '../spec.ts';
import { addressOf, eachAddress, shareRows, union, type Block } from './blocks.ts';
import { COLUMNS, FIRST_STRIP_COLUMN } from './data-memory.ts';
import type { Situation } from './regions.ts';
import { cheapestRuns, type Write } from './runs.ts';
import { findSlides, hasSlid, type Slide } from './slides.ts';
import { COPY, price, priceOf } from './tariff.ts';

/** A sliding block, which lies `offset` columns further right in the same rows of data memory. */
export interface Strip extends Slide {
  readonly offset: number;
  /** The frames in which it has slid. */
  readonly age: number;
}

export interface StripMove {
  readonly block: Block;
  readonly writes: readonly Write[];
  readonly address: number;
}

/** A narrower block is a sprite, which is cheaper to keep as a still. */
const LEAST_WIDTH = 48;
/** The frames over which writing a strip has to pay for itself. */
const PAYBACK_FRAMES = 8;

/** The strip's place, extended by the columns that the coming frames bring in. */
function writesAhead({ wanted, memory, forecast, unit }: Situation, strip: Strip): Write[] {
  const { block, by, offset } = strip;
  // The window lies in the middle, with room for as much again on both sides.
  const source = new Uint8Array(3 * WINDOW_BYTES);
  const margin = WINDOW_BYTES / ROWS;
  source.set(wanted, WINDOW_BYTES);
  let [all, before, moved] = [block, wanted, 0];
  for (const frame of forecast.ahead) {
    moved += by;
    const reached = { ...block, x: block.x + moved };
    if (Math.abs(moved) > margin || !fits(reached, offset) || !hasSlid(before, frame, strip)) break;
    const entering = { ...block, x: by > 0 ? block.x + block.width - by : block.x, width: Math.abs(by) };
    eachAddress(entering, (at) => (source[WINDOW_BYTES + at + moved * ROWS] = frame[at] ?? 0));
    [all, before] = [union(all, reached), frame];
  }
  return memory.writes(source, { ...all, x: all.x + margin }, { ...all, x: all.x + offset }, unit);
}

const fits = ({ x, width }: Block, offset: number): boolean =>
  x + offset >= FIRST_STRIP_COLUMN && x + width + offset <= COLUMNS;

/** At the end of the memory a strip starts again from the other end. */
function placed({ block, by }: Slide, offset: number | undefined, age: number): Strip {
  if (offset !== undefined && fits(block, offset)) return { block, by, offset, age };
  return { block, by, offset: by > 0 ? FIRST_STRIP_COLUMN : COLUMNS - WINDOW_BYTES / ROWS, age };
}

/** Follows the sliding blocks from frame to frame. Their rows never overlap, so neither do their strips. */
export class Strips {
  #strips: Strip[] = [];

  /** Clears the marks that its moves take care of. */
  plan(situation: Situation, shown: Uint8Array): StripMove[] {
    const { wanted, marks, memory, forecast, boxes, unit } = situation;
    const moves: StripMove[] = [];
    const followed: Strip[] = [];
    for (const slide of findSlides(shown, wanted)) {
      if (followed.some(({ block }) => shareRows(block, slide.block))) continue;
      const old = this.#strips.find(({ block }) => shareRows(block, slide.block));
      const grown = old && { ...slide, block: union(old.block, slide.block) };
      const goesOn =
        grown &&
        hasSlid(shown, wanted, grown) &&
        !followed.some(({ block }) => shareRows(block, grown.block));
      const strip = goesOn ? placed(grown, old.offset + slide.by, old.age + 1) : placed(slide, undefined, 0);
      const { block, offset } = strip;
      followed.push(strip);
      if (block.width < LEAST_WIDTH) continue;

      const place = { ...block, x: block.x + offset };
      const needed = memory.writes(wanted, block, place, unit);
      const cost = priceOf(needed, unit) + boxes.cost(block, unit) + price(COPY, unit);
      const [next] = forecast.ahead;
      const willLast = strip.age > 1 || (next !== undefined && hasSlid(wanted, next, strip));
      if (cost >= cheapestRuns(marks, block, unit, true).cost * (willLast ? PAYBACK_FRAMES : 1)) continue;
      const writes = needed.length > 0 && next ? writesAhead(situation, strip) : needed;
      moves.push({ block, writes, address: addressOf(place) });
      eachAddress(block, (at) => (marks[at] = 0));
      memory.stillColumns = FIRST_STRIP_COLUMN;
    }
    const resting = this.#strips.filter((old) => !followed.some(({ block }) => shareRows(block, old.block)));
    this.#strips = [...followed, ...resting];
    return moves;
  }
}
