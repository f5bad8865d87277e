import type { Tool } from '@vfd-studio/design/edit';
import {
  ArrowLeftToLine,
  Circle,
  Clock,
  Image,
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
  Type,
  Wand,
} from 'lucide-vue-next';
import type { Component } from 'vue';

interface ToolLook {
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
  picture: { icon: Image },
  scroll: { icon: ArrowLeftToLine },
  clock: { icon: Clock },
  text: { icon: Type, cursor: 'text' },
};

export function lookOf(tool: Tool): ToolLook {
  return LOOKS[tool.id] ?? { icon: Pencil };
}
