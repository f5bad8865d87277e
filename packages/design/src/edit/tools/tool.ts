import type { Message } from '@vfd-studio/protocol';
import type { Fonts } from '../../model/font-schema.ts';
import type { Scene } from '../../model/schema.ts';
import type { Pattern } from '../../raster/patterns.ts';
import type { Point, Raster, Size } from '../../raster/raster.ts';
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
  /** The font of new text. */
  readonly font: string;
  /** Set on a character module, where text is sent as characters and keeps to these cells. */
  readonly cell?: Size;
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

/** Knows only dots, so it works on a glyph as well as on a layer. */
export interface PaintTool extends ToolInfo {
  readonly kind: 'paint';
  /** It changes dots that are there, so it would be of no use on another layer than the selected one. */
  readonly needsOwnDots?: boolean;
  /** Its stroke is made click by click, and the stroke's points are the corners. */
  readonly byClicks?: boolean;
  /** Gets the raster as it was before the gesture and the whole stroke, again at each move. */
  paint(raster: Raster, stroke: Stroke, settings: ToolSettings): void;
}

export interface ToolContext {
  readonly scene: Scene;
  readonly fonts: Fonts;
  readonly itemId: string | undefined;
  readonly frameIndex: number;
  readonly settings: ToolSettings;
}

/** What one gesture does to a scene. */
export interface ToolEdit {
  readonly refusal?: undefined;
  /** Names the undo step. */
  readonly label: Message;
  /** The layer that it works on, which becomes the selected one. */
  readonly itemId: string;
  /** Something for the user to know, if the gesture changed anything. */
  readonly note?: Message;
  /** The user goes on by typing the layer's text. */
  readonly thenType?: boolean;
  /** Gets a draft of the scene as it was before the gesture and the whole stroke, again at each move. */
  apply(draft: Scene, stroke: Stroke): void;
}

/** Why a tool cannot start, and what to do about it. */
export interface ToolRefusal {
  readonly refusal: Message;
}

/** Works on layers as wholes. */
export interface LayerTool extends ToolInfo {
  readonly kind: 'layer';
  begin(context: ToolContext, at: Point): ToolEdit | ToolRefusal;
}

/** Changes no dots: the level under it becomes the one to draw with. */
export interface PickTool extends ToolInfo {
  readonly kind: 'pick';
}

/** Changes no dots. It gets those of the selected layer, in the canvas's size. */
export interface SelectTool extends ToolInfo {
  readonly kind: 'select';
  select(raster: Raster, stroke: Stroke): DotSelection | undefined;
}

export type Tool = PaintTool | PickTool | LayerTool | SelectTool;
