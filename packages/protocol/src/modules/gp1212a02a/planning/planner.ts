import type { Picture } from '../../../picture.ts';
import type { Gp1212a02aCommand } from '../commands.ts';
import { ROWS, WIDTH, WINDOW_BYTES } from '../spec.ts';
import { addressOf, bytesIn, type Block } from './blocks.ts';
import { Boxes } from './boxes.ts';
import { DataMemory } from './data-memory.ts';
import { Forecast } from './forecast.ts';
import { GridSearch } from './grid-search.ts';
import { planRegion, type Move, type Plan, type Situation } from './regions.ts';
import { CHANGED, cheapestRuns, runsAlong, writesOf, type Write } from './runs.ts';
import { Strips } from './strips.ts';
import { price, priceOf, SHORT, type Unit } from './tariff.ts';
import { Tiles, type TilePlan } from './tiles.ts';

const SCREEN: Block = { x: 0, row: 0, width: WIDTH, rows: ROWS };
const DARK = new Uint8Array(WINDOW_BYTES);

function changes(shown: Uint8Array, wanted: Uint8Array): Uint8Array {
  const marks = new Uint8Array(WINDOW_BYTES);
  for (let at = 0; at < WINDOW_BYTES; at++) if (shown[at] !== wanted[at]) marks[at] = CHANGED;
  return marks;
}

/** Direct writes alone, so that a scene finds every box and all of data memory free. */
export const drawOnDark = (wanted: Uint8Array, unit: Unit): Write[] =>
  writesOf(cheapestRuns(changes(DARK, wanted), SCREEN, unit, true), wanted, 'window');

/** Plans each frame after the first. */
export class UpdatePlanner {
  readonly #unit: Unit;
  readonly #memory = new DataMemory();
  readonly #forecast = new Forecast();
  readonly #strips = new Strips();
  readonly #tiles = new Tiles();
  readonly #search?: GridSearch;
  #boxes = new Boxes();
  #shown: Uint8Array;
  /** What was saved against plain runs, and may be spent on frames to come. It starts with a loan of one window. */
  #savings: number;

  constructor(shown: Uint8Array, unit: Unit, usesTiles: boolean) {
    // On USB a character takes a report of its own.
    if (usesTiles && unit === 1) this.#search = new GridSearch();
    this.#shown = shown;
    this.#unit = unit;
    this.#savings = price(WINDOW_BYTES, unit);
  }

  next(wanted: Uint8Array, upcoming: readonly Picture[]): Gp1212a02aCommand[] {
    const [shown, unit, memory, forecast] = [this.#shown, this.#unit, this.#memory, this.#forecast];
    const marks = changes(shown, wanted);
    const plain = runsAlong('y', marks, SCREEN, unit, true);
    if (plain.cost === 0) return [];
    this.#shown = wanted;
    forecast.startFrame(upcoming);
    const situation: Situation = { wanted, marks, unit, memory, forecast, boxes: this.#boxes.copy() };
    const { commands, tiled, cost } = this.#draw(situation, shown);
    this.#search?.note(wanted, marks, cost, this.#tiles);

    const saved = plain.cost - priceOf(commands, unit);
    const stored = commands.filter((it): it is Write => it.name === 'writeBitmap' && it.memory === 'data');
    const earned = Math.max(0, this.#savings - price(WINDOW_BYTES, unit));
    const mayLose = stored.length > 0 || tiled ? this.#savings : Math.min(earned, this.#boxOutlay(commands));
    if (-saved > mayLose) return writesOf(plain, wanted, 'window');
    this.#savings += saved;
    this.#boxes = situation.boxes;
    tiled?.commit();
    for (const write of stored) memory.record(write);
    return commands;
  }

  /** Setting a box's style is paid once, and opens the way to later savings. */
  #boxOutlay(commands: readonly Gp1212a02aCommand[]): number {
    return (
      2 *
      priceOf(
        commands.filter(({ name }) => name === 'setBitmapBoxStyle'),
        this.#unit,
      )
    );
  }

  /** `cost` leaves out the strips, and what is laid out for later frames. */
  #draw(
    situation: Situation,
    shown: Uint8Array,
  ): { commands: Gp1212a02aCommand[]; tiled?: TilePlan; cost: number } {
    const { wanted, marks, boxes, unit } = situation;
    const slid = this.#strips.plan(situation, shown);
    const byTiles = this.#byTiles(situation);
    const limit = byTiles?.plan.cost ?? Infinity;
    let plan = planRegion(situation, SCREEN, limit);
    const commands: Gp1212a02aCommand[] = [];
    const lit = changes(DARK, wanted);
    const count = (some: Uint8Array): number => some.reduce((sum, mark) => sum + mark, 0);
    if (slid.length === 0 && count(lit) < 0.9 * count(marks)) {
      const afresh = planRegion({ ...situation, marks: lit }, SCREEN, limit);
      if (afresh.cost + price(SHORT, unit) < plan.cost) {
        plan = afresh;
        commands.push({ name: 'clearDisplay' });
      }
    }
    const tiled = limit < plan.cost ? byTiles?.tiled : undefined;
    if (byTiles && tiled) {
      ({ plan } = byTiles);
      commands.splice(0, commands.length, ...tiled.commands);
    }
    // Recalls go before stores and strips, which may overwrite what they show.
    const stores = plan.moves.filter(({ kind }) => kind === 'store');
    const passes = plan.moves.filter(({ kind }) => kind !== 'runs').length > 3;
    const others = plan.moves.filter(({ kind }) => kind !== 'store');
    for (const move of [...others, ...stores]) this.#carryOut(move, situation, passes, commands);
    for (const { block, writes, address } of slid) {
      commands.push(...writes, ...boxes.select(block, false), { name: 'copyDataToBox', address });
    }
    return { commands, tiled, cost: plan.cost };
  }

  /** Tiles, and a plan for what they leave, whose cost covers both. */
  #byTiles(situation: Situation): { tiled: TilePlan; plan: Plan } | undefined {
    const grid = this.#search?.grid;
    const tiled = grid && this.#tiles.plan(grid, situation.wanted, situation.marks);
    if (!tiled || priceOf(tiled.commands, this.#unit) - tiled.cost > this.#savings) return undefined;
    const { moves, cost } = planRegion({ ...situation, marks: tiled.marks }, SCREEN);
    return { tiled, plan: { moves, cost: cost + tiled.cost } };
  }

  #carryOut(move: Move, situation: Situation, passes: boolean, commands: Gp1212a02aCommand[]): void {
    const { wanted, boxes, memory, unit } = situation;
    if (move.kind === 'runs') return void commands.push(...writesOf(move.runs, wanted, 'window'));
    const { block } = move;
    const inBox = (command: Gp1212a02aCommand): void =>
      void commands.push(...boxes.select(block, passes), command);
    if (move.kind === 'clear') return inBox({ name: 'clearBitmapBox' });
    if (move.kind === 'store') {
      const place = memory.allocate(block);
      if (!place)
        return move.otherwise.moves.forEach((it) => this.#carryOut(it, situation, passes, commands));
      const writes = memory.writes(wanted, block, place, unit);
      for (const write of writes) memory.forget(write);
      commands.push(...writes);
      return inBox({ name: 'copyDataToBox', address: addressOf(place) });
    }
    // A store earlier in this frame may have overwritten what was found.
    const address = move.kind === 'recall' ? memory.find(wanted, block) : undefined;
    if (address === undefined) return inBox({ name: 'writeBitmapBox', data: bytesIn(wanted, block) });
    memory.noteRecall();
    inBox({ name: 'copyDataToBox', address });
  }
}
