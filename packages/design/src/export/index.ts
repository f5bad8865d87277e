export * from './export-project.ts';
export type * from './exporter.ts';
export * from './registry.ts';
export { encodePng } from './formats/png.ts';
