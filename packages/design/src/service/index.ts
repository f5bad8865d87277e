export * from './controls.ts';
export type { HardwareCheck, ModuleControls, ServiceKit } from './kit.ts';
export * from './patterns.ts';
export * from './registry.ts';
export * from './report.ts';
