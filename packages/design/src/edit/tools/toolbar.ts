import { msg } from '@vfd-studio/protocol';
import { kindOf, type KindName } from '../../model/items/kinds.ts';
import { eraserTool } from './eraser.ts';
import { fillTool } from './fill.ts';
import { pencilTool } from './pencil.ts';
import { pickerTool } from './picker.ts';
import { polygonTool } from './polygon.ts';
import { SELECT_TOOLS } from './select.ts';
import { SHAPE_TOOLS } from './shapes.ts';
import type { ItemTool, Tool } from './tool.ts';

export const selectTool: ItemTool = {
  kind: 'item',
  id: 'move',
  label: msg`Select`,
  shortcut: 'V',
  hint: msg`Click or drag to select. Shift adds.`,
  settings: [],
};

function adding(
  kind: KindName,
  shortcut: string,
  hint = msg`Drag to draw it, or click to place it.`,
): ItemTool {
  return { kind: 'item', id: kind, adds: kind, label: kindOf({ kind }).label, shortcut, hint, settings: [] };
}

/** The toolbar's first group. */
export const ITEM_TOOLS: readonly Tool[] = [
  selectTool,
  adding('text', 'T', msg`Click to type, or drag a box in which the text wraps.`),
  adding('picture', 'P'),
  adding('scroll', 'S'),
  adding('clock', 'O'),
  ...SHAPE_TOOLS,
];

/** In the order of the toolbar. */
export const TOOLS: readonly Tool[] = [
  ...ITEM_TOOLS,
  pencilTool,
  eraserTool,
  fillTool,
  pickerTool,
  polygonTool,
  ...SELECT_TOOLS,
];
