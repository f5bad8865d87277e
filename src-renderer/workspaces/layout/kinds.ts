import type { ElementKind } from '@vfd-studio/design/model';
import { ArrowLeftToLine, Clock, Image, Square, Type } from 'lucide-vue-next';
import type { Component } from 'vue';

/** In the tool bar's order. */
export const KINDS: Record<ElementKind, { label: string; icon: Component; shortcut: string }> = {
  textBox: { label: 'Text box', icon: Type, shortcut: 'T' },
  bitmapBox: { label: 'BMP box', icon: Image, shortcut: 'B' },
  scroll: { label: 'Scroll box', icon: ArrowLeftToLine, shortcut: 'S' },
  clock: { label: 'Clock', icon: Clock, shortcut: 'C' },
  shape: { label: 'Shape', icon: Square, shortcut: 'R' },
};

export const ELEMENT_KINDS = Object.keys(KINDS) as ElementKind[];

export const NEEDS_HOST = 'Moves only while a computer is connected';
