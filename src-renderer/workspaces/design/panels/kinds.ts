import type { KindName } from '@vfd-studio/design/model';
import {
  ArrowLeftToLine,
  BatteryMedium,
  Brush,
  ChartNoAxesColumn,
  Clock,
  Gauge,
  Image,
  QrCode,
  Square,
  Type,
} from 'lucide-vue-next';
import type { Component } from 'vue';
import type { ToolLook } from '../../../tools/tool-looks.ts';
import BarPanel from './BarPanel.vue';
import ClockPanel from './ClockPanel.vue';
import DrawingPanel from './DrawingPanel.vue';
import GaugePanel from './GaugePanel.vue';
import GraphPanel from './GraphPanel.vue';
import PicturePanel from './PicturePanel.vue';
import QrPanel from './QrPanel.vue';
import ScrollPanel from './ScrollPanel.vue';
import ShapePanel from './ShapePanel.vue';
import TextPanel from './TextPanel.vue';

/** A new kind of item is a panel beside this file, which takes the prop `item`, and a line here. */
export const KINDS: Record<KindName, ToolLook & { panel: Component }> = {
  drawing: { icon: Brush, panel: DrawingPanel },
  text: { icon: Type, cursor: 'text', panel: TextPanel },
  picture: { icon: Image, panel: PicturePanel },
  scroll: { icon: ArrowLeftToLine, panel: ScrollPanel },
  clock: { icon: Clock, panel: ClockPanel },
  qr: { icon: QrCode, panel: QrPanel },
  shape: { icon: Square, panel: ShapePanel },
  bar: { icon: BatteryMedium, panel: BarPanel },
  gauge: { icon: Gauge, panel: GaugePanel },
  graph: { icon: ChartNoAxesColumn, panel: GraphPanel },
};
