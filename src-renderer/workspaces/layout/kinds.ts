import type { ElementKind } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { ArrowLeftToLine, Clock, Image, Square, Type } from 'lucide-vue-next';
import type { Component } from 'vue';

/** In the tool bar's order. */
export const KINDS: Record<ElementKind, { label: string; icon: Component; shortcut: string }> = {
  textBox: { label: msg`Text box`, icon: Type, shortcut: 'T' },
  bitmapBox: { label: msg`BMP box`, icon: Image, shortcut: 'B' },
  scroll: { label: msg`Scroll box`, icon: ArrowLeftToLine, shortcut: 'S' },
  clock: { label: msg`Clock`, icon: Clock, shortcut: 'C' },
  shape: { label: msg`Shape`, icon: Square, shortcut: 'R' },
};

export const ELEMENT_KINDS = Object.keys(KINDS) as ElementKind[];

export const NEEDS_HOST = msg`Moves only while a computer is connected`;
