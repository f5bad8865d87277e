import type { ModuleSpec } from '@vfd-studio/protocol';
import type { Component } from 'vue';
import { deviceWorkspace } from './device/index.ts';
import { fontsWorkspace } from './fonts/index.ts';
import { inspectorWorkspace } from './inspector/index.ts';
import { layoutWorkspace } from './layout/index.ts';
import { memoryWorkspace } from './memory/index.ts';
import { pixelsWorkspace } from './pixels/index.ts';
import { timelineWorkspace } from './timeline/index.ts';

/** One way of working on the project. The shell gives it the middle, under the preview, and the side panes. */
export interface Workspace {
  readonly id: string;
  readonly label: string;
  readonly icon: Component;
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
  pixelsWorkspace,
  fontsWorkspace,
  layoutWorkspace,
  timelineWorkspace,
  inspectorWorkspace,
  memoryWorkspace,
  deviceWorkspace,
];
