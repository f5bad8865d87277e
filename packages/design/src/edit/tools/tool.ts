import type { Message } from '@vfd-studio/protocol';
import type { KindName } from '../../model/items/kinds.ts';
import type { Pattern } from '../../raster/patterns.ts';
import type { Point, Raster } from '../../raster/raster.ts';
import type { Outline } from '../../raster/shapes.ts';
import type { DotSelection } from '../selection/selection.ts';

/** A gesture so far, in dots. Its points may be far apart, and may lie outside the canvas. */
export interface Stroke {
  readonly start: Point;
  readonly end: Point;
  /** From `start` to `end`, both included. */
  readonly points: readonly Point[];
  /** Made with the right button. */
  readonly secondary: boolean;
  /** Shift is held. */
  readonly constrained: boolean;
}

export interface ToolSettings {
  /** The brush's diameter in dots. */
  readonly size: number;
  /** The level to draw with. */
  readonly ink: number;
  readonly pattern?: Pattern;
  /** A pencil of one dot leaves no doubled corners. */
  readonly pixelPerfect?: boolean;
  /** Shapes are solid, not outlines. */
  readonly filled?: boolean;
  /** Of a rounded rectangle's corners, in dots. */
  readonly radius?: number;
  /** A fill takes every dot of that level, whether they touch or not. */
  readonly fillsAll?: boolean;
  /** Paint is repeated left to right, and top to bottom. */
  readonly mirrorX?: boolean;
  readonly mirrorY?: boolean;
  /** Dots that stop a fill as the raster's own do. In the raster's size. */
  readonly borders?: Raster;
}

interface ToolInfo {
  readonly id: string;
  readonly label: Message;
  readonly shortcut: string;
  /** One line on how to use it. */
  readonly hint: Message;
  /** The settings that the user is offered with it. */
  readonly settings: readonly (keyof ToolSettings)[];
}

/** Knows only dots, so it works on a glyph as well as on a drawing. */
export interface PaintTool extends ToolInfo {
  readonly kind: 'paint';
  /** It changes dots that are there, so it would be of no use on another item than the selected one. */
  readonly needsOwnDots?: boolean;
  /** Its stroke is made click by click, and the stroke's points are the corners. */
  readonly byClicks?: boolean;
  /** The shape that a stroke makes, for a tool whose result can stay editable. */
  readonly shape?: (stroke: Stroke, settings: ToolSettings) => Outline & Point;
  /** Gets the raster as it was before the gesture and the whole stroke, again at each move. */
  paint(raster: Raster, stroke: Stroke, settings: ToolSettings): void;
}

/** Works on items as wholes: it adds one, or else selects and moves them. */
export interface ItemTool extends ToolInfo {
  readonly kind: 'item';
  readonly adds?: KindName;
}

/** Changes no dots: the level under it becomes the one to draw with. */
export interface PickTool extends ToolInfo {
  readonly kind: 'pick';
}

/** Changes no dots. It gets those of the selected item, in the canvas's size. */
export interface SelectTool extends ToolInfo {
  readonly kind: 'select';
  select(raster: Raster, stroke: Stroke): DotSelection | undefined;
}

export type Tool = PaintTool | PickTool | ItemTool | SelectTool;
