import { msg } from '@vfd-studio/protocol';
import { KIND_NAMES, kindOf, type KindName } from '../../model/items/kinds.ts';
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

function adding(kind: KindName): ItemTool[] {
  const { label, tool } = kindOf({ kind });
  const hint = msg`Drag to draw it, or click to place it.`;
  return tool ? [{ kind: 'item', id: kind, adds: kind, label, hint, settings: [], ...tool }] : [];
}

/** The toolbar's first group. */
export const ITEM_TOOLS: readonly Tool[] = [selectTool, ...KIND_NAMES.flatMap(adding), ...SHAPE_TOOLS];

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
