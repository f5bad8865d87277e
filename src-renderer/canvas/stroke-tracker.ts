import type { Stroke } from '@vfd-studio/design/edit';
import type { Point } from '@vfd-studio/design/raster';

/** Follows one gesture. It gets the whole stroke each time, and then either `commit` or `cancel`. */
export interface StrokeHandler {
  /** The gesture outlasts the button: each click adds a corner. */
  readonly byClicks?: boolean;
  update(stroke: Stroke): void;
  commit(stroke: Stroke): void;
  cancel(): void;
}

/** How a gesture began. */
export interface Grip {
  readonly secondary?: boolean;
  readonly shift?: boolean;
  readonly alt?: boolean;
  /** Ctrl, or Command on a Mac. */
  readonly mod?: boolean;
  /** With a pen's eraser end. */
  readonly erasing?: boolean;
}

export type BeginStroke = (at: Point, grip?: Grip) => StrokeHandler | undefined;

const same = (a: Point, b: Point | undefined): boolean => a.x === b?.x && a.y === b.y;

/** Makes strokes of presses, moves and releases, whether a pointer or the keyboard gives them. */
export class StrokeTracker {
  readonly #begin: BeginStroke;
  #open: { readonly handler: StrokeHandler; stroke: Stroke } | undefined;
  #corners: Point[] = [];

  constructor(begin: BeginStroke) {
    this.#begin = begin;
  }

  get isOpen(): boolean {
    return this.#open !== undefined;
  }

  get takesCorners(): boolean {
    return this.#open?.handler.byClicks ?? false;
  }

  press(at: Point, grip: Grip): void {
    if (this.takesCorners) return this.#addCorner(at);
    const handler = this.#begin(at, grip);
    const { secondary = false, shift: constrained = false } = grip;
    const stroke = { start: at, end: at, points: [at], secondary, constrained };
    this.#corners = [at];
    this.#open = handler && { handler, stroke };
    handler?.update(stroke);
  }

  move(through: readonly Point[], constrained: boolean): void {
    if (!this.#open) return;
    const { stroke } = this.#open;
    const fresh = through.filter((dot, i) => !same(dot, through[i - 1] ?? stroke.end));
    if (fresh.length === 0 && constrained === stroke.constrained) return;
    const end = fresh.at(-1) ?? stroke.end;
    this.#show(this.takesCorners ? [...this.#corners, end] : [...stroke.points, ...fresh], constrained);
  }

  release(): void {
    if (!this.takesCorners) this.finish();
  }

  removeCorner(): void {
    this.#corners.pop();
    if (this.#corners.length > 0) this.#show([...this.#corners]);
    else this.cancel();
  }

  finish(): void {
    // The side that follows the pointer has no corner yet.
    if (this.takesCorners) this.#show([...this.#corners]);
    const open = this.#open;
    this.#open = undefined;
    open?.handler.commit(open.stroke);
  }

  cancel(): void {
    this.#open?.handler.cancel();
    this.#open = undefined;
  }

  #addCorner(at: Point): void {
    if (same(at, this.#corners[0]) || same(at, this.#corners.at(-1))) return this.finish();
    this.#corners.push(at);
    this.#show([...this.#corners]);
  }

  #show(points: readonly Point[], constrained = false): void {
    if (!this.#open) return;
    const { stroke, handler } = this.#open;
    this.#open.stroke = { ...stroke, points, end: points.at(-1) ?? stroke.start, constrained };
    handler.update(this.#open.stroke);
  }
}
