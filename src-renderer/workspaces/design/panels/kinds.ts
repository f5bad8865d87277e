import type { ElementKind } from '@vfd-studio/design/model';
import { Message, msg } from '@vfd-studio/protocol';
import { ArrowLeftToLine, Clock, Image, Square, Type } from 'lucide-vue-next';
import type { Component } from 'vue';

/** In the tool bar's order. */
export const KINDS: Record<ElementKind, { label: Message; add: Message; icon: Component; shortcut: string }> =
  {
    textBox: { label: msg`Text box`, add: msg`Add text box`, icon: Type, shortcut: 'T' },
    bitmapBox: { label: msg`BMP box`, add: msg`Add BMP box`, icon: Image, shortcut: 'B' },
    scroll: { label: msg`Scroll box`, add: msg`Add scroll box`, icon: ArrowLeftToLine, shortcut: 'S' },
    clock: { label: msg`Clock`, add: msg`Add clock`, icon: Clock, shortcut: 'C' },
    shape: { label: msg`Shape`, add: msg`Add shape`, icon: Square, shortcut: 'R' },
  };

export const ELEMENT_KINDS = Object.keys(KINDS) as ElementKind[];

export const NEEDS_HOST = msg`Moves only while a computer is connected`;
