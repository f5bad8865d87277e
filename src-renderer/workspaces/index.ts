import { getDriver } from '@vfd-studio/design/modules';
import { Message, msg, type ModuleSpec } from '@vfd-studio/protocol';
import { Activity, CaseSensitive, Film, MemoryStick, Pencil, Wrench } from 'lucide-vue-next';
import type { Component } from 'vue';
import type { Action } from '../actions/registry.ts';
import DesignEditor from './design/DesignEditor.vue';
import ItemList from './design/list/ItemList.vue';
import ItemProperties from './design/panels/ItemProperties.vue';
import DeviceCanvas from './device/DeviceCanvas.vue';
import SetupProperties from './device/setup/SetupProperties.vue';
import FontList from './fonts/FontList.vue';
import FontProperties from './fonts/FontProperties.vue';
import FontsCanvas from './fonts/FontsCanvas.vue';
import InspectorCanvas from './inspector/InspectorCanvas.vue';
import InspectorProperties from './inspector/InspectorProperties.vue';
import SourcePanel from './inspector/SourcePanel.vue';
import MemoryCanvas from './memory/MemoryCanvas.vue';
import MemoryProperties from './memory/MemoryProperties.vue';
import TimelineCanvas from './timeline/TimelineCanvas.vue';
import TimelineProperties from './timeline/TimelineProperties.vue';

/** One way of working on the project. The shell gives it the middle, under the preview, and the side panes. */
export interface Workspace {
  readonly id: string;
  readonly label: Message;
  readonly icon: Component;
  readonly shortcut: Action['shortcut'];
  /** Its page of the manual, as a link from `docs`. */
  readonly help: string;
  /** Other ids that lead here. */
  readonly aliases?: readonly string[];
  readonly canvas: Component;
  /** Under the project tree. */
  readonly sidebar?: Component;
  /** Without it, the canvas takes the right pane's room too. */
  readonly properties?: Component;
  /** Without it, every module has the workspace. */
  readonly isOffered?: (spec: ModuleSpec) => boolean;
}

/** In the rail's order. */
export const workspaces: readonly Workspace[] = [
  {
    id: 'design',
    help: 'design.md',
    label: msg`Design`,
    icon: Pencil,
    shortcut: ['Alt+1', 'Alt+3'],
    aliases: ['pixels', 'layout'],
    canvas: DesignEditor,
    sidebar: ItemList,
    properties: ItemProperties,
  },
  {
    id: 'fonts',
    help: 'fonts.md',
    label: msg`Fonts`,
    icon: CaseSensitive,
    shortcut: 'Alt+2',
    canvas: FontsCanvas,
    sidebar: FontList,
    properties: FontProperties,
  },
  {
    id: 'timeline',
    help: 'timeline.md',
    label: msg`Timeline`,
    icon: Film,
    shortcut: 'Alt+4',
    canvas: TimelineCanvas,
    properties: TimelineProperties,
  },
  {
    id: 'inspector',
    help: 'inspector.md',
    label: msg`Inspector`,
    icon: Activity,
    shortcut: 'Alt+5',
    canvas: InspectorCanvas,
    sidebar: SourcePanel,
    properties: InspectorProperties,
  },
  {
    id: 'memory',
    help: 'memory.md',
    label: msg`Memory`,
    icon: MemoryStick,
    shortcut: 'Alt+6',
    canvas: MemoryCanvas,
    properties: MemoryProperties,
    isOffered: ({ id }) => getDriver(id).pictureMemory !== undefined,
  },
  {
    id: 'device',
    help: 'device.md',
    label: msg`Device`,
    icon: Wrench,
    shortcut: 'Alt+7',
    canvas: DeviceCanvas,
    properties: SetupProperties,
  },
];
