import type { KindName } from '@vfd-studio/design/model';
import { ArrowLeftToLine, Brush, Clock, Image, Square, Type } from 'lucide-vue-next';
import type { Component } from 'vue';

export const KINDS: Record<KindName, { icon: Component }> = {
  drawing: { icon: Brush },
  text: { icon: Type },
  picture: { icon: Image },
  scroll: { icon: ArrowLeftToLine },
  clock: { icon: Clock },
  shape: { icon: Square },
};
