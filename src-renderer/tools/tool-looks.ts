import type { Tool } from '@vfd-studio/design/edit';
import type { KindName } from '@vfd-studio/design/model';
import {
  Circle,
  Eraser,
  Lasso,
  MousePointer2,
  PaintBucket,
  Pencil,
  Pentagon,
  Pipette,
  RectangleHorizontal,
  Slash,
  SquareDashed,
  Squircle,
  Wand,
} from 'lucide-vue-next';
import type { Component } from 'vue';

export interface ToolLook {
  readonly icon: Component;
  readonly cursor?: string;
}

const LOOKS: Record<string, ToolLook> = {
  move: { icon: MousePointer2, cursor: 'default' },
  marquee: { icon: SquareDashed },
  lasso: { icon: Lasso },
  wand: { icon: Wand },
  pencil: { icon: Pencil },
  eraser: { icon: Eraser },
  fill: { icon: PaintBucket },
  picker: { icon: Pipette },
  line: { icon: Slash },
  rectangle: { icon: RectangleHorizontal },
  roundedRectangle: { icon: Squircle },
  ellipse: { icon: Circle },
  polygon: { icon: Pentagon },
};

/** The looks of the kinds of item, which the tools that add them take. */
export type KindLooks = Readonly<Record<KindName, ToolLook>>;

export function lookOf(tool: Tool, kinds?: KindLooks): ToolLook {
  return (tool.kind === 'item' && tool.adds ? kinds?.[tool.adds] : LOOKS[tool.id]) ?? { icon: Pencil };
}
