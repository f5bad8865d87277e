/** What a module offers for one kind of thing on its screen. @internal */
export interface PlacedMeans {
  /** How many it can hold at once. Absent: any number. */
  readonly most?: number;
  /** The corner lies at multiples of these, in dots. */
  readonly stepX: number;
  readonly stepY: number;
  /** A free width and height are multiples of these, in dots. */
  readonly stepWidth: number;
  readonly stepHeight: number;
}

type Style = 'normal' | 'reverse' | 'blink';

/** @internal */
export interface TextMeans extends PlacedMeans {
  /** Those that the module makes itself. */
  readonly styles: readonly Style[];
  readonly sizes: readonly ('normal' | 'wide' | 'double')[];
}

/** @internal */
export interface BitmapMeans extends PlacedMeans {
  readonly styles: readonly Style[];
}

/** @internal */
export interface ScrollMeans extends PlacedMeans {
  readonly sources: readonly ('text' | 'data' | 'flash')[];
  /** Set where the module scrolls by itself. Elsewhere a computer sends each step. */
  readonly own?: {
    readonly msPerDot: readonly number[];
    readonly gapStepMs: number;
    /** The longest line of text, in ANK and Shift-JIS bytes. */
    readonly lineBytes: number;
    /** The widest picture from each memory, in dots. */
    readonly widths: { readonly data: number; readonly flash: number };
  };
  /** The dots of one step, where it is more than one: a character module scrolls by cells. */
  readonly strideX?: number;
}

/** @internal */
export interface ClockMeans extends PlacedMeans {
  /** Whether the module keeps the time itself. */
  readonly own: boolean;
}

/** @internal */
export interface ShapeMeans extends PlacedMeans {
  /** Whether the module has commands for them. Elsewhere they are sent as dots. */
  readonly own: boolean;
}

/** A stored list of commands that runs with no host. @internal */
export interface MacroSpec {
  readonly bytes: number;
  /** Waits are multiples of this. */
  readonly tickMs: number;
  readonly longestWaitMs: number;
  /** The least time between two switchings of the display's power. */
  readonly powerSwitchMs: number;
}

/**
 * What a layout can use. Every module takes every kind: what it cannot do itself is drawn, or played by a computer.
 * @internal
 */
export interface LayoutSpec {
  readonly textBox: TextMeans;
  readonly bitmapBox: BitmapMeans;
  readonly scroll: ScrollMeans;
  readonly clock: ClockMeans;
  readonly shape: ShapeMeans;
  /** The blink cycles that the module keeps by itself. */
  readonly blinkMs: readonly number[];
  /** Set where one cell can have the module's own underline or blink. */
  readonly cursor?: { readonly blinkMs: number };
  readonly macro?: MacroSpec;
  /** Where pictures can be kept. */
  readonly memory?: { readonly sectors: number; readonly sectorBytes: number; readonly dataBytes: number };
}

/** The corner and the size both on one grid. @internal */
export const grid = (x: number, y: number): PlacedMeans => ({
  stepX: x,
  stepY: y,
  stepWidth: x,
  stepHeight: y,
});
