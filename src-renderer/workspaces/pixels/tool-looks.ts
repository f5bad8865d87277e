import type { Tool } from '@vfd-studio/design';
import { Eraser, MousePointer2, Pencil, Type } from 'lucide-vue-next';
import type { Component } from 'vue';

interface ToolLook {
  readonly icon: Component;
  readonly cursor?: string;
}

const LOOKS: Record<string, ToolLook> = {
  move: { icon: MousePointer2, cursor: 'move' },
  pencil: { icon: Pencil },
  eraser: { icon: Eraser },
  text: { icon: Type, cursor: 'text' },
};

export function lookOf(tool: Tool): ToolLook {
  return LOOKS[tool.id] ?? { icon: Pencil };
}
